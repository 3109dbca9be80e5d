package intake

import (
	"github.com/tanim-planner/tanim/domain"
)

type (
	farm    = domain.Farm
	figure  = domain.Optional
	entries = map[string]float64
)

// define returns a field. Its label is a heading for it, as are the others listed.
func define(label, headings string, reads reading, unit func(*farm, place) string, s slot, by ...list) *Field {
	return &Field{Label: label, by: by, headings: phrasesOf(label + "," + headings), reads: reads, unit: unit, slot: s}
}

func defineName(label, headings string, l list) *Field {
	return define(label, headings+","+label+" name", asName, nil, slot{}, l)
}

// LeaveOut is the field of a column that is not read.
var LeaveOut = &Field{Label: "Leave out"}

// nameFields holds the field for a column of each list's names.
var nameFields = [listCount]*Field{
	crops: defineName("Crop", `commodity, enterprise, crop type, variety, product, cultivo, culture, cultura, kultur, tanaman, komoditas,
		pananim, 作物, 作物名, 品目`, crops),
	lands:    defineName("Land", "season, land type, field, plot, cropping season, temporada, saison, musim", lands),
	periods:  defineName("Period", "month, week, dekad, decade, ten day period, date, labor period, periodo, periode, mes, bulan, 期間, 旬, 月", periods),
	supplies: defineName("Supply", "water, water source, water supply, resource", supplies),
	limits:   defineName("Limit", "constraint", limits),
	goals:    defineName("Goal", "objective", goals),
	years:    defineName("Year", "yr, crop year, harvest year, date, ano, annee, jahr, tahun, taon, 年, 年度", years),
	members:  defineName("Member", "farmer, farmer name, household, grower, farm, first name, last name, surname, socio, petani, 組合員", members),
}

const (
	profitHeadings = `net profit, margin, gross margin, net margin, net return, return, net income, income, net revenue, gross profit,
		mean profit, unit profit, ganancia, beneficio, lucro, marge, gewinn, keuntungan, kita, 利益, 収益`
	leastArea    = "min, least area, at least, lower bound, lower limit"
	mostArea     = "max, most area, at most, upper bound, upper limit, area limit"
	currentArea  = "current, area, area planted, planted, area now, current plan, present area"
	laborHeading = "labor, labor need, labor use, labor hours, hour, hours needed, work, work hours, man hours, man days, person days, trabajo, 労働時間"
	available    = `available labor, available hours, available labor hours, total available, total hours available, total labor available,
		family labor, family hours, family labor available, labor supply, supply, capacity, labor capacity`
)

// The fields of a crop.
var (
	profit = define("Profit", profitHeadings, asRequired, per(inMoney, inArea),
		numberSlot(func(f *farm, p place) *figure { return &f.Crops[p[crops]].Profit }), crops)
	yield = define("Yield", "mean yield, crop yield, rendimiento, rendement, 収量", asOptional, nil,
		numberSlot(func(f *farm, p place) *figure { return &f.Crops[p[crops]].Yield }), crops)
	price = define("Price", "selling price, sale price, unit price, farmgate price, farm gate price, market price, precio, prix, harga, 単価", asOptional, nil,
		numberSlot(func(f *farm, p place) *figure { return &f.Crops[p[crops]].Price }), crops)
	cost = define("Cost", `total cost, variable cost, total variable cost, production cost, total production cost, input cost, total input cost,
		expense, total expense, costo, cout, biaya, 費用`, asOptional, per(inMoney, inArea),
		numberSlot(func(f *farm, p place) *figure { return &f.Crops[p[crops]].Cost }), crops)
	minArea = define("Min area", leastArea, asBound, inArea,
		numberSlot(func(f *farm, p place) *figure { return &f.Crops[p[crops]].MinArea }), crops)
	maxArea = define("Max area", mostArea, asBound, inArea,
		numberSlot(func(f *farm, p place) *figure { return &f.Crops[p[crops]].MaxArea }), crops)
	current = define("Current area", currentArea, asOptional, inArea,
		entrySlot(func(f *farm, p place) (*entries, string) { return &f.Current.Areas, f.Crops[p[crops]].Name }), crops)
	season = define("Season", "growing season, cropping season, planting season, land, land type, field, temporada, saison, musim, 作期",
		asSeasons, nil, slot{}, crops)
)

