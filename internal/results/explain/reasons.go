package explain

import (
	"cmp"
	"math"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/words"
)

// NoHolds stands in for an empty list of what holds a plan back.
const NoHolds words.Message = "No one thing holds the plan back: easing any limit alone would gain nothing."

// effects are the forms of a sentence about a change of {amount} in an {objective}.
type effects struct{ earnMore, earnLess, raise, lower words.Message }

func (e effects) say(l words.Language, o domain.Goal, change float64, with words.With) string {
	m := e.lower
	switch {
	case o.Name == domain.Profit && change >= 0:
		m = e.earnMore
	case o.Name == domain.Profit:
		m = e.earnLess
	case change >= 0:
		m = e.raise
	}
	return l.Say(m, with, words.With{"amount": l.About(math.Abs(change), o.Unit), "objective": inputs.ObjectiveNoun(l, o.Name)})
}

// Reason is a sentence about one input.
type Reason struct {
	Place domain.Place
	// Subject names the input, and Detail is the rest.
	Subject, Detail string
}

// String returns the whole sentence, for a reason in the program's language.
func (r Reason) String() string { return r.say(words.Own) }

func (r Reason) say(l words.Language) string {
	return l.Say("{subject}: {detail}", words.With{"subject": r.Subject, "detail": r.Detail})
}

// Holds returns [HoldReasons] as plain sentences.
func Holds(l words.Language, f *domain.Farm, p *domain.Plan, r *whatif.Reasons) []string {
	return holds(l, f, p, r, mostSubjects)
}

// EveryHold is [Holds] with no list of names cut short.
func EveryHold(l words.Language, f *domain.Farm, p *domain.Plan, r *whatif.Reasons) []string {
	return holds(l, f, p, r, math.MaxInt)
}

// mostSubjects is how many rows a reason names on the screen.
const mostSubjects = 6

func holds(l words.Language, f *domain.Farm, p *domain.Plan, r *whatif.Reasons, mostNamed int) []string {
	sentences := plain(l, holdReasons(l, f, p, r, mostNamed))
	if r.Untried > 0 {
		sentences = append(sentences, Untried(l, r))
	}
	return sentences
}

// Untried owns up to the holds that were not tried. It is empty if all were.
func Untried(l words.Language, r *whatif.Reasons) string {
	if r.Untried == 0 {
		return ""
	}
	return l.Say("Lesser limits were not tried, as this farm is large: {count}.", words.With{"count": l.Whole(r.Untried)})
}

// LeftOut returns [LeftOutReasons] as plain sentences.
func LeftOut(l words.Language, f *domain.Farm, r *domain.Reasons) []string {
	return plain(l, LeftOutReasons(l, f, r))
}

func plain(l words.Language, reasons []Reason) []string {
	sentences := make([]string, len(reasons))
	for i, r := range reasons {
		sentences[i] = r.say(l)
	}
	return sentences
}

// HoldReasons says what holds the plan back, what easing each by a step would
// gain, and how far that gain lasts.
func HoldReasons(l words.Language, f *domain.Farm, p *domain.Plan, r *whatif.Reasons) []Reason {
	return holdReasons(l, f, p, r, mostSubjects)
}

func holdReasons(l words.Language, f *domain.Farm, p *domain.Plan, r *whatif.Reasons, mostNamed int) []Reason {
	target := objective.Of(f, p.Request.Optimize)
	reasons := make([]Reason, len(r.WhatIfs))
	for i, w := range r.WhatIfs {
		subject, unit := describe(l, f, w.Places, mostNamed)
		detail := l.Join(easing(l, f, target, w.Trial, unit), pumping(l, f, w.Change))
		furthest := words.With{"amount": l.Amount(math.Abs(w.Furthest.By), unit), "gain": l.About(math.Abs(w.Furthest.Gain), target.Unit)}
		switch {
		case w.Furthest.By == w.By && w.Ends:
			detail = l.Join(detail, l.Say("Going further would add little or nothing."))
		case w.Furthest.By == w.By:
		case w.Ends:
			detail = l.Join(detail, l.Say("The gain stops at about {gain}, after a change of {amount}.", furthest))
		default:
			detail = l.Join(detail, l.Say("It goes on gaining at least up to a change of {amount}, which brings about {gain}.", furthest))
		}
		reasons[i] = Reason{w.Places[0], subject, detail}
	}
	return reasons
}

// LandIn names a row of land: "Land in Dry season", but "Upland" for a name that says what it is.
func LandIn(l words.Language, name string) string { return within(l, "Land in {name}", "Land", name) }

// LaborIn is [LandIn] for a period of labor.
func LaborIn(l words.Language, name string) string {
	return within(l, "Labor in {name}", "Labor", name)
}

func within(l words.Language, m, kind words.Message, name string) string {
	for _, word := range []string{words.English.Say(kind), l.Say(kind)} {
		if strings.Contains(strings.ToLower(name), strings.ToLower(word)) {
			return name
		}
	}
	return l.Say(m, words.With{"name": name})
}

