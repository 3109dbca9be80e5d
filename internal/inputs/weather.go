package inputs

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/words"
)

var weatherInputs = wholeFarm(slices.Concat([]*Input{
	{
		Section: Farm, Key: "year_starts", Kind: Text, Label: "The year starts", Phrase: "start of the year", Apart: true,
		Help: "The day on which the farm's year begins, such as 06-01 for 1 June. It is 1 January if blank.",
	},
	{Section: Weather, Key: "from", Kind: Text, Label: "First day", Phrase: "first day", Apart: true},
	{Section: Weather, Key: "rain", Kind: Series, Label: "Rain", Phrase: "rain", Apart: true},
	{Section: Weather, Key: "eto", Kind: Series, Label: "ETo", Phrase: "ETo", Apart: true},
	origin("place", Text, "Place of the weather", "place"),
	origin("latitude", Number, "Latitude", "latitude"),
	origin("elevation", Number, "Elevation", "elevation"),
	origin("basis", Text, "Basis of the weather", "basis"),
	origin("estimated", Text, "Estimated for ETo", "list of what was estimated"),
	origin("filled_rain", Text, "Rain filled in", "days of rain filled in"),
	origin("filled_eto", Text, "ETo filled in", "days of ETo filled in"),
	soil("holds", "Water held (mm in a metre)", "water held", "About 70 in sand, and 180 in clay.", Positive, 140),
	soil("rain_share", "Rain that soaks in", "share of the rain", "The share that does not run off: 0.8 is 80%.", Share, 0.8),
	soil("percolation", "Paddy seepage (mm a day)", "paddy seepage", "What a flooded field loses downwards.", NotNegative, 4),
	soil("efficiency", "Irrigation efficiency", "irrigation efficiency", "The share of the water drawn that reaches the roots: 0.6 in furrows, 0.75 by sprinkler, 0.9 by drip.", Fraction, 0.6),
	dates(Periods, "The first and the last day of the period, such as 11-01 and 11-30. Crops with sowing dates put their work and money in it."),
	dates(Supplies, "The first and the last day on which it can be drawn, such as 11-01 and 11-30. Crops with sowing dates draw on it then."),
	{
		Section: Crops, Key: "growing.sown", By: []*Section{Positions}, Kind: Text, Label: "Sown on", Phrase: "sowing date {key}", Apart: true,
		Help: "The days on which farmers here would sow it. Tanim sees only drought, so leave out those that bring floods, frost, heat or pests.",
	},
	{
		Section: Crops, Key: "growing.watering", Kind: Choice, Label: "Watering", Phrase: "watering", Apart: true, Help: "Whether it is irrigated. With “Either”, the plan chooses.",
		Choices: []Option{{Value: "either", Label: "Either"}, {Value: "irrigated", Label: "Irrigated"}, {Value: "rainfed", Label: "Rainfed"}},
	},
	growing("stages", "Days in the stage", "days in stage {key}", "The days of its four stages: seedling, growth, full cover and ripening.", NotNegative, Positions),
	growing("kc", "Crop coefficient", "crop coefficient {key}", "Its use of water beside short grass: at the start, at full cover and at harvest.", NotNegative, Positions),
	growing("roots", "Depth of roots", "depth of the roots", "How deep its roots go, in metres.", Positive),
	growing("depletion", "Easy share of water", "easy share of the water", "The share of the soil's water that it can take before it suffers.", Share),
	growing("ky", "Yield response", "yield response", "The share of its yield that it loses for each share of its water that it lacks.", NotNegative),
	{Section: Crops, Key: "growing.paddy", Kind: Flag, Label: "Paddy", Phrase: "paddy", Help: "Whether it stands in water, as lowland rice does.", Apart: true},
	task("prepare", "Preparing", "work to prepare", "The work in the ten days before sowing."),
	task("plant", "Planting", "work to plant", "The work in the first ten days."),
	task("care", "Care", "work of care", "The work between planting and harvest."),
	task("harvest", "Harvest##a task in the field", "work to harvest", "The work in the last ten days."),
}, sownInputs(Current), sownInputs(Log))...)

func origin(key string, kind Kind, label, phrase words.Message) *Input {
	return &Input{Section: Weather, Key: key, Kind: kind, Label: label, Phrase: phrase, Apart: true, Inert: true}
}

func soil(key string, label, phrase, help words.Message, r Range, usual float64) *Input {
	return &Input{Section: Soil, Key: key, Label: label, Phrase: phrase, Help: help, Range: r, Blank: Inherited, Default: Figure{usual, true}}
}

func dates(s *Section, help words.Message) *Input {
	return &Input{Section: s, Key: "dates", By: []*Section{Positions}, Kind: Text, Label: "Dates", Phrase: "date {key}", Help: help, Apart: true}
}

func growing(key string, label, phrase, help words.Message, r Range, by ...*Section) *Input {
	return &Input{Section: Crops, Key: "growing." + key, By: by, Label: label, Phrase: phrase, Help: help, Range: r, Apart: true}
}

func task(key string, label, phrase, help words.Message) *Input {
	in := growing("work."+key, label, phrase, help, NotNegative)
	in.Unit, in.Per = Work, Area
	return in
}

// sownInputs say how the areas of growing crops are divided. What the farm no longer has is passed over.
func sownInputs(s *Section) []*Input {
	part := func(key string, kind Kind, label words.Message, refers *Section) *Input {
		return &Input{Section: s, Key: "plantings." + key, By: []*Section{Positions}, Kind: kind, Label: label, Phrase: "planting {key}", Refers: refers, Apart: true, Inert: true}
	}
	area := part("area", Number, "Area sown", nil)
	area.Unit, area.Range = Area, NotNegative
	all := []*Input{part("member", Text, "Member", Members), part("crop", Text, "Crop", Crops), part("sown", Text, "Sown on", nil), part("watering", Text, "Watering", nil), area}
	for _, in := range all {
		if s == Log {
			in.Label = ""
		}
	}
	return all
}
