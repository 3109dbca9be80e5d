package importer

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/number"
	"github.com/tanim-planner/tanim/internal/sheet"
)

// layout is one way to read a table: its kind, which way round, and each column's field.
type layout struct {
	grid
	kind    *Kind
	columns []column
	score   float64
}

type column struct {
	heading        label
	figures, texts int // among the sampled cells
	field          *Field
	naming         naming
	name           label  // for byHeading
	note           string // why it is left out, if that is worth saying
	misplaced      bool   // its heading belongs in another kind of table
}

// naming says where a column's values get the names that locate them.
type naming int

const (
	byRow     naming = iota // the row gives them all
	byHeading               // the heading gives one
	byDefault               // one goes without saying: "Water" is the farm's only supply
)

// lay gives a field to each of a grid's first columns, keeping those that the user chose.
func (j *judge) lay(g grid, kind *Kind, chosen map[int]*Field, most int) *layout {
	height, width := g.size()
	l := &layout{grid: g, kind: kind, columns: make([]column, min(width, most))}
	for c := range l.columns {
		col := &l.columns[c]
		col.heading, col.field = j.label(g.at(0, c)), chosen[c]
		for r := 1; r < height && col.figures+col.texts < sampled && r < most; r++ {
			if cell := g.at(r, c); isFigure(cell) {
				col.figures++
			} else if cell.Kind != sheet.Text || !number.IsBlank(cell.Text) {
				col.texts++
			}
		}
	}
	j.findNames(l)
	for c := range l.columns {
		switch col := &l.columns[c]; {
		case col.field == nil:
			j.findField(l, col)
		case col.field != LeaveOut && col.field.reads != asName:
			j.useField(l, col, col.field)
		}
	}
	return l
}

func (l *layout) nameColumn(of list) int {
	return slices.IndexFunc(l.columns, func(c column) bool { return c.field != nil && c.field == nameFields[of] })
}

// missing returns the lists that locate a field's values and that no column names.
func (l *layout) missing(f *Field) []list {
	return slices.DeleteFunc(slices.Clone(f.by), func(of list) bool { return l.nameColumn(of) >= 0 })
}

func (l *layout) has(f *Field) bool {
	return slices.ContainsFunc(l.columns, func(c column) bool { return c.field == f })
}

// mainField returns the field of the last column that has values.
func (l *layout) mainField() *Field {
	for _, c := range slices.Backward(l.columns) {
		if c.field != LeaveOut && c.field.reads != asName {
			return c.field
		}
	}
	return nil
}

// headless reports whether the header is really the first row of figures.
func (l *layout) headless() bool {
	return slices.ContainsFunc(l.columns, func(c column) bool { return c.note == numberedNote })
}

// findNames finds the columns of names: by their headings, and else the first that could be.
func (j *judge) findNames(l *layout) {
	height, _ := l.size()
	for c := range l.columns {
		col := &l.columns[c]
		for _, of := range append([]list{l.kind.rows}, l.kind.beside...) {
			if of == j.calendar && col.heading.is(nameFields[periods].headings) || col.heading.is(nameFields[of].headings) {
				// The corner of a table that was turned may still name what now runs across.
				corner := c == 0 && of != l.kind.rows && l.turned
				if col.field == nil && !corner && (height == 1 || col.couldName(of, c == 0 && of == l.kind.rows && len(l.columns) > 1)) {
					col.field = nameFields[of]
				}
			}
		}
	}
	if l.nameColumn(l.kind.rows) >= 0 {
		return
	}
	c := slices.IndexFunc(l.columns, func(c column) bool { return c.field == nil && c.heading.is(anyName) })
	if c < 0 {
		c = slices.IndexFunc(l.columns, func(c column) bool {
			serial := c.heading.is(remarks) || c.heading.name == "" && c.texts == 0 && l.kind.rows != years
			return c.field == nil && !serial
		})
	}
	if c < 0 || isKeyword(l.columns[c].heading) && c > 0 {
		return
	}
	col := &l.columns[c]
	inYears := height > 1 && yearPattern.MatchString(l.at(1, c).Text) && len(l.columns) > 1
	inWeeks := height > 2 && l.at(1, c).Text == "1" && l.at(2, c).Text == "2" && isNameHeading(col.heading)
	if col.texts >= col.figures && (col.texts > 0 || height == 1) || l.kind.rows == years && inYears || l.kind.rows == periods && inWeeks {
		col.field = nameFields[l.kind.rows]
	}
}

// couldName reports whether the column's cells could be names from a list.
func (c *column) couldName(of list, first bool) bool {
	numbered := of == years || of == periods || of == members
	return first || c.texts > 0 && c.texts >= c.figures || numbered && c.figures > 0
}

const (
	unknownNote  = "Tanim has no use for it in this table"
	numberedNote = "its heading is a number, not a name"
)

// findField gives a column the field that its heading suggests.
func (j *judge) findField(l *layout, col *column) {
	heading := col.heading
	col.field = LeaveOut
	if f := l.keywordField(col); f != nil {
		col.field = f
		return
	}
	if heading.name == "" || heading.isTotal() && !heading.is(totalNeeds) || heading.is(remarks) {
		return
	}
	if j.splitField(l, col, true) || j.nameField(l, col, j.known.has) || j.splitField(l, col, false) || j.defaultField(l, col) {
		return
	}
	if l.kind.rest == nil && j.nameField(l, col, j.seems) {
		return
	}
	guessed, _ := j.guess(heading)
	col.note, col.misplaced = unknownNote, isKeyword(heading) || isNameHeading(heading) && !heading.is(anyName)
	switch rest := l.kind.rest; {
	case heading.isTotal():
		col.note = ""
	case !heading.exact && number.Is(heading.name) && (rest != nil || guessed != years):
		col.note = numberedNote
	case rest == nil || col.misplaced || col.figures == 0 && col.texts > 0 && !j.seems(rest.by[0], heading):
	case len(l.missing(rest)) == 1 && !heading.is(rest.headings):
		col.field, col.naming, col.name = rest, byHeading, heading
	case len(l.missing(rest)) == 0 && !l.has(rest) && (heading.is(anyValue) || isUnit(heading.whole) || j.seems(supplies, heading) && rest.by[len(rest.by)-1] == supplies):
		col.field = rest
	}
	if col.field != LeaveOut {
		col.note = ""
	}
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
			if l.kind.rest == nil && missing[0] == periods && j.calendar != periods {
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
