package fonts

import (
	"bytes"
	"io"
	"log"
	"os"
	"path/filepath"
	"sync"

	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"

	"github.com/tanim-planner/tanim/assets"
)

// faces finds a font for each character: the embedded one, and then the
// system's.
type faces struct {
	embedded *font.Face
	weight   font.Weight
}

var (
	regularFaces = sync.OnceValue(func() faces { return faces{parse(assets.Font(false)), font.WeightNormal} })
	boldFaces    = sync.OnceValue(func() faces { return faces{parse(assets.Font(true)), font.WeightBold} })
)

func parse(file []byte) *font.Face {
	face, err := font.ParseTTF(bytes.NewReader(file))
	if err != nil {
		panic("fonts: the embedded font is damaged: " + err.Error())
	}
	return face
}

// systemFonts indexes the system's fonts, or returns nil if there are none.
// That can take seconds, so it waits until a name needs it.
var systemFonts = sync.OnceValue(func() *fontscan.FontMap {
	cache, err := os.UserCacheDir()
	if err != nil {
		cache = os.TempDir()
	}
	index := fontscan.NewFontMap(log.New(io.Discard, "", 0))
	if index.UseSystemFonts(filepath.Join(cache, "tanim")) != nil {
		return nil
	}
	return index
})

// ResolveFace implements shaping.Fontmap. A character that no font has is left
// to the embedded font, which draws a box.
func (f faces) ResolveFace(r rune) *font.Face {
	if _, ok := f.embedded.NominalGlyph(r); ok {
		return f.embedded
	}
	index := systemFonts()
	if index == nil {
		return f.embedded
	}
	index.SetQuery(fontscan.Query{Families: []string{fontscan.SansSerif}, Aspect: font.Aspect{Weight: f.weight}})
	if face := index.ResolveFace(r); face != nil {
		if _, ok := face.NominalGlyph(r); ok {
			return face
		}
	}
	return f.embedded
}
