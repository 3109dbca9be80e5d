package domain

import (
	"cmp"
	"fmt"
	"maps"
	"math"
	"slices"
	"strings"
)

// The stated limits on a farm's size.
const (
	maxValues      = 10_000  // in a discrete amount
	maxMemberCrops = 500_000 // members × crops
	// maxMagnitude keeps products of inputs far from overflow.
	maxMagnitude = 1e18
)

// sections lists the sections that have rows, with the stated limit on them.
var sections = []struct {
	Section
	one, many string
	most      int
}{
	{InLand, "land", "land rows", 100},
	{InLabor, "period", "periods", 400},
	{InSupplies, "supply", "supplies", 100},
	{InLimits, "limit", "limits", 100},
	{InGoals, "goal", "goals", 100},
	{InYears, "year", "years of history", 100},
	{InCrops, "crop", "crops", 500},
	{InMembers, "member", "members", 10_000},
}

// fieldWords are the user's words for the fields whose keys are not.
var fieldWords = map[string]string{
	"available": "labor available", "hire_wage": "wage", "hire_max": "most to hire",
	"min": "minimum", "max": "maximum", "min_area": "minimum area", "max_area": "maximum area",
	"labor_each": "labor in each period", "min_profit": "least profit", "supplies": "use of", "land": "land in",
	"labor": "labor in", "limits": "amount for the limit", "goals": "amount for the goal", "history": "profit in",
	"crops.profit": "profit of", "crops.min_area": "minimum area of", "crops.max_area": "maximum area of",
	"amount.distribution": "distribution", "amount.mean": "average (mean)", "amount.sd": "variation (sd)",
	"amount.min": "least amount (min)", "amount.mode": "most likely amount (mode)", "amount.max": "greatest amount (max)",
	"amount.values": "values", "amount.probabilities": "probabilities",
	"below.spread": "spread below", "above.spread": "spread above",
	"below.exponent": "shape exponent below", "above.exponent": "shape exponent above",
	"overuse": "shortage cost (overuse) on", "underuse": "leftover cost (underuse) on",
	"levels": "level for", "gamma": "γ (gamma)", "optimize": "objective to optimize", "areas": "area of",
	"bad_year_share": "share of bad years (bad_year_share)",
}

// checker gathers a farm's problems.
type checker struct {
	*Farm
	problems Problems
	rows     map[Section][]string
	known    map[Section]map[string]bool
}

// where says a place in words, as in `Crop "Garlic", labor in "Mid May"`.
func (c *checker) where(p Place) string {
	var parts []string
	for _, s := range sections {
		if s.Section == p.Section {
			parts = append(parts, fmt.Sprintf("%s %q", s.one, c.rows[p.Section][p.Row]))
		}
	}
	if p.Section == InRequest || p.Section == InCurrent {
		parts = append(parts, map[Section]string{InRequest: "request", InCurrent: "planted areas"}[p.Section])
	}
	field := cmp.Or(fieldWords[p.Field], p.Field)
	if p.Key != "" {
		field += fmt.Sprintf(" %q", p.Key)
	}
	return strings.TrimSuffix(sentence(strings.Join(append(parts, field), ", ")), ".")
}

func (c *checker) add(p Place, format string, args ...any) {
	c.problems = append(c.problems, Problem{Place: p, Message: c.where(p) + ": " + fmt.Sprintf(format, args...)})
}

func (c *checker) addStructural(p Place, format string, args ...any) {
	c.add(p, format, args...)
	c.problems[len(c.problems)-1].Structural = true
}

// rule is what a number must be.
type rule int

const (
	anySign rule = iota
	notNegative
	positive
	fraction // in (0, 1]
)

// advice says how to mend a value that breaks the rule, or nothing.
func (r rule) advice(v float64) string {
	switch {
	case !(math.Abs(v) <= maxMagnitude):
		return "is too large. Check the figure, or use larger units."
	case r == notNegative && v < 0:
		return "is negative. Enter 0 or more."
	case r == positive && v <= 0:
		return "is not above 0. Enter a number above 0."
	case r == fraction && (v <= 0 || v > 1):
		return "is out of range. Enter a number above 0 and at most 1."
	}
	return ""
}

