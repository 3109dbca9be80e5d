package farmfile

import (
	"cmp"
	"math"
	"reflect"
	"slices"
	"strconv"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/storage/infile"
	"github.com/tanim-planner/tanim/internal/words"
)

// Encode returns the farm file for a farm, one row a line, so that people can
// read it and compare versions. It refuses only a farm that [Decode] would.
func Encode(farm *domain.Farm) ([]byte, error) {
	if problems := structural(farm); len(problems) > 0 {
		return nil, problems
	}
	content := file{Format: domain.Some(float64(inputs.FileFormat(farm))), Farm: *farm}
	if content.Format.Value == 1 && yearsImplied(farm) {
		content.Years = nil
	}
	e := encoder{orders: orders(farm)}
	e.record(reflect.ValueOf(content), keyed, "{\n  ", ",\n  ", "\n}\n")
	if len(e.out) > infile.MaxBytes {
		return nil, words.Error("the farm is larger than the limit of {size} MB", words.With{"size": words.Whole(infile.MaxBytes >> 20)})
	}
	return e.out, e.err
}

// yearsImplied reports whether the key "years" would add nothing: the first
// history lists every year, and they are in their natural order.
func yearsImplied(farm *domain.Farm) bool {
	first := slices.IndexFunc(farm.Crops, func(c domain.Crop) bool { return len(c.History) > 0 })
	years := farm.HistoryYears()
	return first >= 0 && len(farm.Crops[first].History) == len(years) && slices.Equal(years, (&domain.Farm{Crops: farm.Crops}).HistoryYears())
}

// order maps each name to its position in one of the farm's lists, from 1.
type order map[string]int

// orders returns the order in which the farm lists the names of each section.
func orders(f *domain.Farm) map[*inputs.Section]order {
	all := map[*inputs.Section]order{inputs.Objectives: {}}
	for i, objective := range f.Objectives() {
		all[inputs.Objectives][objective.Name] = i + 1
	}
	for _, section := range inputs.Named {
		all[section] = order{}
		for i, name := range section.Names(f) {
			all[section][name] = i + 1
		}
	}
	return all
}

type encoder struct {
	out    []byte
	orders map[*inputs.Section]order
	err    error
}

func (e *encoder) write(s string) { e.out = append(e.out, s...) }

func (e *encoder) text(s string) {
	e.out, _ = jsontext.AppendQuote(e.out, s) // a byte that is not UTF-8 is written as U+FFFD
}

func (e *encoder) number(x float64) {
	if math.IsNaN(x) || math.IsInf(x, 0) {
		e.err = words.Error("the farm holds a figure that is not a finite number")
	}
	e.write(numeral.Text(x))
}

func (e *encoder) value(v reflect.Value, at keying) {
	switch {
	case v.Type() == optionalType && empty(v):
		e.write("null")
	case v.Type() == optionalType:
		e.number(v.Interface().(domain.Optional).Value)
	case v.Kind() == reflect.Struct:
		e.record(v, at, "{", ", ", "}")
	case v.Kind() == reflect.Map:
		e.table(v, at)
	case v.Kind() == reflect.Slice && v.Len() > 0 && v.Type().Elem().Kind() == reflect.Struct && !slices.Contains(at.by, inputs.Positions):
		e.list(v, at, "[\n    ", ",\n    ", "\n  ]")
	case v.Kind() == reflect.Slice, v.Kind() == reflect.Array:
		e.list(v, at, "[", ", ", "]")
	case v.Kind() == reflect.Float64:
		e.number(v.Float())
	case v.Kind() == reflect.Bool:
		e.write(strconv.FormatBool(v.Bool()))
	default:
		e.text(v.String())
	}
}

func (e *encoder) record(v reflect.Value, at keying, open, between, end string) {
	e.write(open)
	separator := ""
	for _, f := range fields[v.Type()] {
		if value := v.FieldByIndex(f.index); !f.optional || !empty(value) {
			e.write(separator)
			e.text(f.key)
			e.write(": ")
			e.value(value, at.within[f.key])
			separator = between
		}
	}
	e.write(end)
}

func (e *encoder) list(v reflect.Value, at keying, open, between, end string) {
	e.write(open)
	for i := range v.Len() {
		if i > 0 {
			e.write(between)
		}
		e.value(v.Index(i), at)
	}
	e.write(end)
}

func (e *encoder) table(v reflect.Value, at keying) {
	names, o := v.MapKeys(), e.orders[at.by[0]]
	slices.SortFunc(names, func(a, b reflect.Value) int {
		return cmp.Or(o[a.String()]-o[b.String()], cmp.Compare(a.String(), b.String()))
	})
	e.write("{")
	for i, name := range names {
		if i > 0 {
			e.write(", ")
		}
		e.text(name.String())
		e.write(": ")
		e.value(v.MapIndex(name), keying{at.by[1:], at.within})
	}
	e.write("}")
}

func empty(v reflect.Value) bool {
	switch {
	case v.Type() == optionalType:
		return !v.Interface().(domain.Optional).Set
	case v.Kind() == reflect.Struct:
		return !slices.ContainsFunc(fields[v.Type()], func(f field) bool { return !empty(v.FieldByIndex(f.index)) })
	case v.Kind() == reflect.Map, v.Kind() == reflect.Slice:
		return v.Len() == 0
	}
	return v.IsZero()
}
