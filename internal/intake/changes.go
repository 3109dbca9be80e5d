package intake

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/format"
)

// mostListed is how many changed values are described one by one.
const mostListed = 200

// Changes says how an import changes a farm.
type Changes struct {
	// Added has a line for each list that grows: "2 crops: Rice and Corn".
	Added []string
	// Changed describes the first values to change among the farm's own rows,
	// and ChangedCount counts them all.
	Changed      []string
	ChangedCount int
}

// None reports whether the farm stays as it is.
func (c Changes) None() bool { return len(c.Added) == 0 && c.ChangedCount == 0 }

func (c *Changes) note(what func() string, old, now string) {
	if old == now {
		return
	}
	if c.ChangedCount++; len(c.Changed) < mostListed {
		c.Changed = append(c.Changed, what()+": from "+cmp.Or(old, "blank")+" to "+cmp.Or(now, "blank"))
	}
}

func (v value) String() string {
	if v.number.Set {
		return format.Plain(v.number.Value)
	}
	if v.text == "" {
		return ""
	}
	return quote(v.text)
}

// set stores a value, and notes the change if the farm had that row before.
func (d *draft) set(f *Field, at place, v value) {
	old := f.get(d.farm, at)
	if old == v {
		return
	}
	f.set(d.farm, at, v)
	isNew := slices.ContainsFunc(f.by, func(l list) bool { return at[l] >= d.had[l] })
	if !isNew && (f.reads != asCoefficient || old.number.Value != v.number.Value) {
		d.changes.note(func() string { return d.describe(f, at) }, old.String(), v.String())
	}
}

// describe names a value: "Garlic, Mid May, labor need".
func (d *draft) describe(f *Field, at place) string {
	return strings.Join(append(namesOf(f.by, func(l list) string { return d.names[l].names[at[l]] }), strings.ToLower(f.Label)), ", ")
}
