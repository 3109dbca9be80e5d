package decide

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// The figures' size where there is room and where there is none, for normal text.
const headlineSize, leastHeadlineSize = 23, 16

// vitalFigures is how many figures are shown however little room there is.
const vitalFigures = 3

// headline is a row of large figures, which shrink together to fit.
type headline struct {
	widget.BaseWidget
	figures []explain.Figure
}

func newHeadline() *headline {
	h := &headline{}
	h.ExtendBaseWidget(h)
	return h
}

func (h *headline) show(figures []explain.Figure) {
	if !slices.Equal(figures, h.figures) {
		h.figures = figures
		h.Refresh()
	}
}

// setting is how the figures are set: the size of their values, and whether their labels are small and close.
type setting struct {
	size  float32
	tight bool
}

func (s setting) labelSize() fyne.ThemeSizeName {
	if s.tight {
		return theme.SizeNameCaptionText
	}
	return theme.SizeNameText
}

// fit returns the figures that a width can hold, and their setting. It gives up
// size first, and then figures, but never the first two or the last.
func (h *headline) fit(width float32) ([]explain.Figure, setting) {
	figures, largest := slices.Clone(h.figures), setting{size: look.Scaled(headlineSize)}
	for s := largest; ; {
		_, total := columnWidths(figures, s)
		switch {
		case total <= width:
			return figures, s
		case s.size > look.Scaled(leastHeadlineSize):
			s.size--
		case !s.tight:
			s = setting{largest.size, true}
		case len(figures) > vitalFigures:
			figures, s = slices.Delete(figures, len(figures)-2, len(figures)-1), largest
		default:
			return figures, s
		}
	}
}

// CreateRenderer implements [fyne.Widget].
func (h *headline) CreateRenderer() fyne.WidgetRenderer {
	r := &headlineRenderer{headline: h, box: container.NewWithoutLayout()}
	r.WidgetRenderer = widget.NewSimpleRenderer(r.box)
	return r
}

type headlineRenderer struct {
	fyne.WidgetRenderer
	headline *headline
	box      *fyne.Container
	labels   []*kit.Text
	values   []*canvas.Text
}

var boldText = fyne.TextStyle{Bold: true}

func labelHeight() float32 { return fyne.MeasureText("", theme.TextSize(), fyne.TextStyle{}).Height }

func (r *headlineRenderer) MinSize() fyne.Size {
	vital := r.headline.figures
	if n := len(vital); n > vitalFigures {
		vital = slices.Concat(vital[:vitalFigures-1], vital[n-1:])
	}
	_, width := valueWidths(vital, look.Scaled(leastHeadlineSize))
	return fyne.NewSize(width, labelHeight()+fyne.MeasureText("", look.Scaled(headlineSize), boldText).Height)
}

func (r *headlineRenderer) Refresh() {
	r.Layout(r.headline.Size())
	r.box.Refresh()
}

// Layout gives each figure the width that it needs, and shares out the rest.
// Where width is short, labels are cut, and values never.
func (r *headlineRenderer) Layout(size fyne.Size) {
	r.box.Resize(size)
	r.box.Objects = nil
	figures, set := r.headline.fit(size.Width)
	widths, total := columnWidths(figures, set)
	least, leastTotal := valueWidths(figures, set.size)
	var x float32
	for i, figure := range figures {
		if i == len(r.labels) {
			r.labels = append(r.labels, kit.Label("").Quiet().Clipped())
			r.values = append(r.values, &canvas.Text{TextStyle: boldText})
		}
		label, value := r.labels[i], r.values[i]
		width := widths[i] + (size.Width-total)/float32(len(figures))
		if total > size.Width {
			width = least[i] + (widths[i]-least[i])*max(size.Width-leastTotal, 0)/(total-leastTotal)
		}
		label.SetText(figure.Label)
		label.SetSize(set.labelSize())
		label.Move(fyne.NewPos(x, 0))
		label.Resize(fyne.NewSize(width-kit.Tight, labelHeight()))
		value.Text, value.TextSize, value.Color = figure.Value, set.size, look.Colors().Text
		if figure.Alarming {
			value.Color = look.Colors().Error
		} else if i == 0 {
			value.Color = look.Colors().Accent
		}
		value.Move(fyne.NewPos(x, labelHeight()))
		value.Resize(fyne.NewSize(width, size.Height-labelHeight()))
		r.box.Objects = append(r.box.Objects, label, kit.Lettered(value))
		x += width
	}
}

// valueWidths is [columnWidths] for the values alone, set close.
func valueWidths(figures []explain.Figure, textSize float32) (widths []float32, total float32) {
	for _, figure := range figures {
		width := fontOf(textSize, true).Width(figure.Value) + kit.Gap
		widths, total = append(widths, width), total+width
	}
	return widths, total
}

func columnWidths(figures []explain.Figure, s setting) (widths []float32, total float32) {
	space := float32(kit.Wide)
	if s.tight {
		space = kit.Gap
	}
	for _, figure := range figures {
		label := min(fontOf(theme.Size(s.labelSize()), false).Width(figure.Label), look.Scaled(230))
		width := max(label, fontOf(s.size, true).Width(figure.Value)) + space
		widths, total = append(widths, width), total+width
	}
	return widths, total
}