// What one unit of area of a crop needs, adds or earned.
var (
	landUse = define("Land used", "land, share", asCoefficient, nil,
		entrySlot(func(f *farm, p place) (*entries, string) { return &f.Crops[p[crops]].Land, f.Land[p[lands]].Name }), crops, lands)
	laborNeed = define("Labor need", laborHeading, asCoefficient, per(inLabor, inArea),
		entrySlot(func(f *farm, p place) (*entries, string) { return &f.Crops[p[crops]].Labor, f.Labor[p[periods]].Name }), crops, periods)
	waterNeed = define("Water need", "water, water use, water demand, irrigation, irrigation need, supply", asCoefficient, per(inSupply, inArea),
		entrySlot(func(f *farm, p place) (*entries, string) {
			return &f.Crops[p[crops]].Supplies, f.Supplies[p[supplies]].Name
		}), crops, supplies)
	limitUse = define("Counts toward a limit", "limit, coefficient", asCoefficient, nil,
		entrySlot(func(f *farm, p place) (*entries, string) { return &f.Crops[p[crops]].Limits, f.Limits[p[limits]].Name }), crops, limits)
	goalUse = define("Adds to a goal", "goal, coefficient", asCoefficient, nil,
		entrySlot(func(f *farm, p place) (*entries, string) { return &f.Crops[p[crops]].Goals, f.Goals[p[goals]].Name }), crops, goals)
	pastProfit = define("Past profit", "profit, history,"+profitHeadings, asRequired, per(inMoney, inArea),
		entrySlot(func(f *farm, p place) (*entries, string) { return &f.Crops[p[crops]].History, f.Years[p[years]] }), crops, years)
)

// The fields of land, periods, limits and goals.
var (
	landArea = define("Area", "available area, land area, available, land available, total area, size, ha, acre, superficie, luas, 面積", asRequired, inArea,
		numberSlot(func(f *farm, p place) *figure { return &f.Land[p[lands]].Area }), lands)
	laborAtHand = define("Available", available+", limit, labor limit, max, max hours, max labor, disponible, tersedia, 上限", asRequired, inLabor,
		numberSlot(func(f *farm, p place) *figure { return &f.Labor[p[periods]].Available }), periods)
	hireWage = define("Hire wage", "wage, wage rate, hire rate, hire cost, hired labor wage, hired labor cost, hourly wage", asBound, per(inMoney, inLabor),
		numberSlot(func(f *farm, p place) *figure { return &f.Labor[p[periods]].HireWage }), periods)
	hireMax = define("Hire max", "hire limit, most hired, max hired hours, max hired labor, hired labor available", asBound, inLabor,
		numberSlot(func(f *farm, p place) *figure { return &f.Labor[p[periods]].HireMax }), periods)

	limitUnit = define("Unit", "", asText, nil, textSlot(nil, func(f *farm, p place) *string { return &f.Limits[p[limits]].Unit }), limits)
	limitMin  = define("At least", "min, least, lower bound", asBound, nil,
		numberSlot(func(f *farm, p place) *figure { return &f.Limits[p[limits]].Min }), limits)
	limitMax = define("At most", "max, most, upper bound, available", asBound, nil,
		numberSlot(func(f *farm, p place) *figure { return &f.Limits[p[limits]].Max }), limits)

	goalUnit  = define("Unit", "", asText, nil, textSlot(nil, func(f *farm, p place) *string { return &f.Goals[p[goals]].Unit }), goals)
	goalSense = define("Sense", "direction, aim, better", asChoice, nil, textSlot(map[string]phrases{
		string(domain.Minimize): phrasesOf("min, minimize, minimise, less, lower, lowest"),
		string(domain.Maximize): phrasesOf("max, maximize, maximise, more, higher, highest"),
	}, func(f *farm, p place) *domain.Sense { return &f.Goals[p[goals]].Sense }), goals)
)

func amount(f *farm, p place) *domain.Amount { return &f.Supplies[p[supplies]].Amount }
func below(f *farm, p place) *domain.Side    { return &f.Supplies[p[supplies]].Below }
func above(f *farm, p place) *domain.Side    { return &f.Supplies[p[supplies]].Above }

func objectiveName(f *farm, p place) string { return listings[objectives].names(f)[p[objectives]] }

