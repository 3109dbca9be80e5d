package domain

import (
	"cmp"
	"context"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/solver"
)

// Reasons says why a plan is as it is.
type Reasons struct {
	Holds   []Hold    // what holds the plan back
	LeftOut []LeftOut // the crops with no area
}

// Hold is an input that holds a plan back.
type Hold struct {
	// Place is {InLand, i, "area"}, {InLabor, i, "available" or "hire_max"},
	// {InSupplies, i, "amount"}, {InLimits, i, "min" or "max"},
	// {InCrops, j, "min_area" or "max_area"}, {InMembers, m, "min_profit"},
	// {InActivities, k, "min" or "max"}, {InCash, 0, "start" or "borrow_max"},
	// {InStores, i, "capacity"}, {InProducts, i, "need"},
	// {InProducts, i, "sell.up_to" or "buy.up_to", "1"}, {InFarm, 0, "guarantee"} or
	// {InRequest, 0, "levels", objective}.
	Place Place
	// With lists inputs that must be eased along with Place for any gain: by as
	// much if they are in its section, as is the land in the other months of a
	// season, and otherwise as far as needed.
	With []Place
	// Worth is the gain in the optimized objective per unit that the input is
	// eased: a maximum or an amount raised, or a minimum lowered. It is negative
	// only for a supply whose leftovers cost more than its shortage. For a
	// cooperative's land, labor, cash, activities and limits for each, it is the mean over the members.
	Worth float64
}

// LeftOut is a crop that is not planted.
type LeftOut struct {
	Crop int
	// Extra is how much more one unit of its area would have to earn for it to
	// be planted: 0 if it ties with what is, and +Inf if no profit would do.
	Extra float64
}

// probingWork caps, in entries of the problems solved, what is spent on telling
// the two sides of a kink apart. Past it, a figure lies between them.
const probingWork = 5e5

// Explain returns the reasons for an Optimal plan that [Solve] or [Frontier]
// made for f. For any other plan there are none.
func Explain(ctx context.Context, f *Farm, p *Plan) (*Reasons, error) {
	if p.prices == nil {
		return &Reasons{}, nil
	}
	t, err := compile(f, p.Request, Planting{})
	if err != nil {
		return nil, err
	}
	e := &explainer{model: newModel(t), plan: p, usual: t.usualAreas(p)[0]}
	e.request = e.model.request(p.Request)
	guarantees := len(e.Constraints)
	if len(p.tariff) == len(e.Supplies)+1 {
		var charged *solver.Problem
		charged, e.request = e.under(p.tariff, f.Guarantee.Value, e.request)
		e.Problem = *charged
	}
	if len(e.Variables) != len(p.prices.X) || len(e.Constraints) != len(p.prices.ConstraintPrices) || len(e.Recourse) != len(p.prices.AmountPrices) {
		return nil, words.Error("the plan was made for another farm")
	}
	if p.prices.Degenerate || t.cooperative() {
		e.probes = probingWork / e.entries()
	}
	e.explainRows(ctx)
	e.explainVariables(ctx)
	e.explainSupplies(ctx)
	for g, price := range p.prices.ConstraintPrices[guarantees:] {
		e.hold(e.place(input{section: InFarm, holder: shared}), -price*e.holding(g))
	}
	for l, goal := range e.objectives {
		e.hold(e.place(input{section: InRequest, row: l}), math.Abs(p.Tradeoffs[goal.Name]))
	}
	for j, area := range p.Areas {
		if area == 0 {
			e.LeftOut = append(e.LeftOut, LeftOut{j, e.extra(ctx, j)})
		}
	}
	return &e.Reasons, ctx.Err()
}

type explainer struct {
	*model
	Reasons
	plan    *Plan
	request solver.Request
	usual   float64 // an area of the magnitude that this farm plants
	probes  int     // how many more solves may be spent
}

// beside returns the prices with the problem changed a little, or the plan's
// own if they have no kink. It returns nil if the changed problem has no plan.
func (e *explainer) beside(ctx context.Context, change func(*solver.Problem)) *solver.Solution {
	if e.probes <= 0 {
		return e.plan.prices
	}
	e.probes--
	p := e.editable()
	change(p)
	return e.probe(ctx, p, e.request)
}

func (e *explainer) hold(place Place, worth float64) {
	if worth == 0 {
		return
	}
	if i := slices.IndexFunc(e.Holds, func(h Hold) bool { return h.Place == place }); i >= 0 {
		e.Holds[i].Worth += worth
	} else {
		e.Holds = append(e.Holds, Hold{Place: place, Worth: worth})
	}
}

// share is a group's share of the holders.
func (e *explainer) share(g int) float64 {
	if g == shared {
		return 1
	}
	return float64(len(e.groups[g])) / float64(len(e.holders))
}

// pressed is an input whose rows have a price: one row, or one for each group.
type pressed struct {
	input
	rows []source
}

func (e *explainer) explainRows(ctx context.Context) {
	var inputs []*pressed
	byInput := map[input]*pressed{}
	for _, row := range e.rows {
		price := e.plan.prices.ConstraintPrices[row.index]
		if price == 0 {
			continue
		}
		if row.section == InMembers {
			for _, member := range e.groups[row.group] {
				e.Holds = append(e.Holds, Hold{Place: Place{InMembers, member, "min_profit", ""}, Worth: -price})
			}
			continue
		}
		in := input{row.section, row.row, shared, math.Copysign(1, price)}
		if in.section == InCash { // more at the start is more in every period
			in.row = 0
		}
		if in.section == InProducts && e.Products[in.row].Need.Value == 0 {
			continue
		}
		if byInput[in] == nil {
			byInput[in] = &pressed{input: in}
			inputs = append(inputs, byInput[in])
		}
		byInput[in].rows = append(byInput[in].rows, row)
	}

	var tied []*pressed // those that are worth nothing alone
	for _, p := range inputs {
		if worth := e.worth(ctx, []*pressed{p}, nil); worth > 0 {
			e.hold(e.place(p.input), worth)
		} else if p.section == InLand || p.section == InLabor {
			tied = append(tied, p)
		}
	}
	e.explainTogether(ctx, tied)
}

