package addition

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

const noWater words.Message = "This farm has no supply of water yet. First add “Water that may run short”, and what each crop needs of it."

func water(q *Form, f *domain.Farm) {
	name, unit := "", "m³"
	if len(f.Supplies) == 0 {
		name = words.Say("Water")
	} else {
		unit = f.Supplies[0].Unit
	}
	name = q.name(ask{label: "Name", help: "Such as “Well, dry season”.", proposed: name})
	unit = q.text(ask{label: "Unit of water", help: "Such as m³ or 1000 gal.", proposed: unit})
	if row, ok := q.insert(f, domain.InSupplies, name); ok {
		f.Supplies[row].Unit, q.Place = unit, domain.Place{Section: domain.InSupplies, Row: row, Field: "amount.mean"}
		q.say("Next, say how much there may be, what running short costs, and what each crop needs.")
	}
}

func pond(q *Form, f *domain.Farm) {
	if sources.Suit(f) {
		q.source(f, domain.Source{Name: words.Say("Pond"), Kind: sources.Pond}, len(f.Sources))
		return
	}
	if !q.needs(len(f.Supplies) > 0, noWater) {
		return
	}
	store, names := domain.Store{Name: q.name(ask{label: "Name", proposed: words.Say("Pond")})}, edit.Names(f, domain.InSupplies)
	last, first := 0, len(names) // which stands for water that the farm does not list yet
	if len(names) == 1 {
		q.Preface = words.Say("A pond carries water from one time to a later one, so it needs two supplies, and this farm has only “{name}”. "+
			"Say what could fill it beforehand, and that becomes the other. To follow it month by month, first give each month a supply on the Water page.",
			words.With{"name": names[0]})
	} else {
		first = q.choice(ask{label: "It fills from"}, append(slices.Clone(names), words.Say("Rain or runoff that is not listed")))
		last = q.choice(ask{label: "It is last used for", proposed: names[len(names)-1]}, names)
		q.insist(first != last, "Choose a later supply than the one that it fills from.")
	}
	unit := f.Supplies[last].Unit
	switch {
	case first < last:
		store.Supplies = names[first : last+1]
	case first < len(names):
		store.Supplies = []string{names[first], names[last]}
	}
	for _, s := range f.Supplies {
		if slices.Contains(store.Supplies, s.Name) {
			q.insist(edit.Key(s.Unit) == edit.Key(unit), "“{name}” is in another unit. Give them one unit on the Water page.", words.With{"name": s.Name})
		}
	}
	store.Capacity = domain.Some(q.capacity(unit))
	store.Loss = domain.Some(neat(q.percent(ask{label: "Lost while it waits", help: "What seeps or dries away from one supply to the next."})))
	q.insist(store.Loss.Value <= 1, "Enter 100 or less.")
	if first == len(names) {
		store.Supplies = []string{q.runoff(f, store, last), names[last]}
	}
	if row, ok := q.insert(f, domain.InStores, store.Name); ok {
		f.Stores[row], q.Place = store, domain.Place{Section: domain.InStores, Row: row, Field: "capacity"}
		q.say("It starts each year empty, and carries up to {amount} from “{first}” on to “{last}”.",
			words.With{"amount": words.Amount(store.Capacity.Value, unit), "first": store.Supplies[0], "last": names[last]})
	}
}

// capacity asks how much a store holds, or for its size if that can be put in the unit.
func (q *Form) capacity(unit string) float64 {
	factor, known := units.Parse("m³").To(units.Parse(unit))
	if !known || q.either("What you know of its size", "Its length, width and depth", "How much it holds") {
		return q.positive(ask{label: "It holds", unit: unit})
	}
	meters := words.Say("m##meters")
	return neat(factor * q.positive(ask{label: "Length", unit: meters}) * q.positive(ask{label: "Width", unit: meters}) *
		q.positive(ask{label: "Average depth", unit: meters}))
}

// runoff adds the supply that fills a store, before the one that it is used for, and returns its name.
func (q *Form) runoff(f *domain.Farm, store domain.Store, before int) string {
	least := q.percent(ask{label: "How full it gets in the driest year", help: "Other years are anything from that to full.", proposed: "100"})
	q.insist(least <= 1, "Enter 100 or less.")
	name := words.Say("Runoff into {store}", words.With{"store": store.Name})
	if row, ok := q.insert(f, domain.InSupplies, name); ok {
		s := &f.Supplies[row]
		s.Unit, s.Amount = f.Supplies[before].Unit, domain.Amount{Family: domain.Uniform, Min: domain.Some(neat(least * store.Capacity.Value)), Max: store.Capacity}
		if s.Amount.Min == s.Amount.Max {
			s.Amount = domain.Amount{Family: domain.Normal, Mean: store.Capacity, SD: domain.Some(0)}
		}
		edit.Move(f, domain.InSupplies, row, before)
	}
	return name
}

func loss(q *Form, f *domain.Farm) {
	var crops []string
	for _, c := range f.Crops {
		if slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return c.Supplies[s.Name] > 0 }) {
			crops = append(crops, c.Name)
		}
	}
	if !q.needs(len(crops) > 0 || !edit.Grows(f), "What a crop with sowing dates loses is worked out from the weather, so there is nothing to enter.") {
		return
	}
	if !q.needs(len(f.Supplies) > 0, noWater) || !q.needs(len(crops) > 0, "No crop needs water yet. Enter their needs on the Water page first.") {
		return
	}
	j := slices.Index(edit.Names(f, domain.InCrops), crops[q.choice(ask{label: "Crop"}, crops)])
	c := &f.Crops[j]
	used := slices.DeleteFunc(edit.Names(f, domain.InSupplies), func(name string) bool { return c.Supplies[name] <= 0 })
	s := f.Supplies[slices.Index(edit.Names(f, domain.InSupplies), used[q.choice(ask{label: "Short of"}, used)])]
	share := q.percent(ask{label: "Harvest lost with half of that water", help: "Such as 40."})
	q.insist(share <= 1, "Enter 100 or less.")
	sales := c.UnitProfit().Value + c.Cost.Value + edit.Worth(f, c.Products)
	if !c.Cost.Set && len(c.Products) == 0 || sales <= 0 {
		sales = q.positive(ask{label: "The harvest sells for", help: "Before any costs.", unit: words.Rate(f.Units.Money, f.Units.Area)})
	}
	if c.ShortCost == nil {
		c.ShortCost = map[string]float64{}
	}
	c.ShortCost[s.Name] = neat(share * sales / (c.Supplies[s.Name] / 2))
	q.Place = domain.Place{Section: domain.InCrops, Row: j, Field: "short_cost", Key: s.Name}
	q.say("{crop} loses {loss} for each {unit} that it goes without.", words.With{"crop": c.Name, "loss": words.Amount(c.ShortCost[s.Name], f.Units.Money), "unit": words.Per(s.Unit)})
	if usual, set := s.Overuse[domain.Profit]; set && usual < c.ShortCost[s.Name] {
		q.say("The Water page says that a shortage can be made up for {cost}, so no more than that counts.", words.With{"cost": words.Amount(usual, f.Units.Money)})
	}
}
