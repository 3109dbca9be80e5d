package cells

import (
	"encoding/xml"
	"errors"
	"io"
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
)

// openContent is the part of an .ods file that holds its sheets.
const openContent = "content.xml"

// openDocument is an .ods file being read.
type openDocument struct {
	*xml.Decoder
	file         string
	sheets       []*Sheet
	hiddenStyles map[string]bool
	style        string // the one being defined
	// row and column are where the next cell goes, and declared counts the sheet's columns.
	row, column, declared int
	cells                 []Cell // of the row so far
	rowTag                xml.StartElement
	merged                [][4]int
	budget                int // cells left
}

func decodeOpenDocument(file string, content io.Reader) ([]*Sheet, error) {
	d := &openDocument{file: file, Decoder: xml.NewDecoder(content), hiddenStyles: map[string]bool{}, budget: MaxCells}
	for d.budget >= 0 {
		token, err := d.Token()
		if errors.Is(err, io.EOF) && len(d.sheets) > 0 {
			workOutOpen(d.sheets)
			return d.sheets, nil
		}
		switch tag := token.(type) {
		case xml.StartElement:
			err = d.start(tag)
		case xml.EndElement:
			d.end(tag.Name.Local)
		}
		if err != nil {
			return nil, damaged(file)
		}
	}
	return nil, TooManyCells(file)
}

func attribute(tag xml.StartElement, name string) string {
	if i := slices.IndexFunc(tag.Attr, func(a xml.Attr) bool { return a.Name.Local == name }); i >= 0 {
		return tag.Attr[i].Value
	}
	return ""
}

// count returns an attribute that says how often something is repeated.
func count(tag xml.StartElement, name string) int {
	n, _ := strconv.Atoi(attribute(tag, name)) // it is mostly left out
	return min(max(n, 1), MaxCells+1)
}

func isHidden(tag xml.StartElement) bool {
	return attribute(tag, "visibility") == "collapse" || attribute(tag, "visibility") == "filter"
}

func (d *openDocument) start(tag xml.StartElement) error {
	switch name := tag.Name.Local; {
	case name == "style":
		d.style = attribute(tag, "name")
	case name == "table-properties":
		d.hiddenStyles[d.style] = attribute(tag, "display") == "false"
	case name == "shapes":
		return d.Skip()
	case name == "table":
		d.sheets = append(d.sheets, &Sheet{
			File: d.file, Name: attribute(tag, "name"), Hidden: d.hiddenStyles[attribute(tag, "style-name")], HiddenRows: map[int]bool{}, HiddenColumns: map[int]bool{},
		})
		d.row, d.declared, d.merged = 0, 0, nil
	case len(d.sheets) == 0:
	case name == "table-column":
		const widest = 1 << 14
		end := min(d.declared+count(tag, "number-columns-repeated"), widest)
		for ; d.declared < end && isHidden(tag); d.declared++ {
			d.sheets[len(d.sheets)-1].HiddenColumns[d.declared] = true
		}
		d.declared = end
	case name == "table-row":
		d.rowTag, d.cells, d.column = tag.Copy(), nil, 0
	case name == "table-cell", name == "covered-table-cell":
		return d.addCell(tag.Copy())
	}
	return nil
}

func (d *openDocument) addCell(tag xml.StartElement) error {
	text, err := d.text()
	cell, times := openCell(tag, text), count(tag, "number-columns-repeated")
	if !cell.IsEmpty() && tag.Name.Local == "table-cell" {
		if d.budget -= d.column + times - len(d.cells); d.budget < 0 {
			return err
		}
		d.cells = append(append(d.cells, make([]Cell, d.column-len(d.cells))...), slices.Repeat([]Cell{cell}, times)...)
		if across, down := count(tag, "number-columns-spanned"), count(tag, "number-rows-spanned"); across+down > 2 {
			d.merged = append(d.merged, [4]int{d.column + 1, d.row + 1, d.column + across, d.row + down})
		}
	}
	d.column += times
	return err
}

