// Package reshape turns the layouts that people have into the plain tables that
// package meaning reads: the textbook table, a budget with its items down the
// side, a long statistical export, and a dated series. Every cell keeps its address.
package reshape

import (
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// shaper reshapes one table.
type shaper struct {
	meaning.Table // a copy, which is changed
	*ask.Inquiry
	known *schema.Directory
	notes []string
}

// Table returns a table in a plain layout, and notes of what that left out or
// assumed. The error may be an [*ask.Question].
func Table(t *meaning.Table, known *schema.Directory, inquiry *ask.Inquiry) (*meaning.Table, []string, error) {
	s := &shaper{Table: *t, Inquiry: inquiry, known: known}
	if n := t.Grid.Sheet.Worked; n > 0 {
		s.note(words.Count(n, "{n} formula on the sheet had never been calculated, so Tanim worked it out.|{n} formulas on the sheet had never been calculated, so Tanim worked them out."))
	}
	steps := []func() error{s.hidden}
	if t.SheetKind == nil && t.Shape.Kind == nil && (t.Turned == nil || !*t.Turned) {
		steps = append(steps, s.pick, s.pivot, s.budget, s.unfold, s.series, s.months)
	}
	for _, step := range steps {
		if s.Shape.Kind != nil && t.Shape.Kind == nil {
			break
		}
		if err := step(); err != nil {
			return t, s.notes, err
		}
	}
	return &s.Table, s.notes, nil
}

func (s *shaper) note(text string) { s.notes = append(s.notes, text) }

// mayBe reports whether the user has left the table free to be of a kind.
func (s *shaper) mayBe(kind *schema.Kind) bool { return s.Kind == nil || s.Kind == kind }

func (s *shaper) heading(c int) label.Label { return label.Parse(s.Grid.Header[c].Text) }

// columns returns those whose headings pass a test.
func (s *shaper) columns(test func(label.Label) bool) (found []int) {
	for c := range s.Grid.Header {
		if test(s.heading(c)) {
			found = append(found, c)
		}
	}
	return found
}

// column returns the first that has one of some headings, or −1.
func (s *shaper) column(headings label.Phrases) int {
	return slices.IndexFunc(s.Grid.Header, func(c cells.Cell) bool { return label.Parse(c.Text).IsJust(headings) })
}

func (s *shaper) headings(columns []int) (texts []string) {
	for _, c := range columns {
		texts = append(texts, s.heading(c).Whole)
	}
	return texts
}

func (s *shaper) noteLeftOut(names []string) {
	var quoted []string
	for _, name := range names {
		if name != "" {
			quoted = append(quoted, label.Quote(name))
		}
	}
	if len(quoted) > 0 {
		s.note(words.Say("Left out: {headings}.", words.With{"headings": words.List(quoted, 12)}))
	}
}

// choose returns the only one of some columns, or the one that the user picks.
func (s *shaper) choose(columns []int, question string) (int, error) {
	if len(columns) == 1 {
		return columns[0], nil
	}
	headings := s.headings(columns)
	answer, err := s.Ask(ask.Question{Key: "column", Text: question, Options: ask.Among(headings)})
	return columns[max(slices.Index(headings, answer), 0)], err
}

func (s *shaper) fault(r, c int, cause error) error {
	return words.Wrap(cause, "{sheet}, {cell}: {cause}", words.With{"sheet": s.Grid.Sheet.String(), "cell": s.Grid.Address(r, c)})
}

// hidden says which rows and columns a spreadsheet does not show, and leaves them out if the user wishes.
func (s *shaper) hidden() error {
	g := s.Grid
	var places []string
	var columns []int
	for c, column := range g.Columns {
		if g.Sheet.HiddenColumns[column] {
			columns, places = append(columns, c), append(places, words.Say("column {column}", words.With{"column": cells.ColumnName(column)}))
		}
	}
	for _, row := range g.Rows[1:] {
		if g.Sheet.HiddenRows[row] {
			places = append(places, words.Say("row {row} ({name})", words.With{"row": strconv.Itoa(row + 1), "name": label.Quote(g.Sheet.Rows[row][min(g.Columns[0], len(g.Sheet.Rows[row])-1)].Text)}))
		}
	}
	if len(places) == 0 || len(columns) == len(g.Columns) {
		return nil
	}
	where := words.With{"places": words.List(places, 6)}
	answer, err := s.Ask(ask.Question{Key: "hidden", Text: words.Say("Is what the sheet hides to be imported?"), Answer: "read", Options: []ask.Option{
		{Value: "read", Label: words.Say("Import it too")}, {Value: "skip", Label: words.Say("Leave it out")},
	}})
	if answer == "skip" {
		s.Grid = g.WithRows(func(r int) bool { return !g.Sheet.HiddenRows[g.Rows[r]] }).Without(columns...)
		s.note(words.Say("Hidden or filtered out in the sheet, and left out: {places}.", where))
	} else {
		s.note(words.Say("Hidden or filtered out in the sheet, but read: {places}.", where))
	}
	return err
}

// rewrite changes the text in a column's cells.
func (s *shaper) rewrite(c int, change func(string) string) {
	rows := make([][]layout.Placed, len(s.Grid.Rows))
	for r := range rows {
		for column := range s.Grid.Header {
			rows[r] = append(rows[r], s.Grid.Place(r, column))
		}
		if r > 0 {
			rows[r][c] = rows[r][c].Saying(change(rows[r][c].Text))
		}
	}
	s.Grid = s.Grid.Remade(rows)
}

// exact writes a name so that it is taken just as it stands.
func exact(p layout.Placed, name string) layout.Placed { return p.Saying(`"` + name + `"`) }
