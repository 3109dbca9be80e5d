package merge

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

func (r *reader) unitExpected(t target) string {
	return t.field.Unit(r.farm, r.names.At(t.field, t.at))
}

// checkUnit warns of a column whose unit is not the farm's.
func (r *reader) checkUnit(t target) {
	given, expected, col := r.judge.UnitGiven(r.layout, t.row, t.column), r.unitExpected(t), r.layout.Columns[t.column]
	differs := given != "" && !strings.HasPrefix(given, "per ") && expected != "" && !label.SameUnit(given, expected) || label.Clash(given, expected) //words:data
	if !differs && col.Naming != meaning.ByHeading && label.Clash(col.Heading.Whole, expected) {
		given, differs = label.Quote(col.Heading.Whole), true
	}
	if differs {
		r.note(words.Say("The table says {given} where the farm counts in {expected}. Figures are not converted, so check that the two are the same.",
			words.With{"given": given, "expected": expected}))
	}
}

// yieldFactor returns what a yield is multiplied by, so that it is in the
// measure that the price beside it is for.
func (r *reader) yieldFactor(t target) float64 {
	p := slices.IndexFunc(r.layout.Columns, func(col meaning.Column) bool { return col.Field == schema.Price })
	if p < 0 {
		return 1
	}
	in := func(c int) label.Measure {
		return label.MeasureIn(label.Words(r.layout.Columns[c].Heading.Name + " " + r.judge.UnitOf(r.layout, t.row, c)))
	}
	from, to := in(t.column), in(p)
	if from.Unit == "" || to.Unit == "" {
		return 1
	}
	factor, ok := from.To(to)
	if !ok {
		r.fail(t.row, p, words.Error("the yield is in {unit} but the price is per {other}. Give the two in the same unit",
			words.With{"unit": from.Unit, "other": to.Unit}))
		return 1
	}
	if factor != 1 {
		r.note(words.Say("Yields are multiplied by {factor}, to be in the unit that the prices are for.",
			words.With{"factor": words.Plain(factor)}))
	}
	return factor
}

// isShareOfLand reports whether a cell gives as a percentage what must be an area.
func (r *reader) isShareOfLand(t target, text string) bool {
	if !t.field.IsArea() || r.judge.Own != nil {
		return false
	}
	heading := r.layout.Columns[t.column].Heading
	return strings.Contains(text+heading.Unit, "%") || strings.Contains(heading.Whole, "(%")
}
