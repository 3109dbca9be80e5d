package cells

import (
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/charset"
	"github.com/tanim-planner/tanim/internal/intake/numeral"

	"github.com/tanim-planner/tanim/internal/words"
)

// delimiters are in order of preference: a comma is the likeliest to be part of a cell.
const delimiters = "\t;,|"

// sampleRows is how many rows are tried with each delimiter.
const sampleRows = 60

// EncodingError is the error for text in a code page that cannot be told from its bytes.
type EncodingError struct{ File string }

func (e *EncodingError) Error() string {
	return words.Say("{file} is not in UTF-8, and its letters read as neither a Western language nor Japanese", words.With{"file": e.File})
}

var lineEnds = strings.NewReplacer("\r\r\n", "\n", "\r\n", "\n", "\r", "\n")

func decodeText(file string, data []byte, encoding string) (*Sheet, error) {
	sure := true
	if encoding == "" {
		encoding, sure = charset.Detect(data)
	}
	decoded, err := charset.Decode(data, encoding)
	if err != nil {
		return nil, words.Wrap(err, "{file}: {cause}. Import a CSV, TSV, .xlsx or .ods file", words.With{"file": file})
	}
	text := lineEnds.Replace(string(decoded))
	switch start := strings.ToLower(strings.TrimSpace(text[:min(len(text), 500)])); {
	case strings.HasPrefix(start, "<?xml"), strings.HasPrefix(start, "<html"), strings.HasPrefix(start, "<!doctype"), strings.HasPrefix(start, "<table"):
		return nil, notReadable(file, "{file} is a web page or an XML spreadsheet.")
	case strings.HasPrefix(start, "{") && strings.Contains(start, `"format"`):
		return nil, words.Error("{file} is a farm file, not a table. Open it instead", words.With{"file": file})
	case !sure:
		return nil, &EncodingError{File: file}
	}
	s := &Sheet{File: file, Encoding: encoding}
	text, s.Delimiter = findDelimiter(tabulated(text))
	if s.Rows, err = split(file, text, s.Delimiter, MaxCells); err != nil {
		return nil, err
	}
	return s, nil
}

// findDelimiter returns the delimiter that the first line declares, with the
// text after that line, or else the one that gives the most even rows.
func findDelimiter(text string) (string, byte) {
	first, rest, _ := strings.Cut(text, "\n")
	if declared, ok := strings.CutPrefix(strings.ToLower(strings.Trim(first, `"`)), "sep="); ok && declared != "" {
		return rest, declared[0]
	}
	body := text
	for strings.HasPrefix(body, "#") && strings.Count(body[:min(len(body), 10_000)], "\n#") > 1 { // a long preamble of comments
		_, body, _ = strings.Cut(body, "\n")
	}
	lines := strings.SplitN(body, "\n", sampleRows+1)
	lines = slices.DeleteFunc(lines[:min(len(lines), sampleRows)], func(line string) bool { return strings.TrimSpace(line) == "" })
	best, bestScore := byte('\t'), 0 // a single column has no tabs
	for _, delimiter := range []byte(delimiters) {
		if score := evenness(lines, delimiter); score > bestScore {
			best, bestScore = delimiter, score
		}
	}
	if best != ',' && splitsAll(lines, ',') && !splitsAll(lines, best) && !strings.ContainsRune(lines[0], rune(best)) {
		best = ',' // the headings have none of the other, which is then within cells
	}
	return text, best
}

// splitsAll reports whether a delimiter gives every line the same number of cells, and several.
func splitsAll(lines []string, delimiter byte) bool {
	width := func(line string) (cells int) {
		for s := (scanner{text: line + " ", delimiter: delimiter}); s.more(); cells++ {
			s.cell()
		}
		return cells
	}
	return len(lines) > 0 && width(lines[0]) > 1 && !slices.ContainsFunc(lines, func(line string) bool { return width(line) != width(lines[0]) })
}

// evenness counts the lines that a delimiter splits.
func evenness(lines []string, delimiter byte) (score int) {
	allNumbers := true
	for _, line := range lines {
		cells := 0
		for s := (scanner{text: line, delimiter: delimiter}); s.more(); cells++ {
			s.cell()
		}
		if cells > 1 || strings.HasSuffix(line, string(delimiter)) {
			score++
			allNumbers = allNumbers && numeral.Is(line)
		}
	}
	if allNumbers && delimiter == ',' { // one column of numbers with commas in them
		return 0
	}
	if delimiter == ',' || delimiter == '|' {
		return (3*score + 3) / 4 // a title or a footnote may hold one by chance
	}
	return score
}

