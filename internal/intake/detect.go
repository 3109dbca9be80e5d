package intake

import (
	"cmp"
	"math"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/cells"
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
		j.topics = words(j.own.Title) // its help mentions other things
	}
	var units []string
	for _, heading := range g.header[:min(len(g.header), sampled)] {
		units = append(units, words(j.label(heading).unit)...)
	}
	switch {
	case laborWords.anyOf(j.topics), laborWords.anyOf(units):
	case waterKind.topics.anyOf(j.topics), waterUnits.anyOf(units), waterUnits.anyOf(j.topics):
		j.calendar = supplies
	case slices.Contains(j.topics, "land"), g.isTicked():
		j.calendar = lands
	}
	return j
}

func (j *judge) label(cell cells.Cell) label {
	text := cell.Text
	if cell.Kind == cells.Date && !slices.ContainsFunc(words(text), func(word string) bool { return month(word) != 0 }) {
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
	case name.exact, cropFigures.anyOf(all), costWords.anyOf(all): // "Wet season yield" and "Land rent" are no seasons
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
