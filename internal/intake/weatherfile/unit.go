package weatherfile

import (
	"cmp"
	"regexp"
	"slices"

	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// unit is one that a quantity may come in. A figure, less zero, times size, is in the record's own.
type unit struct {
	value      words.Vocabulary // as an answer
	label      words.Message
	named      *regexp.Regexp
	size, zero float64
	// total is set if a month's figure is the sum of its days, and not their mean.
	total bool
}

// measure is a family of units, which are looked for in order, and what a day can have.
type measure struct {
	units       []unit
	own         words.Message
	least, most float64
}

const secondsADay = 24 * 60 * 60

var (
	depths = []unit{
		{"0.1mm", "Tenths of a mm", anyOf(`tenth|0 1 ?mm|1 per 10 ?mm`), 0.1, 0, true},
		{"mm/day", "mm a day", anyOf(`mm (?:per |a )?(?:day|d|dia|jour)|mmd`), 1, 0, false},
		{"mm", "mm", anyOf(`mm|millimet\w+`), 1, 0, true},
		{"cm", "cm", anyOf(`cm`), 10, 0, true},
		{"in/day", "Inches a day", anyOf(`(?:in|inch|inche) per day`), 25.4, 0, false},
		{"in", "Inches", regexp.MustCompile(` inche? | in $`), 25.4, 0, true},
	}
	temperature = measure{[]unit{
		{"0.1C", "Tenths of a °C", anyOf(`tenth|0 1 o?c`), 0.1, 0, false},
		{"C", "°C", anyOf(`o?c|degc|celsiu`), 1, 0, false},
		{"F", "°F", anyOf(`o?f|degf|fahrenheit`), 5.0 / 9, 32, false},
		{"K", "Kelvin", anyOf(`k|kelvin`), 1, 273.15, false},
	}, "°C", -90, 60}
	humidity = measure{[]unit{{"%", "Percent", anyOf(`%|percent|pct`), 1, 0, false}, {"fraction", "A share of 1", anyOf(`fraction`), 100, 0, false}}, "%", 0, 105}

	measures = map[record.Quantity]measure{
		record.Rain: {depths, "mm a day", 0, 2000}, record.ETo: {depths, "mm a day", -1, 30},
		record.Tmax: temperature, record.Tmin: temperature, record.Tmean: temperature, record.Dew: temperature,
		record.RHmax: humidity, record.RHmin: humidity, record.RHmean: humidity,
		record.Vapor: {[]unit{{"kPa", "kPa", anyOf(`kpa`), 1, 0, false}, {"hPa", "hPa or millibars", anyOf(`hpa|mb|mbar`), 0.1, 0, false}}, "kPa", 0, 8},
		record.Wind: {[]unit{
			{"km/day", "km a day", anyOf(`km (?:per )?(?:day|d)`), 1000.0 / secondsADay, 0, false},
			{"km/h", "km an hour", anyOf(`km (?:per )?hour|kmh|kph|kmph`), 1 / 3.6, 0, false},
			{"mph", "Miles an hour", anyOf(`mph|mp per hour`), 0.44704, 0, false},
			{"knots", "Knots", anyOf(`knot|kn|kt|kts`), 0.514444, 0, false},
			{"0.1m/s", "Tenths of a m/s", anyOf(`tenth|0 1 m per s`), 0.1, 0, false},
			{"m/s", "m/s", anyOf(`m (?:per )?(?:s|sec)|ms|mps`), 1, 0, false},
		}, "m/s", 0, 75},
		record.Radiation: {[]unit{
			{"MJ", "MJ per m²", anyOf(`mj|mjm2`), 1, 0, false},
			{"kJ", "kJ per m²", anyOf(`kj`), 0.001, 0, false},
			{"kWh", "kWh per m²", anyOf(`kwh|kw hour`), 3.6, 0, false},
			{"Wh", "Wh per m²", anyOf(`wh|w hour`), 0.0036, 0, false},
			{"W", "W per m²", anyOf(`w|wm2|wm`), 0.0864, 0, false},
			{"cal", "Calories per cm²", anyOf(`cal|ly|langley`), 0.041868, 0, false},
			{"J/cm2", "J per cm²", anyOf(`j (?:per )?cm2`), 0.01, 0, false},
		}, "MJ per m²", 0, 50},
		record.Sunshine: {[]unit{
			{"s", "Seconds", anyOf(`s|sec|second`), 1.0 / 3600, 0, false},
			{"min", "Minutes", anyOf(`min|minute|tsun`), 1.0 / 60, 0, false},
			{"h/day", "Hours a day", anyOf(`hour per day`), 1, 0, false},
			{"h/month", "Hours a month", anyOf(`hour per month`), 1, 0, true},
		}, "hours a day", 0, 24},
		record.Flow: {[]unit{
			{"m3/s", "m³ a second", anyOf(`m3 (?:per )?(?:s|sec|second)|cumec|cms`), secondsADay, 0, false},
			{"L/s", "Litres a second", anyOf(`l (?:per )?(?:s|sec|second)|lps`), secondsADay / 1000.0, 0, false},
			{"cfs", "Cubic feet a second", anyOf(`cfs|cusec|00060|ft3 per s|cubic feet per second`), 0.028316846592 * secondsADay, 0, false},
			{"m3/h", "m³ an hour", anyOf(`m3 per hour`), 24, 0, false},
			{"m3/day", "m³ a day", anyOf(`m3 per (?:day|d)`), 1, 0, false},
			{"ML/day", "Megalitres a day", anyOf(`ml per (?:day|d)`), 1000, 0, false},
		}, "m³ a day", 0, 4e5 * secondsADay},
	}
)

// stated returns the unit that a text names, or "".
func (m measure) stated(text string) string {
	text = plain(text)
	if i := slices.IndexFunc(m.units, func(u unit) bool { return u.named.MatchString(text) }); i >= 0 {
		return string(m.units[i].value)
	}
	return ""
}

// likely returns the only unit in which some figures make sense, or "". Usual is
// set if it is the one that everybody would take for granted.
func likely(q record.Quantity, figures []float64, monthly bool) (value string, usual bool) {
	sorted := slices.Sorted(slices.Values(figures))
	middle, most := sorted[len(sorted)/2], sorted[len(sorted)*99/100]
	when := func(holds bool, value string) string {
		if holds {
			return value
		}
		return ""
	}
	switch q {
	case record.Rain:
		return when(most > 40 || !monthly && most > 8, "mm"), false
	case record.ETo:
		return cmp.Or(when(most > 30 && monthly, "mm"), when(most > 1 && most < 16, "mm/day")), !monthly
	case record.RHmax, record.RHmin, record.RHmean:
		return cmp.Or(when(most <= 1, "fraction"), "%"), most > 1
	case record.Vapor:
		return cmp.Or(when(most > 7, "hPa"), "kPa"), most <= 7
	case record.Wind:
		return cmp.Or(when(middle < 5, "m/s"), when(middle > 60, "km/day")), false
	case record.Radiation:
		return cmp.Or(when(most > 10_000, "kJ"), when(most > 10 && most < 50, "MJ")), false
	case record.Sunshine:
		return cmp.Or(when(middle <= 16, "h/day"), when(monthly, "h/month")), true
	case record.Flow:
		return "", false
	}
	return cmp.Or(when(most < 50, "C"), when(most < 125, "F")), most < 50
}
