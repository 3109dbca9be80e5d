package fonts

import (
	"bytes"
	"encoding/binary"
	"math"
	"unicode"

	japanese "eliasnaur.com/font/noto/sans/jp/regular"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/font/opentype"
)

// WindowAscent is how far a line's baseline lies below its top in the window.
// Fyne hangs a line from the ascent of its first letter's font, and cuts it off
// at the descent, so all of the window's fonts are given the same two, in ems.
// They add up to Noto Sans's own, with room below for Hindi's vowel signs.
const WindowAscent, windowDescent = 0.99, 0.372

// Devanagari returns a font file for the window to try ahead of Noto Sans. Of
// that font's characters it has only the blank ones.
func Devanagari(bold bool) []byte {
	w, file := weightOf(bold), devanagariRegular
	if bold {
		file = devanagariBold
	}
	return refit(file, characterMap(w.devanagari(), func(r rune) bool { return blank(r) || !has(w.latin(), r) }))
}

// Japanese returns a font file for the window to try after Noto Sans.
func Japanese() []byte { return ForWindow(japanese.TTF) }

// ForWindow returns a sound font file with the window's ascent and descent.
func ForWindow(file []byte) []byte { return refit(file, nil) }

// blank reports whether a character leaves no ink.
func blank(r rune) bool {
	return unicode.IsSpace(r) || unicode.In(r, unicode.Cc, unicode.Cf, unicode.Variation_Selector)
}

// refit is [ForWindow]. A character map, if given, replaces the file's own.
func refit(file, cmap []byte) []byte {
	const hheaAscent, os2Ascent = 4, 68 // offsets of ascender, descender and line gap
	loader := must(opentype.NewLoader(bytes.NewReader(file)))
	head, _, err := font.LoadHeadTable(loader, nil)
	unitsPerEm := float64(must(head, err).UnitsPerEm)
	var metrics []byte
	for _, v := range []float64{WindowAscent, -windowDescent, 0} {
		metrics = binary.BigEndian.AppendUint16(metrics, uint16(int16(math.Round(v*unitsPerEm))))
	}
	var tables []opentype.Table
	for _, tag := range loader.Tables() {
		content := must(loader.RawTable(tag))
		switch name := tag.String(); {
		case name == "hhea":
			copy(content[hheaAscent:], metrics)
		case name == "OS/2":
			copy(content[os2Ascent:], metrics)
		case name == "cmap" && cmap != nil:
			content = cmap
		}
		tables = append(tables, opentype.Table{Tag: tag, Content: content})
	}
	return opentype.WriteTTF(tables)
}

// characterMap returns an OpenType cmap table, in format 12, of some of a font's characters.
func characterMap(face *font.Face, keep func(rune) bool) []byte {
	var groups []uint32 // first character, last character, glyph
	for it := face.Cmap.Iter(); it.Next(); {
		if r, id := it.Char(); keep(r) {
			groups = append(groups, uint32(r), uint32(r), uint32(id))
		}
	}
	const windowsUnicode, subtable, format12, headerSize = 3<<16 | 10, 12, 12 << 16, 16
	header := []uint32{1, windowsUnicode, subtable, format12, uint32(headerSize + 4*len(groups)), 0, uint32(len(groups) / 3)}
	return must(binary.Append(nil, binary.BigEndian, append(header, groups...)))
}
