package fonts

import (
	"bytes"
	_ "embed" // for the Devanagari fonts
	"sync"

	japanese "eliasnaur.com/font/noto/sans/jp/regular"
	"github.com/go-text/typesetting/font"

	"github.com/tanim-planner/tanim/assets"
)

// Noto Sans Devanagari, under the license in assets/fonts/OFL.txt.
var (
	//go:embed devanagari/NotoSansDevanagari-Regular.ttf
	devanagariRegular []byte
	//go:embed devanagari/NotoSansDevanagari-Bold.ttf
	devanagariBold []byte
)

// weight is one weight of the fonts that ship in the program. Each is parsed
// when a character first needs it.
type weight struct {
	bold                        bool
	latin, devanagari, japanese func() *font.Face
}

var (
	// japaneseFace has no bold of its own; see [thicken].
	japaneseFace = lazyFace(japanese.TTF)

	regularWeight = weight{false, lazyFace(assets.Font(false)), lazyFace(devanagariRegular), japaneseFace}
	boldWeight    = weight{true, lazyFace(assets.Font(true)), lazyFace(devanagariBold), japaneseFace}
)

func weightOf(bold bool) weight {
	if bold {
		return boldWeight
	}
	return regularWeight
}

func lazyFace(file []byte) func() *font.Face {
	return sync.OnceValue(func() *font.Face { return must(font.ParseTTF(bytes.NewReader(file))) })
}

func must[T any](value T, err error) T {
	if err != nil {
		panic("fonts: a shipped font is damaged: " + err.Error())
	}
	return value
}

func has(face *font.Face, r rune) bool {
	_, ok := face.NominalGlyph(r)
	return ok
}

// shipped returns the shipped font that has a character, or nil.
func (w weight) shipped(r rune) *font.Face {
	for _, face := range []func() *font.Face{w.latin, w.devanagari, w.japanese} {
		if has(face(), r) {
			return face()
		}
	}
	return nil
}

// ResolveFace implements shaping.Fontmap. A character that no font has is left
// to the Latin font, which draws a box.
func (w weight) ResolveFace(r rune) *font.Face {
	if face := w.shipped(r); face != nil {
		return face
	}
	if face := installedFonts().find(r, w.bold); face != nil {
		return face
	}
	return w.latin()
}
