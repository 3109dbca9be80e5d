package chart

import (
	"cmp"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fonts"
	"github.com/tanim-planner/tanim/internal/format"
)

// Allocation shows the area of each crop as a bar, under its season where
// every crop has just one.
type Allocation struct {
	Farm  *domain.Farm
	Areas []float64
	// Land is the area to be had in each land row; see [LandOf].
	Land []float64
}

// LandOf returns the area of each land row that these members have between
// them or, given none, that the whole farm or cooperative has.
func LandOf(f *domain.Farm, members ...domain.Member) []float64 {
	if len(members) == 0 {
		members = f.Members
	}
	if len(members) == 0 {
		members = []domain.Member{{}}
	}
	land := make([]float64, len(f.Land))
	for i, row := range f.Land {
		for _, m := range members {
			land[i] += m.Area(row)
		}
	}
	return land
}

// Title implements [Chart].
func (Allocation) Title() string { return "What to plant" }

// bar is one line of an Allocation: a crop, or a heading.
type bar struct {
	crop         int // heading or others if it is no one crop
	label, value string
	area         float64
}

const heading, others = -1, -2

func (c Allocation) build(f *figure) {
	if !slices.ContainsFunc(c.Areas, func(area float64) bool { return area > 0 }) {
		f.notice = "Nothing is planted in this plan."
		return
	}
	f.add(func(a area) {
		bars := c.bars(int(a.c.Size().Y / a.em(1.4)))
		pitch := min(a.c.Size().Y/vg.Length(len(bars)), a.em(3))
		var names, values vg.Length
		longest := 0.0
		for _, b := range bars {
			if b.crop != heading {
				names, values = max(names, a.text().Width(b.label)), max(values, a.strong().Width(b.value))
				longest = max(longest, b.area)
			}
		}
		names = min(names, 0.4*a.c.Size().X) + a.em(0.6)
		scale := (a.c.Size().X - names - values - a.em(0.5)) / vg.Length(longest)
		for i, b := range bars {
			top := a.c.Max.Y - vg.Length(i)*pitch
			line := vg.Rectangle{Min: vg.Point{X: a.c.Min.X, Y: top - pitch}, Max: vg.Point{X: a.c.Max.X, Y: top}}
			if b.crop == heading {
				b.paintHeading(a, line)
			} else {
				b.paint(a, line, names, scale)
			}
		}
	})
}

func (b bar) paintHeading(a area, line vg.Rectangle) {
	name, used := aligned(fonts.Bold(a.small()), text.XLeft, text.YBottom), aligned(a.small(), text.XRight, text.YBottom)
	y := line.Min.Y + a.em(0.1)
	a.c.FillText(name, vg.Point{X: line.Min.X, Y: y}, fonts.Fit(name, b.label, line.Size().X-used.Width(b.value)-a.em(1)))
	a.c.FillText(used, vg.Point{X: line.Max.X, Y: y}, b.value)
	a.c.StrokeLine2(a.solid(a.tint(a.Ink, 0.2), 1), line.Min.X, y, line.Max.X, y)
}

func (b bar) paint(a area, line vg.Rectangle, names, scale vg.Length) {
	name, value, ink := a.text(), a.strong(), a.muted()
	if b.area == 0 {
		name, value = a.small(), a.small()
	}
	if b.crop >= 0 {
		ink = CropColor(b.crop)
	}
	middle, half := (line.Min.Y+line.Max.Y)/2, 0.34*line.Size().Y
	start := line.Min.X + names
	end := start + scale*vg.Length(b.area)
	a.c.FillText(aligned(name, text.XLeft, text.YCenter), vg.Point{X: line.Min.X, Y: middle}, fonts.Fit(name, b.label, names-a.em(0.5)))
	if b.area > 0 {
		fill{color: ink}.paint(a.c, vg.Rectangle{Min: vg.Point{X: start, Y: middle - half}, Max: vg.Point{X: max(end, start+1), Y: middle + half}})
		end += a.em(0.4)
	}
	a.c.FillText(aligned(value, text.XLeft, text.YCenter), vg.Point{X: end, Y: middle}, b.value)
	a.explain(line, func() string { return b.label + "\n" + b.value })
}

// bars returns at most room lines. To fit, it drops the crops that are not
// planted, then the headings, and then sums up the smallest crops.
func (c Allocation) bars(room int) []bar {
	var all, planted []bar
	for j, crop := range c.Farm.Crops {
		b := bar{j, crop.Name, "none", c.Areas[j]}
		if b.area > 0 {
			b.value = format.Area(b.area, c.Farm.Units.Area)
			planted = append(planted, b)
		}
		all = append(all, b)
	}
	for _, bars := range [][]bar{c.bySeason(all), c.bySeason(planted), planted} {
		if len(bars) <= room {
			return bars
		}
	}
	slices.SortStableFunc(planted, func(a, b bar) int { return cmp.Compare(b.area, a.area) })
	shown := max(room-1, 0)
	rest := bar{crop: others, label: format.Count(len(planted)-shown, "other crop")}
	for _, b := range planted[shown:] {
		rest.area += b.area
	}
	rest.value = format.Area(rest.area, c.Farm.Units.Area)
	return append(planted[:shown], rest)
}

// bySeason puts the bars under headings, unless some crop has no one season.
func (c Allocation) bySeason(bars []bar) []bar {
	var grouped []bar
	headings := 0
	for i, season := range c.Farm.Land {
		var own []bar
		used := 0.0
		for _, b := range bars {
			if share := c.Farm.Crops[b.crop].Land[season.Name]; share != 0 {
				own, used = append(own, b), used+share*b.area
			}
		}
		if len(own) > 0 {
			words := format.Area(used, c.Farm.Units.Area) + " of " + format.Area(c.Land[i], c.Farm.Units.Area)
			grouped = append(append(grouped, bar{crop: heading, label: season.Name, value: words}), own...)
			headings++
		}
	}
	landless := func(b bar) bool {
		return !slices.ContainsFunc(grouped, func(g bar) bool { return g.crop == b.crop })
	}
	if len(grouped)-headings != len(bars) || slices.ContainsFunc(bars, landless) {
		return bars
	}
	return grouped
}
