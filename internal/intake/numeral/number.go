// Package numeral reads numbers as people type them and spreadsheets show them:
// with a decimal point or comma, thousands separators, a currency or percent
// sign, brackets for a negative, and a dash or nothing for zero.
package numeral

import (
	"fmt"
	"math"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/words"
)

// Mark is the character that sets off decimals. It matters only for a number
// such as 1,234 or 1.234, which can be read both ways.
type Mark byte

// The decimal marks.
const (
	Unknown Mark = 0
	Point   Mark = '.'
	Comma   Mark = ','
)

// AmbiguousError is the error for a number whose value depends on a decimal
// mark that is not known.
type AmbiguousError struct {
	Text string
	// IfPoint and IfComma are its values under each mark.
	IfPoint, IfComma float64
}

func (e *AmbiguousError) Error() string {
	return words.Say("{text} could be {one} or {other}", words.With{"text": strconv.Quote(e.Text), "one": Shown(e.IfPoint), "other": Shown(e.IfComma)})
}

// Parse reads one number. A blank or a dash is 0; see [IsBlank]. The error is
// an [*AmbiguousError] only if mark is Unknown.
func Parse(text string, mark Mark) (float64, error) {
	if IsBlank(text) {
		return 0, nil
	}
	ifPoint, ifComma := readings(text)
	switch {
	case math.IsNaN(ifPoint) && math.IsNaN(ifComma):
		return 0, words.Error("{text} is not a number", words.With{"text": fmt.Sprintf("%.40q", strings.TrimSpace(text))})
	case math.IsNaN(ifPoint):
		return ifComma, nil
	case math.IsNaN(ifComma), ifPoint == ifComma, mark == Point:
		return ifPoint, nil
	case mark == Comma:
		return ifComma, nil
	}
	return 0, &AmbiguousError{Text: strings.TrimSpace(text), IfPoint: ifPoint, IfComma: ifComma}
}

// ParseTyped reads a number that was typed on the command line, where
// decimals have a point. So 1.234 is a decimal, and only 1,234 is ambiguous.
func ParseTyped(text string) (float64, error) {
	if strings.Contains(text, ",") {
		return Parse(text, Unknown)
	}
	return Parse(text, Point)
}

// Detect returns the decimal mark that the numbers among texts show, such as
// those of one table or one paste. It is Unknown if none does, or if they
// disagree.
func Detect(texts []string) Mark {
	var point, comma bool
	for _, text := range texts {
		if !strings.ContainsAny(text, ".,") {
			continue
		}
		ifPoint, ifComma := readings(text)
		point = point || !math.IsNaN(ifPoint) && math.IsNaN(ifComma)
		comma = comma || !math.IsNaN(ifComma) && math.IsNaN(ifPoint)
	}
	switch {
	case point == comma:
		return Unknown
	case point:
		return Point
	}
	return Comma
}

// Is reports whether text is a number under either mark. A blank is not.
func Is(text string) bool {
	ifPoint, ifComma := readings(text)
	return !math.IsNaN(ifPoint) || !math.IsNaN(ifComma)
}

// IsBlank reports whether text is empty or a dash, alone or with the currency
// sign that an accounting format puts beside it.
func IsBlank(text string) bool {
	text = strings.TrimSpace(text)
	if text == "" {
		return true
	}
	if strings.ContainsAny(text, digits) {
		return false
	}
	bare := trimCurrency(plain(text))
	return bare != "" && strings.Trim(bare, "-") == ""
}

// Text writes v in full with a decimal point and no separators, so that
// [ParseTyped] reads it back exactly.
func Text(v float64) string {
	if size := math.Abs(v); size != 0 && (size < 1e-6 || size >= 1e21) {
		return strconv.FormatFloat(v, 'e', -1, 64)
	}
	return strconv.FormatFloat(v+0, 'f', -1, 64) // adding 0 turns −0 into 0
}

// Shown is [Text] for a field of the window, which [Entered] reads back exactly.
func Shown(v float64) string { return words.Own.Pointed(Text(v)) }

// Remark gives a figure, as the program's language shows it, another decimal mark and no separators.
func Remark(figure string, mark Mark) string {
	group, decimal := words.Own.Marks()
	return strings.NewReplacer(group, "", decimal, string(rune(mark))).Replace(figure)
}
