package inputs

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/words"
)

// wholeFarm marks inputs as those of format 2.
func wholeFarm(inputs ...*Input) []*Input {
	for _, in := range inputs {
		in.Format = 2
	}
	return inputs
}

var wholeInputs = wholeFarm(slices.Concat(
	activityInputs, flowInputs(Activities, OfActivity), flowInputs(Crops, Area), productInputs, storeInputs, cashInputs(Cash, "", Off), cashInputs(Members, "cash.", Inherited),
	[]*Input{
		{
			Section: Farm, Key: "fixed_cost", Label: "Fixed cost", Phrase: "fixed cost", Synonyms: "overhead, overheads",
			Help: "What the farm pays in a year whatever is planted, such as rent or tax.", Apart: true, Unit: Money,
		},
		{
			Section: Supplies, Key: "by_year", By: []*Section{Years}, Label: "Amount in the year", Phrase: "amount in {key}",
			Help: "What there was in that year. A blank year draws from the usual amount.", Apart: true, Unit: OfSupply, Range: NotNegative, Blank: Inherited,
		},
		{
			Section: Limits, Key: "each", Kind: Flag, Label: "For each member", Phrase: "for each member", Synonyms: "each, per member",
			Help: "Whether it holds for each member apart, as a water right does, and not for the whole cooperative.", Apart: true,
		},
		{
			Section: Members, Key: "limits.min", By: []*Section{Limits}, Label: "At least", Phrase: "minimum of {key}",
			Help: "The member's own least. A gray figure is the usual one.", Apart: true, Unit: OfLimit, AtMost: "limits.max", Blank: Off,
		},
		{
			Section: Members, Key: "limits.max", By: []*Section{Limits}, Label: "At most", Phrase: "maximum of {key}",
			Help: "The member's own most. A gray figure is the usual one.", Apart: true, Unit: OfLimit, Blank: Off,
		},
		{
			Section: Current, Key: "activities", By: []*Section{Activities}, Label: "Current amount", Phrase: "amount of {key}",
			Help: "How much of it there is. Blank means none.", Unit: OfActivity, Range: NotNegative, Inert: true,
		},
		{
			Section: Current, Key: "member_activities", By: []*Section{Members, Activities}, Label: "Current amount", Phrase: "members {key}",
			Unit: OfActivity, Range: NotNegative, Inert: true,
		},
		{Section: Log, Key: "activities", By: []*Section{Activities}, Unit: OfActivity, Inert: true},
		{Section: Log, Key: "member_activities", By: []*Section{Members, Activities}, Unit: OfActivity, Inert: true},
	})...)

var activityInputs = []*Input{
	name(Activities, "Activity", "", "Something besides crops: animals, rented land, work in town.", "livestock, animal, animal type, livestock type"),
	{Section: Activities, Key: "unit", Kind: Text, Label: "Unit", Help: "What it is counted in, such as head, ha or days.", Inert: true},
	{
		Section: Activities, Key: "profit", Label: "Profit", Phrase: "profit", Synonyms: profitHeadings,
		Help: "What one unit earns in a year after its cash costs, apart from its products.", Unit: Money, Per: OfActivity,
	},
	{
		Section: Activities, Key: "cost", Label: "Cost", Phrase: "cost",
		Help: "The cash that one unit costs in a year.", Unit: Money, Per: OfActivity,
	},
	{
		Section: Activities, Key: "min", Label: "At least", Phrase: "minimum", Synonyms: "min, least, min number, min head, lower limit", Help: "The plan has at least this much.",
		Shared: eachMemberApart, Unit: OfActivity, Range: NotNegative, AtMost: "max", Blank: Off,
	},
	{
		Section: Activities, Key: "max", Label: "At most", Phrase: "maximum", Synonyms: "max, most, max number, max head, upper limit, limit", Help: "The plan has no more than this.",
		Shared: eachMemberApart, Unit: OfActivity, Range: NotNegative, Blank: Off,
	},
	{Section: Activities, Key: "whole", Kind: Flag, Label: "Whole units", Phrase: "whole units", Synonyms: "whole, whole number, integer", Help: "Whether it comes only in whole units, as animals do."},
	need(Land, "Land used", "land in {key}", "The land that one unit takes.", Area),
	need(Periods, "Labor need", "labor in {key}", "The work that one unit takes in the period.", Work),
	need(Supplies, "Water need", "use of {key}", "How much one unit uses.", OfSupply),
	need(Limits, "Counts toward a limit", "amount for the limit {key}", "What one unit adds to the total.", OfLimit),
	need(Goals, "Adds to a goal", "amount for the goal {key}", "What one unit adds to the goal.", OfGoal),
	{
		Section: Activities, Key: "history", By: []*Section{Years}, Label: "Past profit", Group: "Profit in that year", Phrase: "profit in {key}",
		Help: "What one unit earned in that year. A blank year is an average one.", Unit: Money, Per: OfActivity, Blank: Inherited,
	},
}

