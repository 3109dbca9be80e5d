package domain

import (
	"context"
	"errors"
	"slices"

	"github.com/tanim-planner/tanim/domain/internal/culprit"
	"github.com/tanim-planner/tanim/solver"
)

// suspect is an input that may be part of a conflict, and where it is in the
// solver's problem.
type suspect struct {
	input
	bound      float64 // as the user entered it
	index      int     // of the constraint, variable, supply or objective
	isVariable bool
	more       []int // a product's constraints in the further years
}

// kind is the suspects that are tried as one: for a cooperative, the same input
// of all members.
type kind struct{ suspects []*suspect }

// The work that a search for a conflict may take, in entries of the problems
// solved. A farm of ordinary size never runs out.
const (
	searchWork   = 2e7
	refiningWork = 3e6
	leastTests   = 60
	mostTests    = 1000
)

// conflict returns the *NoPlanError for a request that is known to have no plan.
func (m *model) conflict(ctx context.Context, r Request) error {
	request := m.request(r)
	request.Order = nil
	conflicts := func(suspects []*suspect) bool {
		p, partial := m.keepOnly(suspects, request)
		_, err := solver.Solve(ctx, p, partial)
		return errors.Is(err, solver.ErrInfeasible)
	}
	tests := func(work int) int { return min(work/m.entries(), mostTests) }

	all := m.kinds(r)
	byKind := culprit.Search[*kind]{
		Conflicts: func(kinds []*kind) bool { return conflicts(suspectsOf(kinds)) },
		Budget:    max(tests(searchWork), leastTests),
	}
	found := byKind.Irreducible(nil, all)
	byKind.Budget = tests(refiningWork)
	found = byKind.Smallest(all, found)

	byMember := culprit.Search[*suspect]{Conflicts: conflicts, Budget: 2 * leastTests}
	for _, narrow := range []func(given, items []*suspect) []*suspect{byMember.Halve, byMember.Irreducible} {
		for i, k := range found {
			k.suspects = narrow(suspectsOf(slices.Concat(found[:i], found[i+1:])), k.suspects)
		}
		byMember.Budget = tests(refiningWork)
	}
	e := m.describeConflict(ctx, r, found)
	if err := ctx.Err(); err != nil {
		return err
	}
	return e
}

func suspectsOf(kinds []*kind) (all []*suspect) {
	for _, k := range kinds {
		all = append(all, k.suspects...)
	}
	return all
}

// kinds returns every suspect, those that ask for something first.
func (m *model) kinds(r Request) []*kind {
	var asks, bounds []*kind
	byKey := map[input]*kind{}
	for _, s := range m.suspects(r) {
		key := s.input
		if m.isMembers(key) || key.section == InCash {
			if key.holder = 0; key.section != InLand && key.section != InLimits {
				key.row = 0
			}
		}
		if byKey[key] == nil {
			if byKey[key] = new(kind); s.asks() {
				asks = append(asks, byKey[key])
			} else {
				bounds = append(bounds, byKey[key])
			}
		}
		byKey[key].suspects = append(byKey[key].suspects, s)
	}
	return append(asks, bounds...)
}

// asks reports whether planting nothing fails the input.
func (s *suspect) asks() bool { return s.sign*s.bound < 0 }

func (m *model) suspects(r Request) (all []*suspect) {
	add := func(in input, bound float64, index int, isVariable bool) {
		if in.sign*bound < unlimited && (in.section != InCrops || in.sign > 0 || bound > 0) {
			all = append(all, &suspect{input: in, bound: bound, index: index, isVariable: isVariable})
		}
	}
	for l, goal := range m.objectives {
		if level, ok := r.Levels[goal.Name]; ok {
			add(input{InRequest, l, shared, goal.Sense.sign()}, level, l, false)
		}
	}
	products := map[int]*suspect{}
	for _, row := range m.rows {
		c := m.Constraints[row.index]
		if row.section == InProducts {
			if first := products[row.row]; first != nil {
				first.more = append(first.more, row.index)
			} else if need := m.Products[row.row].Need.Value; need > 0 {
				add(input{InProducts, row.row, shared, -1}, need, row.index, false)
				products[row.row] = all[len(all)-1]
			}
			continue
		}
		if row.group == shared {
			add(input{row.section, row.row, shared, -1}, c.Min, row.index, false)
			add(input{row.section, row.row, shared, 1}, c.Max, row.index, false)
			continue
		}
		who := m.groups[row.group][0]
		switch h := &m.holders[who]; row.section {
		case InLand:
			add(input{InLand, row.row, who, 1}, h.land[row.row], row.index, false)
		case InLabor:
			// Even with any amount to hire, the wages may be what breaks a level.
			bound := m.laborBound(h, row.row)
			if bound == unlimited {
				bound = h.available[row.row]
			}
			add(input{InLabor, row.row, who, 1}, bound, row.index, false)
		case InLimits:
			add(input{InLimits, row.row, who, -1}, h.least[row.row], row.index, false)
			add(input{InLimits, row.row, who, 1}, h.most[row.row], row.index, false)
		case InCash:
			add(input{InCash, row.row, who, 1}, h.cash.BorrowMax.Value, row.index, false)
		default:
			add(input{InMembers, who, who, -1}, h.minProfit.Value, row.index, false)
		}
	}
	for g, members := range m.groups {
		h := &m.holders[members[0]]
		for j := range m.firstSowing() {
			add(input{InCrops, j, members[0], -1}, h.minArea[j], m.first[g]+j, true)
			add(input{InCrops, j, members[0], 1}, h.maxArea[j], m.first[g]+j, true)
		}
	}
	for i := range m.Supplies {
		add(input{InSupplies, i, shared, 1}, 0, i, false)
	}
	return all
}

// keepOnly returns the problem and request without any input but these.
func (m *model) keepOnly(kept []*suspect, full solver.Request) (*solver.Problem, solver.Request) {
	p, r := m.editable(), solver.Request{Gamma: full.Gamma, Levels: m.heldLevels()}
	for _, row := range m.rows {
		if p.Constraints[row.index].Min, p.Constraints[row.index].Max = -unlimited, unlimited; row.section == InProducts {
			p.Constraints[row.index].Max = 0 // nothing is kept, but still only what is there can be sold
		}
	}
	for _, first := range m.first {
		for j := range m.firstSowing() {
			p.Variables[first+j].Min, p.Variables[first+j].Max = 0, unlimited
		}
	}
	p.Objectives = slices.Clone(p.Objectives)
	for l := range p.Objectives {
		p.Objectives[l].Overuse, p.Objectives[l].Underuse = make([]float64, len(p.Recourse)), make([]float64, len(p.Recourse))
	}
	for _, s := range kept {
		switch i := s.index; {
		case s.section == InRequest:
			r.Levels[i] = full.Levels[i]
		case s.section == InSupplies:
			for k, at := range m.terms {
				for l := 0; l < len(m.Objectives) && at.supply == i; l++ {
					p.Objectives[l].Overuse[k], p.Objectives[l].Underuse[k] = m.Objectives[l].Overuse[k], m.Objectives[l].Underuse[k]
				}
			}
		case s.section == InProducts:
			for _, k := range append([]int{i}, s.more...) {
				p.Constraints[k].Max = m.Constraints[k].Max
			}
		case s.isVariable && s.sign > 0:
			p.Variables[i].Max = m.Variables[i].Max
		case s.isVariable:
			p.Variables[i].Min = m.Variables[i].Min
		case s.sign > 0:
			p.Constraints[i].Max = m.Constraints[i].Max
		default:
			p.Constraints[i].Min = m.Constraints[i].Min
		}
	}
	return p, r
}
