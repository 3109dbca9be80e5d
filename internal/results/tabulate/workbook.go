package tabulate

import (
	"fmt"
	"io"
	"strings"
	"unicode/utf8"

	"github.com/tanim-planner/tanim/internal/words"

	"github.com/rivo/uniseg"
	"github.com/xuri/excelize/v2"
)

// Sizes of a sheet: widths in characters, and heights in points.
const (
	narrowestColumn = 11
	widestColumn    = 60
	narrowestNote   = 100
	lineHeight      = 15
	titleHeight     = 24
)

// WriteWorkbook writes an .xlsx workbook with a sheet for each table. Text is
// stored as text, so none of it can run as a formula.
func WriteWorkbook(w io.Writer, title string, tables []Table) error {
	b := &book{File: excelize.NewFile(), styles: map[style]int{}}
	defer b.Close()
	b.check(b.SetDocProps(&excelize.DocProperties{Title: title, Creator: "Tanim"})) //words:data
	b.check(b.SetSheetName(b.GetSheetName(0), sheetName(tables[0].Title, nil)))
	for i := range tables {
		b.addSheet(&tables[i])
	}
	if b.err != nil {
		return b.err
	}
	b.mendCurves()
	return b.Write(w)
}

// book is a workbook being written. It keeps the first error.
type book struct {
	*excelize.File
	sheets []string
	styles map[style]int
	err    error
}

func (b *book) check(err error) {
	if b.err == nil {
		b.err = err
	}
}

// page is the sheet of one table.
type page struct {
	*book
	*Table
	sheet  string
	layout layout
	widths []int
	out    sheetWriter
	row    int // the last one written, from 1
}

// headerRow leaves room for the title, the notes and a blank row.
func (p *page) headerRow() int { return len(p.Notes) + 3 }

func (b *book) addSheet(t *Table) {
	name := sheetName(t.Title, b.sheets)
	b.sheets = append(b.sheets, name)
	_, err := b.NewSheet(name)
	b.check(err)
	p := &page{book: b, Table: t, sheet: name, layout: t.layout()}
	p.measure()
	p.setUpPrinting()
	if t.Hidden {
		b.check(b.SetSheetVisible(name, false))
	}
	if t.Chart != nil && len(t.Rows) > 0 && len(t.Chart.drawn()) > 0 {
		p.addChart()
	}
	if t.Digits == AsTyped {
		p.out = exactWriter{b.File, name}
	} else if p.out, err = b.NewStreamWriter(name); err != nil {
		b.check(err)
		return
	}
	for c, width := range p.widths {
		b.check(p.out.SetColWidth(c+1, c+1, float64(width)))
	}
	p.freeze()
	p.writeHead()
	p.writeRows(t.Rows, plain)
	p.writeRows(t.Footer, total)
	b.check(p.out.Flush())
}

// measure sets each column's width from its cells and the longest word of its heading.
func (p *page) measure() {
	p.widths = make([]int, len(p.Header))
	widen := func(c int, s string) {
		p.widths[c] = min(max(p.widths[c], uniseg.StringWidth(s)+4, narrowestColumn), widestColumn)
	}
	for c, heading := range p.Header {
		widen(c, "")
		for _, line := range Fold(heading, headerWidth) {
			widen(c, line)
		}
	}
	for _, row := range p.body() {
		for c, cell := range row {
			widen(c, cell.shown(p.layout.decimalsOf(cell, c)))
		}
	}
}

func (p *page) setUpPrinting() {
	const a4, rowsOnAPage = 9, 60
	pagesDown := 0 // as many as it takes
	if p.Chart != nil && len(p.Rows) <= rowsOnAPage {
		pagesDown = 1 // so that the chart is not cut in two
	}
	p.check(p.SetSheetProps(p.sheet, &excelize.SheetPropsOptions{FitToPage: new(true)}))
	p.check(p.SetPageLayout(p.sheet, &excelize.PageLayoutOptions{
		Size: new(a4), Orientation: new("landscape"), FitToWidth: new(1), FitToHeight: &pagesDown,
	}))
}

