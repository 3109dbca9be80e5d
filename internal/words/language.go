package words

import (
	"cmp"
	"embed"
	"strings"
	"sync"
	"sync/atomic"

	"golang.org/x/text/language"
)

// Language is a language to speak. The zero value is the program's own.
type Language struct{ catalog *catalog }

type catalog struct {
	tag, name string
	// load reads the translation when it is first needed. It is nil for English.
	load   func() *translation
	pseudo bool
}

// translation is all that differs from English.
type translation struct {
	texts   map[string][]string // by message: its text, or its plural forms
	plurals plurals
	marks   marks
}

//go:embed catalogs
var catalogs embed.FS

var (
	// English is the language in which messages are written.
	English = Language{&catalog{tag: "en", name: "English"}} //words:data
	// Pseudo is English in Cyrillic letters. Any Latin word that shows under it has bypassed this package.
	Pseudo = Language{&catalog{tag: "en-XA", name: "Pseudo", pseudo: true}} //words:data

	//words:data
	builtIn = []Language{
		English, bundled("id", "Bahasa Indonesia"), bundled("es", "Español"), bundled("fil", "Filipino"),
		bundled("fr", "Français"), bundled("hi", "हिन्दी"), bundled("ja", "日本語"),
	}

	spoken      atomic.Pointer[catalog]
	englishData atomic.Bool
)

func bundled(tag, name string) Language {
	return Language{&catalog{tag: tag, name: name, load: sync.OnceValue(func() *translation {
		return newTranslation(language.Make(tag), bundledFile(tag).Entries)
	})}}
}

func bundledFile(tag string) File {
	data, _ := catalogs.ReadFile("catalogs/" + tag + ".po")
	file, _ := readPO(data) // a test holds each catalog to be sound
	return file
}

func newTranslation(tag language.Tag, entries []Entry) *translation {
	t := &translation{texts: make(map[string][]string, len(entries)), plurals: pluralsOf(tag), marks: marksOf(tag)}
	for _, e := range entries {
		if e.Translated() {
			t.texts[e.ID] = e.Texts
		}
	}
	return t
}

// Tag returns the language's BCP 47 tag: "fil".
func (l Language) Tag() string { return l.resolve().tag }

// Name returns what the language calls itself: "Français".
func (l Language) Name() string { return l.resolve().name }

// Use makes l the program's language, and returns a function that undoes that.
func Use(l Language) (restore func()) {
	before := spoken.Swap(l.resolve())
	return func() { spoken.Store(before) }
}

// UseForText is [Use] for what is only read. [OfData] stays English, so that the same command makes the same farm.
func UseForText(l Language) (restore func()) {
	undo, before := Use(l), englishData.Swap(true)
	return func() {
		undo()
		englishData.Store(before)
	}
}

// OfData returns the language in which new rows of a farm are named, and figures are typed.
func OfData() Language {
	if englishData.Load() {
		return English
	}
	return Spoken()
}

// Spoken returns the language that the program speaks at present, which can key what is worked out for each language.
func Spoken() Language { return Language{Own.resolve()} }

func (l Language) resolve() *catalog { return cmp.Or(l.catalog, spoken.Load(), English.catalog) }

var untranslated = translation{marks: englishMarks}

func (l Language) translation() *translation {
	if c := l.resolve(); c.load != nil {
		return c.load()
	}
	return &untranslated
}

// translate returns a message's text, or a plural's form for n. English stands in for what a catalog lacks.
func (l Language) translate(id string, plural bool, n int) string {
	t := l.translation()
	if texts, ok := t.texts[id]; ok && plural {
		return texts[min(t.plurals.form(n), len(texts)-1)]
	} else if ok {
		return texts[0]
	}
	text, _, _ := strings.Cut(id, "##")
	if plural {
		one, many, _ := strings.Cut(text, "|")
		if text = many; n == 1 || n == -1 {
			text = one
		}
	}
	if l.resolve().pseudo {
		return Disguise(text)
	}
	return text
}

// Disguise writes the Latin letters of a text as [Pseudo] does, but for those in braces.
func Disguise(text string) string {
	named := false
	return strings.Map(func(r rune) rune {
		switch named = r == '{' || named && r != '}'; {
		case !named && r >= 'a' && r <= 'z':
			return r - 'a' + 'а'
		case !named && r >= 'A' && r <= 'Z':
			return r - 'A' + 'А'
		}
		return r
	}, text)
}
