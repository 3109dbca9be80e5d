package units

import (
	"strings"

	"golang.org/x/text/unicode/norm"
)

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
	{Area, 1, "m2, sqm, sq m, square meter, square metre, 平方米"},
	{Area, 100, "a, are, アール"},
	{Area, 1e4 / 15, "mu, 亩, 畝"},
	{Area, 1000, "decare, daa, dunam"},
	{Area, 1600, "rai"},
	{Area, acre, "acre, ac, एकड़"},
	{Area, 4200, "feddan"},
	{Area, 1e4, "ha, га, hectare, hectárea, hectarea, hektar, ektarya, hm2, ヘクタール, 公顷, 公頃, हेक्टेयर, हेक्टर"},
	{Area, 1e6, "km2, sq km"},
	{Area, foot * foot, "ft2, sq ft, square foot, square feet"},

	{Weight, 1e-3, "g, gram"},
	{Weight, pound, "lb, pound"},
	{Weight, 0.1, "hg"},
	{Weight, 0.5, "jin, 斤"},
	{Weight, 1, "kg, кг, kilo, kilogram, kilogramo, kilogramme, quilo, キロ, 公斤, किलो, किग्रा, किलोग्राम"},
	{Weight, 100, "quintal, quintaux, qtl, q, qx, dt, kuintal, kwintal, ku, क्विंटल"},
	{Weight, 1000, "t, т, mt, tonne, ton, metric ton, metric tonne, tonelada, トン, 吨, 噸, टन"},
	{Weight, 2000 * pound, "short ton"},

	{Volume, 1e-6, "ml, milliliter, millilitre"},
	{Volume, 1e-3, "l, liter, litre, litro, 升, लीटर"},
	{Volume, gallon, "gal, gallon, us gal"},
	{Volume, 0.00454609, "imp gal, imperial gallon"},
	{Volume, foot * foot * foot, "ft3, cu ft, cubic foot, cubic feet"},
	{Volume, 1, "m3, cu m, cum, cubic meter, cubic metre, kl, metro cúbico, metros cúbicos, meter kubik, 立方米, घन मीटर"},
	{Volume, 10, "ha mm"},
	{Volume, 100, "ha cm"},
	{Volume, acre * foot / 12, "acre inch, acre in, ac in"},
	{Volume, 1000, "megaliter, megalitre"},
	{Volume, acre * foot, "acre foot, acre feet, acre ft, ac ft, af"},
	{Volume, 1e6, "hm3, mcm, gl"},

	{Depth, 1e-3, "mm, millimeter, millimetre, milímetro, 毫米, ミリ, मिमी"},
	{Depth, 1e-2, "cm, centimeter, centimetre"},
	{Depth, foot / 12, "in, inch"},
	{Depth, foot, "ft, foot, feet"},
	{Depth, 1, "m, meter, metre"},

	{Time, 1, "s, sec, second, seg, detik, 秒"},
	{Time, 60, "min, minute"},
	{Time, hour, "h, ч, hr, hour, hora, heure, jam, oras, 時間, 小时, घंटे, घंटा"},
	{Time, 24 * hour, "d, day, día, dia, jour, hari, araw, 日, 天, दिन"},
	{Time, 7 * 24 * hour, "wk, week"},

	{Labor, 1, "person hour, man hour, manhour, labor hour, labour hour, work hour, jam kerja, 工时"},
	{Labor, HoursPerDay, "person day, man day, manday, md, pd, labor day, labour day, work day, workday, working day, jornal, jornada, diária, homme jour, hommes jours, personne jour, personnes jours, hj, hok, hari kerja, 人日, 工日, मानव दिवस, श्रम दिवस"},
})

type entry struct {
	kind  Kind
	size  float64
	names string
}

func index(entries []entry) map[string]term {
	terms := map[string]term{}
	for _, e := range entries {
		names := strings.Split(e.names, ", ")
		for _, name := range names {
			terms[norm.NFKC.String(name)] = term{kind: e.kind, size: e.size, name: names[0]}
		}
	}
	return terms
}

// cased are the names that mean another unit in lower case.
//
//words:data
var cased = map[string]string{"ML": "megalitre", "Ml": "megalitre", "Mg": "tonne"}

// quotients are names for a flow.
var quotients = map[string]string{"lps": "l/s", "gpm": "gal/min", "cfs": "ft3/s", "cusec": "ft3/s", "cusecs": "ft3/s", "cumecs": "m3/s", "cumec": "m3/s"}

// multiples are the words that may stand before or after a unit.
var multiples = map[string]float64{
	"k": 1e3, "1000": 1e3, "mil": 1e3, "millier": 1e3, "ribu": 1e3, "libo": 1e3, "libong": 1e3, "千": 1e3, "हजार": 1e3, "万": 1e4, "萬": 1e4, "लाख": 1e5,
	"millone": 1e6, "milhõe": 1e6, "juta": 1e6, "milyon": 1e6, "百万": 1e6,
	"thousand": 1e3, "000": 1e3, "lakh": 1e5, "million": 1e6, "mn": 1e6, "crore": 1e7, "billion": 1e9,
	"00": 100, "hundred": 100, "thou": 1e3, "thsd": 1e3, "lac": 1e5, "mln": 1e6, "mio": 1e6, "mill": 1e6, "bn": 1e9, "miliar": 1e9,
}

// currencies are the signs and words that stand for one currency only.
var currencies = map[string]string{
	"dollar": "$", "dólar": "$", "rupee": "rs", "रु": "rs", "रुपये": "rs", "रुपए": "rs", "piso": "php", "peso": "peso", "rupiah": "idr", "元": "cny", "yuan": "cny", "rmb": "cny",
	"r$": "brl", "reais": "brl", "rm": "myr", "tk": "bdt", "taka": "bdt", "baht": "thb", "฿": "thb", "₦": "ngn", "naira": "ngn", "₫": "vnd", "cfa": "fcfa",
	"₱": "php", "€": "eur", "euro": "eur", "£": "gbp", "₹": "inr", "円": "jpy", "yen": "jpy", "rp": "idr", "us$": "usd", "ksh": "kes",
}

// sharedSigns are the signs and words that stand for any of several currencies.
var sharedSigns = map[string][]string{
	"$":    {"usd", "cad", "aud", "nzd", "sgd", "mxn", "cop", "clp", "ars", "peso"},
	"peso": {"php", "mxn", "cop", "clp", "ars", "p"}, "p": {"php"},
	"rs": {"inr", "pkr", "lkr", "npr"}, "¥": {"jpy", "cny"}, "fcfa": {"xof", "xaf"},
}

// sameLabels are other names for measures whose size depends on the place or the crop.
var sameLabels = map[string]string{"bu": "bushel", "hundredweight": "cwt", "kaban": "cavan", "sako": "sack", "sc": "saca"}

// spelledOut rewrites what would be taken apart wrongly. A grave accent is the rupee sign in a common Indian font.
//
//words:data
var spelledOut = strings.NewReplacer("千克", "kg", "k€", "1000 €", "k$", "1000 $", "`", "₹", "mil.", "million ", "Mil.", "million ", "miles de", "mil", "Miles de", "mil")
