package handout

import (
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// format is one way to set the farmer's page.
type format struct {
	size vg.Length // of the text
	// dense gives each planting one line in place of two.
	dense bool
	span  vg.Length
}

// formats are tried from the largest type down. What none of them fits on a page flows on to the next.
var formats = func() (all []format) {
	for size := vg.Length(16); size >= 9.5; size -= 0.5 {
		all = append(all, format{size, false, width})
	}
	for size := vg.Length(10); size >= 7; size -= 0.5 {
		all = append(all, format{size, true, width})
	}
	return all
}()

// topicGap is the least space between two topics, in ems.
const topicGap = 0.6

func (f format) style(scale vg.Length) text.Style { return fonts.Style(scale*f.size, ink) }

// piece is something worded, which can be set in any format.
type piece func(format) []strip

// sentence, headline and footnote are paragraphs of three weights.
func sentence(said string) piece { return paragraph(said, 1, false) }
func headline(said string) piece { return paragraph(said, 1, true) }
func footnote(said string) piece { return paragraph(said, 0.85, false) }

func paragraph(said string, scale vg.Length, bold bool) piece {
	return func(f format) []strip {
		style := f.style(scale)
		if bold {
			style = fonts.Bold(style)
		}
		if said == "" {
			return nil
		}
		return append(lines(style, said, f.span), gap(f.size/5))
	}
}

func tabulated(header []string, rows [][]string) piece {
	return func(f format) []strip { return table(f.style(1), f.span, header, rows) }
}

// topic is a part of the farmer's page. One without pieces is left out.
type topic struct {
	heading string
	pieces  []piece
}

func (t topic) set(f format) (strips []strip) {
	if t.heading != "" {
		strips = []strip{stack(block(fonts.Bold(f.style(1.2)), t.heading, f.span), rule(stroke(1.5), f.span), gap(f.size/3)).leading()}
	}
	for _, p := range t.pieces {
		strips = append(strips, p(f)...)
	}
	return strips
}

// poster is the farmer's page.
type poster struct {
	// Each band goes across the page, with its topics in up to two columns.
	bands [][]topic
	// notes heads the lines to write on, which take up any room that is left.
	notes string
}

// pages sets it in the largest type that keeps it to one page.
func (p poster) pages() [][]strip {
	var bands [][]topic
	for _, band := range p.bands {
		if band = slices.DeleteFunc(slices.Clone(band), func(t topic) bool { return len(t.pieces) == 0 }); len(band) > 0 {
			bands = append(bands, band)
		}
	}
	for _, f := range formats {
		var set []strip
		for i := 0; i < len(bands) && heightOf(set) <= height; i++ {
			set = append(set, stack(inColumns(f, bands[i])...))
		}
		if heightOf(set)+topicGap*f.size*vg.Length(len(bands)-1) <= height {
			return [][]strip{p.spread(f, set)}
		}
	}
	return paginate(inColumn(format{9, true, width}, slices.Concat(bands...)))
}

// spread spaces bands out to fill a page.
func (p poster) spread(f format, bands []strip) (page []strip) {
	const pitch, leastLines = 26, 2
	notes := topic{heading: p.notes}.set(f)
	room := height - heightOf(bands) - heightOf(notes) - f.size*vg.Length(len(bands))
	if n := int(room / pitch); n >= leastLines {
		bands = append(bands, stack(append(notes, slices.Repeat([]strip{gap(pitch - hairline.Width), rule(hairline, f.span)}, n)...)...))
	}
	between := (height - heightOf(bands)) / vg.Length(len(bands)-1)
	for _, band := range bands {
		page = append(page, band, gap(between))
	}
	return page[:len(page)-1]
}

func inColumn(f format, topics []topic) (strips []strip) {
	for i, t := range topics {
		if i > 0 {
			strips = append(strips, gap(topicGap*f.size))
		}
		strips = append(strips, t.set(f)...)
	}
	return strips
}

// inColumns deals topics to two columns in the way that makes them shortest. The first stays first.
func inColumns(f format, topics []topic) []strip {
	if len(topics) == 1 {
		return topics[0].set(f)
	}
	f.span = (f.span - gutter) / 2
	set := make([]strip, len(topics))
	for i, t := range topics {
		set[i] = stack(t.set(f)...)
	}
	var best strip
	for sides := 2; sides < 1<<len(topics); sides += 2 { // a bit for each topic that goes to the right
		var columns [2][]strip
		for i, s := range set {
			columns[sides>>i&1] = append(columns[sides>>i&1], gap(topicGap*f.size), s)
		}
		if both := overlay(stack(columns[0][1:]...), stack(columns[1][1:]...).from(f.span+gutter)); sides == 2 || both.height < best.height {
			best = both
		}
	}
	return []strip{best}
}

// flowing sets short entries in bold, with as many on a line as fit.
func flowing(entries []string) piece {
	return func(f format) (strips []strip) {
		style, x := fonts.Bold(f.style(1)), f.span
		for _, entry := range entries {
			if x+style.Width(entry) >= f.span {
				strips, x = append(strips, strip{}), 0
			}
			strips[len(strips)-1] = overlay(strips[len(strips)-1], block(style, entry, f.span-x).from(x))
			x += style.Width(entry) + f.size
		}
		return append(strips, gap(f.size/3))
	}
}