const eachMemberApart words.Message = "It is for each member."

// need describes what one unit of an activity takes of a section's rows or, if negative, provides.
func need(of *Section, label, phrase, help words.Message, unit Measure) *Input {
	return &Input{Section: Activities, Key: of.Key, By: []*Section{of}, Group: "What each activity adds", Label: label, Phrase: phrase, Help: help, Unit: unit, Per: OfActivity, Blank: Zero}
}

// flowInputs are those that crops and activities have alike.
func flowInputs(s *Section, per Measure) []*Input {
	supplyRange := AnySign
	if s == Crops {
		supplyRange = NotNegative
	}
	return []*Input{
		{
			Section: s, Key: "products", By: []*Section{Products}, Label: "Yields", Phrase: "yield of {key}", Synonyms: "product, output, produces, produced, production, gives",
			Help: "How much of the product one unit yields.", Apart: true, Unit: OfProduct, Per: per, Blank: Zero,
		},
		{
			Section: s, Key: "short_cost", By: []*Section{Supplies}, Label: "Loss when short", Phrase: "loss when short of {key}", Synonyms: "short cost",
			Help:  "The profit lost for each unit that it goes without. Water goes first to what would lose most. A gray figure is the supply's own cost, and no loss counts above that.",
			Apart: true, Unit: Money, Per: OfSupply, Range: NotNegative, Blank: Inherited,
		},
		{Section: s, Key: "paid", Kind: Text, Refers: Periods, Label: "Paid in", Phrase: "period of its cost", Synonyms: "month paid, period paid, when paid, payment month, cost paid", Help: "When its cost is paid. Press Space to choose. A crop's follows its first period of work until you choose another.", Apart: true},
		{Section: s, Key: "sold", Kind: Text, Refers: Periods, Label: "Sold in", Phrase: "period of its sale", Synonyms: "month sold, period sold, when sold, sale month, selling month", Help: "When its money comes in. Press Space to choose. A crop's follows its last period of work until you choose another.", Apart: true},
		{
			Section: s, Key: "cash", By: []*Section{Periods}, Label: "Cash flow", Phrase: "cash in {key}", Synonyms: "cash received",
			Help: "Money that comes in for one unit in the period. It does not change profit.", Apart: true, Unit: Money, Per: per, Blank: Zero,
		},
		{
			Section: s, Key: "by_year.supplies", By: []*Section{Years, Supplies}, Label: "Water need in the year", Phrase: "use of {key} in one year",
			Help: "What it used in that year, if that differs.", Apart: true, Unit: OfSupply, Per: per, Range: supplyRange, Blank: Inherited,
		},
		{
			Section: s, Key: "by_year.short_cost", By: []*Section{Years, Supplies}, Label: "Loss when short in the year", Phrase: "loss when short of {key} in one year",
			Help: "What it lost for each unit short in that year, if that differs.", Apart: true, Unit: Money, Per: OfSupply, Range: NotNegative, Blank: Inherited,
		},
		{
			Section: s, Key: "by_year.products", By: []*Section{Years, Products}, Label: "Yield in the year", Phrase: "yield of {key} in one year",
			Help: "What it yielded in that year, if that differs.", Apart: true, Unit: OfProduct, Per: per, Blank: Inherited,
		},
	}
}

