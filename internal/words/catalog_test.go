package words

import (
	"fmt"
	"io/fs"
	"strings"
	"syscall"
	"testing"

	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/language"
)

func mustLoad(t *testing.T, tag, po string) Language {
	t.Helper()
	l, err := Load(language.MustParse(tag), []byte(po))
	if err != nil {
		t.Fatal(err)
	}
	return l
}

func TestAFaultyCatalogSaysWhereAndWhat(t *testing.T) {
	const plural = "msgid \"{n} yak\"\nmsgid_plural \"{n} yaks\"\n"
	for po, want := range map[string]string{
		"msgid \"a\"\nmsgstr \"b":                  "line 2: the text must stand between",
		"msgid \"a\"\nmsgstr “b”":                  "line 2: the text must stand between",
		"msgid \"a\"\nmsgstr \"say \"b\"\"":        "line 2: the text must stand between",
		"msgid \"a\"\nmsgstr \"caf\xe9\"":          "line 2: the text is not in UTF-8",
		"msgid \"a\"\n\nmsgid \"b\"\nmsgstr \"c\"": "line 3: the line must begin with msgstr or msgid_plural",
		"\"a\"":                             "line 1: the line must begin with msgid or msgctxt",
		"# a\nmsgid \"a\"":                  "line 2: the file ends before",
		"msgid \"{a}\"\nmsgstr \"{b}\"":     "line 2: the English has no {b}",
		"msgid \"{a} {b}\"\nmsgstr \"{b}\"": "line 2: the translation lacks {a}",
		"msgid \"a\"\nmsgstr \"b\"\nmsgid \"a\"\nmsgstr \"c\"":      "line 4: this message is also at line 2",
		plural + "msgstr \"a\"":                                     "line 3: the line must begin with msgstr[0]",
		plural + "msgstr[0] \"{n} yack\"":                           "line 3: this language needs a text in each line up to msgstr[1]",
		plural + "msgstr[0] \"{n} yack\"\nmsgstr[1] \"\"":           "line 3: this language needs a text in each line",
		plural + "msgstr[0] \"un yack\"\nmsgstr[1] \"des yacks\"\n": "line 4: the translation lacks {n}",
	} {
		if _, err := Load(language.French, []byte(po)); err == nil || !strings.HasPrefix(err.Error(), want) {
			t.Errorf("%q: got %v, want %s", po, err, want)
		}
	}
}

const yaks = `msgid ""
msgstr ""
"X-Language-Name: Русский\n"

#: herd.go
msgctxt "a beast"
msgid "{n} yak"
msgid_plural "{n} yaks"
msgstr[0] "{n} як"
msgstr[1] "{n} яка"
msgstr[2] "{n} яков"

#, fuzzy
msgid "Herd"
msgstr "Стадо"

msgid "\"Yak\"\n"
msgstr "«Як»\n"
`

func TestACatalogIsReadHoweverItWasSaved(t *testing.T) {
	wide, _ := unicode.UTF16(unicode.LittleEndian, unicode.UseBOM).NewEncoder().String(yaks)
	for _, po := range []string{yaks, "\ufeff" + yaks, strings.ReplaceAll(yaks, "\n", "\r\n"), wide} {
		l := mustLoad(t, "ru", po)
		const yak Plural = "{n} yak|{n} yaks##a beast"
		got := strings.Join([]string{l.Name(), l.Count(21, yak), l.Count(3, yak), l.Count(11, yak), l.Say("Herd"), l.Say("\"Yak\"\n")}, ", ")
		if want := "Русский, 21 як, 3 яка, 11 яков, Herd, «Як»\n"; got != want {
			t.Errorf("got %q, want %q", got, want)
		}
		if file, _ := Read(language.Russian, []byte(po)); string(file.Bytes()) != yaks {
			t.Errorf("it was written back as\n%s", file.Bytes())
		}
	}
}

func TestACatalogCutShortAnywhereIsNoCrash(t *testing.T) {
	for end := range len(yaks) {
		if l, err := Load(language.Russian, []byte(yaks[:end])); err != nil && !strings.HasPrefix(err.Error(), "line ") {
			t.Errorf("at %d: %v", end, err)
		} else if err == nil && !strings.HasPrefix(l.Count(5, "{n} yak|{n} yaks##a beast"), "5 ") {
			t.Errorf("at %d the count is lost", end)
		}
	}
}

func TestInStepDropsAndLists(t *testing.T) {
	file, _ := Read(language.Russian, []byte(yaks))
	file, missing, unused := file.InStep(language.Russian, []Entry{{ID: "Herd"}, {ID: "\"Yak\"\n"}, {ID: "a|b", Plural: true}})
	if got := fmt.Sprint(missing, unused, len(file.Entries[2].Texts)); got != "[Herd a|b] [{n} yak|{n} yaks##a beast] 3" {
		t.Error(got)
	}
}

func TestUnitsDaysAndTheSystemsErrorsFollowTheLanguage(t *testing.T) {
	french := mustLoad(t, "fr", `
		msgctxt "a unit"
		msgid "day"
		msgid_plural "days"
		msgstr[0] "jour"
		msgstr[1] "jours"
		msgid "{figure} {unit}"
		msgstr "{figure} {unit}"
		msgid "Feb"
		msgstr "févr."
		msgid "permission denied"
		msgstr "accès refusé"`)
	defer Use(french)()
	day, _ := ReadDay("29 Fevr")
	retold, _ := English.Retell("accès refusé", french)
	for got, want := range map[string]string{
		Amount(1, "jours"): "1 jour", Amount(1.5, "days"): "1,5 jour", Amount(2000, "day"): "2\u00a0000 jours", Per("jours"): "jour",
		Amount(2, "cavans"): "2 cavans", English.Amount(1.5, "days"): "1.5 days", Plain(1234.5): "1234,5",
		Own.Day(day): "29 févr.", retold: "permission denied",
		Reason(&fs.PathError{Op: "open", Path: "a", Err: syscall.EACCES}): "open a: accès refusé",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestFiguresFollowTheCountry(t *testing.T) {
	for locale, want := range map[string]string{"es_MX": "12,345.5", "es_ES": "12.345,5", "en_DE": "12,345.5", "de_DE": "12,345.5"} {
		restore := Offer()
		Localize(locale)
		if l, _ := Lookup(locale); l.Fixed(12345.5, 1) != want {
			t.Errorf("%s: got %s, want %s", locale, l.Fixed(12345.5, 1), want)
		}
		restore()
	}
}
