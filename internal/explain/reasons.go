package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/whatif"
	"github.com/tanim-planner/tanim/internal/words"
)

// NoHolds stands in for an empty list of what holds a plan back.
const NoHolds words.Message = "No one thing holds the plan back: easing any limit alone would gain nothing."

// effect words a change in an objective, to follow "would": "earn about 1,080 PHP more".
func effect(o domain.Goal, change float64) string {
	amount := "about " + format.About(math.Abs(change), o.Unit)
	switch {
	case o.Name == domain.Profit && change >= 0:
		return "earn " + amount + " more"
	case o.Name == domain.Profit:
		return "earn " + amount + " less"
	case change >= 0:
		return "raise " + format.Noun(o.Name) + " by " + amount
	}
	return "lower " + format.Noun(o.Name) + " by " + amount
}

// Reason is a sentence about one input.
type Reason struct {
	Place domain.Place
	// Subject names the input, and Detail is the rest.
	Subject, Detail string
}

func (r Reason) String() string { return r.Subject + ": " + r.Detail }

// Holds returns [HoldReasons] as plain sentences.
func Holds(l words.Language, f *domain.Farm, p *domain.Plan, r *whatif.Reasons) []string {
	sentences := plain(HoldReasons(l, f, p, r))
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
	return "Lesser limits were not tried, as this farm is large: " + format.Number(float64(r.Untried)) + "."
}

// LeftOut returns [LeftOutReasons] as plain sentences.
func LeftOut(l words.Language, f *domain.Farm, r *domain.Reasons) []string {
	return plain(LeftOutReasons(l, f, r))
}

func plain(reasons []Reason) []string {
	sentences := make([]string, len(reasons))
	for i, r := range reasons {
		sentences[i] = r.String()
	}
	return sentences
}

// HoldReasons says what holds the plan back, what easing each by a step would
// gain, and how far that gain lasts.
func HoldReasons(l words.Language, f *domain.Farm, p *domain.Plan, r *whatif.Reasons) []Reason {
	target := format.Objective(f, p.Request.Optimize)
	reasons := make([]Reason, len(r.WhatIfs))
	for i, w := range r.WhatIfs {
		subject, unit := describe(f, w.Places)
		detail := easing(f, w.Trial, unit) + " would " + effect(target, w.Gain) + "."
		far, stake := format.Amount(math.Abs(w.Furthest.By), unit), format.About(math.Abs(w.Furthest.Gain), target.Unit)
		switch {
		case w.Furthest.By == w.By && w.Ends:
			detail += " Going further would add little or nothing."
		case w.Furthest.By == w.By:
		case w.Ends:
			detail += fmt.Sprintf(" The gain stops near %s, at about %s.", far, stake)
		default:
			detail += fmt.Sprintf(" The gain lasts to %s, where it is about %s.", far, stake)
		}
		reasons[i] = Reason{w.Places[0], subject, detail}
	}
	return reasons
}

// easing words a change, as the subject of "would".
func easing(f *domain.Farm, t whatif.Trial, unit string) string {
	at, amount := t.Places[0], format.Amount(math.Abs(t.By), unit)
	words := "Allowing " + amount + " more"
	switch {
	case at.Section == domain.InMembers || at.Section == domain.InFarm:
		return "Promising " + amount + " less"
	case at.Section == domain.InSupplies:
		return "Having " + amount + " more every year"
	case t.By < 0:
		return "Requiring " + amount + " less"
	case at.Field == "area" || at.Field == "available":
		words = "Having " + amount + " more"
	}
	if len(t.Places) > 1 {
		words += " in each"
	}
	if len(f.Members) > 0 && (at.Section == domain.InLand || at.Section == domain.InLabor) {
		words += " for every member"
	}
	var along []string
	for _, change := range t.Along {
		if other := change.Places[0]; other.Section == domain.InLand {
			along = append(along, format.Amount(change.By, f.Units.Area)+" more land in "+f.Land[other.Row].Name)
		} else {
			along = append(along, format.Amount(change.By, f.Units.Labor)+" more labor in "+f.Labor[other.Row].Name)
		}
	}
	if len(along) > 0 {
		words += ", with " + format.List(along, len(along)) + ","
	}
	return words
}

// describe names some inputs of one kind that hold a plan back, and gives their unit.
func describe(f *domain.Farm, places []domain.Place) (subject, unit string) {
	const mostNamed = 6
	named := func(name func(row int) string) string {
		names := make([]string, len(places))
		for i, place := range places {
			names[i] = name(place.Row)
		}
		return format.List(names, mostNamed)
	}
	switch at := places[0]; at.Section {
	case domain.InLand:
		return format.Within("Land", named(func(i int) string { return f.Land[i].Name })), f.Units.Area
	case domain.InLabor:
		if at.Field == "hire_max" {
			return "The hiring limit in " + f.Labor[at.Row].Name, f.Units.Labor
		}
		return format.Within("Labor", named(func(i int) string { return f.Labor[i].Name })), f.Units.Labor
	case domain.InSupplies:
		return f.Supplies[at.Row].Name, f.Supplies[at.Row].Unit
	case domain.InLimits:
		return "The limit on " + f.Limits[at.Row].Name, f.Limits[at.Row].Unit
	case domain.InCrops:
		if at.Field == "min_area" {
			return "The least area of " + f.Crops[at.Row].Name, f.Units.Area
		}
		return "The most area of " + f.Crops[at.Row].Name, f.Units.Area
	case domain.InMembers:
		return "The least profit of " + named(func(m int) string { return f.Members[m].Name }), f.Units.Money
	case domain.InFarm:
		return "The guarantee per " + format.PerArea(f), f.Units.Money
	}
	o := format.Objective(f, places[0].Key)
	return "Your limit on " + format.Noun(o.Name), o.Unit
}

// LeftOutReasons says how much more each crop that is not planted would have
// to earn, the nearest miss first.
func LeftOutReasons(l words.Language, f *domain.Farm, r *domain.Reasons) []Reason {
	var reasons []Reason
	for _, out := range slices.SortedStableFunc(slices.Values(r.LeftOut), func(a, b domain.LeftOut) int { return cmp.Compare(a.Extra, b.Extra) }) {
		crop := f.Crops[out.Crop]
		profit, money := crop.UnitProfit().Value, f.Units.Money
		// Rounded up, so that the crop does come in at the stated profit.
		detail := fmt.Sprintf("It would have to earn about %s more per %s", format.Amount(format.RoundUp(out.Extra, 3), money), format.PerArea(f))
		switch {
		case math.IsInf(out.Extra, 1):
			detail = "A higher profit alone would not bring it into this plan."
		case out.Extra == 0:
			detail = "It ties with what is planted, so any higher profit would bring it in."
		case len(f.Members) > 0: // members may each have their own profit
			detail += "."
		default:
			digits := 3 // as in the words before, so that the figures add up
			if profit < 0 {
				digits = 7 // or a loss of 20,280 would seem to need a profit of 20
			}
			detail += fmt.Sprintf(": %s instead of %s.", format.Amount(profit+format.RoundUp(out.Extra, digits), money), format.Amount(profit, money))
		}
		reasons = append(reasons, Reason{domain.Place{Section: domain.InCrops, Row: out.Crop, Field: "profit"}, crop.Name, detail})
	}
	return reasons
}
