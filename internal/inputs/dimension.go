package inputs

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// Source is the input that names a unit: one of the farm's three, or a row's own.
type Source struct {
	Input *Input
	Row   int
}

// Label returns the unit as the farm has it. The zero Source has none.
func (s Source) Label(farm any) string {
	if s.Input == nil {
		return ""
	}
	return s.Input.Get(farm, At{Row: s.Row}).Text
}

// Factor returns what a figure in one of this source's units is multiplied by to be in another.
func (s Source) Factor(from, to string) (factor float64, ok bool) {
	parse := units.Parse
	if s.Input == farmUnits[Work] {
		parse = units.ParseLabor
	}
	a, b := parse(from), parse(to)
	if a.Kind() == units.None || b.Kind() == units.None {
		return 0, false
	}
	if factor, ok = a.To(b); !ok { // a limit or a goal may count days of work
		return units.ParseLabor(from).To(units.ParseLabor(to))
	}
	return factor, ok
}

var (
	farmUnits = map[Measure]*Input{Area: Find("", "units.area"), Money: Find("", "units.money"), Work: Find("", "units.labor")}
	rowUnits  = map[Measure]*Input{
		OfSupply: Find("supplies", "unit"), OfLimit: Find("limits", "unit"), OfGoal: Find("goals", "unit"),
		OfProduct: Find("products", "unit"), OfActivity: Find("activities", "unit"),
	}
	stored    = Find("stores", "supplies")
	optimized = Find("log", "request.optimize")
)

// NamesUnit reports whether the input is a unit that other inputs are measured in.
func (in *Input) NamesUnit() bool {
	for m := Area; m < OfObjective; m++ {
		if in == farmUnits[m] || in == rowUnits[m] {
			return true
		}
	}
	return false
}

// Sources returns where the two parts of a value's dimension are named. For a
// row of −1, a unit that differs from row to row is not named.
func (in *Input) Sources(farm any, at At) (unit, per Source) {
	return in.source(farm, at, in.Unit), in.source(farm, at, in.Per)
}

func (in *Input) source(farm any, at At, m Measure) Source {
	name := at.Keys[max(len(in.By), 1)-1]
	if in.Section == Stores && at.Row >= 0 { // a store counts as its first supply does
		name = stored.Get(farm, At{Row: at.Row}).Text
	}
	if m == OfObjective {
		if len(in.By) == 0 {
			name = optimized.Get(farm, at).Text
		}
		switch m = OfGoal; name {
		case "", Profit, BadYearProfit:
			m = Money
		case Labor:
			m = Work
		}
	}
	own, byRow := rowUnits[m]
	switch {
	case !byRow:
		return Source{Input: farmUnits[m]}
	case own.Section == in.Section && at.Row < 0:
		return Source{}
	case own.Section == in.Section:
		return Source{own, at.Row}
	}
	if row := slices.Index(own.Section.Names(farm), name); row >= 0 {
		return Source{own, row}
	}
	return Source{}
}

// Units returns the labels of the two parts of a value's dimension: "PHP" and "ha".
func (in *Input) Units(farm any, at At) (unit, per string) {
	top, bottom := in.Sources(farm, at)
	return top.Label(farm), bottom.Label(farm)
}

// convertedDigits drops the noise of binary arithmetic from a converted figure.
const convertedDigits = 14

// Convert restates every figure that is measured in a source's unit, for a new
// unit of which the old one is factor. The label is the caller's to change.
func (s Source) Convert(farm any, factor float64) {
	for _, in := range all {
		if in.Unit == Pure && in.Per == Pure {
			continue
		}
		scales := map[At]float64{} // a map may not be changed while it is gone through
		for at := range in.Values(farm) {
			if unit, per := in.Sources(farm, at); unit == s {
				scales[at] = factor
			} else if per == s {
				scales[at] = 1 / factor
			}
		}
		for at, scale := range scales {
			in.scale(farm, at, scale)
		}
	}
}

func (in *Input) scale(farm any, at At, by float64) {
	if in.Kind == Series {
		series := in.Series(farm, at.Row)
		for k, v := range series {
			series[k] = words.Round(v*by, convertedDigits)
		}
	} else if v := in.Get(farm, at); v.Set {
		v.Value = words.Round(v.Value*by, convertedDigits)
		in.Set(farm, at, v)
	}
}

// Explain returns the input's help for a value, or "".
func (in *Input) Explain(farm any, at At) string {
	help := words.Say(in.Help, words.With{
		"area": words.PerArea(Source{Input: farmUnits[Area]}.Label(farm)), "supply": words.Per(in.supplyUnit(farm, at)),
	})
	if Members.Len(farm) > 0 {
		return words.Join(help, words.Say(in.Shared))
	}
	return help
}

func (in *Input) supplyUnit(farm any, at At) string {
	if in.Section != Supplies {
		return ""
	}
	return in.source(farm, at, OfSupply).Label(farm)
}

// InUse reports whether the farm has any figure but 0 that is measured in the source's unit.
func (s Source) InUse(farm any) bool {
	for _, in := range all {
		if in.Kind != Number || in.Unit == Pure && in.Per == Pure {
			continue
		}
		for at, v := range in.Values(farm) {
			if unit, per := in.Sources(farm, at); v.Value != 0 && (unit == s || per == s) {
				return true
			}
		}
	}
	return false
}
