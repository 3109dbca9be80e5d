package domain

import (
	"maps"
	"slices"
)

// Clone returns a copy that shares no memory with f.
func (f *Farm) Clone() *Farm {
	c := *f
	c.Land, c.Labor, c.Years = slices.Clone(f.Land), slices.Clone(f.Labor), slices.Clone(f.Years)
	c.Limits, c.Goals = slices.Clone(f.Limits), slices.Clone(f.Goals)
	c.Supplies = cloneEach(f.Supplies, func(s *Supply) {
		detach(&s.Overuse, &s.Underuse)
		s.Record = slices.Clone(s.Record)
		s.Amount.Values, s.Amount.Probabilities = slices.Clone(s.Amount.Values), slices.Clone(s.Amount.Probabilities)
	})
	c.Crops = cloneEach(f.Crops, func(c *Crop) {
		detach(&c.Land, &c.Labor, &c.Supplies, &c.Limits, &c.Goals, &c.History)
	})
	c.Members = cloneEach(f.Members, func(m *Member) {
		detach(&m.Land, &m.Labor)
		m.Crops = maps.Clone(m.Crops)
	})
	c.Log = cloneEach(f.Log, func(s *Step) {
		detach(&s.Request.Levels, &s.Objectives, &s.AtGamma1, &s.ShortProbability)
		s.detach()
	})
	detach(&c.Request.Levels)
	c.Current.detach()
	return &c
}

func cloneEach[T any](rows []T, deepen func(*T)) []T {
	rows = slices.Clone(rows)
	for i := range rows {
		deepen(&rows[i])
	}
	return rows
}

func detach(tables ...*map[string]float64) {
	for _, table := range tables {
		*table = maps.Clone(*table)
	}
}

func (p *Planting) detach() {
	detach(&p.Areas)
	p.Members = maps.Clone(p.Members)
	for name, areas := range p.Members {
		p.Members[name] = maps.Clone(areas)
	}
}
