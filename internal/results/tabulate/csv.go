package tabulate

import (
	"encoding/csv"
	"io"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
)

// Convention is how a spreadsheet in the user's country expects CSV to be written.
type Convention int

// The two conventions.
const (
	Commas     Convention = iota // commas between cells, and decimal points
	Semicolons                   // semicolons between cells, and decimal commas
)

// WriteCSV writes the header and the rows in UTF-8, with the byte-order mark
// that Excel needs to show accents.
func (t *Table) WriteCSV(w io.Writer, convention Convention) error {
	if _, err := io.WriteString(w, "\uFEFF"); err != nil {
		return err
	}
	out := csv.NewWriter(w)
	out.UseCRLF = true
	if convention == Semicolons {
		out.Comma = ';'
	}
	record := make([]string, len(t.Header))
	for c, heading := range t.Header {
		record[c] = guard(heading)
	}
	_ = out.Write(record) // an error stays, and is returned below
	for _, row := range t.body() {
		clear(record)
		for c, cell := range row {
			record[c] = cell.csv(convention)
		}
		_ = out.Write(record)
	}
	out.Flush()
	return out.Error()
}

func (c Cell) csv(convention Convention) string {
	if c.kind == blank || c.kind == text {
		return guard(c.text)
	}
	figures := numeral.Text(words.Round(c.value, resultDigits))
	if convention == Semicolons {
		return strings.Replace(figures, ".", ",", 1)
	}
	return figures
}

// guard puts an apostrophe before text that a spreadsheet would run as a formula.
func guard(s string) string {
	if start := strings.TrimSpace(s); start != "" && strings.ContainsRune("=+-@", rune(start[0])) {
		return "'" + s
	}
	return s
}
