package domain

import (
	"context"
	"errors"
	"math/bits"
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
// solved. A farm of ordinary size never runs out, and the largest still has leastTests.
const (
	searchWork   = 6e6
	refiningWork = 1.2e6
	leastWork    = 1000 // of one test
	leastTests   = 30
)

// conflict returns the *NoPlanError for a request that is known to have no plan.
func (m *model) conflict(ctx context.Context, r Request) error {
	request := m.request(r)
	request.Order = nil
	conflicts := func(suspects []*suspect) (bool, int) {
		p, partial := m.keepOnly(suspects, request)
		_, err := solver.Solve(ctx, p, partial)
		return errors.Is(err, solver.ErrInfeasible), max(entriesOf(p, len(m.Supplies)), leastWork)
	}
	ample := max(searchWork, leastTests*m.entries())

	all := m.kinds(r)
	byKind := culprit.Search[*kind]{Conflicts: func(kinds []*kind) (bool, int) { return conflicts(suspectsOf(kinds)) }, Budget: ample}
	found := byKind.Irreducible(nil, all)
	byKind.Budget = refiningWork
	found = byKind.Smallest(all, found)

	if m.cooperative() {
		byMember := culprit.Search[int]{Conflicts: func(holders []int) (bool, int) { return conflicts(m.ownedBy(suspectsOf(found), holders)) }, Budget: ample}
		holders := byMember.Halve(nil, names(m.groups, func(g group) int { return g[0] }))
		for _, k := range found {
			k.suspects = m.ownedBy(k.suspects, holders)
		}
		found = slices.DeleteFunc(found, func(k *kind) bool { return len(k.suspects) == 0 })
	}
	bySuspect := culprit.Search[*suspect]{Conflicts: conflicts, Budget: max(refiningWork, leastTests*len(m.Variables))}
	whole, _ := m.keepOnly(suspectsOf(found), request)
	for i, k := range found {
		// Most of a crowd says no more than all of it, so a search that cannot end is of no use.
		if bits.Len(uint(len(k.suspects)))*entriesOf(whole, len(m.Supplies)) > bySuspect.Budget {
			continue
		}
		few := bySuspect.Irreducible(suspectsOf(slices.Concat(found[:i], found[i+1:])), k.suspects)
		if bySuspect.Budget > 0 || len(few) <= namedApart {
			k.suspects = few
		}
	}
	e := m.describeConflict(ctx, r, found)
	if err := ctx.Err(); err != nil {
		return err
	}
	return e
}

// ownedBy returns the suspects that are shared, or are those of some holders.
func (m *model) ownedBy(suspects []*suspect, holders []int) []*suspect {
	listed := make([]bool, len(m.holders))
	for _, h := range holders {
		listed[h] = true
	}
	return slices.DeleteFunc(slices.Clone(suspects), func(s *suspect) bool { return s.holder != shared && !listed[s.holder] })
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
	p, r := m.Problem, solver.Request{Gamma: full.Gamma, Levels: m.heldLevels()}
	p.Variables, p.Objectives = slices.Clone(p.Variables), slices.Clone(p.Objectives)
	for _, first := range m.first {
		for j := range m.firstSowing() {
			p.Variables[first+j].Min, p.Variables[first+j].Max = 0, unlimited
		}
	}
	sides, supplies := make([][2]float64, len(m.Constraints)), make([]bool, len(m.Supplies))
	for i := range sides {
		sides[i] = [2]float64{m.Constraints[i].Min, m.Constraints[i].Max}
	}
	for _, row := range m.rows {
		if sides[row.index] = [2]float64{-unlimited, unlimited}; row.section == InProducts {
			sides[row.index][1] = 0 // nothing is kept, but still only what is there can be sold
		}
	}
	for _, s := range kept {
		switch i := s.index; {
		case s.section == InRequest:
			r.Levels[i] = full.Levels[i]
		case s.section == InSupplies:
			supplies[i] = true
		case s.section == InProducts:
			for _, k := range append([]int{i}, s.more...) {
				sides[k][1] = m.Constraints[k].Max
			}
		case s.isVariable && s.sign > 0:
			p.Variables[i].Max = m.Variables[i].Max
		case s.isVariable:
			p.Variables[i].Min = m.Variables[i].Min
		case s.sign > 0:
			sides[i][1] = m.Constraints[i].Max
		default:
			sides[i][0] = m.Constraints[i].Min
		}
	}
	p.Constraints = make([]solver.Constraint, 0, len(kept)+len(m.Constraints)-len(m.rows))
	for i, side := range sides {
		if side != [2]float64{-unlimited, unlimited} {
			p.Constraints = append(p.Constraints, solver.Constraint{Sum: m.Constraints[i].Sum, Min: side[0], Max: side[1]})
		}
	}
	for l, own := range m.Objectives {
		if _, leveled := r.Levels[l]; !leveled {
			p.Objectives[l] = solver.Objective{}
			continue
		}
		p.Objectives[l].Overuse, p.Objectives[l].Underuse = make([]float64, len(p.Recourse)), make([]float64, len(p.Recourse))
		for k, at := range m.terms {
			if supplies[at.supply] {
				p.Objectives[l].Overuse[k], p.Objectives[l].Underuse[k] = own.Overuse[k], own.Underuse[k]
			}
		}
	}
	return &p, r
}
