package cells

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"
)

// openReference matches a cell or a range of the same sheet in an .ods formula: [.B2] or [.B2:.B9].
var openReference = regexp.MustCompile(`\[\.([$A-Z\d]+)(?:(:)\.([$A-Z\d]+))?\]`)

// workOutOpen calculates the formulas whose results an .ods file lacks, on a copy of each sheet as an .xlsx one.
func workOutOpen(sheets []*Sheet) {
	const mostCells = 100_000 // bounds the time that the copies take
	w := &workbook{styles: map[int]style{}, formulas: mostFormulas, budget: mostCells}
	for _, s := range sheets {
		if slices.ContainsFunc(s.Rows, func(row []Cell) bool {
			return slices.ContainsFunc(row, func(c Cell) bool { return c.Kind == Uncomputed })
		}) {
			w.workOutCopy(s)
		}
	}
}

// workOutCopy leaves a sheet as it is if one of its formulas refers to another sheet, since the rest may depend on that.
func (w *workbook) workOutCopy(s *Sheet) {
	w.File = excelize.NewFile()
	defer w.Close()
	defer func() { _ = recover() }() // the library trusts a formula; those that are left are refused where they are read
	type pending struct {
		cell        *Cell
		at, formula string
	}
	var open []pending
	copied := &Sheet{Name: w.GetSheetName(0)}
	for r, row := range s.Rows {
		for c, cell := range row {
			var err error
			switch at := ColumnName(c) + strconv.Itoa(r+1); {
			case cell.IsEmpty():
			case cell.Kind == Uncomputed:
				formula := strings.ReplaceAll(openReference.ReplaceAllString(strings.TrimPrefix(cell.Text, "="), "$1$2$3"), ";", ",")
				if strings.Contains(formula, "[") || vastRange.MatchString(formula) {
					return
				}
				open, err = append(open, pending{&row[c], at, formula}), w.SetCellFormula(copied.Name, at, formula)
			case cell.Kind == Number:
				err = w.SetCellFloat(copied.Name, at, cell.Value, -1, 64)
			case cell.Kind == Text:
				err = w.SetCellStr(copied.Name, at, cell.Text)
			default: // a date or a fault, which must not pass for a blank
				err = w.SetCellFormula(copied.Name, at, "NA()")
			}
			if w.budget--; err != nil || w.budget < 0 {
				return
			}
		}
	}
	for _, p := range open {
		if cell := w.workOut(copied, p.at, p.formula); cell.Kind != Uncomputed {
			*p.cell = cell
		}
	}
	s.Worked = copied.Worked
}
