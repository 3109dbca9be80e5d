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
	return domain.Place{Section: domain.Section(in.Section.Key), Row: at.Row, Field: cmp.Or(in.Key, "name"), Key: at.Keys[0]}
}

// column returns the column of an input, as its description has it. Its unit and
// help are those of the value at sample.
func column(snapshot *domain.Farm, in *inputs.Input, sample inputs.At, at cell) Column {
	c := Column{
		Kind: Text, Title: in.Caption().String(), Group: in.Group.String(), Help: in.Explain(snapshot, sample), Unit: words.Rate(in.Units(snapshot, sample)),
		order: in.Order, dashIsZero: in.Blank == inputs.Required || in.Blank == inputs.Inherited,
		field: func(row int) domain.Place { return placeOf(in, at(snapshot, row)) },
	}
	get := func(f *domain.Farm, row int) inputs.Value { return in.Get(f, at(f, row)) }
	set := func(f *domain.Farm, row int, v inputs.Value) { edit.Set(f, in, at(f, row), v) }
	switch in.Kind {
	case inputs.Number:
		c.Kind = Number
		c.number = func(f *domain.Farm, row int) domain.Optional { return domain.Optional(get(f, row).Figure) }
		c.setNumber = func(f *domain.Farm, row int, v domain.Optional) { set(f, row, inputs.Value{Figure: inputs.Figure(v)}) }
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
	name := labels(s.Inputs()[0].Caption().String(), s.Names(f))
	name.Kind, name.Help, name.field = Name, s.Inputs()[0].Help.String(), func(row int) domain.Place { return placeOf(s.Inputs()[0], inputs.At{Row: row}) }
	t := Table{Noun: s.Noun, Rows: len(s.Names(f)), Columns: []Column{name}, section: domain.Section(s.Key)}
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
	if need := edit.Need(t.section); need != nil {
		for j, crop := range f.Crops {
			c := column(f, need, inputs.At{Row: j}, func(f *domain.Farm, row int) inputs.At { return keyed(s.Name(f, row))(f, j) })
			c.Title = crop.Name
			add(c, need, "")
		}
	}
	slices.SortStableFunc(t.Columns, func(a, b Column) int { return a.order - b.order })
	return t
}

func labels(title string, names []string) Column {
	return Column{Kind: Label, Title: title, text: func(_ *domain.Farm, row int) string { return names[row] }}
}
