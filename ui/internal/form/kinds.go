package form

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/document"
	"github.com/tanim-planner/tanim/internal/edit"
	"github.com/tanim-planner/tanim/internal/entry"
	"github.com/tanim-planner/tanim/internal/number"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

func undoLabel(label string) string { return "edit " + label }

// Text returns a field for a line of text, which at points to in any copy of the farm.
func Text(doc *document.Document, label, help string, at func(*domain.Farm) *string) *Field {
	return newField(doc, label, help, textBinding(label, at, edit.Tidy))
}

// Notes is Text for several lines.
func Notes(doc *document.Document, label string, at func(*domain.Farm) *string) *Field {
	f := newField(doc, label, "", textBinding(label, at, strings.TrimSpace))
	f.MultiLine, f.Wrapping = true, fyne.TextWrapWord
	f.Box = kit.Flush(kit.Down([]float32{0, 1}, kit.Label(label), kit.Inset(kit.Tight, 0, f))) // it takes all the height there is
	return f
}

func textBinding(label string, at func(*domain.Farm) *string, tidy func(string) string) binding {
	return binding{
		label: undoLabel(label), live: true,
		get: func(f *domain.Farm) string { return *at(f) },
		set: func(f *domain.Farm, text string) error {
			*at(f) = tidy(text)
			return nil
		},
	}
}

// Name returns a field that renames a section's row, once typing is over.
func Name(doc *document.Document, section domain.Section, row func() int) *Field {
	return newField(doc, "Name", "", binding{
		label: "rename " + edit.Noun(section),
		get:   func(f *domain.Farm) string { return edit.Name(f, section, row()) },
		set: func(f *domain.Farm, text string) error {
			return edit.Rename(f, section, map[int]string{row(): text})
		},
	})
}

// Number returns a field for a number that may be blank.
func Number(doc *document.Document, label, help string, at func(*domain.Farm) *domain.Optional) *Field {
	return newField(doc, label, help, numberBinding(label,
		func(f *domain.Farm) domain.Optional { return *at(f) },
		func(f *domain.Farm, v domain.Optional) { *at(f) = v }))
}

// Amount returns a field for a number that is 0 when blank.
func Amount(doc *document.Document, label, help string, at func(*domain.Farm) *float64) *Field {
	f := newField(doc, label, help, numberBinding(label,
		func(f *domain.Farm) domain.Optional { return domain.Optional{Value: *at(f), Set: *at(f) != 0} },
		func(f *domain.Farm, v domain.Optional) { *at(f) = v.Value }))
	f.PlaceHolder = "0"
	return f
}

func numberBinding(label string, get func(*domain.Farm) domain.Optional, set func(*domain.Farm, domain.Optional)) binding {
	return binding{
		label: undoLabel(label), live: true,
		get: func(f *domain.Farm) string {
			if v := get(f); v.Set {
				return number.Text(v.Value)
			}
			return ""
		},
		set: func(f *domain.Farm, text string) error {
			v, err := entry.ParseTyped(text)
			if err == nil {
				set(f, v)
			}
			return err
		},
	}
}
