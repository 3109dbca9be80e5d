package grid

import (
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// CreateRenderer implements [fyne.Widget].
func (g *Grid) CreateRenderer() fyne.WidgetRenderer {
	r := &renderer{Grid: g}
	r.Refresh()
	return r
}

// renderer paints the columns that scroll, then the first column over them;
// within each, the cells and then the header and footer over those.
type renderer struct {
	*Grid
	brush
	colors *look.Palette
}

func (*renderer) Destroy()                       {}
func (r *renderer) Layout(fyne.Size)             { r.Refresh() }
func (r *renderer) Objects() []fyne.CanvasObject { return r.objects }

func (*renderer) MinSize() fyne.Size {
	return fyne.NewSize(look.Scaled(3*narrowest), look.Scaled(4*rowHeight))
}

func (r *renderer) Refresh() {
	r.reset()
	r.colors = look.Colors()
	size := r.Size()
	r.placeScroll()
	m, left := r.geometry(), r.scroll.Offset.X
	r.pane(box{0, 0, size.Width, size.Height}, max(m.columnAt(left+m.frozen()), 1), m.columnAt(left+size.Width))
	r.pane(box{0, 0, m.frozen(), size.Height}, 0, 0)
	r.outline(box{0, 0, size.Width - 0.5, size.Height - 0.5}, r.colors.Line, 1)
	r.objects = append(r.objects, r.scroll, r.editor)
	r.editor.place()
	if r.editor.fault != "" {
		at, size := r.editor.Position(), r.editor.Size()
		r.shape(box{at.X, at.Y, size.Width, size.Height}, look.Tint(r.colors.Error, 0.1), r.colors.Error, 2, theme.InputRadiusSize())
	}
	canvas.Refresh(r.Grid)
}

// pane paints the columns from first to last, on an area that it covers.
func (r *renderer) pane(area box, first, last int) {
	m := r.geometry()
	r.fill(area, r.colors.Card)
	top := int(r.scroll.Offset.Y / m.row)
	bottom := top + int((area.height-m.header)/m.row) + 1
	for row := top; row <= bottom; row++ {
		for column := first; column <= last && row < r.sheet.height(); column++ {
			r.cell(cell{row, column})
		}
		rule := r.colors.Line
		if row >= r.sheet.height() {
			if len(r.sheet.rows) == 0 {
				break // the page's advice for an empty table stands here
			}
			rule = look.Tint(rule, 0.4)
		}
		r.fill(box{0, r.boxOf(cell{row + 1, 0}).y - 1, area.width, 1}, rule)
	}
	end := min(r.boxOf(cell{r.sheet.height(), 0}).y, area.height)
	for column := first; column <= last; column++ {
		b := r.boxOf(cell{0, column})
		r.fill(box{b.x + b.width - 1, 0, 1, end}, r.colors.Line)
	}
	r.selected(first, last)
	r.header(area.width, first, last)
	r.footer(area, first, last)
}

func (r *renderer) pen(c *datagrid.Column) pen {
	p := pen{color: r.colors.Text, size: theme.TextSize()}
	if c.Kind == datagrid.Number {
		p.align = fyne.TextAlignTrailing
	}
	return p
}

func (r *renderer) cell(at cell) {
	b, c := r.boxOf(at), r.sheet.column(at)
	text, standIn := r.sheet.text(at)
	p := r.pen(c)
	if standIn {
		p.color = look.Tint(r.colors.Muted, 0.8)
	}
	if v := r.sheet.number(at).Value; r.problem(at) != "" {
		p.color = r.colors.Error
		r.shape(box{b.x, b.y, b.width - 1, b.height - 1}, look.Tint(p.color, 0.12), p.color, 1, 0)
	} else if c.Shaded && v > 0 {
		r.fill(b, look.Tint(r.colors.Accent, 0.04+0.22*math.Sqrt(v/r.sheet.darkest)))
	}
	if swatch, ok := r.swatch(text); ok && at.column == 0 && r.sheet.ofCrops {
		side := whole(look.Scaled(9))
		r.shape(box{b.x + look.Scaled(cellMargin), b.y + whole((b.height-side)/2), side, side}, swatch, color.NRGBA{}, 0, 2)
		b.x, b.width = b.x+whole(look.Scaled(swatchWidth)), b.width-whole(look.Scaled(swatchWidth))
	}
	r.text(b, text, p)
}

// swatch returns the color that a crop has in the charts.
func (r *renderer) swatch(name string) (color.NRGBA, bool) {
	j, ok := r.sheet.crops[name]
	if !ok {
		return color.NRGBA{}, false
	}
	return color.NRGBAModel.Convert(chart.CropColor(j)).(color.NRGBA), true
}

// selected paints the part of the selection that lies in some columns.
func (r *renderer) selected(first, last int) {
	if r.sheet.height() == 0 {
		return
	}
	from, to := r.selection()
	from.column, to.column = max(from.column, first), min(to.column, last)
	if r.cursor != r.anchor && from.column <= to.column {
		a, z := r.boxOf(from), r.boxOf(to)
		r.fill(box{a.x, a.y, z.x + z.width - a.x, z.y + z.height - a.y}, look.Tint(r.colors.Selection, 0.16))
	}
	if r.cursor.column < first || r.cursor.column > last {
		return
	}
	if r.focused {
		r.outline(r.boxOf(r.cursor), r.colors.Selection, 2)
	} else if r.sheet.invites() || r.sheet.searching { // the buttons act on this row
		r.outline(r.boxOf(r.cursor), r.colors.Border, 1)
	}
}

func (r *renderer) header(width float32, first, last int) {
	m := r.geometry()
	r.fill(box{0, 0, width, m.header}, r.colors.Header)
	r.fill(box{0, m.header - 1, width, 1}, r.colors.Border)
	for column := first; column <= last; column++ {
		b, c := r.boxOf(cell{0, column}), &r.sheet.Columns[column]
		title := r.pen(c)
		title.style = bold
		r.text(box{b.x, m.group, b.width, look.Scaled(titleHeight)}, c.Title, title)
		unit := pen{color: r.colors.Muted, size: theme.CaptionTextSize(), align: title.align}
		r.text(box{b.x, m.header - look.Scaled(unitHeight+6), b.width, look.Scaled(unitHeight)}, c.Unit, unit)
		r.fill(box{b.x + b.width - 1, m.group, 1, m.header - m.group - 1}, r.colors.Line)
		if swatch, ok := r.swatch(c.Title); ok && c.Group != "" {
			r.fill(box{b.x, m.header - 3, b.width - 1, 3}, swatch)
		}
	}
	for from, end := range r.sheet.groups {
		if from <= last && end > first {
			r.group(from, end-1)
		}
	}
}

// group paints a group's name above as much of its columns as is in view.
func (r *renderer) group(first, last int) {
	m, z := r.geometry(), r.boxOf(cell{0, last})
	left := max(r.boxOf(cell{0, first}).x, m.frozen())
	b := box{left, 0, z.x + z.width - left - 1, m.group}
	if b.width > look.Scaled(3*cellMargin) {
		r.fill(b, look.Tint(r.colors.Accent, 0.12))
		r.text(b, r.sheet.Columns[first].Group, pen{color: r.colors.Accent, size: theme.CaptionTextSize(), style: bold})
	}
}

func (r *renderer) footer(area box, first, last int) {
	m := r.geometry()
	if m.footer == 0 {
		return
	}
	top := area.height - m.footer
	r.fill(box{0, top, area.width, m.footer}, r.colors.Header)
	r.fill(box{0, top, area.width, 1}, r.colors.Border)
	for column := first; column <= last; column++ {
		b, p := r.boxOf(cell{0, column}), r.pen(&r.sheet.Columns[column])
		p.style = bold
		r.text(box{b.x, top, b.width, m.footer}, r.sheet.summaries[column], p)
	}
}
