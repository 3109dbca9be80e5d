package words

import (
	"cmp"
	"math"
	"strings"

	"github.com/tanim-planner/tanim/internal/units"
)

// Unit is a unit's label as it is shown: "1000 PHP" has Scale 1000 and Name "PHP".
type Unit struct {
	Scale float64
	Name  string
}

// UnitOf takes a label apart; see [units.Split].
func UnitOf(label string) Unit {
	scale, name := units.Split(label)
	return Unit{scale, name}
}

// Attach puts a unit's name after a figure that is already scaled.
func (l Language) Attach(figure string, u Unit) string {
	switch {
	case u.Name == "":
		return figure
	case u.Name[0] >= '0' && u.Name[0] <= '9':
		return l.Say("{figure} × {unit}", With{"figure": figure, "unit": u.Name})
	}
	return l.Say("{figure} {unit}", With{"figure": figure, "unit": l.unitFor(u.Name, l.countOf(figure))})
}

// Amount writes v with its unit, multiplied out: 33.31 of "1000 PHP" is "33,310 PHP".
func (l Language) Amount(v float64, unit string) string { return l.amount(v, unit, digits) }

func (l Language) amount(v float64, unit string, digits int) string {
	u := UnitOf(unit)
	return l.Attach(l.Significant(v*u.Scale, digits), u)
}

// Apart is [Language.Amount] for two figures, with as many digits as it takes to tell them apart.
func (l Language) Apart(a, b float64, unit string) (string, string) {
	const most = 15
	n := digits
	for a != b && n < most && l.amount(a, unit, n) == l.amount(b, unit, n) {
		n++
	}
	return l.amount(a, unit, n), l.amount(b, unit, n)
}

// Toward is [Language.Amount] rounded up if sign is +1 and down if it is −1, for
// a bound that must hold when it is typed back.
func (l Language) Toward(v, sign float64, unit string) string {
	const noise = 1e-5 // of the last digit
	u := UnitOf(unit)
	step := math.Pow10(-Decimals(v*u.Scale, digits))
	return l.Attach(l.Number(sign*math.Ceil(sign*v*u.Scale/step-noise)*step), u)
}

// About is [Language.Amount] rounded to three digits, for an estimate: "1,080 PHP".
func (l Language) About(v float64, unit string) string { return l.Amount(Round(v, 3), unit) }

// Change is [Language.Amount] with a sign in front of a gain too: "+1,084 PHP".
func (l Language) Change(v float64, unit string) string {
	if v > 0 && l.Number(v*UnitOf(unit).Scale) != "0" {
		return "+" + l.Amount(v, unit)
	}
	return l.Amount(v, unit)
}

// Area is [Language.Amount] to three digits, which is as finely as a field is laid out.
func (l Language) Area(v float64, unit string) string { return l.amount(v, unit, 3) }

// Per names one unit of something, to follow "per" or "each": "ha", "1000 gal",
// or "unit" where it has no label.
func (l Language) Per(unit string) string {
	return cmp.Or(l.unitFor(strings.TrimSpace(unit), 1), l.Say("unit"))
}

// PerArea is [Language.Per] for a unit of area.
func (l Language) PerArea(unit string) string {
	return cmp.Or(l.unitFor(strings.TrimSpace(unit), 1), l.Say("unit of area"))
}

// Rate writes a unit such as "h per ha". Either part may be unknown.
func (l Language) Rate(unit, per string) string {
	switch per = units.Singular(per); {
	case per == "":
		return unit
	case unit == "":
		return l.Say("per {unit}", With{"unit": per})
	}
	return l.Say("{unit} per {other}", With{"unit": unit, "other": per})
}
