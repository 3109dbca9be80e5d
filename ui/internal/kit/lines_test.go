package kit

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2/test"
)

func TestWrappedLinesFitAndLoseNothing(t *testing.T) {
	test.NewTempApp(t)
	const text = `The farm in C:\Users\Peña\Documents\Cooperative\Barangay\santos.tanim was not saved, so try again.`
	font, letters := Font{Size: 13}, strings.NewReplacer(" ", "")
	for width := float32(20); width < 700; width += 17 {
		lines := font.wrap(text, width)
		for _, line := range lines {
			if font.width(line) > width+1 { // each word's width is rounded
				t.Errorf("%q is wider than %v", line, width)
			}
		}
		if got := strings.Join(lines, ""); letters.Replace(got) != letters.Replace(text) {
			t.Errorf("at %v: %q", width, lines)
		}
		if clipped := font.Clip(text, width); font.width(clipped) > width {
			t.Errorf("%q is wider than %v", clipped, width)
		}
	}
}
