package chart

import (
	"fmt"
	"strings"
	"testing"

	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
)

func TestEveryChartIsInTheLanguageOfItsStyle(t *testing.T) {
	style := Light
	style.Language = words.Pseudo
	for name, f := range testfarm.Varied(t) {
		for _, c := range chartsOf(t, f) {
			for _, size := range []vg.Point{{X: 260, Y: 170}, {X: 900, Y: 600}} {
				w := &witness{bounds: vg.Rectangle{Max: size}}
				probe := Draw(draw.Canvas{Canvas: w, Rectangle: w.bounds}, c, style)
				const side = 20
				for i := range side * side {
					if reading, ok := probe(vg.Point{X: size.X * vg.Length(i%side) / side, Y: size.Y * vg.Length(i/side) / side}); ok {
						w.texts = append(w.texts, reading.Text)
					}
				}
				testfarm.WantNoLatin(t, fmt.Sprintf("%s, %T", name, c), strings.Join(w.texts, "\n"))
			}
		}
	}
}
