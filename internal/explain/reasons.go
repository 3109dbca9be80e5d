package explain

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
)

// Margin is the caution that goes with every figure of worth.
const Margin = "These figures hold for small changes. After a larger one, something else will hold the plan back."

// trifle is the share of an objective that is not worth a sentence.
const trifle = 1e-3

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

// better returns the direction in which an objective improves.
func better(o domain.Goal) float64 {
	if o.Sense == domain.Minimize {
		return -1
	}
	return 1
}

// Reason is a sentence about one input.
type Reason struct {
	Place domain.Place
	// Subject names the input, and Detail is the rest.
	Subject, Detail string
}

func (r Reason) String() string { return r.Subject + ": " + r.Detail }

// Holds returns [HoldReasons] as plain sentences.
func Holds(f *domain.Farm, p *domain.Plan, r *domain.Reasons) []string {
	return plain(HoldReasons(f, p, r))
}

// LeftOut returns [LeftOutReasons] as plain sentences.
func LeftOut(f *domain.Farm, r *domain.Reasons) []string {
	return plain(LeftOutReasons(f, r))
}

func plain(reasons []Reason) []string {
	sentences := make([]string, len(reasons))
	for i, r := range reasons {
		sentences[i] = r.String()
	}
	return sentences
}

// HoldReasons says what holds the plan back, and what easing each by one unit
// is worth. The guarantees of several members are summed up in one reason.
func HoldReasons(f *domain.Farm, p *domain.Plan, r *domain.Reasons) []Reason {
	target := format.Objective(f, p.Request.Optimize)
	var reasons []Reason
	var guarantees []domain.Hold
	for _, hold := range slices.SortedStableFunc(slices.Values(r.Holds), byWeight) {
		if hold.Place.Section == domain.InMembers {
			guarantees = append(guarantees, hold)
			continue
		}
		// More of a supply is always worth something, if only in a year that never comes.
		if best := p.Objectives[target.Name]; hold.Place.Section == domain.InSupplies && math.Abs(hold.Worth*p.Draw[hold.Place.Row]) < trifle*math.Abs(best) {
			continue
		}
		subject, easing := describeAll(f, hold)
		reasons = append(reasons, Reason{hold.Place, subject, easing + " would " + effect(target, better(target)*hold.Worth) + "."})
	}
	if len(guarantees) > 0 {
		var names []string
		worth := 0.0
		for _, hold := range guarantees {
			names, worth = append(names, f.Members[hold.Place.Row].Name), worth+hold.Worth
		}
		reasons = append(reasons, Reason{guarantees[0].Place, "The guarantee to " + format.List(names, 3),
			"Promising each " + one(f.Units.Money) + " less would " + effect(target, better(target)*worth) + "."})
	}
	return reasons
}

// byWeight puts first what a farmer can most readily act on, and within a kind
// whose units are alike, what is worth most.
func byWeight(a, b domain.Hold) int {
	order := []domain.Section{domain.InRequest, domain.InSupplies, domain.InLand, domain.InLimits, domain.InLabor, domain.InCrops}
	return cmp.Or(slices.Index(order, a.Place.Section)-slices.Index(order, b.Place.Section), cmp.Compare(b.Worth, a.Worth))
}

// one writes a single unit: "1 ha", "1,000 gal".
func one(unit string) string { return format.Amount(1, format.Per(unit)) }

// describeAll is describe for inputs that gain nothing unless eased together.
func describeAll(f *domain.Farm, hold domain.Hold) (subject, easing string) {
	const mostNamed = 6
	subject, easing = describe(f, hold.Place)
	kind, _, _ := strings.Cut(subject, " in ")
	subjects, alike := []string{subject}, true
	var others []string // which are eased as far as needed
	for _, place := range hold.With {
		other, otherEasing := describe(f, place)
		if place.Section != hold.Place.Section {
			others = append(others, lowerOpening(other, place))
			continue
		}
		// "Land in Jul" and "Land in Aug" become "Land in Jul and Aug".
		subjects, alike = append(subjects, strings.TrimPrefix(other, kind+" in ")), alike && otherEasing == easing
	}
	if !alike {
		easing = "Easing them all by one unit"
	} else if len(subjects) > 1 {
		easing += " in each"
	}
	if len(others) > 0 {
		easing = strings.TrimSuffix(easing, ",") + ", and easing " + format.List(others, mostNamed) + " to match,"
	}
	return format.List(subjects, mostNamed), easing
}

// lowerOpening fits a subject into a sentence. A supply's is the user's own name for it.
func lowerOpening(subject string, at domain.Place) string {
	first, size := utf8.DecodeRuneInString(subject)
	if at.Section == domain.InSupplies {
		return subject
	}
	return string(unicode.ToLower(first)) + subject[size:]
}

// describe names an input that holds a plan back, and easing it by one unit.
func describe(f *domain.Farm, at domain.Place) (subject, easing string) {
	each := ""
	if len(f.Members) > 0 {
		each = ", for the average member,"
	}
	bound := func(unit string, isMin bool) string {
		if isMin {
			return "Requiring " + one(unit) + " less"
		}
		return "Allowing " + one(unit) + " more"
	}
	switch at.Section {
	case domain.InLand:
		return format.Within("Land", f.Land[at.Row].Name), "Having " + one(f.Units.Area) + " more" + each
	case domain.InLabor:
		if at.Field == "hire_max" {
			return "The hiring limit in " + f.Labor[at.Row].Name, bound(f.Units.Labor, false) + each
		}
		return format.Within("Labor", f.Labor[at.Row].Name), "Having " + one(f.Units.Labor) + " more" + each
	case domain.InSupplies:
		return f.Supplies[at.Row].Name, "Having " + one(f.Supplies[at.Row].Unit) + " more every year"
	case domain.InLimits:
		return "The limit on " + f.Limits[at.Row].Name, bound(f.Limits[at.Row].Unit, at.Field == "min")
	case domain.InCrops:
		if at.Field == "min_area" {
			return "The least area of " + f.Crops[at.Row].Name, bound(f.Units.Area, true)
		}
		return "The most area of " + f.Crops[at.Row].Name, bound(f.Units.Area, false)
	}
	o := format.Objective(f, at.Key)
	return "Your limit on " + format.Noun(o.Name), bound(o.Unit, o.Sense == domain.Maximize)
}

// LeftOutReasons says how much more each crop that is not planted would have
// to earn, the nearest miss first.
func LeftOutReasons(f *domain.Farm, r *domain.Reasons) []Reason {
	var reasons []Reason
	for _, out := range slices.SortedStableFunc(slices.Values(r.LeftOut), func(a, b domain.LeftOut) int { return cmp.Compare(a.Extra, b.Extra) }) {
		crop := f.Crops[out.Crop]
		profit, money := crop.UnitProfit().Value, f.Units.Money
		detail := fmt.Sprintf("It would have to earn about %s more per %s", format.About(out.Extra, money), format.PerArea(f))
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
			detail += fmt.Sprintf(": %s instead of %s.", format.Amount(profit+format.Round(out.Extra, digits), money), format.Amount(profit, money))
		}
		reasons = append(reasons, Reason{domain.Place{Section: domain.InCrops, Row: out.Crop, Field: "profit"}, crop.Name, detail})
	}
	return reasons
}