// split returns the rows of a text.
func split(file, text string, delimiter byte, budget int) ([][]Cell, error) {
	var rows [][]Cell
	for s := (scanner{text: text, delimiter: delimiter}); s.more(); {
		var row []Cell
		for last, column := false, 0; !last; column++ {
			var content string
			if content, last = s.cell(); s.unclosed {
				return nil, words.Error(`{file}, row {row}, column {column}: a quote mark (") is opened and never closed. Remove it`,
					words.With{"file": file, "row": strconv.Itoa(len(rows) + 1), "column": ColumnName(column)})
			}
			if column >= budget {
				return nil, TooManyCells(file)
			}
			if cell := textCell(content); !cell.IsEmpty() {
				row = append(append(row, make([]Cell, column-len(row))...), cell)
			}
		}
		rows, budget = append(rows, row), budget-max(len(row), 1)
	}
	return rows, nil
}

// scanner reads cells as Excel does. Package csv will not do: it either refuses
// a space after a closing quote or lets a stray quote swallow the rows after it.
type scanner struct {
	text      string
	delimiter byte
	unclosed  bool
}

func (s *scanner) more() bool { return s.text != "" }

// cell returns the next cell, and whether it is the last of its row.
func (s *scanner) cell() (content string, last bool) {
	content, quoted := s.quoted()
	end := strings.IndexFunc(s.text, func(r rune) bool { return r == '\n' || r == rune(s.delimiter) })
	if end < 0 {
		end = len(s.text)
	}
	if !quoted {
		content = s.text[:end]
		if inner, ok := strings.CutPrefix(content, `="`); ok && strings.HasSuffix(inner, `"`) {
			content = strings.TrimSuffix(inner, `"`) // how some programs keep Excel from making dates
		}
	}
	last = end == len(s.text) || s.text[end] == '\n'
	s.text = s.text[min(end+1, len(s.text)):]
	return content, last
}

// quoted reads a cell that is wholly within quotes, if one comes next.
func (s *scanner) quoted() (string, bool) {
	inner, ok := strings.CutPrefix(strings.TrimLeft(s.text, " \u00A0"), `"`)
	if !ok {
		return "", false
	}
	for end := 0; ; end += 2 {
		next := strings.IndexByte(inner[end:], '"')
		if next < 0 {
			s.unclosed = true
			return "", false
		}
		end += next
		if strings.HasPrefix(inner[end+1:], `"`) {
			continue
		}
		rest := strings.TrimLeft(inner[end+1:], " \u00A0")
		if rest != "" && rest[0] != '\n' && rest[0] != s.delimiter {
			return "", false
		}
		s.text = rest
		return strings.ReplaceAll(inner[:end], `""`, `"`), true
	}
}

// tabulated puts tabs in a table whose columns are lined up with spaces, as weather
// stations publish them. Each word of a short line goes to the column that ends nearest to it.
func tabulated(text string) string {
	last := strings.TrimSpace(text)
	last = last[strings.LastIndexByte(last, '\n')+1:]
	if first, _, _ := strings.Cut(strings.TrimSpace(last), " "); strings.ContainsAny(last, delimiters) || !strings.Contains(last, "  ") || !numeral.Is(first) {
		return text
	}
	var ends []int
	lines := strings.Split(text, "\n")
	for i, line := range lines {
		found := unspaced.FindAllStringIndex(line, -1)
		if ends == nil && (strings.Count(line, "  ") < len(found)-1 || len(found) < 2) {
			continue // a title
		}
		row := strings.Fields(line)
		if ends == nil {
			for _, span := range found {
				ends = append(ends, span[1])
			}
		} else if len(row) < len(ends) {
			row = make([]string, len(ends))
			for _, span := range found {
				c, _ := slices.BinarySearch(ends, span[1]-1)
				c = min(c, len(ends)-1)
				row[c] = strings.TrimSpace(row[c] + " " + line[span[0]:span[1]])
			}
		}
		if lines[i] = strings.Join(row, "\t"); len(ends) > sampleRows {
			return text
		}
	}
	return strings.Join(lines, "\n")
}

var unspaced = regexp.MustCompile(`\S+`)
