package convex

import "math"

// Scale is the natural magnitude of each column. It is read from the rows, so a
// change of units changes it in step, and all that is measured against it is
// free of units.
type Scale struct {
	Size []float64 // positive
	// Ceiling is an upper bound on each column that the rows imply, or +Inf.
	Ceiling []float64
}

// Measure returns the scale of a program. A column's size is the room that its
// ceiling leaves, but at most spread times the value at which it alone would
// fill a row or a hinge. So a "limit" of a billion does not set the scale.
func Measure(p *Program, spread float64) Scale {
	n, rest := len(p.Columns), p.Rest()
	s := Scale{Size: make([]float64, n), Ceiling: make([]float64, n)}
	for j, c := range p.Columns {
		s.Size[j], s.Ceiling[j] = math.Inf(1), c.Max
	}
	for _, r := range p.Rows {
		at, gross := r.At(rest)
		for _, sign := range Signs {
			if side := sign * r.Side(sign); !math.IsInf(side, 0) {
				s.lowerCeilings(r.Linear, sign, side, p.Columns)
				if room := side - sign*at; room > Rounding*gross {
					s.fill(r.Linear, sign, spread*room)
				}
			}
		}
	}
	for _, h := range p.Hinges {
		s.fill(h.Linear, 1, spread*h.room(rest))
	}
	for j, c := range p.Columns {
		if room := s.Ceiling[j] - c.Min; room <= Rounding*math.Abs(c.Min) {
			s.Size[j] = math.Abs(c.Min)
		} else {
			s.Size[j] = min(s.Size[j], room)
		}
		if math.IsInf(s.Size[j], 1) {
			s.Size[j] = 0 // unknown so far
		}
	}
	s.sizeHinges(p, rest)
	s.spreadToUnknown(p)
	return s
}

// Rounding is the relative error that a long sum of floats may gather.
const Rounding = 1e-13

// room is how far a hinge's argument must move to cross its law.
func (h Hinge) room(rest []float64) float64 {
	return math.Abs(h.Law.Mean()-h.Argument(rest)) + h.Law.SD()
}

func (s Scale) lowerCeilings(l Linear, sign, side float64, columns []Column) {
	least, _ := Least(l, sign, columns)
	if math.IsInf(least, 0) {
		return
	}
	room := max(0, side-least)
	for k, j := range l.Index {
		if a := sign * l.Coef[k]; a > 0 && room < a*(s.Ceiling[j]-columns[j].Min) {
			s.Ceiling[j] = columns[j].Min + room/a
		}
	}
}

func (s Scale) fill(l Linear, sign, room float64) {
	for k, j := range l.Index {
		if a := sign * l.Coef[k]; a > 0 && room > 0 && room < a*s.Size[j] {
			s.Size[j] = room / a
		}
	}
}

func (s Scale) sizeHinges(p *Program, rest []float64) {
	for _, h := range p.Hinges {
		_, reach := h.At(s.Size)
		if room := h.room(rest); room > 0 && (reach == 0 || room < reach) {
			reach = room
		}
		s.Size[h.Column] = max(reach, rest[h.Column])
	}
}

// spreadToUnknown sizes each column that nothing bounds so that it can balance
// the smallest of its rows.
func (s Scale) spreadToUnknown(p *Program) {
	for found := true; found; {
		found = false
		var guess []float64
		for _, r := range p.Rows {
			magnitude := -1.0
			for k, j := range r.Index {
				if s.Size[j] > 0 || r.Coef[k] == 0 {
					continue
				}
				if guess == nil {
					guess = make([]float64, len(s.Size))
				}
				if magnitude < 0 {
					_, magnitude = r.At(s.Size)
					magnitude = max(magnitude, r.Min, -r.Max)
				}
				if size := magnitude / math.Abs(r.Coef[k]); size > 0 && (guess[j] == 0 || size < guess[j]) {
					guess[j], found = size, true
				}
			}
		}
		for j, size := range guess {
			s.Size[j] += size
		}
	}
	for j, size := range s.Size {
		if size == 0 {
			s.Size[j] = 1
			if p.Columns[j].Fixed() || s.Ceiling[j] == 0 {
				s.Size[j] = math.SmallestNonzeroFloat64
			}
		}
	}
}
