package domain

import (
	"slices"

	"gonum.org/v1/gonum/floats"
)

// familyFields lists the fields of an Amount that each family reads.
var familyFields = map[Family][]string{
	Normal: {"mean", "sd"}, LogNormal: {"mean", "sd"}, Gamma: {"mean", "sd"},
	Uniform: {"min", "max"}, Triangular: {"min", "mode", "max"}, Discrete: {"values", "probabilities"},
}

func (c *checker) checkSupply(i int, s Supply) {
	at := func(field string) Place { return Place{InSupplies, i, field, ""} }
	c.checkAmount(i, s.Amount)
	c.optional(at("below.spread"), Some(s.Below.Spread), notNegative)
	c.optional(at("below.exponent"), s.Below.Exponent, positive)
	c.optional(at("above.spread"), Some(s.Above.Spread), notNegative)
	c.optional(at("above.exponent"), s.Above.Exponent, positive)
	c.checkCosts(at("overuse"), s.Overuse)
	c.checkCosts(at("underuse"), s.Underuse)
}

func (c *checker) checkCosts(p Place, costs map[string]float64) {
	for _, p.Key = range sortedKeys(costs) {
		if p.Key == BadYearProfit {
			c.add(p, "bad_year_profit has no costs of its own. Put the cost on profit, and it counts there too.")
		} else if c.objective(p, p.Key) {
			c.optional(p, Some(costs[p.Key]), notNegative)
		}
	}
}

func (c *checker) checkAmount(i int, a Amount) {
	at := func(field string) Place { return Place{InSupplies, i, "amount." + field, ""} }
	reads, known := familyFields[a.Family]
	if !known {
		c.add(at("distribution"), "%q is not one. Choose normal, lognormal, gamma, uniform, triangular or discrete.", a.Family)
		return
	}
	before := len(c.problems)
	for _, field := range []struct {
		key   string
		value Optional
	}{
		{"mean", a.Mean}, {"sd", a.SD}, {"min", a.Min}, {"mode", a.Mode}, {"max", a.Max},
		{"values", Optional{Set: len(a.Values) > 0}}, {"probabilities", Optional{Set: len(a.Probabilities) > 0}},
	} {
		if read := slices.Contains(reads, field.key); read && a.Family != Discrete {
			c.required(at(field.key), field.value, notNegative)
		} else if !read && field.value.Set {
			c.add(at(field.key), "a %s amount has only %s. Remove this, or choose another distribution.", a.Family, list(reads))
		}
	}
	if a.Family == Discrete {
		c.checkValues(at("values"), at("probabilities"), a)
	}
	if len(c.problems) > before {
		return
	}
	if _, err := a.Distribution(); err == nil {
		return
	}
	switch {
	case a.Family == Discrete:
		c.add(at("probabilities"), "they sum to %s. Make them sum to 1, or leave them out if all are equal.", number(floats.Sum(a.Probabilities)))
	case a.Mean.Set:
		c.add(at("mean"), "a %s amount that varies needs a mean above 0, and at least a thousandth of its sd. "+
			"Raise it, or choose normal.", a.Family)
	case a.Min.Value > a.Max.Value:
		c.add(at("min"), "%s is above the greatest amount, %s. Swap or correct them.", number(a.Min.Value), number(a.Max.Value))
	default:
		c.add(at("mode"), "%s is not between %s and %s. Enter a number between them.", number(a.Mode.Value), number(a.Min.Value), number(a.Max.Value))
	}
}

func (c *checker) checkValues(values, probabilities Place, a Amount) {
	switch n := len(a.Values); {
	case n == 0:
		c.add(values, "there are none. Enter the amount of each past year.")
	case n > maxValues:
		c.addStructural(values, "there are %d, and the limit is %d. Use fewer, or fit a distribution to them.", n, maxValues)
	case len(a.Probabilities) > 0 && len(a.Probabilities) != n:
		c.add(probabilities, "there are %d for %d values. Give one for each, or none.", len(a.Probabilities), n)
	}
	firstFault := func(p Place, numbers []float64) {
		if k := slices.IndexFunc(numbers, func(v float64) bool { return notNegative.advice(v) != "" }); k >= 0 {
			c.optional(p, Some(numbers[k]), notNegative)
		}
	}
	firstFault(values, a.Values)
	firstFault(probabilities, a.Probabilities)
}
