package domain

import (
	"math"
	"slices"
)

// Problems returns all that keeps the farm, with its own request, from being
// planned. It is empty for a sound farm.
func (f *Farm) Problems() Problems { return f.problems(f.Request, f.Current) }

func (f *Farm) problems(r Request, p Planting) Problems {
	c, tooLarge := newChecker(f)
	if tooLarge {
		return c.problems
	}
	c.checkResources()
	for i, s := range f.Supplies {
		c.checkSupply(i, s)
	}
	if len(f.Crops) == 0 {
		c.problems = append(c.problems, Problem{Place: Place{Section: InCrops}, Message: "The farm has no crops. Add at least one."})
	}
	for j, crop := range f.Crops {
		c.checkCrop(j, crop)
	}
	for m, member := range f.Members {
		c.checkMember(m, member)
	}
	c.checkRequest(r)
	c.checkPlanting(p)
	return c.problems
}

func (c *checker) checkResources() {
	for i, l := range c.Land {
		c.required(Place{InLand, i, "area", ""}, l.Area, notNegative)
	}
	for i, p := range c.Labor {
		c.required(Place{InLabor, i, "available", ""}, p.Available, notNegative)
		c.optional(Place{InLabor, i, "hire_wage", ""}, p.HireWage, notNegative)
		c.optional(Place{InLabor, i, "hire_max", ""}, p.HireMax, notNegative)
	}
	for i, l := range c.Limits {
		c.ordered(Place{InLimits, i, "min", ""}, "max", l.Min, l.Max, anySign)
	}
	for i, g := range c.Goals {
		if g.Name == Profit || g.Name == Labor || g.Name == BadYearProfit {
			c.addStructural(Place{InGoals, i, "name", ""}, "every farm has an objective of that name. Choose another.")
		}
		if g.Sense != Minimize && g.Sense != Maximize {
			c.add(Place{InGoals, i, "sense", ""}, "%q is not a sense. Choose min if less is better, or max if more is.", g.Sense)
		}
	}
	c.optional(Place{Field: "bad_year_share"}, c.BadYearShare, fraction)
	c.optional(Place{Field: "guarantee"}, c.Guarantee, anySign)
}

func (c *checker) checkCrop(j int, crop Crop) {
	at := func(field string) Place { return Place{InCrops, j, field, ""} }
	c.optional(at("yield"), crop.Yield, notNegative)
	c.optional(at("price"), crop.Price, notNegative)
	c.optional(at("cost"), crop.Cost, anySign)
	const typedDigits = 1e-6
	if margin := crop.margin(); c.required(at("profit"), crop.UnitProfit(), anySign) && margin.Set && crop.Profit.Set &&
		math.Abs(margin.Value-crop.Profit.Value) > typedDigits*(math.Abs(margin.Value)+math.Abs(crop.Cost.Value)) {
		c.add(at("profit"), "it is %s, but yield × price − cost is %s. Correct one, or leave one out.",
			number(crop.Profit.Value), number(margin.Value))
	}
	c.ordered(at("min_area"), "max_area", crop.MinArea, crop.MaxArea, notNegative)
	c.table(at("land"), crop.Land, InLand, notNegative)
	c.table(at("labor"), crop.Labor, InLabor, notNegative)
	c.table(at("supplies"), crop.Supplies, InSupplies, notNegative)
	c.table(at("limits"), crop.Limits, InLimits, anySign)
	c.table(at("goals"), crop.Goals, InGoals, anySign)
	c.table(at("history"), crop.History, InYears, anySign)
	for _, year := range c.rows[InYears] {
		if _, listed := crop.History[year]; !listed && len(crop.History) > 0 {
			c.add(Place{InCrops, j, "history", year}, "it is missing. A crop's history lists the same years as the others, or none.")
		}
	}
}

func (c *checker) checkMember(m int, member Member) {
	c.table(Place{InMembers, m, "land", ""}, member.Land, InLand, notNegative)
	c.table(Place{InMembers, m, "labor", ""}, member.Labor, InLabor, notNegative)
	c.optional(Place{InMembers, m, "labor_each", ""}, member.LaborEach, notNegative)
	c.optional(Place{InMembers, m, "min_profit", ""}, member.MinProfit, anySign)
	for _, name := range sortedKeys(member.Crops) {
		if own := member.Crops[name]; c.refers(Place{InMembers, m, "crops", name}, InCrops) {
			c.optional(Place{InMembers, m, "crops.profit", name}, own.Profit, anySign)
			c.ordered(Place{InMembers, m, "crops.min_area", name}, "crops.max_area", own.MinArea, own.MaxArea, notNegative)
		}
	}
}

// objective checks that a name is one of the farm's objectives.
func (c *checker) objective(p Place, name string) bool {
	all := names(c.Objectives(), func(g Goal) string { return g.Name })
	switch {
	case slices.Contains(all, name):
		return true
	case name == BadYearProfit:
		c.add(p, "bad_year_profit needs the crops' profit history. Enter it, or choose another objective.")
	default:
		c.addStructural(p, "%q is not an objective. The objectives are %s.", name, quoted(all))
	}
	return false
}

func (c *checker) checkRequest(r Request) {
	c.optional(Place{InRequest, 0, "gamma", ""}, r.Gamma, fraction)
	r = r.Filled()
	c.objective(Place{InRequest, 0, "optimize", ""}, r.Optimize)
	for _, name := range sortedKeys(r.Levels) {
		if p := (Place{InRequest, 0, "levels", name}); c.objective(p, name) {
			c.optional(p, Some(r.Levels[name]), anySign)
		}
	}
}

func (c *checker) checkPlanting(p Planting) {
	c.table(Place{InCurrent, 0, "areas", ""}, p.Areas, InCrops, notNegative)
	for _, name := range sortedKeys(p.Members) {
		if c.refers(Place{InCurrent, 0, "members", name}, InMembers) {
			c.table(Place{InCurrent, 0, "members", ""}, p.Members[name], InCrops, notNegative)
		}
	}
}
