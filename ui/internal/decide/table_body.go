package decide

import (
	"image/color"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

const (
	cellMargin    = 7
	scrollBarRoom = 8
	// Widths at the normal text size: the most that a column of words, or the
	// heading of a column of figures, may ask for.
	widestWords, widestHeading = 290, 200
	// cutWords is what a column asks for whose words would be cut short anyway.
	cutWords = 200
)

func rowHeight() float32    { return float32(int(look.Scaled(24))) }
func headerHeight() float32 { return float32(int(look.Scaled(38))) }

// tableBody is as large as the whole of a table, and lies in its scroller.
type tableBody struct {
	widget.BaseWidget
	table *table

	widths     []float32 // that the columns need
	cut        []int     // the columns of cutWords
	measuredAt float32   // the text size that they were measured at
}

func newTableBody(t *table) *tableBody {
	b := &tableBody{table: t}
	b.ExtendBaseWidget(b)
	return b
}

func fontOf(size float32, bold bool) kit.Font {
	return kit.Font{Size: size, Style: fyne.TextStyle{Bold: bold}}
}

func (b *tableBody) neededWidths() []float32 {
	if size := theme.TextSize(); b.widths == nil || b.measuredAt != size {
		b.measuredAt, b.widths, b.cut = size, nil, nil
		for i, c := range b.table.columns {
			need := min(max(fontOf(size, true).Width(c.name), fontOf(theme.CaptionTextSize(), false).Width(c.unit)), look.Scaled(widestHeading))
			longest := 0
			for _, cell := range c.cells {
				if c.words || len(cell.text) >= longest {
					need, longest = max(need, fontOf(size, cell.tone >= strong).Width(cell.text)), len(cell.text)
				}
			}
			if i > 0 && need > look.Scaled(widestWords) {
				need, b.cut = look.Scaled(cutWords), append(b.cut, i)
			}
			b.widths = append(b.widths, min(need, look.Scaled(widestWords))+2*cellMargin+2)
		}
	}
	return b.widths
}

// MinSize implements [fyne.CanvasObject].
func (b *tableBody) MinSize() fyne.Size {
	size := fyne.NewSize(scrollBarRoom, headerHeight()+float32(b.table.rows())*rowHeight()+scrollBarRoom)
	for _, width := range b.neededWidths() {
		size.Width += width
	}
	return size
}

// CreateRenderer implements [fyne.Widget].
func (b *tableBody) CreateRenderer() fyne.WidgetRenderer {
	box := container.NewWithoutLayout()
	return &tablePainter{WidgetRenderer: widget.NewSimpleRenderer(box), body: b, box: box}
}

// tablePainter draws the part of a table that is in view, from objects that it reuses.
type tablePainter struct {
	fyne.WidgetRenderer
	body *tableBody
	box  *fyne.Container

	texts                []*canvas.Text
	rects                []*canvas.Rectangle
	usedTexts, usedRects int
}

func (p *tablePainter) Layout(size fyne.Size) {
	p.box.Resize(size)
	p.Refresh()
}

// Refresh paints the rows, and over them the heading.
func (p *tablePainter) Refresh() {
	t, colors := p.body.table, look.Colors()
	p.box.Objects, p.usedTexts, p.usedRects = nil, 0, 0
	offset := t.scroll.Offset
	first := int(offset.Y / rowHeight())
	for row := first; row < min(first+int(t.Size().Height/rowHeight())+1, t.rows()); row++ {
		y, back := headerHeight()+float32(row)*rowHeight(), color.Color(colors.Card)
		if row == t.row() && t.focused {
			back = chart.Blend(colors.Card, colors.Accent, 0.24)
		} else if row == t.row() && t.onMove != nil {
			back = chart.Blend(colors.Card, colors.Accent, 0.12)
		}
		p.line(y, rowHeight(), back, func(c series, x, width float32) {
			p.text(c.cells[row], c.words, theme.TextSize(), fyne.NewPos(x, y), fyne.NewSize(width, rowHeight()))
		})
		p.rect(colors.Line, fyne.NewPos(offset.X, y+rowHeight()-1), fyne.NewSize(t.Size().Width, 1))
	}
	half := headerHeight()/2 - 2
	p.line(offset.Y, headerHeight(), colors.Header, func(c series, x, width float32) {
		p.text(cell{text: c.name, tone: strong}, c.words, theme.TextSize(), fyne.NewPos(x, offset.Y+2), fyne.NewSize(width, half))
		p.text(cell{text: c.unit, tone: quiet}, c.words, theme.CaptionTextSize(), fyne.NewPos(x, offset.Y+2+half), fyne.NewSize(width, half))
	})
	p.box.Refresh()
}

// line paints one line's cells, the first column last so that it covers the others.
func (p *tablePainter) line(y, height float32, back color.Color, paint func(c series, x, width float32)) {
	t := p.body.table
	left, view := t.scroll.Offset.X, t.Size().Width
	widths := p.stretched(view)
	if len(widths) == 0 {
		return
	}
	p.rect(back, fyne.NewPos(left, y), fyne.NewSize(view, height))
	x := widths[0]
	for i := 1; i < len(widths) && x < left+view; i++ {
		if x+widths[i] > left+widths[0] {
			paint(t.columns[i], x, widths[i])
		}
		x += widths[i]
	}
	p.rect(back, fyne.NewPos(left, y), fyne.NewSize(widths[0], height))
	paint(t.columns[0], left, widths[0])
}

// stretched shares any spare width among the columns that are cut short, or else
// among all. A last column of words then gets most of it.
func (p *tablePainter) stretched(view float32) []float32 {
	widths := slices.Clone(p.body.neededWidths())
	spare := max(view-p.body.MinSize().Width, 0)
	if cut := p.body.cut; cut != nil {
		for _, i := range cut {
			widths[i] += spare / float32(len(cut))
		}
		return widths
	}
	share := spare / float32(len(widths))
	if last := len(widths) - 1; last > 0 && p.body.table.columns[last].words {
		share = min(share, 2*cellMargin)
		widths[last] += spare - share*float32(len(widths))
	}
	for i := range widths {
		widths[i] += share
	}
	return widths
}

func (p *tablePainter) rect(fill color.Color, at fyne.Position, size fyne.Size) {
	if p.usedRects == len(p.rects) {
		p.rects = append(p.rects, &canvas.Rectangle{})
	}
	r := p.rects[p.usedRects]
	p.usedRects++
	r.FillColor = fill
	r.Move(at)
	r.Resize(size)
	p.box.Objects = append(p.box.Objects, r)
}

func (p *tablePainter) text(c cell, words bool, textSize float32, at fyne.Position, size fyne.Size) {
	if c.text == "" {
		return
	}
	if p.usedTexts == len(p.texts) {
		p.texts = append(p.texts, &canvas.Text{})
	}
	text, colors := p.texts[p.usedTexts], look.Colors()
	p.usedTexts++
	font := fontOf(textSize, c.tone >= strong)
	for _, brief := range c.briefer {
		if font.Width(c.text) > size.Width-2*cellMargin {
			c.text = brief
		}
	}
	text.Text, text.TextSize, text.TextStyle = font.Clip(edit.Tidy(c.text), size.Width-2*cellMargin), font.Size, font.Style
	text.Color = []color.Color{plain: colors.Text, quiet: colors.Muted, strong: colors.Text, alarming: colors.Error}[c.tone]
	text.Alignment = fyne.TextAlignTrailing
	if words {
		text.Alignment = fyne.TextAlignLeading
	}
	text.Move(at.AddXY(cellMargin, 0))
	text.Resize(size.SubtractWidthHeight(2*cellMargin, 0))
	p.box.Objects = append(p.box.Objects, kit.Lettered(text))
}
