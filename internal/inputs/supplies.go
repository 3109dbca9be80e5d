package inputs

var supplyInputs = []*Input{
	name(Supplies, "Supply", "Name", "", "water, water source, water supply, resource"),
	{Section: Supplies, Key: "unit", Kind: Text, Label: "Unit", Help: "such as m³", Apart: true, Inert: true},
	{
		Section: Supplies, Key: "amount.distribution", Kind: Choice, Label: "Distribution", Title: "What you know of it", Phrase: "distribution",
		Apart: true, Blank: Required,
		Choices: []Option{
			{"normal", "Average and variation (normal)", "normal, gaussian"},
			{"triangular", "Least, most likely, most (triangular)", "triangular, triangle"},
			{"uniform", "Anything from least to most (uniform)", "uniform"},
			{"gamma", "Average, with some very wet years (gamma)", "gamma"},
			{"lognormal", "Average, with rare floods (log-normal)", "lognormal, log normal"},
			{"discrete", "A list of amounts (discrete)", "discrete, record, past years"},
		},
	},
	{
		Section: Supplies, Key: "amount.mean", Label: "Mean", Title: "Average (μ)", Phrase: "average (mean)", Synonyms: "mean amount",
		Help: "Over many years.", Apart: true, Unit: OfSupply, Range: NotNegative, Stamp: "a",
	},
	{
		Section: Supplies, Key: "amount.sd", Label: "Standard deviation", Title: "Variation (σ)", Phrase: "variation (sd)", Synonyms: "sd, std, stdev, std dev",
		Help: "About two years in three are this close to the average.", Apart: true, Unit: OfSupply, Range: NotNegative, Stamp: "b",
	},
	{
		Section: Supplies, Key: "amount.min", Label: "Least", Phrase: "least amount (min)", Synonyms: "min",
		Help: "In the driest year.", Apart: true, Unit: OfSupply, Range: NotNegative, Stamp: "c",
	},
	{
		Section: Supplies, Key: "amount.mode", Label: "Most likely", Phrase: "most likely amount (mode)", Synonyms: "mode",
		Help: "In a usual year.", Apart: true, Unit: OfSupply, Range: NotNegative, Stamp: "d",
	},
	{
		Section: Supplies, Key: "amount.max", Label: "Most", Phrase: "greatest amount (max)", Synonyms: "max",
		Help: "In the wettest year.", Apart: true, Unit: OfSupply, Range: NotNegative, Stamp: "e",
	},
	{
		Section: Supplies, Key: "amount.values", Kind: Series, Label: "Amount", Phrase: "values", Synonyms: "volume, water available",
		Help: "One year's amount. Paste a column or a row of them.", Apart: true, Unit: OfSupply, Range: NotNegative,
	},
	{
		Section: Supplies, Key: "amount.probabilities", Kind: Series, Label: "Probability", Title: "Chance", Phrase: "probabilities",
		Help:     "Such as 0.25 or 25%; they must add up to 1. Leave all blank if the amounts are equally likely.",
		Synonyms: "chance, likelihood", Apart: true, Range: NotNegative,
	},
	{Section: Supplies, Key: "record", Kind: Series, Apart: true, Unit: OfSupply, Inert: true},
	{
		Section: Supplies, Key: "below.spread", Label: "Spread below", Title: "Could be less by (α)", Phrase: "spread below",
		Apart: true, Unit: OfSupply, Range: NotNegative, Blank: Zero, Default: Figure{0, true}, Stamp: "f",
	},
	{
		Section: Supplies, Key: "above.spread", Label: "Spread above", Title: "Could be more by (β)", Phrase: "spread above",
		Apart: true, Unit: OfSupply, Range: NotNegative, Blank: Zero, Default: Figure{0, true}, Stamp: "h",
	},
	{
		Section: Supplies, Key: "below.exponent", Label: "Exponent below", Title: "Shape", Phrase: "shape exponent below",
		Apart: true, Range: Positive, Blank: Off, Default: Figure{1, true}, Stamp: "g",
	},
	{
		Section: Supplies, Key: "above.exponent", Label: "Exponent above", Title: "Shape", Phrase: "shape exponent above",
		Apart: true, Range: Positive, Blank: Off, Default: Figure{1, true}, Stamp: "i",
	},
	{
		Section: Supplies, Key: "overuse", By: []*Section{Objectives}, Label: "Shortage cost", Title: "Short", Phrase: "shortage cost (overuse) on {key}",
		Help: "The cost of each {supply} short: the harvest lost, or the price or work of fetching more.", Synonyms: "overuse, overuse cost",
		Unit: OfObjective, Per: OfSupply, Range: NotNegative,
	},
	{
		Section: Supplies, Key: "underuse", By: []*Section{Objectives}, Label: "Surplus cost", Title: "Left over", Phrase: "leftover cost (underuse) on {key}",
		Help: "The cost of each {supply} left unused. Usually blank.", Synonyms: "underuse, underuse cost, leftover cost",
		Unit: OfObjective, Per: OfSupply, Range: NotNegative,
	},
}
