package merge

import (
	"reflect"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/internal/words/suggest"
)

// resolve returns the position of a name in one of the farm's lists, adding it if it is new.
func (r *reader) resolve(l schema.List, name label.Label) int {
	if i, ok := r.names[l].Find(name); ok {
		return i
	}
	spelling := name.Name
	if i, ok := r.known[l].Find(name); ok {
		spelling = r.known[l].Names[i]
	}
	if i, ok := r.names[l].Exact[spelling]; ok {
		return i
	}
	r.noteNearMiss(l, spelling)
	r.addRow(l, spelling)
	if l == schema.Goals {
		r.names[schema.Objectives].Add(spelling)
	}
	return r.names[l].Add(spelling)
}

func (d *draft) addRow(l schema.List, name string) {
	rows := l.Section().Rows(d.farm)
	rows.Set(reflect.Append(rows, reflect.Zero(rows.Type().Elem())))
	at := inputs.At{Row: rows.Len() - 1}
	schema.NameFields[l].Input.Set(d.farm, at, inputs.Value{Text: name})
	if l == schema.Supplies {
		d.farm.Supplies[at.Row].Amount.Family = domain.Normal
	}
}

// noteNearMiss points out a new crop whose name is nearly that of one from elsewhere.
func (r *reader) noteNearMiss(l schema.List, name string) {
	if l != schema.Crops || r.namesOnly || strings.ContainsAny(name, "0123456789") {
		return
	}
	if near, ok := suggest.Nearest(name, r.names[l].Names[:r.cropsBefore]); ok {
		r.note(words.Say("{name} is added as a new crop. If it is the same as {other}, spell the two alike.",
			words.With{"name": label.Quote(name), "other": label.Quote(near)}))
	}
}

// firstNames are for the row that a list gains when a heading means it without naming it.
var firstNames = map[schema.List]words.Message{schema.Supplies: "Water", schema.Periods: "Whole year", schema.Lands: "Land"}

// defaults returns the positions that a heading means when it names nothing from a list.
func (r *reader) defaults(l schema.List) ([]int, error) {
	names := slices.Clone(r.known[l].Names)
	for _, name := range r.names[l].Names {
		if _, ok := r.known[l].Exact[name]; !ok {
			names = append(names, name)
		}
	}
	switch {
	case l == schema.Objectives:
		return []int{0}, nil // profit
	case len(names) == 0:
		names = []string{words.OfData().Say(firstNames[l])}
	case l == schema.Supplies && len(names) > 1:
		water := slices.DeleteFunc(slices.Clone(names), func(name string) bool { return !label.LooksLikeWater(label.Parse(name)) })
		if len(water) != 1 {
			return nil, words.Error("the farm has several supplies. Write the name of the one that is meant: {supplies}",
				words.With{"supplies": words.List(names, 6)})
		}
		names = water
	}
	positions := make([]int, len(names))
	for i, name := range names {
		positions[i] = r.resolve(l, label.Label{Whole: name, Name: name, Exact: true})
	}
	return positions, nil
}
