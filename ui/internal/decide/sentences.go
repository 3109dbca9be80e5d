package decide

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// warning is a sentence that must not be missed. It hides while it has none.
type warning struct {
	root *fyne.Container
	text *kit.Text
}

func newWarning() *warning {
	w := &warning{text: kit.Paragraph("")}
	back := kit.Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.FillColor, r.StrokeColor, r.StrokeWidth, r.CornerRadius = look.Tint(p.Error, 0.1), look.Tint(p.Error, 0.6), 1, kit.CardRadius
	})
	icon := widget.NewIcon(theme.NewErrorThemedResource(theme.WarningIcon()))
	w.root = container.NewStack(back, kit.Inset(7, kit.Gap+2, kit.Across([]float32{0, 1}, icon, w.text)))
	w.root.Hide()
	return w
}

func (w *warning) show(text string) {
	w.text.SetText(text)
	kit.ShowIf(text != "", w.root)
}

// sentences is a column of paragraphs.
type sentences struct{ root *fyne.Container }

func newSentences() sentences { return sentences{kit.Column(kit.Gap)} }

// show shows the texts that are not empty.
func (s sentences) show(texts ...string) {
	n := 0
	for _, text := range texts {
		if text == "" {
			continue
		}
		if n == len(s.root.Objects) {
			s.root.Add(kit.Paragraph(""))
		}
		s.root.Objects[n].(*kit.Text).SetText(text)
		n++
	}
	s.root.Objects = s.root.Objects[:n]
}
