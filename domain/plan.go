package domain

import "github.com/tanim-planner/tanim/solver"

// Status says what is known of a plan.
type Status string

// The statuses of a plan.
const (
	Optimal    Status = "optimal"    // Pareto optimal, and checked
	Feasible   Status = "feasible"   // keeps to every limit and level
	Infeasible Status = "infeasible" // see Plan.Broken
)

// Plan is a set of areas and all that follows from them. Its slices run
// parallel to those of the farm that it was made for.
type Plan struct {
	Status  Status
	Request Request // with its defaults filled in
	// Objectives holds every objective at the request's γ, and AtGamma1 the
	// same for these areas judged at γ = 1.
	Objectives, AtGamma1 map[string]float64
	// Usage is for the whole farm or cooperative.
	Usage
	// Sowings are those of the farm's growing crops. Plans may share them, so do not change them.
	Sowings  []Sowing
	Members  []Usage // nil for a single farm
	Supplies []SupplyRisk
	// AnyShortProbability is the chance that at least one supply runs short.
	AnyShortProbability float64
	Limits              []float64 // Σ coefficient × area
	// YearProfits is the profit in each of [Farm.HistoryYears], if anything varies by year.
	YearProfits []float64
	// Years has each of those years or, if nothing varies, the one average year.
	Years []Year
	// Trades is the mean of the years', by product.
	Trades []Trade
	// GammaSlope is the change in the optimized objective per unit of γ. It
	// may be infinite. Unless the plan is Optimal, the areas are held fixed.
	GammaSlope float64
	// Tradeoffs is the change in the optimized objective per unit that each
	// level is raised; at a kink, on the side where the level is easier to meet.
	// Only an Optimal plan has it, and Gap.
	Tradeoffs map[string]float64
	Gap       float64 // relative distance to a bound on the optimum
	Seconds   float64
	Broken    []Problem // the limits and levels that an Infeasible plan breaks

	prices *solver.Solution
	owed   tariff      // that which just covers its costs
	flows  [][]float64 // by year
	tariff tariff      // under which a guarantee was met; nil if it needed none
}

// Usage is what a farm or a member plants, needs and earns.
type Usage struct {
	Areas      []float64 // by crop; exactly 0 where nothing is planted
	Activities []float64 // the amount of each
	Sown       []float64 // the area of each of [Plan.Sowings], which Areas has the totals of
	// Margin is the profit of crops and activities, with their products at
	// [Product.Worth] in the mean year, less Wages and Interest. It is before all
	// that falls on the whole: recourse costs, the fixed cost, and what is kept.
	Margin, Wages, Interest float64
	// Cash is the balance at the end of each period, negative for debt. It is nil if cash is not followed.
	Cash []float64
	// Net is Margin less a share of what falls on the whole: of shortages by use,
	// of what the households keep evenly, and of the rest by land. The members' add up to the profit.
	Net       float64
	Land      []float64 // area used, by land row, on its fullest day
	Work      []float64 // labor needed, hired or not, by period
	Available []float64 // labor at hand without hiring, by period
	Hired     []float64 // by period
	Draw      []float64 // use, by supply, in the mean year and before any store
	Counted   []float64 // Σ coefficient × amount, by limit
}

// Year is how a plan fares in one year, once it has traded and stored as well as it can.
type Year struct {
	Profit float64
	// ShortProbability is the chance that any supply runs short.
	ShortProbability float64
	Supplies         []SupplyRisk
	Trades           []Trade // by product
	// Stored is, by store, what it carries on from each of its supplies but the last.
	Stored [][]float64
	// Loss is the profit that each crop, and then each activity, can expect to lose
	// by going without, with no benefit of the doubt.
	Loss []float64
}

// Trade is what becomes of a product: Made + Bought = Used + Kept + Sold + Unsold.
type Trade struct {
	Made, Used                 float64 // by crops and activities
	Kept, Sold, Bought, Unsold float64
	Sales, Purchases           float64 // in money
}

// SupplyRisk is how a plan's use of a supply meets its amount: in one year, or on average.
type SupplyRisk struct {
	// ShortProbability is P(amount < use), and ExpectedShortage is
	// E[max(use − amount, 0)]. Neither gives the benefit of the doubt.
	ShortProbability, ExpectedShortage float64
	// ExpectedOveruse and ExpectedUnderuse are measured from the edges of the
	// band at the request's γ.
	ExpectedOveruse, ExpectedUnderuse float64
	// ExpectedLoss is the profit that ExpectedShortage costs.
	ExpectedLoss float64
	// Use is what is drawn, less what is provided and with what stores take and give. Mean is that of the amount.
	Use, Mean float64
}

// Planting returns the plan's amounts by name. Members list only what they have.
func (p *Plan) Planting(f *Farm) Planting {
	out := Planting{Sown: p.sownAreas(f)}
	out.Areas, out.Members = amountsByName(f, f.rowNames(InCrops), p, func(u *Usage) []float64 { return u.Areas })
	if len(f.Activities) > 0 {
		out.Activities, out.MemberActivities = amountsByName(f, f.rowNames(InActivities), p, func(u *Usage) []float64 { return u.Activities })
	}
	return out
}

func amountsByName(f *Farm, names []string, p *Plan, of func(*Usage) []float64) (all map[string]float64, members map[string]map[string]float64) {
	all = make(map[string]float64, len(names))
	for j, name := range names {
		all[name] = of(&p.Usage)[j]
	}
	if len(p.Members) > 0 {
		members = make(map[string]map[string]float64, len(p.Members))
	}
	for m := range p.Members {
		own := map[string]float64{}
		for j, amount := range of(&p.Members[m]) {
			if amount != 0 {
				own[names[j]] = amount
			}
		}
		members[f.Members[m].Name] = own
	}
	return all, members
}
