package cells

import (
	"archive/zip"
	"bytes"
	"cmp"
	"math"
	"regexp"
	"strconv"
	"strings"

	"github.com/xuri/excelize/v2"

	"github.com/tanim-planner/tanim/internal/storage/infile"

	"github.com/tanim-planner/tanim/internal/words"
)

// workbook is an .xlsx file being read.
type workbook struct {
	*excelize.File
	file     string
	from1904 bool
	styles   map[int]style
	stale    bool // the file asks for its formulas to be calculated
	formulas int  // how many more may be worked out
	budget   int  // cells left
}

func damaged(file string) error {
	return words.Error("{file} is damaged or cut short. Open it in Excel or LibreOffice and save it again, or get a new copy", words.With{"file": file})
}

func decodeArchive(file string, data []byte) ([]*Sheet, error) {
	if err := CheckWorkbook(file, data); err != nil {
		return nil, err
	}
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return nil, damaged(file)
	}
	if content, err := archive.Open(openContent); err == nil {
		defer content.Close()
		return decodeOpenDocument(file, content)
	}
	data, names := shortenNames(archive, data)
	sheets, err := decodeWorkbook(file, data)
	for _, s := range sheets {
		s.Name = cmp.Or(names[s.Name], s.Name)
	}
	return sheets, err
}

func decodeWorkbook(file string, data []byte) (sheets []*Sheet, err error) {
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
	w := &workbook{File: opened, file: file, styles: map[int]style{}, budget: MaxCells, formulas: mostFormulas}
	if props, err := w.GetCalcProps(); err == nil && props.FullCalcOnLoad != nil {
		w.stale = *props.FullCalcOnLoad
	}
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

// CheckWorkbook refuses a zip file that is no workbook, or is too large
// once unzipped. Package zip holds each entry to the size that it declares.
func CheckWorkbook(file string, data []byte) error {
	archive, err := zip.NewReader(bytes.NewReader(data), int64(len(data)))
	if err != nil {
		return damaged(file)
	}
	size, isWorkbook := uint64(0), false
	for _, entry := range archive.File {
		switch name := strings.ToLower(entry.Name); {
		case name == "xl/workbook.bin":
			return notReadable(file, "{file} is a binary workbook (.xlsb).")
		case strings.HasSuffix(name, "workbook.xml"), entry.Name == openContent:
			isWorkbook = true
		}
		if size += min(entry.UncompressedSize64, infile.MaxBytes+1); size > infile.MaxBytes {
			return words.Error("{file}, once unzipped, is larger than the limit of {most} MB", words.With{"file": file, "most": words.Whole(infile.MaxBytes >> 20)})
		}
	}
	if !isWorkbook {
		return words.Error("{file} is not a workbook. Import a CSV, TSV, .xlsx or .ods file", words.With{"file": file})
	}
	return nil
}

func (w *workbook) sheet(name string) (*Sheet, error) {
	visible, _ := w.GetSheetVisible(name) // the name is the workbook's own
	s := &Sheet{File: w.file, Name: name, Hidden: !visible, HiddenRows: map[int]bool{}, HiddenColumns: map[int]bool{}}
	stored, err := w.storedValues(s)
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
	widest := 0
	for r, values := range stored {
		s.Rows[r] = make([]Cell, len(values))
		for c, value := range values {
			s.Rows[r][c] = w.cell(s, ColumnName(c)+strconv.Itoa(r+1), value)
		}
		for ; widest < len(values); widest++ {
			if shown, err := w.GetColVisible(name, ColumnName(widest)); err == nil && !shown {
				s.HiddenColumns[widest] = true
			}
		}
	}
	for _, m := range merged {
		left, top, err1 := excelize.CellNameToCoordinates(m.GetStartAxis())
		right, bottom, err2 := excelize.CellNameToCoordinates(m.GetEndAxis())
		if err1 == nil && err2 == nil {
			s.spread(left, top, right, bottom, &w.budget)
		}
	}
	if w.budget < 0 {
		return nil, TooManyCells(w.file)
	}
	return s, nil
}

// storedValues returns a sheet's values as the file has them, with no format applied.
func (w *workbook) storedValues(s *Sheet) (stored [][]string, err error) {
	rows, err := w.Rows(s.Name)
	if err != nil {
		return nil, damaged(w.file)
	}
	defer rows.Close()
	filled := 0
	for rows.Next() {
		hidden := rows.GetRowOpts().Hidden
		values, err := rows.Columns(excelize.Options{RawCellValue: true})
		if err != nil {
			return nil, damaged(w.file)
		}
		if w.budget -= len(values); w.budget < 0 || len(stored) > excelize.TotalRows {
			return nil, TooManyCells(w.file)
		}
		if stored = append(stored, values); len(values) > 0 {
			filled = len(stored)
			if hidden {
				s.HiddenRows[filled-1] = true
			}
		}
	}
	if rows.Error() != nil {
		return nil, damaged(w.file)
	}
	return stored[:filled], nil
}

// cell tells what a stored value is. A question about a cell that the library
// cannot answer leaves it as text.
func (w *workbook) cell(s *Sheet, at, stored string) Cell {
	sheet := s.Name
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
			return w.workOut(s, at, formula)
		}
		return Cell{}
	case kind != excelize.CellTypeUnset && kind != excelize.CellTypeNumber, err != nil:
		return textCell(stored)
	}
	if value == 0 { // which some programs store for every formula
		if formula, _ := w.GetCellFormula(sheet, at); formula != "" {
			if cell := w.workOut(s, at, formula); cell.Value != 0 || cell.Kind == Uncomputed && w.stale {
				return cell
			}
		}
	}
	return w.number(sheet, at, value)
}

