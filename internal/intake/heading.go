package intake

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/number"
)

const (
	unknownNote  = "Tanim has no use for it in this table"
	numberedNote = "its heading is a number, not a name"
)

// findField gives a column the field that its heading suggests.
func (j *judge) findField(l *layout, col *column) {
	heading := col.heading
	col.field = cmp.Or(l.keywordField(col), LeaveOut)
	ownTotal := l.kind == cropsKind && heading.is(totalNeeds)
	if col.field != LeaveOut || heading.name == "" || heading.is(remarks) || heading.isTotal() && !ownTotal {
		// "Total profit" and "Workers" look like data, so the user must hear that they are not read.
		if col.field == LeaveOut && l.kind.rest == nil && (heading.isTotal() && !heading.is(totals) || heading.is(workers)) {
			col.note = unknownNote
		}
		return
	}
	if (l.kind == laborKind || l.kind.rows == years) && j.isWorking(heading) {
		col.note = unknownNote
		return
	}
	// From the surest reading to the loosest.
	found := j.splitField(l, col, true) || j.nameField(l, col, j.known.has) || j.splitField(l, col, false) || j.defaultField(l, col) ||
		l.kind.rest == nil && j.nameField(l, col, j.seems)
	if found {
		return
	}
	col.misplaced = isKeyword(heading) || isNameHeading(heading) && !heading.is(anyName)
	switch {
	case !heading.exact && number.Is(heading.name) && (l.kind.rest != nil || !j.seems(years, heading)):
		col.note = numberedNote
	case col.misplaced || !j.restField(l, col):
		col.note = unknownNote
	}
}

// restField takes an unknown heading for a new name or, in a long table, for the heading of its figures.
func (j *judge) restField(l *layout, col *column) bool {
	rest, heading := l.kind.rest, col.heading
	if rest == nil || col.figures == 0 && col.texts > 0 && !j.seems(rest.by[0], heading) {
		return false
	}
	if heading.startsWithNeed() {
		return false // "Water: Rice" in a table of labor
	}
	ofWater := slices.Contains(rest.by, supplies) && j.seems(supplies, heading)
	switch missing := len(l.missing(rest)); {
	case missing == 1 && !heading.is(rest.headings) && !heading.is(anyValue):
		col.field, col.naming, col.name = rest, byHeading, heading
	case missing == 0 && !l.has(rest) && (heading.is(anyValue) || isUnit(heading.whole) || ofWater):
		col.field = rest
	}
	return col.field == rest
}

// totalNeeds are totals that are a crop's own figure.
var totalNeeds = phrasesOf("total labor, total hours, total labor hours, total water, total water need")

func (j *judge) seems(of list, name label) bool { return j.fit(of, name) == 1 }

// keywordField returns the field that a heading names and that the rows fully
// locate. Of several, it is the one that uses most of the rows' names.
func (l *layout) keywordField(col *column) (best *Field) {
	for _, f := range l.kind.fields {
		numericLand := f == season && col.figures > col.texts && slices.Contains(col.heading.keys, "land")
		if col.heading.is(f.headings) && len(l.missing(f)) == 0 && !numericLand && (best == nil || len(f.by) > len(best.by)) {
			best = f
		}
	}
	return best
}

// nameField reads a heading that is nothing but a name, such as a period's in a table of crops.
func (j *judge) nameField(l *layout, col *column, isFrom func(list, label) bool) bool {
	fields := l.kind.fields
	if l.kind.rest != nil {
		fields = []*Field{l.kind.rest}
	}
	for _, f := range fields {
		// A crop's name over members' figures does not say which figure they are.
		if missing := l.missing(f); len(missing) == 1 && (l.kind.rest != nil || missing[0] != crops) && isFrom(missing[0], col.heading) {
			// A crop takes a share of a season's land, which "Land rent" and "Dry weight" are not.
			noShare := f == landUse && col.aboveOne && !j.known.has(lands, col.heading)
			if l.kind.rest == nil && (noShare || missing[0] == periods && j.calendar != periods) {
				continue
			}
			col.field, col.naming, col.name = f, byHeading, col.heading
			return true
		}
	}
	return false
}

// splitField reads a heading that is a keyword and a name: "Labor: Mid May", "Profit 2019" or "Rice hours".
// If certain is set, it takes only a known name after a colon.
func (j *judge) splitField(l *layout, col *column, certain bool) bool {
	for _, f := range l.kind.fields {
		missing := l.missing(f)
		if len(missing) != 1 {
			continue
		}
		name, marked, ok := split(col.heading, f)
		if certain {
			ok = marked && j.known.has(missing[0], name)
		}
		// "Dry-season water" is a supply's whole name, not a keyword and a name.
		if ok && (marked || missing[0] != supplies && (f == l.kind.rest || j.seems(missing[0], name))) {
			col.field, col.naming, col.name = f, byHeading, name
			return true
		}
	}
	return false
}

// split returns what is left of a heading without the field's keyword, and whether a colon parts the two.
func split(heading label, f *Field) (name label, marked, ok bool) {
	if heading.exact || heading.is(f.headings) {
		return label{}, false, false
	}
	if keyword, rest, found := strings.Cut(heading.raw, ":"); found && parseLabel(keyword).is(f.headings) {
		name = parseLabel(strings.TrimSpace(rest))
		return name, true, name.name != ""
	}
	parts := strings.FieldsFunc(heading.name, func(r rune) bool { return r == ' ' || r == '_' })
	for n := min(len(parts)-1, longestPhrase); n > 0; n-- { // the longest keyword first
		for _, pair := range [][2][]string{{parts[:n], parts[n:]}, {parts[len(parts)-n:], parts[:len(parts)-n]}} {
			if f.headings[phraseKey(words(strings.Join(pair[0], " ")))] {
				name = parseLabel(strings.Trim(strings.Join(pair[1], " "), " -–,()"))
				name.unit = heading.unit
				return name, false, name.name != ""
			}
		}
	}
	return label{}, false, false
}

// defaultField reads a heading that leaves out a name which goes without saying.
func (j *judge) defaultField(l *layout, col *column) bool {
	for _, f := range l.kind.fields {
		if j.goesWithoutSaying(l, col.heading, f) {
			col.field, col.naming = f, byDefault
			return true
		}
	}
	return false
}

func (j *judge) goesWithoutSaying(l *layout, heading label, f *Field) bool {
	missing := l.missing(f)
	if len(missing) != 1 {
		return false
	}
	named := heading.is(f.headings) || heading.is(totalNeeds) && f.headings.anyOf(words(heading.name))
	switch missing[0] {
	case supplies:
		return f != probability && heading.is(anyWater) && (f == pastAmount || waterWords.anyOf(words(heading.name))) || named
	case periods: // a figure for the whole year cannot be shared out among periods
		return named && len(j.known[periods].names) <= 1
	}
	return named && (missing[0] == lands || missing[0] == objectives)
}

// useField makes a column hold the field that the user chose for it.
func (j *judge) useField(l *layout, col *column, f *Field) {
	name, _, isSplit := split(col.heading, f)
	switch missing := l.missing(f); {
	case len(missing) == 0:
	case j.known.has(missing[0], col.heading):
		col.naming, col.name = byHeading, col.heading
	case j.goesWithoutSaying(l, col.heading, f), missing[0] == objectives && !isSplit, f == probability:
		col.naming = byDefault
	case isSplit:
		col.naming, col.name = byHeading, name
	default:
		col.naming, col.name = byHeading, col.heading
	}
}
