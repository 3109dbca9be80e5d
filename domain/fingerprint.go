package domain

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
)

// Fingerprint identifies the data that plans depend on. Names enter it; labels,
// the order of rows, the request, the current plan and the log do not. It is
// saved with each step of the log, so it is the same in every release.
func (f *Farm) Fingerprint() string {
	var d digest
	for _, l := range f.Land {
		d.optional(l.Area, "land", l.Name)
	}
	for _, p := range f.Labor {
		d.series([]Optional{p.Available, p.HireWage, p.HireMax}, "labor", p.Name)
	}
	for _, s := range f.Supplies {
		d.supply(s)
	}
	for _, l := range f.Limits {
		d.series([]Optional{l.Min, l.Max}, "limits", l.Name)
	}
	for _, g := range f.Goals {
		d.fact(g.Sense.sign(), "goals", g.Name)
	}
	d.fact(f.BadYearShare.Or(defaultBadYearShare), "bad_year_share")
	d.optional(f.Guarantee, "guarantee")
	for _, c := range f.Crops {
		d.series([]Optional{c.UnitProfit(), c.MinArea, c.MaxArea}, "crops", c.Name)
		for field, table := range map[string]map[string]float64{
			"land": c.Land, "labor": c.Labor, "supplies": c.Supplies, "limits": c.Limits, "goals": c.Goals, "history": c.History,
		} {
			d.coefficients(table, "crops", c.Name, field)
		}
	}
	for _, m := range f.Members {
		d.member(m)
	}
	return fmt.Sprintf("%016x", d.sum)
}

// digest sums the hashes of facts, so their order does not matter.
type digest struct {
	sum    uint64
	buffer []byte
}

func (d *digest) fact(v float64, path ...string) {
	d.buffer = binary.BigEndian.AppendUint64(d.buffer[:0], math.Float64bits(v+0))
	for _, part := range path {
		d.buffer = append(append(d.buffer, part...), 0)
	}
	hash := sha256.Sum256(d.buffer)
	d.sum += binary.BigEndian.Uint64(hash[:])
}

func (d *digest) optional(v Optional, path ...string) {
	if v.Set {
		d.fact(v.Value, path...)
	}
}

func (d *digest) series(values []Optional, path ...string) {
	for i, v := range values {
		d.optional(v, append(path, string(rune('a'+i)))...)
	}
}

func (d *digest) coefficients(table map[string]float64, path ...string) {
	for key, v := range table {
		if v != 0 {
			d.fact(v, append(path, key)...)
		}
	}
}

func (d *digest) supply(s Supply) {
	a := s.Amount
	d.series([]Optional{
		a.Mean, a.SD, a.Min, a.Mode, a.Max,
		Some(s.Below.Spread), Some(s.Below.Exponent.Or(1)), Some(s.Above.Spread), Some(s.Above.Exponent.Or(1)),
	}, "supplies", s.Name, string(a.Family))
	for i, v := range a.Values {
		chance := ""
		if i < len(a.Probabilities) {
			chance = fmt.Sprint(a.Probabilities[i])
		}
		d.fact(v, "supplies", s.Name, "values", chance)
	}
	d.coefficients(s.Overuse, "supplies", s.Name, "overuse")
	d.coefficients(s.Underuse, "supplies", s.Name, "underuse")
}

func (d *digest) member(m Member) {
	d.series([]Optional{Some(0), m.LaborEach, m.MinProfit}, "members", m.Name)
	for name, area := range m.Land {
		d.fact(area, "members", m.Name, "land", name)
	}
	for name, hours := range m.Labor {
		d.fact(hours, "members", m.Name, "labor", name)
	}
	for name, own := range m.Crops {
		d.series([]Optional{own.Profit, own.MinArea, own.MaxArea}, "members", m.Name, "crops", name)
	}
}
