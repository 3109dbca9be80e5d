package fonts

import (
	"image/color"
	"slices"
	"strings"
	"testing"
	"unicode"
)

// As in the examples of UAX #9, a capital stands for a right-to-left letter.
func hebrew(text string) string {
	return strings.Map(func(r rune) rune {
		if unicode.IsUpper(r) {
			return 'א' + r - 'A'
		}
		return r
	}, text)
}

// drawn returns a line's characters in the order of their glyphs, left to right.
func drawn(line string) string {
	text := []rune(line)
	var order []rune
	for _, from := range slices.Compact(origins(Shape(line, false))) {
		order = append(order, text[from])
	}
	return string(slices.DeleteFunc(order, steers))
}

func origins(line *Line) (from []int) {
	for _, g := range line.glyphs {
		from = append(from, g.from)
	}
	return from
}

// The first two are examples of section 3.4 of UAX #9, and the rest follow from
// the rules named. A bracket is written as it is stored; the shaper mirrors it.
func TestOrderIsThatOfUAX9(t *testing.T) {
	for _, c := range [][2]string{
		{"car means CAR.", "car means RAC."},
		{"\u2067car MEANS CAR.\u2069", ".RAC SNAEM car"},
		{"FARM 7 NORTH", "HTRON 7 MRAF"},                             // I2, L2
		{"FARM 12.5 NORTH", "HTRON 12.5 MRAF"},                       // W4
		{"FARM 7", "7 MRAF"},                                         // P2
		{"7 FARMS!", "!SMRAF 7"},                                     // N2
		{"plant FARM 7 NORTH in june", "plant HTRON 7 MRAF in june"}, // I1
		{"plant FARM 7 in june", "plant 7 MRAF in june"},             // levels 1, 2 and then 0
		{"FARM 7 earns more.", "7 MRAF earns more."},                 // HL1
		{"plant FARM (NORTH) in june", "plant )HTRON( MRAF in june"}, // N0 c1
		{"plant FARM (north) in june", "plant MRAF (north) in june"}, // N0 b
		{"مزرعة 7 الشمالية", "ةيلامشلا 7 ةعرزم"},                     // W2
		{"at مزرعة ١٢ الشمالية.", "at ةيلامشلا ١٢ ةعرزم."},           // I1
	} {
		text, want := hebrew(c[0]), hebrew(c[1])
		if got := drawn(text); got != want {
			t.Errorf("%q is drawn as %+q, want %+q", c[0], got, want)
		}
	}
}

func TestBracketsAreMirrored(t *testing.T) {
	line := Shape(hebrew("FARM (7)"), false)
	first := line.glyphs[0]
	if want, _ := first.face.NominalGlyph('('); first.id != want {
		t.Error("the closing bracket, at the left, does not open to the right")
	}
}

// Levels are resolved for the paragraph, and each line is then reordered (L1, L2).
func TestWrappedLinesKeepTheirParagraphsLevels(t *testing.T) {
	letters := Measure(func(line string) float64 { return float64(len([]rune(line))) })
	for _, c := range []struct {
		text string
		want []string
	}{
		{"we plant FARM 7 NORTH.", []string{"we plant MRAF", "HTRON 7."}},
		{"we plant FARM 7 NORTH now", []string{"we plant MRAF", "HTRON 7 now"}},
		{"THE OLD FARMS (12) 34", []string{"SMRAF DLO EHT", "34 )12("}},
	} {
		var got []string
		for _, line := range letters.Wrap(hebrew(c.text), 13) {
			got = append(got, drawn(line))
		}
		if want := hebrew(strings.Join(c.want, "|")); strings.Join(got, "|") != want {
			t.Errorf("%q is drawn as %+q, want %+q", c.text, got, want)
		}
	}
	style, name := Style(10, color.Black), hebrew("FARM 7 NORTHERNMOST")
	if got := drawn(Fit(style, name, style.Width(name)*0.8)); !strings.HasPrefix(got, "…") || !strings.HasSuffix(got, hebrew("7 MRAF")) {
		t.Errorf("a shortened name is drawn as %+q", got)
	}
}
