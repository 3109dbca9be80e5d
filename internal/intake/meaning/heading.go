package meaning

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/numeral"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// Why a column, {heading}, is left out.
const (
	unknownNote  words.Message = "{heading} is left out: Tanim has no use for it in this table."
	remarkNote   words.Message = "{heading} is left out: it is taken for remarks or workings."
	numberedNote words.Message = "{heading} is left out: its heading is a number, not a name."
	basisNote    words.Message = "{heading} is left out: it is for an amount of harvest, water or work, not for a unit of area."
	totalNote    words.Message = "{heading} is left out: it is taken for a total or a summary."
)

// findField gives a column the field that its heading suggests.
func (j *Judge) findField(l *Mapping, col *Column) {
	heading := col.Heading
	col.Field = cmp.Or(l.keywordField(col), schema.LeaveOut)
	namesUnits := label.UnitHeadings.AnyOf(label.Words(heading.Name)) && col.Texts > col.Figures
	if namesUnits && j.Own == nil && col.Field.Reads != schema.AsText {
		col.Field, col.holdsUnits = schema.LeaveOut, true
		return
	}
	ownTotal := l.Kind == schema.CropsKind && heading.Is(totalNeeds)
	if col.Field != schema.LeaveOut || heading.Name == "" || heading.Is(label.Remarks) || heading.IsTotal() && !ownTotal {
		switch {
		case col.Field != schema.LeaveOut:
		case l.Kind.Rest == nil && (heading.IsTotal() && !heading.Is(label.Totals) || heading.Is(workers)): // these look like data
			col.Note = unknownNote
		case j.Own != nil || heading.Name == "":
		case heading.IsTotal():
			col.Note = totalNote
		default:
			col.Note = remarkNote
		}
		return
	}
	if (l.Kind == schema.LaborKind || l.Kind.Rows == schema.Years) && j.isWorking(heading) {
		col.Note = unknownNote
		return
	}
	// From the surest reading to the loosest.
	found := j.splitField(l, col, true) || j.nameField(l, col, j.known.Has) || j.splitField(l, col, false) || j.defaultField(l, col) ||
		l.Kind.Rest == nil && j.nameField(l, col, j.Seems)
	if found {
		return
	}
	col.misplaced = schema.IsKeyword(heading) || schema.IsNameHeading(heading) && !heading.Is(label.AnyName)
	switch {
	case !heading.Exact && numeral.Is(heading.Name) && (l.Kind.Rest != nil || !j.Seems(schema.Years, heading)):
		col.Note = numberedNote
	case col.misplaced || !j.restField(l, col):
		col.Note = unknownNote
	}
}

// restField takes an unknown heading for a new name or, in a long table, for the heading of its figures.
func (j *Judge) restField(l *Mapping, col *Column) bool {
	rest, heading := l.Kind.Rest, col.Heading
	if rest == nil || col.Figures == 0 && col.Texts > 0 && !j.Seems(rest.By[0], heading) {
		return false
	}
	if schema.StartsWithNeed(heading) {
		return false // "Water: Rice" in a table of labor
	}
	ofWater := slices.Contains(rest.By, schema.Supplies) && j.Seems(schema.Supplies, heading)
	switch missing := len(l.Missing(rest)); {
	case missing == 1 && !heading.Is(rest.Headings()) && !heading.Is(anyValue):
		col.Field, col.Naming, col.Name = rest, ByHeading, heading
	case missing == 0 && !l.Has(rest) && (heading.Is(anyValue) || label.IsUnit(heading.Whole) || ofWater):
		col.Field = rest
	}
	return col.Field == rest
}

// totalNeeds are totals that are a crop's own figure.
var totalNeeds = label.PhrasesOf("total labor, total hours, total labor hours, total water, total water need")

// Seems reports whether a name is, or looks like, one from a list.
func (j *Judge) Seems(of schema.List, name label.Label) bool { return j.fit(of, name) == 1 }

// keywordField returns the field that a heading names and that the rows fully
// locate. Of several, it is the one that uses most of the rows' names.
func (l *Mapping) keywordField(col *Column) (best *schema.Field) {
	for _, f := range l.Kind.Holds {
		numericLand := f == schema.Season && col.Figures > col.Texts && slices.Contains(col.Heading.Keys, "land")
		if col.Heading.Is(f.Headings()) && len(l.Missing(f)) == 0 && !numericLand && (best == nil || len(f.By) > len(best.By)) {
			best = f
		}
	}
	return best
}

