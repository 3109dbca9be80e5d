package domain

import (
	"slices"
	"strconv"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// familyFields lists the fields of an Amount that each family reads.
var familyFields = map[Family][]string{
	Normal: {"mean", "sd"}, LogNormal: {"mean", "sd"}, Gamma: {"mean", "sd"},
	Uniform: {"min", "max"}, Triangular: {"min", "mode", "max"}, Discrete: {"values", "probabilities"},
}

func (c *checker) checkSupply(i int) {
	c.checkSupplyDates(i)
	c.checkAmount(i, c.Supplies[i].Amount)
	c.checkShortCosts(&c.Supplies[i])
	for _, in := range inputs.Supplies.Inputs() {
		if at := (inputs.At{Row: i, Keys: [2]string{BadYearProfit}}); slices.Contains(in.By, inputs.Objectives) && in.Get(c.Farm, at).Set {
			c.add(placeOf(in, at), words.Say("bad_year_profit has no costs of its own. Put the cost on profit, and it counts there too."))
		}
	}
}

func (c *checker) checkAmount(i int, a Amount) {
	at := func(field string) Place { return Place{InSupplies, i, "amount." + field, ""} }
	reads, known := familyFields[a.Family]
	if !known {
		c.add(at("distribution"), words.Say("{family} is not one. Choose normal, lognormal, gamma, uniform, triangular or discrete.",
			words.With{"family": strconv.Quote(string(a.Family))}))
		return
	}
	for _, in := range inputs.Supplies.Inputs() {
		field, isParameter := strings.CutPrefix(in.Key, "amount.")
		if !isParameter || in.Kind == inputs.Choice {
			continue
		}
		given := in.Get(c.Farm, inputs.At{Row: i}).Set || in.Kind == inputs.Series && len(in.Series(c.Farm, i)) > 0
		if read := slices.Contains(reads, field); read && !given && a.Family != Discrete {
			c.add(at(field), words.Say(missing))
		} else if !read && given {
			c.add(at(field), words.Say("a {family} amount has only {keys}. Remove this, or choose another distribution.",
				words.With{"family": string(a.Family), "keys": list(reads)}))
		}
	}
	if a.Family == Discrete {
		c.checkValues(at("values"), at("probabilities"), a)
	}
	if slices.ContainsFunc(c.problems, func(p Problem) bool {
		return p.Place.Section == InSupplies && p.Place.Row == i && strings.HasPrefix(p.Place.Field, "amount.")
	}) {
		return
	}
	if _, err := a.Distribution(); err == nil {
		return
	}
	figures := words.With{"min": typed(a.Min.Value), "mode": typed(a.Mode.Value), "max": typed(a.Max.Value)}
	switch {
	case a.Family == Discrete:
		c.add(at("probabilities"), words.Say("they sum to {sum}. Make them sum to 1, or leave them out if all are equal.",
			words.With{"sum": typed(floats.Sum(a.Probabilities))}))
	case a.Mean.Set:
		c.add(at("mean"), words.Say("a {family} amount that varies needs a mean above 0, and at least a thousandth of its sd. "+
			"Raise it, or choose normal.", words.With{"family": string(a.Family)}))
	case a.Min.Value > a.Max.Value:
		c.add(at("min"), words.Say("{min} is above the greatest amount, {max}. Swap or correct them.", figures))
	default:
		c.add(at("mode"), words.Say("{mode} is not between {min} and {max}. Enter a number between them.", figures))
	}
}

func (c *checker) checkValues(values, probabilities Place, a Amount) {
	switch n := len(a.Values); {
	case n == 0:
		c.add(values, words.Say("there are none. Enter the amount of each past year."))
	case n > inputs.MostValues:
		c.addStructural(values, words.Say("there are {count}, and the limit is {most}. Use fewer, or fit a distribution to them.",
			words.With{"count": words.Whole(n), "most": words.Plain(inputs.MostValues)}))
	case len(a.Probabilities) > 0 && len(a.Probabilities) != n:
		c.add(probabilities, words.Count(n, "there are {count} for {n} value. Give one for each, or none.|there are {count} for {n} values. Give one for each, or none.",
			words.With{"count": words.Whole(len(a.Probabilities))}))
	}
}
