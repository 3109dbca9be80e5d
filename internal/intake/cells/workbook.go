package cells

import (
	"archive/zip"
	"bytes"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/storage/infile"

	"github.com/tanim-planner/tanim/internal/words"
)

// workbook is an .xlsx file being read.
type workbook struct {
	*excelize.File
	file     string
	from1904 bool
	isDate   map[int]bool // by style
	budget   int          // cells left
}

func damaged(file string) error {
	return words.Error("{file} is damaged or cut short. Open it in Excel or LibreOffice and save it again, or get a new copy", words.With{"file": file})
}

func decodeWorkbook(file string, data []byte) (sheets []*Sheet, err error) {
	if err := CheckWorkbook(file, data); err != nil {
		return nil, err
	}
	defer func() {
		if recover() != nil { // the library trusts the indexes in a file
			sheets, err = nil, damaged(file)
		}
	}()
	opened, err := excelize.OpenReader(bytes.NewReader(data), excelize.Options{UnzipSizeLimit: infile.MaxBytes, UnzipXMLSizeLimit: infile.MaxBytes})
	if err != nil {
		return nil, damaged(file)
	}
	defer opened.Close()
	w := &workbook{File: opened, file: file, isDate: map[int]bool{}, budget: MaxCells}
	if props, err := w.GetWorkbookProps(); err == nil && props.Date1904 != nil {
		w.from1904 = *props.Date1904
	}
	for _, name := range w.GetSheetList() {
		s, err := w.sheet(name)
		if err != nil {
			return nil, err
		}
		sheets = append(sheets, s)
	}
	return sheets, nil
}

// CheckWorkbook refuses a zip file that is no .xlsx workbook, or is too large
// once unzipped. Package zip holds each entry to the size that it declares.
func CheckWorkbook(file string, data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(file)
	}
	size, isWorkbook := uint64(0), false
	for _, entry := range archive.File {
		switch name := strings.ToLower(entry.Name); {
		case name == "content.xml":
			return notReadable(file, "{file} is an OpenDocument file (.ods).")
		case name == "xl/workbook.bin":
			return notReadable(file, "{file} is a binary workbook (.xlsb).")
		case strings.HasSuffix(name, "workbook.xml"):
			isWorkbook = true
		}
		if size += min(entry.UncompressedSize64, infile.MaxBytes+1); size > infile.MaxBytes {
			return words.Error("{file}, once unzipped, is larger than the limit of {most} MB", words.With{"file": file, "most": words.Whole(infile.MaxBytes >> 20)})
		}
	}
	if !isWorkbook {
		return words.Error("{file} is not a workbook. Import a CSV, TSV or .xlsx file", words.With{"file": file})
	}
	return nil
}

func (w *workbook) sheet(name string) (*Sheet, error) {
	visible, _ := w.GetSheetVisible(name) // the name is the workbook's own
	s := &Sheet{File: w.file, Name: name, Hidden: !visible}
	stored, err := w.storedValues(name)
	if err != nil || len(stored) == 0 { // a sheet may hold only a chart
		return s, err
	}
	merged, err := w.GetMergeCells(name, true)
	if err != nil {
		return nil, damaged(w.file)
	}
	for _, m := range merged { // or the library answers for the first cell of a range at each of them
		_ = w.UnmergeCell(name, m.GetStartAxis(), m.GetEndAxis())
	}
	s.Rows = make([][]Cell, len(stored))
	for r, values := range stored {
		s.Rows[r] = make([]Cell, len(values))
		for c, value := range values {
			s.Rows[r][c] = w.cell(name, ColumnName(c)+strconv.Itoa(r+1), value)
		}
	}
	for _, m := range merged {
		w.spread(s, m)
	}
	if w.budget < 0 {
		return nil, TooManyCells(w.file)
	}
	return s, nil
}

