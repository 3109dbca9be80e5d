package fonts

import (
	"math/cmplx"
	"slices"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
	"gonum.org/v1/plot/vg"
)

// thickening is how far each edge of a made-up bold moves out, in ems.
const thickening = 0.02

// Glyph is one shape of one font. Equal glyphs have the same outline.
type Glyph struct {
	face  *font.Face
	id    font.GID
	thick bool // it stands in for a bold that the font lacks
}

// Outline returns the path to fill for the glyph, with its baseline starting at
// origin.
func (g Glyph) Outline(origin vg.Point, size vg.Length) vg.Path {
	shaper.Lock()
	defer shaper.Unlock()
	scale := size / vg.Length(g.face.Upem())
	at := func(p opentype.SegmentPoint) vg.Point {
		return origin.Add(vg.Point{X: vg.Length(p.X), Y: vg.Length(p.Y)}.Scale(scale))
	}
	var path vg.Path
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
	return path
}

func (g Glyph) segments() []opentype.Segment {
	outline, _ := g.face.GlyphDataOutline(g.id) // a glyph without one draws nothing
	if !g.thick {
		return outline.Segments
	}
	segments := slices.Clone(outline.Segments)
	var contour []*opentype.SegmentPoint
	for i := range segments {
		for j := range segments[i].ArgsSlice() {
			contour = append(contour, &segments[i].Args[j])
		}
		if i+1 == len(segments) || segments[i+1].Op == opentype.SegmentOpMoveTo {
			thicken(contour, thickening*float64(g.face.Upem()))
			contour = nil
		}
	}
	return segments
}

// thicken moves each edge of a closed contour to its right, which in a CFF font
// is away from the ink. A point goes to where its two edges meet again.
func thicken(contour []*opentype.SegmentPoint, by float64) {
	const sharpest = 0.5 // of 1 + cos(turn); a sharper corner would grow a spike
	points := make([]complex128, len(contour))
	for i, p := range contour {
		points[i] = complex(float64(p.X), float64(p.Y))
	}
	// toward returns the direction from a point to the nearest other one, a step at a time.
	toward := func(i, step int) complex128 {
		for n := 1; n < len(points); n++ {
			if d := points[(i+n*step+len(points))%len(points)] - points[i]; d != 0 {
				return d / complex(cmplx.Abs(d), 0)
			}
		}
		return 0
	}
	for i, p := range contour {
		in, out := -toward(i, -1), toward(i, 1)
		shift := (in + out) * complex(0, -by/max(1+real(in*cmplx.Conj(out)), sharpest))
		p.X, p.Y = p.X+float32(real(shift)), p.Y+float32(imag(shift))
	}
}
