package handout

import (
	"cmp"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// table sets rows under a header, which may be nil. The first column is names, and the
// rest figures. A column with nothing in it is left out, and what is too long is wrapped.
func table(style text.Style, span vg.Length, header []string, rows [][]string) (strips []strip) {
	if len(rows) == 0 {
		return nil
	}
	space, pad, bold := style.Font.Size, style.Font.Size/8, fonts.Bold(style)
	var columns []int
	var wanted []vg.Length
	for c := range rows[0] {
		var widest vg.Length
		for _, row := range rows {
			widest = max(widest, style.Width(row[c]))
		}
		if widest > 0 && header != nil {
			widest = max(widest, bold.Width(header[c]))
		}
		if widest > 0 {
			columns, wanted = append(columns, c), append(wanted, widest+1)
		}
	}
	widths := share(span-space*vg.Length(len(columns)-1), wanted)
	line := func(style text.Style, row []string, under strip) strip {
		var cells []strip
		var x vg.Length
		for k, c := range columns {
			cells, x = append(cells, block(style, row[c], widths[k]).from(x)), x+widths[k]+space
			style.XAlign = text.XRight
		}
		return stack(gap(pad), overlay(cells...), gap(pad), under)
	}
	var top *strip
	if header != nil {
		top = new(line(bold, header, rule(stroke(0.7), span)).leading())
		strips = append(strips, *top)
	}
	for _, row := range rows {
		next := line(style, row, rule(hairline, span))
		next.header = top
		strips = append(strips, next)
	}
	return append(strips, gap(space/3))
}

// share divides a span among columns. Each gets what it wants and an even part of the
// rest or, if there is too little, the widest give way.
func share(span vg.Length, wanted []vg.Length) []vg.Length {
	order, widths := make([]int, len(wanted)), make([]vg.Length, len(wanted))
	for i := range order {
		order[i] = i
	}
	slices.SortStableFunc(order, func(i, j int) int { return cmp.Compare(wanted[i], wanted[j]) })
	for k, i := range order {
		widths[i] = min(wanted[i], span/vg.Length(len(order)-k))
		span -= widths[i]
	}
	for i := range widths {
		widths[i] += span / vg.Length(len(widths))
	}
	return widths
}

// figure is an amount that is set large, under its label and over any remark.
type figure struct{ label, value, remark string }

// figures sets some in a row of boxes.
func figures(style text.Style, span vg.Length, all []figure) []strip {
	pad := 0.55 * style.Font.Size
	each := (span+pad)/vg.Length(len(all)) - pad
	inner, large, quiet := each-2*pad, fonts.Bold(aligned(style, text.XCenter)), aligned(style, text.XCenter)
	large.Font.Size, quiet.Font.Size = 1.7*style.Font.Size, 0.85*style.Font.Size
	for _, f := range all {
		large = fitted(large, f.value, inner)
	}
	var labels, values, remarks []strip
	for i, f := range all {
		x := vg.Length(i)*(each+pad) + pad
		labels = append(labels, block(aligned(style, text.XCenter), f.label, inner).from(x))
		values, remarks = append(values, block(large, f.value, inner).from(x)), append(remarks, block(quiet, f.remark, inner).from(x))
	}
	boxes := []strip{stack(gap(0.7*pad), overlay(labels...), overlay(values...), overlay(remarks...), gap(0.7*pad))}
	for i := range all {
		boxes = append(boxes, frame(1, each, boxes[0].height).from(vg.Length(i)*(each+pad)))
	}
	return []strip{gap(pad / 3), overlay(boxes...), gap(pad / 2)}
}
