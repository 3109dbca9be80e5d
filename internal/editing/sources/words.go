package sources

import (
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
)

// Describe says what the user said of a source.
func Describe(f *domain.Farm, s domain.Source) (text string) {
	with := words.With{
		"flow": words.Number(s.Flow.Value), "hours": words.Number(s.Hours.Or(24)), "days": words.Number(s.Every.Value),
		"capacity": words.Amount(s.Capacity.Value, Unit), "loss": words.Percent(s.Loss.Value), "area": words.Amount(s.Catchment.Value, "m²"),
		"price": words.Amount(s.Price.Value, f.Units.Money), "share": words.Percent(s.Share.Or(1)), "months": words.Whole(len(s.Volumes)),
		"less": words.Percent(s.DryLoss.Value), "doubt": words.Percent(s.Doubt.Value),
	}
	say := func(applies bool, m words.Message, dates domain.Dates) {
		if applies {
			text = words.Join(text, words.Say(m, with, words.With{"first": edit.ShowDay(dates[0]), "last": edit.ShowDay(dates[1])}))
		}
	}
	var allYear domain.Dates
	say(s.Kind == River, "{share} of a record of {months} months.", allYear)
	say(s.Flow.Set && s.Kind != Canal, "{flow} L/s for {hours} h a day.", allYear)
	say(s.Kind == Canal, "{flow} L/s for {hours} h, every {days} days.", allYear)
	say(s.Kind == Pond, "It holds {capacity}, and loses {loss} in a month.", allYear)
	say(s.Catchment.Value > 0, "The rain on {area} drains into it.", allYear)
	say(s.Kind == Bought, "{price} for each m³.", allYear)
	say(s.Kind == Bought && s.Capacity.Set, "At most {capacity} in a month.", allYear)
	say(s.Dates != allYear, "It is there from {first} to {last}.", s.Dates)
	say(s.DryLoss.Value > 0 && s.DryDates == allYear, "In a dry year it gives {less} less.", allYear)
	say(s.DryLoss.Value > 0 && s.DryDates != allYear, "In a dry year it gives {less} less from {first} to {last}.", s.DryDates)
	say(s.Each && len(f.Members) > 0, "Each member has one.", allYear)
	say(s.Doubt.Value > 0, "The figures may be {doubt} off.", allYear)
	return text
}

// Gives says what one of a farm's sources comes to.
func Gives(f *domain.Farm, row int) string {
	var ordinary, dry []float64
	for _, m := range Months(f) {
		ordinary, dry = append(ordinary, m.Ordinary[row]), append(dry, m.Dry[row])
	}
	with := words.With{"ordinary": words.About(floats.Sum(ordinary), Unit), "dry": words.About(floats.Sum(dry), Unit), "most": words.About(slices.Max(ordinary), Unit)}
	switch {
	case f.Sources[row].Kind == Bought:
		return words.Say("The plan chooses how much to order for each month.")
	case slices.Max(ordinary) == 0:
		return words.Say("It adds no water of its own.")
	case with["ordinary"] == with["dry"]:
		return words.Say("That is up to {most} in a month, and {ordinary} in a year.", with)
	}
	return words.Say("That is up to {most} in a month: {ordinary} in an ordinary year, and {dry} in a dry one.", with)
}
