package datagrid

import (
	"errors"
	"fmt"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
)

// ErrHeadings is the error for a pasted table that begins with its headings.
// Its columns are to be matched by name, which is the importer's work.
const ErrHeadings = words.Message("The first line looks like headings. Copy the figures without it, or use File > Import.")

// Origin is where a block's cells come from.
type Origin int

// The origins.
const (
	// Pasted cells may have a heading or totals with them. A line that begins
	// with a name that the table has goes to that row.
	Pasted Origin = iota
	// Typed is one cell from the keyboard. A name renames its row.
	Typed
	// Filled cells repeat one line, or a blank, over a range.
	Filled
)

// Block is cells to be written into a table.
type Block struct {
	// Cells has at least one line, and its lines are of equal length.
	Cells [][]string
	// Rows are the rows that the lines go to. Lines past the last add rows.
	Rows   []int
	Column int
	// Mark settles a number such as 1,234 that was not typed. If it is Unknown and
	// the cells do not show it, such a number is a *numeral.AmbiguousError.
	Mark   numeral.Mark
	Origin Origin
}

// Write puts a block into f. Its errors are sentences for the user, and leave f
// half changed.
func (t Table) Write(f *domain.Farm, b Block) error {
	if b.Origin == Pasted {
		var err error
		if b, err = t.trim(b); err != nil {
			return err
		}
	}
	if b.Mark == numeral.Unknown {
		b.Mark = numeral.Detect(t.numberCells(b))
	}
	rows, err := t.place(f, b)
	if err != nil {
		return err
	}
	lines, cells := slices.All[[][]string], slices.All[[]string]
	if !slices.ContainsFunc(b.Cells, func(line []string) bool { return !blank(line) }) { // clearing an entry of a list moves those after it
		lines, cells = slices.Backward[[][]string], slices.Backward[[]string]
	}
	for i, line := range lines(b.Cells) {
		for j, text := range cells(line) {
			if err := t.Columns[b.Column+j].write(f, rows[i], text, b); err != nil {
				return locate(err, b, i, t.Columns[b.Column+j])
			}
		}
	}
	if t.amounts != nil {
		t.amounts.tidy(f)
	}
	edit.DropLostObjectives(f)
	return nil
}

func locate(err error, b Block, line int, c Column) error {
	if len(b.Cells) == 1 && len(b.Cells[0]) == 1 {
		return err
	}
	return words.Wrap(err, "Pasted line {line}, column “{column}”: {cause}", words.With{"line": words.Whole(line + 1), "column": c.Title})
}

func (t Table) numberCells(b Block) (texts []string) {
	for _, line := range b.Cells {
		for j, text := range line {
			if t.Columns[b.Column+j].Kind == Number {
				texts = append(texts, text)
			}
		}
	}
	return texts
}

// trim takes off what was copied along with the figures: a heading, a line of
// totals, and blank cells beyond the table's edges.
func (t Table) trim(b Block) (Block, error) {
	if t.amounts != nil && b.Column == 1 {
		b.Cells = t.amounts.column(b.Cells, len(t.Columns)-1)
	}
	if len(b.Cells) > 1 && t.isHeading(b.Cells[0], b.Column) {
		if len(b.Cells[0]) > 1 {
			return b, ErrHeadings
		}
		b.Cells = b.Cells[1:]
	}
	for n := len(b.Cells); n > max(len(b.Rows), 1) && blank(b.Cells[n-1]); n-- {
		b.Cells = b.Cells[:n-1]
	}
	if b.Column == 0 {
		b.Cells = dropTotals(b.Cells)
	}
	room := len(t.Columns) - b.Column
	b.Cells = slices.Clone(b.Cells)
	for i, line := range b.Cells {
		if len(line) <= room {
			continue
		}
		if !blank(line[room:]) {
			return b, errors.New(words.Count(len(line),
				"You copied {n} column, but there is room for {room} from “{column}” on. Paste further left, or copy fewer.|"+
					"You copied {n} columns, but there is room for {room} from “{column}” on. Paste further left, or copy fewer.",
				words.With{"room": words.Whole(room), "column": t.Columns[b.Column].Title}))
		}
		b.Cells[i] = line[:room]
	}
	return b, nil
}

// dropTotals takes off the last lines, where their first cells say that they sum up the others.
func dropTotals(cells [][]string) [][]string {
	sums := []string{"total", "totals", "sum", "average", "mean"}
	for len(cells) > 1 && slices.Contains(sums, strings.TrimSuffix(edit.Key(cells[len(cells)-1][0]), ":")) {
		cells = cells[:len(cells)-1]
	}
	return cells
}

func blank(line []string) bool {
	return !slices.ContainsFunc(line, func(text string) bool { return text != "" })
}

