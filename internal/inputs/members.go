package inputs

var memberInputs = []*Input{
	name(Members, "Member", "", "The name of the member or the farm.",
		"farmer, farmer name, household, grower, farm, first name, last name, surname, socio, petani, 組合員"),
	{
		Section: Members, Key: "land", By: []*Section{Land}, Label: "Land area", Group: "Land", Phrase: "land in {key}",
		Synonyms: "land, area, farm size, farm area, size, holding, total area, ha, acre",
		Help:     "The member's own land. A gray figure comes from the Land page.",
		Unit:     Area, Range: NotNegative, Blank: Inherited,
	},
	{
		Section: Members, Key: "labor_each", Label: "Labor each period", Title: "Labor", Order: 2, Phrase: "labor in each period",
		Synonyms: "labor each, available, labor, hour, labor hours, man days, person days," + laborAtHand,
		Help:     "The work that the member's household can do in each period. Blank takes it from the Labor page.",
		Unit:     Work, Range: NotNegative, Blank: Inherited, Stamp: "b",
	},
	{
		Section: Members, Key: "min_profit", Label: "Min profit", Title: "Least profit", Order: 1, Phrase: "least profit",
		Synonyms: "least profit, guarantee, guaranteed profit, min income",
		Help:     "The member must earn at least this from crops, after wages but before the cost of shortages. Blank means no floor.",
		Unit:     Money, Blank: Off, Stamp: "c",
	},
	{
		Section: Members, Key: "labor", By: []*Section{Periods}, Label: "Labor in one period", Group: "Labor, where a period differs", Order: 3,
		Phrase: "labor in {key}", Synonyms: "labor, available, hour," + laborAtHand,
		Help: "The member's labor in this one period. A gray figure is the usual one.",
		Unit: Work, Range: NotNegative, Blank: Inherited,
	},
	{
		Section: Members, Key: "crops.profit", By: []*Section{Crops}, Label: "Profit", Phrase: "profit of {key}", Synonyms: profitHeadings,
		Help: "The profit on this member's land. A gray figure is the usual one.",
		Unit: Money, Per: Area, Blank: Inherited, Stamp: "a",
	},
	{
		Section: Members, Key: "crops.min_area", By: []*Section{Crops}, Label: "Min area", Title: "Least", Phrase: "minimum area of {key}", Synonyms: leastArea,
		Help: "This member plants at least this much.",
		Unit: Area, Range: NotNegative, AtMost: "crops.max_area", Blank: Off, Stamp: "b",
	},
	{
		Section: Members, Key: "crops.max_area", By: []*Section{Crops}, Label: "Max area", Title: "Most", Phrase: "maximum area of {key}", Synonyms: mostArea,
		Help: "This member plants no more than this. 0 rules the crop out.",
		Unit: Area, Range: NotNegative, Blank: Off, Stamp: "c",
	},
}