// explainTogether eases at once the land and labor that hold back the same
// crops, such as the land in each month of a season.
func (e *explainer) explainTogether(ctx context.Context, tied []*pressed) {
	planted := func(p *pressed) []int {
		need := map[Section][]solver.Linear{InLand: e.land, InLabor: e.labor}[p.section][p.row]
		return slices.DeleteFunc(slices.Clone(need.Index), func(j int) bool { return e.plan.amounts()[j] == 0 })
	}
	for len(tied) > 1 && e.probes > 0 {
		var eased, lifted, others []*pressed
		var places []Place
		for _, p := range tied {
			switch {
			case !slices.Equal(planted(p), planted(tied[0])):
				others = append(others, p)
				continue
			case p.section == tied[0].section:
				eased = append(eased, p)
			default:
				lifted = append(lifted, p)
			}
			places = append(places, e.place(p.input))
		}
		if tied = others; len(places) == 1 {
			continue
		}
		if worth := e.worth(ctx, eased, lifted); worth > 0 {
			e.Holds = append(e.Holds, Hold{Place: places[0], With: places[1:], Worth: worth})
		}
	}
}

// worth returns the gain per unit that some inputs are each eased, if others
// give way as far as that needs.
func (e *explainer) worth(ctx context.Context, eased, lifted []*pressed) (worth float64) {
	everywhere := slices.Repeat([]float64{e.usual}, len(e.Variables))
	step := func(p *pressed) float64 {
		_, gross := total(e.Constraints[p.rows[0].index].Sum, everywhere)
		return nudge * gross
	}
	prices := e.beside(ctx, func(p *solver.Problem) {
		const plenty = 100
		for k, in := range slices.Concat(eased, lifted) {
			move := in.sign * step(eased[0])
			if k >= len(eased) {
				move = plenty * step(in)
			}
			for _, row := range in.rows {
				c := &p.Constraints[row.index]
				c.Min, c.Max = c.Min+min(move, 0)*e.share(row.group), c.Max+max(move, 0)*e.share(row.group)
			}
		}
	})
	for _, in := range eased {
		for _, row := range in.rows {
			worth += max(0, in.sign*cmp.Or(prices, e.plan.prices).ConstraintPrices[row.index]) * e.share(row.group)
		}
	}
	return worth
}

// explainVariables explains the bounds on what is hired, borrowed, stored and traded, on activities, and a single farm's on crops.
func (e *explainer) explainVariables(ctx context.Context) {
	worth := func(index int, sign float64) float64 {
		v, reduced := e.Variables[index], e.plan.prices.ReducedCosts[index]
		bound := map[float64]float64{-1: v.Min, 1: v.Max}[sign]
		if sign*reduced >= 0 || sign < 0 && v.Min == 0 || v.Whole && math.Abs(bound-e.plan.prices.X[index]) >= 1 {
			return 0
		}
		if s := e.beside(ctx, func(p *solver.Problem) {
			step := nudge * max(e.plan.prices.X[index], e.usual)
			p.Variables[index].Min, p.Variables[index].Max = v.Min+min(sign, 0)*step, v.Max+max(sign, 0)*step
		}); s != nil {
			reduced = s.ReducedCosts[index]
		}
		return max(0, -sign*reduced)
	}
	for _, c := range e.caps {
		if c.Section == InLabor && !e.cooperative() {
			e.hold(c.Place, worth(c.index, 1))
		} else {
			e.hold(c.Place, max(0, -e.plan.prices.ReducedCosts[c.index])*e.share(c.group))
		}
	}
	for j, it := range e.items[:e.firstSowing()] {
		for _, sign := range []float64{-1, 1} {
			switch at := e.place(input{InCrops, j, shared, sign}); {
			case !e.cooperative():
				e.hold(at, worth(j, sign))
			case it.activity && (sign > 0 || it.MinArea.Value > 0):
				for g, first := range e.first {
					e.hold(at, max(0, -sign*e.plan.prices.ReducedCosts[first+j])*e.share(g))
				}
			}
		}
	}
}

func (e *explainer) explainSupplies(ctx context.Context) {
	for i, risk := range e.plan.Supplies {
		// One more unit of the amount is one less of the use.
		size := math.Abs(risk.Use) + risk.Mean
		s := cmp.Or(e.beside(ctx, func(p *solver.Problem) {
			p.Variables = append(p.Variables, solver.Variable{Min: nudge * size, Max: nudge * size, Block: e.Variables[0].Block})
			p.Recourse = slices.Clone(p.Recourse)
			for k, at := range e.terms {
				if at.supply == i {
					p.Recourse[k].Use = with(p.Recourse[k].Use, len(p.Variables)-1, -1)
				}
			}
		}), e.plan.prices)
		price := 0.0
		for k, at := range e.terms {
			if at.supply == i {
				price += s.AmountPrices[k]
			}
		}
		const negligible = 1e-9 // of the optimized objective, for the whole amount
		if math.Abs(price)*size > negligible*math.Abs(e.plan.Objectives[e.plan.Request.Optimize]) {
			e.hold(e.place(input{section: InSupplies, row: i}), price)
		}
	}
}
