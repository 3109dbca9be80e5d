package grid

import (
	"math"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// Lengths at the normal text size.
const (
	rowHeight    = 26
	groupHeight  = 22
	titleHeight  = 28
	unitHeight   = 14
	cellMargin   = 8
	swatchWidth  = 14
	narrowest    = 62
	widestColumn = 190
	widestName   = 240
	mostStretch  = 240 // added to each column, to fill the grid
)

var bold = fyne.TextStyle{Bold: true}

// geometry is where a sheet's rows and columns lie, before any scrolling.
type geometry struct {
	width, textSize            float32   // what it was worked out for
	edges                      []float32 // the left of each column, and the right of the last
	row, group, header, footer float32   // heights
}

func (g *Grid) geometry() *geometry {
	s, width := g.sheet, g.Size().Width
	if s.geometry == nil || s.geometry.width != width || s.geometry.textSize != theme.TextSize() {
		s.geometry = measure(s, width)
	}
	return s.geometry
}

func whole(length float32) float32 { return float32(math.Round(float64(length))) }

func measure(s *sheet, width float32) *geometry {
	m := &geometry{width: width, textSize: theme.TextSize(), row: whole(look.Scaled(rowHeight)), edges: []float32{0}}
	if slices.ContainsFunc(s.Columns, func(c datagrid.Column) bool { return c.Group != "" }) {
		m.group = whole(look.Scaled(groupHeight))
	}
	m.header = m.group + whole(look.Scaled(titleHeight))
	if slices.ContainsFunc(s.Columns, func(c datagrid.Column) bool { return c.Unit != "" }) {
		m.header += whole(look.Scaled(unitHeight))
	}
	if s.Summary != datagrid.NoSummary {
		m.footer = m.row
	}
	widths, total := neededWidths(s), float32(0)
	for _, w := range widths {
		total += w
	}
	stretch, right := min(max(width-total, 0)/float32(len(widths)), look.Scaled(mostStretch)), float32(0)
	for _, w := range widths {
		right += w + stretch
		m.edges = append(m.edges, float32(math.Floor(float64(right))))
	}
	return m
}

func textWidth(text string, size float32, style fyne.TextStyle) float32 {
	return kit.Font{Size: size, Style: style}.Width(text)
}

func neededWidths(s *sheet) []float32 {
	text, caption, margins := theme.TextSize(), theme.CaptionTextSize(), look.Scaled(2*cellMargin+2)
	widths := make([]float32, len(s.Columns))
	for i, c := range s.Columns {
		need := max(textWidth(c.Title, text, bold), textWidth(c.Unit, caption, fyne.TextStyle{}), textWidth(s.longest[i], text, bold))
		if i == s.firstEditable() && s.invites() {
			need = max(need, textWidth(s.invitation(), text, fyne.TextStyle{}))
		}
		widest := float32(widestColumn)
		if i == 0 {
			need, widest = max(need, textWidth(s.summaries[0], text, bold))+look.Scaled(swatchWidth), widestName
		}
		widths[i] = min(max(need+margins, look.Scaled(narrowest)), look.Scaled(widest))
	}
	for first, end := range s.groups {
		share := (textWidth(s.Columns[first].Group, caption, bold) + margins) / float32(end-first)
		for i := first; i < end; i++ {
			widths[i] = max(widths[i], share)
		}
	}
	return widths
}

// groups yields the first column of each group, and the one after its last.
func (s *sheet) groups(yield func(first, end int) bool) {
	for first, end := 0, 0; first < len(s.Columns); first = end {
		for end < len(s.Columns) && s.Columns[end].Group == s.Columns[first].Group {
			end++
		}
		if s.Columns[first].Group != "" && !yield(first, end) {
			return
		}
	}
}

// frozen is the width of the first column, which never scrolls.
func (m *geometry) frozen() float32 { return m.edges[1] }

// columnAt returns the column that holds x, or the nearest.
func (m *geometry) columnAt(x float32) int {
	after, _ := slices.BinarySearch(m.edges, x)
	return max(min(after-1, len(m.edges)-2), 0)
}

// box is a rectangle in the grid's own coordinates.
type box struct{ x, y, width, height float32 }

// boxOf returns where a cell is now.
func (g *Grid) boxOf(at cell) box {
	m := g.geometry()
	b := box{m.edges[at.column], m.header + float32(at.row)*m.row - whole(g.scroll.Offset.Y), m.edges[at.column+1] - m.edges[at.column], m.row}
	if at.column > 0 {
		b.x -= whole(g.scroll.Offset.X)
	}
	return b
}

// cellAt returns the cell nearest to a point.
func (g *Grid) cellAt(point fyne.Position) cell {
	m := g.geometry()
	if point.X > m.frozen() {
		point.X += g.scroll.Offset.X
	}
	row := math.Floor(float64((point.Y - m.header + g.scroll.Offset.Y) / m.row))
	return g.sheet.clamp(cell{int(row), m.columnAt(point.X)})
}

// placeScroll fits the scroller to the part of the grid that moves.
func (g *Grid) placeScroll() {
	m, size := g.geometry(), g.Size()
	extent := fyne.NewSize(m.edges[len(m.edges)-1]-m.frozen(), float32(g.sheet.height())*m.row)
	view := fyne.NewSize(size.Width-m.frozen(), size.Height-m.header-m.footer).Max(fyne.Size{})
	g.scroll.Move(fyne.NewPos(m.frozen(), m.header))
	if extent != g.extent.MinSize() || view != g.scroll.Size() {
		g.extent.size = extent
		g.scroll.Offset = within(g.scroll.Offset, extent.Subtract(view))
		g.scroll.Resize(view)
		g.scroll.Refresh()
	}
}

func within(offset fyne.Position, most fyne.Size) fyne.Position {
	return fyne.NewPos(max(min(offset.X, most.Width), 0), max(min(offset.Y, most.Height), 0))
}

// scrollTo scrolls as little as brings a cell into view.
func (g *Grid) scrollTo(at cell) {
	if g.Size().IsZero() {
		return
	}
	g.placeScroll()
	m, view, offset := g.geometry(), g.scroll.Size(), g.scroll.Offset
	top := float32(at.row) * m.row
	offset.Y = min(max(offset.Y, top+m.row-view.Height), top)
	offset.X = min(max(offset.X, m.edges[at.column+1]-m.frozen()-view.Width), m.edges[at.column]-m.frozen())
	if offset = within(offset, g.extent.MinSize().Subtract(view)); offset != g.scroll.Offset {
		g.scroll.Offset = offset
		g.scroll.Refresh()
	}
}
