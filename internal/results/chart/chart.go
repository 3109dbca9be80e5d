// Package chart draws a farm's plans. Each chart is a plain value that is
// built into a gonum/plot for the size at hand, and so looks the same in the
// window, in a PNG or SVG file, and on a page.
package chart

import (
	"io"
	"strconv"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/surface"
	"github.com/tanim-planner/tanim/internal/words"
)

// Chart is one of this package's charts.
type Chart interface {
	// Title says what the chart shows.
	Title(l words.Language) string
	build(f *figure)
}

// Reading is what a chart says about a point on it.
type Reading struct {
	At   vg.Point // the point that was read
	Text string   // one or more lines
	// Request, if set, asks for the plan at that point.
	Request *domain.Request
}

// Probe reads a chart at a point of the canvas that it was drawn on.
type Probe func(at vg.Point) (Reading, bool)

// Draw fills a canvas from package surface with a chart.
func Draw(c draw.Canvas, chart Chart, style Style) Probe {
	c.SetColor(style.Paper)
	c.Fill(c.Path())
	f := newFigure(style, c.Size())
	chart.build(f)
	f.draw(c, chart.Title(style.Language))
	return f.read
}

// Format is a kind of picture file, named by its extension.
type Format string

// The formats.
const (
	PNG Format = ".png"
	SVG Format = ".svg"
	PDF Format = ".pdf"
)

// A saved chart fits a slide or the width of a page, and as PNG is sharp in print.
const (
	savedWidth, savedHeight, savedMargin = 720, 440, 18
	savedScale                           = 3
)

// Write writes a chart as a file of its own.
func Write(w io.Writer, chart Chart, format Format, style Style) error {
	size := vg.Point{X: savedWidth, Y: savedHeight}
	var file vg.CanvasWriterTo
	switch format {
	case PNG:
		file = surface.NewImage(savedWidth*savedScale, savedHeight*savedScale, savedScale)
	case SVG:
		file = surface.NewSVG(size)
	case PDF:
		file = surface.NewPDF(size, chart.Title(style.Language))
	default:
		return words.Error("a chart cannot be saved as {ending}; end the name in .png, .svg or .pdf",
			words.With{"ending": strconv.Quote(string(format))})
	}
	c := draw.New(file)
	c.SetColor(style.Paper)
	c.Fill(c.Path())
	Draw(draw.Crop(c, savedMargin, -savedMargin, savedMargin, -savedMargin), chart, style)
	_, err := file.WriteTo(w)
	return err
}

// Notice stands in for a chart that cannot be drawn, and says why.
type Notice struct{ Heading, Text string }

// Title implements [Chart].
func (n Notice) Title(words.Language) string { return n.Heading }

func (n Notice) build(f *figure) { f.notice = n.Text }
