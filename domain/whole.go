package domain

// This file holds what format 2 adds to a farm: what it does besides crops, what
// it makes, its stores and its cash.

// Activity is something that a farm does besides crops: animals, renting land in
// or out, work in town. Its figures are a [Crop]'s, for one unit of its own. A
// negative entry in Land, Labor or Supplies provides that much. It never counts
// as area. In a cooperative each member has their own, with these bounds.
type Activity struct {
	Name string `json:"name"`
	Unit string `json:"unit,omitempty"`
	// Profit is −Cost if blank.
	Profit Optional `json:"profit,omitzero"`
	Cost   Optional `json:"cost,omitzero"`
	Min    Optional `json:"min,omitzero"`
	Max    Optional `json:"max,omitzero"`
	// Whole asks for whole units, which a cooperative leaves to [Round].
	Whole     bool                `json:"whole,omitempty"`
	Land      map[string]float64  `json:"land,omitempty"`
	Labor     map[string]float64  `json:"labor,omitempty"`
	Supplies  map[string]float64  `json:"supplies,omitempty"`
	Limits    map[string]float64  `json:"limits,omitempty"`
	Goals     map[string]float64  `json:"goals,omitempty"`
	History   map[string]float64  `json:"history,omitempty"`
	Products  map[string]float64  `json:"products,omitempty"`
	ShortCost map[string]float64  `json:"short_cost,omitempty"`
	Paid      string              `json:"paid,omitempty"`
	Sold      string              `json:"sold,omitempty"`
	Cash      map[string]float64  `json:"cash,omitempty"`
	ByYear    map[string]YearData `json:"by_year,omitempty"`
}

// UnitProfit returns the profit of one unit, before its products.
func (a Activity) UnitProfit() float64 { return a.Profit.Or(-a.Cost.Value) }

// YearData is the entries of a crop or an activity that differ in one year.
type YearData struct {
	Supplies  map[string]float64 `json:"supplies,omitempty"`
	ShortCost map[string]float64 `json:"short_cost,omitempty"`
	Products  map[string]float64 `json:"products,omitempty"`
}

// Product is something that crops and activities yield or consume. In each year
// what is left after Need is sold tier by tier, and what is lacking is bought.
// What cannot be sold is worth nothing, and what cannot be bought must be there.
type Product struct {
	Name string   `json:"name"`
	Unit string   `json:"unit,omitempty"`
	Need Optional `json:"need,omitzero"` // what the household keeps, which is not profit
	// Selling prices fall, buying prices rise, and none of the first exceeds any of the second.
	Sell []Tier `json:"sell,omitempty"`
	Buy  []Tier `json:"buy,omitempty"`
	// ByYear maps a year to a factor on all the prices.
	ByYear map[string]float64 `json:"by_year,omitempty"`
}

// Tier is a price, and how much is traded at it: any amount if UpTo is blank.
type Tier struct {
	Price Optional `json:"price,omitzero"`
	UpTo  Optional `json:"up_to,omitzero"`
}

// Worth returns the first selling price, or else the first buying price.
func (p Product) Worth() float64 {
	for _, tiers := range [][]Tier{p.Sell, p.Buy} {
		if len(tiers) > 0 {
			return tiers[0].Price.Value
		}
	}
	return 0
}

// Store is a pond or a tank. It starts each year empty, and may carry up to
// Capacity from each of its Supplies to the next, where 1 − Loss of it arrives.
type Store struct {
	Name     string   `json:"name"`
	Capacity Optional `json:"capacity,omitzero"`
	Loss     Optional `json:"loss,omitzero"`
	Supplies []string `json:"supplies,omitempty"`
}

// Cash is followed through the labor periods, if the farm has a Start. At the end
// of each it may be below 0 by at most BorrowMax, and that debt costs Interest,
// a share of it, which is paid in the next. Spending is the household's in each
// period, and is not a cost.
type Cash struct {
	Start     Optional `json:"start,omitzero"`
	BorrowMax Optional `json:"borrow_max,omitzero"`
	Interest  Optional `json:"interest,omitzero"`
	Spending  Optional `json:"spending,omitzero"`
}

// CashOf returns a member's cash: their own figures, and else the farm's.
func (f *Farm) CashOf(m Member) Cash {
	return Cash{m.Cash.Start.or(f.Cash.Start), m.Cash.BorrowMax.or(f.Cash.BorrowMax), m.Cash.Interest.or(f.Cash.Interest), m.Cash.Spending.or(f.Cash.Spending)}
}

// Bounds are a member's own for a limit that holds for each.
type Bounds struct {
	Min Optional `json:"min,omitzero"`
	Max Optional `json:"max,omitzero"`
}

// Bounds returns those of a limit for this member.
func (m Member) Bounds(l Limit) Bounds {
	return Bounds{m.Limits[l.Name].Min.or(l.Min), m.Limits[l.Name].Max.or(l.Max)}
}
