package viewtest

import (
	"sync"
	"time"
)

// Runner is a [view.Runner] that holds updates back until Settle, so that they
// run on the test's goroutine as they would on Fyne's thread.
type Runner struct {
	working sync.WaitGroup
	mu      sync.Mutex
	updates []func()
}

// Go implements [view.Runner].
func (r *Runner) Go(work func()) { r.working.Go(work) }

// Do implements [view.Runner].
func (r *Runner) Do(update func()) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.updates = append(r.updates, update)
}

// Settle returns once all work has ended and its updates have run, along with
// any work that those began.
func (r *Runner) Settle() {
	for {
		r.working.Wait()
		r.mu.Lock()
		updates := r.updates
		r.updates = nil
		r.mu.Unlock()
		if len(updates) == 0 {
			return
		}
		for _, update := range updates {
			update()
		}
	}
}

// Until runs the updates as they come, while work goes on, until a condition holds.
func (r *Runner) Until(done func() bool) {
	for !done() {
		r.mu.Lock()
		updates := r.updates
		r.updates = nil
		r.mu.Unlock()
		for _, update := range updates {
			update()
		}
		if len(updates) == 0 {
			time.Sleep(100 * time.Microsecond)
		}
	}
}
