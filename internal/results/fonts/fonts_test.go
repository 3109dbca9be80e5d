package fonts

import (
	"image/color"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"
)

func missing(line *Line) bool {
	return slices.ContainsFunc(line.glyphs, func(g glyph) bool { return g.id == 0 })
}

func TestTheEmbeddedFontHasWhatTheProgramWrites(t *testing.T) {
	for _, bold := range []bool{false, true} {
		for _, text := range []string{"piña", "pin\u0303a", "₱", "Ελιά", "Пшеница", "Đậu", "γ – × … · • “”", "two\nlines"} {
			if line := Shape(text, bold); !line.Plain || missing(line) || len(line.Outline(vg.Point{}, 10)) == 0 {
				t.Errorf("%q, bold %v, is not plain text in the embedded font", text, bold)
			}
		}
	}
}

func TestOtherScriptsComeFromTheSystem(t *testing.T) {
	for _, name := range []string{"XDG_CACHE_HOME", "HOME", "LocalAppData"} {
		t.Setenv(name, t.TempDir())
	}
	line := Shape("Rice タバコ", false)
	if line.Plain {
		t.Error("Japanese passes for plain text")
	}
	if missing(line) {
		t.Skip("this system has no Japanese font")
	}
	latin := Shape("Rice ", false)
	if added := line.Width(1) - latin.Width(1); added < 2 || added > 3.3 {
		t.Errorf("three kana are %v ems wide", added)
	}
	if len(line.Outline(vg.Point{}, 10)) <= len(latin.Outline(vg.Point{}, 10)) {
		t.Error("the kana have no outlines")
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
