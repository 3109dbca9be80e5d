package tabulate

import (
	"errors"
	"regexp"
	"strconv"

	"github.com/xuri/excelize/v2"
)

// sheetWriter fills a sheet from the top down. The library's stream does so
// in little memory, but cuts each number to 15 digits.
type sheetWriter interface {
	SetColWidth(first, last int, width float64) error
	SetPanes(*excelize.Panes) error
	SetRow(firstCell string, cells []any, options ...excelize.RowOpts) error
	MergeCell(topLeft, bottomRight string) error
	Flush() error
}

// exactWriter is the sheetWriter for data, which must read back to the last digit.
type exactWriter struct {
	file  *excelize.File
	sheet string
}

func (w exactWriter) SetColWidth(first, last int, width float64) error {
	from, err1 := excelize.ColumnNumberToName(first)
	to, err2 := excelize.ColumnNumberToName(last)
	return errors.Join(err1, err2, w.file.SetColWidth(w.sheet, from, to, width))
}

func (w exactWriter) SetPanes(panes *excelize.Panes) error { return w.file.SetPanes(w.sheet, panes) }

func (w exactWriter) MergeCell(topLeft, bottomRight string) error {
	return w.file.MergeCell(w.sheet, topLeft, bottomRight)
}

func (exactWriter) Flush() error { return nil }

func (w exactWriter) SetRow(firstCell string, cells []any, options ...excelize.RowOpts) error {
	_, row, err := excelize.CellNameToCoordinates(firstCell)
	for c, entry := range cells {
		if cell, ok := entry.(excelize.Cell); ok && err == nil {
			err = w.setCell(cellName(c, row), cell)
		}
	}
	if len(options) > 0 && err == nil {
		err = w.file.SetRowHeight(w.sheet, row, options[0].Height)
	}
	return err
}

func (w exactWriter) setCell(at string, cell excelize.Cell) error {
	if err := w.file.SetCellStyle(w.sheet, at, at, cell.StyleID); err != nil {
		return err
	}
	if v, ok := cell.Value.(float64); ok {
		return w.file.SetCellDefault(w.sheet, at, strconv.FormatFloat(v, 'f', -1, 64))
	}
	text, _ := cell.Value.(string)
	return w.file.SetCellStr(w.sheet, at, escapeCode.ReplaceAllString(text, "_x005F$0"))
}

// escapeCode is how a workbook spells a special character. The library leaves
// text that happens to look like one unescaped.
var escapeCode = regexp.MustCompile(`_x[0-9A-Fa-f]{4}_`)
