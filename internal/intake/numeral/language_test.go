package numeral

import (
	"errors"
	"math"
	"testing"

	"github.com/tanim-planner/tanim/internal/words"
)

func TestTypedFiguresFollowTheLanguage(t *testing.T) {
	t.Setenv("LC_ALL", "en_US")
	if SystemMark() != Point {
		t.Skip("this system writes decimals with a comma")
	}
	asked := math.NaN()
	for tag, cases := range map[string]map[string]float64{
		"fr": {"1,5": 1.5, "1,500": 1.5, "1.5": 1.5, "0.125": 0.125, "1 500,25": 1500.25, "1.500": asked, "=3*1.500": asked, "=3*1,500": 4.5},
		"id": {"1,5": 1.5, "1,125": 1.125, "1.5": 1.5, "1.500": 1500, "1.250.000": 1250000, "1.500,5": 1500.5, "1.125": asked},
		"hi": {"1.500": 1.5, "1,500": 1500, "12,34,567": 1234567},
	} {
		l, _ := words.Lookup(tag)
		restore := words.Use(l)
		for text, want := range cases {
			if got, err := Entered(text); math.IsNaN(want) != errors.As(err, new(*AmbiguousError)) || !math.IsNaN(want) && got != want {
				t.Errorf("%s: %q is %v (%v), want %v", tag, text, got, err, want)
			}
		}
		for _, v := range []float64{1.125, 1125, -0.125, 12345.678, 1.5e-9} {
			if got, err := Entered(Shown(v)); got != v {
				t.Errorf("%s: %q is read back as %v (%v)", tag, Shown(v), got, err)
			}
		}
		if got := Remark(words.Fixed(1234567.5, 1), Point); got != "1234567.5" {
			t.Errorf("%s: it is copied as %s", tag, got)
		}
		restore()
	}
}
