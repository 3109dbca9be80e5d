// Package fonts turns text in any script into outlines, for charts and PDFs.
// It uses the embedded font where it can and the system's fonts elsewhere.
// Outlines work alike for TrueType, CFF and collections, which a PDF writer's
// font embedding does not.
package fonts

import (
	"slices"
	"strings"
	"sync"
	"unicode"

	"github.com/go-text/typesetting/di"
	"github.com/go-text/typesetting/font"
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
	// Text is what was shaped: accents composed, control characters as spaces.
	Text string
	// Plain is set when Text is simply one glyph of the embedded font after
	// another, so that a PDF can hold it as text.
	Plain bool

	width  float64 // in ems
	glyphs []glyph
}

type glyph struct {
	face *font.Face
	id   font.GID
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

// Kerning and ligatures are off, so that a line is as wide here as a PDF
// reader draws it.
var features = []shaping.FontFeature{{Tag: opentype.MustNewTag("kern")}, {Tag: opentype.MustNewTag("liga")}}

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
	source := regularFaces
	if bold {
		source = boldFaces
	}
	line := shape(clean(text), source())
	shaper.lines[key] = line
	return line
}

func clean(text string) string {
	return norm.NFC.String(strings.Map(func(r rune) rune {
		if unicode.IsControl(r) {
			return ' '
		}
		return r
	}, text))
}

func shape(text string, source faces) *Line {
	line, runes := &Line{Text: text}, []rune(text)
	input := shaping.Input{Text: runes, RunEnd: len(runes), Size: fixed.I(em), FontFeatures: features}
	if len(runes) > 0 {
		for _, run := range visualOrder(shaper.segmenter.Split(input, source)) {
			line.add(shaper.Shape(run))
		}
	}
	line.Plain = slices.EqualFunc(line.glyphs, runes, func(g glyph, r rune) bool {
		id, ok := source.embedded.NominalGlyph(r)
		return ok && r <= 0xFFFF && g.face == source.embedded && g.id == id && !unicode.IsMark(r)
	})
	return line
}

// visualOrder reverses each stretch of right-to-left runs.
func visualOrder(runs []shaping.Input) []shaping.Input {
	for start := 0; start < len(runs); start++ {
		end := start
		for end < len(runs) && runs[end].Direction == di.DirectionRTL {
			end++
		}
		slices.Reverse(runs[start:end])
		start = end
	}
	return runs
}

func (l *Line) add(run shaping.Output) {
	ems := func(v fixed.Int26_6) float64 { return float64(v) / float64(fixed.I(em)) }
	for _, g := range run.Glyphs {
		l.glyphs = append(l.glyphs, glyph{run.Face, g.GlyphID, l.width + ems(g.XOffset), ems(g.YOffset)})
		l.width += ems(g.XAdvance)
	}
}

// Width returns the line's width at a font size.
func (l *Line) Width(size vg.Length) vg.Length { return vg.Length(l.width) * size }

// Outline returns the path to fill for the line, with its baseline starting at
// origin.
func (l *Line) Outline(origin vg.Point, size vg.Length) vg.Path {
	shaper.Lock()
	defer shaper.Unlock()
	var path vg.Path
	for _, g := range l.glyphs {
		start := origin.Add(vg.Point{X: vg.Length(g.x), Y: vg.Length(g.y)}.Scale(size))
		scale := size / vg.Length(g.face.Upem())
		at := func(p opentype.SegmentPoint) vg.Point {
			return start.Add(vg.Point{X: vg.Length(p.X), Y: vg.Length(p.Y)}.Scale(scale))
		}
		for _, s := range g.segments() {
			switch s.Op {
			case opentype.SegmentOpMoveTo:
				path.Move(at(s.Args[0]))
			case opentype.SegmentOpLineTo:
				path.Line(at(s.Args[0]))
			case opentype.SegmentOpQuadTo:
				path.QuadTo(at(s.Args[0]), at(s.Args[1]))
			case opentype.SegmentOpCubeTo:
				path.CubeTo(at(s.Args[0]), at(s.Args[1]), at(s.Args[2]))
			}
		}
	}
	return path
}

// segments returns the glyph's outline. A color emoji may have none.
func (g glyph) segments() []opentype.Segment {
	switch data := g.face.GlyphData(g.id).(type) {
	case font.GlyphOutline:
		return data.Segments
	case font.GlyphSVG:
		return data.Outline.Segments
	case font.GlyphBitmap:
		if data.Outline != nil {
			return data.Outline.Segments
		}
	}
	return nil
}
