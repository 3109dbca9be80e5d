package meaning

import (
	"cmp"
	"maps"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/layout"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// KindError is the error for a table whose kind cannot be told.
type KindError struct {
	Table *Table
	// Likely are the kinds that fit about equally well. It is empty if none fits.
	Likely []*schema.Kind
	// Unproven says, of {table}, that only its layout speaks for the first of them.
	Unproven words.Message
	// Holds names what the table does hold, if that is plain and of no use.
	Holds []string
}

func (e *KindError) Error() string {
	if e.Unproven != "" {
		return words.Say(e.Unproven, words.With{"table": e.Table.Name})
	}
	if len(e.Holds) > 0 {
		return words.Say("{table}: this table holds figures of {subjects}, and no profits, labor or water. "+
			"It needs a row of headings such as Crop and Profit, or Crop, Yield, Price and Cost", words.With{"table": e.Table.Name, "subjects": words.List(e.Holds, 5)})
	}
	if len(e.Likely) == 0 {
		return words.Say("{table}: the headings do not say what this table holds. "+
			"It needs a row of headings such as Crop and Profit, or Period and the crops' names", words.With{"table": e.Table.Name})
	}
	kinds := e.Likely[0].Title.Lower().String()
	for _, k := range e.Likely[1:] {
		kinds = words.Either([]string{kinds, k.Title.Lower().String()})
	}
	return words.Say("{table}: this table could be {kinds}", words.With{"table": e.Table.Name, "kinds": kinds})
}

// Judge tells what the labels of one table are.
type Judge struct {
	table  *Table
	units  map[string]string // by heading
	known  *schema.Directory
	topics []string // the words around the table
	// calendar is the list whose names are months here. Water and land can be by month, as labor is.
	calendar schema.List
	Own      *schema.Kind // the kind of this sheet of the data workbook, if it is one
	labels   map[string]label.Label
}

// NewJudge returns the judge of a table, given the names that are known from the farm and from other tables.
func NewJudge(t *Table, known *schema.Directory) *Judge {
	g := t.Grid
	j := &Judge{table: t, units: map[string]string{}, topics: t.Topics(), known: known, calendar: schema.Periods, labels: map[string]label.Label{}, Own: t.SheetKind}
	if j.Own != nil {
		j.topics = label.Words(words.English.Say(j.Own.Title)) // its help mentions other things
	}
	var units []string
	for _, heading := range g.Header[:min(len(g.Header), layout.Sampled)] {
		units = append(units, label.Words(j.Label(heading).Unit)...)
	}
	switch {
	case label.LaborWords.AnyOf(j.topics), label.LaborWords.AnyOf(units):
	case schema.WaterKind.Topics.AnyOf(j.topics), label.WaterUnits.AnyOf(units), label.WaterUnits.AnyOf(j.topics):
		j.calendar = schema.Supplies
	case slices.Contains(j.topics, "land"), g.IsTicked():
		j.calendar = schema.Lands
	}
	return j
}

// Label takes a cell's text apart. A date that shows no month is taken as its day.
func (j *Judge) Label(cell cells.Cell) label.Label {
	text := cell.Text
	if cell.Kind == cells.Date && !slices.ContainsFunc(label.Words(text), func(word string) bool { return label.Month(word) != 0 }) {
		text = cell.Time().Format(label.DayLayout)
	}
	l, ok := j.labels[text]
	if !ok {
		l = label.Parse(text)
		l.Whole = cmp.Or(j.table.Written[text], l.Whole)
		j.labels[text] = l
	}
	return l
}

// guess returns the list that a name seems to be from.
func (j *Judge) guess(name label.Label) (schema.List, bool) {
	for l := range schema.Activities { // a product may well have a crop's name
		if j.known.Has(l, name) {
			if l == schema.Periods {
				return j.calendar, true
			}
			return l, true
		}
	}
	all := label.Words(name.Name)
	switch {
	case name.Exact, cropFigures.AnyOf(all), label.CostWords.AnyOf(all): // "Wet season yield" and "Land rent" are no seasons
	case label.YearPattern.MatchString(name.Name):
		return schema.Years, true
	case label.LooksLikeWater(name):
		return schema.Supplies, true
	case label.CommonCrops.AnyOf(all):
		return schema.Crops, true
	case label.LooksLikePeriod(name.Name):
		return j.calendar, true
	case label.MemberWords.AnyOf(all):
		return schema.Members, true
	case landWords.AnyOf(all):
		if j.calendar == schema.Supplies {
			return schema.Supplies, true
		}
		return schema.Lands, true
	}
	return 0, false
}

// fit scores how well a name suits a list, from 1 down.
func (j *Judge) fit(l schema.List, name label.Label) float64 {
	guessed, ok := j.guess(name)
	switch {
	case ok && guessed == l, j.known.Has(l, name) && (l != schema.Periods || j.calendar == schema.Periods):
		return 1
	case !ok, (l == schema.Supplies || l == schema.Lands) && (guessed == schema.Periods || guessed == schema.Lands):
		return 0
	}
	return wrongListShare
}

// Detect returns the best way to read a table, within the user's choices.
func (j *Judge) Detect(t *Table) (*Mapping, error) {
	kinds, turns := schema.DataKinds, []bool{false, true}
	told := cmp.Or(t.Kind, t.Shape.Kind)
	if told.IsWhole() {
		return j.layWhole(t.Grid, told, t.Turned != nil && *t.Turned, t.Fields, math.MaxInt), nil
	}
	if told != nil {
		kinds = []*schema.Kind{told}
	}
	if t.Turned != nil {
		turns = []bool{*t.Turned}
	} else if len(t.Grid.Rows) == 1 || t.Shape.Kind != nil {
		turns = turns[:1] // headings with no rows
	}
	var all []*Mapping
	for _, kind := range kinds {
		for _, turned := range turns {
			g := t.Grid
			g.Turned = turned
			l := j.lay(g, kind, nil, layout.Sampled*2)
			l.score = j.score(l)
			all = append(all, l)
		}
	}
	slices.SortStableFunc(all, func(a, b *Mapping) int { return cmp.Compare(b.score, a.score) })
	best := all[0]
	if told == nil {
		if best.score < enough || j.isStatistical(t.Grid) {
			return nil, &KindError{Table: t, Holds: j.statistics(t.Grid)}
		}
		if likely := rivals(all); len(likely) > 1 {
			if holds := j.statistics(t.Grid); len(holds) > 0 && !slices.Contains(likely, schema.CropsKind) && !slices.Contains(likely, schema.LandKind) {
				return nil, &KindError{Table: t, Holds: holds}
			}
			return nil, &KindError{Table: t, Likely: likely}
		}
	}
	chosen := map[int]*schema.Field{}
	if best.Kind == t.Shape.Kind && !best.Turned {
		maps.Copy(chosen, t.Shape.Fields)
	}
	maps.Copy(chosen, t.Fields)
	return j.lay(best.Grid, best.Kind, chosen, math.MaxInt), nil
}

// isStatistical reports whether a table has several columns of production, area or yield by year, or
// of production and area, and nothing that a profit could come from.
func (j *Judge) isStatistical(g layout.Grid) bool {
	count, telling := 0, false
	for _, cell := range g.Header[:min(len(g.Header), 2*layout.Sampled)] {
		h := j.Label(cell)
		all := label.Words(h.Name)
		if profitWords.AnyOf(all) || label.CostWords.AnyOf(all) || h.Is(label.Revenues) || h.Is(schema.Yield.Headings()) || h.Is(schema.Price.Headings()) ||
			label.LaborWords.AnyOf(all) || label.LooksLikeWater(h) || h.Is(schema.NameFields[schema.Members].Headings()) {
			return false
		}
		if label.Statistics.AnyOf(all) {
			count, telling = count+1, telling || slices.Contains(all, "production") || slices.ContainsFunc(all, label.YearPattern.MatchString)
		}
	}
	return j.Own == nil && count > 1 && telling
}

// statistics returns the words in and around a table that show it to hold production, prices or the like.
func (j *Judge) statistics(g layout.Grid) (found []string) {
	all := slices.Clone(j.topics)
	for _, heading := range g.Header[:min(len(g.Header), layout.Sampled)] {
		all = append(all, label.Words(heading.Text)...)
	}
	for _, word := range all {
		if label.Statistics[word] && !slices.Contains(found, word) {
			found = append(found, word)
		}
	}
	return found
}

// rivals returns the kinds of the readings that are about as good as the best
// and that would put the figures somewhere else.
func rivals(sorted []*Mapping) []*schema.Kind {
	best := sorted[0]
	kinds := []*schema.Kind{best.Kind}
	for _, l := range sorted[1:] {
		if l.score > best.score-clearLead && !slices.Contains(kinds, l.Kind) && l.mainField() != best.mainField() {
			kinds = append(kinds, l.Kind)
		}
	}
	return kinds
}

var (
	cropFigures = label.PhrasesOf("yield, price, profit")
	landWords   = label.PhrasesOf("season, land, field, plot, paddy, upland, lowland, wet, dry, kharif, rabi, summer, winter, spring, autumn")
)
