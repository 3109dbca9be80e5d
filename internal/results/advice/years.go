package advice

import (
	"context"
	"maps"
	"math"
	"slices"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/gonum/stat"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/words"
)

// noise is the relative difference below which two figures are the same.
const noise = 1e-6

// Outlook is the profit in each kind of year.
type Outlook struct {
	Mean, Ordinary, Poor float64
	// Share is that of the years which count as poor, and is 0 if all years are alike.
	Share float64
	// Dry says that they are poor for lack of water.
	Dry bool
}

// years is a figure for each of the plan's years.
type years []float64

func (v years) mean() float64   { return stat.Mean(v, nil) }
func (v years) middle() float64 { return slices.Sorted(slices.Values(v))[len(v)/2] }

// findYears works out which years are dry. A farm without years of its own is judged
// with each supply at its median, and at the median of its share of bad years.
func (a *Advice) findYears(ctx context.Context, request domain.Request) (err error) {
	f, p := a.Farm, a.Plan
	if len(p.Years) > 1 {
		lost := a.Drought().ByYear
		for y, year := range p.Years {
			for i, risk := range year.Supplies {
				if len(p.Sowings) == 0 && IsWater(f.Supplies[i]) {
					lost[y] += risk.ExpectedLoss
				}
			}
		}
		if floats.Max(lost)-floats.Min(lost) > 1e-3*math.Abs(p.Net) {
			a.dry = account.Worst(f, lost)
		}
		if len(p.Members) > 0 {
			a.whole = a.swings(account.Whole)
		}
		return nil
	}
	at := func(share float64) (*domain.Plan, error) {
		fixed, varies := *f, false
		fixed.Supplies, fixed.Guarantee = slices.Clone(f.Supplies), domain.Optional{}
		for i, s := range f.Supplies {
			if law, err := s.Amount.Distribution(); err == nil && law.SD() > 0 {
				fixed.Supplies[i].Amount = domain.Amount{Family: domain.Normal, Mean: domain.Some(max(law.Quantile(share), 0)), SD: domain.Some(0)}
				varies = varies || p.Supplies[i].Use > 0
			}
		}
		if !varies {
			return nil, nil
		}
		return domain.Evaluate(ctx, &fixed, request, p.Planting(f))
	}
	if a.ordinary, err = at(0.5); err == nil {
		a.low, err = at(account.BadShare(a.Farm) / 2)
	}
	return err
}

// Outlook returns that of member m. The ordinary year is the middle one.
func (a *Advice) Outlook(m int) Outlook {
	mean := a.Usage(m).Net
	o := Outlook{Mean: mean, Ordinary: mean, Poor: mean}
	if a.low != nil {
		o = a.byChance(m)
	} else if profits := a.profits(m); floats.Max(profits)-floats.Min(profits) > noise*math.Abs(mean) {
		o.Ordinary, o.Poor = profits.middle(), floats.Dot(a.poorYears(m), profits)
		o.Share, o.Dry = max(account.BadShare(a.Farm), 1/float64(len(profits))), a.dry != nil
	}
	return o
}

// byChance is the outlook of a farm without years. If it runs short in fewer
// years than count as bad, the poor year is the mean of those in which it does.
func (a *Advice) byChance(m int) Outlook {
	net := func(p *domain.Plan) float64 { return account.Book{Plan: p}.Usage(m).Net }
	o := Outlook{Mean: net(a.Plan), Ordinary: net(a.ordinary), Poor: net(a.low), Share: account.BadShare(a.Farm), Dry: true}
	loss := 0.0
	for i, risk := range a.Plan.Supplies {
		loss += risk.ExpectedLoss
		o.Dry = o.Dry && (risk.ShortProbability < words.Rarest || IsWater(a.Farm.Supplies[i]))
	}
	switch chance := a.Plan.AnyShortProbability; {
	case chance < words.Rarest || loss <= 0:
		o.Poor, o.Share = o.Ordinary, 0
	case chance < o.Share:
		own := 0.0 // a member bears shortages by their use
		for i, risk := range a.Plan.Supplies {
			own += risk.ExpectedLoss * ratio(a.Supplies(m).Needed[i], a.Supplies(account.Whole).Needed[i], 0)
		}
		o.Poor, o.Share = o.Ordinary-own/chance, chance
	}
	return o
}

// poorYears returns each year's weight in a dry year or, if there is no such thing, in a bad one.
func (a *Advice) poorYears(m int) []float64 {
	if a.dry != nil {
		return a.dry
	}
	losses := a.profits(m)
	floats.Scale(-1, losses)
	return account.Worst(a.Farm, losses)
}

// profits returns member m's profit in each year. A member bears the ups and downs of what
// they grow, and a share by land of the rest, so that the members' add up to the whole's.
func (a *Advice) profits(m int) years {
	profits := make(years, len(a.Plan.Years))
	for y, year := range a.Plan.Years {
		profits[y] = year.Profit
	}
	if m == account.Whole {
		return profits
	} else if len(profits) == 1 {
		return years{a.Usage(m).Net}
	}
	own := a.swings(m)
	for y := range profits {
		profits[y] = a.Usage(m).Net + own[y] + a.LandShare(m)*(profits[y]-a.Plan.Net-a.whole[y])
	}
	return profits
}

// swings returns how far above its mean each year is, for what member m grows and does.
func (a *Advice) swings(m int) years {
	f, swings := a.Farm, make(years, len(a.Plan.Years))
	names := f.HistoryYears()
	for _, part := range a.parts(m) {
		usual := stat.Mean(slices.Sorted(maps.Values(part.history)), nil)
		for y := range swings {
			if past, listed := part.history[names[y]]; listed {
				swings[y] += part.amount * (past - usual)
			}
			for _, product := range f.Products {
				factor, differs := product.ByYear[names[y]]
				if !differs {
					factor = 1
				}
				swings[y] += part.amount * part.makes(names[y], product.Name) * factor * product.Worth()
			}
		}
	}
	for _, lost := range a.losses(m) {
		floats.Sub(swings, lost)
	}
	floats.AddConst(-swings.mean(), swings)
	return swings
}
