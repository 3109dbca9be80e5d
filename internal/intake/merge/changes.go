package merge

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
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
		c.Changed = append(c.Changed, change(what(), old, now))
	}
}

func change(what, old, now string) string {
	switch {
	case old == "":
		return words.Say("{what}: from blank to {new}", words.With{"what": what, "new": now})
	case now == "":
		return words.Say("{what}: from {old} to blank", words.With{"what": what, "old": old})
	}
	return words.Say("{what}: from {old} to {new}", words.With{"what": what, "old": old, "new": now})
}

func show(f *schema.Field, v inputs.Value) string {
	if v.Set && f.Reads == schema.AsFlag {
		return schema.Yes.String()
	}
	if v.Set {
		return words.Plain(v.Value)
	}
	if v.Text == "" {
		return ""
	}
	return label.Quote(v.Text)
}

// noteAdded lists things that the farm gains, and how many they are.
func (d *draft) noteAdded(count, line string) {
	d.counts, d.changes.Added = append(d.counts, count), append(d.changes.Added, line)
}

func (d *draft) get(f *schema.Field, at schema.Place) inputs.Value {
	return f.Input.Get(d.farm, d.names.At(f, at))
}

// set stores a value, and notes the change if the farm had that row before.
func (d *draft) set(f *schema.Field, at schema.Place, v inputs.Value) {
	old := d.get(f, at)
	if old == v {
		return
	}
	f.Input.Set(d.farm, d.names.At(f, at), v)
	isNew := slices.ContainsFunc(f.By, func(l schema.List) bool { return at[l] >= d.had[l] })
	if !isNew && (f.Reads != schema.AsCoefficient || old.Value != v.Value) {
		d.changes.note(func() string { return d.describe(f, at) }, show(f, old), show(f, v))
	}
}

// describe names a value: "Garlic, Mid May, labor need".
func (d *draft) describe(f *schema.Field, at schema.Place) string {
	var parts []string
	for _, l := range f.By {
		parts = append(parts, d.names[l].Names[at[l]])
	}
	return words.Series(append(parts, f.Label.Lower().String()))
}
