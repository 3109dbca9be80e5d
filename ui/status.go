package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// statusBar is the foot of the window: the last message, and what is left to fix.
type statusBar struct {
	content  fyne.CanvasObject
	shell    *shell
	message  *kit.Text
	open     *kit.Button
	problems *kit.Button
}

func newStatusBar(s *shell) *statusBar {
	b := &statusBar{shell: s, message: kit.Label("").Quiet().Clipped()}
	b.problems = kit.NewButton("", theme.WarningIcon(), func() { s.data.ShowProblems() })
	b.open = kit.NewButton(words.Say("Open it"), theme.FileApplicationIcon(), nil).Primary()
	guide := kit.NewButton(words.Say("Guide (F1)"), theme.HelpIcon(), s.showGuide).Flat()
	line := kit.Across([]float32{1, 0, 0, 0}, kit.Inset(0, kit.Wide, kit.Middle(b.message)), b.open, b.problems, guide)
	b.content = kit.Column(0, widget.NewSeparator(), line)
	return b
}

// update follows a change of farm or page, which makes the last message stale.
func (b *statusBar) update() {
	b.notify("")
	summary, blocking := b.shell.data.Outstanding()
	importance := widget.WarningImportance
	if blocking {
		importance = widget.DangerImportance
	}
	if summary != b.problems.Text || importance != b.problems.Importance {
		b.problems.Importance = importance
		b.problems.SetText(summary)
	}
	kit.ShowIf(summary != "", b.problems)
	kit.Relayout(b.content)
}

func (b *statusBar) notify(message string) { b.say(message, false) }

func (b *statusBar) warn(message string) { b.say(message, true) }

func (b *statusBar) say(message string, bad bool) {
	b.message.Advise(message, bad)
	if b.open.Visible() {
		b.open.Hide()
		kit.Relayout(b.content)
	}
}

// offerToOpen reports a saved file, beside a button that hands it to the
// system's program for it, from which it can be printed.
func (b *statusBar) offerToOpen(path string) {
	b.notify(words.Say("Saved {file}", words.With{"file": path}))
	b.open.OnTapped = func() { b.shell.openOutside(path) }
	b.open.Show()
	kit.Relayout(b.content)
}
