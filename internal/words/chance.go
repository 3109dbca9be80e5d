package words

import "math"

// Rarest is the smallest chance worth a figure: nobody knows a river's tail
// better than that.
const Rarest = 1e-3

// The chances at which the wording changes.
const sometimes, usually, nearlyAlways = 0.275, 0.85, 0.995

// Chance writes how often something with yearly probability p happens, to
// follow a verb: "about 1 year in 118", "about 4 years in 10", "in 98% of years".
func (l Language) Chance(p float64) string {
	switch {
	case p <= 0 || p >= nearlyAlways:
		return l.Often(p)
	case p < Rarest:
		return l.Say("less often than 1 year in 1,000")
	}
	return l.often(p, "about 1 year in {years}", "about {n} year in 10|about {n} years in 10", "in {percent} of years")
}

// Often is [Language.Chance] cut short for a headline or a table: "1 year in 118".
func (l Language) Often(p float64) string {
	switch {
	case p <= 0:
		return l.Say("never")
	case p < Rarest:
		return l.Say("under 1 year in 1,000")
	case p < nearlyAlways:
		return l.often(p, "1 year in {years}", "{n} year in 10|{n} years in 10", "{percent} of years")
	case p < 1:
		return l.Say("almost every year")
	}
	return l.Say("every year")
}

func (l Language) often(p float64, seldom Message, often Plural, mostly Message) string {
	switch {
	case p <= sometimes:
		return l.Say(seldom, With{"years": l.Fixed(math.Round(1/p), 0)})
	case p < usually:
		return l.Count(int(math.Round(10*p)), often)
	}
	return l.Say(mostly, With{"percent": l.Percent(p)})
}