// isHeading reports whether a line has a column's title in that column, or
// words and no figures where several figures belong.
func (t Table) isHeading(line []string, first int) bool {
	texts := 0
	for j, text := range line[:min(len(line), len(t.Columns)-first)] {
		c := t.Columns[first+j]
		if title, _, _ := strings.Cut(text, "("); edit.Key(title) == edit.Key(c.Title) && !numeral.Is(text) {
			return true
		}
		if _, tick := c.tick(text); c.Kind == Number && !tick && !numeral.IsBlank(text) && !strings.ContainsAny(text, "0123456789") {
			texts++
		}
	}
	return len(line) > 1 && texts > 0 && !slices.ContainsFunc(line, numeral.Is)
}

func (c Column) write(f *domain.Farm, row int, text string, b Block) error {
	if !c.Editable() {
		return nil
	}
	if v, derived := c.derived(f, row); derived { // it may be cleared, and nothing else
		if number, err := c.parse(text, b); err != nil || number.Value != 0 {
			return v.refusal(f)
		}
		v.in.Set(f, v.at, inputs.Value{})
		return nil
	}
	switch c.Kind {
	case Number:
		v, err := c.parse(text, b)
		if err == nil && c.refuse != nil {
			err = c.refuse(f, row, v)
		}
		if err != nil {
			return err
		}
		c.setNumber(f, row, v)
	case Text:
		if c.enter != nil {
			return c.enter(f, row, edit.Tidy(text))
		}
		c.setText(f, row, edit.Tidy(text))
	case Choice:
		return c.choose(f, row, text)
	}
	return nil
}

// choose takes the choice that is typed, or else the first that begins so.
func (c Column) choose(f *domain.Farm, row int, text string) error {
	const mostListed = 12
	i := slices.IndexFunc(c.Choices, func(choice string) bool { return edit.Key(choice) == edit.Key(text) })
	if i < 0 {
		i = slices.IndexFunc(c.Choices, func(choice string) bool { return strings.HasPrefix(edit.Key(choice), edit.Key(text)) })
	}
	switch {
	case text == "" && c.clears:
		c.setText(f, row, "")
	case text == "":
	case i >= 0:
		c.setText(f, row, c.Choices[i])
	case len(c.Choices) == 0:
		return words.Error("There is nothing to choose from yet. Add “{text}” on its own page first.", words.With{"text": text})
	case len(c.Choices) > mostListed:
		return words.Error("“{text}” is not a choice. Press Esc and then Space to see them.", words.With{"text": text})
	default:
		return words.Error("“{text}” is not a choice. Enter {choices}.", words.With{"text": text, "choices": words.Either(c.Choices)})
	}
	return nil
}

func (c Column) parse(text string, b Block) (domain.Optional, error) {
	if yes, ok := c.tick(text); ok {
		return yes, nil
	}
	if numeral.IsBlank(text) {
		return domain.Optional{Set: c.dashIsZero && strings.TrimSpace(text) != ""}, nil
	}
	if b.Origin == Typed || numeral.IsSum(text) {
		return ParseTyped(text)
	}
	v, err := numeral.Parse(text, b.Mark)
	return domain.Some(v), advise(err, text)
}

// tick reads the ways in which people say yes and no, in a column where 1 is yes.
func (c Column) tick(text string) (v domain.Optional, ok bool) {
	switch edit.Key(text) {
	case "x", "y", "yes", "true", "✓", "✔", edit.Key(words.Say("Yes")):
		return domain.Some(1), c.oneIsYes
	case "n", "no", "false", edit.Key(words.Say("No")):
		return v, c.oneIsYes
	}
	return v, false
}

// ParseTyped reads a number or a sum from the keyboard; no text is a blank. Its
// error is a sentence for the user.
func ParseTyped(text string) (domain.Optional, error) {
	if strings.TrimSpace(text) == "" {
		return domain.Optional{}, nil
	}
	v, err := numeral.Entered(text)
	return domain.Some(v), advise(err, text)
}

func advise(err error, text string) error {
	shown := words.With{"text": fmt.Sprintf("%.40s", text)}
	switch _, ambiguous := errors.AsType[*numeral.AmbiguousError](err); {
	case err == nil:
		return nil
	case ambiguous:
		return words.Wrap(err, "{cause}. Type the one that you mean.")
	case errors.Is(err, numeral.ErrInfinite):
		return words.Error("“{text}” divides by 0, or is too large. Check its figures.", shown)
	case numeral.IsSum(text):
		return words.Error("“{text}” cannot be worked out. Use numbers, + - * / and brackets, such as =1200/4500.", shown)
	}
	return words.Error("“{text}” is not a number. Enter the figure alone, such as 16 or 4.5, or a sum, such as =1200/4500.", shown)
}
