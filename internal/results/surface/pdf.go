package surface

import (
	"bytes"
	"compress/zlib"
	"errors"
	"fmt"
	"image"
	"image/color"
	"io"
	"math"
	"strings"
	"unicode/utf16"

	"codeberg.org/go-pdf/fpdf"
	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/internal/results/fonts"
)

const (
	family = "text"
	// The text rendering modes of ISO 32000, table 106.
	filledText, invisibleText = 0, 3
	// A glyph is defined at formSize, where whole numbers are fine enough, and
	// lies within formReach of its start.
	formSize, formReach = 1000, 4000
)

// PDF is a canvas of pages. Unlike vgpdf it takes any Unicode text. It writes
// drawing operators directly, since PDF's coordinates are those of package vg.
type PDF struct {
	doc    *fpdf.Fpdf
	size   vg.Point
	forms  map[fonts.Glyph]string // the names of the glyphs that have been defined
	packer *zlib.Writer
}

// NewPDF returns a document with one empty page.
func NewPDF(size vg.Point, title string) *PDF {
	doc := fpdf.NewCustom(&fpdf.InitType{UnitStr: "pt", Size: fpdf.SizeType{Wd: size.X.Points(), Ht: size.Y.Points()}})
	doc.SetAutoPageBreak(false, 0)
	doc.SetTitle(strings.Map(basicPlane, title), true)
	doc.SetCreator("Tanim", true) //words:data
	// fpdf writes into the font's bytes while it takes a subset.
	doc.AddUTF8FontFromBytes(family, "", bytes.Clone(assets.Font(false)))
	doc.AddUTF8FontFromBytes(family, "B", bytes.Clone(assets.Font(true)))
	c := &PDF{doc, size, map[fonts.Glyph]string{}, zlib.NewWriter(nil)}
	c.NextPage()
	return c
}

// basicPlane drops the characters that fpdf cannot encode.
func basicPlane(r rune) rune {
	if r > 0xFFFF {
		return -1
	}
	return r
}

// NextPage starts a new page.
func (c *PDF) NextPage() {
	c.doc.AddPage()
	c.op("0 J 1 j")
}

// WriteTo finishes the document, and implements [io.WriterTo].
func (c *PDF) WriteTo(w io.Writer) (int64, error) {
	var file bytes.Buffer
	if err := c.doc.Output(&file); err != nil {
		return 0, err
	}
	return file.WriteTo(w)
}

func (c *PDF) op(format string, args ...any) { c.doc.RawWriteStr(fmt.Sprintf(format, args...)) }

// Size implements [vg.CanvasSizer].
func (c *PDF) Size() (width, height vg.Length) { return c.size.X, c.size.Y }

// SetLineWidth implements [vg.Canvas].
func (c *PDF) SetLineWidth(width vg.Length) { c.op("%.2f w", width) }

// SetLineDash implements [vg.Canvas].
func (c *PDF) SetLineDash(pattern []vg.Length, offset vg.Length) {
	c.op("%.2f %.2f d", pattern, offset)
}

// SetColor implements [vg.Canvas]. Colors are opaque.
func (c *PDF) SetColor(ink color.Color) {
	if ink == nil {
		ink = color.Black
	}
	r, g, b, _ := ink.RGBA()
	rgb := fmt.Sprintf("%.3f %.3f %.3f", float64(r)/0xFFFF, float64(g)/0xFFFF, float64(b)/0xFFFF)
	c.op("%s rg %[1]s RG", rgb) //words:data
}

// Rotate implements [vg.Canvas].
func (c *PDF) Rotate(radians float64) {
	sin, cos := math.Sincos(radians)
	c.op("%.5f %.5f %.5f %.5f 0 0 cm", cos, sin, -sin, cos)
}

// Translate implements [vg.Canvas].
func (c *PDF) Translate(by vg.Point) { c.op("1 0 0 1 %.2f %.2f cm", by.X, by.Y) } //words:data

// Scale implements [vg.Canvas].
func (c *PDF) Scale(x, y float64) { c.op("%.5f 0 0 %.5f 0 0 cm", x, y) }

// Push implements [vg.Canvas].
func (c *PDF) Push() { c.op("q") }

// Pop implements [vg.Canvas].
func (c *PDF) Pop() { c.op("Q") }

