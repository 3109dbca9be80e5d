package grid

import (
	"math"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
)

// shownDigits is how many digits of a number a cell shows. Editing shows all.
const shownDigits = 7

// roughDigits is the same for a figure that the weather works out.
const roughDigits = 3

// longTitle is the length from which a row's name or a column's heading may be
// cut short, so that the line of help gives it in full.
const longTitle = 20

func show(v float64) string {
	if size := math.Abs(v); size != 0 && (size < 1e-6 || size >= 1e15) {
		return numeral.Shown(words.Round(v, shownDigits))
	}
	return words.Significant(v, shownDigits)
}

// sheet is one snapshot of a table, as far as it passes the search.
type sheet struct {
	datagrid.Table
	farm      *domain.Farm
	rows      []int // the table's row for each one shown
	searching bool

	summaries []string // by column
	longest   []string // each column's longest text, to size it by
	darkest   float64  // the largest number in a shaded column
	crops     map[string]int
	ofCrops   bool // its rows are the farm's crops

	geometry *geometry
}

func newSheet(farm *domain.Farm, table datagrid.Table, search string) *sheet {
	if len(table.Columns) == 0 {
		table.Columns = []datagrid.Column{{Kind: datagrid.Text}} // so that the cursor is always in a column
	}
	search = edit.Key(search)
	s := &sheet{Table: table, farm: farm, searching: search != "", crops: map[string]int{}}
	for row := range table.Rows {
		if !s.searching || strings.Contains(edit.Key(table.Columns[0].Text(farm, row)), search) {
			s.rows = append(s.rows, row)
		}
	}
	s.ofCrops = table.Rows == len(farm.Crops)
	for j, c := range farm.Crops {
		s.crops[c.Name] = j
		s.ofCrops = s.ofCrops && table.Columns[0].Text(farm, j) == c.Name
	}
	s.summaries, s.longest = make([]string, len(table.Columns)), make([]string, len(table.Columns))
	for column := range table.Columns {
		s.survey(column)
	}
	if table.Summary != datagrid.NoSummary {
		s.summaries[0] = map[datagrid.Summary]string{datagrid.Total: words.Say("Total"), datagrid.Average: words.Say("Average")}[table.Summary]
	}
	return s
}

// survey finds a column's summary, its longest text and its largest number.
func (s *sheet) survey(column int) {
	if v := s.Summarize(s.farm, column, s.rows); v.Set {
		s.summaries[column] = words.Significant(v.Value, 5)
	}
	s.longest[column] = s.summaries[column]
	for row := range s.rows {
		at := cell{row, column}
		if text, _ := s.text(at); len(text) > len(s.longest[column]) {
			s.longest[column] = text
		}
		if s.column(at).Shaded {
			s.darkest = max(s.darkest, s.number(at).Value)
		}
	}
}

func (s *sheet) column(at cell) *datagrid.Column { return &s.Columns[at.column] }

// extensible reports whether rows can be added and removed.
func (s *sheet) extensible() bool { return s.Noun != words.Noun{} }

// invites reports whether a last, empty row invites a new one.
func (s *sheet) invites() bool { return s.extensible() && !s.searching }

// height is the number of rows that the cursor can be on.
func (s *sheet) height() int {
	if s.invites() {
		return len(s.rows) + 1
	}
	return len(s.rows)
}

// clamp returns the nearest cell that the cursor can be on.
func (s *sheet) clamp(at cell) cell {
	return cell{max(min(at.row, s.height()-1), 0), max(min(at.column, len(s.Columns)-1), s.firstEditable())}
}

func (s *sheet) number(at cell) domain.Optional {
	if at.row >= len(s.rows) || s.column(at).Kind != datagrid.Number {
		return domain.Optional{}
	}
	return s.column(at).Number(s.farm, s.rows[at.row])
}

// text returns what a cell shows, and whether that only stands in for a blank.
func (s *sheet) text(at cell) (text string, standIn bool) {
	c := s.column(at)
	if at.row >= len(s.rows) {
		if s.invites() && at == (cell{len(s.rows), s.firstEditable()}) {
			return s.invitation(), true
		}
		return "", true
	}
	if c.Kind != datagrid.Number {
		if text := c.Text(s.farm, s.rows[at.row]); text != "" {
			return text, false
		}
		return c.StandIn(s.farm, s.rows[at.row]), true
	}
	if v := s.number(at); v.Set && c.Digits > 0 {
		return words.Significant(v.Value, c.Digits), false
	} else if v.Set {
		return show(v.Value), false
	}
	if v := c.Inherited(s.farm, s.rows[at.row]); v.Set && c.Derived(s.farm, s.rows[at.row]) {
		return words.Significant(v.Value, roughDigits), true
	} else if v.Set {
		return show(v.Value), true
	}
	return c.StandIn(s.farm, s.rows[at.row]), true
}

//words:nouns +amount
func (s *sheet) invitation() string { return s.Noun.Say("New {thing}…") }

func (s *sheet) firstEditable() int {
	if s.Columns[0].Kind == datagrid.Label {
		return 1
	}
	return 0
}

// value returns a cell in full, to be edited or copied.
func (s *sheet) value(at cell) string {
	if v := s.number(at); v.Set {
		return numeral.Shown(words.Round(v.Value, 15))
	}
	if text, standIn := s.text(at); !standIn {
		return text
	}
	return ""
}

func (s *sheet) help(at cell) string {
	if at.row >= len(s.rows) && s.invites() {
		return words.Say("Type here to add a row, or paste rows copied from a spreadsheet.")
	}
	c := s.column(at)
	name, _ := s.text(cell{at.row, 0})
	help := c.Help
	if at.row < len(s.rows) {
		help = c.HelpFor(s.farm, s.rows[at.row])
	}
	for _, title := range []string{c.Title, name} {
		if len(title) > longTitle {
			help = words.Say("{title}: {help}", words.With{"title": title, "help": help})
		}
	}
	return help
}

func (s *sheet) sum(first, last cell) (sum float64, count int) {
	for row := first.row; row <= last.row && row < len(s.rows); row++ {
		for column := first.column; column <= last.column; column++ {
			if v := s.number(cell{row, column}); v.Set {
				sum, count = sum+v.Value, count+1
			}
		}
	}
	return sum, count
}
