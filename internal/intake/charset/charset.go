// Package charset turns text, as Windows and spreadsheets save it, into UTF-8.
package charset

import (
	"bytes"
	"strconv"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/htmlindex"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"

	"github.com/tanim-planner/tanim/internal/words"
)

// The encodings that [Detect] tells apart.
const (
	UTF8        = "utf-8"
	UTF16LE     = "utf-16le"
	utf16BE     = "utf-16be"
	utf32LE     = "utf-32le"
	utf32BE     = "utf-32be"
	Windows1252 = "windows-1252"
	ShiftJIS    = "shift_jis"
)

const byteOrderMark = "\uFEFF"

// errNotText is the error for bytes that are text in no encoding.
const errNotText words.Message = "this is not a text file"

// marks lists the byte-order marks, the longer before their prefixes.
var marks = []struct{ bytes, name string }{
	{"\xFF\xFE\x00\x00", utf32LE}, {"\x00\x00\xFE\xFF", utf32BE}, {"\xFF\xFE", UTF16LE}, {"\xFE\xFF", utf16BE},
}

// Detect names the encoding of data. It is not sure when the text is in a
// code page that reads as neither a Western language nor Japanese.
func Detect(data []byte) (name string, sure bool) {
	for _, mark := range marks {
		if bytes.HasPrefix(data, []byte(mark.bytes)) {
			return mark.name, true
		}
	}
	if name := unmarkedUTF16(data); name != "" {
		return name, true
	}
	if mostlyUTF8(data) {
		return UTF8, true
	}
	return codePage(data)
}

// mostlyUTF8 reports whether data is UTF-8, apart from a few stray bytes that
// an older program added.
func mostlyUTF8(data []byte) bool {
	if utf8.Valid(data) || bytes.HasPrefix(data, []byte(byteOrderMark)) {
		return true
	}
	sound, stray := 0, 0
	for _, r := range string(data) {
		if r == utf8.RuneError {
			stray++
		} else if r >= utf8.RuneSelf {
			sound++
		}
	}
	return sound >= 2*stray
}

// mendUTF8 reads each stray byte as Windows-1252.
func mendUTF8(data []byte) []byte {
	if utf8.Valid(data) {
		return data
	}
	mended := make([]byte, 0, len(data))
	for len(data) > 0 {
		r, size := utf8.DecodeRune(data)
		if size == 1 {
			r = charmap.Windows1252.DecodeByte(data[0])
		}
		mended, data = utf8.AppendRune(mended, r), data[size:]
	}
	return mended
}

// unmarkedUTF16 knows UTF-16 by the zero byte beside each digit and separator.
func unmarkedUTF16(data []byte) string {
	head := data[:min(len(data), 4096)]
	var zeros [2]int
	for i, b := range head {
		if b == 0 {
			zeros[i%2]++
		}
	}
	switch enough := len(head) / 10; {
	case zeros[1] > enough && zeros[1] > 4*zeros[0]:
		return UTF16LE
	case zeros[0] > enough && zeros[0] > 4*zeros[1]:
		return utf16BE
	}
	return ""
}

// Decode returns data, which is in the named encoding, as UTF-8 with no
// byte-order mark. The names are those that web browsers know.
func Decode(data []byte, name string) ([]byte, error) {
	scheme, err := lookUp(name)
	if err != nil {
		return nil, err
	}
	if scheme == unicode.UTF8 {
		data = mendUTF8(data)
	} else if data, err = scheme.NewDecoder().Bytes(data); err != nil {
		return nil, errNotText
	}
	data = bytes.TrimRight(data, "\x00\x1A") // padding, and the end-of-file mark of DOS
	if bytes.IndexByte(data, 0) >= 0 {
		return nil, errNotText
	}
	return bytes.TrimLeft(data, byteOrderMark), nil
}

// Check returns an error unless [Decode] knows the name.
func Check(name string) error {
	_, err := lookUp(name)
	return err
}

func lookUp(name string) (encoding.Encoding, error) {
	switch name {
	case utf32LE:
		return utf32.UTF32(utf32.LittleEndian, utf32.IgnoreBOM), nil
	case utf32BE:
		return utf32.UTF32(utf32.BigEndian, utf32.IgnoreBOM), nil
	}
	scheme, err := htmlindex.Get(name)
	if err != nil {
		return nil, words.Error("{name} is not an encoding. Use a name such as utf-8, windows-1252 or shift_jis", words.With{"name": strconv.Quote(name)})
	}
	return scheme, nil
}
