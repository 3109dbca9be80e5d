package fonts

import (
	"image/color"
	"math"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"
)

func TestTheLatinFontHasWhatTheProgramWrites(t *testing.T) {
	for _, bold := range []bool{false, true} {
		for _, text := range []string{"piña", "pin\u0303a", "₱", "Ελιά", "Пшеница", "Đậu", "γ – × … · • “”", "two\nlines"} {
			if line := Shape(text, bold); !line.Plain || line.Boxed() || len(line.Outline(vg.Point{}, 10)) == 0 {
				t.Errorf("%q, bold %v, is not plain text in the Latin font", text, bold)
			}
		}
	}
}

func TestEachLanguageIsInTheShippedFonts(t *testing.T) {
	for _, text := range []string{
		"Riz\u202F: «\u00A0œuf\u00A0», 1\u202F200\u00A0€", "¿Cuánta piña? ¡Sí!", "₱ ₹ ¥ ￥ Rp m² m³ ㎡ ° ± − ≤ ≥ →",
		"灌漑用水が不足する（タバコ、ｷｬﾍﾞﾂ）。「畦」〜々", "गेहूँ की सिंचाई, क्षेत्र १२३।",
	} {
		for _, bold := range []bool{false, true} {
			if !isShipped(text) || Shape(text, bold).Boxed() {
				t.Errorf("%q, bold %v, needs a font from the computer", text, bold)
			}
		}
	}
}

// The catalogs hold the guide's pages too, and the English of every message.
func TestEveryCatalogAndGuidePageIsInTheShippedFonts(t *testing.T) {
	for _, pattern := range []string{"../../words/catalogs/*", "../../../ui/internal/guide/pages/*", "../../weather/library/*.*"} {
		paths, _ := filepath.Glob(pattern)
		if len(paths) == 0 {
			t.Errorf("there is no %s", pattern)
		}
		for _, path := range paths {
			content, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			for _, r := range slices.Compact(slices.Sorted(slices.Values([]rune(string(content))))) {
				if !blank(r) && (regularWeight.shipped(r) == nil || boldWeight.shipped(r) == nil) {
					t.Errorf("%s has %#U, which no shipped font has", path, r)
				}
			}
		}
	}
}

func TestDevanagariIsShaped(t *testing.T) {
	for _, bold := range []bool{false, true} {
		ka := Shape("क", bold).glyphs[0].Glyph
		if got := Shape("कि", bold).glyphs; len(got) != 2 || got[1].Glyph != ka {
			t.Errorf("the sign i does not stand before its consonant: %v", got)
		}
		for _, conjunct := range []string{"क्ष", "त्र", "ज्ञ"} {
			if got := Shape(conjunct, bold).glyphs; len(got) != 1 {
				t.Errorf("%s is %d glyphs", conjunct, len(got))
			}
		}
	}
}

// extent returns the lowest and highest points of a line's ink, in ems.
func extent(text string, bold bool) (low, high float64) {
	for _, part := range Shape(text, bold).Outline(vg.Point{}, 1) {
		low, high = min(low, float64(part.Pos.Y)), max(high, float64(part.Pos.Y))
	}
	return low, high
}

func TestLinesDoNotTouch(t *testing.T) {
	for _, bold := range []bool{false, true} {
		if low, high := extent("गेहूँ कृषि मूँगफली ऊर्जा वर्षों शर्तें कद्दू वृद्धि ट्रैक्टर लड्डू Ég 灌漑", bold); high-low > leading || high > leading-baseline {
			t.Errorf("bold %v: the ink reaches from %.3f to %.3f", bold, low, high)
		}
	}
}

func TestBoldJapaneseIsThickerByTheSameOnEachSide(t *testing.T) {
	low, high := extent("田", false)
	boldLow, boldHigh := extent("田", true)
	if math.Abs(low-boldLow-thickening) > 1e-3 || math.Abs(boldHigh-high-thickening) > 1e-3 {
		t.Errorf("%v to %v became %v to %v", low, high, boldLow, boldHigh)
	}
}

func TestJapaneseWrapsByUAX14(t *testing.T) {
	letters := Measure(func(line string) float64 { return float64(len([]rune(line))) })
	// No line starts with a closing mark or a small kana (LB13, LB21), or ends with an opening one (LB14).
	for text, want := range map[string][]string{
		"水が足りない。米を植える":      {"水が足りな", "い。米を植え", "る"},
		"乾季の作物「玉葱」です":       {"乾季の作物", "「玉葱」です"},
		"秋に植えるキャベツ":         {"秋に植える", "キャベツ"},
		"利益は合計1,200円":       {"利益は合計", "1,200円"},
		"ab kg/ha 5–10":     {"ab", "kg/ha", "5–10"},
		"le blé\u00A0: oui": {"le", "blé\u00A0:", "oui"},
	} {
		if got := letters.Wrap(text, 6); !slices.Equal(got, want) {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestNoGraphemeIsCut(t *testing.T) {
	graphemes := []string{"क्षे", "त्रों", "कि", "n\u0303", "स्त्री", "🇵🇭"}
	text := strings.Join(graphemes[:5], "")
	letters := Measure(func(line string) float64 { return float64(len([]rune(line))) })
	if got := letters.Wrap(text+graphemes[5], 1); !slices.Equal(got, graphemes) {
		t.Errorf("got %q, want %q", got, graphemes)
	}
	for width, want := range map[float64]string{4: "…", 5: "क्षे…", 9: "क्षे…", 10: "क्षेत्रों…", 13: "क्षेत्रोंकि…"} {
		if got := letters.Fit(text, width); got != want {
			t.Errorf("in %v: got %q, want %q", width, got, want)
		}
	}
}

func TestWrapLosesNothingAndFits(t *testing.T) {
	style := Style(10, color.Black)
	const text = "The plan uses 288,067 gal of water; Supercalifragilisticexpialidocious stays whole if it can."
	for width := vg.Length(12); width < 500; width += 7 {
		lines := Wrap(style, text, width)
		if got := strings.Join(lines, ""); strings.ReplaceAll(got, " ", "") != strings.ReplaceAll(text, " ", "") {
			t.Fatalf("at width %v: %q", width, lines)
		}
		for _, line := range append(lines, Fit(style, text, width+10)) {
			if style.Width(line) > width+10 {
				t.Errorf("%q is wider than %v", line, width)
			}
		}
	}
	if got := Wrap(style, "The plan uses 288 gal", style.Width("The plan uses 288 g")); got[1] != "288 gal" {
		t.Errorf("a figure is parted from its unit: %q", got)
	}
}
