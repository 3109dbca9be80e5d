package domain

import "fmt"

// input is one firm bound that the user has set.
type input struct {
	section Section // InMembers for a member's least profit, InFarm for the guarantee, InRequest for a level
	row     int     // for a level, the objective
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
	case in.section == InCrops && own:
		return Place{InMembers, in.holder, "crops." + extreme + "_area", t.Crops[in.row].Name}
	case in.section == InCrops:
		return Place{InCrops, in.row, extreme + "_area", ""}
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
	case InLand, InCrops:
		return t.Units.Area
	case InLabor:
		return t.Units.Labor
	case InMembers, InFarm:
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
func (t *table) clause(in input, who string, bound float64) string {
	unit := t.unit(in)
	has := func(where, what string) string {
		if who != "" {
			return fmt.Sprintf("%s has only %s%s in %s", who, quantity(bound, unit), what, where)
		}
		return fmt.Sprintf("%s has only %s%s", where, quantity(bound, unit), what)
	}
	switch in.section {
	case InLand:
		return has(t.Land[in.row].Name, "")
	case InLabor:
		p, what := t.Labor[in.row], " of labor"
		if p.HireWage.Set && p.HireMax.Set {
			what = " of own and hired labor"
		} else if p.HireWage.Set {
			what = " of unpaid labor"
		}
		return has(p.Name, what)
	case InCrops:
		crop := t.Crops[in.row].Name
		if who != "" {
			crop += " for " + who
		}
		return crop + map[float64]string{1: " may have ", -1: " needs "}[in.sign] + bounded(in.sign, bound, unit)
	case InMembers:
		return who + " must earn " + bounded(in.sign, bound, unit)
	case InFarm:
		return who + " is guaranteed " + quantity(bound, unit) + " after the costs of shortages"
	case InLimits:
		return t.Limits[in.row].Name + " must be " + bounded(in.sign, bound, unit)
	case InRequest:
		return spoken(t.objectives[in.row].Name) + " must be " + bounded(in.sign, bound, unit)
	}
	return "a shortage or leftover of " + t.Supplies[in.row].Name + " has its cost"
}

// laborBound is all the labor that a holder can have in a period.
func (t *table) laborBound(h *holder, i int) float64 {
	if p := &t.Labor[i]; p.HireWage.Set {
		return h.available[i] + p.HireMax.Or(unlimited)
	}
	return h.available[i]
}
