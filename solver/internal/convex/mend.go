package convex

import "math"

// Mend makes each row that x breaks hold, if it has a column with room that nothing else
// holds, as a shortfall or a purchase may be. That turns a violation into a little cost.
func (p *Program) Mend(x []float64) (changed bool) {
	holders := make([]int, len(p.Columns))
	count := func(l Linear) {
		for _, j := range l.Index {
			holders[j]++
		}
	}
	for i := range p.Rows {
		if r := &p.Rows[i]; !math.IsInf(r.Min, -1) || !math.IsInf(r.Max, 1) {
			count(r.Linear)
		}
	}
	for i := range p.Hinges {
		count(p.Hinges[i].With(p.Hinges[i].Column, 1))
	}
	for i := range p.Rows {
		r := &p.Rows[i]
		value, _ := r.At(x)
		lack := min(max(value, r.Min), r.Max) - value
		for k := 0; k < len(r.Index) && lack != 0; k++ {
			j := r.Index[k]
			if moved := x[j] + lack/r.Coef[k]; holders[j] == 1 && p.Columns[j].Min <= moved && moved <= p.Columns[j].Max {
				x[j], lack, changed = moved, 0, true
			}
		}
	}
	return changed
}
