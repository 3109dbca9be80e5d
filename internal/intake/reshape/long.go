package reshape

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here read statistical exports, which have a row for each region, item and year.

var (
	places = label.PhrasesOf(`region, state, province, district, county, country, municipality, subdivision, division, location, geolocation, zone,
		station, site, gauge, scenario`).With("place")
	variables = label.PhrasesOf("element, indicator, variable, parameter, measure, series, attribute, statistic, metric, data item, item").With("item")
	// asides mark the columns that say something about a row, and do not tell it from others.
	asides = label.PhrasesOf("code, cd, flag, quality, note, remark, comment, description, source, unit, symbol, status, attribute, footnote").With("remark", "supplies.unit")
)

func isCropHeading(l label.Label) bool { return l.IsJust(schema.NameFields[schema.Crops].Headings()) }
func isYearHeading(l label.Label) bool {
	return l.IsJust(schema.NameFields[schema.Years].Headings()) && !l.IsJust(dateHeadings)
}

// locates reports whether a column is one of those that say what a row is about.
func (s *shaper) locates(c int) bool {
	h := s.heading(c)
	if h.IsJust(label.UnitHeadings) || asides.AnyOf(label.Words(h.Whole)) && !h.IsJust(variables) {
		return false
	}
	return schema.IsNameHeading(h) && !h.IsJust(plainName) || h.IsJust(variables) || h.Is(label.Tasks) || h.IsJust(dateHeadings) || h.IsJust(monthHeadings) ||
		h.IsJust(dayHeadings) || h.IsJust(yearDayHeadings) || h.IsJust(timeHeadings) || h.IsJust(partHeadings) || h.Is(schema.Season.Headings()) && !s.Grid.HasFigures(c)
}

var plainName, plainItem = label.PhrasesOf("name"), label.PhrasesOf("item")

// distinct counts the rows that differ in some columns. It is 0 if one of their cells is blank.
func (s *shaper) distinct(columns []int) int {
	seen := map[string]bool{}
	var key []byte
	for r := 1; r < len(s.Grid.Rows); r++ {
		key = key[:0]
		for _, c := range columns {
			key = append(append(key, s.Grid.At(r, c).Text...), 0)
		}
		if len(key) > len(columns) && !slices.ContainsFunc(columns, func(c int) bool { return s.Grid.At(r, c).IsEmpty() }) {
			seen[string(key)] = true
		}
	}
	return len(seen)
}

// values lists what a column holds, in the order of the rows.
func (s *shaper) values(c int) (all []string) {
	seen := map[string]bool{"": true}
	for r := 1; r < len(s.Grid.Rows); r++ {
		if text := s.Grid.At(r, c).Text; !seen[text] {
			seen[text], all = true, append(all, text)
		}
	}
	return all
}

// keep asks which of a column's values is wanted, and drops the rows of the others.
func (s *shaper) keep(c int) error {
	g, heading, all := s.Grid, s.heading(c).Whole, s.values(c)
	if len(all) < 2 {
		return nil
	}
	answer, err := s.Ask(ask.Question{Key: heading, Options: ask.Among(all),
		Text: words.Say("The table has rows for more than one {heading}. Which is to be imported?", words.With{"heading": label.Quote(heading)})})
	if err == nil {
		s.Grid = g.WithRows(func(r int) bool { return g.At(r, c).Text == answer })
		s.note(words.Say("Only the rows where {heading} is {value} are read.", words.With{"heading": label.Quote(heading), "value": label.Quote(answer)}))
	}
	return err
}

