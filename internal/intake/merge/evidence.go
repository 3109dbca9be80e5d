package merge

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// Crops by year could as well be yields, and crops by month prices. The functions
// here look for something that shows them to be profits or labor.

// checkEvidence asks what a table holds if its layout alone speaks for it.
func (r *reader) checkEvidence() error {
	if r.Table.Kind != nil || r.shaped.Shape.Kind != nil || r.judge.Own != nil {
		return nil
	}
	for c, col := range r.layout.Columns {
		if col.Field != schema.PastProfit && col.Field != schema.LaborNeed || len(r.records) == 0 || r.Kind.Rest == nil {
			continue
		}
		unit, _ := r.judge.UnitOf(r.layout, r.records[0].row, c)
		if u := units.Parse(unit); label.IsHarvest(u.Top()) || slices.ContainsFunc(u.Divisors(), label.IsHarvest) {
			return &meaning.KindError{Table: r.Table, Holds: []string{unit}}
		}
	}
	switch {
	case r.layout.Has(schema.PastProfit) && !r.layout.Has(schema.Profit) && !r.showsProfit():
		return &meaning.KindError{Table: r.Table, Likely: []*schema.Kind{r.Kind, schema.Skip}, Unproven: "{table}: nothing shows that these figures are profits, and not yields or prices"}
	case r.layout.Has(schema.LaborNeed) && !r.showsLabor():
		return &meaning.KindError{Table: r.Table, Likely: []*schema.Kind{r.Kind, schema.Skip}, Unproven: "{table}: nothing shows that these figures are labor, and not water or prices"}
	}
	return nil
}

// says reports whether the table's name, titles or headings have one of some words, or a field's cells a kind of unit.
func (r *reader) says(set label.Phrases, f *schema.Field, kind units.Kind) bool {
	for c, col := range r.layout.Columns {
		if set.AnyOf(label.Words(col.Heading.Whole)) ||
			col.Field == f && len(r.records) > 0 && r.statedAt(r.records[0].row, c).top.AsWork().Kind() == kind {
			return true
		}
	}
	return set.AnyOf(r.shaped.Topics())
}

func (r *reader) showsProfit() bool {
	if r.says(schema.HistoryKind.Topics, schema.PastProfit, units.Money) {
		return true
	}
	alike, unlike, strange := 0, 0, false
	for c, col := range r.layout.Columns {
		for _, rec := range r.records {
			v := r.figureAt(rec.row, c)
			if col.Field != schema.PastProfit || v == 0 {
				continue
			}
			if v < 0 { // only a profit can be
				return true
			}
			crop, known := rec.at[schema.Crops], true
			if !r.layout.Named[schema.Crops] {
				crop, known = r.names[schema.Crops].Find(col.Name)
			}
			if !known || crop >= r.cropsBefore {
				strange = true
			} else if usual := r.farm.Crops[crop].UnitProfit(); usual.Set && math.Abs(math.Log(v/usual.Value)) < math.Log(2) {
				alike++
			} else if usual.Set {
				unlike++
			}
		}
	}
	if alike < unlike || strange && alike == 0 {
		return false
	}
	r.note(words.Say("No heading says what the figures are. They are taken for past profits, since they fit the farm's crops."))
	return true
}

func (r *reader) showsLabor() bool {
	if r.says(label.LaborWords, schema.LaborNeed, units.Labor) ||
		slices.ContainsFunc(r.layout.Columns, func(c meaning.Column) bool {
			return slices.Equal(c.Field.By, []schema.List{schema.Periods}) && c.Field.Reads != schema.AsName
		}) {
		return true
	}
	// Statistics and water come by month or by date. Shorter periods, or the farm's own, are a labor calendar.
	var names []label.Label
	for c, col := range r.layout.Columns {
		if col.Field == schema.LaborNeed && !r.layout.Named[schema.Periods] && col.Naming == meaning.ByHeading {
			names = append(names, col.Name)
		} else if col.Field == schema.NameFields[schema.Periods] {
			if len(names) > 0 || col.Heading.IsJust(plainPeriod) {
				return !label.Statistics.AnyOf(r.shaped.Topics())
			}
			for _, rec := range r.records {
				names = append(names, r.judge.Label(r.layout.At(rec.row, c)))
			}
		}
	}
	newMonth := func(name label.Label) bool {
		i, known := r.names[schema.Periods].Find(name)
		day, alone := label.Day(name.Name)
		return (label.MonthNamed(name.Name) != 0 || day != "" && !alone) && (!known || i >= r.periodsBefore)
	}
	if r.says(label.Statistics, schema.LaborNeed, units.Weight) && r.Kind != schema.CropsKind || len(names) > 0 && !slices.ContainsFunc(names, func(name label.Label) bool { return !newMonth(name) }) {
		return false
	}
	r.note(words.Say("No heading says what the figures are. They are taken for labor, since they follow a calendar of periods."))
	return true
}

var plainPeriod = label.PhrasesOf("period")
