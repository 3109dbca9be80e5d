package inputs

import "github.com/tanim-planner/tanim/internal/words"

func name(s *Section, label, title, help words.Message, synonyms words.Vocabulary) *Input {
	return &Input{Section: s, Key: "name", Kind: Name, Label: label, Title: title, Help: help, Phrase: "name", Synonyms: synonyms, Inert: true}
}

const (
	eachMember words.Message = "It is for each member, unless the Members page says otherwise."

	laborAtHand words.Vocabulary = `available labor, available hours, available labor hours, total available, total hours available, total labor available,
		family labor, family hours, family labor available, labor supply, supply, capacity, labor capacity`
)

var rowInputs = []*Input{
	name(Land, "Land", "Season", "A season, a month, or a kind of field such as “Irrigated, dry season”.",
		"season, land type, field, plot, cropping season, temporada, saison, musim"),
	{
		Section: Land, Key: "area", Label: "Area", Phrase: "area", Help: "The land that can be planted then.", Shared: eachMember,
		Synonyms: "available area, land area, available, land available, total area, size, ha, acre, superficie, luas, 面積",
		Unit:     Area, Range: NotNegative, Blank: Required, Stamp: NoStamp,
	},

	name(Periods, "Period", "", "A stretch of the year, in calendar order. Periods in which no crop needs work may be left out.",
		"month, week, dekad, decade, ten day period, date, labor period, periodo, periode, mes, bulan, 期間, 旬, 月"),
	{
		Section: Periods, Key: "available", Label: "Available", Phrase: "labor available",
		Help: "The work that the household can do in the period: workers × hours a day × days.", Shared: eachMember,
		Synonyms: laborAtHand + ", limit, labor limit, max, max hours, max labor, disponible, tersedia, 上限",
		Unit:     Work, Range: NotNegative, Blank: Required, Stamp: "a",
	},
	{
		Section: Periods, Key: "hire_wage", Label: "Hire wage", Title: "Wage", Group: "Hiring", Order: 2, Phrase: "wage",
		Help:     "What hired work costs. Leave it blank if nobody can be hired in this period.",
		Synonyms: "wage, wage rate, hire rate, hire cost, hired labor wage, hired labor cost, hourly wage",
		Unit:     Money, Per: Work, Range: NotNegative, Blank: Off, Stamp: "b",
	},
	{
		Section: Periods, Key: "hire_max", Label: "Hire max", Title: "Most", Group: "Hiring", Order: 2, Phrase: "most to hire",
		Help:     "The most work that can be hired at that wage. Blank means no limit.",
		Synonyms: "hire limit, most hired, max hired hours, max hired labor, hired labor available",
		Unit:     Work, Range: NotNegative, Blank: Off, Stamp: "c",
	},

	name(Limits, "Limit", "", "Something that every plan must keep to, such as the seed at hand, a rotation or a water right.", "constraint"),
	{Section: Limits, Key: "unit", Kind: Text, Label: "Unit", Help: "What the limit is measured in, such as kg.", Inert: true},
	{
		Section: Limits, Key: "min", Label: "At least", Group: "The total must be", Phrase: "minimum", Synonyms: "min, least, lower bound",
		Help: "The least that the crops must add up to, such as the area promised to a buyer.",
		Unit: OfLimit, AtMost: "max", Blank: Off, Stamp: "a",
	},
	{
		Section: Limits, Key: "max", Label: "At most", Group: "The total must be", Phrase: "maximum", Synonyms: "max, most, upper bound, available",
		Help: "The most that the crops may add up to, such as the seed at hand.",
		Unit: OfLimit, Blank: Off, Stamp: "b",
	},

	name(Goals, "Goal", "", "Something to weigh against profit, such as food grown or fertilizer used.", "objective"),
	{Section: Goals, Key: "unit", Kind: Text, Label: "Unit", Help: "What the goal is measured in, such as kg.", Inert: true},
	{
		Section: Goals, Key: "sense", Kind: Choice, Label: "Sense", Title: "Which is better", Phrase: "sense", Synonyms: "direction, aim, better",
		Help: "Whether more or less of it is better. Press Space to choose.", Blank: Required, Stamp: NoStamp,
		Choices: []Option{
			{"max", "More", "max, maximize, maximise, more, higher, highest"},
			{"min", "Less", "min, minimize, minimise, less, lower, lowest"},
		},
	},

	// A year is nothing but its name, so it has no key.
	{
		Section: Years, Kind: Name, Label: "Year", Phrase: "name", Help: "Any name for the year, such as 2019.", Inert: true,
		Synonyms: "yr, yyyy, water year, crop year, harvest year, date, ano, annee, jahr, tahun, taon, 年, 年度",
	},
}

// NoStamp is the [Input.Stamp] of an input that the fingerprint knows by its row alone.
const NoStamp = "-"
