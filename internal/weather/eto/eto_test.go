package eto

import (
	"math"
	"testing"
)

func TestTheExamplesOfFAO56(t *testing.T) {
	bangkok, uccle, lyon := Site{13 + 44.0/60, 2}, Site{50.8, 100}, Site{45 + 43.0/60, 200}
	for name, c := range map[string]struct {
		site Site
		day  Day
		want [4]float64 // Ra, Rs, Rn and ETo
	}{
		"17": {bangkok, Day{105, 34.8, 25.6, 2.85, 2, bangkok.FromSunshine(105, 8.5), 0.14}, [4]float64{38.06, 22.65, 14.33, 5.72}},
		"18": {uccle, Day{187, 21.5, 12.3, Vapor(21.5, 12.3, 84, 63), WindAt2m(10/3.6, 10), uccle.FromSunshine(187, 9.25), 0}, [4]float64{41.09, 22.07, 13.28, 3.88}},
		"20": {lyon, Day{196, 26.6, 14.8, Saturation(14.8), UsualWind, lyon.FromRange(196, 26.6-14.8), 0}, [4]float64{40.55, 22.29, 13.48, 4.56}},
	} {
		ra, _ := c.site.sky(c.day.Number)
		for i, got := range []float64{ra, c.day.Radiation, c.site.net(c.day), c.site.Reference(c.day)} {
			if math.Abs(got-c.want[i]) > 0.01 {
				t.Errorf("example %s, figure %d: %.3f, want %.2f", name, i+1, got, c.want[i])
			}
		}
	}
	if got := lyon.Range(196, 22.29); math.Abs(got-11.8) > 0.02 {
		t.Errorf("the range of example 20 is %g", got)
	}
}

func TestThePolesHaveAFigureOnEveryDay(t *testing.T) {
	for _, s := range []Site{{90, 0}, {-89.5, 2885}} {
		for day := 1; day <= 366; day++ {
			if got := s.Reference(Day{day, -20, -25, Saturation(-25), 2, s.FromSunshine(day, 0), 0}); !(got >= 0 && got < 1) {
				t.Fatalf("%v on day %d: %g", s, day, got)
			}
		}
	}
}
