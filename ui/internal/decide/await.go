package decide

import (
	"context"
	"errors"
	"time"

	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// await does something that the user asked for in the background, and then
// calls done. If it takes a while, a dialog says so and can cancel it. Work may
// report what it is doing. A failure is shown under the title failed.
func (s *session) await(title string, failed words.Message, do func(ctx context.Context, report func(string)) error, done func()) {
	ctx, cancel := context.WithCancel(context.Background())
	doing, bar := kit.Label(words.Say("Starting…")), widget.NewProgressBarInfinite()
	dialog := &modal.Dialog{Title: title, Body: kit.Column(kit.Gap, doing, bar), Width: 380, OnClose: cancel}
	dialog.Buttons = []*kit.Button{dialog.Closing(words.Say("Cancel"), nil).Primary()}
	finish := func(err error) {
		bar.Stop()
		cancel()
		if err == nil {
			done()
		} else if !errors.Is(err, context.Canceled) {
			s.host.ShowError(failed.String(), err)
		}
	}
	quick := make(chan error) // taken only while Fyne's thread is still waiting
	waited := make(chan struct{})
	s.host.Go(func() {
		err := do(ctx, func(step string) { s.host.Do(func() { doing.SetText(underWay(step)) }) })
		select {
		case quick <- err:
		case <-waited:
			s.host.Do(func() {
				dialog.Close()
				finish(err)
			})
		}
	})
	select {
	case err := <-quick:
		finish(err)
	case <-time.After(3 * s.grace):
		close(waited)
		dialog.Show(s.host.Window().Canvas())
	}
}

// underWay marks the name of some work as still going on.
func underWay(work string) string { return words.Say("{work}…", words.With{"work": work}) }