// Stroke implements [vg.Canvas].
func (c *PDF) Stroke(path vg.Path) { c.op("%sS", pathOps(path, 2)) }

// Fill implements [vg.Canvas].
func (c *PDF) Fill(path vg.Path) { c.op("%sf", pathOps(path, 2)) }

// DrawImage implements [vg.Canvas]. No chart holds an image, so it fails the
// document.
func (c *PDF) DrawImage(vg.Rectangle, image.Image) {
	c.doc.SetError(errors.New("surface: a PDF takes no images")) //words:data
}

// FillString implements [vg.Canvas]. What the Latin font cannot set is
// drawn as outlines over an invisible stand-in, so that it can still be
// searched for and copied.
func (c *PDF) FillString(face font.Face, at vg.Point, text string) {
	bold, weight := fonts.IsBold(face.Font), ""
	if bold {
		weight = "B"
	}
	c.doc.SetFont(family, weight, face.Font.Size.Points())
	x, y := at.X.Points(), (c.size.Y - at.Y).Points()
	line := fonts.Shape(text, bold)
	if line.Plain {
		c.doc.Text(x, y, line.Text)
		return
	}
	for glyph, start := range line.Glyphs(at, face.Font.Size) {
		if name := c.form(glyph); name != "" {
			c.op("q %.5f 0 0 %.5[1]f %.2f %.2f cm %s Do Q", face.Font.Size/formSize, start.X, start.Y, name) //words:data
		}
	}
	var actual strings.Builder
	for _, unit := range utf16.Encode([]rune(line.Text)) {
		fmt.Fprintf(&actual, "%04X", unit)
	}
	c.op("/Span <</ActualText <FEFF%s>>> BDC %d Tr", &actual, invisibleText)
	c.doc.Text(x, y, strings.Repeat("x", int(line.Width(1)/fonts.Shape("x", bold).Width(1))+1))
	c.op("%d Tr EMC", filledText)
}

// form returns the name of a form XObject (ISO 32000, 8.10) that fills a glyph's
// outline, so that the file holds each outline once. A blank glyph has no name.
//
//words:data
func (c *PDF) form(glyph fonts.Glyph) string {
	name, ok := c.forms[glyph]
	if ok {
		return name
	}
	if path := glyph.Outline(vg.Point{}, formSize); len(path) > 0 {
		name = fmt.Sprintf("/G%d", len(c.forms))
		var packed bytes.Buffer
		c.packer.Reset(&packed)
		_, err := io.WriteString(c.packer, pathOps(path, 0)+"f")
		c.doc.SetError(errors.Join(err, c.packer.Close()))
		const form = "<</Subtype/Form/BBox[-%d -%[1]d %[1]d %[1]d]/Filter/FlateDecode/Length %d>>stream\n%s\nendstream\nendobj"
		c.doc.ImportObjects(map[string][]byte{name: fmt.Appendf(nil, form, formReach, packed.Len(), &packed)})
		c.doc.ImportTemplates(map[string]string{name: name})
	}
	c.forms[glyph] = name
	return name
}

func pathOps(path vg.Path, decimals int) string {
	var ops strings.Builder
	var pen vg.Point
	to := func(op string, points ...vg.Point) {
		for _, pen = range points {
			fmt.Fprintf(&ops, "%.*f %.*f ", decimals, pen.X, decimals, pen.Y)
		}
		ops.WriteString(op + " ")
	}
	for _, part := range path {
		switch {
		case part.Type == vg.MoveComp:
			to("m", part.Pos)
		case part.Type == vg.LineComp:
			to("l", part.Pos)
		case part.Type == vg.CloseComp:
			to("h")
		case part.Type == vg.ArcComp:
			const sides = 32 // of a full circle; arcs here are small dots
			for i := range sides + 1 {
				sin, cos := math.Sincos(part.Start + part.Angle*float64(i)/sides)
				to("l", part.Pos.Add(vg.Point{X: vg.Length(cos), Y: vg.Length(sin)}.Scale(part.Radius)))
			}
		case len(part.Control) == 1: // PDF has only cubic curves
			pull := part.Control[0].Scale(2)
			to("c", pen.Add(pull).Scale(1.0/3), part.Pos.Add(pull).Scale(1.0/3), part.Pos)
		default:
			to("c", part.Control[0], part.Control[1], part.Pos)
		}
	}
	return ops.String()
}
