package edit

import (
	"math"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// shownDigits is how many digits of a profit survive being shown and copied.
const shownDigits = 12

// margin is blank for a growing crop, whose profit depends on the weather.
func margin(c domain.Crop) domain.Optional {
	c.Profit = domain.Optional{}
	v := c.UnitProfit()
	if !c.Growing.IsZero() || !c.Yield.Set || !c.Price.Set || math.IsInf(v.Value, 0) {
		return domain.Optional{}
	}
	return v
}

// SetProfit gives a crop a profit. Any yield, price and cost that come to
// something else are cleared, so that the two never disagree. A cost that cash
// is followed by stays.
func SetProfit(c *domain.Crop, profit domain.Optional) {
	worked := margin(*c)
	switch {
	case !worked.Set:
		c.Profit = profit
	case !profit.Set || words.Round(profit.Value, shownDigits) == words.Round(worked.Value, shownDigits):
		c.Profit = worked
	default:
		if c.Profit, c.Yield, c.Price, c.YieldUnit = profit, (domain.Optional{}), (domain.Optional{}), ""; c.Paid == "" {
			c.Cost = domain.Optional{}
		}
	}
}

// WorkOutProfit sets a crop's profit to yield × price − cost, if it has those.
func WorkOutProfit(c *domain.Crop) {
	if worked := margin(*c); worked.Set {
		c.Profit = worked
	}
}
