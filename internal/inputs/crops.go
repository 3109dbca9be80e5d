package inputs

import "github.com/tanim-planner/tanim/internal/words"

const (
	profitHeadings words.Vocabulary = `net profit, margin, gross margin, net margin, net return, return, net income, income, net revenue, gross profit,
		mean profit, unit profit, net farm income, return above variable costs, return over variable costs, return over variable expenses,
		return above total costs, return over total costs, return over total expenses, value of production less operating costs,
		 ganancia, beneficio, lucro, marge, gewinn, keuntungan, kita, 利益, 収益`
	leastArea words.Vocabulary = "min, least area, at least, lower bound, lower limit"
	mostArea  words.Vocabulary = "max, most area, at most, upper bound, upper limit, area limit"

	wholeCooperative words.Message = "It is for the whole cooperative."
	workOut          words.Message = "Or work out the profit"
)

var cropInputs = []*Input{
	name(Crops, "Crop", "", "The crop's name, with its variety if that matters. A new name carries through to every other table.",
		"commodity, enterprise, crop type, variety, product, cultivo, culture, cultura, kultur, tanaman, komoditas, pananim, 作物, 作物名, 品目"),
	{
		Section: Crops, Key: "profit", Label: "Profit", Phrase: "profit", Synonyms: profitHeadings,
		Help: "Sales less cash costs for one {area} in an ordinary year, before hired labor. Typing a profit clears any yield, price and cost.",
		Unit: Money, Per: Area, Blank: Required, Stamp: "a",
	},
	{
		Section: Crops, Key: "yield", Label: "Yield", Group: workOut, Order: 3, Phrase: "yield", Synonyms: "mean yield, crop yield, rendimiento, rendement, 収量",
		Help: "The harvest in any unit, such as kg or sacks. Profit is then yield × price − cost.",
		Per:  Area, Range: NotNegative, Inert: true,
	},
	{
		Section: Crops, Key: "price", Label: "Price", Group: workOut, Order: 3, Phrase: "price",
		Synonyms: "selling price, sale price, unit price, farmgate price, farm gate price, market price, producer price, support price, price received, precio, prix, harga, 単価",
		Help:     "What one unit of the harvest sells for. Profit is then yield × price − cost.",
		Unit:     Money, Range: NotNegative, Inert: true,
	},
	{
		Section: Crops, Key: "cost", Label: "Cost", Group: workOut, Order: 3, Phrase: "cost",
		Synonyms: `total cost, variable cost, total variable cost, production cost, total production cost, input cost, total input cost,
			expense, total expense, cost of cultivation, operating cost, total operating cost, total variable expense, cash cost, total cash cost, direct cost,
			total direct cost, costo, cout, biaya, 費用`,
		Help: "Seed, fertilizer and other cash costs. Profit is then yield × price − cost.",
		Unit: Money, Per: Area, Inert: true,
	},
	{ // Import passes over the word "unit", so its label has none.
		Section: Crops, Key: "yield_unit", Kind: Text, Label: "Yield counted in", Title: "Yield unit", Group: workOut, Order: 3, Phrase: "yield unit",
		Help:  "What the yield is counted in and the price is for, such as kg or sacks. Changing it converts no figure.",
		Inert: true, Format: 2, Neutral: true,
	},
	{
		Section: Crops, Key: "min_area", Label: "Min area", Title: "Least", Group: "Area to plant", Order: 2, Phrase: "minimum area", Synonyms: leastArea,
		Help: "Plant at least this much, say for the household or a contract.", Shared: wholeCooperative,
		Unit: Area, Range: NotNegative, AtMost: "max_area", Blank: Off, Stamp: "b",
	},
	{
		Section: Crops, Key: "max_area", Label: "Max area", Title: "Most", Group: "Area to plant", Order: 2, Phrase: "maximum area", Synonyms: mostArea,
		Help: "Plant no more than this, say for lack of seed or buyers. 0 rules the crop out.", Shared: wholeCooperative,
		Unit: Area, Range: NotNegative, Blank: Off, Stamp: "c",
	},
	{
		Section: Crops, Key: "land", By: []*Section{Land}, Label: "Land used", Group: "Grown in (1 = yes)", Order: 1, Phrase: "land in {key}", Synonyms: "land, share",
		Help:  "Type 1 or x if the crop stands in the field then, or a fraction if it shares the field. Leave it blank if not.",
		Range: NotNegative, Blank: Zero,
	},
	{
		Section: Crops, Key: "labor", By: []*Section{Periods}, Label: "Labor need", Group: "Work that each crop needs", Order: 1, Phrase: "labor in {key}",
		Synonyms: "labor, labor need, labor use, labor hours, hour, hours needed, work, work hours, man hours, man days, person days, trabajo, 労働時間",
		Help:     "The work that one {area} of the crop needs in the period. Blank means none.",
		Unit:     Work, Per: Area, Range: NotNegative, Blank: Zero,
	},
	{
		Section: Crops, Key: "supplies", By: []*Section{Supplies}, Label: "Water need", Group: "Needs", Order: 1, Phrase: "use of {key}",
		Synonyms: "water, water use, water demand, irrigation, irrigation need, supply",
		Help:     "How much one {area} of the crop uses. Blank means none.",
		Unit:     OfSupply, Per: Area, Range: NotNegative, Blank: Zero,
	},
	{
		Section: Crops, Key: "limits", By: []*Section{Limits}, Label: "Counts toward a limit", Group: "What each crop adds", Order: 1,
		Phrase: "amount for the limit {key}", Synonyms: "limit, coefficient",
		Help: "What one {area} adds to the total. Blank means nothing.",
		Unit: OfLimit, Per: Area, Blank: Zero,
	},
	{
		Section: Crops, Key: "goals", By: []*Section{Goals}, Label: "Adds to a goal", Group: "What each crop adds", Order: 1,
		Phrase: "amount for the goal {key}", Synonyms: "goal, coefficient",
		Help: "What one {area} of the crop adds to the goal. Blank means nothing.",
		Unit: OfGoal, Per: Area, Blank: Zero,
	},
	{
		Section: Crops, Key: "history", By: []*Section{Years}, Label: "Past profit", Group: "Profit in that year", Order: 1,
		Phrase: "profit in {key}", Synonyms: "profit, history," + profitHeadings,
		Help: "Fill in every year for a crop, or none if its profit is steady. A loss is negative.",
		Unit: Money, Per: Area, Blank: Required,
	},
}
