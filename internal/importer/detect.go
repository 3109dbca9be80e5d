package importer

import (
	"cmp"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/sheet"
)

// What each sign adds to the case for reading a table one way.
const (
	namesFit       = 3   // the rows' names, or the columns', are all of the right list
	namedRows      = 2.5 // the first column's heading says so
	namedTurned    = 2   // the corner says what would run down the side, were the table not turned
	longForm       = 3   // a second column of names, with figures for the pairs
	firstKeyword   = 3
	otherKeyword   = 0.5
	someValue      = 1
	onTopic        = 2.5
	ownSheet       = 12   // a sheet of the data workbook
	asWritten      = 5    // and the way round that it was written
	misplaced      = -4   // a keyword where it has no meaning
	wrongListShare = -0.7 // a name of another list, against 1 for one of the right list

	// enough is the least score that is believed, and clearLead what the best must lead by.
	enough, clearLead = 3.5, 1
)

// sampled is how many rows or columns are looked at to judge them all.
const sampled = 40

// KindError is the error for a table whose kind cannot be told.
type KindError struct {
	Table *Table
	// Likely are the kinds that fit about equally well. It is empty if none fits.
	Likely []*Kind
}

func (e *KindError) Error() string {
	if len(e.Likely) == 0 {
		return e.Table.Name + ": the headings do not say what this table holds. " +
			"It needs a row of headings such as Crop and Profit, or Period and the crops' names"
	}
	titles := namesOf(e.Likely, func(k *Kind) string { return strings.ToLower(k.Title) })
	return e.Table.Name + ": this table could be " + strings.Join(titles, " or ")
}

// judge tells what the labels of one table are.
type judge struct {
	known  *directory
	topics []string // the words around the table
	// calendar is the list whose names are months here. Water and land can be by month, as labor is.
	calendar list
	own      *Kind // the kind of this sheet of the data workbook, if it is one
	labels   map[string]label
}

func newJudge(g grid, known *directory) *judge {
	j := &judge{known: known, calendar: periods, labels: map[string]label{}, own: sheetKind(g)}
	file := filepath.Base(g.sheet.File)
	j.topics = words(cmp.Or(g.sheet.Name, strings.TrimSuffix(file, filepath.Ext(file))) + " " + strings.Join(g.titles, " "))
	if j.own != nil {
		j.topics = words(g.sheet.Name) // its help mentions other things
	}
	var units []string
	for _, heading := range g.header[:min(len(g.header), sampled)] {
		units = append(units, words(j.label(heading).unit)...)
	}
	switch {
	case laborWords.anyOf(j.topics), laborWords.anyOf(units):
	case waterKind.topics.anyOf(j.topics), waterUnits.anyOf(units), waterUnits.anyOf(j.topics):
		j.calendar = supplies
	case slices.Contains(j.topics, "land"):
		j.calendar = lands
	}
	return j
}

func (j *judge) label(cell sheet.Cell) label {
	text := cell.Text
	if cell.Kind == sheet.Date && !slices.ContainsFunc(words(text), func(word string) bool { return month(word) != 0 }) {
		text = cell.Time().Format(dayLayout)
	}
	l, ok := j.labels[text]
	if !ok {
		l = parseLabel(text)
		j.labels[text] = l
	}
	return l
}

// guess returns the list that a name seems to be from.
func (j *judge) guess(name label) (list, bool) {
	for l := range objectives {
		if j.known.has(l, name) {
			if l == periods {
				return j.calendar, true
			}
			return l, true
		}
	}
	all := words(name.name)
	switch {
	case name.exact:
	case yearPattern.MatchString(name.name):
		return years, true
	case looksLikeWater(name):
		return supplies, true
	case commonCrops.anyOf(all):
		return crops, true
	case looksLikePeriod(name.name):
		return j.calendar, true
	case memberWords.anyOf(all):
		return members, true
	case landWords.anyOf(all):
		if j.calendar == supplies {
			return supplies, true
		}
		return lands, true
	}
	return 0, false
}

// fit scores how well a name suits a list, from 1 down.
func (j *judge) fit(l list, name label) float64 {
	guessed, ok := j.guess(name)
	switch {
	case ok && guessed == l, j.known.has(l, name) && (l != periods || j.calendar == periods):
		return 1
	case !ok, (l == supplies || l == lands) && (guessed == periods || guessed == lands):
		return 0
	}
	return wrongListShare
}

