package addition

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// The parts of the interview that starts a farm. Each is for a farm that has had those before it.
var (
	Land      = Addition{Title: "What land is there?", run: land}
	Water     = Addition{Title: "What water is there besides the rain?", run: firstSource}
	Household = Addition{Title: "Who does the work, and with what money?", run: household}
	Food      = Addition{Title: "What does the household keep to eat?", run: staple}
)

func land(q *Form, f *domain.Farm) {
	const mostFarms = 200
	area := q.positive(ask{label: "Land to plant", unit: f.Units.Area, help: "The plan may use it more than once in a year."})
	soils := make([]string, len(record.Soils))
	for i, soil := range record.Soils {
		soils[i] = soil.Name.String()
	}
	soil := record.Soils[q.choice(ask{label: "Soil", help: "Sand feels gritty, loam crumbles, and wet clay is sticky.", proposed: soils[record.Loam]}, soils)]
	efficiency := q.grade(ask{label: "Crops are watered by", help: "It makes no difference if there is only rain."},
		[]graded{{"Furrows or flooding", 0.6}, {"Sprinkler, hose or can", 0.75}, {"Drip", 0.9}}, 0.6)
	farms := 1
	if q.either("The plan is for", "One farm", "A cooperative of farms like this one") {
		farms = q.whole(ask{label: "Farms in it", help: "Each gets a row on the Members page, to be changed there."})
		q.insist(farms >= 2 && farms <= mostFarms, "Enter from 2 to {most}. A longer list can be imported afterwards.", words.With{"most": words.Whole(mostFarms)})
	}
	if !q.Done() {
		return
	}
	f.Land = []domain.Land{{Name: words.Say("Field"), Area: domain.Some(area)}}
	soil.Apply(&f.Soil)
	f.Soil.Efficiency = domain.Some(efficiency)
	if farms > 1 {
		if err := edit.Insert(f, domain.InMembers, 0, make([]string, farms)...); err != nil {
			q.Obstacle = err.Error()
		}
	}
}

func firstSource(q *Form, f *domain.Farm) {
	q.Preface = words.Say("Give the main source here. Others, and a river with a gauge's record, can be added afterwards.")
	q.anySource(f, append(slices.Clip(sourceKinds), sourceKind{label: "Rain alone"}))
}

func household(q *Form, f *domain.Farm) {
	adults := q.positive(ask{label: "Adults who work on the farm", help: "Half time counts as 0.5."})
	days := q.positive(ask{label: "Days that each can work in a month", proposed: words.Plain(edit.Months.UsualDays())})
	q.insist(days <= edit.Months.MostDays(), "A month has at most 31 days. Enter fewer.")
	cash := q.optional(ask{label: "Cash at hand for planting", unit: f.Units.Money, help: "Leave it blank if money is no limit."})
	wage := q.optional(ask{label: "A hired worker's pay for a day", unit: f.Units.Money, help: "Leave it blank if nobody is hired."})
	if !q.Done() {
		return
	}
	start, _ := calendar.Parse(f.YearStarts)
	f.Labor = edit.Calendar{Span: edit.Months, Start: start.In(1).Month(), Workers: adults, Hours: 1, Days: days}.Periods()
	f.Units.Labor, f.Cash.Start = words.Say("person-days"), cash
	edit.DatePeriods(f)
	for i := range f.Labor {
		f.Labor[i].HireWage = wage
	}
	q.say("That is {work} in each month, from {first} to {last}.",
		words.With{"work": words.Amount(adults*days, f.Units.Labor), "first": f.Labor[0].Name, "last": f.Labor[len(f.Labor)-1].Name})
	if cash.Set {
		q.say("The plan spends no more than the cash and what its harvests bring in.")
	}
}

func staple(q *Form, f *domain.Farm) {
	if !q.needs(len(f.Crops) > 0, noCrops) {
		return
	}
	q.Preface = words.Say("Give the main food here. Others can be added afterwards, under “Add to this farm”.")
	crop := q.choice(ask{label: "Crop"}, edit.Names(f, domain.InCrops))
	c := f.Crops[crop]
	unit := cmp.Or(c.YieldUnit, words.Say("kg"))
	need := q.optional(ask{label: "A household keeps", unit: unit, help: "Leave it blank if all is sold."}).Value
	if need *= q.timesAYear("It keeps that in", aYear); need > 0 {
		q.keep(f, harvest{domain.Product{Name: c.Name, Unit: unit, Sell: []domain.Tier{{Price: domain.Some(c.Price.Value)}}}, crop, c.Yield.Value}, need)
	}
}
