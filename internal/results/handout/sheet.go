package handout

import (
	"image/color"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/results/surface"
	"github.com/tanim-planner/tanim/internal/words"
)

// The page is A4, in points. Its margins leave room for printing on Letter.
const (
	pageWidth, pageHeight = 595.28, 841.89
	left, right           = 46.0, pageWidth - 46.0
	top, bottom           = pageHeight - 44.0, 60.0
	width                 = right - left
	gutter                = 20.0
	textSize              = 9.5
)

var (
	ink      = chart.Print.Ink
	gray     = color.Gray{Y: 0x55}
	hairline = draw.LineStyle{Color: color.Gray{Y: 0xBB}, Width: 0.5}

	body    = fonts.Style(textSize, ink)
	strong  = fonts.Bold(body)
	small   = fonts.Style(8, gray)
	heading = fonts.Bold(fonts.Style(13, chart.Print.Accent))
	title   = fonts.Bold(fonts.Style(20, ink))
)

// sheet sets blocks down the pages of a PDF, starting a page when one is full.
type sheet struct {
	words.Language
	pdf    *surface.PDF
	c      draw.Canvas
	y      vg.Length // the top of the next block
	page   int
	footer string
	// pending is a heading that waits to be set with the block after it.
	pending string
}

func newSheet(l words.Language, name string) *sheet {
	pdf := surface.NewPDF(vg.Point{X: pageWidth, Y: pageHeight}, name)
	s := &sheet{Language: l, pdf: pdf, c: draw.New(pdf), footer: l.Say("{farm} · planned with Tanim", words.With{"farm": name})}
	s.startPage()
	return s
}

func (s *sheet) startPage() {
	if s.page++; s.page > 1 {
		s.pdf.NextPage()
	}
	s.y = bottom - 12
	s.write(small, left, fonts.Fit(small, s.footer, width-60))
	s.write(flushRight(small), right, s.Say("Page {number}", words.With{"number": s.Whole(s.page)}))
	s.y = top
}

// need makes sure that a block of this height fits on the page, under any
// pending heading.
func (s *sheet) need(height vg.Length) {
	const above, below = 10, 6
	if s.pending != "" {
		height += above + heading.Height("") + below
	}
	if s.y-height < bottom && s.y < top {
		s.startPage()
	}
	if s.pending == "" {
		return
	}
	if s.y < top {
		s.y -= above
	}
	s.write(heading, left, s.pending)
	s.y -= heading.Height("")
	s.rule(hairline, left, right)
	s.y, s.pending = s.y-below, ""
}

// section starts a part of the handout. One with nothing in it leaves no trace.
func (s *sheet) section(name words.Message) { s.pending = s.Say(name) }

// write sets one line whose top is at s.y, and does not move on.
func (s *sheet) write(style text.Style, x vg.Length, line string) {
	style.YAlign = text.YTop
	s.c.FillText(style, vg.Point{X: x, Y: s.y}, line)
}

func (s *sheet) rule(line draw.LineStyle, from, to vg.Length) {
	s.c.StrokeLine2(line, from, s.y, to, s.y)
}

func flushRight(style text.Style) text.Style {
	style.XAlign = text.XRight
	return style
}

// paragraph sets wrapped text, if there is any.
func (s *sheet) paragraph(style text.Style, said string) { s.item(style, "", said) }

// bullets sets a list. Past limit entries it only counts the rest.
func (s *sheet) bullets(entries []string, limit int) {
	for i, entry := range entries {
		if i == limit && len(entries) > limit+1 {
			s.item(small, " ", s.Count(len(entries)-limit, "And {n} more, which Tanim shows on screen.|And {n} more, which Tanim shows on screen."))
			return
		}
		s.item(body, "•", entry)
	}
}

func (s *sheet) item(style text.Style, bullet, said string) {
	var indent vg.Length
	if bullet != "" {
		indent = 11
	}
	lines := fonts.Wrap(style, said, width-indent)
	for i, line := range lines {
		s.need(style.Height("") * vg.Length(min(len(lines)-i, 2)))
		if i == 0 && bullet != "" {
			s.write(style, left+1, bullet)
		}
		s.write(style, left+indent, line)
		s.y -= style.Height("")
	}
	if len(lines) > 0 {
		s.y -= 3
	}
}

// warning sets text in a heavy frame, which stands out without color too.
func (s *sheet) warning(said string) {
	const pad = 8
	lines := fonts.Wrap(strong, said, width-2*pad)
	if len(lines) == 0 {
		return
	}
	height := vg.Length(len(lines))*strong.Height("") + 2*pad
	s.need(height)
	s.c.SetLineStyle(draw.LineStyle{Color: chart.Print.Danger, Width: 2})
	s.c.Stroke(vg.Rectangle{Min: vg.Point{X: left, Y: s.y - height}, Max: vg.Point{X: right, Y: s.y}}.Path())
	s.y -= pad
	for _, line := range lines {
		s.write(strong, left+pad, line)
		s.y -= strong.Height("")
	}
	s.y -= pad + 12
}

// charts sets charts side by side.
func (s *sheet) charts(height vg.Length, charts ...chart.Chart) {
	if len(charts) == 0 {
		return
	}
	s.need(height + 4)
	s.y -= 4
	style := chart.Print
	style.Language = s.Language
	each := (width+gutter)/vg.Length(len(charts)) - gutter
	for i, c := range charts {
		corner := vg.Point{X: left + vg.Length(i)*(each+gutter), Y: s.y - height}
		area := vg.Rectangle{Min: corner, Max: corner.Add(vg.Point{X: each, Y: height})}
		chart.Draw(draw.Canvas{Canvas: s.pdf, Rectangle: area}, c, style)
	}
	s.y -= height + 8
}
