package importview

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// How much of a table is in view at once.
const columnsInView, rowsInView = 5, 3

// columns shows the start of the table in view, with what each column is read
// as and in what unit. The first column stays, and the others are paged through.
type columns struct {
	*preview
	content        fyne.CanvasObject
	slots          [columnsInView]*slot
	first          int // how many columns after the first are paged past
	caption        *kit.Text
	previous, next *kit.Button
}

// slot shows one column.
type slot struct {
	column     int
	field      *picker[*intake.Field]
	heading    *kit.Text
	unit       *typed
	conversion *kit.Text
	cells      [rowsInView]*kit.Text
	content    *fyne.Container
}

func newColumns(p *preview) *columns {
	c := &columns{preview: p, caption: kit.Label("").Quiet()}
	page := func(by int) func() {
		return func() {
			c.first += by * (columnsInView - 1)
			p.refresh()
		}
	}
	c.previous = kit.NewButton(words.Say("Earlier columns"), theme.NavigateBackIcon(), page(-1)).Flat()
	c.next = kit.NewButton(words.Say("More columns"), theme.NavigateNextIcon(), page(1)).Flat()
	var slots []fyne.CanvasObject
	for i := range c.slots {
		c.slots[i] = c.newSlot()
		slots = append(slots, kit.Inset(0, 0, c.slots[i].content)) // a hidden slot keeps its room
	}
	pager := kit.Across([]float32{0, 1, 0, 0}, kit.Middle(c.caption), layout.NewSpacer(), c.previous, c.next)
	c.content = kit.Card(kit.Column(kit.Tight, kit.Across(slices.Repeat([]float32{1}, columnsInView), slots...), pager))
	return c
}

func (c *columns) newSlot() *slot {
	s := &slot{heading: kit.Strong("").Clipped(), unit: newTyped(c.preview), conversion: kit.Paragraph("").Quiet()}
	s.unit.PlaceHolder = words.Say("Unit not stated")
	s.field = newPicker(func(f *intake.Field) {
		r := c.reading()
		c.choose(func(said *intake.Choices) {
			if said.Kind, said.Turned = r.Kind, new(r.Turned); said.Fields == nil {
				said.Fields = map[int]*intake.Field{}
			}
			said.Fields[s.column] = f
		})
	})
	texts := []fyne.CanvasObject{s.heading}
	for i := range s.cells {
		s.cells[i] = kit.Label("").Clipped()
		texts = append(texts, s.cells[i])
	}
	s.content = kit.Column(2*kit.Tight, s.field.Select, kit.Inset(0, 2*kit.Tight, kit.Column(kit.Tight, texts...)),
		s.unit.Entry, kit.Inset(0, 2*kit.Tight, s.conversion))
	return s
}

func (c *columns) refresh() {
	r := c.reading()
	total := len(r.Columns)
	if c.first >= total-1 {
		c.first = 0
	}
	sample := r.Sample(rowsInView)
	for i, s := range c.slots {
		if s.column = i; i > 0 {
			s.column += c.first
		}
		if kit.ShowIf(s.column < total, s.content); s.column < total {
			s.show(r, sample)
		}
	}
	caption := words.Count(r.Rows, "{n} row read.|{n} rows read.")
	if total > columnsInView {
		caption = words.Join(caption, words.Say("Columns up to {last} of {all}.",
			words.With{"last": words.Whole(min(c.first+columnsInView, total)), "all": words.Whole(total)}))
	}
	if r.Turned {
		caption = words.Join(caption, words.Say("The table is shown turned."))
	}
	c.caption.SetText(caption)
	for button, more := range map[*kit.Button]bool{c.previous: c.first > 0, c.next: c.first+columnsInView < total} {
		kit.ShowIf(total > columnsInView, button)
		kit.EnableIf(more, button)
	}
}

func (s *slot) show(r *intake.Reading, sample [][]string) {
	column := r.Columns[s.column]
	var fields []option[*intake.Field]
	for _, f := range r.Kind.Fields() {
		fields = append(fields, option[*intake.Field]{f.Label.String(), f})
	}
	s.field.offer(fields, column.Field)
	kit.ShowIf(fields != nil, s.field.Select)
	s.unit.show(column.UnitKey, column.Unit)
	s.conversion.SetText(oneLine(column.Conversion))
	kit.ShowIf(column.UnitKey != "", s.unit.Entry)
	ink := theme.ColorNameForeground
	if fields != nil && column.Field == intake.LeaveOut {
		ink = theme.ColorNameDisabled
	}
	s.heading.Tinted(ink).SetText(oneLine(column.Heading))
	for i, cell := range s.cells {
		text := ""
		if i < len(sample) {
			text = sample[i][s.column]
		}
		cell.Tinted(ink).SetText(oneLine(text))
	}
}

// oneLine returns the start of a cell's text. It is never empty, so that rows line up.
func oneLine(text string) string {
	return cmp.Or(fmt.Sprintf("%.80s", strings.Join(strings.Fields(text), " ")), " ")
}
