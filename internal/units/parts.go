package units

import (
	"slices"
	"strconv"
	"strings"
)

// Top returns the unit without what it is divided by: kg for kg/ha.
func (u Unit) Top() Unit { return Unit{top: u.top} }

// Divisors returns what the unit is divided by, each as a unit of its own.
func (u Unit) Divisors() []Unit {
	all := make([]Unit, len(u.per))
	for i, t := range u.per {
		all[i] = Unit{top: t}
	}
	return all
}

// Over returns the unit divided by a plain one.
func (u Unit) Over(other Unit) Unit {
	return Unit{top: u.top, per: append(slices.Clip(u.per), other.top)}
}

// Multiple returns the number that stands with the unit's name: 1000 for 1000 PHP/ha.
func (u Unit) Multiple() float64 { return u.top.multiple }

// Times returns the unit with another multiple in place of its own.
func (u Unit) Times(multiple float64) Unit {
	u.top.size, u.top.multiple = u.top.size/u.top.multiple*multiple, multiple
	return u
}

// AsWork returns the unit with its hours or days taken as those of work.
func (u Unit) AsWork() Unit {
	u.top = u.top.asWork()
	return u
}

func (t term) asWork() term {
	switch one := t.size / t.multiple; {
	case t.kind != Time:
	case one <= hour:
		t.kind, t.size = Labor, t.size/hour
	case one == 24*hour:
		t.kind, t.size = Labor, HoursPerDay*t.multiple
	}
	return t
}

// String writes the unit as a farm would name it. [Parse] reads that back.
func (u Unit) String() string {
	text := u.top.String()
	for _, t := range u.per {
		text += "/" + t.String()
	}
	return text
}

func (t term) String() string {
	count := strconv.FormatFloat(t.multiple, 'f', -1, 64)
	switch {
	case t.multiple == 1:
		return t.name
	case t.name == "":
		return count
	}
	return count + " " + t.name
}

// sameMoney reports whether two currencies are one, or one is a sign that the other is written with.
func sameMoney(a, b string) bool {
	return a == b || slices.Contains(sharedSigns[a], b) || slices.Contains(sharedSigns[b], a)
}

// Into is [Unit.To] for figures that stand side by side, where $ is the currency
// that the other unit names, and a 50 kg sack is 50 kg.
func (u Unit) Into(other Unit) (factor float64, ok bool) {
	if u.top.kind == Money && other.top.kind == Money && sameMoney(u.top.label, other.top.label) {
		u.top.label = other.top.label
	}
	if factor, ok = u.To(other); ok {
		return factor, true
	}
	if u.top.holds > 0 && other.top.kind == Other && strings.HasSuffix(u.top.label, " "+other.top.label) ||
		other.top.holds > 0 && u.top.kind == Other && strings.HasSuffix(other.top.label, " "+u.top.label) {
		return 1, true // sacks, and sacks of a stated weight
	}
	return u.weighed().To(other.weighed())
}

func (u Unit) weighed() Unit {
	all := append([]term{u.top}, u.per...)
	for i, t := range all {
		if t.holds > 0 {
			all[i] = term{kind: Weight, size: t.size * t.holds}
		}
	}
	return Unit{top: all[0], per: all[1:]}
}