// storedValues returns a sheet's values as the file has them, with no format applied.
func (w *workbook) storedValues(name string) (stored [][]string, err error) {
	rows, err := w.Rows(name)
	if err != nil {
		return nil, damaged(w.file)
	}
	defer rows.Close()
	filled := 0
	for rows.Next() {
		values, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, damaged(w.file)
		}
		if w.budget -= len(values); w.budget < 0 || len(stored) > excelize.TotalRows {
			return nil, TooManyCells(w.file)
		}
		if stored = append(stored, values); len(values) > 0 {
			filled = len(stored)
		}
	}
	if rows.Error() != nil {
		return nil, damaged(w.file)
	}
	return stored[:filled], nil
}

// cell tells what a stored value is. A question about a cell that the library
// cannot answer leaves it as text.
func (w *workbook) cell(sheet, at, stored string) Cell {
	value, err := strconv.ParseFloat(stored, 64)
	if stored != "" && stored[0] != '#' && (err != nil || math.IsNaN(value) || math.IsInf(value, 0)) {
		return textCell(stored)
	}
	switch kind, _ := w.GetCellType(sheet, at); {
	case kind == excelize.CellTypeError:
		return Cell{Kind: Error, Text: stored}
	case kind == excelize.CellTypeBool:
		return Cell{Text: strings.ToUpper(strconv.FormatBool(value != 0))}
	case stored == "":
		// A formula such as IF(A1>0, A1, "") may well have stored an empty text.
		if formula, _ := w.GetCellFormula(sheet, at); formula != "" && (kind != excelize.CellTypeFormula || isArithmetic(formula)) {
			return Cell{Kind: Uncomputed, Text: "=" + formula}
		}
		return Cell{}
	case kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber, err != nil:
		return textCell(stored)
	}
	if style, _ := w.GetCellStyle(sheet, at); w.showsDate(style) {
		if day, err := excelize.ExcelDateToTime(value, w.from1904); err == nil {
			shown, _ := w.GetCellValue(sheet, at)
			return Cell{Kind: Date, Text: strings.TrimSpace(shown), Value: float64(day.Unix())}
		}
	}
	return Cell{Kind: Number, Text: numeral.Text(value), Value: value}
}

func isArithmetic(formula string) bool {
	return !strings.Contains(formula, `"`) && (strings.ContainsAny(formula, "+-*/") || strings.HasPrefix(formula, "SUM("))
}

// literals are the parts of a number format that are shown as they stand, or not at all.
var literals = regexp.MustCompile(`(?i)"[^"]*"|\[[^\]]{2,}\]|[\\_*].|general`)

func (w *workbook) showsDate(styleID int) bool {
	is, known := w.isDate[styleID]
	if known {
		return is
	}
	if style, err := w.GetStyle(styleID); err == nil {
		// The built-in formats for dates and times, Western and East Asian, in ECMA-376.
		id := style.NumFmt
		is = id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58
		if style.CustomNumFmt != nil {
			code := strings.ToLower(literals.ReplaceAllString(*style.CustomNumFmt, ""))
			is = strings.ContainsAny(code, "dmyh") && !strings.ContainsAny(code, "0#")
		}
	}
	w.isDate[styleID] = is
	return is
}

// spread repeats a merged name down its rows. A merged number might be meant
// for each of its cells or for all of them together, so the rest are marked.
func (w *workbook) spread(s *Sheet, m excelize.MergeCell) {
	left, top, err1 := excelize.CellNameToCoordinates(m.GetStartAxis())
	right, bottom, err2 := excelize.CellNameToCoordinates(m.GetEndAxis())
	if err1 != nil || err2 != nil || top > len(s.Rows) || left > len(s.Rows[top-1]) {
		return
	}
	filler := s.Rows[top-1][left-1]
	if filler.Kind == Number {
		filler.Kind = Merged
	} else {
		right = left
	}
	for r := top - 1; r < min(bottom, len(s.Rows)) && w.budget >= 0 && !filler.IsEmpty(); r++ {
		w.budget -= right
		s.Rows[r] = append(s.Rows[r], make([]Cell, max(right-len(s.Rows[r]), 0))...)
		for c := left - 1; c < right; c++ {
			if r >= top || c >= left {
				s.Rows[r][c] = filler
			}
		}
	}
}