// optional checks a number that may be blank, and reports whether it is sound.
func (c *checker) optional(p Place, v Optional, r rule) bool {
	advice := r.advice(v.Value)
	if v.Set && advice != "" {
		c.add(p, "%s %s", number(v.Value), advice)
	}
	return !v.Set || advice == ""
}

func (c *checker) required(p Place, v Optional, r rule) bool {
	if !v.Set {
		c.add(p, "it is missing. Enter a number.")
	}
	return c.optional(p, v, r) && v.Set
}

// ordered checks a minimum and a maximum, each and together.
func (c *checker) ordered(low Place, highField string, least, most Optional, r rule) {
	high := low
	high.Field = highField
	lowSound, highSound := c.optional(low, least, r), c.optional(high, most, r)
	if lowSound && highSound && least.Set && most.Set && least.Value > most.Value {
		c.add(low, "%s is above the maximum of %s. Lower the first or raise the second.", number(least.Value), number(most.Value))
	}
}

// refers checks that p.Key names a row of a section.
func (c *checker) refers(p Place, to Section) bool {
	if c.known[to][p.Key] {
		return true
	}
	for _, s := range sections {
		if s.Section == to && len(c.rows[to]) == 0 {
			c.addStructural(p, "the farm has no %s. Add this one, or remove it here.", s.many)
		} else if s.Section == to {
			c.addStructural(p, "there is no %s of that name. Add it, or use one of %s.", s.one, quoted(c.rows[to]))
		}
	}
	return false
}

func quoted(all []string) string {
	return list(names(all, func(name string) string { return fmt.Sprintf("%q", name) }))
}

// table checks a map from a section's names to numbers.
func (c *checker) table(p Place, table map[string]float64, of Section, r rule) {
	var faulty []string
	for key, v := range table {
		if !c.known[of][key] || r.advice(v) != "" {
			faulty = append(faulty, key)
		}
	}
	slices.Sort(faulty)
	for _, p.Key = range faulty {
		if c.refers(p, of) {
			c.optional(p, Some(table[p.Key]), r)
		}
	}
}

func sortedKeys[T any](table map[string]T) []string { return slices.Sorted(maps.Keys(table)) }

// newChecker checks the farm's size and names. Past a stated limit it says only
// that, and nothing more should be checked.
func newChecker(f *Farm) (c *checker, tooLarge bool) {
	c = &checker{Farm: f, rows: map[Section][]string{}, known: map[Section]map[string]bool{}}
	limit := func(s Section, count, most int, what string) {
		if count > most {
			message := fmt.Sprintf("The farm has %d %s, and the limit is %d. Remove or merge some.", count, what, most)
			c.problems = append(c.problems, Problem{Place{Section: s}, message, true})
		}
	}
	for _, s := range sections {
		c.rows[s.Section] = f.rowNames(s.Section)
		limit(s.Section, len(c.rows[s.Section]), s.most, s.many)
	}
	limit(InMembers, len(f.Members)*len(f.Crops), maxMemberCrops, "members × crops")
	if len(c.problems) > 0 {
		return c, true
	}
	for _, s := range sections {
		known := make(map[string]bool, len(c.rows[s.Section]))
		for i, name := range c.rows[s.Section] {
			if place := (Place{s.Section, i, "name", ""}); strings.TrimSpace(name) == "" {
				c.problems = append(c.problems, Problem{place, sentence(fmt.Sprintf("%s %d has no name. Give it one", s.one, i+1)), true})
			} else if known[name] {
				c.addStructural(place, "it is repeated. Give each %s a name of its own.", s.one)
			}
			known[name] = true
		}
		c.known[s.Section] = known
	}
	return c, false
}
