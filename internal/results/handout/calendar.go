package handout

import (
	"image/color"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// timetable is the plantings as bars across the year. Places in the year run from 0 to 1.
type timetable struct {
	slots []slot // none if the farm does not say when anything grows
	rows  []planted
	// dates heads the column of them on a dense page.
	dates string
}

// slot is a month, a period or a season, which lasts until the next.
type slot struct {
	name string
	from float64
}

type planted struct {
	crop, land string
	// when says in words what the bars show, and briefly does so for a dense page.
	when, briefly string
	bars          [][2]float64
	hatched       bool
}

// wrapped returns the bars from one place to another, which come round to the year's start if they pass its end.
func wrapped(from, to float64) [][2]float64 {
	if to <= 1 {
		return [][2]float64{{from, to}}
	}
	return [][2]float64{{from, 1}, {0, min(to-1, from)}}
}

func (t timetable) set(f format) (strips []strip) {
	style, bold, quiet, pad := f.style(1), fonts.Bold(f.style(1.1)), f.style(0.85), f.size/5
	if len(t.slots) == 0 {
		var rows [][]string
		for _, row := range t.rows {
			rows = append(rows, []string{row.crop, row.land})
		}
		return table(fonts.Bold(style), f.span, nil, rows)
	}
	if f.dense {
		bold, quiet, pad = fonts.Bold(style), style, f.size/10
	}
	wanted := make([]vg.Length, 3)
	for _, row := range t.rows {
		wanted[0], wanted[1] = max(wanted[0], bold.Width(row.crop)+f.size), max(wanted[1], style.Width(row.land)+f.size)
		wanted[2] = max(wanted[2], quiet.Width(row.briefly)+f.size)
	}
	start := min(max(wanted[0], wanted[1]), 0.42*f.span)
	if f.dense {
		start = min(wanted[0]+wanted[1]+wanted[2], 0.72*f.span)
		wanted = share(start, wanted)
	}
	span := f.span - start
	names, step := t.header(f, span)
	if names = names.from(start); f.dense {
		names = overlay(block(fonts.Bold(f.style(0.85)), t.dates, wanted[2]-f.size/2).from(wanted[0]+wanted[1]), names)
	}
	header := stack(names, rule(stroke(0.7), f.span)).leading()
	strips = append(strips, header)
	for _, row := range t.rows {
		var line strip
		bars := t.bars(row, step, span, bold.Height(row.crop)).from(start)
		if space := 0.8 * f.size; f.dense {
			line = overlay(block(bold, row.crop, wanted[0]-space), block(style, row.land, wanted[1]-space).from(wanted[0]),
				block(quiet, row.briefly, wanted[2]-space).from(wanted[0]+wanted[1]), bars)
		} else {
			// The words start under the bar, or as near to that as they fit.
			indent := vg.Length(0)
			if len(row.bars) > 0 {
				indent = max(min(vg.Length(row.bars[0][0])*span, span-quiet.Width(row.when)-1), 0)
			}
			line = overlay(stack(block(bold, row.crop, start-space), block(style, row.land, start-space)),
				stack(bars, gap(f.size/8), block(quiet, row.when, span-indent).from(start+indent)))
		}
		line = stack(gap(pad), line, gap(pad), rule(hairline, f.span))
		line.header = &header
		strips = append(strips, line)
	}
	return append(strips, gap(f.size/3))
}

func (t timetable) end(i int) float64 {
	if i+1 < len(t.slots) {
		return t.slots[i+1].from
	}
	return 1
}

// header names every slot or, where they are too narrow for that, every so many.
func (t timetable) header(f format, span vg.Length) (_ strip, step int) {
	leastSize := max(0.55*f.size, 6.5)
	style, step := fonts.Bold(f.style(0.85)), 1
	room := func() vg.Length {
		return span*vg.Length(step)/vg.Length(len(t.slots)) - f.size/4*vg.Length(min(step, 2))
	}
	for ; ; step++ {
		trial := style
		for i := 0; i < len(t.slots); i += step {
			trial = fitted(trial, t.slots[i].name, room())
		}
		if trial.Font.Size >= min(leastSize, style.Font.Size) {
			style = trial
			break
		} else if room() > span/6 { // long names are wrapped
			style.Font.Size = min(leastSize+1, style.Font.Size)
			break
		}
	}
	var names []strip
	for i := 0; i < len(t.slots); i += step {
		x := vg.Length(t.slots[i].from) * span
		if middle := (x + vg.Length(t.end(i))*span) / 2; step == 1 {
			names = append(names, block(aligned(style, text.XCenter), t.slots[i].name, room()).from(middle-room()/2))
		} else if min(style.Width(t.slots[i].name), room()) <= span-x {
			names = append(names, block(style, t.slots[i].name, room()).from(x))
		}
	}
	return overlay(names...), step
}

// bars draws a row's bars, solid or hatched, over the start of each slot that is named.
func (t timetable) bars(row planted, step int, span, height vg.Length) strip {
	return strip{height: height, paint: func(c draw.Canvas, at vg.Point) {
		x := func(place float64) vg.Length { return at.X + vg.Length(place)*span }
		c.StrokeLine2(hairline, x(1), at.Y, x(1), at.Y-height)
		for i := 0; i < len(t.slots); i += step {
			c.StrokeLine2(hairline, x(t.slots[i].from), at.Y, x(t.slots[i].from), at.Y-height)
		}
		for _, bar := range row.bars {
			c.Rectangle = vg.Rectangle{Min: vg.Point{X: x(bar[0]), Y: at.Y - 0.85*height}, Max: vg.Point{X: x(bar[1]), Y: at.Y - 0.15*height}}
			if c.SetColor(color.Gray{Y: 0x30}); row.hatched {
				c.SetColor(color.White)
			}
			c.Fill(c.Path())
			for foot := c.Min.X - c.Size().Y; row.hatched && foot < c.Max.X; foot += 4 {
				c.StrokeLines(stroke(0.7), c.ClipLinesX([]vg.Point{{X: foot, Y: c.Min.Y}, {X: foot + c.Size().Y, Y: c.Max.Y}})...)
			}
			c.SetLineStyle(stroke(0.8))
			c.Stroke(c.Path())
		}
	}}
}
