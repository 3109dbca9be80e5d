// Package surface has the canvases that charts and pages are drawn on: an
// image, SVG and PDF. Each draws text through package fonts, so that names in
// any script show.
package surface

import (
	"image"
	"io"
	"math"
	"slices"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/vgimg"
	"gonum.org/v1/plot/vg/vgsvg"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// Image is a canvas of pixels. It writes itself as PNG.
type Image struct{ *vgimg.Canvas }

// NewImage returns an image of width × height pixels, at scale pixels a point.
func NewImage(width, height int, scale float64) Image {
	pixels := image.NewRGBA(image.Rect(0, 0, width, height))
	dpi := max(int(math.Round(scale*vg.Inch.Points())), 1)
	return Image{vgimg.NewWith(vgimg.UseImage(pixels), vgimg.UseDPI(dpi))}
}

// FillString implements [vg.Canvas]. It sets the baseline on a whole pixel,
// which keeps small text sharp.
func (c Image) FillString(face font.Face, at vg.Point, text string) {
	pixel := vg.Inch / vg.Length(c.DPI())
	at.Y = vg.Length(math.Round(float64(at.Y/pixel))) * pixel
	fillOutline(c, face, at, text)
}

// Fill implements [vg.Canvas].
func (c Image) Fill(path vg.Path) {
	if drawable(path) {
		c.Canvas.Fill(path)
	}
}

// Stroke implements [vg.Canvas].
func (c Image) Stroke(path vg.Path) {
	if drawable(path) {
		c.Canvas.Stroke(path)
	}
}

// drawable reports whether a path lies anywhere near an image. A half-typed
// figure can put one at infinity, and the rasterizer would walk all the way there.
func drawable(path vg.Path) bool {
	const far = 1e5
	return !slices.ContainsFunc(path, func(part vg.PathComp) bool {
		return !(math.Abs(float64(part.Pos.X)) < far && math.Abs(float64(part.Pos.Y)) < far)
	})
}

// WriteTo implements [io.WriterTo].
func (c Image) WriteTo(w io.Writer) (int64, error) {
	return vgimg.PngCanvas{Canvas: c.Canvas}.WriteTo(w)
}

// SVG is a vector canvas. Its text is outlines, so it needs no font to view.
type SVG struct{ *vgsvg.Canvas }

// NewSVG returns an empty drawing.
func NewSVG(size vg.Point) SVG { return SVG{vgsvg.New(size.X, size.Y)} }

// FillString implements [vg.Canvas].
func (c SVG) FillString(face font.Face, at vg.Point, text string) { fillOutline(c, face, at, text) }

func fillOutline(c vg.Canvas, face font.Face, at vg.Point, text string) {
	if path := fonts.Shape(text, fonts.IsBold(face.Font)).Outline(at, face.Font.Size); len(path) > 0 {
		c.Fill(path)
	}
}
