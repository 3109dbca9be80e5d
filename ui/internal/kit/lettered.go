package kit

import (
	"image"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"golang.org/x/image/vector"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// Lettered returns what shows a text that has been given its place. That is the
// text itself, or a picture of it as the charts draw it where Fyne would go wrong:
// Fyne sets right-to-left words out of order, misses many installed fonts, and
// has no bold for Japanese.
func Lettered(t *canvas.Text) fyne.CanvasObject {
	line := fonts.Shape(t.Text, t.TextStyle.Bold)
	if !line.Intricate {
		return t
	}
	em, ink := math.Ceil(float64(t.TextSize)), image.NewUniform(t.Color)
	size := fyne.NewSize(
		float32(math.Ceil(float64(line.Width(vg.Length(em))))),
		float32(math.Ceil(float64(fyne.MeasureText("M", t.TextSize, t.TextStyle).Height))),
	)
	picture := canvas.NewRaster(func(width, height int) image.Image {
		pixels := em * float64(height) / float64(size.Height)
		baseline := vg.Point{Y: vg.Length(-math.Ceil(fonts.WindowAscent * pixels))}
		return filled(line.Outline(baseline, vg.Length(pixels)), ink, width, height)
	})
	spare := t.Size().Subtract(size)
	indent := map[fyne.TextAlign]float32{fyne.TextAlignCenter: spare.Width / 2, fyne.TextAlignTrailing: spare.Width}[t.Alignment]
	picture.Move(t.Position().AddXY(indent, max(spare.Height, 0)/2))
	picture.Resize(size)
	return picture
}

// filled paints a path that hangs below the origin.
func filled(path vg.Path, ink image.Image, width, height int) image.Image {
	r := vector.NewRasterizer(width, height)
	for _, part := range path {
		x, y := float32(part.Pos.X), float32(-part.Pos.Y)
		switch c := part.Control; {
		case part.Type == vg.MoveComp:
			r.ClosePath()
			r.MoveTo(x, y)
		case len(c) == 0:
			r.LineTo(x, y)
		case len(c) == 1:
			r.QuadTo(float32(c[0].X), float32(-c[0].Y), x, y)
		default:
			r.CubeTo(float32(c[0].X), float32(-c[0].Y), float32(c[1].X), float32(-c[1].Y), x, y)
		}
	}
	r.ClosePath()
	pixels := image.NewRGBA(r.Bounds())
	r.Draw(pixels, pixels.Bounds(), ink, image.Point{})
	return pixels
}
