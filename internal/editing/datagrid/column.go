package datagrid

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// cell says which value of an input a row of a table holds. The farm may have rows that the table has not.
type cell func(f *domain.Farm, row int) inputs.At

func ownRow(_ *domain.Farm, row int) inputs.At { return inputs.At{Row: row} }

func keyed(key string) cell {
	return func(_ *domain.Farm, row int) inputs.At { return inputs.At{Row: row, Keys: [2]string{key}} }
}

// inRow is for a table that has a row for each of the names, all of them keys in one row of a section.
func inRow(row int, names []string) cell {
	return func(_ *domain.Farm, i int) inputs.At { return inputs.At{Row: row, Keys: [2]string{names[i]}} }
}

func placeOf(in *inputs.Input, at inputs.At) domain.Place {
	return domain.Place{Section: domain.Section(in.Section.Key), Row: at.Row, Field: cmp.Or(in.Key, "name"), Key: at.Keys[max(len(in.By), 1)-1]}
}

// column returns the column of an input, as its description has it. Its unit and
// help are those of the value at sample.
func column(snapshot *domain.Farm, in *inputs.Input, sample inputs.At, at cell) Column {
	return mixedColumn(snapshot, value{in, sample}, func(f *domain.Farm, row int) value { return value{in, at(f, row)} })
}

// mixedColumn is for rows that hold different inputs, all of the sample's kind.
func mixedColumn(snapshot *domain.Farm, sample value, of func(f *domain.Farm, row int) value) Column {
	in := sample.in
	c := Column{
		Kind: Text, Title: in.Caption().String(), Group: in.Group.String(), Help: in.Explain(snapshot, sample.at), Unit: words.Rate(in.Units(snapshot, sample.at)),
		value: of, order: in.Order, dashIsZero: in.Blank == inputs.Required || in.Blank == inputs.Inherited,
		field: func(row int) domain.Place { return of(snapshot, row).place() },
	}
	get := func(f *domain.Farm, row int) inputs.Value { return of(f, row).get(f) }
	set := func(f *domain.Farm, row int, to inputs.Value) {
		v := of(f, row)
		edit.Set(f, v.in, v.at, to)
	}
	if in.Refers != nil {
		c.Kind, c.Choices, c.clears = Choice, in.Refers.Names(snapshot), true
	}
	switch in.Kind {
	case inputs.Number:
		c.Kind = Number
		c.number = func(f *domain.Farm, row int) domain.Optional { return domain.Optional(get(f, row).Figure) }
		c.setNumber = func(f *domain.Farm, row int, v domain.Optional) { set(f, row, inputs.Value{Figure: inputs.Figure(v)}) }
	case inputs.Flag:
		yes, no := words.Say("Yes"), words.Say("No")
		c.Kind, c.Choices, c.clears = Choice, []string{yes, no}, true
		c.text = func(f *domain.Farm, row int) string { return map[bool]string{true: yes, false: no}[get(f, row).Set] }
		c.setText = func(f *domain.Farm, row int, text string) {
			set(f, row, map[string]inputs.Value{yes: {Figure: inputs.Figure{Value: 1, Set: true}}}[text])
		}
	case inputs.Choice:
		c.Kind = Choice
		label := map[string]string{}
		for _, option := range in.Choices {
			c.Choices, label[option.Value] = append(c.Choices, option.Label.String()), option.Label.String()
		}
		choices := c.Choices
		c.text = func(f *domain.Farm, row int) string { return label[get(f, row).Text] }
		c.setText = func(f *domain.Farm, row int, text string) {
			set(f, row, inputs.Value{Text: in.Choices[slices.Index(choices, text)].Value})
		}
	default:
		c.text = func(f *domain.Farm, row int) string { return get(f, row).Text }
		c.setText = func(f *domain.Farm, row int, text string) { set(f, row, inputs.Value{Text: text}) }
	}
	return c
}

// everyRow is the sample for a column whose rows each have a unit of their own.
var everyRow = inputs.At{Row: -1}

// sectionTable returns the table of a section's rows: their names, a column for
// each of their plain inputs, and for the maps keyed by the sections that are
// spread out here, a column for each key. Adjust, if set, finishes each column.
func sectionTable(f *domain.Farm, s *inputs.Section, spread []*inputs.Section, adjust func(c *Column, in *inputs.Input, key string)) Table {
	t := namesTable(f, s)
	add := func(c Column, in *inputs.Input, key string) {
		if adjust != nil {
			adjust(&c, in, key)
		}
		t.Columns = append(t.Columns, c)
	}
	for _, in := range s.Inputs()[1:] {
		switch {
		case in.Apart:
		case len(in.By) == 0:
			add(column(f, in, everyRow, ownRow), in, "")
		case slices.Contains(spread, in.By[0]):
			for _, key := range in.By[0].Names(f) {
				c := column(f, in, keyed(key)(f, 0), keyed(key))
				c.Title = key
				add(c, in, key)
			}
		}
	}
	if need := edit.Need(t.section); need != nil && !need.Apart {
		for _, it := range items(f) {
			if it.section == inputs.Activities && (s == inputs.Land || s == inputs.Periods) {
				break // those may provide as well as use; see [ActivityNeeds]
			}
			own := it.value(need.Key)
			c := column(f, own.in, own.at, func(f *domain.Farm, row int) inputs.At { return keyed(s.Name(f, row))(f, it.row) })
			c.Title, c.order = it.name, need.Order
			add(c, own.in, "")
		}
	}
	slices.SortStableFunc(t.Columns, func(a, b Column) int { return a.order - b.order })
	return t
}

// namesTable is the table of a section's rows, with only their names.
func namesTable(f *domain.Farm, s *inputs.Section) Table {
	name := labels(s.Inputs()[0].Caption().String(), s.Names(f))
	name.Kind, name.Help, name.field = Name, s.Inputs()[0].Help.String(), func(row int) domain.Place { return placeOf(s.Inputs()[0], inputs.At{Row: row}) }
	return Table{Noun: s.Noun, Rows: len(s.Names(f)), Columns: []Column{name}, section: domain.Section(s.Key)}
}

func labels(title string, names []string) Column {
	return Column{Kind: Label, Title: title, text: func(_ *domain.Farm, row int) string { return names[row] }}
}
