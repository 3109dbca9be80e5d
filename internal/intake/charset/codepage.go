package charset

import (
	"bytes"
	"unicode/utf8"

	"golang.org/x/text/encoding/japanese"
)

// codePage chooses between the two code pages that need no asking.
func codePage(data []byte) (name string, sure bool) {
	if readsAsJapanese(data) {
		return ShiftJIS, true
	}
	return Windows1252, readsAsWestern(data)
}

// readsAsJapanese reports whether data is valid Shift-JIS whose characters are
// mostly kana and everyday kanji. A Western accent can pair with the letter
// after it to make a valid kanji, but a rare one, or one inside a Latin word.
func readsAsJapanese(data []byte) bool {
	text, err := japanese.ShiftJIS.NewDecoder().Bytes(data)
	if err != nil || bytes.ContainsRune(text, utf8.RuneError) {
		return false
	}
	score := 0
	for i := 0; i < len(data); i++ {
		switch lead := data[i]; {
		case lead >= 0x81 && lead <= 0x9F:
			if letterAt(data, i+1) && (letterAt(data, i-1) && !highAt(data, i-2) || letterAt(data, i+2)) {
				score--
			} else {
				score += 2
			}
			i++
		case lead >= 0xE0:
			score--
			i++
		}
	}
	return score > 0
}

// readsAsWestern reports whether the bytes above ASCII stand as accents and
// signs do: a few at a time, and never a sign in the middle of a word. Greek,
// Cyrillic and Thai fill whole words, and other code pages put letters where
// Windows-1252 has its signs.
func readsAsWestern(data []byte) bool {
	run := 0
	for i, b := range data {
		if b < utf8.RuneSelf || b == noBreakSpace {
			run = 0
			continue
		}
		run++
		inWord := letterAt(data, i-1) && i+1 < len(data) && data[i+1] >= 'a' && data[i+1] <= 'z'
		if run > 2 || inWord && b < 0xC0 && bytes.IndexByte([]byte(insideWords), b) < 0 {
			return false
		}
	}
	return true
}

const (
	noBreakSpace = 0xA0
	// insideWords are ’ š œ ž ´ · and the soft hyphen.
	insideWords = "\x92\x9A\x9C\x9E\xB4\xB7\xAD"
)

func letterAt(data []byte, i int) bool {
	return i >= 0 && i < len(data) && data[i]|0x20 >= 'a' && data[i]|0x20 <= 'z'
}

func highAt(data []byte, i int) bool { return i >= 0 && data[i] >= utf8.RuneSelf }
