package intake

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"
)

// fillers add nothing to a heading.
var fillers = map[string]bool{"of": true, "the": true, "in": true, "for": true, "de": true, "expected": true, "estimated": true}

var (
	unitWords = phrasesOf(`ha, acre, m2, sqm, sq, square, rai, decare, dunam, feddan, 10a, hour, day, person, man, md, pd, manday,
		kg, g, t, lb, qt, quintal, cavan, sack, bag, bushel, bu, mm, cm, m3, m, cu, cubic, l, ml, gal, inch, ft, %, 1000, million, unit,
		php, p, usd, eur, gbp, inr, rs, rp, idr, kes, ksh, jpy, yen, 円, 時間, season, year, yr, period, week, month`)
	totals    = phrasesOf("total, subtotal, sum, totale, totaal, summe, gesamt, suma, jumlah, kabuuan, 合計, 計, итого, σύνολο")
	summaries = phrasesOf("mean, median, sd, std, stdev, std dev, standard deviation, min, max, count, all, all crops, overall, whole farm")
	// remarks head what is not data.
	remarks = phrasesOf(`note, remark, comment, description, source, reference, no, nr, num, number, #, id, code, index, row, s/n,
		sl no, unit, uom, activity, task, operation, day, working days, worker, balance, surplus, slack, remaining, difference, unnamed 0,
		hire, hired labor, hired hours, used, utilization, deficit, shortfall, excess, spare, unused, percent, %,
		phone, village, barangay, address, member id, member no, crop id, crop code, 備考`)
	// anyName heads a column of names without saying of what.
	anyName = phrasesOf("name, item, setting, saved log, nombre, nom, nama, pangalan, 名前, 名称, 項目")
	// anyValue heads the figures of a long table without saying what they are.
	anyValue  = phrasesOf("value, amount, quantity, qty, need, use, valor, 値")
	notKnown  = phrasesOf("n/a, na, none, null, nil, unknown, no limit, unlimited, tbd")
	everyLand = phrasesOf("both, both seasons, all, all seasons, all year, year round, whole year, perennial")

	waterWords = phrasesOf("water, irrigation, rain, rainfall, river, flow, inflow, canal, reservoir, well, pond, agua, eau, tubig, 水, 用水, 水量")
	waterUnits = phrasesOf("mm, m3, gal, l, ml, cubic")
	// anyWater stands for the farm's water, whatever that is called.
	anyWater = phrasesOf(`water, water need, water use, water demand, water consumption, crop water need, irrigation, irrigation need,
		irrigation water, water available, water supply, water amount, water record, amount, value, volume, agua, eau, tubig, 水, 用水量`)
	laborWords  = phrasesOf("labor, work, hour, manday, workload, trabajo, travail, 労働")
	cropFigures = phrasesOf("yield, price, profit")
	moneyWords  = phrasesOf("cost, price, fee, charge")
	profitWords = phrasesOf("profit, margin, return, income")
	// notProfit marks a table of years and crops that is no profit history.
	notProfit = phrasesOf("yield, price, production, harvest, area")

	landWords   = phrasesOf("season, land, field, plot, paddy, upland, lowland, wet, dry, kharif, rabi, summer, winter, spring, autumn")
	memberWords = phrasesOf("member, farmer, household, grower")
	commonCrops = phrasesOf(`rice, palay, corn, maize, wheat, barley, oat, sorghum, millet, bean, mungbean, mung, soybean, soy, pea, cowpea,
		chickpea, lentil, peanut, groundnut, potato, potatoe, cassava, yam, taro, tomato, tomatoe, onion, garlic, pepper, chili, eggplant, cabbage,
		carrot, celery, cucumber, squash, pumpkin, melon, watermelon, okra, lettuce, ginger, tobacco, cotton, sugarcane, sunflower, sesame,
		banana, pineapple, coffee, alfalfa, crop, arroz, maiz, trigo, frijol, tomate, riz, padi, jagung`)
)

var (
	yearPattern   = regexp.MustCompile(`(?i)^(?:(?:[a-z]{2,4} ?)?(?:19|20)\d\d(?: ?[-–/] ?(?:\d\d){1,2})?年?|(?:year|yr|y)[ .]*\d+)$`)
	periodPattern = regexp.MustCompile(`(?i)^(?:(?:p|w|wk|week|period|dekad|decade|month|q|quarter)[ .]*\d+|\d{1,4}[-/.]\d\d?[-/.]\d{1,4}|\d\d?月.*)$`)
)

// month returns the month that a plain word names or abbreviates, or 0.
func month(word string) time.Month {
	for m := time.January; m <= time.December && len(word) >= 3; m++ {
		if strings.HasPrefix(strings.ToLower(m.String()), word) {
			return m
		}
	}
	return 0
}

var longWord = regexp.MustCompile(`\pL{4,}`)

// shortenMonths writes "Mid June" as "Mid Jun".
func shortenMonths(name string) string {
	return longWord.ReplaceAllStringFunc(name, func(word string) string {
		if month(strings.ToLower(word)) != 0 {
			return word[:3]
		}
		return word
	})
}

func looksLikePeriod(name string) bool {
	return periodPattern.MatchString(name) || slices.ContainsFunc(words(name), func(word string) bool { return month(word) != 0 })
}

func looksLikeWater(l label) bool {
	all := words(l.name)
	return (waterWords.anyOf(all) || waterUnits.anyOf(words(l.unit))) && !moneyWords.anyOf(all) && !commonCrops.anyOf(slices.DeleteFunc(all, isWordCrop))
}

func isWordCrop(word string) bool { return word == "crop" }

const dayLayout = "2-Jan"

// day returns the day of the year that a name gives, written as 2-May, and
// whether the name holds nothing else. It is empty for any other name.
func day(name string) (written string, alone bool) {
	if date, err := time.Parse(time.DateOnly, name[:min(len(name), len(time.DateOnly))]); err == nil {
		return date.Format(dayLayout), false
	}
	parts := words(name)
	if len(parts) < 2 || len(parts) > 3 {
		return "", false
	}
	if month(parts[0]) != 0 {
		parts[0], parts[1] = parts[1], parts[0]
	}
	n, err := strconv.Atoi(parts[0])
	if err != nil || n < 1 || n > 31 || month(parts[1]) == 0 || len(parts) == 3 && !yearPattern.MatchString(parts[2]) && !yearPattern.MatchString("20"+parts[2]) {
		return "", false
	}
	return strconv.Itoa(n) + "-" + month(parts[1]).String()[:3], len(parts) == 2
}