// pick narrows a table that has the same things for several regions or stations down to one of them.
func (s *shaper) pick() error {
	var keys, facets, named []int
	for c := range s.Grid.Header[:min(len(s.Grid.Header), 2*layout.Sampled)] {
		h := s.heading(c)
		switch all := label.Words(h.Whole); {
		case s.locates(c):
			keys = append(keys, c)
		case h.Name == "" || label.UnitHeadings.AnyOf(all):
		case !s.Grid.HasFigures(c) && !asides.AnyOf(all) && (places.AnyOf(all) || !h.Is(label.Remarks)):
			named = append(named, c)
		case places.AnyOf(all) && (len(all) == 1 || identifiers.AnyOf(all)):
			facets = append(facets, c)
		}
	}
	if len(keys) == 0 || len(named)+len(facets) == 0 || len(s.Grid.Rows) < 3 {
		return nil
	}
	if len(named) > 0 && named[0] == 0 && !places.AnyOf(label.Words(s.heading(0).Whole)) && !slices.ContainsFunc(keys, s.namesRows) {
		return nil // the first column names the rows, under a heading that is not known
	}
	var spent []int
	for _, c := range append(named, facets...) {
		if s.distinct(append(slices.Clip(keys), c)) > s.distinct(keys) && len(s.values(c)) < len(s.Grid.Rows)-1 || s.isRepeatedPlace(keys, c) {
			if err := s.keep(c); err != nil {
				return err
			}
		}
		if all := label.Words(s.heading(c).Whole); len(s.values(c)) == 1 && (places.AnyOf(all) || slices.Contains(all, "area")) {
			spent = append(spent, c)
		}
	}
	if len(spent) > 0 {
		s.noteLeftOut(s.headings(spent))
		s.Grid = s.Grid.Without(spent...)
	}
	return nil
}

var identifiers = label.PhrasesOf("id, no, number, code")

// namesRows reports whether a column holds crops or dates, so that no other need name the rows.
func (s *shaper) namesRows(c int) bool {
	h := s.heading(c)
	return isCropHeading(h) || isYearHeading(h) || h.IsJust(dateHeadings) || h.IsJust(variables)
}

// isRepeatedPlace reports whether a column of places tells apart rows that are otherwise about the same thing.
func (s *shaper) isRepeatedPlace(keys []int, c int) bool {
	return places.AnyOf(label.Words(s.heading(c).Whole)) && s.distinct(append(slices.Clip(keys), c)) > s.distinct(keys)
}

// pivot gives each variable of a long table a column, and narrows crops' figures for several years down to one.
func (s *shaper) pivot() error {
	value, about := s.column(label.ValueHeadings), s.columns(func(l label.Label) bool { return l.IsJust(variables) })
	crops := s.columns(isCropHeading)
	isItem := func(c int) bool { return s.heading(c).IsJust(plainItem) }
	if i := slices.IndexFunc(about, isItem); len(crops) == 0 && i >= 0 && (len(about) > 1 || value < 0) {
		crops = []int{about[i]}
		about = slices.Delete(about, i, i+1)
	}
	about = slices.DeleteFunc(about, s.Grid.HasFigures)
	years := s.columns(isYearHeading)
	if len(crops) == 0 {
		dated := len(years) > 0 || s.column(dateHeadings) >= 0
		if len(about) > 0 && dated {
			return s.pickVariable(about[0], value)
		}
		return nil
	}
	if value < 0 && len(about) > 0 && len(s.columns(func(h label.Label) bool { return label.YearPattern.MatchString(h.Name) })) > 0 {
		return s.pickVariable(about[0], value)
	}
	long := value >= 0 && len(about) > 0 && len(s.columns(func(h label.Label) bool {
		return h.IsJust(schema.NameFields[schema.Periods].Headings()) || h.IsJust(schema.NameFields[schema.Members].Headings())
	})) == 0
	budgeted := len(s.columns(func(l label.Label) bool {
		return l.Is(schema.Yield.Headings()) || l.Is(schema.Price.Headings()) || l.Is(schema.Cost.Headings())
	})) > 0 && len(s.columns(func(l label.Label) bool { return l.Is(schema.Profit.Headings()) })) == 0
	if !s.mayBe(schema.CropsKind) || !long && !budgeted {
		return nil
	}
	if long && len(years) > 0 && !slices.ContainsFunc(s.values(about[0]), func(v string) bool { return !label.Parse(v).Is(schema.Profit.Headings()) }) {
		s.Grid.Titles = append(slices.Clip(s.Grid.Titles), s.values(about[0])...) // a history of profits
		if err := s.keep(about[0]); err != nil {
			return err
		}
		s.Grid = s.Grid.Without(about[0])
		return nil
	}
	if len(years) > 0 && s.Grid.HasFigures(years[0]) || len(years) > 0 && label.YearPattern.MatchString(s.Grid.At(min(1, len(s.Grid.Rows)-1), years[0]).Text) {
		if err := s.keep(years[0]); err != nil {
			return err
		}
		if !long {
			s.Grid = s.Grid.Without(years[0])
		}
	}
	if c := s.column(dateHeadings); c >= 0 && !long && s.distinct(crops) < len(s.Grid.Rows)-1 {
		return s.keep(c)
	}
	if long {
		return s.spread(crops[0], about[0], value)
	}
	return nil
}

