package addition

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
)

// addActivity gives the farm an activity if the form is done, and reports whether it still is.
func (q *Form) addActivity(f *domain.Farm, a domain.Activity) bool {
	row, ok := q.insert(f, domain.InActivities, a.Name)
	if ok {
		f.Activities[row], q.Place = a, domain.Place{Section: domain.InActivities, Row: row, Field: "name"}
	}
	return ok
}

func (q *Form) sayIfShared(f *domain.Farm) {
	if len(f.Members) > 0 {
		q.say("That is for each member.")
	}
}

func animals(q *Form, f *domain.Farm) {
	a := domain.Activity{Name: q.name(ask{label: "Animals", help: "Such as Goats."}), Unit: words.Say("head##of animals"), Whole: true}
	most := float64(q.whole(ask{label: "Most that could be kept", help: "The plan chooses how many.", unit: a.Unit}))
	income := q.number(ask{label: "One brings in a year", help: "From its young, milk or eggs.", unit: f.Units.Money})
	a.Cost = q.optional(ask{label: "One costs in a year", help: "Medicine and the like, but not feed.", unit: f.Units.Money})
	a.Max, a.Profit = domain.Some(most), domain.Some(words.Round(income-a.Cost.Value, 14))
	work := 0.0
	if len(f.Labor) > 0 {
		work = q.optional(ask{label: "Work for one", unit: f.Units.Labor}).Value
		work = words.Round(work*q.timesAYear("It takes that in", aWeek)/float64(len(f.Labor)), 3)
		a.Labor = each(edit.Names(f, domain.InLabor), work)
	}
	addFeed := q.feed(f, &a)
	if !q.addActivity(f, a) {
		return
	}
	q.say("Each earns {profit} a year before its feed.", words.With{"profit": words.Amount(a.Profit.Value, f.Units.Money)})
	if work > 0 {
		q.say("It takes {work} in each period.", words.With{"work": words.Amount(work, f.Units.Labor)})
	}
	addFeed()
	q.sayIfShared(f)
}

// feed asks what an animal eats and where that comes from, and returns the function that adds those.
func (q *Form) feed(f *domain.Farm, a *domain.Activity) (add func()) {
	name := q.text(ask{label: "Feed", help: "Such as Straw, or a crop's name. Blank if they only graze."})
	if name == "" {
		return func() {}
	}
	feed, row := harvest{Product: domain.Product{Name: name, Unit: words.Say("kg")}}, productNamed(f, name)
	grown := slices.IndexFunc(f.Crops, func(c domain.Crop) bool { return edit.Key(c.Name) == edit.Key(name) })
	if row >= 0 {
		feed.Product = f.Products[row]
	} else if grown >= 0 {
		feed = q.harvestOf(f, grown)
	}
	eaten := q.positive(ask{label: "One eats", unit: feed.Unit})
	eaten = neat(eaten * q.timesAYear("It eats that in", aDay))
	a.Products = map[string]float64{feed.Name: -eaten}
	buy, giver, yield := q.buying(f, feed.Product), -1, 0.0
	if row < 0 && grown < 0 {
		giver = q.choice(ask{label: "A crop that gives it"}, append([]string{words.Say("None##no crop")}, edit.Names(f, domain.InCrops)...)) - 1
		q.insist(giver >= 0 || buy != nil, "Choose a crop, or enter a price to buy it at.")
	}
	if giver >= 0 {
		yield = q.positive(ask{label: "That crop gives", help: "Besides what its profit counts.", unit: words.Rate(feed.Unit, f.Units.Area)})
	}
	return func() {
		if row, ok := feed.add(q, f); ok {
			f.Products[row].Buy = buy
			q.say("It eats {amount} of {feed} a year.", words.With{"amount": words.Amount(eaten, feed.Unit), "feed": feed.Name})
			if giver >= 0 {
				setFigure(f, domain.InProducts, giver, feed.Name, yield)
			}
		}
	}
}

func rent(q *Form, f *domain.Farm) {
	if !q.needs(len(f.Land) > 0, "This farm has no seasons yet. Enter them on the Land page first.") {
		return
	}
	out := q.either("The farm would", "Rent a field from someone", "Rent its own land out")
	a := domain.Activity{Name: words.Say("Rented field"), Unit: f.Units.Area}
	if out {
		a.Name = words.Say("Land rented out")
	}
	a.Name = q.name(ask{label: "Name", proposed: a.Name})
	seasons := edit.Names(f, domain.InLand)
	if len(seasons) > 1 {
		seasons = q.stretch(ask{label: "From##a time"}, ask{label: "To the end of"}, seasons)
	}
	most := q.positive(ask{label: "Size of the field", help: "The plan may take only part of it.", unit: f.Units.Area})
	price := neat(q.number(ask{label: "Rent for the whole field", help: "For all of that time.", unit: f.Units.Money}) / most)
	if f.Cash.Start.Set && len(f.Labor) > 0 {
		a.Paid = f.Labor[q.choice(ask{label: "The rent is paid in"}, edit.Names(f, domain.InLabor))].Name
		a.Sold = a.Paid
	}
	with := words.With{"area": words.Area(most, f.Units.Area), "seasons": words.List(seasons, 3), "rent": words.Amount(price, f.Units.Money), "unit": words.PerArea(f.Units.Area)}
	if a.Max = domain.Some(most); out {
		a.Land, a.Profit = each(seasons, 1), domain.Some(price)
		q.say("The plan may rent out up to {area} in {seasons}, at {rent} for each {unit}.", with)
	} else {
		a.Land, a.Cost = each(seasons, -1), domain.Some(price)
		q.say("The plan may add up to {area} in {seasons}, at {rent} for each {unit}.", with)
	}
	q.addActivity(f, a)
	q.sayIfShared(f)
}