// detect returns the best way to read a table, within the user's choices.
func (j *judge) detect(t *Table) (*layout, error) {
	kinds, turns := dataKinds, []bool{false, true}
	if t.Kind != nil {
		kinds = []*Kind{t.Kind}
	}
	if t.Turned != nil {
		turns = []bool{*t.Turned}
	} else if len(t.grid.rows) == 1 {
		turns = turns[:1] // headings with no rows
	}
	var all []*layout
	for _, kind := range kinds {
		for _, turned := range turns {
			g := t.grid
			g.turned = turned
			l := j.lay(g, kind, nil, sampled*2)
			l.score = j.score(l)
			all = append(all, l)
		}
	}
	slices.SortStableFunc(all, func(a, b *layout) int { return cmp.Compare(b.score, a.score) })
	best := all[0]
	if t.Kind == nil {
		if best.score < enough {
			return nil, &KindError{Table: t}
		}
		if likely := rivals(all); len(likely) > 1 {
			return nil, &KindError{Table: t, Likely: likely}
		}
	}
	return j.lay(best.grid, best.kind, t.Fields, math.MaxInt), nil
}

// rivals returns the kinds of the readings that are about as good as the best
// and that would put the figures somewhere else.
func rivals(sorted []*layout) []*Kind {
	best := sorted[0]
	kinds := []*Kind{best.kind}
	for _, l := range sorted[1:] {
		if l.score > best.score-clearLead && !slices.Contains(kinds, l.kind) && l.mainField() != best.mainField() {
			kinds = append(kinds, l.kind)
		}
	}
	return kinds
}

func (j *judge) score(l *layout) float64 {
	score := j.scoreRows(l) + j.scoreColumns(l)
	if l.kind.topics.anyOf(j.topics) {
		score += onTopic
	}
	if l.kind == j.own {
		score += ownSheet
		if !l.turned {
			score += asWritten
		}
	}
	if l.has(pastProfit) && notProfit.anyOf(j.topics) && !profitWords.anyOf(j.topics) {
		return math.Inf(-1)
	}
	return score
}

func (j *judge) scoreRows(l *layout) float64 {
	c := l.nameColumn(l.kind.rows)
	height, _ := l.size()
	if c < 0 || l.turned && height == 1 {
		if l.kind == recordsKind && !l.turned { // a record needs no years
			return someValue
		}
		return math.Inf(-1)
	}
	var score, fits, count float64
	for r := 1; r < height; r++ {
		if r > sampled && r < height-sampled { // "Available" may come last
			r = height - sampled
		}
		switch name := j.label(l.at(r, c)); {
		case name.name == "" || name.isTotal() || l.turned && name.is(remarks):
		case isKeyword(name) && !j.known.has(l.kind.rows, name):
			score = misplaced
		default:
			fits, count = fits+j.fit(l.kind.rows, name), count+1
		}
	}
	score += namesFit * fits / max(count, 1)
	switch corner := l.columns[c].heading; {
	case corner.is(nameFields[l.kind.rows].headings), l.kind.rows == j.calendar && corner.is(nameFields[periods].headings):
		score += namedRows
		if l.turned {
			score -= someValue
		}
	case l.turned && l.kind.rest != nil && corner.is(nameFields[l.kind.rest.by[0]].headings):
		score += namedTurned
	case l.turned || isNameHeading(corner) && !corner.is(anyName):
		score -= someValue
	}
	return score
}

func (j *judge) scoreColumns(l *layout) float64 {
	var score, keywords, fits, named, values, unread float64
	for _, c := range l.columns {
		switch {
		case c.field.reads == asName:
			continue
		case c.field == LeaveOut:
			if c.misplaced {
				score += misplaced
			}
			if c.figures > 0 && c.note != "" {
				unread++
			}
			continue
		case c.field == l.kind.rest && c.naming == byHeading:
			fits, named = fits+j.fit(l.missing(c.field)[0], c.name), named+1
		case c.field == pastAmount && looksLikeWater(c.heading):
			fits, named = fits+1, named+1
		case len(c.field.by) > 1 && c.naming == byRow:
			score += longForm
		case c.naming == byRow:
			keywords++
		default:
			score += someValue / float64(len(l.columns))
		}
		values++
	}
	// A bare list of names counts only if its heading says what they are.
	if values == 0 && (unread > 0 || l.turned || !l.columns[max(l.nameColumn(l.kind.rows), 0)].heading.is(nameFields[l.kind.rows].headings)) || l.headless() {
		return math.Inf(-1)
	}
	if fits < wrongListShare*named/2 {
		return math.Inf(-1)
	}
	if keywords > 0 {
		score += firstKeyword + otherKeyword*(keywords-1)
	}
	return score + namesFit*fits/max(named, 1) + someValue
}
