package datagrid

import (
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// some reports whether any crop or activity has a figure for a name that passes a test, as usual or in any year.
func some(f *domain.Farm, key, name string, test func(float64) bool) (found bool) {
	for _, it := range items(f) {
		found = found || test(it.value(key, name).get(f).Value)
		if in := it.value("by_year." + key).in; in != nil && !found {
			in.EachInRow(f, it.row, func(at inputs.At, v inputs.Value) { found = found || at.Keys[1] == name && test(v.Value) })
		}
	}
	return found
}

func positive(v float64) bool { return v > 0 }
func negative(v float64) bool { return v < 0 }
func nonzero(v float64) bool  { return v != 0 }

func cashCautions(f *domain.Farm) (found domain.Problems) {
	if !f.Cash.Start.Set || len(f.Labor) == 0 {
		return nil
	}
	for _, it := range items(f) {
		cost, paid, sold := it.value("cost"), it.value("paid"), it.value("sold")
		crop := it.section == inputs.Crops
		switch timed := paid.derived(f); {
		case !timed && cost.get(f).Value != 0 && paid.get(f).Text == "":
			found = append(found, caution(paid.place(), "{name} has a cost but no period in which it is paid, so cash leaves it out. Choose one.", it.name))
		case !timed && sold.get(f).Text == "" && (crop || f.Activities[it.row].UnitProfit()+cost.get(f).Value != 0 || len(f.Activities[it.row].Products) > 0):
			found = append(found, caution(sold.place(), "{name} has no period in which it is sold, so its money never comes in. Choose one.", it.name))
		case crop && !cost.get(f).Set:
			found = append(found, caution(cost.place(), "{name} has no cost, so it takes no cash to plant. Enter its cost, or 0.", it.name))
		}
	}
	if f.Cash.BorrowMax.Value > 0 && !f.Cash.Interest.Set {
		found = append(found, caution(domain.Place{Section: domain.InCash, Field: "interest"}, "The loan costs nothing. Enter its interest, or 0.", ""))
	}
	const usurious = 0.5
	if f.Cash.Interest.Value >= usurious {
		found = append(found, caution(domain.Place{Section: domain.InCash, Field: "interest"},
			"The interest is {name} for each period. If you meant a percentage, type its sign too, as in 3%.", words.Percent(f.Cash.Interest.Value)))
	}
	return found
}

func productCautions(f *domain.Farm) (found domain.Problems) {
	all := items(f)
	for i, p := range f.Products {
		yielded, used := some(f, "products", p.Name, positive), p.Need.Value > 0 || some(f, "products", p.Name, negative)
		switch {
		case len(all) == 0:
		case !yielded && (!used || len(p.Buy) == 0):
			found = append(found, caution(all[0].value("products", p.Name).place(), "Nothing yields “{name}”. Enter the yield of each crop or activity that does.", p.Name))
		case !used && len(p.Sell) == 0:
			found = append(found, caution(domain.Place{Section: domain.InProducts, Row: i, Field: "sell.price", Key: "1"},
				"“{name}” is not sold, kept or used, so it is worth nothing. Enter its selling price.", p.Name))
		}
	}
	for j, c := range f.Crops {
		if i, ok := edit.MainProduct(f, j); ok && c.Yield.Value == c.Products[f.Products[i].Name] && c.Price.Value > 0 && f.Products[i].Worth() > 0 {
			found = append(found, caution(domain.Place{Section: domain.InCrops, Row: j, Field: "yield"},
				"The harvest of {name} seems to count twice: by its yield and price, and as a product. Clear its yield, price and profit.", c.Name))
		}
	}
	return found
}

func storeCautions(f *domain.Farm) (found domain.Problems) {
	names := inputs.Supplies.Names(f)
	for i, s := range f.Stores {
		var units []string
		for _, name := range s.Supplies {
			if at := slices.Index(names, name); at >= 0 {
				units = append(units, edit.Key(f.Supplies[at].Unit))
			}
		}
		if k := slices.IndexFunc(units, func(unit string) bool { return unit != units[0] }); k > 0 {
			found = append(found, caution(domain.Place{Section: domain.InStores, Row: i, Field: "supplies", Key: strconv.Itoa(k + 1)},
				"The supplies of “{name}” differ in unit, and it does not convert. Give them one unit on the Water page.", s.Name))
		}
	}
	return found
}

func activityCautions(f *domain.Farm) (found domain.Problems) {
	for k, a := range f.Activities {
		if !a.Max.Set && allZero(a.Land) && allZero(a.Labor) && allZero(a.Supplies) && allZero(a.Limits) && allZero(a.Products) {
			found = append(found, caution(domain.Place{Section: domain.InActivities, Row: k, Field: "max"},
				"Nothing limits “{name}”. Enter the most that there may be, or what it uses.", a.Name))
		}
	}
	return found
}
