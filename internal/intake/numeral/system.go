package numeral

import (
	"regexp"
	"strings"

	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// SystemMark returns the decimal mark of this computer's number format, which a
// spreadsheet on it uses too. That is a setting of its own, apart from the language.
func SystemMark() Mark {
	if systemDecimal() == "," {
		return Comma
	}
	return Point
}

// decimalIn returns the decimal mark of a locale such as fr_FR.UTF-8@euro.
func decimalIn(locale string) string {
	if i := strings.IndexAny(locale, ".@"); i >= 0 {
		locale = locale[:i]
	}
	return strings.Trim(message.NewPrinter(language.Make(locale)).Sprint(0.5), "05")
}

var (
	appleSymbol = regexp.MustCompile(`\b0 = "?([.,])`)
	appleRegion = regexp.MustCompile(`(?:rg=|^en_)([A-Za-z]{2})`)
)

// appleDecimal returns the decimal mark under macOS's settings
// AppleICUNumberSymbols and AppleLocale. The user's own symbol comes first, and
// then a region that was chosen apart from the language.
func appleDecimal(symbols, locale string) string {
	if own := appleSymbol.FindStringSubmatch(symbols); own != nil {
		return own[1]
	}
	if regions := appleRegion.FindAllStringSubmatch(locale, -1); regions != nil {
		region := regions[len(regions)-1][1]
		spoken, _ := language.Make("und-" + region).Base()
		locale = spoken.String() + "-" + region
	}
	return decimalIn(strings.TrimSpace(locale))
}
