package handout

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/words"
)

// The page is A4, in points. Its margins leave room for printing on Letter.
const (
	pageWidth, pageHeight = 595.28, 841.89
	left, right           = 42.0, pageWidth - 42.0
	top, bottom           = pageHeight - 38.0, 56.0
	width, height         = right - left, top - bottom
	gutter                = 20.0
)

var (
	body    = fonts.Style(9.5, ink)
	strong  = fonts.Bold(body)
	small   = fonts.Style(8, color.Gray{Y: 0x44})
	heading = fonts.Bold(fonts.Style(13, chart.Print.Accent))
	title   = fonts.Bold(fonts.Style(20, ink))
)

// paginate deals strips out to pages.
func paginate(strips []strip) (pages [][]strip) {
	var page []strip
	for len(strips) > 0 {
		n := 1
		for n < len(strips) && strips[n-1].leads {
			n++
		}
		if heightOf(page)+heightOf(strips[:n]) > height && len(page) > 0 {
			pages, page = append(pages, page), nil
			if strips[0].header != nil {
				page = append(page, *strips[0].header)
			}
		}
		if len(page) == 0 && strips[0].paint == nil { // no page starts with a gap
			n = 1
		} else {
			page = append(page, strips[:n]...)
		}
		strips = strips[n:]
	}
	if len(page) > 0 {
		pages = append(pages, page)
	}
	return pages
}

// sheet gathers the strips of the officer's pages.
type sheet struct {
	words.Language
	strips []strip
	// pending is a heading that waits to be set with what comes after it.
	pending string
}

// section starts a part of the handout. One with nothing in it leaves no trace.
func (s *sheet) section(name words.Message) { s.pending = s.Say(name) }

func (s *sheet) add(strips ...strip) {
	if len(strips) > 0 && s.pending != "" {
		s.strips = append(s.strips, gap(10), stack(block(heading, s.pending, width), rule(hairline, width), gap(6)).leading())
		s.pending = ""
	}
	s.strips = append(s.strips, strips...)
}

// paragraph sets wrapped text, if there is any.
func (s *sheet) paragraph(style text.Style, said string) {
	if strips := lines(style, said, width); len(strips) > 0 {
		s.add(append(strips, gap(3))...)
	}
}

func (s *sheet) bullets(entries []string) {
	for _, entry := range entries {
		s.add(append(marked(body, "•", entry, width), gap(3))...)
	}
}

func (s *sheet) table(header []string, rows [][]string) { s.add(table(body, width, header, rows)...) }

// list joins all the names, since on paper the rest cannot be looked up.
func (s *sheet) list(names []string) string { return s.List(names, len(names)) }

// charts sets charts two abreast.
func (s *sheet) charts(height vg.Length, charts ...chart.Chart) {
	style := chart.Print
	style.Language = s.Language
	for row := range slices.Chunk(charts, 2) {
		each := (width+gutter)/vg.Length(len(row)) - gutter
		s.add(stack(gap(4), strip{height: height, paint: func(c draw.Canvas, at vg.Point) {
			for i, picture := range row {
				c.Min = at.Add(vg.Point{X: vg.Length(i) * (each + gutter), Y: -height})
				c.Max = c.Min.Add(vg.Point{X: each, Y: height})
				chart.Draw(c, picture, style)
			}
		}}), gap(8))
	}
}
