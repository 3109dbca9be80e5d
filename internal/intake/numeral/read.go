package numeral

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"golang.org/x/text/currency"
	"golang.org/x/text/width"
)

const (
	digits = "0123456789"
	// longest is more bytes than any number takes, signs and all.
	longest = 100
)

// readings returns the value of text under each decimal mark, or NaN where it has none.
func readings(text string) (ifPoint, ifComma float64) {
	text = strings.TrimSpace(text)
	if len(text) > longest {
		return math.NaN(), math.NaN()
	}
	if whole, err := strconv.ParseUint(text, 10, 64); err == nil { // most cells
		return float64(whole), float64(whole)
	}
	figures, sign, exponent := undress(plain(text))
	return value(figures, Point, sign, exponent), value(figures, Comma, sign, exponent)
}

// plain replaces the look-alikes of spaces, dashes, apostrophes and digits,
// and drops the marks that take no room.
func plain(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case unicode.Is(unicode.Cf, r):
			return -1
		case unicode.Is(unicode.Pd, r), r == '−':
			return '-'
		case r == '’':
			return '\''
		case r == '٫':
			return '.'
		case r == '٬':
			return '\''
		case r == '٪':
			return '%'
		}
		return westernDigit(r)
	}, width.Fold.String(text))
}

// Western returns text with the digits of every script written as 0 to 9.
func Western(text string) string { return strings.Map(westernDigit, text) }

// westernDigit relies on Unicode's keeping each script's digits together, from 0 to 9.
func westernDigit(r rune) rune {
	if r <= unicode.MaxASCII || !unicode.IsDigit(r) {
		return r
	}
	first := r
	for unicode.IsDigit(first - 1) {
		first--
	}
	return '0' + (r-first)%10
}

// undress takes off the sign, brackets, currency, percent sign and exponent.
func undress(text string) (figures, sign string, exponent int) {
	text = strings.TrimPrefix(text, "'") // how Excel is told that a cell is text
	text = trimCurrency(text)
	switch {
	case strings.HasPrefix(text, "(") && strings.HasSuffix(text, ")"):
		text, sign = text[1:len(text)-1], "-"
	case strings.HasPrefix(text, "-"), strings.HasPrefix(text, "+"):
		text, sign = text[1:], text[:1]
	case strings.HasSuffix(text, ",-"), strings.HasSuffix(text, ".-"), strings.HasSuffix(text, "/-"):
		text = text[:len(text)-2] // a whole amount of money
	case strings.HasSuffix(text, "-"):
		text, sign = text[:len(text)-1], "-"
	}
	text = trimCurrency(text)
	if rest, ok := strings.CutSuffix(text, "%"); ok {
		return strings.TrimSpace(rest), sign, -2
	}
	if i := strings.IndexAny(text, "eE"); i > 0 {
		if power, err := strconv.Atoi(text[i+1:]); err == nil {
			return text[:i], sign, power
		}
	}
	return text, sign, 0
}

// localCurrencies are the signs that are written in letters. Those that could
// be taken for a multiplier or a unit, such as K, M and L, are left out.
var localCurrencies = []string{
	"php", "rp", "rs", "rm", "ksh", "ush", "tsh", "tk", "kr", "zł", "kč", "fcfa", "cfa", "s/", "bs", "chf",
	"peso", "pesos", "円", "元", "रु", "đ", "\\", // Shift-JIS has the yen sign where ASCII has the backslash
}

func isCurrency(word string) bool {
	if letters := strings.TrimRightFunc(word, func(r rune) bool { return unicode.Is(unicode.Sc, r) }); letters != word {
		return len(letters) <= 3 && letters == strings.ToUpper(letters) && !strings.ContainsAny(letters, "KM") || letters == "HK"
	}
	if _, err := currency.ParseISO(word); err == nil && word == strings.ToUpper(word) {
		return true
	}
	return slices.Contains(localCurrencies, strings.ToLower(word))
}

// trimCurrency removes a currency from one end of text.
func trimCurrency(text string) string {
	inWord := func(r rune) bool { return unicode.IsLetter(r) || unicode.Is(unicode.Sc, r) || r == '/' || r == '\\' }
	text = strings.TrimSpace(text)
	rest := strings.TrimLeftFunc(text, inWord)
	// P is the peso on a keyboard with no ₱, and R the rand.
	if word := text[:len(text)-len(rest)]; word == "P" || word == "R" || word != "" && isCurrency(word) {
		if unicode.IsLetter(rune(word[len(word)-1])) && len(word) > 1 && word[0] < unicode.MaxASCII {
			rest = strings.TrimPrefix(rest, ".") // Rs. 500
		}
		return strings.TrimSpace(rest)
	}
	rest = strings.TrimRightFunc(text, inWord)
	if word := text[len(rest):]; word != "" && isCurrency(word) {
		return strings.TrimSpace(rest)
	}
	return text
}

// grouped matches thousands, and the lakhs and crores of South Asia.
var grouped = regexp.MustCompile(`^[1-9](\d{0,2}(_\d{3})+|\d?(_\d{2})+_\d{3})$`)

// value reads bare figures whose decimals are set off by mark.
func value(figures string, mark Mark, sign string, exponent int) float64 {
	whole, decimals, _ := strings.Cut(figures, string(rune(mark)))
	if i := strings.IndexAny(whole, ".,' "); i >= 0 && !strings.Contains(whole, "_") {
		separator := whole[i : i+1]
		if !grouped.MatchString(strings.ReplaceAll(whole, separator, "_")) {
			return math.NaN()
		}
		whole = strings.ReplaceAll(whole, separator, "")
	}
	if all := whole + decimals; all == "" || strings.Trim(all, digits) != "" {
		return math.NaN()
	}
	v, err := strconv.ParseFloat(sign+whole+"."+decimals+"e"+strconv.Itoa(exponent), 64)
	if err != nil {
		return math.NaN()
	}
	return v + 0
}
