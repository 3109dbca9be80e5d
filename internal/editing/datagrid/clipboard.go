package datagrid

import "strings"

// Split reads the text that a spreadsheet puts on the clipboard into lines of
// equal length. encoding/csv would skip the empty lines that stand for the
// blank cells of a single column.
func Split(text string) [][]string {
	text = strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(text)
	text = strings.TrimSuffix(text, "\n")
	cells, width := [][]string{nil}, 0
	for more := true; more; {
		var cell string
		cell, text = nextCell(text)
		line := &cells[len(cells)-1]
		*line = append(*line, strings.TrimSpace(cell))
		width = max(width, len(*line))
		if more = text != ""; more {
			if text[0] == '\n' {
				cells = append(cells, nil)
			}
			text = text[1:]
		}
	}
	for i, line := range cells {
		cells[i] = append(line, make([]string, width-len(line))...)
	}
	return cells
}

// nextCell returns the first cell of text, and the rest from its separator on.
func nextCell(text string) (cell, rest string) {
	if cell, rest, ok := quotedCell(text); ok {
		return cell, rest
	}
	if end := strings.IndexAny(text, "\t\n"); end >= 0 {
		return text[:end], text[end:]
	}
	return text, ""
}

// quotedCell reads a cell that was put in quotes because it holds a quote, a
// tab or a line break. Other cells may begin with a quote too.
func quotedCell(text string) (cell, rest string, ok bool) {
	if !strings.HasPrefix(text, `"`) {
		return "", "", false
	}
	for i := 1; i < len(text); i++ {
		if text[i] != '"' {
			continue
		}
		if rest = text[i+1:]; strings.HasPrefix(rest, `"`) {
			i++
			continue
		}
		return strings.ReplaceAll(text[1:i], `""`, `"`), rest, rest == "" || rest[0] == '\t' || rest[0] == '\n'
	}
	return "", "", false
}

// Join writes cells as a spreadsheet expects them on the clipboard.
func Join(cells [][]string) string {
	var text strings.Builder
	for _, line := range cells {
		for i, cell := range line {
			if i > 0 {
				text.WriteByte('\t')
			}
			if strings.ContainsAny(cell, "\t\n\"") {
				cell = `"` + strings.ReplaceAll(cell, `"`, `""`) + `"`
			}
			text.WriteString(cell)
		}
		text.WriteByte('\n')
	}
	return text.String()
}

func transpose(cells [][]string) [][]string {
	turned := make([][]string, len(cells[0]))
	for _, line := range cells {
		for i, cell := range line {
			turned[i] = append(turned[i], cell)
		}
	}
	return turned
}
