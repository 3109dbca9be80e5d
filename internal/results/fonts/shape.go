// Package fonts turns text in any script into outlines, for charts and PDFs.
// It uses the fonts that ship in the program where it can and the computer's
// elsewhere, and it orders and breaks lines by Unicode's rules.
// Outlines work alike for TrueType, CFF and collections, which a PDF writer's
// font embedding does not.
package fonts

import (
	"iter"
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font/opentype"
	"github.com/go-text/typesetting/shaping"
	"golang.org/x/image/math/fixed"
	"golang.org/x/text/unicode/norm"
	"gonum.org/v1/plot/vg"
)

const (
	// em is the size at which text is shaped: large, so that rounding is slight.
	em = 1000
	// cacheSize is how many shaped lines are kept before starting afresh.
	cacheSize = 4096
	// cachedFonts is how many fonts stay prepared for shaping, which is slow to redo.
	cachedFonts = 16
)

// Line is one line of shaped text.
type Line struct {
	// Text is what was shaped: accents composed, control characters as spaces,
	// and without the marks that steer its direction.
	Text string
	// Plain is set when Text is simply one glyph of the Latin font after
	// another, so that a PDF can hold it as text.
	Plain bool
	// Intricate is set when the line takes more than the shipped fonts set from
	// left to right: it runs backward, or needs an installed font or a made-up bold.
	Intricate bool

	width  float64 // in ems
	glyphs []placed
}

type placed struct {
	Glyph
	from int     // the first character that it shows
	x, y float64 // in ems
}

type lineKey struct {
	text string
	bold bool
}

// shaper is shared, as are the faces, and neither is safe for concurrent use.
var shaper struct {
	sync.Mutex
	shaping.HarfbuzzShaper
	segmenter shaping.Segmenter
	lines     map[lineKey]*Line
}

// The Latin font has its kerning and ligatures off, so that a line is as wide
// here as a PDF reader draws it.
var latinFeatures = []shaping.FontFeature{{Tag: opentype.MustNewTag("kern")}, {Tag: opentype.MustNewTag("liga")}}

// Shape lays out one line of text.
func Shape(text string, bold bool) *Line {
	shaper.Lock()
	defer shaper.Unlock()
	key := lineKey{text, bold}
	if line, ok := shaper.lines[key]; ok {
		return line
	}
	if shaper.lines == nil || len(shaper.lines) >= cacheSize {
		shaper.lines = map[lineKey]*Line{}
		shaper.SetFontCacheSize(cachedFonts)
	}
	line := shape(clean(text), weightOf(bold))
	shaper.lines[key] = line
	return line
}

func clean(text string) string {
	return norm.NFC.String(strings.Map(func(r rune) rune {
		if unicode.In(r, unicode.Cc, unicode.Zl, unicode.Zp) {
			return ' '
		}
		return r
	}, text))
}

func shape(text string, w weight) *Line {
	runes := []rune(text)
	line := &Line{Text: string(slices.DeleteFunc(slices.Clone(runes), steers))}
	for _, r := range visualRuns(runes) {
		for _, part := range split(runes, r, w) {
			line.add(shaper.Shape(part), w)
		}
	}
	line.Plain = slices.EqualFunc(line.glyphs, runes, func(g placed, r rune) bool {
		id, ok := w.latin().NominalGlyph(r)
		return ok && r <= 0xFFFF && g.face == w.latin() && g.id == id && !unicode.IsMark(r)
	})
	return line
}

// split cuts a run where its script or font changes, from left to right.
func split(text []rune, r run, w weight) []shaping.Input {
	direction := di.DirectionLTR
	if r.backward() {
		direction = di.DirectionRTL
	}
	parts := shaper.segmenter.Split(shaping.Input{Text: text, RunStart: r.start, RunEnd: r.end, Direction: direction, Size: fixed.I(em)}, w)
	for i := range parts {
		part := &parts[i]
		part.Direction = direction // the segmenter sees the run out of its context
		if part.Face == nil {
			part.Face = w.latin()
		}
		if part.Face == w.latin() {
			part.FontFeatures = latinFeatures
		}
	}
	if r.backward() {
		slices.Reverse(parts)
	}
	return parts
}

func (l *Line) add(run shaping.Output, w weight) {
	thick, shipped := false, run.Face == w.latin() || run.Face == w.devanagari()
	if !shipped && run.Face == w.japanese() {
		thick, shipped = w.bold, true
	}
	l.Intricate = l.Intricate || thick || !shipped || run.Direction == di.DirectionRTL
	ems := func(v fixed.Int26_6) float64 { return float64(v) / float64(fixed.I(em)) }
	for _, g := range run.Glyphs {
		l.glyphs = append(l.glyphs, placed{Glyph{run.Face, g.GlyphID, thick}, g.TextIndex(), l.width + ems(g.XOffset), ems(g.YOffset)})
		l.width += ems(g.Advance)
	}
}

// Width returns the line's width at a font size.
func (l *Line) Width(size vg.Length) vg.Length { return vg.Length(l.width) * size }

// Glyphs yields the line's glyphs from left to right, each with where it starts
// when the baseline starts at origin.
func (l *Line) Glyphs(origin vg.Point, size vg.Length) iter.Seq2[Glyph, vg.Point] {
	return func(yield func(Glyph, vg.Point) bool) {
		for _, g := range l.glyphs {
			if !yield(g.Glyph, origin.Add(vg.Point{X: vg.Length(g.x), Y: vg.Length(g.y)}.Scale(size))) {
				return
			}
		}
	}
}

// Outline returns the path to fill for the line, with its baseline starting at
// origin.
func (l *Line) Outline(origin vg.Point, size vg.Length) (path vg.Path) {
	for g, at := range l.Glyphs(origin, size) {
		path = append(path, g.Outline(at, size)...)
	}
	return path
}

// Boxed reports whether a character of the line is in no font, and so shows as a box.
func (l *Line) Boxed() bool {
	return slices.ContainsFunc(l.glyphs, func(g placed) bool { return g.id == 0 })
}