// number returns a figure as its format shows it.
func (w *workbook) number(sheet, at string, value float64) Cell {
	id, _ := w.GetCellStyle(sheet, at)
	style := w.style(id)
	if style.date {
		if day, err := excelize.ExcelDateToTime(value, w.from1904); err == nil {
			shown, _ := w.GetCellValue(sheet, at)
			return Cell{Kind: Date, Text: strings.TrimSpace(shown), Value: float64(day.Unix())}
		}
	}
	return style.cell(value)
}

// mostFormulas bounds the time that a file can ask for.
const mostFormulas = 5000

// vastRange matches a range of whole columns or rows, or one that ends far down or across.
var vastRange = regexp.MustCompile(`:\$?(?:[A-Z]+\b[^$]|\d|[A-Z]{3}|[A-Z]+\$?\d{5})`)

// workOut calculates a formula whose result the file lacks.
func (w *workbook) workOut(s *Sheet, at, formula string) Cell {
	if w.formulas--; w.formulas >= 0 && !vastRange.MatchString(formula) {
		result, err := w.CalcCellValue(s.Name, at, excelize.Options{RawCellValue: true})
		if value, bad := strconv.ParseFloat(result, 64); err == nil && bad == nil && !math.IsNaN(value) && !math.IsInf(value, 0) {
			if value != 0 {
				s.Worked++
			}
			return w.number(s.Name, at, value)
		}
	}
	return Cell{Kind: Uncomputed, Text: "=" + formula}
}

func isArithmetic(formula string) bool {
	return !strings.Contains(formula, `"`) && (strings.ContainsAny(formula, "+-*/") || strings.HasPrefix(formula, "SUM("))
}

func (w *workbook) style(id int) style {
	found, known := w.styles[id]
	if known {
		return found
	}
	if s, err := w.GetStyle(id); err == nil {
		if found = builtInStyle(s.NumFmt); s.CustomNumFmt != nil {
			found = styleOf(*s.CustomNumFmt)
		}
	}
	w.styles[id] = found
	return found
}

// spread repeats a merged name down its rows. A merged number might be meant
// for each of its cells or for all of them together, so the rest are marked.
// Rows and columns count from 1.
func (s *Sheet) spread(left, top, right, bottom int, budget *int) {
	if top > len(s.Rows) || left > len(s.Rows[top-1]) {
		return
	}
	filler := s.Rows[top-1][left-1]
	if filler.Kind == Number {
		filler.Kind = Merged
	} else {
		right = left
	}
	for r := top - 1; r < min(bottom, len(s.Rows)) && *budget >= 0 && !filler.IsEmpty(); r++ {
		*budget -= right
		s.Rows[r] = append(s.Rows[r], make([]Cell, max(right-len(s.Rows[r]), 0))...)
		for c := left - 1; c < right; c++ {
			if r >= top || c >= left {
				s.Rows[r][c] = filler
			}
		}
	}
}
