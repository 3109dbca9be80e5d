package domain

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// input is one firm bound that the user has set.
type input struct {
	// section is InCrops for the bounds of any item, InActivities for whole units, InMembers
	// for a member's least profit, InFarm for the guarantee and InRequest for a level.
	section Section
	row     int     // for a level, the objective, and for cash, the period
	holder  int     // shared, if it binds the whole cooperative
	sign    float64 // +1 for a maximum, −1 for a minimum
}

func (t *table) isMembers(in input) bool { return t.cooperative() && in.holder != shared }

// place returns where an input is entered.
func (t *table) place(in input) Place {
	extreme := map[float64]string{1: "max", -1: "min"}[in.sign]
	own := t.isMembers(in)
	switch {
	case in.section == InLand && own:
		return Place{InMembers, in.holder, "land", t.Land[in.row].Name}
	case in.section == InLand:
		return Place{InLand, in.row, "area", ""}
	case in.section == InLabor && own:
		return Place{InMembers, in.holder, "labor", t.Labor[in.row].Name}
	case in.section == InLabor:
		return Place{InLabor, in.row, "available", ""}
	case in.section == InCrops && own && !t.items[in.row].activity:
		return Place{InMembers, in.holder, "crops." + extreme + "_area", t.Crops[in.row].Name}
	case in.section == InCrops:
		return t.itemPlace(in.row, extreme+"_area", "")
	case in.section == InActivities:
		return Place{InActivities, in.row, "whole", ""}
	case in.section == InProducts:
		return Place{InProducts, in.row, "need", ""}
	case in.section == InCash && own && t.Members[in.holder].Cash.Start.Set:
		return Place{InMembers, in.holder, "cash.start", ""}
	case in.section == InCash:
		return Place{Section: InCash, Field: "start"}
	case in.section == InLimits && own && t.Members[in.holder].Limits[t.name(in)] != Bounds{}:
		return Place{InMembers, in.holder, "limits." + extreme, t.name(in)}
	case in.section == InMembers:
		return Place{InMembers, in.holder, "min_profit", ""}
	case in.section == InFarm:
		return Place{Field: "guarantee"}
	case in.section == InSupplies:
		return Place{InSupplies, in.row, "amount", ""}
	case in.section == InRequest:
		return Place{InRequest, 0, "levels", t.objectives[in.row].Name}
	}
	return Place{InLimits, in.row, extreme, ""}
}

// unit returns the unit of an input's bound.
func (t *table) unit(in input) string {
	switch in.section {
	case InLand:
		return t.Units.Area
	case InCrops:
		return t.items[in.row].unit
	case InActivities:
		return t.Activities[in.row].Unit
	case InProducts:
		return t.Products[in.row].Unit
	case InLabor:
		return t.Units.Labor
	case InMembers, InFarm, InCash:
		return t.Units.Money
	case InLimits:
		return t.Limits[in.row].Unit
	case InRequest:
		return t.objectives[in.row].Unit
	}
	return t.Supplies[in.row].Unit
}

// owner returns the name of the member whose input it is, if it is one's.
func (t *table) owner(in input) string {
	if t.isMembers(in) {
		return t.Members[in.holder].Name
	}
	return ""
}

// clause says what an input demands of who, or of the whole farm, as in "Wet
// season has only 1 ha".
func (t *table) clause(in input, who, bound string) string {
	// Each has a form for the whole farm and one for a member, or for a maximum and a minimum.
	choose := func(second bool, forms ...words.Message) words.Message {
		if second {
			return forms[1]
		}
		return forms[0]
	}
	var m words.Message
	switch own, least := who != "", in.sign < 0; in.section {
	case InLand:
		m = choose(own, "{name} has only {bound}", "{who} has only {bound} in {name}")
	case InLabor:
		switch p := t.Labor[in.row]; {
		case !p.HireWage.Set:
			m = choose(own, "{name} has only {bound} of labor", "{who} has only {bound} of labor in {name}")
		case p.HireMax.Set:
			m = choose(own, "{name} has only {bound} of own and hired labor", "{who} has only {bound} of own and hired labor in {name}")
		default:
			m = choose(own, "{name} has only {bound} of unpaid labor", "{who} has only {bound} of unpaid labor in {name}")
		}
	case InCrops:
		m = choose(least, choose(own, "{name} may have at most {bound}", "{name} for {who} may have at most {bound}"),
			choose(own, "{name} needs at least {bound}", "{name} for {who} needs at least {bound}"))
	case InMembers:
		m = "{who} must earn at least {bound}"
	case InFarm:
		m = "{who} is guaranteed {bound} after the costs of shortages"
	case InActivities:
		m = "{name} comes in whole units, such as {bound}"
	case InProducts:
		m = "the farm needs {bound} of {name} in every year"
	case InCash:
		m = choose(own, "the cash must last through {name} with a debt of at most {bound}", "the cash of {who} must last through {name} with a debt of at most {bound}")
	case InSupplies:
		m = "a shortage or leftover of {name} has its cost"
	default:
		m = choose(least, choose(own, "{name} must be at most {bound}", "{name} for {who} must be at most {bound}"),
			choose(own, "{name} must be at least {bound}", "{name} for {who} must be at least {bound}"))
	}
	name := t.name(in)
	if in.section == InRequest {
		name = inputs.ObjectiveNoun(t.language, name)
	}
	return t.language.Say(m, words.With{"name": name, "who": who, "bound": bound})
}

// name returns the name of an input's row or objective, if it has one.
func (t *table) name(in input) string {
	switch in.section {
	case InFarm:
		return ""
	case InRequest:
		return t.objectives[in.row].Name
	case InCrops:
		return t.items[in.row].Name
	case InCash:
		return t.Labor[in.row].Name
	}
	return inputs.SectionOf(in.section).Name(t.Farm, in.row)
}

// statement gives a capital to a text that begins with an input's clause, unless
// that begins with a name of the user's, which keeps its letters as they are.
func (t *table) statement(in input, text string) string {
	builtIn := in.section == InRequest && inputs.ObjectiveLabel(words.Own, t.name(in)) != t.name(in)
	if !builtIn && slices.ContainsFunc([]string{t.name(in), t.owner(in)}, func(name string) bool { return name != "" && strings.HasPrefix(text, name+" ") }) {
		return text
	}
	return words.Capital(text)
}

// cause returns an input's clause as a sentence of its own.
func (t *table) cause(in input, clause string) Problem {
	return Problem{Place: t.place(in), Message: t.statement(in, words.Say("{sentence}.", words.With{"sentence": clause}))}
}

// laborBound is all the labor that a holder can have in a period.
func (t *table) laborBound(h *holder, i int) float64 {
	if p := &t.Labor[i]; p.HireWage.Set {
		return h.available[i] + p.HireMax.Or(unlimited)
	}
	return h.available[i]
}