// nameField reads a heading that is nothing but a name, such as a period's in a table of crops.
func (j *Judge) nameField(l *Mapping, col *Column, isFrom func(schema.List, label.Label) bool) bool {
	fields := l.Kind.Holds
	if l.Kind.Rest != nil {
		fields = []*schema.Field{l.Kind.Rest}
	}
	for _, f := range fields {
		// A crop's name over members' figures does not say which figure they are.
		if missing := l.Missing(f); len(missing) == 1 && (l.Kind.Rest != nil || missing[0] != schema.Crops) && isFrom(missing[0], col.Heading) {
			// A crop takes a share of a season's land, which "Land rent" and "Dry weight" are not.
			noShare := f == schema.LandUse && col.aboveOne && !j.known.Has(schema.Lands, col.Heading)
			if l.Kind.Rest == nil && (noShare || missing[0] == schema.Periods && j.calendar != schema.Periods) {
				continue
			}
			col.Field, col.Naming, col.Name = f, ByHeading, col.Heading
			return true
		}
	}
	return false
}

// splitField reads a heading that is a keyword and a name: "Labor: Mid May", "Profit 2019" or "Rice hours".
// If certain is set, it takes only a known name after a colon.
func (j *Judge) splitField(l *Mapping, col *Column, certain bool) bool {
	for _, f := range l.Kind.Holds {
		missing := l.Missing(f)
		if len(missing) != 1 {
			continue
		}
		name, marked, ok := schema.Split(col.Heading, f)
		if certain {
			ok = marked && j.known.Has(missing[0], name)
		}
		// "Dry-season water" is a supply's whole name, not a keyword and a name.
		if ok && (marked || missing[0] != schema.Supplies && (f == l.Kind.Rest || j.Seems(missing[0], name))) {
			col.Field, col.Naming, col.Name = f, ByHeading, name
			return true
		}
	}
	return false
}

// defaultField reads a heading that leaves out a name which goes without saying.
func (j *Judge) defaultField(l *Mapping, col *Column) bool {
	for _, f := range l.Kind.Holds {
		if j.goesWithoutSaying(l, col.Heading, f) {
			col.Field, col.Naming = f, ByDefault
			return true
		}
	}
	return false
}

func (j *Judge) goesWithoutSaying(l *Mapping, heading label.Label, f *schema.Field) bool {
	missing := l.Missing(f)
	if len(missing) != 1 {
		return false
	}
	named := heading.Is(f.Headings()) || heading.Is(totalNeeds) && f.Headings().AnyOf(label.Words(heading.Name))
	switch missing[0] {
	case schema.Supplies:
		return f != schema.Probability && heading.Is(label.AnyWater) && (f == schema.PastAmount || label.WaterWords.AnyOf(label.Words(heading.Name))) || named
	case schema.Periods: // a figure for the whole year cannot be shared out among periods
		return named && len(j.known[schema.Periods].Names) <= 1
	}
	return named && (missing[0] == schema.Lands || missing[0] == schema.Objectives)
}

// useField makes a column hold the field that the user chose for it.
func (j *Judge) useField(l *Mapping, col *Column, f *schema.Field) {
	name, _, isSplit := schema.Split(col.Heading, f)
	switch missing := l.Missing(f); {
	case len(missing) == 0:
	case j.known.Has(missing[0], col.Heading):
		col.Naming, col.Name = ByHeading, col.Heading
	case j.goesWithoutSaying(l, col.Heading, f), missing[0] == schema.Objectives && !isSplit, f == schema.Probability:
		col.Naming = ByDefault
	case isSplit:
		col.Naming, col.Name = ByHeading, name
	default:
		col.Naming, col.Name = ByHeading, col.Heading
	}
}

var (
	// anyValue heads the figures of a long table without saying what they are.
	anyValue = label.PhrasesOf("value, amount, quantity, qty, need, use").With("value", "quantity")
)

var (
	// workings head figures that the labor available, or the greatest need, was worked out from.
	workings = label.PhrasesOf("men, women, male, female, children, peak")
	workers  = label.PhrasesOf("worker")
)

// isWorking reports whether a heading that would be taken for a new crop or supply is plainly neither.
func (j *Judge) isWorking(heading label.Label) bool {
	return j.Own == nil && (heading.Is(workings) || label.CostWords.AnyOf(label.Words(heading.Name))) && !heading.Exact &&
		!j.known.Has(schema.Crops, heading) && !j.known.Has(schema.Supplies, heading)
}