// freeze keeps the header and the names in view, for a table that needs
// scrolling, unless the notes above it would then fill the screen.
func (p *page) freeze() {
	const rowsInView, columnsInView, fewNotes = 20, 10, 2
	if len(p.Rows) <= rowsInView && len(p.Header) <= columnsInView || len(p.Notes) > fewNotes {
		return
	}
	p.check(p.out.SetPanes(&excelize.Panes{
		Freeze: true, XSplit: 1, YSplit: p.headerRow(), TopLeftCell: cellName(1, p.headerRow()+1), ActivePane: "bottomRight",
	}))
}

func (p *page) writeHead() {
	p.writeRow(titleHeight, p.cell(Text(p.Title), style{role: title}))
	span, width := p.noteSpan()
	for _, text := range p.Notes {
		p.writeRow(lineHeight*len(Fold(text, width)), p.cell(Text(text), style{role: note}))
		p.check(p.out.MergeCell(cellName(0, p.row), cellName(span-1, p.row)))
	}
	p.row++
	header, lines := make([]any, len(p.Header)), 1
	for c, name := range p.Header {
		header[c] = p.cell(Text(name), style{role: heading, right: !p.layout.worded[c]})
		lines = max(lines, len(Fold(name, p.widths[c]-3)))
	}
	p.writeRow(lineHeight*lines+4, header...)
}

// noteSpan returns how many columns a note runs across, and their width.
func (p *page) noteSpan() (span, width int) {
	const defaultWidth = 9
	for ; width < narrowestNote; span++ {
		if span < len(p.widths) {
			width += p.widths[span]
		} else {
			width += defaultWidth
		}
	}
	return span, width
}

func (p *page) writeRows(rows [][]Cell, r role) {
	for _, row := range rows {
		values, lines := make([]any, len(p.Header)), 1
		for c := range values {
			var cell Cell
			if c < len(row) {
				cell = row[c]
			}
			if cell.kind != blank || r == total {
				values[c] = p.cell(cell, p.styleOf(cell, c, r))
			}
			if len(cell.text) > widestColumn {
				lines = max(lines, len(Fold(cell.text, widestColumn))+strings.Count(cell.text, "\n"))
			}
		}
		p.writeRow(lineHeight*lines, values...)
	}
}

func (p *page) styleOf(cell Cell, column int, r role) style {
	s := style{role: r, right: !p.layout.worded[column]}
	switch {
	case cell.kind == text:
		s.format = "@" // a name that is edited later stays text too
	case cell.kind == share:
		s.format = "0.00%"
	case cell.kind == figure && p.Digits != AsTyped:
		s.format = strings.TrimSuffix("#,##0."+strings.Repeat("0", p.layout.decimalsOf(cell, column)), ".")
	}
	return s
}

func (p *page) cell(c Cell, s style) excelize.Cell {
	out := excelize.Cell{StyleID: p.styleID(s)}
	switch c.kind {
	case figure, share:
		out.Value = c.value
		if p.Digits != AsTyped {
			out.Value = words.Round(c.value, resultDigits)
		}
	case text:
		out.Value = c.text
		if utf8.RuneCountInString(c.text) > excelize.TotalCellChars {
			p.check(words.Error("the text that starts {text} is too long for a cell of a workbook. Shorten it",
				words.With{"text": fmt.Sprintf("%.30q", c.text)}))
		}
	}
	return out
}

func (p *page) writeRow(height int, values ...any) {
	p.row++
	if p.row > excelize.TotalRows {
		p.check(words.Error("the table has more rows than a workbook holds. Save it as CSV"))
		return
	}
	var options []excelize.RowOpts
	if height > lineHeight {
		options = append(options, excelize.RowOpts{Height: float64(min(height, excelize.MaxRowHeight))})
	}
	p.check(p.out.SetRow(cellName(0, p.row), values, options...))
}

// cellName names the cell in a column counted from 0 and a row counted from 1.
func cellName(column, row int, absolute ...bool) string {
	name, _ := excelize.CoordinatesToCellName(column+1, row, absolute...) // out of range, it is refused where it is used
	return name
}
