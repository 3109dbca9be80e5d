package label

import (
	"regexp"
	"slices"
)

// fillers add nothing to a heading.
var fillers = map[string]bool{
	"of": true, "the": true, "in": true, "for": true, "de": true, "expected": true, "estimated": true,
	"del": true, "la": true, "du": true, "en": true, "da": true, "do": true, "ng": true, "sa": true, "का": true, "की": true, "के": true,
}

// The vocabulary. A set that is named for words, units or crops is of single words, looked for anywhere in a text.
var (
	unitWords = PhrasesOf(`ha, acre, m2, sqm, sq, square, rai, decare, dunam, feddan, 10a, hour, day, person, man, md, pd, manday,
		kg, g, t, lb, qt, quintal, cavan, sack, bag, bushel, bu, mm, cm, m3, m, cu, cubic, l, ml, gal, inch, ft, %, 1000, million, unit,
		php, p, usd, eur, gbp, inr, rs, rp, idr, kes, ksh, jpy, yen, 円, 時間, season, year, yr, period, week, month`)
	// Totals head a sum.
	Totals = PhrasesOf("total, subtotal, sum, totale, totaal, summe, gesamt, suma, jumlah, kabuuan, 合計, 計, итого, σύνολο").With("total")
	// alsoNames are those of them that may be part of a name, as in Choy Sum.
	alsoNames = PhrasesOf("sum, suma, jumlah")
	// Summaries head anything else that was worked out from the rest.
	Summaries = PhrasesOf("mean, median, sd, std, stdev, std dev, standard deviation, min, max, count, all, all crops, overall, whole farm").With("supplies.amount.mean")
	// Remarks head what is not data.
	Remarks = PhrasesOf(`note, remark, comment, description, source, reference, no, nr, num, number, #, id, code, index, row, s/n,
		sl no, unit, uom, activity, task, operation, day, working days, worker, balance, surplus, slack, remaining, difference, unnamed 0,
		hire, hired labor, hired hours, used, utilization, deficit, shortfall, excess, spare, unused, percent, %,
		phone, village, barangay, address, member id, member no, crop id, crop code, 備考`).With("remark", "supplies.unit")
	// AnyName heads a column of names without saying of what.
	AnyName = PhrasesOf("name, item, particular, setting, saved log, nombre, nom, nama, pangalan, 名前, 名称, 項目").With("item")

	WaterWords = PhrasesOf("water, irrigation, rain, rainfall, river, flow, inflow, canal, reservoir, well, pond, agua, eau, tubig, 水, 用水, 水量, discharge, streamflow, runoff, precipitation").With("water", "rain")
	RainWords  = PhrasesOf("rain, rainfall, precipitation, precip, prcp, ppt, rr, prectot, prectotcorr").With("rain")
	WaterUnits = PhrasesOf("mm, m3, gal, l, ml, cubic")
	// AnyWater stands for the farm's water, whatever that is called.
	AnyWater = PhrasesOf(`water, water need, water use, water demand, water consumption, crop water need, irrigation, irrigation need,
		irrigation water, water available, water supply, water amount, water record, amount, value, volume, agua, eau, tubig, 水, 用水量`).With("crops.supplies")
	LaborWords = PhrasesOf("labor, work, hour, manday, workload, trabajo, travail, 労働").With("labor")
	moneyWords = PhrasesOf("cost, price, fee, charge")

	MemberWords = PhrasesOf("member, farmer, household, grower").With("members.name")
	CommonCrops = PhrasesOf(`rice, palay, corn, maize, wheat, barley, oat, sorghum, millet, bean, mungbean, mung, soybean, soy, pea, cowpea,
		chickpea, lentil, peanut, groundnut, potato, potatoe, cassava, yam, taro, tomato, tomatoe, onion, garlic, pepper, chili, eggplant, cabbage,
		carrot, celery, cucumber, squash, pumpkin, melon, watermelon, okra, lettuce, ginger, tobacco, cotton, sugarcane, sunflower, sesame,
		banana, pineapple, coffee, alfalfa, crop, arroz, maiz, trigo, frijol, tomate, riz, padi, jagung`).With("crop")
)

// LooksLikeWater reports whether a label seems to name a supply of water.
func LooksLikeWater(l Label) bool {
	all := Words(l.Name)
	return (WaterWords.AnyOf(all) || WaterUnits.AnyOf(Words(l.Unit))) && !moneyWords.AnyOf(all) && !CommonCrops.AnyOf(slices.DeleteFunc(all, isWordCrop))
}

func isWordCrop(word string) bool { return word == "crop" }

// NotePattern matches the start of a remark above or below a table.
var NotePattern = regexp.MustCompile(`(?i)^(?:[*#†]|[-=_~\x60]{3}|(?:notes?|sources?|n\.?b\.?)\b ?[:.-]|(?:prepared|generated|exported|printed|compiled) (?:by|on|from)\b)|:$`)

// CostWords mark a heading as that of a cost.
var CostWords = PhrasesOf("cost, expense, expenditure, outlay, fee, charge, rent, rental").With("cost")

// The headings and words that more than one step looks for.
var (
	UnitHeadings  = PhrasesOf("unit, uom, unit of measure, currency").With("supplies.unit")
	ValueHeadings = PhrasesOf("value, amount, obs value").With("value")
	Tasks         = PhrasesOf("activity, task, operation")
	Revenues      = PhrasesOf(`revenue, gross revenue, total revenue, gross income, total income, gross return, total return, receipt, total receipt, gross receipt,
		sale, gross sale, total sale, gross value, gross output, total output, value of production, gross value of production, total gross value of production`).With("revenue")
	// NetOrGross heads a profit, unless the table gives a cost or another profit beside it.
	NetOrGross = PhrasesOf("income, return").With("income")
	InputWords = PhrasesOf(`seed, seedling, fertilizer, fertiliser, manure, pesticide, herbicide, insecticide, fungicide, chemical,
		fuel, machinery, transport, labor, water, irrigation, spray, lime, urea, compost, diesel, repair, insurance, packaging,
		plowing, ploughing, tillage, sowing, transplanting, weeding, spraying, harvesting, threshing, hauling, drying`).With("input")
	// Production heads all that a crop's area gave, unless its unit is for one unit of area.
	Production = PhrasesOf("production, total production, harvest, output")
	// Statistics mark figures about crops that are not profits.
	Statistics = PhrasesOf("yield, price, production, harvest, harvested, area, acreage").With("statistic")
)
