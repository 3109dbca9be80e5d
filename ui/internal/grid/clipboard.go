package grid

import (
	"errors"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// lastCopied is what a grid last put on the clipboard. Its numbers are in no doubt.
var lastCopied string

// values returns the cells in a range, with numbers in full.
func (s *sheet) values(first, last cell, mark numeral.Mark) (cells [][]string) {
	for row := first.row; row <= last.row && row < len(s.rows); row++ {
		var line []string
		for column := first.column; column <= last.column; column++ {
			text := s.value(cell{row, column})
			if s.Columns[column].Kind == datagrid.Number {
				text = numeral.Remark(text, mark)
			} else if strings.IndexAny(text, "=+-@") == 0 {
				text = " " + text // or a spreadsheet would take the name for a formula
			}
			line = append(line, text)
		}
		cells = append(cells, line)
	}
	return cells
}

// copy puts the selection on the clipboard.
func (g *Grid) copy(clipboard fyne.Clipboard) {
	first, last := g.selection()
	if cells := g.sheet.values(first, last, numeral.SystemMark()); cells != nil {
		lastCopied = datagrid.Join(cells)
		clipboard.SetContent(lastCopied)
		g.notify(words.Count(len(cells)*len(cells[0]), "Copied {n} cell|Copied {n} cells"))
	}
}

func (g *Grid) paste(text string) {
	if text == "" || g.sheet.height() == 0 {
		return
	}
	kit.NoteTyping(g)
	mark := numeral.Unknown
	if strings.ReplaceAll(text, "\r\n", "\n") == lastCopied {
		mark = numeral.SystemMark()
	}
	g.pasteWith(text, mark)
}

func (g *Grid) pasteWith(text string, mark numeral.Mark) {
	first, last := g.selection()
	cells, origin, before := datagrid.Split(text), datagrid.Pasted, g.sheet.Rows
	if len(cells) == 1 && len(cells[0]) == 1 && first != last { // one value fills the selection
		first.column = max(first.column, 1)
		cells, origin = g.tile(cells[0], first, last), datagrid.Filled
	}
	if len(cells) == 0 {
		return
	}
	err := g.write(words.Say("paste"), first, datagrid.Block{Cells: cells, Mark: mark, Origin: origin})
	switch doubt, ambiguous := errors.AsType[*numeral.AmbiguousError](err); {
	case ambiguous:
		modal.AskMark(kit.CanvasOf(g), doubt, func(mark numeral.Mark) { g.pasteWith(text, mark) })
	case errors.Is(err, datagrid.ErrHeadings) && g.source.Import != nil:
		g.source.Import(text)
	case err != nil:
		g.report(words.Say("Nothing was pasted"), err)
	default:
		g.selectBetween(first, cell{min(first.row+len(cells), len(g.sheet.rows)) - 1, first.column + len(cells[0]) - 1})
		message := words.Count(len(cells), "Pasted {n} line|Pasted {n} lines")
		if added := g.sheet.Rows - before; added > 0 {
			//words:nouns +amount
			message = g.sheet.Noun.Count(added, "{pasted}, adding {n} {thing}|{pasted}, adding {n} {things}", words.With{"pasted": message})
		}
		g.notify(message)
	}
}

// tile repeats a line's cells over a range of the rows that exist.
func (g *Grid) tile(line []string, first, last cell) (cells [][]string) {
	for row := first.row; row <= last.row && row < len(g.sheet.rows) && first.column <= last.column; row++ {
		tiled := make([]string, last.column-first.column+1)
		for i := range tiled {
			tiled[i] = line[i%len(line)]
		}
		cells = append(cells, tiled)
	}
	return cells
}

// clear empties the selected cells. Names stay, since a row must have one.
func (g *Grid) clear() {
	first, last := g.selection()
	if last.column == 0 && g.sheet.extensible() {
		g.Advice.Advise(words.Say("To take a row out, use Remove."), false)
	}
	first.column = max(first.column, 1)
	if cells := g.tile([]string{""}, first, last); cells != nil {
		g.report(words.Say("Nothing was cleared"), g.write(words.Say("clear"), first, datagrid.Block{Cells: cells, Origin: datagrid.Filled}))
	}
}

// fillDown copies the selection's first line into the rest, or the line above
// into a selection of one.
func (g *Grid) fillDown() {
	first, last := g.selection()
	first.column = max(first.column, 1)
	if first.row == last.row {
		first.row--
	}
	if first.row < 0 || first.column > last.column {
		return
	}
	line := g.sheet.values(first, cell{first.row, last.column}, numeral.Point)[0]
	block := datagrid.Block{Cells: g.tile(line, first, last), Mark: numeral.Point, Origin: datagrid.Filled}
	g.report(words.Say("Nothing was filled in"), g.write(words.Say("fill down"), first, block))
}
