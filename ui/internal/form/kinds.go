package form

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// New returns the field for an input, as its description has it. For an input
// of a row, row says which is on show.
func New(doc *document.Document, in *inputs.Input, row func() int) *Field {
	at := func() (at inputs.At) {
		if row != nil {
			at.Row = row()
		}
		return at
	}
	label := in.Caption().String()
	bound := binding{
		label: words.Say("edit {input}", words.With{"input": label}),
		live:  !in.NamesUnit(), // only a whole unit can be converted to
		get:   func(f *domain.Farm) string { return in.Get(f, at()).Text },
		set: func(f *domain.Farm, text string) error {
			edit.Set(f, in, at(), inputs.Value{Text: edit.Tidy(text)})
			return nil
		},
	}
	switch in.Kind {
	case inputs.Name:
		bound.label, bound.live = in.Section.Noun.Say("rename {thing}"), false
		bound.set = func(f *domain.Farm, text string) error {
			return edit.Rename(f, domain.Section(in.Section.Key), map[int]string{row(): text})
		}
	case inputs.Number:
		if in.Unit == inputs.Money {
			bound.title = func(f *domain.Farm) string { return words.Heading(label, words.Rate(in.Units(f, at()))) }
		}
		bound.get = func(f *domain.Farm) string {
			if v := in.Get(f, at()); v.Set && in == inputs.Find("cash", "interest") {
				return numeral.Shown(words.Round(100*v.Value, 12)) + "%"
			} else if v.Set {
				return numeral.Shown(v.Value)
			}
			return ""
		}
		bound.set = func(f *domain.Farm, text string) error {
			v, err := datagrid.ParseTyped(text)
			if err == nil {
				edit.Set(f, in, at(), inputs.Value{Figure: inputs.Figure(v)})
			}
			return err
		}
	}
	f := newField(doc, label, in.Explain(doc.Farm(), inputs.At{Row: -1}), bound)
	if in.Default.Set {
		f.PlaceHolder = numeral.Shown(in.Default.Value)
	}
	return f
}

// Day returns the field for the first or the last of a row's two dates.
func Day(doc *document.Document, in *inputs.Input, row func() int, last bool) *Field {
	label, key := words.Say("First day"), "1"
	if last {
		label, key = words.Say("Last day"), "2"
	}
	at := func() inputs.At { return inputs.At{Row: row(), Keys: [2]string{key}} }
	return newField(doc, label, "", binding{
		label: words.Say("edit {input}", words.With{"input": label}),
		get:   func(f *domain.Farm) string { return edit.ShowDay(in.Get(f, at()).Text) },
		set: func(f *domain.Farm, text string) (err error) {
			if text = edit.Tidy(text); text != "" {
				text, err = edit.ParseDay(text, last)
			}
			in.Set(f, at(), inputs.Value{Text: text})
			return err
		},
	})
}

// Notes returns the field for a text of several lines, which shows its help while it is empty.
func Notes(doc *document.Document, in *inputs.Input) *Field {
	f := New(doc, in, nil)
	f.bound.set = func(farm *domain.Farm, text string) error {
		in.Set(farm, inputs.At{}, inputs.Value{Text: strings.TrimSpace(text)})
		return nil
	}
	f.MultiLine, f.Wrapping = true, fyne.TextWrapWord
	f.Box = kit.Flush(kit.Down([]float32{0, 1}, kit.Label(in.Caption().String()), kit.Inset(kit.Tight, 0, f))) // it takes all the height there is
	return f.HelpInside()
}

// HelpInside shows the field's help in it while it is empty, and not beneath it.
func (f *Field) HelpInside() *Field {
	f.PlaceHolder, f.help = f.help, ""
	f.advise()
	return f
}

// Set is the fields of a section's inputs, by key.
type Set map[string]*Field

// Others adds a field for each of a section's plain inputs that has no control
// of its own, and returns them in a row.
func (s Set) Others(doc *document.Document, section *inputs.Section, row func() int) *fyne.Container {
	var boxes []fyne.CanvasObject
	for _, in := range section.Inputs() {
		if !in.Apart && len(in.By) == 0 && in.Kind != inputs.Name {
			s[in.Key] = New(doc, in, row)
			boxes = append(boxes, s[in.Key].Box)
		}
	}
	others := kit.Across(slices.Repeat([]float32{1}, len(boxes)), boxes...)
	kit.ShowIf(len(boxes) > 0, others)
	return others
}
