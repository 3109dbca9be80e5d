package domain

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// checkYears finds the unknown years that have no value to be checked.
func (c *checker) checkYears(p Place, years map[string]YearData) {
	if len(years) == 0 {
		return
	}
	for _, p.Key = range slices.Sorted(maps.Keys(years)) {
		c.refers(p, inputs.Years, p.Key)
	}
}

func (c *checker) checkActivity(k int) {
	a := &c.Activities[k]
	if c.known[inputs.Crops][a.Name] {
		c.addStructural(Place{InActivities, k, "name", ""}, words.Say("a crop has that name. Choose another."))
	}
	if a.Whole && a.Max.Set && a.Min.Value <= a.Max.Value && math.Ceil(a.Min.Value) > a.Max.Value {
		c.add(Place{InActivities, k, "min", ""}, words.Say("there is no whole number from {least} to {most}. Lower the first or raise the second.",
			words.With{"least": typed(a.Min.Value), "most": typed(a.Max.Value)}))
	}
	c.checkYears(Place{InActivities, k, "by_year", ""}, a.ByYear)
}

// checkProduct holds the prices to the order that keeps the model convex.
func (c *checker) checkProduct(i int) {
	p := &c.Products[i]
	for _, side := range []struct {
		key   string
		tiers []Tier
		sign  float64
		rule  words.Message
	}{
		{"sell", p.Sell, 1, "{price} is above the price before it, {other}. List the selling prices from the highest down."},
		{"buy", p.Buy, -1, "{price} is below the price before it, {other}. List the buying prices from the lowest up."},
	} {
		for k := 1; k < len(side.tiers); k++ {
			at, price, before := Place{InProducts, i, side.key + ".price", strconv.Itoa(k + 1)}, side.tiers[k].Price, side.tiers[k-1].Price
			if k == inputs.MostTiers {
				c.addStructural(at, words.Say("the limit is {most} prices. Merge some.", words.With{"most": words.Whole(inputs.MostTiers)}))
				break
			}
			if price.Set && before.Set && side.sign*(price.Value-before.Value) > 0 {
				c.add(at, words.Say(side.rule, words.With{"price": typed(price.Value), "other": typed(before.Value)}))
			}
		}
	}
	if len(p.Sell) > 0 && len(p.Buy) > 0 && p.Buy[0].Price.Set && p.Sell[0].Price.Value > p.Buy[0].Price.Value {
		c.add(Place{InProducts, i, "sell.price", "1"}, words.Say(
			"{price} is above the buying price of {other}, so buying to sell would pay. Lower the first or raise the second.",
			words.With{"price": typed(p.Sell[0].Price.Value), "other": typed(p.Buy[0].Price.Value)}))
	}
}

func (c *checker) checkStore(i int) {
	chain := c.Stores[i].Supplies
	if len(chain) < 2 {
		c.add(Place{InStores, i, "supplies", strconv.Itoa(len(chain) + 1)}, words.Say("it is missing. A store carries water from one supply to a later one, so choose at least two."))
	}
	for k, name := range chain {
		if slices.Index(chain, name) < k {
			c.add(Place{InStores, i, "supplies", strconv.Itoa(k + 1)}, words.Say("{name} is listed twice. Remove one.", words.With{"name": strconv.Quote(name)}))
			return
		}
	}
}

func (c *checker) checkCash(int) {
	switch followed := c.Cash != (Cash{}) || slices.ContainsFunc(c.Members, func(m Member) bool { return m.Cash != (Cash{}) }); {
	case followed && !c.Cash.Start.Set:
		c.add(Place{Section: InCash, Field: "start"}, words.Say(missing))
	case followed && len(c.Labor) == 0:
		c.add(Place{Section: InCash, Field: "start"}, words.Say("cash is followed through the periods of the labor calendar, and there are none. Set up a calendar."))
	}
}

func (c *checker) checkMember(m int) {
	member := &c.Members[m]
	for _, l := range c.Limits {
		own, given := member.Limits[l.Name]
		if !given {
			continue
		}
		at := Place{InMembers, m, "limits.max", l.Name}
		if !own.Max.Set {
			at.Field = "limits.min"
		}
		if b := member.Bounds(l); !l.Each {
			c.add(at, words.Say("that limit is on the whole cooperative. Make it one for each member, or remove this."))
		} else if own.Min.Set != own.Max.Set && b.Min.Set && b.Max.Set && b.Min.Value > b.Max.Value {
			c.add(at, words.Say(aboveMaximum, words.With{"least": typed(b.Min.Value), "most": typed(b.Max.Value)}))
		}
	}
}

// checkShortCosts sees that, where any user of a supply has a loss of its own, every user has one or the supply has.
func (c *checker) checkShortCosts(s *Supply) {
	if _, usual := s.Overuse[Profit]; usual || c.format() == 1 {
		return
	}
	var lacking []int
	items := c.items()
	for _, year := range append([]string{""}, c.rows[inputs.Years]...) {
		var without []int
		some := c.irrigates(s)
		for j := range items {
			if use, _ := items[j].in(items[j].ByYear[year], suppliesOf, s.Name); use > 0 && !items[j].grows() && (year != "" || len(c.rows[inputs.Years]) == 0) {
				if _, own := items[j].in(items[j].ByYear[year], shortCostsOf, s.Name); own {
					some = true
				} else {
					without = append(without, j)
				}
			}
		}
		if some {
			lacking = append(lacking, without...)
		}
	}
	slices.Sort(lacking)
	for _, j := range slices.Compact(lacking) {
		c.add(c.itemPlace(j, "short_cost", s.Name), words.Say("it is missing, though others that use this supply have one. Enter it, or give the supply a cost of its own."))
	}
}