var productInputs = []*Input{
	name(Products, "Product", "", "Something that is harvested, and then kept, fed, sold or bought.", "produce"),
	{Section: Products, Key: "unit", Kind: Text, Label: "Unit", Help: "What it is measured in, such as kg.", Inert: true},
	{
		Section: Products, Key: "need", Label: "Kept for the household", Phrase: "amount to keep", Synonyms: "need, keep, kept, household need, family need, home use, home consumption, household consumption, own consumption",
		Help: "What the household keeps in a year. It is not counted as profit.", Shared: wholeCooperative, Unit: OfProduct, Range: NotNegative,
	},
	tier("sell.price", "Selling price", "selling price {key}", "What one unit sells for. Each further price is lower.", Money, OfProduct, Required),
	tier("sell.up_to", "Sold up to", "amount sold at price {key}", "How much can be sold at that price. Blank means any amount.", OfProduct, Pure, Off),
	tier("buy.price", "Buying price", "buying price {key}", "What one unit costs to buy. Each further price is higher.", Money, OfProduct, Required),
	tier("buy.up_to", "Bought up to", "amount bought at price {key}", "How much can be bought at that price. Blank means any amount.", OfProduct, Pure, Off),
	{
		Section: Products, Key: "by_year", By: []*Section{Years}, Label: "Price level in the year", Phrase: "price level in {key}",
		Help: "That year's prices as a share of the usual ones, such as 1.2 or 120%.", Apart: true, Range: NotNegative, Blank: Inherited,
	},
}

var tierHeadings = map[string]words.Vocabulary{
	"sell.price": "price, sell price, sale price, sells for, sell, farmgate price, farm gate price", "sell.up_to": "quota, max sold, most sold, max sales, sales limit, sell up to",
	"buy.price": "buy price, purchase price, buy, price to buy", "buy.up_to": "max bought, most bought, max purchase, purchase limit, buy up to",
}

func tier(key string, label, phrase, help words.Message, unit, per Measure, blank Blank) *Input {
	return &Input{Section: Products, Key: key, By: []*Section{Positions}, Synonyms: tierHeadings[key], Label: label, Phrase: phrase, Help: help, Unit: unit, Per: per, Range: NotNegative, Blank: blank}
}

var storeInputs = []*Input{
	name(Stores, "Store", "", "A pond or a tank.", "pond, tank, reservoir"),
	{
		Section: Stores, Key: "capacity", Label: "Capacity", Phrase: "capacity", Help: "The most that it holds.", Shared: wholeCooperative,
		Unit: OfSupply, Range: NotNegative, Blank: Required,
	},
	{Section: Stores, Key: "loss", Label: "Loss", Phrase: "loss", Help: "The share that seeps or dries away from one supply to the next, such as 8%.", Range: Share},
	{
		Section: Stores, Key: "supplies", By: []*Section{Positions}, Kind: Text, Refers: Supplies, Label: "Supply", Phrase: "supply {key}",
		Group: "Carries water through these supplies", Help: "The supplies that it fills from and gives to, in the order of the year. Press Space to choose.", Apart: true,
	},
}

func cashInputs(s *Section, prefix string, blank Blank) []*Input {
	cash := func(key string, label, phrase, help words.Message, unit Measure, r Range) *Input {
		return &Input{Section: s, Key: prefix + key, Label: label, Phrase: phrase, Help: help, Apart: s == Members, Unit: unit, Range: r, Blank: blank}
	}
	return []*Input{
		cash("start", "Cash at the start", "cash at the start", "The money at hand when the farm's year begins.", Money, AnySign),
		cash("borrow_max", "Most to borrow", "most to borrow", "The most that may be owed at any time.", Money, NotNegative),
		cash("interest", "Interest for a period", "interest", "The share of the debt that each period costs, such as 3%.", Pure, NotNegative),
		cash("spending", "Household spending", "household spending", "What the household spends in each period. It is not a cost of the farm.", Money, NotNegative),
	}
}

// FileFormat returns the oldest format of the farm file that holds all of a farm.
func FileFormat(farm any) int { return oldestFormat(farm, true) }

// FormatOf returns the format by whose rules a farm is checked and planned. No [Input.Neutral] input changes it.
func FormatOf(farm any) int { return oldestFormat(farm, false) }

func oldestFormat(farm any, withNeutral bool) int {
	format := 1
	for _, in := range all {
		if in.Format <= format || in.Neutral && !withNeutral {
			continue
		}
		for at, v := range in.Values(farm) {
			if v != (Value{}) || in.Kind == Name || in.Kind == Series && len(in.Series(farm, at.Row)) > 0 {
				format = in.Format
				break
			}
		}
	}
	return format
}
