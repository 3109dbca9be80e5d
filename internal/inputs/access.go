package inputs

import (
	"iter"
	"reflect"
	"slices"
)

// Figure is a number that may be blank. It converts to and from domain.Optional.
type Figure struct {
	Value float64
	Set   bool
}

// Value is what an input holds: a Figure for a Number, and else a Text. The zero value is blank.
type Value struct {
	Figure
	Text string
}

// At locates one value of an input: by its row, if its section has rows, and by a name for each of [Input.By].
type At struct {
	Row  int
	Keys [2]string
}

// Get returns one value.
func (in *Input) Get(farm any, at At) Value {
	root, steps := in.route(farm)
	return get(root, steps, at)
}

// Set changes one value. A blank is taken out of its map.
func (in *Input) Set(farm any, at At, to Value) {
	root, steps := in.route(farm)
	set(root, steps, at, to)
}

// Series returns the numbers of a Series, which are the farm's own.
func (in *Input) Series(farm any, row int) []float64 {
	root, steps := in.route(farm)
	v, _ := descend(root, steps, row)
	return v.Interface().([]float64)
}

// SetSeries gives a Series its numbers.
func (in *Input) SetSeries(farm any, row int, numbers []float64) {
	root, steps := in.route(farm)
	v, _ := descend(root, steps, row)
	v.Set(reflect.ValueOf(numbers))
}

// EachInRow visits the values of one row: its one value, or each entry of its map, in no order.
func (in *Input) EachInRow(farm any, row int, visit func(At, Value)) {
	root, steps := in.route(farm)
	each(root, steps, At{Row: row}, func(at At, v Value) bool {
		visit(at, v)
		return true
	})
}

// Values yields the values of every row.
func (in *Input) Values(farm any) iter.Seq2[At, Value] {
	root, steps := in.route(farm)
	rows := in.Section.Len(farm)
	return func(yield func(At, Value) bool) {
		for row := range rows {
			if !each(root, steps, At{Row: row}, yield) {
				return
			}
		}
	}
}

// Follow makes the input refer to a section's row by its new name or, if that is
// empty, drops what it holds for that row. A goal is an objective too.
func (in *Input) Follow(farm any, s *Section, from, to string) {
	is := func(other *Section) bool { return other == s || other == Objectives && s == Goals }
	which := slices.IndexFunc(in.By, is)
	root, steps := in.route(farm)
	for row := range in.Section.Len(farm) {
		if which >= 0 {
			rekey(root, steps, row, which, from, to)
		} else if is(in.Refers) {
			var found []At
			in.EachInRow(farm, row, func(at At, v Value) {
				if v.Text == from {
					found = append(found, at)
				}
			})
			for _, at := range slices.Backward(found) { // taking one out of a list moves those after it
				set(root, steps, at, Value{Text: to})
			}
		}
	}
}

// Rows returns the slice that holds a section's rows, which can be set.
func (s *Section) Rows(farm any) reflect.Value {
	root, steps := s.Inputs()[0].route(farm)
	return root.FieldByIndex(steps[0].field)
}

// Len returns how many rows a section has, or 1 if it is not a list.
func (s *Section) Len(farm any) int {
	if !s.HasRows() {
		return 1
	}
	return s.Rows(farm).Len()
}

// Names returns the names of a section's rows. The years are those that the
// farm lists and then those that only its histories do.
func (s *Section) Names(farm any) []string {
	if s == Years {
		return farm.(interface{ HistoryYears() []string }).HistoryYears()
	}
	names := make([]string, 0, s.Len(farm))
	for _, name := range s.Inputs()[0].Values(farm) {
		names = append(names, name.Text)
	}
	return names
}

// Name returns the name of one row of a section that is [Named].
func (s *Section) Name(farm any, row int) string {
	if s == Years && row >= s.Len(farm) {
		return s.Names(farm)[row]
	}
	return s.Inputs()[0].Get(farm, At{Row: row}).Text
}
