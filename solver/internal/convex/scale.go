package convex

import (
	"math"
	"slices"
)

// Rounding is the relative error that a long sum of floats may gather.
const Rounding = 1e-13

// Scale is the natural magnitude of each column. It is read from the rows, so a
// change of units changes it in step, and all that is measured against it is
// free of units.
type Scale struct {
	Size []float64 // positive
	// Ceiling is an upper bound on each column that the rows imply, or +Inf.
	Ceiling []float64
	// Floored marks columns that the rows hold at 0 or more, as they do a total. It may be short.
	Floored []bool
}

// UsualSpread is the spread of the scale that all checks use.
const UsualSpread = 100

// Measure returns the scale of a program. A column's size is the room that the
// rows leave it, but at most spread times the value at which it alone would
// fill a row or a hinge. So a "limit" of a billion does not set the scale.
func Measure(p *Program, spread float64) Scale {
	n := len(p.Columns)
	m := measurer{Scale{make([]float64, n), make([]float64, n), make([]bool, n)}, p, p.Rest(), spread, make([]bool, n)}
	for j := range p.Columns {
		c := &p.Columns[j]
		if m.Ceiling[j] = c.Max; c.Fixed() {
			m.Size[j] = math.Abs(c.Min)
		}
		m.shrink(j, c.Max-c.Min)
	}
	for _, h := range p.Hinges {
		m.isHinge[h.Column] = true
		m.fill(h.Linear, 1, spread*h.room(m.rest))
	}
	var loose, zeroSided, withHinges []*Row
	for i := range p.Rows {
		switch r := &p.Rows[i]; {
		case len(p.Hinges) > 0 && slices.ContainsFunc(r.Index, func(j int) bool { return m.isHinge[j] }):
			withHinges = append(withHinges, r)
		case !math.IsInf(r.Min, -1) || !math.IsInf(r.Max, 1):
			if m.measureFirmly(r, 0) {
				loose = append(loose, r)
			}
			if r.Min == 0 || r.Max == 0 {
				zeroSided = append(zeroSided, r)
			}
		}
	}
	m.passCeilings(zeroSided)
	firm := slices.Clone(m.Size)
	for _, r := range loose {
		// A side that is all but 0, as what is left of the cash may be, says nothing of the scale.
		const dust = 1e-11
		m.measureLoosely(r, dust*r.Largest(firm))
	}
	for j, ceiling := range m.Ceiling {
		if math.IsInf(ceiling, 1) { // then what would fill a row is all that is known
			m.Size[j] /= min(spread, UsualSpread)
		}
	}
	m.sizeHinges(withHinges)
	for _, r := range withHinges {
		// An expectation is never quite 0, and a level may be a hair above its best. So room that small says nothing.
		const negligible = 1e-5
		hinged, _ := m.split(r)
		m.measureLoosely(r, negligible*hinged)
		m.measureFirmly(r, negligible*hinged)
	}
	for m.sizeUnknown() {
		m.sizeHinges(withHinges)
	}
	for j, size := range m.Size {
		if size == 0 {
			m.Size[j] = 1
		}
	}
	return m.Scale
}

// measurer builds a Scale, in which a size of 0 is one not yet known.
type measurer struct {
	Scale
	*Program
	rest    []float64
	spread  float64
	isHinge []bool // by column
}

// room is how far a hinge's argument must move to cross its law.
func (h Hinge) room(rest []float64) float64 {
	return math.Abs(h.Law.Mean()-h.Argument(rest)) + h.Law.SD()
}

func (m *measurer) shrink(j int, size float64) {
	if size > 0 && size < math.MaxFloat64 && (m.Size[j] == 0 || size < m.Size[j]) {
		m.Size[j] = size
	}
}

// fill shrinks each column that takes up room to what would fill it.
func (m *measurer) fill(l Linear, sign, room float64) {
	for k, j := range l.Index {
		if a := sign * l.Coef[k]; a > 0 && !m.isHinge[j] && (m.Size[j] == 0 || room < a*m.Size[j]) {
			m.shrink(j, room/a)
		}
	}
}

// measureLoosely sizes columns by the room that a row has at rest, which other columns may add to.
func (m *measurer) measureLoosely(r *Row, negligible float64) {
	at, gross := r.At(m.rest)
	for _, sign := range Signs {
		if room := sign * (r.Side(sign) - at); room > negligible+Rounding*gross && !math.IsInf(room, 0) {
			m.fill(r.Linear, sign, m.spread*room)
		}
	}
}

