package domain

import (
	"cmp"
	"context"
	"slices"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/solver"
)

// WithGuarantee returns a copy of a cooperative in which each member's
// MinProfit is perArea × its [Farm.Holding].
func (f *Farm) WithGuarantee(perArea float64) *Farm {
	c := f.Clone()
	for m := range c.Members {
		c.Members[m].MinProfit = Some(tidy(perArea * c.Holding(c.Members[m])))
	}
	return c
}

// BestGuarantee returns the largest perArea for [Farm.WithGuarantee] that has a
// plan under the request's levels, whatever the members' MinProfit is now. That
// is before the costs of shortages; [BestNetGuarantee] counts them. Its errors
// are those of [Solve].
func BestGuarantee(ctx context.Context, f *Farm, r Request) (float64, error) {
	m, err := modelToGuarantee(f, r)
	if err != nil {
		return 0, err
	}
	for h := range m.holders {
		m.holders[h].minProfit = Optional{}
	}
	m, r = newModel(m.table), r.Filled()
	best, _, err := m.highestFloor(ctx, nil, m.request(r))
	if err != nil {
		return 0, m.diagnose(ctx, r, err)
	}
	return best, nil
}

// BestNetGuarantee returns the largest [Farm.Guarantee] for which [Solve] finds
// a plan, whatever it is now. Its errors are those of [Solve].
func BestNetGuarantee(ctx context.Context, f *Farm, r Request) (float64, error) {
	free := *f
	free.Guarantee = Optional{}
	m, err := modelToGuarantee(&free, r)
	if err != nil {
		return 0, err
	}
	p, err := m.solve(ctx, r.Filled())
	if err != nil {
		return 0, err
	}
	best, err := m.raiseFloor(ctx, p.Request, p.owed, unlimited)
	return best.value, err
}

func modelToGuarantee(f *Farm, r Request) (*model, error) {
	t, err := compile(f, r, Planting{})
	if err != nil {
		return nil, err
	}
	if !slices.ContainsFunc(f.Members, func(m Member) bool { return f.Holding(m) > 0 }) {
		return nil, Problems{{Place: Place{Section: InMembers}, Message: words.Say("A guarantee needs members who have land. Add them first.")}}
	}
	return newModel(t), nil
}

// guaranteeTariff returns the tariff under which the request is best met within
// the guarantee, given the plan that ignores it.
func (m *model) guaranteeTariff(ctx context.Context, r Request, free *Plan) (tariff, error) {
	start, err := m.feasibleTariff(ctx, r, free)
	if err != nil {
		return nil, err
	}
	request := m.request(r)
	best, err := climb(ctx, start, unlimited, func(at tariff) (foothold, error) {
		p, charged := m.under(at, m.Guarantee.Value, request)
		charged.Order = charged.Order[:1]
		s, err := solver.Solve(ctx, p, charged)
		if err != nil {
			return foothold{}, err
		}
		return foothold{at, -s.Values[request.Order[0]], m.tariffSlopes(at, s, 1)}, nil
	})
	return best.at, err
}

// feasibleTariff returns a tariff under which the guarantee and the levels can
// be met, or says that it has found none.
func (m *model) feasibleTariff(ctx context.Context, r Request, free *Plan) (tariff, error) {
	wanted := m.Guarantee.Value
	highest, err := m.raiseFloor(ctx, r, free.owed, wanted)
	if err != nil || highest.value >= wanted {
		return highest.at, err
	}
	cause := Problem{Place: Place{Field: "guarantee"}, Message: words.Say("Each member is guaranteed {amount} per {area}, after the costs of shortages.",
		words.With{"amount": words.Amount(wanted, m.Units.Money), "area": words.PerArea(m.Units.Area)})}
	none := &NoPlanError{Causes: []Problem{cause}, Nearest: map[string]float64{}, Message: words.Join(words.Say(noPlanFits), cause.Message,
		words.Say("The most that can be guaranteed to everyone is {most}. Lower the guarantee.", words.With{"most": words.Toward(highest.value, -1, m.Units.Money)}))}
	// A level at its very best is met under one tariff only, which a search from elsewhere just misses.
	for l, goal := range m.objectives {
		level, leveled := r.Levels[goal.Name]
		if !leveled {
			continue
		}
		swapped := r.Filled()
		swapped.Optimize = goal.Name
		delete(swapped.Levels, goal.Name)
		best, err := m.solve(ctx, swapped)
		if err != nil {
			break
		}
		reached, sign := best.Objectives[goal.Name], goal.Sense.sign()
		if sign*(reached-level) <= 0 && best.tariff != nil {
			return best.tariff, nil
		} else if sign*(reached-level) <= 0 {
			return best.owed, nil
		}
		in := input{InRequest, l, shared, sign}
		none.Causes, none.Nearest[goal.Name] = append(none.Causes, m.cause(in, m.clause(in, "", words.Amount(level, goal.Unit)))), reached
	}
	return nil, cmp.Or(ctx.Err(), error(none))
}

// raiseFloor searches for the tariff with the highest floor, and stops at one
// that is enough.
func (m *model) raiseFloor(ctx context.Context, r Request, start tariff, enough float64) (foothold, error) {
	request := m.request(r)
	return climb(ctx, m.roomy(start), enough, func(at tariff) (foothold, error) {
		floor, slopes, err := m.highestFloor(ctx, at, request)
		return foothold{at, floor, slopes}, err
	})
}

// highestFloor returns the most that every member can earn per unit of area
// under a tariff, and how that changes with the tariff. Its errors are the solver's.
func (m *model) highestFloor(ctx context.Context, at tariff, request solver.Request) (floor float64, slopes []float64, err error) {
	p, request := m.under(at, 0, request)
	rate := len(p.Variables)
	p.Variables = append(p.Variables, solver.Variable{Min: -unlimited, Max: unlimited, Block: solver.Border})
	for g := range m.groups {
		if c := &p.Constraints[len(m.Constraints)+g]; m.holding(g) > 0 {
			c.Sum = with(c.Sum, rate, -m.holding(g))
		}
	}
	request.Order = []int{len(p.Objectives)}
	p.Objectives = append(p.Objectives, solver.Objective{Cost: solver.Linear{Index: []int{rate}, Coef: []float64{-1}}})
	s, err := solver.Solve(ctx, p, request)
	if err != nil {
		return 0, nil, err
	}
	return tidy(s.X[rate]), m.tariffSlopes(at, s, 1), nil
}
