package advice

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/internal/results/account"
)

// Harvest is what becomes of a product, or of a crop's yield, in an average year.
// Unless some has no buyer, Amount = Keep + Use + Sell. Buy is what is lacking besides.
type Harvest struct {
	Name, Unit string
	// Price is set for a crop's yield. It is all that tells the measure of one with no Unit.
	Price float64
	// Poor is the amount in a poor year of the [Outlook].
	Amount, Poor         float64
	Keep, Use, Sell, Buy float64
	// Money is what the sale brings or, if negative, what the purchase costs.
	Money float64
}

// Harvests returns those of member m, with what shortages take from growing crops counted.
func (a *Advice) Harvests(m int) (all []Harvest) {
	f, parts, poor, names := a.Farm, a.parts(m), a.poorYears(m), a.yearNames()
	spared := a.spared(m, parts)
	reap := func(name, unit string, yield func(p *part, y int) float64) Harvest {
		amounts := make(years, len(names))
		for k := range parts {
			for y := range amounts {
				amounts[y] += parts[k].amount * max(yield(&parts[k], y), 0) * spared[parts[k].item][y]
			}
		}
		return Harvest{Name: name, Unit: unit, Amount: amounts.mean(), Poor: floats.Dot(poor, amounts)}
	}
	for i, trade := range a.Trades(m) {
		product := f.Products[i]
		h := reap(product.Name, product.Unit, func(p *part, y int) float64 { return p.makes(names[y], product.Name) })
		h.Keep, h.Use = trade.Kept, trade.Used
		switch left := h.Amount - h.Keep - h.Use; {
		case math.Abs(left) <= noise*h.Amount:
		case left < 0 && len(product.Buy) > 0:
			h.Buy, h.Money = -left, left*ratio(trade.Purchases, trade.Bought, product.Buy[0].Price.Value)
		case left > 0:
			h.Sell = min(left, trade.Sold)
			h.Money = h.Sell * ratio(trade.Sales, trade.Sold, 0)
		}
		h.Keep = min(h.Keep, h.Amount)
		h.Use = min(h.Use, h.Amount-h.Keep)
		if h.Amount+h.Buy > 0 {
			all = append(all, h)
		}
	}
	for j, c := range f.Crops {
		h := reap(c.Name, c.YieldUnit, func(p *part, y int) float64 {
			if p.item != j {
				return 0
			} else if p.shares == nil {
				return c.Yield.Value
			}
			return c.Yield.Value * p.shares[y]
		})
		if h.Price, h.Sell, h.Money = c.Price.Value, h.Amount, h.Amount*c.Price.Value; h.Money > 0 {
			all = append(all, h)
		}
	}
	return all
}

func ratio(part, whole, otherwise float64) float64 {
	if whole <= 0 {
		return otherwise
	}
	return part / whole
}

// spared returns, by item and year, the part of a harvest that shortages leave. Only for a
// growing crop is it known that what they cost is harvest.
func (a *Advice) spared(m int, parts []part) []years {
	f, spared := a.Farm, a.losses(m)
	for j, lost := range spared {
		for y := range lost {
			worth := 0.0
			for _, p := range parts {
				if p.item == j && p.shares != nil {
					worth += p.amount * p.shares[y] * account.Revenue(f, &f.Crops[j])
				}
			}
			spared[j][y] = max(1-ratio(lost[y], worth, 0), 0)
		}
	}
	return spared
}