// The fields of a supply.
var (
	supplyUnit   = define("Unit", "", asText, nil, textSlot(nil, func(f *farm, p place) *string { return &f.Supplies[p[supplies]].Unit }), supplies)
	distribution = define("Distribution", "", asChoice, nil, textSlot(map[string]phrases{
		string(domain.Normal): phrasesOf("normal, gaussian"), string(domain.LogNormal): phrasesOf("lognormal, log normal"),
		string(domain.Gamma): phrasesOf("gamma"), string(domain.Uniform): phrasesOf("uniform"),
		string(domain.Triangular): phrasesOf("triangular, triangle"), string(domain.Discrete): phrasesOf("discrete, record, past years"),
	}, func(f *farm, p place) *domain.Family { return &amount(f, p).Family }), supplies)
	mean = define("Mean", "mean amount", asOptional, nil, numberSlot(func(f *farm, p place) *figure { return &amount(f, p).Mean }), supplies)
	sd   = define("Standard deviation", "sd, std, stdev, std dev", asOptional, nil,
		numberSlot(func(f *farm, p place) *figure { return &amount(f, p).SD }), supplies)
	least  = define("Least", "min", asOptional, nil, numberSlot(func(f *farm, p place) *figure { return &amount(f, p).Min }), supplies)
	likely = define("Most likely", "mode", asOptional, nil, numberSlot(func(f *farm, p place) *figure { return &amount(f, p).Mode }), supplies)
	most   = define("Most", "max", asOptional, nil, numberSlot(func(f *farm, p place) *figure { return &amount(f, p).Max }), supplies)

	spreadBelow   = define("Spread below", "", asCoefficient, nil, spreadSlot(below), supplies)
	spreadAbove   = define("Spread above", "", asCoefficient, nil, spreadSlot(above), supplies)
	exponentBelow = define("Exponent below", "", asBound, nil, numberSlot(func(f *farm, p place) *figure { return &below(f, p).Exponent }), supplies)
	exponentAbove = define("Exponent above", "", asBound, nil, numberSlot(func(f *farm, p place) *figure { return &above(f, p).Exponent }), supplies)

	shortageCost = define("Shortage cost", "overuse, overuse cost", asOptional, nil,
		entrySlot(func(f *farm, p place) (*entries, string) {
			return &f.Supplies[p[supplies]].Overuse, objectiveName(f, p)
		}), supplies, objectives)
	surplusCost = define("Surplus cost", "underuse, underuse cost, leftover cost", asOptional, nil,
		entrySlot(func(f *farm, p place) (*entries, string) {
			return &f.Supplies[p[supplies]].Underuse, objectiveName(f, p)
		}), supplies, objectives)

	pastAmount  = define("Amount", "volume, water available", asSeries, inSupply, slot{}, supplies)
	probability = define("Probability", "chance, likelihood", asSeries, nil, slot{}, supplies)
)

// The fields of a member.
var (
	memberLand = define("Land area", "land, area, farm size, farm area, size, holding, total area, ha, acre", asOptional, inArea,
		entrySlot(func(f *farm, p place) (*entries, string) { return &f.Members[p[members]].Land, f.Land[p[lands]].Name }), members, lands)
	laborEach = define("Labor each period", "labor each, available, labor, hour, labor hours, man days, person days,"+available, asOptional, inLabor,
		numberSlot(func(f *farm, p place) *figure { return &f.Members[p[members]].LaborEach }), members)
	memberLabor = define("Labor in one period", "labor, available, hour,"+available, asOptional, inLabor,
		entrySlot(func(f *farm, p place) (*entries, string) {
			return &f.Members[p[members]].Labor, f.Labor[p[periods]].Name
		}), members, periods)
	minProfit = define("Min profit", "least profit, guarantee, guaranteed profit, min income", asBound, inMoney,
		numberSlot(func(f *farm, p place) *figure { return &f.Members[p[members]].MinProfit }), members)

	ownProfit = define("Profit", profitHeadings, asOptional, per(inMoney, inArea),
		memberCropSlot(func(c *domain.MemberCrop) *figure { return &c.Profit }), members, crops)
	ownMinArea = define("Min area", leastArea, asBound, inArea, memberCropSlot(func(c *domain.MemberCrop) *figure { return &c.MinArea }), members, crops)
	ownMaxArea = define("Max area", mostArea, asBound, inArea, memberCropSlot(func(c *domain.MemberCrop) *figure { return &c.MaxArea }), members, crops)
	ownCurrent = define("Current area", currentArea, asOptional, inArea, memberAreaSlot(), members, crops)
)
