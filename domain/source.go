package domain

import (
	"slices"
	"strconv"
	"time"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Source is water as a farmer describes it. No plan reads it: the window and the
// import command make the farm's dated supplies, stores and activities from it.
// Its water is in liters a second and m³, whatever the supplies' unit.
type Source struct {
	Name string `json:"name"`
	Kind string `json:"kind,omitempty"` // "pump", "canal", "river", "pond" or "bought"
	// It gives Flow for Hours, once in Every days or else daily. That is the most taken from a river.
	Flow  Optional `json:"flow,omitzero"`
	Hours Optional `json:"hours,omitzero"`
	Every Optional `json:"every,omitzero"`
	Dates Dates    `json:"dates,omitzero"` // on which it is there; all year if blank
	// In a dry year it gives DryLoss less, as a share, on DryDates or else all year.
	DryLoss  Optional `json:"dry_loss,omitzero"`
	DryDates Dates    `json:"dry_dates,omitzero"`
	// Volumes are a river's in each month since From, as in "1991-01".
	From    string    `json:"from,omitempty"`
	Volumes []float64 `json:"volumes,omitempty"`
	// Share is the farm's part of a river, or the part of the rain on Catchment, in m², that reaches a pond.
	Share     Optional `json:"share,omitzero"`
	Catchment Optional `json:"catchment,omitzero"`
	// Capacity is what a pond holds, or the most that can be bought in a month.
	Capacity Optional `json:"capacity,omitzero"`
	Loss     Optional `json:"loss,omitzero"` // the share of a pond's water, in a month
	Price    Optional `json:"price,omitzero"`
	Doubt    Optional `json:"doubt,omitzero"` // the share by which the figures may be off
	Each     bool     `json:"each,omitempty"` // every member has one
}

func (c *checker) checkSource(i int) {
	s, at := &c.Sources[i], func(field, key string) Place { return Place{InSources, i, field, key} }
	needed, known := map[string][]string{
		"pump": {"flow", "hours"}, "canal": {"flow", "hours", "every"}, "river": nil, "pond": {"capacity"}, "bought": {"price"},
	}[s.Kind]
	if !known {
		c.add(at("kind", ""), words.Say("{text} is not a kind of source. Choose pump, canal, river, pond or bought.", words.With{"text": strconv.Quote(s.Kind)}))
	}
	for _, key := range needed {
		c.require(at(key, ""), Optional(inputs.Find("sources", key).Get(c.Farm, inputs.At{Row: i}).Figure))
	}
	if s.Hours.Value > 24*s.Every.Or(1) {
		c.add(at("hours", ""), words.Say("a day has only 24. Enter fewer."))
	}
	for k, dates := range []Dates{s.Dates, s.DryDates} {
		if field := []string{"dates", "dry_dates"}[k]; dates != (Dates{}) && c.checkDay(at(field, "1"), dates[0]) {
			c.checkDay(at(field, "2"), dates[1])
		}
	}
	if s.Kind != "river" {
		return
	}
	if _, err := time.Parse("2006-01", s.From); err != nil {
		c.add(at("from", ""), words.Say("{text} is not a month. Write it as in 1991-01.", words.With{"text": strconv.Quote(s.From)}))
	}
	if len(s.Volumes) < 12 || slices.ContainsFunc(s.Volumes, func(v float64) bool { return outOfRange(v, inputs.NotNegative) != "" }) {
		c.add(at("volumes", ""), words.Say("it needs at least twelve months, and none below 0. Import the river's record again."))
	}
}