// pickVariable keeps one of the things that a dated table measures, and makes it a title.
func (s *shaper) pickVariable(c, value int) error {
	if err := s.keep(c); err != nil || len(s.Grid.Rows) < 2 {
		return err
	}
	name := s.Grid.At(1, c).Text
	// Of the titles, the one that explains this variable has the last word on its unit.
	titles := append(slices.Clip(s.Grid.Titles), name)
	for _, title := range s.Grid.Titles {
		if name != "" && strings.HasPrefix(title, name) {
			titles = append(titles, title)
		}
	}
	if s.Grid.Titles, s.Grid.Header = titles, slices.Clone(s.Grid.Header); value >= 0 {
		s.Grid.Header[value].Text = words.English.Heading(name, label.UnitIn(s.Grid.Header[value].Text))
	}
	s.Grid = s.Grid.Without(c)
	return nil
}

// spread makes a row for each crop and season, with a column for each variable and one for its unit.
func (s *shaper) spread(crop, variable, value int) error {
	s.plainVariables(variable)
	g, unit, names := s.Grid, s.column(label.UnitHeadings), s.values(variable)
	if len(names) > 10*layout.Sampled {
		return s.keepThenSpread(crop, variable, value)
	}
	keys := []int{crop}
	if season := s.column(schema.Season.Headings()); season >= 0 {
		keys = append(keys, season)
	}
	var header []layout.Placed
	for _, c := range keys {
		header = append(header, g.Place(0, c))
	}
	header[0] = header[0].Saying(words.English.Say(schema.NameFields[schema.Crops].Label))
	for _, name := range names {
		if money := label.UnitIn(g.Header[value].Text); label.IsMoney(money) && label.InputWords.AnyOf(label.Words(name)) && label.UnitIn(name) == "" {
			name = words.English.Heading(name, money) // which makes Seed a cost
		}
		if header = append(header, g.Place(0, value).Saying(name)); unit >= 0 {
			header = append(header, g.Place(0, unit))
		}
	}
	rows, rowOf, each := [][]layout.Placed{header}, map[[2]string]int{}, (len(header)-len(keys))/max(len(names), 1)
	for r := 1; r < len(g.Rows); r++ {
		key, i := [2]string{g.At(r, crop).Text, g.At(r, keys[len(keys)-1]).Text}, slices.Index(names, g.At(r, variable).Text)
		if i < 0 {
			continue
		}
		if rowOf[key] == 0 {
			rowOf[key], rows = len(rows), append(rows, slices.Repeat([]layout.Placed{g.Place(r, value).Saying("")}, len(header)))
			for k, c := range keys {
				rows[len(rows)-1][k] = g.Place(r, c)
			}
		}
		slot := rows[rowOf[key]][len(keys)+i*each:]
		if !slot[0].IsEmpty() && slot[0].Text != g.At(r, value).Text {
			return s.fault(r, value, words.Error("{crop} has a second figure for {item}. Keep one of the two", words.With{"crop": label.Quote(key[0]), "item": label.Quote(names[i])}))
		}
		if slot[0] = g.Place(r, value); unit >= 0 {
			slot[1] = g.Place(r, unit)
		}
	}
	s.Grid, s.Shape.Kind = g.Remade(rows), schema.CropsKind
	s.Grid.Titles = append(slices.Clip(g.Titles), "("+label.UnitIn(g.Header[value].Text)+")")
	s.note(words.Say("Each {heading} is shown as a column of its own.", words.With{"heading": label.Quote(g.Header[variable].Text)}))
	return nil
}

// measuredIn matches a variable that also names its crop: "CORN, GRAIN - YIELD, MEASURED IN BU / ACRE".
var measuredIn = regexp.MustCompile(`(?i)^.+ - (.+), measured in (.+)$`)

// plainVariables rewrites such variables as a heading and its unit, which all crops share.
func (s *shaper) plainVariables(c int) {
	if slices.ContainsFunc(s.values(c), measuredIn.MatchString) {
		s.rewrite(c, func(text string) string { return measuredIn.ReplaceAllString(text, "$1 ($2)") })
	}
}

// keepThenSpread is for a table with too many variables to show them all.
func (s *shaper) keepThenSpread(crop, variable, value int) error {
	if err := s.keep(variable); err != nil {
		return err
	}
	return s.spread(crop, variable, value)
}
