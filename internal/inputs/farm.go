package inputs

import "github.com/tanim-planner/tanim/internal/words"

var farmInputs = []*Input{
	{Section: Farm, Key: "name", Kind: Text, Label: "Name", Title: "Name of the farm", Apart: true, Inert: true},
	{Section: Farm, Key: "notes", Kind: Text, Label: "Notes", Help: "Whose farm it is, and where the figures come from", Apart: true, Inert: true},
	{Section: Farm, Key: "units.area", Kind: Text, Label: "Area unit", Title: "Unit of area", Help: "Such as ha, acre or m².", Apart: true, Inert: true},
	{
		Section: Farm, Key: "units.money", Kind: Text, Label: "Money unit", Title: "Currency",
		Help: "Such as PHP, or 1000 PHP to type in thousands.", Apart: true, Inert: true,
	},
	{Section: Farm, Key: "units.labor", Kind: Text, Label: "Labor unit", Title: "Unit of labor", Help: "Such as h or days.", Apart: true, Inert: true},
	{
		Section: Farm, Key: "bad_year_share", Label: "Share of bad years", Title: "Share of years that count as bad", Phrase: "share of bad years (bad_year_share)", Synonyms: "bad year share",
		Apart: true, Range: Fraction, Blank: Off, Default: Figure{0.2, true}, Stamp: NoStamp,
	},
	{Section: Farm, Key: "guarantee", Label: "Guarantee", Phrase: "guarantee", Apart: true, Unit: Money, Per: Area, Blank: Off},

	{
		Section: Request, Key: "gamma", Label: "Water outlook (γ)", Phrase: "γ (gamma)", Synonyms: "water outlook, gamma",
		Range: Fraction, Blank: Off, Default: Figure{1, true}, Inert: true,
	},
	{Section: Request, Key: "optimize", Kind: Text, Refers: Objectives, Label: "Optimize", Phrase: "objective to optimize", Inert: true},
	{Section: Request, Key: "levels", By: []*Section{Objectives}, Label: "Level", Phrase: "level for {key}", Unit: OfObjective, Blank: Off, Inert: true},

	{
		Section: Current, Key: "areas", By: []*Section{Crops}, Label: "Current area", Phrase: "area of {key}", Synonyms: currentArea,
		Help: "The area of the crop. Blank means none.", Unit: Area, Range: NotNegative, Inert: true,
	},
	{
		Section: Current, Key: "members", By: []*Section{Members, Crops}, Label: "Current area", Phrase: "members {key}", Synonyms: currentArea,
		Unit: Area, Range: NotNegative, Inert: true,
	},
}

const currentArea words.Vocabulary = "current, area, area planted, planted, area now, current plan, present area"

// logInputs are not typed, but they follow a change of name or of unit as inputs do.
var logInputs = []*Input{
	{Section: Log, Key: "status", Kind: Text, Inert: true},
	{Section: Log, Key: "request.gamma", Inert: true},
	{Section: Log, Key: "request.optimize", Kind: Text, Refers: Objectives, Inert: true},
	{Section: Log, Key: "request.levels", By: []*Section{Objectives}, Unit: OfObjective, Inert: true},
	{Section: Log, Key: "objectives", By: []*Section{Objectives}, Unit: OfObjective, Inert: true},
	{Section: Log, Key: "at_gamma_1", By: []*Section{Objectives}, Unit: OfObjective, Inert: true},
	{Section: Log, Key: "gamma_slope", Unit: OfObjective, Inert: true}, // the one that the step optimized
	{Section: Log, Key: "short_probability", By: []*Section{Supplies}, Inert: true},
	{Section: Log, Key: "areas", By: []*Section{Crops}, Unit: Area, Inert: true},
	{Section: Log, Key: "members", By: []*Section{Members, Crops}, Unit: Area, Inert: true},
	{Section: Log, Key: "data", Kind: Text, Inert: true},
	{Section: Log, Key: "note", Kind: Text, Inert: true},
	{Section: Log, Key: "chosen", Kind: Flag, Inert: true},
}
