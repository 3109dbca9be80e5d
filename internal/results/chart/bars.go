package chart

import (
	"image/color"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// bar is one line of a list of labeled bars.
type bar struct {
	label, value string
	length       float64
	// track, if it is longer than the bar, is drawn faintly behind it.
	track float64
	color color.Color // nil makes the line a heading
	more  string      // further lines for the pointer to read
	// apart marks an amount in a unit of its own, which gets a dot in place of a bar.
	apart bool
}

// barsThatFit returns how many lines the data area can hold.
func (a area) barsThatFit() int { return int(a.c.Size().Y / a.em(1.4)) }

// listBars fills the data area with bars, from the top down.
func (a area) listBars(bars []bar) {
	var names, values vg.Length
	longest := 0.0
	for _, b := range bars {
		if b.color != nil {
			names, values = max(names, a.text().Width(b.label)), max(values, a.strong().Width(b.value))
			longest = max(longest, b.length, b.track)
		}
	}
	pitch := min(a.c.Size().Y/vg.Length(len(bars)), a.em(3.8))
	names = min(names, 0.5*a.c.Size().X) + a.em(0.6)
	var scale vg.Length
	if longest > 0 {
		scale = max(a.c.Size().X-names-values-a.em(0.5), 0) / vg.Length(longest)
	}
	for i, b := range bars {
		top := a.c.Max.Y - vg.Length(i)*pitch
		line := vg.Rectangle{Min: vg.Point{X: a.c.Min.X, Y: top - pitch}, Max: vg.Point{X: a.c.Max.X, Y: top}}
		if b.color == nil {
			b.paintHeading(a, line)
		} else {
			b.paint(a, line, names, scale)
		}
	}
}

func (b bar) paintHeading(a area, line vg.Rectangle) {
	name, used := aligned(fonts.Bold(a.small()), text.XLeft, text.YBottom), aligned(a.small(), text.XRight, text.YBottom)
	y := line.Min.Y + a.em(0.1)
	a.c.FillText(name, vg.Point{X: line.Min.X, Y: y}, fonts.Fit(name, b.label, line.Size().X-used.Width(b.value)-a.em(1)))
	a.c.FillText(used, vg.Point{X: line.Max.X, Y: y}, b.value)
	a.c.StrokeLine2(a.solid(a.tint(a.Ink, 0.2), 1), line.Min.X, y, line.Max.X, y)
}

func (b bar) paint(a area, line vg.Rectangle, names, scale vg.Length) {
	name, value := a.text(), a.strong()
	if b.length == 0 && b.track == 0 && !b.apart {
		name, value = a.small(), a.small()
	}
	middle, half := (line.Min.Y+line.Max.Y)/2, 0.34*line.Size().Y
	start := line.Min.X + names
	after := start
	strip := func(length float64, ink color.Color) {
		if end := start + max(scale*vg.Length(length), 1); length > 0 {
			fill{color: ink}.paint(a.c, vg.Rectangle{Min: vg.Point{X: start, Y: middle - half}, Max: vg.Point{X: end, Y: middle + half}})
			after = max(after, end+a.em(0.4))
		}
	}
	strip(b.track, a.trackColor())
	strip(b.length, b.color)
	if b.apart {
		dot{b.color, b.color, a.em(0.4)}.at(a.c, vg.Point{X: start + a.em(0.4), Y: middle})
		after += a.em(1.2)
	}
	a.c.FillText(aligned(name, text.XLeft, text.YCenter), vg.Point{X: line.Min.X, Y: middle}, fonts.Fit(name, b.label, names-a.em(0.5)))
	a.c.FillText(aligned(value, text.XLeft, text.YCenter), vg.Point{X: after, Y: middle}, b.value)
	a.explain(line, func() string { return b.label + "\n" + b.value + b.more })
}

func (s Style) trackColor() color.Color { return s.tint(s.Ink, 0.16) }
