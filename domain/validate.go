package domain

import (
	"maps"
	"math"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Problems returns all that keeps the farm, with its own request, from being
// planned. It is empty for a sound farm.
func (f *Farm) Problems() Problems { return f.problems(f.Request, f.Current) }

// problems checks each input against its description, and then the rules that tie several together.
func (f *Farm) problems(r Request, p Planting) Problems {
	asked := *f
	asked.Request, asked.Current = r, p
	c, tooLarge := newChecker(&asked)
	if tooLarge {
		return c.problems
	}
	for _, part := range []struct {
		*inputs.Section
		rules func(row int)
	}{
		{inputs.Land, nil}, {inputs.Periods, c.checkPeriod}, {inputs.Limits, nil}, {inputs.Goals, c.checkGoal}, {inputs.Farm, nil}, {inputs.Soil, nil},
		{inputs.Sources, c.checkSource}, {inputs.Supplies, c.checkSupply}, {inputs.Products, c.checkProduct}, {inputs.Stores, c.checkStore}, {inputs.Cash, c.checkCash},
		{inputs.Crops, c.checkCrop}, {inputs.Activities, c.checkActivity}, {inputs.Weather, c.checkWeather}, {inputs.Members, c.checkMember},
		{inputs.Request, nil}, {inputs.Current, c.checkPlanters},
	} {
		if part.Section == inputs.Crops && len(f.Crops)+len(f.Activities) == 0 {
			c.problems = append(c.problems, Problem{Place: Place{Section: InCrops}, Message: words.Say("The farm has no crops. Add at least one.")})
		}
		for row := range part.Len(f) {
			if c.checkRow(part.Section, row); part.rules != nil {
				part.rules(row)
			}
		}
	}
	return c.problems
}

func (c *checker) checkGoal(i int) {
	g := c.Goals[i]
	if g.Name == Profit || g.Name == Labor || g.Name == BadYearProfit {
		c.addStructural(Place{InGoals, i, "name", ""}, words.Say("every farm has an objective of that name. Choose another."))
	}
	if g.Sense != Minimize && g.Sense != Maximize {
		c.add(Place{InGoals, i, "sense", ""}, words.Say("{sense} is not a sense. Choose min if less is better, or max if more is.",
			words.With{"sense": strconv.Quote(string(g.Sense))}))
	}
}

func (c *checker) checkCrop(j int) {
	const typedDigits = 1e-6
	crop := &c.Crops[j]
	if crop.grows() {
		c.checkGrowing(j)
	} else if margin := crop.margin(); margin.Set && crop.Profit.Set && outOfRange(crop.Profit.Value, inputs.AnySign) == "" &&
		math.Abs(margin.Value-crop.Profit.Value) > typedDigits*(math.Abs(margin.Value)+math.Abs(crop.Cost.Value)) {
		c.add(Place{InCrops, j, "profit", ""}, words.Say("it is {profit}, but yield × price − cost is {margin}. Correct one, or leave one out.",
			words.With{"profit": typed(crop.Profit.Value), "margin": typed(margin.Value)}))
	}
	c.checkYears(Place{InCrops, j, "by_year", ""}, crop.ByYear)
	for _, year := range c.rows[inputs.Years] {
		if _, listed := crop.History[year]; !listed && len(crop.History) > 0 && c.format() == 1 {
			c.add(Place{InCrops, j, "history", year}, words.Say("it is missing. A crop's history lists the same years as the others, or none."))
		}
	}
}

// checkPlanters finds the unknown members who plant nothing, and so have no value to be checked.
func (c *checker) checkPlanters(int) {
	for _, name := range slices.Sorted(maps.Keys(c.Current.Members)) {
		c.refers(Place{InCurrent, 0, "members", name}, inputs.Members, name)
	}
	for _, name := range slices.Sorted(maps.Keys(c.Current.MemberActivities)) {
		c.refers(Place{InCurrent, 0, "member_activities", name}, inputs.Members, name)
	}
}
