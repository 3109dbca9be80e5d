package grid

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"

	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// brush paints with canvas objects that it uses again from frame to frame.
// Later strokes cover earlier ones.
type brush struct {
	objects []fyne.CanvasObject
	shapes  pool[canvas.Rectangle]
	texts   pool[canvas.Text]
}

type pool[T any] struct {
	all  []*T
	used int
}

func (p *pool[T]) next() *T {
	if p.used == len(p.all) {
		p.all = append(p.all, new(T))
	}
	p.used++
	return p.all[p.used-1]
}

func (b *brush) reset() { b.objects, b.shapes.used, b.texts.used = b.objects[:0], 0, 0 }

func (b *brush) put(object fyne.CanvasObject, at box) {
	object.Move(fyne.NewPos(at.x, at.y))
	object.Resize(fyne.NewSize(at.width, at.height))
	b.objects = append(b.objects, object)
}

func (b *brush) fill(at box, c color.NRGBA) { b.shape(at, c, color.NRGBA{}, 0, 0) }

func (b *brush) outline(at box, c color.NRGBA, width float32) {
	b.shape(at, color.NRGBA{}, c, width, 0)
}

func (b *brush) shape(at box, fill, stroke color.NRGBA, width, radius float32) {
	r := b.shapes.next()
	r.FillColor, r.StrokeColor, r.StrokeWidth, r.CornerRadius = fill, stroke, width, radius
	b.put(r, at)
}

// pen is how a text is written.
type pen struct {
	color color.NRGBA
	size  float32
	style fyne.TextStyle
	align fyne.TextAlign
}

// text puts text inside a box's margins, cut short if it is too long.
func (b *brush) text(at box, text string, p pen) {
	if text == "" {
		return
	}
	margin := whole(look.Scaled(cellMargin))
	at.x, at.width = at.x+margin, at.width-2*margin
	t := b.texts.next()
	t.Text, t.Color, t.TextSize, t.TextStyle, t.Alignment = kit.Font{Size: p.size, Style: p.style}.Clip(text, at.width), p.color, p.size, p.style, p.align
	b.put(t, at)
	b.objects[len(b.objects)-1] = kit.Lettered(t)
}
