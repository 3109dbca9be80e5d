package edit

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// Grows reports whether the weather works out any of a farm's crops.
func Grows(f *domain.Farm) bool {
	return slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return !c.Growing.IsZero() })
}

// Irrigates reports whether a growing crop may draw on the supply with a name.
func Irrigates(f *domain.Farm, supply string) bool {
	return slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return s.Name == supply && s.Dates != domain.Dates{} }) &&
		slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return !c.Growing.IsZero() && c.Growing.Watering != domain.Rainfed })
}

// WorkDay returns what one person's day comes to in a farm's unit of labor, which is hours if it names none.
func WorkDay(u domain.Units) (float64, error) {
	if u.Labor == "" {
		u.Labor = "h"
	}
	day, known := units.ParseLabor("days").To(units.ParseLabor(u.Labor))
	if !known {
		return 0, words.Error("Days of work cannot be put in “{unit}”. On the Farm page, count labor in hours or days.", words.With{"unit": u.Labor})
	}
	return day, nil
}

// PutGrowing gives a farm a growing crop, in place of the figures of any that has its name.
// That one keeps its bounds, its part in limits and goals, and its products.
func PutGrowing(f *domain.Farm, c domain.Crop) error {
	j := indexOf(Names(f, domain.InCrops), c.Name)
	land := growingLand(f)
	if j < 0 {
		j = len(f.Crops)
		if err := Insert(f, domain.InCrops, j, c.Name); err != nil {
			return err
		}
	}
	product, linked := Harvest(f, j)
	old := f.Crops[j]
	if !old.Growing.IsZero() {
		land = old.Land
	}
	f.Crops[j] = domain.Crop{
		Name: old.Name, Yield: c.Yield, YieldUnit: c.YieldUnit, Price: c.Price, Cost: c.Cost, Growing: c.Growing, Land: land,
		MinArea: old.MinArea, MaxArea: old.MaxArea, Limits: old.Limits, Goals: old.Goals, Products: old.Products, Cash: old.Cash,
	}
	if linked {
		p := &f.Products[product]
		perKg, known := units.Parse("kg").To(units.Parse(p.Unit))
		if !known {
			return words.Error("The harvest of {crop} is counted in “{unit}”, which kg cannot be put in. Give this crop another name.", words.With{"crop": old.Name, "unit": p.Unit})
		}
		if len(p.Sell) == 1 {
			p.Sell[0].Price = domain.Some(words.Round(c.Price.Value/perKg, shownDigits))
		}
		f.Crops[j].Products[p.Name], f.Crops[j].Yield, f.Crops[j].Price = words.Round(c.Yield.Value*perKg, shownDigits), domain.Optional{}, domain.Optional{}
		f.Crops[j].YieldUnit = ""
	}
	for _, m := range f.Members {
		if own, has := m.Crops[old.Name]; has && old.Growing.IsZero() {
			own.Profit = domain.Optional{}
			m.Crops[old.Name] = own
		}
	}
	DatePeriods(f)
	DropLostObjectives(f)
	return checkSize(f)
}

// growingLand is the land of a new growing crop: that of another, or else every row,
// since its dates say when it is in the field.
func growingLand(f *domain.Farm) (land map[string]float64) {
	like := slices.IndexFunc(f.Crops, func(c domain.Crop) bool { return !c.Growing.IsZero() && len(c.Land) > 0 })
	for _, l := range f.Land {
		share := 1.0
		if like >= 0 {
			share = f.Crops[like].Land[l.Name]
		}
		if land == nil {
			land = map[string]float64{}
		}
		if share != 0 {
			land[l.Name] = share
		}
	}
	return land
}

// Lacks says what a farm still needs before its growing crops can be planned well.
func Lacks(f *domain.Farm) (notes []string) {
	if len(f.Weather.Rain) == 0 {
		notes = append(notes, words.Say("This farm has no weather yet, and these crops need it. Add it next, under Add to this farm."))
	}
	dated := &domain.Farm{Labor: slices.Clone(f.Labor)}
	if DatePeriods(dated); len(f.Labor) == 0 {
		notes = append(notes, words.Say("Their work counts once the Labor page has a calendar."))
	} else if !Dated(dated) {
		notes = append(notes, words.Say("Their work counts once the periods on the Labor page have dates."))
	}
	return notes
}