// text reads to the end of a cell, and returns what it shows.
func (d *openDocument) text() (string, error) {
	var text strings.Builder
	for depth := 0; depth >= 0; {
		token, err := d.Token()
		switch tag := token.(type) {
		case xml.CharData:
			if depth > 0 {
				text.Write(tag)
			}
		case xml.EndElement:
			depth--
		case xml.StartElement:
			switch depth++; tag.Name.Local {
			case "annotation", "frame":
				depth, err = depth-1, d.Skip()
			case "p", "s", "tab", "line-break":
				text.WriteByte(' ')
			}
		}
		if err != nil {
			return "", err
		}
	}
	return text.String(), nil
}

func (d *openDocument) end(name string) {
	if len(d.sheets) == 0 {
		return
	}
	switch s := d.sheets[len(d.sheets)-1]; name {
	case "table-row":
		times := count(d.rowTag, "number-rows-repeated")
		for i := 0; i < times && len(d.cells) > 0 && d.row+i >= len(s.Rows); i++ {
			if d.budget -= d.row + i - len(s.Rows) + min(i, 1)*len(d.cells); d.budget < 0 {
				return
			}
			s.Rows = append(append(s.Rows, make([][]Cell, d.row+i-len(s.Rows))...), slices.Clone(d.cells))
			if isHidden(d.rowTag) {
				s.HiddenRows[d.row+i] = true
			}
		}
		d.row, d.cells = d.row+times, nil
	case "table":
		for _, m := range d.merged {
			if m[2] > d.budget {
				d.budget = -1
				return
			}
			s.spread(m[0], m[1], m[2], m[3], &d.budget)
		}
	}
}

var shownFigure = regexp.MustCompile(`[-−(]?\d(?:[\d.,'\pZ]*\d)?\)?`)

// openCell returns the cell that a tag describes. Its format is told from the text that it shows.
func openCell(tag xml.StartElement, text string) Cell {
	cell := textCell(text)
	value, err := strconv.ParseFloat(attribute(tag, "value"), 64)
	isNumber := err == nil && !math.IsNaN(value) && !math.IsInf(value, 0)
	switch kind, formula := attribute(tag, "value-type"), attribute(tag, "formula"); {
	case formula != "" && (strings.HasPrefix(cell.Text, "#") || strings.HasPrefix(cell.Text, "Err:")): //words:data
		cell.Kind = Error
	case formula != "" && cell.Text == "" && (kind == "" && isArithmetic(formula) || isNumber && value == 0):
		return Cell{Kind: Uncomputed, Text: strings.TrimPrefix(formula, "of:")}
	case kind == "date":
		stored := attribute(tag, "date-value")
		if day, err := time.Parse(time.DateOnly, stored[:min(len(stored), len(time.DateOnly))]); err == nil {
			cell.Kind, cell.Value = Date, float64(day.Unix())
		}
	case kind == "time":
		if span, err := time.ParseDuration(strings.ToLower(strings.TrimPrefix(attribute(tag, "time-value"), "PT"))); err == nil {
			return style{duration: true}.cell(span.Hours() / 24)
		}
	case isNumber && kind != "string":
		return style{percent: kind == "percentage", format: formatShown(cell.Text, value)}.cell(value)
	}
	return cell
}

func formatShown(text string, value float64) *Format {
	figure := shownFigure.FindString(text)
	format := Format{Unit: strings.Trim(strings.Replace(text, figure, "", 1), " -\u00A0"), Scale: 1}
	shows := func(scale float64) bool {
		return slices.ContainsFunc([]numeral.Mark{numeral.Point, numeral.Comma}, func(mark numeral.Mark) bool {
			v, err := numeral.Parse(figure, mark)
			return err == nil && v != 0 && words.Round(math.Abs(value/v)/scale, 1) == 1
		})
	}
	for _, scale := range []float64{1e3, 1e6} {
		if !shows(1) && shows(scale) {
			format.Scale = scale
		}
	}
	if format == (Format{Scale: 1}) {
		return nil
	}
	return &format
}
