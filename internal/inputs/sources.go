package inputs

import "github.com/tanim-planner/tanim/internal/words"

// sourceInputs count only through the supplies that are made from them.
var sourceInputs = wholeFarm(
	name(Sources, "Source", "", "A pump, a canal, a river, a pond or water to buy.", ""),
	&Input{
		Section: Sources, Key: "kind", Kind: Choice, Label: "Kind", Phrase: "kind", Apart: true, Inert: true,
		Choices: []Option{{Value: "pump", Label: "Pump"}, {Value: "canal", Label: "Canal"}, {Value: "river", Label: "River"}, {Value: "pond", Label: "Pond"}, {Value: "bought", Label: "Bought##a kind of source of water"}},
	},
	ofSource("flow", "Liters a second", "flow", Pure, Positive),
	ofSource("hours", "Hours", "hours", Pure, Positive),
	ofSource("every", "Days between turns", "days between turns", Pure, Positive),
	&Input{Section: Sources, Key: "dates", By: []*Section{Positions}, Kind: Text, Label: "Dates", Phrase: "date {key}", Apart: true, Inert: true},
	ofSource("dry_loss", "Loss in a dry year", "loss in a dry year", Pure, Share),
	&Input{Section: Sources, Key: "dry_dates", By: []*Section{Positions}, Kind: Text, Label: "Dates in a dry year", Phrase: "date {key} in a dry year", Apart: true, Inert: true},
	&Input{Section: Sources, Key: "from", Kind: Text, Label: "First month", Phrase: "first month", Apart: true, Inert: true},
	&Input{Section: Sources, Key: "volumes", Kind: Series, Label: "Record", Phrase: "record", Apart: true, Inert: true},
	ofSource("share", "Share", "share", Pure, Share),
	ofSource("catchment", "Catchment in square meters", "catchment", Pure, NotNegative),
	ofSource("capacity", "Cubic meters", "capacity", Pure, NotNegative),
	ofSource("loss", "Loss in a month", "loss in a month", Pure, Share),
	ofSource("price", "Price of a cubic meter", "price", Money, Positive),
	ofSource("doubt", "Doubt", "doubt", Pure, Share),
	&Input{Section: Sources, Key: "each", Kind: Flag, Label: "For each member", Phrase: "for each member", Apart: true, Inert: true},
)

func ofSource(key string, label, phrase words.Message, unit Measure, r Range) *Input {
	return &Input{Section: Sources, Key: key, Label: label, Phrase: phrase, Unit: unit, Range: r, Apart: true, Inert: true}
}
