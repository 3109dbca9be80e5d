package units

import "strings"

// HoursPerDay is the working day that a person-day stands for.
const HoursPerDay = 8

// The exact sizes of the international yard and pound, and of the US gallon.
const (
	foot   = 0.3048
	acre   = 43_560 * foot * foot
	pound  = 0.45359237
	gallon = 0.003785411784
	hour   = 3600
)

// known lists each unit with its names, in lower case and in the singular. A
// name whose size depends on the place, such as a sack, is left out.
//
//words:data
var known = index([]entry{
	{Area, 1, "m2, sqm, sq m, square meter, square metre"},
	{Area, 100, "a, are"},
	{Area, 1000, "decare, daa, dunam"},
	{Area, 1600, "rai"},
	{Area, acre, "acre, ac"},
	{Area, 4200, "feddan"},
	{Area, 1e4, "ha, hectare"},
	{Area, 1e6, "km2, sq km"},
	{Area, foot * foot, "ft2, sq ft, square foot, square feet"},

	{Weight, 1e-3, "g, gram"},
	{Weight, pound, "lb, pound"},
	{Weight, 1, "kg, kilo, kilogram"},
	{Weight, 100, "quintal, qtl, dt"},
	{Weight, 1000, "t, mt, tonne, ton, metric ton"},
	{Weight, 2000 * pound, "short ton"},

	{Volume, 1e-6, "ml, milliliter, millilitre"},
	{Volume, 1e-3, "l, liter, litre"},
	{Volume, gallon, "gal, gallon, us gal"},
	{Volume, 0.00454609, "imp gal, imperial gallon"},
	{Volume, foot * foot * foot, "ft3, cu ft, cubic foot, cubic feet"},
	{Volume, 1, "m3, cu m, cum, cubic meter, cubic metre, kl"},
	{Volume, 10, "ha mm"},
	{Volume, 100, "ha cm"},
	{Volume, acre * foot / 12, "acre inch, acre in, ac in"},
	{Volume, 1000, "megaliter, megalitre"},
	{Volume, acre * foot, "acre foot, acre feet, acre ft, ac ft"},
	{Volume, 1e6, "hm3, mcm, gl"},

	{Depth, 1e-3, "mm, millimeter, millimetre"},
	{Depth, 1e-2, "cm, centimeter, centimetre"},
	{Depth, foot / 12, "in, inch"},
	{Depth, foot, "ft, foot, feet"},
	{Depth, 1, "m, meter, metre"},

	{Time, 1, "s, sec, second"},
	{Time, 60, "min, minute"},
	{Time, hour, "h, hr, hour"},
	{Time, 24 * hour, "d, day"},
	{Time, 7 * 24 * hour, "wk, week"},

	{Labor, 1, "person hour, man hour, manhour, labor hour, labour hour, work hour"},
	{Labor, HoursPerDay, "person day, man day, manday, md, pd, labor day, labour day, work day, workday, working day"},
})

type entry struct {
	kind  Kind
	size  float64
	names string
}

func index(entries []entry) map[string]term {
	terms := map[string]term{}
	for _, e := range entries {
		for name := range strings.SplitSeq(e.names, ", ") {
			terms[name] = term{kind: e.kind, size: e.size}
		}
	}
	return terms
}

// cased are the names that mean another unit in lower case.
//
//words:data
var cased = map[string]string{"ML": "megalitre", "Ml": "megalitre", "Mg": "tonne"}

// quotients are names for a flow.
var quotients = map[string]string{"lps": "l/s", "gpm": "gal/min", "cfs": "ft3/s", "cusec": "ft3/s", "cumec": "m3/s"}

// multiples are the words that may stand before or after a unit.
var multiples = map[string]float64{"thousand": 1e3, "000": 1e3, "lakh": 1e5, "million": 1e6, "mn": 1e6, "crore": 1e7, "billion": 1e9}

// currencies are the signs and words that stand for one currency only.
var currencies = map[string]string{"₱": "php", "€": "eur", "euro": "eur", "£": "gbp", "₹": "inr", "円": "jpy", "yen": "jpy", "rp": "idr", "us$": "usd", "ksh": "kes"}
