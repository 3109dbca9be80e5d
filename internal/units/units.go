// Package units reads the units that people write, and converts between them:
// area, weight, volume, depth, time, labor, multiples of a currency, and
// quotients of these. A flow is a volume per time, and a depth of water is a
// volume per area.
//
// A name that it does not know stays a label, which converts only to itself: so
// sacks/ha converts to sacks/acre, but not to kg/ha. Currencies are labels too.
package units

import "slices"

// Kind is what a unit, or one side of a quotient, measures.
type Kind int

// The kinds. Other is a label, and None the side of a quotient that is not there.
const (
	None Kind = iota
	Area
	Weight
	Volume
	Depth
	Time
	Labor
	Money
	Other
)

// term is one named unit, perhaps with a multiple.
type term struct {
	kind  Kind
	size  float64 // in m², kg, m³, m, s, hours of work, or the label
	label string  // for Money and Other
	// name is how it is written, and multiple the number before that, which size includes.
	name     string
	multiple float64
	// holds is the kg in one of a measure whose name says so: 1 for the "kg sack" of "50 kg sack".
	holds float64
}

// Unit is a unit that has been read. Its zero value is not usable.
type Unit struct {
	top term
	per []term
}

// Kind returns what the unit measures, before any "per".
func (u Unit) Kind() Kind { return u.top.kind }

// Per returns what the unit is divided by: Area for kg/ha.
func (u Unit) Per() []Kind {
	kinds := make([]Kind, len(u.per))
	for i, t := range u.per {
		kinds[i] = t.kind
	}
	return kinds
}

// To returns what a figure in u is multiplied by to be in another unit, if the
// two measure the same thing.
func (u Unit) To(other Unit) (factor float64, ok bool) {
	powers := map[term]int{}
	count := func(t term, power int) {
		if length, isLength := lengths[t.kind]; isLength {
			powers[term{kind: Depth}] += power * length
		} else if t.kind != None {
			powers[term{kind: t.kind, label: t.label}] += power
		}
	}
	over, under := 1.0, 1.0
	for _, t := range append(slices.Clone(other.per), u.top) {
		count(t, 1)
		over *= t.size
	}
	for _, t := range append(slices.Clone(u.per), other.top) {
		count(t, -1)
		under *= t.size
	}
	for _, power := range powers {
		if power != 0 {
			return 0, false
		}
	}
	return over / under, true
}

var lengths = map[Kind]int{Depth: 1, Area: 2, Volume: 3}
