// Package domain describes a farm, and plans it.
//
// A [Farm] holds what a farm file holds. [Solve] finds the Pareto-optimal plan
// for a [Request], [Frontier] a curve of them, and [Evaluate] judges areas that
// were chosen some other way. No function here changes the farm that it is
// given, so one farm may be planned from many goroutines at once.
package domain

// Farm is one farm or, when it has Members, a cooperative. It may be half
// entered: [Farm.Problems] says what keeps it from being planned. The JSON
// names are those of the farm file.
type Farm struct {
	Name      string    `json:"name,omitempty"`
	Notes     string    `json:"notes,omitempty"`
	Units     Units     `json:"units,omitzero"`
	Land      []Land    `json:"land,omitempty"`
	Labor     []Period  `json:"labor,omitempty"`
	Supplies  []Supply  `json:"supplies,omitempty"`
	Limits    []Limit   `json:"limits,omitempty"`
	Goals     []Goal    `json:"goals,omitempty"`
	Products  []Product `json:"products,omitempty"`
	Stores    []Store   `json:"stores,omitempty"`
	Cash      Cash      `json:"cash,omitzero"`
	FixedCost Optional  `json:"fixed_cost,omitzero"` // comes off profit
	// YearStarts is the day on which the farm's year begins, as in "06-01"; 1 January if blank.
	YearStarts string `json:"year_starts,omitempty"`
	Soil       Soil   `json:"soil,omitzero"`
	// Sources describe the water from which the dated Supplies are made.
	Sources []Source `json:"sources,omitempty"`
	// Years are equally likely, and all that happens in one happens together; see [Farm.HistoryYears].
	Years      []string   `json:"years,omitempty"`
	Crops      []Crop     `json:"crops"`
	Activities []Activity `json:"activities,omitempty"`
	// BadYearShare is the share of the years that count as bad; 0.2 if blank.
	BadYearShare Optional `json:"bad_year_share,omitzero"`
	Members      []Member `json:"members,omitempty"`
	// Guarantee is a floor on every member's [Usage.Net] per unit of its
	// [Farm.Holding]. A single farm takes no notice of it.
	Guarantee Optional `json:"guarantee,omitzero"`
	Request   Request  `json:"request,omitzero"`
	// Current is what is planted today, to compare plans with.
	Current Planting `json:"current,omitzero"`
	Log     []Step   `json:"log,omitempty"`
	Weather Weather  `json:"weather,omitzero"`
}

// Units are labels. They change no result, but for the water that a [Growing] crop needs.
type Units struct {
	Area  string `json:"area,omitempty"`
	Money string `json:"money,omitempty"`
	Labor string `json:"labor,omitempty"`
}

// Land is the area to be had in a season, a month or a kind of field.
type Land struct {
	Name string   `json:"name"`
	Area Optional `json:"area,omitzero"`
}

// Period is one stretch of the labor calendar. Nobody is hired without a
// HireWage; with one and no HireMax, any amount may be.
type Period struct {
	Name      string   `json:"name"`
	Available Optional `json:"available,omitzero"`
	HireWage  Optional `json:"hire_wage,omitzero"`
	HireMax   Optional `json:"hire_max,omitzero"`
	// Dates are the days whose work and money a [Growing] crop puts in it.
	Dates Dates `json:"dates,omitzero"`
}

// Limit is a firm limit on the sum of coefficient × area.
type Limit struct {
	Name string   `json:"name"`
	Unit string   `json:"unit,omitempty"`
	Min  Optional `json:"min,omitzero"`
	Max  Optional `json:"max,omitzero"`
	// Each makes it hold for each member apart, and not for their total.
	Each bool `json:"each,omitempty"`
}

// Goal is an objective beside profit and labor.
type Goal struct {
	Name  string `json:"name"`
	Unit  string `json:"unit,omitempty"`
	Sense Sense  `json:"sense,omitempty"`
}

