// Package cells reads the cells of CSV, TSV, .xlsx and .ods files as people save
// them. It knows nothing of what the cells mean.
package cells

import (
	"bytes"
	"strconv"
	"strings"
	"time"
	"unicode"

	"github.com/xuri/excelize/v2"

	"github.com/tanim-planner/tanim/internal/storage/infile"

	"github.com/tanim-planner/tanim/internal/words"
)

// MaxCells bounds the memory that one file can ask for. The largest farm
// within the stated limits needs fewer.
const MaxCells = 8_000_000

// Sheet is one sheet of a workbook, or the whole of a text file.
type Sheet struct {
	File   string
	Name   string // empty for a text file
	Hidden bool
	// Delimiter and Encoding say how a text file was read.
	Delimiter byte
	Encoding  string
	// Rows holds every row from the first, each up to its last filled cell.
	Rows [][]Cell
	// HiddenRows and HiddenColumns are those that a spreadsheet does not show.
	HiddenRows, HiddenColumns map[int]bool
	// Worked counts the formulas that had no result in the file, and were worked out here.
	Worked int
}

// String names the sheet as an error does.
func (s *Sheet) String() string {
	if s.Name == "" {
		return s.File
	}
	return words.Say("{file}, sheet {name}", words.With{"file": s.File, "name": strconv.Quote(s.Name)})
}

// Kind says what a cell holds. Only a workbook has any but Text.
type Kind uint8

// The kinds of cell.
const (
	Text   Kind = iota
	Number      // in Value
	Date        // see Cell.Time
	// The rest have no value that can be used.
	Error      // such as #DIV/0!
	Uncomputed // a formula whose result was never stored
	Merged     // part of a merged range whose first cell holds a number
)

// Cell is one cell. The zero value is blank.
type Cell struct {
	Text  string // as shown, without the space around it
	Value float64
	Kind  Kind
	// Format is what a number's format says of it, if anything.
	Format *Format
}

// IsEmpty reports whether nothing is in the cell.
func (c Cell) IsEmpty() bool { return c.Kind == Text && c.Text == "" }

// Time returns the day of a Date.
func (c Cell) Time() time.Time { return time.Unix(int64(c.Value), 0).UTC() }

func textCell(s string) Cell {
	return Cell{Text: strings.TrimFunc(s, func(r rune) bool { return unicode.IsSpace(r) || r == '\uFEFF' || r == '\u200B' })}
}

// ColumnName returns the letters of a column counted from 0.
func ColumnName(column int) string {
	name, err := excelize.ColumnNumberToName(column + 1)
	if err != nil {
		return strconv.Itoa(column + 1)
	}
	return name
}

// Decode reads the content of a file, whose name is used only in errors. A
// text file is in the named encoding or, if that is empty, in the one that its
// bytes show; failing that, the error is an [*EncodingError].
func Decode(file string, data []byte, encoding string) ([]*Sheet, error) {
	if len(data) > infile.MaxBytes {
		return nil, infile.TooLarge(file)
	}
	switch {
	case bytes.HasPrefix(data, []byte("PK\x03\x04")):
		return decodeArchive(file, data)
	case bytes.HasPrefix(data, []byte("\xD0\xCF\x11\xE0")):
		return nil, notReadable(file, "{file} is an old .xls workbook, or has a password.")
	case bytes.HasPrefix(data, []byte("%PDF")):
		return nil, words.Error("{file} is a PDF. Import the workbook or the CSV file that it was printed from", words.With{"file": file})
	}
	sheet, err := decodeText(file, data, encoding)
	if err != nil {
		return nil, err
	}
	return []*Sheet{sheet}, nil
}

// notReadable returns the error for a file that a spreadsheet could save in a form that is read.
func notReadable(file string, what words.Message) error {
	return words.Error("{fault} Open it in Excel or LibreOffice, choose File > Save As, save it as an Excel Workbook (.xlsx), and import that",
		words.With{"fault": words.Say(what, words.With{"file": file})})
}

// TooManyCells returns the error for a table of more than MaxCells.
func TooManyCells(name string) error {
	return words.Error("{file} has more than the limit of {most} cells. Copy the table alone to a new file",
		words.With{"file": name, "most": words.Whole(MaxCells)})
}
