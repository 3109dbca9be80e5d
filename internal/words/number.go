package words

import (
	"math"
	"slices"
	"strconv"
	"strings"
)

const (
	// digits is how many significant digits a figure keeps in running text.
	digits = 4
	// maxDecimals is where a figure is too small to be told from rounding error.
	maxDecimals = 9
)

// Number writes v to four significant digits, with thousands separators and
// without trailing zeros. Whole digits are never dropped: 77,996 and 0.3629.
func (l Language) Number(v float64) string { return l.Significant(v, digits) }

// Whole writes a count: 10,000.
func (l Language) Whole(n int) string { return l.Fixed(float64(n), 0) }

// Significant is [Language.Number] with n significant digits.
func (l Language) Significant(v float64, n int) string {
	if math.IsInf(v, 0) {
		return l.Fixed(v, 0)
	}
	text := fixed(v, Decimals(v, n))
	if strings.Contains(text, ".") {
		text = strings.TrimSuffix(strings.TrimRight(text, "0"), ".")
	}
	return l.marked(text)
}

// Decimals returns how many decimals show v to n significant digits. Give it
// the largest value of a column, so that the column lines up.
func Decimals(v float64, n int) int {
	if v == 0 || math.IsNaN(v) || math.IsInf(v, 0) {
		return 0
	}
	whole := int(math.Floor(math.Log10(math.Abs(v)))) + 1
	return min(max(n-whole, 0), maxDecimals)
}

// Fixed writes v with thousands separators and that many decimals. A value
// that rounds to zero has no sign. The minus is ASCII, which every font has and
// every spreadsheet reads.
func (l Language) Fixed(v float64, decimals int) string {
	switch {
	case math.IsInf(v, 1):
		return l.Say("infinite")
	case math.IsInf(v, -1):
		return l.Say("-infinite")
	}
	return l.marked(fixed(v, decimals))
}

func (l Language) marked(figure string) string { return l.translation().marks.put(figure) }

func fixed(v float64, decimals int) string {
	if math.IsNaN(v) || math.IsInf(v, 0) {
		return "–"
	}
	text := strconv.FormatFloat(math.Abs(v), 'f', decimals, 64)
	if v < 0 && strings.Trim(text, "0.") != "" {
		return "-" + text
	}
	return text
}

// Column writes values to the same decimals, so that they line up: enough for
// n digits of the largest, or none if all are then whole.
func (l Language) Column(values []float64, n int) []string {
	largest := 0.0
	for _, v := range values {
		if !math.IsNaN(v) && !math.IsInf(v, 0) {
			largest = max(largest, math.Abs(v))
		}
	}
	decimals := Decimals(largest, n)
	if !slices.ContainsFunc(values, func(v float64) bool {
		_, fraction, _ := strings.Cut(fixed(v, decimals), ".")
		return strings.Trim(fraction, "0") != ""
	}) {
		decimals = 0
	}
	texts := make([]string, len(values))
	for i, v := range values {
		texts[i] = l.Fixed(v, decimals)
	}
	return texts
}

// Plain writes v for a field that the user edits: no separators,
// and all its digits but the noise of binary arithmetic.
func Plain(v float64) string {
	return Own.Pointed(strconv.FormatFloat(Round(v, 14)+0, 'f', -1, 64)) // adding 0 turns −0 into 0
}

// Round returns v rounded to n significant digits.
func Round(v float64, n int) float64 {
	rounded, _ := strconv.ParseFloat(strconv.FormatFloat(v, 'e', n-1, 64), 64) // FormatFloat's output always parses
	return rounded
}

// RoundUp returns the least number of n significant digits that is no less than
// v, but for the noise of a solve.
func RoundUp(v float64, n int) float64 {
	const noise = 1e-7
	rounded := Round(v, n)
	if rounded >= v-noise*math.Abs(v) {
		return rounded
	}
	return Round(rounded+math.Pow(10, math.Floor(math.Log10(math.Abs(v)))+1-float64(n)), n)
}

// Step returns the largest of 1, 2 or 5 times a power of ten that is no more
// than v, which must be positive.
func Step(v float64) float64 {
	power := math.Pow(10, math.Floor(math.Log10(v)))
	for _, multiple := range []float64{10, 5, 2} {
		if step := Round(multiple*power, 1); step <= v {
			return step
		}
	}
	return Round(power, 1)
}

// Percent writes a share: 98%, 0.85%.
func (l Language) Percent(share float64) string {
	return l.Say("{figure}%", With{"figure": l.Significant(100*share, 2)})
}
