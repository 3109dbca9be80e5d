package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/ui/internal/look"
)

// CardRadius rounds the corners of a card, and of what lies over one.
const CardRadius = 8

// Painted is a rectangle that follows the theme.
type Painted struct {
	widget.BaseWidget
	shape canvas.Rectangle
	paint func(*canvas.Rectangle, *look.Palette)
}

// Paint returns a rectangle that paint colors each time it is refreshed.
func Paint(paint func(*canvas.Rectangle, *look.Palette)) *Painted {
	p := &Painted{paint: paint}
	p.ExtendBaseWidget(p)
	return p
}

// CreateRenderer implements [fyne.Widget].
func (p *Painted) CreateRenderer() fyne.WidgetRenderer {
	r := repainter{widget.NewSimpleRenderer(&p.shape), p}
	r.Refresh()
	return r
}

type repainter struct {
	fyne.WidgetRenderer
	painted *Painted
}

func (r repainter) Refresh() {
	r.painted.paint(&r.painted.shape, look.Colors())
	r.WidgetRenderer.Refresh()
}

// Card sets content on a panel of its own.
func Card(content fyne.CanvasObject) *fyne.Container {
	panel := Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.FillColor, r.StrokeColor, r.StrokeWidth, r.CornerRadius = p.Card, p.Line, 1, CardRadius
	})
	return container.NewStack(panel, Inset(Gap+2, Gap+4, content))
}

// Section is a Card with a heading. The content takes the rest of its height.
func Section(heading string, content fyne.CanvasObject) *fyne.Container {
	return Card(Down([]float32{0, 1}, Heading(heading).Clipped(), content))
}

// Labeled puts a name above a control, and a line of help, if any, below it.
func Labeled(label string, control fyne.CanvasObject, help string) *fyne.Container {
	field := Column(Tight, Label(label), control)
	if help != "" {
		field.Add(Hint(help))
	}
	return field
}

// Empty stands in for content that is not there yet, and says what to do next.
func Empty(icon fyne.Resource, heading, advice string, actions ...fyne.CanvasObject) *fyne.Container {
	picture := AtLeast(48, 48, widget.NewIcon(theme.NewPrimaryThemedResource(icon)))
	return container.NewCenter(AtLeast(420, 0, Column(Gap,
		container.NewCenter(picture),
		Heading(heading).Centered(),
		Paragraph(advice).Quiet().Centered(),
		container.NewCenter(Row(Gap, actions...)),
	)))
}
