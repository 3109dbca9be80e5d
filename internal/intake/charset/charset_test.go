package charset

import (
	"errors"
	"testing"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/japanese"
	"golang.org/x/text/encoding/simplifiedchinese"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

func encode(t *testing.T, e encoding.Encoding, text string) []byte {
	data, err := e.NewEncoder().Bytes([]byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return data
}

func TestTextComesBackAsItWasSaved(t *testing.T) {
	everything := []string{"piña ₱ Ελιά タバコ"}
	for e, names := range map[encoding.Encoding][]string{
		unicode.UTF8: everything, unicode.UTF8BOM: everything,
		unicode.UTF16(unicode.LittleEndian, unicode.UseBOM):    everything,
		unicode.UTF16(unicode.BigEndian, unicode.UseBOM):       everything,
		unicode.UTF16(unicode.LittleEndian, unicode.IgnoreBOM): everything,
		unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM):    everything,
		utf32.UTF32(utf32.LittleEndian, utf32.UseBOM):          everything,
		// Several of these are valid Shift-JIS too.
		charmap.Windows1252: {"Piña", "Céleri", "Maçã", "Épinard", "Café", "m³", "€5", "“Rice” – wet", "Farmer’s", "Jan–Feb", "Größe", "Œillet", "–"},
		japanese.ShiftJIS:   {"タバコ", "米", "大豆", "5月上旬", "にんにく", "A地区", "ソバ", "胡椒と茄子", "10a当たり"},
	} {
		for _, name := range names {
			text := "Crop,Profit\n" + name + ",4.38\n"
			data := encode(t, e, text)
			found, sure := Detect(data)
			if got, err := Decode(data, found); string(got) != text || !sure || err != nil {
				t.Errorf("%s in %v: read as %s (sure: %v) gives %q, %v", name, e, found, sure, got, err)
			}
		}
	}
}

func TestOtherCodePagesAreNotGuessed(t *testing.T) {
	for name, e := range map[string]encoding.Encoding{
		"Пшеница": charmap.Windows1251, "Ελιά": charmap.Windows1253, "玉米": simplifiedchinese.GBK, "Piña": charmap.Macintosh, "Jabłko": charmap.Windows1250,
	} {
		if found, sure := Detect(encode(t, e, "Crop\n"+name+"\n")); sure {
			t.Errorf("%s was taken for %s", name, found)
		}
	}
}

func TestAStrayByteDoesNotSpoilUTF8(t *testing.T) {
	data := []byte("Piña, Maïs, Caf\xE9")
	found, _ := Detect(data)
	if got, _ := Decode(data, found); string(got) != "Piña, Maïs, Café" {
		t.Errorf("got %q", got)
	}
}

func TestBinaryDataIsRefused(t *testing.T) {
	if _, err := Decode([]byte("\x89PNG\x00\x00\x01"), Windows1252); !errors.Is(err, errNotText) {
		t.Errorf("got %v", err)
	}
}
