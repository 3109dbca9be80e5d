package domain

import (
	"math"
	"slices"
	"strconv"
	"time"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/weather/balance"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

// The most that a day can have, in mm. The wettest on record had 1,825.
const mostRain, mostETo = 2000, 30

// checkDay reports whether a text is a day of the year.
func (c *checker) checkDay(p Place, text string) bool {
	_, known := calendar.Parse(text)
	if !known {
		c.add(p, words.Say("{text} is not a day of the year. Write the month and the day, as in 11-01 for 1 November.", words.With{"text": strconv.Quote(text)}))
	}
	return known
}

func (c *checker) checkWeather(int) {
	if c.YearStarts != "" {
		c.checkDay(Place{Field: "year_starts"}, c.YearStarts)
	}
	w, before := c.Weather, len(c.problems)
	if w.From == "" && len(w.Rain)+len(w.ETo) == 0 {
		if c.grows() {
			c.problems = append(c.problems, Problem{Place: Place{Section: InWeather}, Message: words.Say("Crops with sowing dates need a weather record. Import one.")})
		}
		return
	}
	from, err := time.Parse(time.DateOnly, w.From)
	if err != nil {
		c.add(Place{Section: InWeather, Field: "from"}, words.Say("{text} is not a date. Write it as in 1991-01-31.", words.With{"text": strconv.Quote(w.From)}))
		return
	}
	if len(w.Rain) != len(w.ETo) {
		c.add(Place{Section: InWeather, Field: "eto"}, words.Say("it has {these} days, but the rain has {those}. Give both for every day.",
			words.With{"these": words.Whole(len(w.ETo)), "those": words.Whole(len(w.Rain))}))
	}
	c.checkDays("rain", from, w.Rain, mostRain)
	c.checkDays("eto", from, w.ETo, mostETo)
	if c.grows() && len(c.problems) == before {
		c.checkCoverage()
	}
}

func (c *checker) checkDays(key string, from time.Time, days []float64, most float64) {
	at := Place{Section: InWeather, Field: key}
	if len(days) > inputs.MostDays {
		c.addStructural(at, words.Say("it is longer than the limit of 100 years. Leave out the oldest."))
	} else if d := slices.IndexFunc(days, func(v float64) bool { return !(v >= 0 && v <= most) }); d >= 0 {
		c.add(at, words.Say("{value} mm on {date} cannot be. Enter from 0 to {most} mm.",
			words.With{"value": typed(days[d]), "date": from.AddDate(0, 0, d).Format(time.DateOnly), "most": typed(most)}))
	}
}

// checkCoverage sees that there are years, and that the weather has each sowing in each.
func (c *checker) checkCoverage() {
	with := words.With{"days": words.Whole(balance.Fallow)}
	if len(c.rows[inputs.Years]) == 0 {
		c.problems = append(c.problems, Problem{Place: Place{Section: InWeather}, Message: words.Say(
			"The weather has no year that covers every crop, from {days} days before sowing to harvest. Import a longer record.", with)})
	}
	for y, name := range c.rows[inputs.Years] {
		at := Place{InYears, y, "name", ""}
		if year, err := strconv.Atoi(name); err != nil || year < 0 || year > 9999 {
			c.add(at, words.Say("with weather, a year is named by its number, such as 2015. Rename it."))
		} else if j, sown := c.uncovered(year); j >= 0 {
			c.add(at, words.Say("the weather does not cover {crop} sown on {date}, from {days} days before to harvest. Remove the year, or import a longer record.",
				with, words.With{"crop": c.Crops[j].Name, "date": sown.Format(time.DateOnly)}))
		}
	}
}

// checkDates holds a row's dates apart from those of the rows before it.
func (c *checker) checkDates(s Section, row int, of func(row int) Dates) {
	own := of(row)
	if own == (Dates{}) || !c.checkDay(Place{s, row, "dates", "1"}, own[0]) || !c.checkDay(Place{s, row, "dates", "2"}, own[1]) {
		return
	}
	first, last, _ := own.days()
	for other := range row {
		if from, to, dated := of(other).days(); dated && (first.Within(from, to) || from.Within(first, last)) {
			c.add(Place{s, row, "dates", "1"}, words.Say("the dates overlap those of {name}. Move one or the other.",
				words.With{"name": strconv.Quote(c.rows[inputs.SectionOf(s)][other])}))
			return
		}
	}
}

func (c *checker) checkPeriod(i int) {
	c.checkDates(InLabor, i, func(row int) Dates { return c.Labor[row].Dates })
}

func (c *checker) checkSupplyDates(i int) {
	c.checkDates(InSupplies, i, func(row int) Dates { return c.Supplies[row].Dates })
	if s := &c.Supplies[i]; c.irrigates(s) {
		if _, known := sizeIn(s.Unit, "m³"); !known {
			c.add(Place{InSupplies, i, "unit", ""}, words.Say("the crops' needs cannot be worked out in {unit}. Use a unit of volume, such as m³ or L.", words.With{"unit": strconv.Quote(s.Unit)}))
		}
		if _, known := sizeIn(c.Units.Area, "ha"); !known && slices.IndexFunc(c.Supplies, func(s Supply) bool { return s.Dates != Dates{} }) == i {
			c.add(Place{Field: "units.area"}, words.Say("the crops' needs for water cannot be worked out in {unit}. Use a unit such as ha, acre or m².", words.With{"unit": strconv.Quote(c.Units.Area)}))
		}
	}
}

// irrigates reports whether a growing crop may draw on a supply.
func (f *Farm) irrigates(s *Supply) bool {
	return s.Dates != Dates{} && slices.ContainsFunc(f.Crops, func(c Crop) bool { return c.grows() && c.Growing.Watering != Rainfed })
}

func (c *checker) checkGrowing(j int) {
	crop := &c.Crops[j]
	g, at := &crop.Growing, func(field string, position int) Place {
		if position < 0 {
			return Place{InCrops, j, "growing." + field, ""}
		}
		return Place{InCrops, j, "growing." + field, strconv.Itoa(position + 1)}
	}
	if len(g.Sown) == 0 {
		c.add(at("sown", 0), words.Say("it is missing. Enter a day on which this crop is sown here."))
	}
	for k, sown := range g.Sown {
		if c.checkDay(at("sown", k), sown) && slices.Index(g.Sown, sown) < k {
			c.add(at("sown", k), words.Say("{name} is listed twice. Remove one.", words.With{"name": strconv.Quote(sown)}))
		}
	}
	if !slices.Contains([]Watering{"", Either, Irrigated, Rainfed}, g.Watering) {
		c.add(at("watering", -1), words.Say("{text} is not a way to water. Choose irrigated, rainfed or either.", words.With{"text": strconv.Quote(string(g.Watering))}))
	}
	before := len(c.problems)
	for k, days := range g.Stages {
		if c.require(at("stages", k), days); days.Value != math.Round(days.Value) {
			c.add(at("stages", k), words.Say("{value} is not a whole number of days. Round it.", words.With{"value": typed(days.Value)}))
		}
	}
	if days := g.Length(); len(c.problems) == before && (days <= 2*taskDays || days > longestSeason) {
		c.add(at("stages", 0), words.Say("the four stages must come to more than {least} days, and at most {most}. Check them.",
			words.With{"least": words.Whole(2 * taskDays), "most": words.Whole(longestSeason)}))
	}
	for k, kc := range g.Kc {
		c.require(at("kc", k), kc)
	}
	c.require(at("roots", -1), g.Roots)
	c.require(at("ky", -1), g.Ky)
	if c.require(at("depletion", -1), g.Depletion); g.Depletion.Value == 1 {
		c.add(at("depletion", -1), words.Say("no crop takes all of the soil's water without stress. Enter a share below 1, such as 0.5."))
	}
	c.checkDerived(j)
}

func (c *checker) require(p Place, v Optional) {
	if !v.Set {
		c.add(p, words.Say(missing))
	}
}

// derivedKeys are the inputs of a crop that the weather and its dates stand in for.
var derivedKeys = []string{"profit", "supplies", "history", "short_cost", "paid", "sold", "by_year.supplies", "by_year.short_cost", "by_year.products"}

func (c *checker) checkDerived(j int) {
	for _, key := range derivedKeys {
		in, found := inputs.Find("crops", key), []inputs.At(nil)
		in.EachInRow(c.Farm, j, func(at inputs.At, v inputs.Value) {
			if v.Value != 0 || v.Text != "" {
				found = append(found, at)
			}
		})
		if len(found) > 0 {
			first := slices.MinFunc(found, func(a, b inputs.At) int { return slices.Compare(a.Keys[:], b.Keys[:]) })
			c.add(placeOf(in, first), words.Say("for a crop with sowing dates, this is worked out from its yield, price, cost and the weather. Clear it."))
		}
	}
}

func (f *Farm) countSowings() (n int) {
	for _, c := range f.Crops {
		n += len(c.Growing.Sown) * len(c.Growing.ways())
	}
	return n
}
