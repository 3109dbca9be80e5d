package meaning

import (
	"regexp"
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here give the columns of one of [schema.WholeKinds] their fields.
// A heading must say which figure it is: a product's bare name could be what is yielded or what is eaten.

const (
	bareNameNote words.Message = "{heading} is left out: the heading must say what the figures are, as in \"Labor: June\", \"Yields: Milk\" or \"Uses: Fodder\"."
	noPeriodNote words.Message = "{heading} is left out: its cells name no period."
)

func (j *Judge) layWhole(g layout.Grid, kind *schema.Kind, turned bool, chosen map[int]*schema.Field, most int) *Mapping {
	g.Turned = turned
	l := j.sample(g, kind, chosen, most)
	j.findWholeNames(l)
	for c := range l.Columns {
		switch col := &l.Columns[c]; {
		case col.Field == nil && schema.IsOwnHeading(col.Heading.Whole, schema.MeasureHeading):
			col.Field, l.measures = schema.LeaveOut, c
		case col.Field == nil && kind.IsYearly():
			j.findYearlyField(l, col)
		case col.Field == nil:
			j.findWholeField(l, col)
			j.doubtPeriod(l, c)
		case col.Field.IsListed():
			col.Naming, col.Name = ByHeading, firstPosition
			if _, position, ok := numbered(col.Heading); ok && j.known.Has(schema.Positions, position) {
				col.Name = position
			}
		case col.Field != schema.LeaveOut && col.Field.Reads != schema.AsName:
			j.useField(l, col, col.Field)
		}
	}
	for _, of := range kind.Beside { // a column of seasons that locates nothing adds no seasons
		locates := func(c Column) bool { return c.Field.Reads != schema.AsName && slices.Contains(c.Field.By, of) }
		if c := l.NameColumn(of); c >= 0 && !slices.ContainsFunc(l.Columns, locates) {
			l.Columns[c].LeaveOut(unknownNote)
			l.Named[of] = false
		}
	}
	return l
}

// findWholeNames finds a column for each list's names: by its own label, else by a synonym and, for the rows, else the first.
func (j *Judge) findWholeNames(l *Mapping) {
	lists := append([]schema.List{l.Kind.Rows}, l.Kind.Beside...)
	take := func(of schema.List, heads func(label.Label) bool) {
		for c := range l.Columns {
			if col := &l.Columns[c]; l.NameColumn(of) < 0 && col.Field == nil && heads(col.Heading) && (j.Own != nil || col.couldName(of, c == 0)) {
				col.Field = schema.NameFields[of]
			}
		}
	}
	for _, of := range lists {
		take(of, func(h label.Label) bool { return schema.IsOwnHeading(h.Whole, schema.NameFields[of].Label) })
	}
	for _, of := range lists {
		take(of, func(h label.Label) bool { return j.Own == nil && h.IsJust(schema.NameFields[of].Headings()) })
	}
	take(l.Kind.Rows, func(h label.Label) bool { return !h.Is(label.Remarks) })
	for _, of := range lists {
		l.Named[of] = l.NameColumn(of) >= 0
	}
}

var (
	firstPosition = label.Parse("1")
	endsInNumber  = regexp.MustCompile(`^(.*\D) ?(\d+)(?: ?\(.*\))?$`)
)

// numbered takes apart a heading such as "Selling price 2 (PHP)".
func numbered(heading label.Label) (keyword, position label.Label, ok bool) {
	parts := endsInNumber.FindStringSubmatch(heading.Name)
	if parts == nil {
		return heading, firstPosition, false
	}
	return label.Parse(parts[1]), label.Parse(parts[2]), true
}

func (j *Judge) findWholeField(l *Mapping, col *Column) {
	if col.Field = l.keywordField(col); col.Field != nil {
		return
	}
	keyword, position, _ := numbered(col.Heading)
	for _, f := range l.Kind.Holds {
		if f.IsListed() && j.known.Has(schema.Positions, position) && keyword.Is(f.Headings()) {
			col.Field, col.Naming, col.Name = f, ByHeading, position
			return
		}
	}
	if j.splitField(l, col, true) || j.splitField(l, col, false) || j.splitProduct(l, col) || j.defaultField(l, col) || j.periodOfWork(l, col) {
		return
	}
	switch col.LeaveOut(unknownNote); {
	case col.Heading.Name == "":
		col.Note = ""
	case col.Heading.Is(label.Remarks):
		col.Note = remarkNote
	case l.Kind == schema.ActivitiesKind && slices.ContainsFunc(l.Kind.Beside, func(of schema.List) bool { return j.Seems(of, col.Heading) }):
		col.Note = bareNameNote
	}
}

// splitProduct reads "Milk produced (L)" for a product that the farm has yet to have, if its unit is an amount.
func (j *Judge) splitProduct(l *Mapping, col *Column) bool {
	for _, f := range l.Kind.Holds {
		if !slices.Equal(l.Missing(f), []schema.List{schema.Products}) || len(f.By) != 2 || !isAmount(col.Heading.Unit) {
			continue
		}
		if name, _, ok := schema.Split(col.Heading, f); ok && !label.LooksLikeWater(label.Parse(name.Name)) && !name.Is(label.Totals) {
			col.Field, col.Naming, col.Name = f, ByHeading, name
			return true
		}
	}
	return false
}

// periodOfWork reads a period's bare name as an activity's labor, if its unit or the title speaks of work.
func (j *Judge) periodOfWork(l *Mapping, col *Column) bool {
	ofWork := label.LaborWords.AnyOf(label.Words(col.Heading.Unit)) || col.Heading.Unit == "" && label.LaborWords.AnyOf(j.topics)
	if l.Kind != schema.ActivitiesKind || l.Named[schema.Periods] || !ofWork || !j.Seems(schema.Periods, col.Heading) {
		return false
	}
	col.Field, col.Naming, col.Name = activityLabor, ByHeading, col.Heading
	return true
}

func (j *Judge) findYearlyField(l *Mapping, col *Column) {
	name := col.Heading
	if rest, _, ok := schema.Split(name, yearlyKeywords[l.Kind]); ok && !j.isGrown(name) {
		name = rest
	}
	switch {
	case name.Name == "":
		col.Field = schema.LeaveOut
	case j.isGrown(name):
		col.Field, col.Naming, col.Name = l.Kind.Rest, ByHeading, name
	case name.IsTotal() || name.Is(label.Remarks):
		col.LeaveOut(remarkNote)
	default:
		col.LeaveOut("{heading} is left out: the farm has no crop or product of that name.")
	}
}

var yearlyKeywords = map[*schema.Kind]*schema.Field{schema.YieldsKind: schema.Yield, schema.PricesKind: schema.Price}

func (j *Judge) isGrown(name label.Label) bool {
	return j.known.Has(schema.Crops, name) || j.known.Has(schema.Products, name)
}

// doubtPeriod leaves out a column headed Sold or Paid that holds amounts, or yes and no, and not periods.
func (j *Judge) doubtPeriod(l *Mapping, c int) {
	col := &l.Columns[c]
	if in := col.Field.Input; j.Own != nil || in == nil || in.Refers != schema.Periods.Section() || len(label.Words(col.Heading.Name)) > 1 {
		return
	}
	height, _ := l.Size()
	for r := 1; r < min(height, layout.Sampled); r++ {
		if name := j.Label(l.At(r, c)); j.known.Has(schema.Periods, name) || !layout.IsFigure(l.At(r, c)) && label.LooksLikePeriod(name.Name) {
			return
		}
	}
	col.LeaveOut(noPeriodNote)
}