// describeWhole is describe for an activity, a product, a store or the cash.
func describeWhole(l words.Language, f *domain.Farm, at domain.Place) (subject, unit string) {
	in, where := inputs.Find(string(at.Section), at.Field), inputs.At{Row: at.Row, Keys: [2]string{at.Key}}
	with := words.With{}
	if in.Section.HasRows() {
		with["name"] = in.Section.Name(f, at.Row)
	}
	unit, _ = in.Units(f, where)
	if side, isTier := strings.CutSuffix(at.Field, ".up_to"); isTier {
		with["price"], with["unit"] = l.Amount(inputs.Find("products", side+".price").Get(f, where).Value, f.Units.Money), l.Per(unit)
	}
	return l.Say(map[string]words.Message{
		"min": "The least of {name}", "max": "The most of {name}", "need": "The {name} that is kept", "capacity": "The size of {name}",
		"sell.up_to": "{name} sold at {price} per {unit}", "buy.up_to": "{name} bought at {price} per {unit}",
		"start": "Cash at the start", "borrow_max": "The most to borrow",
	}[at.Field], with), unit
}

// describe names some inputs of one kind that hold a plan back, and gives their unit.
func describe(l words.Language, f *domain.Farm, places []domain.Place, mostNamed int) (subject, unit string) {
	named := func(name func(row int) string) string {
		names := make([]string, len(places))
		for i, place := range places {
			names[i] = name(place.Row)
		}
		return l.List(names, mostNamed)
	}
	switch at := places[0]; at.Section {
	case domain.InLand:
		return LandIn(l, named(func(i int) string { return f.Land[i].Name })), f.Units.Area
	case domain.InLabor:
		if at.Field == "hire_max" {
			return l.Say("The hiring limit in {period}", words.With{"period": f.Labor[at.Row].Name}), f.Units.Labor
		}
		return LaborIn(l, named(func(i int) string { return f.Labor[i].Name })), f.Units.Labor
	case domain.InSupplies:
		return f.Supplies[at.Row].Name, f.Supplies[at.Row].Unit
	case domain.InLimits:
		return l.Say("The limit on {limit}", words.With{"limit": f.Limits[at.Row].Name}), f.Limits[at.Row].Unit
	case domain.InActivities, domain.InProducts, domain.InStores, domain.InCash:
		return describeWhole(l, f, at)
	case domain.InCrops:
		if at.Field == "min_area" {
			return l.Say("The least area of {crop}", words.With{"crop": f.Crops[at.Row].Name}), f.Units.Area
		}
		return l.Say("The most area of {crop}", words.With{"crop": f.Crops[at.Row].Name}), f.Units.Area
	case domain.InMembers:
		return l.Say("The least profit of {members}", words.With{"members": named(func(m int) string { return f.Members[m].Name })}), f.Units.Money
	case domain.InFarm:
		return l.Say("The guarantee per {unit}", words.With{"unit": l.PerArea(f.Units.Area)}), f.Units.Money
	}
	o := objective.Of(f, places[0].Key)
	return l.Say("Your limit on {objective}", words.With{"objective": inputs.ObjectiveNoun(l, o.Name)}), o.Unit
}

// LeftOutReasons says how much more each crop that is not planted would have
// to earn, the nearest miss first.
func LeftOutReasons(l words.Language, f *domain.Farm, r *domain.Reasons) []Reason {
	var reasons []Reason
	items := account.Items(f)
	for _, out := range slices.SortedStableFunc(slices.Values(r.LeftOut), func(a, b domain.LeftOut) int { return cmp.Compare(a.Extra, b.Extra) }) {
		crop := items[out.Crop]
		profit, money := crop.Worth(f), f.Units.Money
		// Rounded up, so that the crop does come in at the stated profit.
		extra := words.With{"amount": l.Amount(words.RoundUp(out.Extra, 3), money), "unit": l.PerArea(f.Units.Area)}
		var detail string
		switch {
		case math.IsInf(out.Extra, 1):
			detail = l.Say("A higher profit alone would not bring it into this plan.")
		case out.Extra == 0:
			detail = l.Say("It ties with what is planted, so any higher profit would bring it in.")
		case len(f.Members) > 0: // members may each have their own profit
			detail = l.Say("It would have to earn about {amount} more per {unit}.", extra)
		default:
			digits := 3 // as in the words before, so that the figures add up
			if profit < 0 {
				digits = 7 // or a loss of 20,280 would seem to need a profit of 20
			}
			detail = l.Say("It would have to earn about {amount} more per {unit}: {needed} instead of {profit}.", extra,
				words.With{"needed": l.Amount(profit+words.RoundUp(out.Extra, digits), money), "profit": l.Amount(profit, money)})
			if crop.HasProducts() {
				detail = l.Join(detail, l.Say("That counts its products at their price."))
			}
		}
		reasons = append(reasons, Reason{domain.Place{Section: domain.InCrops, Row: out.Crop, Field: "profit"}, crop.Name, detail})
	}
	return reasons
}
