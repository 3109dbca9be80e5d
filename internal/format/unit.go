package format

import (
	"cmp"
	"regexp"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/domain"
)

// Unit is a unit's label taken apart: "1000 PHP" has Scale 1000 and Name "PHP".
type Unit struct {
	Scale float64
	Name  string
}

var scaledUnit = regexp.MustCompile(`^1((?:[,. ]?000)+)\s*([^\d\s.,].*)$`)

// ParseUnit splits off a leading power of a thousand. Any other label, such as
// "50 kg sack", is a Name with Scale 1.
func ParseUnit(label string) Unit {
	label = strings.TrimSpace(label)
	match := scaledUnit.FindStringSubmatch(label)
	if match == nil {
		return Unit{1, label}
	}
	scale, err := strconv.ParseFloat("1e"+strconv.Itoa(strings.Count(match[1], "0")), 64)
	if err != nil {
		return Unit{1, label}
	}
	return Unit{scale, match[2]}
}

// Attach puts the unit's name after a figure that is already scaled.
func (u Unit) Attach(figure string) string {
	switch {
	case u.Name == "":
		return figure
	case u.Name[0] >= '0' && u.Name[0] <= '9':
		return figure + " × " + u.Name
	}
	return figure + " " + u.Name
}

// Amount writes v with its unit, multiplied out: 33.31 of "1000 PHP" is
// "33,310 PHP".
func Amount(v float64, unit string) string {
	u := ParseUnit(unit)
	return u.Attach(Number(v * u.Scale))
}

// About is [Amount] rounded to three digits, for an estimate: "1,080 PHP".
func About(v float64, unit string) string { return Amount(Round(v, 3), unit) }

// Change is [Amount] with a sign in front of a gain too: "+1,084 PHP".
func Change(v float64, unit string) string {
	text := Amount(v, unit)
	if v > 0 && Number(v*ParseUnit(unit).Scale) != "0" {
		return "+" + text
	}
	return text
}

// Area is [Amount] to three digits, which is as finely as a field is laid out.
func Area(v float64, unit string) string {
	u := ParseUnit(unit)
	return u.Attach(Significant(v*u.Scale, 3))
}

// Heading puts a unit after a column's or an axis's name: "Labor (h)".
func Heading(name, unit string) string {
	if unit == "" {
		return name
	}
	return name + " (" + unit + ")"
}

// Per names one unit of something, to follow "per" or "each": "ha", "1000 gal",
// or "unit" where it has no label.
func Per(unit string) string { return cmp.Or(strings.TrimSpace(unit), "unit") }

// PerArea is [Per] for a farm's unit of area.
func PerArea(f *domain.Farm) string { return cmp.Or(strings.TrimSpace(f.Units.Area), "unit of area") }

// Label returns an objective's name as a heading: "Bad-year profit". A goal
// keeps the name that the user gave it.
func Label(objective string) string {
	switch objective {
	case domain.Profit:
		return "Profit"
	case domain.Labor:
		return "Labor"
	case domain.BadYearProfit:
		return "Bad-year profit"
	}
	return objective
}

// Noun is [Label] for the middle of a sentence: "bad-year profit".
func Noun(objective string) string {
	if label := Label(objective); label != objective {
		return strings.ToLower(label)
	}
	return objective
}

// Level names the level on an objective: "Labor at most", "Profit at least".
func Level(objective domain.Goal) string { return Label(objective.Name) + " " + Bound(objective) }

// Objective returns the farm's objective of that name. One that the farm no
// longer has comes back with its name alone.
func Objective(f *domain.Farm, name string) domain.Goal {
	for _, objective := range f.Objectives() {
		if objective.Name == name {
			return objective
		}
	}
	return domain.Goal{Name: name}
}

// Aim names optimizing an objective: "Highest profit", "Lowest labor".
func Aim(objective domain.Goal) string {
	if objective.Sense == domain.Minimize {
		return "Lowest " + Noun(objective.Name)
	}
	return "Highest " + Noun(objective.Name)
}

// Bound says how a level binds an objective: "at most" or "at least".
func Bound(objective domain.Goal) string {
	if objective.Sense == domain.Maximize {
		return "at least"
	}
	return "at most"
}
