package chart

import (
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/words"
)

// addActivities draws a strip under the crops for each activity that the curve
// has, to a scale of its own. Those that there is no room for are in the legend.
func (m Mix) addActivities(f *figure) {
	c := m.Along
	active := slices.DeleteFunc(account.Lines(account.Items(c.Farm))[len(c.Farm.Crops):], func(line account.Line) bool {
		return !slices.ContainsFunc(c.Curves[0], func(p *domain.Plan) bool { return line.Sum(account.Amounts(p.Usage)) > 0 })
	})
	data, each := max(f.size.Y-f.em(7), f.em(1)), f.em(1.4)
	n := min(len(active), int(data/2/each))
	depth := f.plot.Y.Max * float64(each/(data-vg.Length(n)*each))
	f.plot.Y.Min = -depth * float64(n)
	for row, activity := range active {
		amounts := make([]float64, len(c.Curves[0]))
		for i, p := range c.Curves[0] {
			amounts[i] = activity.Sum(account.Amounts(p.Usage))
		}
		ink := f.tint(CropColor(activity.Items[0]), 0.55)
		label := f.Say("{activity}: up to {amount}", words.With{"activity": activity.Name, "amount": f.Area(slices.Max(amounts), activity.Unit)})
		if row >= n {
			f.key(label, fill{})
			continue
		}
		f.add(func(a area) {
			floor, ends := -depth*float64(row+1), m.ends(a)
			outline := make([]vg.Point, 2*len(amounts))
			for i, p := range c.Curves[0] {
				x := p.Objectives[c.X]
				outline[i], outline[len(outline)-1-i] = a.at(x, floor), a.at(x, floor+0.85*depth*amounts[i]/slices.Max(amounts))
			}
			a.c.FillPolygon(ink, a.c.ClipPolygonX(outline))
			a.across(a.solid(a.faint(), 1), floor)
			style := aligned(fonts.Style(a.em(0.92), a.Ink), text.XLeft, text.YCenter)
			a.c.FillText(style, vg.Point{X: a.c.Min.X + a.em(0.3), Y: a.y(floor + 0.42*depth)}, fonts.Fit(style, label, a.c.Size().X-a.em(0.6)))
			a.probes = append(a.probes, func(at vg.Point) (Reading, bool) {
				nearest := 0
				for i := range amounts {
					if distance(outline[i], at) < distance(outline[nearest], at) {
						nearest = i
					}
				}
				return Reading{At: at, Text: labeled(a.Language, activity.Name, a.Area(amounts[nearest], activity.Unit))}, inside(a.box(ends.low, floor, ends.high, floor+depth), at)
			})
		})
	}
}
