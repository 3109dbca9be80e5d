package cli

import (
	"fmt"
	"io"
	"os"
	"strings"
	"sync/atomic"
	"time"
	"unicode/utf8"

	"github.com/tanim-planner/tanim/internal/words"
)

// meterTick is also how long work must last before its progress shows.
const meterTick = 400 * time.Millisecond

// meter shows long work on one line of a terminal, and wipes it at the end.
type meter struct {
	task       atomic.Pointer[string]
	done, gone chan struct{}
}

func (c *console) startMeter(task string) *meter {
	if isTerminal(c.messages) && !c.foreignJSON { // or it would speak two languages
		return startMeter(c.messages, task)
	}
	return startMeter(io.Discard, task)
}

func startMeter(out io.Writer, task string) *meter {
	m := &meter{done: make(chan struct{}), gone: make(chan struct{})}
	m.set(task)
	go m.show(out, time.Now())
	return m
}

func isTerminal(w io.Writer) bool {
	file, ok := w.(*os.File)
	if !ok {
		return false
	}
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

func (m *meter) set(task string) { m.task.Store(&task) }

// counting returns what shows how far some work has come.
func (m *meter) counting(work words.Message) func(string) {
	return func(progress string) {
		m.set(words.Say("{work}: {progress}", words.With{"work": work.String(), "progress": progress}))
	}
}

func (m *meter) stop() {
	close(m.done)
	<-m.gone
}

func (m *meter) show(out io.Writer, start time.Time) {
	defer close(m.gone)
	ticks, width := time.Tick(meterTick), 0
	for {
		select {
		case <-ticks:
			line := words.Say("{task}, {seconds} s (Ctrl-C cancels)",
				words.With{"task": *m.task.Load(), "seconds": words.Fixed(time.Since(start).Seconds(), 0)})
			width = max(width, utf8.RuneCountInString(line))
			fmt.Fprintf(out, "\r%-*s", width, line)
		case <-m.done:
			if width > 0 {
				fmt.Fprintf(out, "\r%s\r", strings.Repeat(" ", width))
			}
			return
		}
	}
}
