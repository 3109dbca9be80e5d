package kit

import (
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// Font measures text in the theme's typeface.
type Font struct {
	Size  float32
	Style fyne.TextStyle
}

// Width measures with the charts' font, which is also the window's. Fyne's own
// measuring prepares the font afresh for each new text, which is too slow for
// words that follow a slider. Fyne rounds a size up, and so does this.
func (f Font) Width(text string) float32 {
	return float32(float64(fonts.Shape(text, f.Style.Bold).Width(1)) * math.Ceil(float64(f.Size)))
}

func (f Font) measure() fonts.Measure {
	return func(text string) float64 { return float64(f.Width(text)) }
}

// Clip returns text, ending in an ellipsis if it is too long for a width.
func (f Font) Clip(text string, width float32) string { return f.measure().Fit(text, float64(width)) }

// wrap breaks one paragraph into lines, of which an empty one has one.
func (f Font) wrap(paragraph string, width float32) []string {
	if lines := f.measure().Wrap(paragraph, float64(width)); len(lines) > 0 {
		return lines
	}
	return []string{""}
}

// CreateRenderer implements [fyne.Widget].
func (t *Text) CreateRenderer() fyne.WidgetRenderer {
	r := &textRenderer{text: t}
	r.Refresh()
	return r
}

type textRenderer struct {
	text    *Text
	lines   []fyne.CanvasObject
	setFor  float32 // the width that the lines were broken for
	minSize fyne.Size
}

func (*textRenderer) Destroy()                       {}
func (r *textRenderer) MinSize() fyne.Size           { return r.minSize }
func (r *textRenderer) Objects() []fyne.CanvasObject { return r.lines }

func (r *textRenderer) Layout(size fyne.Size) {
	if size.Width != r.setFor {
		r.Refresh()
	}
}

func (r *textRenderer) Refresh() {
	t := r.text
	font := Font{theme.Size(t.size), t.style}
	em := fyne.MeasureText("M", font.Size, font.Style)
	r.setFor, r.lines, r.minSize = t.Size().Width, nil, fyne.Size{}
	for _, line := range t.lines(font, em.Width) {
		drawn := &canvas.Text{Text: line, Color: theme.Color(t.color), TextSize: font.Size, TextStyle: font.Style, Alignment: t.align}
		drawn.Move(fyne.NewPos(0, r.minSize.Height))
		drawn.Resize(fyne.NewSize(r.setFor, em.Height))
		r.lines = append(r.lines, Lettered(drawn))
		r.minSize.Height += em.Height
		if t.overflow == widen {
			r.minSize.Width = max(r.minSize.Width, font.Width(line))
		} else {
			r.minSize.Width = em.Width
		}
	}
	canvas.Refresh(t)
}

// lines returns the text as it fits its width. One narrower than a letter has
// not been given its place yet.
func (t *Text) lines(font Font, letter float32) (lines []string) {
	width := t.Size().Width
	for paragraph := range strings.SplitSeq(t.text, "\n") {
		switch {
		case t.overflow == clip:
			lines = append(lines, font.Clip(paragraph, width))
		case t.overflow == wrap && width > letter:
			lines = append(lines, font.wrap(paragraph, width)...)
		default:
			lines = append(lines, paragraph)
		}
	}
	return lines
}