// measureFirmly sizes and bounds columns by the most room that a row can have. It reports whether it has less at rest.
func (m *measurer) measureFirmly(r *Row, negligible float64) (lessAtRest bool) {
	at, gross := r.At(m.rest)
	span := r.Span(m.Columns)
	negligible += Rounding * gross
	for _, sign := range Signs {
		side := sign * r.Side(sign)
		if math.IsInf(side, 0) {
			continue
		}
		least, _ := span.Least(sign)
		room := max(0, side-least)
		if lessAtRest = lessAtRest || least < sign*at; math.IsInf(room, 0) {
			continue
		}
		for k, j := range r.Index {
			a, low := sign*r.Coef[k], m.Columns[j].Min
			if a <= 0 {
				continue
			}
			if (room < a*m.Size[j] || m.Size[j] == 0) && room > negligible && !m.isHinge[j] {
				m.shrink(j, room/a)
			}
			if room < a*(m.Ceiling[j]-low) {
				m.Ceiling[j] = low + room/a
			}
		}
	}
	return lessAtRest
}

// passCeilings bounds the columns that a row with a side of 0 holds below others
// that have a ceiling, as the parts of a total are.
func (m *measurer) passCeilings(rows []*Row) {
	const depth = 3
	for range depth {
		for _, r := range rows {
			for _, sign := range Signs {
				if r.Side(sign) == 0 {
					m.passCeiling(r.Linear, sign)
					m.passFloor(r.Linear, sign)
				}
			}
		}
	}
}

func (m *measurer) passCeiling(l Linear, sign float64) {
	room, below, negative := 0.0, 0, false
	for k, j := range l.Index {
		if a := sign * l.Coef[k]; a < 0 {
			room -= a * m.Ceiling[j]
		} else if a > 0 {
			below, negative = below+1, negative || m.Columns[j].Min < 0
		}
	}
	if !(room > 0 && room < math.MaxFloat64) || negative && below > 1 {
		return
	}
	for k, j := range l.Index {
		if a := sign * l.Coef[k]; a > 0 && math.IsInf(m.Ceiling[j], 1) {
			m.Ceiling[j] = room / a
			m.shrink(j, room/a)
		}
	}
}

// passFloor finds the one column that sign × a sum ≤ 0 holds above others that are ≥ 0.
func (m *measurer) passFloor(l Linear, sign float64) {
	above := -1
	for k, j := range l.Index {
		switch a := sign * l.Coef[k]; {
		case a < 0 && above < 0:
			above = j
		case a < 0 || a > 0 && m.Columns[j].Min < 0 && !m.Floored[j]:
			return
		}
	}
	if above >= 0 {
		m.Floored[above] = true
	}
}

// split returns the magnitudes of a row's hinge terms and of its others.
func (m *measurer) split(r *Row) (hinged, plain float64) {
	for k, j := range r.Index {
		if term := math.Abs(r.Coef[k]) * m.Size[j]; m.isHinge[j] {
			hinged += term
		} else {
			plain += term
		}
	}
	return hinged, plain
}

// sizeHinges sizes a hinge's column by what its argument can reach. One that is
// so costly as to outweigh all else in a row will stay small, and is sized so.
func (m *measurer) sizeHinges(rows []*Row) {
	for _, h := range m.Hinges {
		_, reach := h.At(m.Size)
		m.Size[h.Column] = reach
		m.shrink(h.Column, h.room(m.rest))
	}
	for _, r := range rows {
		_, plain := m.split(r)
		for k, j := range r.Index {
			if m.isHinge[j] {
				m.shrink(j, m.spread/10*plain/math.Abs(r.Coef[k]))
			}
		}
	}
	for _, h := range m.Hinges {
		m.Size[h.Column] = max(m.Size[h.Column], m.rest[h.Column])
	}
}

// sizeUnknown sizes each column that nothing bounds so that it can balance the
// smallest of its rows, and reports whether there was one.
func (m *measurer) sizeUnknown() (found bool) {
	if !slices.Contains(m.Size, 0) {
		return false
	}
	known := slices.Clone(m.Size)
	for _, r := range m.Rows {
		_, magnitude := r.At(known)
		magnitude = max(magnitude, r.Min, -r.Max)
		for k, j := range r.Index {
			if known[j] == 0 && !m.isHinge[j] {
				m.shrink(j, magnitude/math.Abs(r.Coef[k]))
				found = found || m.Size[j] > 0
			}
		}
	}
	return found
}
