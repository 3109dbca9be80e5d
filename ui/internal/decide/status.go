package decide

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// pageMargin is the space around a page.
const pageMargin = 12

// status floats over a page while it waits for work, and can stop that work.
type status struct {
	session *session
	root    fyne.CanvasObject
	pill    *fyne.Container
	text    *kit.Text
	button  *kit.Button
}

func newStatus(s *session, page fyne.CanvasObject) *status {
	st := &status{session: s, text: kit.Label("")}
	st.button = kit.NewButton(words.Say("Stop"), nil, func() { s.pause(!s.paused) })
	back := kit.Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.FillColor, r.StrokeColor, r.StrokeWidth, r.CornerRadius = p.Card, p.Accent, 2, 10
	})
	line := kit.Row(kit.Gap, widget.NewIcon(theme.HistoryIcon()), kit.Middle(st.text), st.button)
	st.pill = container.NewCenter(container.NewStack(back, kit.Inset(6, kit.Gap, line)))
	st.root = kit.Inset(pageMargin, pageMargin, container.NewStack(page, kit.Column(0, layout.NewSpacer(), st.pill)))
	return st
}

func (st *status) refresh() {
	j := st.session.waitingFor()
	kit.ShowIf(j != nil, st.pill)
	switch {
	case j == nil:
	case st.session.paused:
		st.text.SetText(words.Say("Stopped. What is shown is unfinished or out of date."))
		st.button.Text = words.Say("Go on")
	case j.progress != "":
		st.text.SetText(underWay(withProgress(j.label.String(), j.progress)))
		st.button.Text = words.Say("Stop")
	default:
		st.text.SetText(underWay(j.label.String()))
		st.button.Text = words.Say("Stop")
	}
	st.root.Refresh()
}

// withProgress names some work, and says how far it has come.
func withProgress(work, progress string) string {
	return words.Say("{work}: {progress}", words.With{"work": work, "progress": progress})
}