// Crop says what one unit of area of a crop earns and needs. Each map goes
// from the name of one of the farm's rows to a number; absent means 0.
type Crop struct {
	Name   string   `json:"name"`
	Profit Optional `json:"profit,omitzero"`
	// Yield, Price and Cost may stand for Profit; see [Crop.UnitProfit].
	Yield     Optional           `json:"yield,omitzero"`
	Price     Optional           `json:"price,omitzero"`
	Cost      Optional           `json:"cost,omitzero"`
	YieldUnit string             `json:"yield_unit,omitempty"` // labels Yield, and is what Price is for
	MinArea   Optional           `json:"min_area,omitzero"`
	MaxArea   Optional           `json:"max_area,omitzero"`
	Land      map[string]float64 `json:"land,omitempty"`
	Labor     map[string]float64 `json:"labor,omitempty"`
	Supplies  map[string]float64 `json:"supplies,omitempty"`
	Limits    map[string]float64 `json:"limits,omitempty"`
	Goals     map[string]float64 `json:"goals,omitempty"`
	// History maps a year's name to that year's profit. In format 1 a crop
	// lists every year or none; otherwise a missing year is an average one.
	History map[string]float64 `json:"history,omitempty"`
	// Products is what it yields or, if negative, consumes.
	Products map[string]float64 `json:"products,omitempty"`
	// ShortCost maps a supply to the profit lost for each unit that this crop goes without.
	ShortCost map[string]float64 `json:"short_cost,omitempty"`
	// Paid names the period in which Cost goes out, and Sold the one in which its
	// profit, its cost and the worth of its products come in. Cash adds to those
	// flows, by period, and does not change profit.
	Paid   string              `json:"paid,omitempty"`
	Sold   string              `json:"sold,omitempty"`
	Cash   map[string]float64  `json:"cash,omitempty"`
	ByYear map[string]YearData `json:"by_year,omitempty"`
	// Growing, unless it is zero, has the weather stand in for Profit, History, Supplies, ShortCost, Paid, Sold and ByYear.
	Growing Growing `json:"growing,omitzero"`
}

// UnitProfit returns the profit of one unit of area: Profit if it is set, and
// otherwise Yield × Price − Cost. It is blank if neither can be had, unless the
// crop has products, which are apart from it, or is [Growing]: what it leaves out is then 0.
func (c Crop) UnitProfit() Optional {
	if c.Profit.Set {
		return c.Profit
	}
	if c.hasProducts() || c.grows() {
		return Some(c.Yield.Value*c.Price.Value - c.Cost.Value)
	}
	return c.margin()
}

func (c Crop) hasProducts() bool {
	for _, year := range c.ByYear {
		if len(year.Products) > 0 {
			return true
		}
	}
	return len(c.Products) > 0
}

func (c Crop) margin() Optional {
	if !c.Yield.Set || !c.Price.Set {
		return Optional{}
	}
	return Some(c.Yield.Value*c.Price.Value - c.Cost.Value)
}

// Member is one farm of a cooperative. What it leaves out comes from the Farm.
type Member struct {
	Name      string                `json:"name"`
	Land      map[string]float64    `json:"land,omitempty"`
	LaborEach Optional              `json:"labor_each,omitzero"`
	Labor     map[string]float64    `json:"labor,omitempty"`
	Crops     map[string]MemberCrop `json:"crops,omitempty"`
	// MinProfit is a floor on the member's [Usage.Margin].
	MinProfit Optional          `json:"min_profit,omitzero"`
	Cash      Cash              `json:"cash,omitzero"`
	Limits    map[string]Bounds `json:"limits,omitempty"`
}

// MemberCrop is where a crop differs on one member's land.
type MemberCrop struct {
	Profit  Optional `json:"profit,omitzero"`
	MinArea Optional `json:"min_area,omitzero"`
	MaxArea Optional `json:"max_area,omitzero"`
}

// Area returns how much of this land the member has.
func (m Member) Area(l Land) float64 {
	if area, ok := m.Land[l.Name]; ok {
		return area
	}
	return l.Area.Value
}

// Available returns the labor that the member has in this period, unhired.
func (m Member) Available(p Period) float64 {
	if hours, ok := m.Labor[p.Name]; ok {
		return hours
	}
	return m.LaborEach.Or(p.Available.Value)
}

// Holding returns the size of a member's farm: the largest of its land rows.
// Profit per unit of area is measured against it.
func (f *Farm) Holding(m Member) float64 {
	size := 0.0
	for _, l := range f.Land {
		size = max(size, m.Area(l))
	}
	return size
}

// Planting is an area for each crop, by name; absent means 0. For a
// cooperative, Members holds each member's areas and Areas their totals.
type Planting struct {
	Areas   map[string]float64            `json:"areas,omitempty"`
	Members map[string]map[string]float64 `json:"members,omitempty"`
	// Activities and MemberActivities are the same for the amounts of activities.
	Activities       map[string]float64            `json:"activities,omitempty"`
	MemberActivities map[string]map[string]float64 `json:"member_activities,omitempty"`
	// Sown gives the proportions in which a [Growing] crop's area goes to its
	// sowings. A crop with none that the farm has is sown for the most profit.
	Sown []SownArea `json:"plantings,omitempty"`
}
