// Package chartview shows a chart in the window: in the theme's colors, drawn
// pixel for pixel at whatever size and scale it has.
package chartview

import (
	"image"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/driver/desktop"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/surface"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// View is a widget that shows one chart, and reads it out under the pointer.
// It belongs on a card, whose color it takes.
type View struct {
	widget.BaseWidget
	// OnAdopt, if set, is called when the user clicks a point that stands for a plan.
	OnAdopt func(domain.Request)

	chart  chart.Chart
	raster *canvas.Raster
	tip    *tip
	drawn  drawing
}

// drawing is the last picture made, which is good while its inputs hold.
type drawing struct {
	image  image.Image
	style  chart.Style
	probe  chart.Probe
	height vg.Length
}

// New returns an empty view.
func New() *View {
	v := &View{chart: chart.Notice{}, tip: newTip()}
	v.raster = canvas.NewRaster(v.Image)
	v.ExtendBaseWidget(v)
	return v
}

// Set shows another chart.
func (v *View) Set(c chart.Chart) {
	v.chart, v.drawn = c, drawing{}
	v.tip.hide()
	v.raster.Refresh()
}

// Chart returns the chart on show.
func (v *View) Chart() chart.Chart { return v.chart }

// Image returns the chart as the window draws it on that many pixels.
func (v *View) Image(width, height int) image.Image {
	width, height = max(width, 1), max(height, 1)
	style := v.style()
	if d := v.drawn; d.image == nil || d.style != style || d.image.Bounds() != image.Rect(0, 0, width, height) {
		scale := 1.0
		if v.Size().Width > 0 {
			scale = float64(width) / float64(v.Size().Width)
		}
		pixels := surface.NewImage(width, height, scale)
		c := draw.New(pixels)
		probe := chart.Draw(c, v.chart, style)
		v.drawn = drawing{pixels.Image(), style, probe, c.Max.Y}
	}
	return v.drawn.image
}

func (v *View) style() chart.Style {
	colors := look.Colors()
	return chart.Style{
		Paper: colors.Card, Ink: colors.Text, Accent: colors.Accent, Danger: colors.Error,
		TextSize: vg.Length(theme.SizeForWidget(theme.SizeNameText, v)) * 0.96,
	}
}

// CreateRenderer implements [fyne.Widget].
func (v *View) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.NewStack(v.raster, v.tip.layer))
}

// MinSize implements [fyne.CanvasObject].
func (v *View) MinSize() fyne.Size {
	text := theme.SizeForWidget(theme.SizeNameText, v)
	return fyne.NewSize(15*text, 10*text)
}

func (v *View) read(at fyne.Position) (chart.Reading, bool) {
	if v.drawn.probe == nil {
		return chart.Reading{}, false
	}
	return v.drawn.probe(vg.Point{X: vg.Length(at.X), Y: v.drawn.height - vg.Length(at.Y)})
}

// MouseIn implements [desktop.Hoverable].
func (v *View) MouseIn(event *desktop.MouseEvent) { v.MouseMoved(event) }

// MouseMoved implements [desktop.Hoverable].
func (v *View) MouseMoved(event *desktop.MouseEvent) {
	reading, ok := v.read(event.Position)
	if !ok {
		v.tip.hide()
		return
	}
	adoptable := reading.Request != nil && v.OnAdopt != nil
	if adoptable {
		reading.Text += "\n" + words.Say("Click to use this plan")
	}
	v.tip.show(fyne.NewPos(float32(reading.At.X), float32(v.drawn.height-reading.At.Y)), reading.Text, adoptable)
}

// MouseOut implements [desktop.Hoverable].
func (v *View) MouseOut() { v.tip.hide() }

// Cursor implements [desktop.Cursorable].
func (v *View) Cursor() desktop.Cursor {
	if v.tip.ring.Visible() {
		return desktop.PointerCursor
	}
	return desktop.DefaultCursor
}

// Tapped implements [fyne.Tappable].
func (v *View) Tapped(event *fyne.PointEvent) {
	if reading, ok := v.read(event.Position); ok && reading.Request != nil && v.OnAdopt != nil {
		v.OnAdopt(*reading.Request)
	}
}
