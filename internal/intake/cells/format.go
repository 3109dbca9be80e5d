package cells

import (
	"regexp"
	"strings"
	"unicode"

	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
)

// Format is what a cell's number format adds to its figure.
type Format struct {
	// Unit is the text that is shown with the figure, which may well be a unit.
	Unit string
	// Scale is what the figure is divided by to be shown: 1000 for #,##0.00, with its last comma.
	Scale float64
}

var inHours = &Format{Unit: "h", Scale: 1}

// style is a number format that has been read.
type style struct {
	date, duration, percent bool
	format                  *Format
}

// builtInStyle returns a format that ECMA-376 knows by a number. The dates are Western and East Asian.
func builtInStyle(id int) style {
	duration := id == 20 || id == 21 || id == 46
	return style{
		duration: duration, percent: id == 9 || id == 10,
		date: !duration && (id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58),
	}
}

var (
	// literals are the parts of a number format that are shown as they stand, or not at all.
	literals = regexp.MustCompile(`(?i)"[^"]*"|\[[^\]]{2,}\]|[\\_*].|general`)
	elapsed  = regexp.MustCompile(`(?i)^(?:\[hh?\]|hh?:mm(?::ss)?$)`)
	shown    = regexp.MustCompile(`"([^"]*)"|\[\$([^\]-]*)[^\]]*\]|\\(.)|[_*].|\[[^\]]*\]|(\p{Sc})`)
	scaling  = regexp.MustCompile(`[0#](,+)(?:[^0#,]|$)`)
)

// styleOf reads the code of a number format.
func styleOf(code string) style {
	code, _, _ = strings.Cut(code, ";")
	if elapsed.MatchString(code) {
		return style{duration: true}
	}
	bare := strings.ToLower(literals.ReplaceAllString(code, ""))
	if strings.ContainsAny(bare, "dmyh") && !strings.ContainsAny(bare, "0#") {
		return style{date: true}
	}
	format := Format{Scale: 1}
	for _, match := range shown.FindAllStringSubmatch(code, -1) {
		format.Unit += strings.Join(match[1:], "")
	}
	format.Unit = strings.TrimFunc(format.Unit, func(r rune) bool { return unicode.IsSpace(r) || strings.ContainsRune("()-+", r) })
	if match := scaling.FindStringSubmatch(bare); match != nil {
		for range min(len(match[1]), 3) {
			format.Scale *= 1000
		}
	}
	s := style{percent: strings.Contains(bare, "%")}
	if format != (Format{Scale: 1}) {
		s.format = &format
	}
	return s
}

// shownDigits is how many digits a spreadsheet keeps, less one for the noise of a product.
const shownDigits = 14

// cell returns the cell of a stored number. A duration is stored in days, and read in hours.
func (s style) cell(value float64) Cell {
	switch {
	case s.duration:
		value = words.Round(value*24, shownDigits-2)
		return Cell{Kind: Number, Text: numeral.Text(value), Value: value, Format: inHours}
	case s.percent:
		return Cell{Kind: Number, Text: numeral.Text(words.Round(value*100, shownDigits)) + "%", Value: value}
	}
	return Cell{Kind: Number, Text: numeral.Text(value), Value: value, Format: s.format}
}
