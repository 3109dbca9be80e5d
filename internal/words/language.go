package words

import (
	"cmp"
	"encoding/json"
	"strings"
	"sync/atomic"

	"github.com/nicksnyder/go-i18n/v2/i18n"
	"github.com/nicksnyder/go-i18n/v2/i18n/template"
	"golang.org/x/text/language"
	"golang.org/x/text/message"
)

// Language is a language to speak. The zero value is the program's own.
type Language struct{ catalog *catalog }

type catalog struct {
	localizer *i18n.Localizer
	marks     *strings.Replacer // from those of English numbers; nil if they are the same
	pseudo    bool
}

var (
	// English is the language in which messages are written.
	English = Language{&catalog{localizer: i18n.NewLocalizer(i18n.NewBundle(language.English))}}
	// Pseudo is English in Cyrillic letters. Any Latin word that shows under it has bypassed this package.
	Pseudo = Language{&catalog{localizer: English.catalog.localizer, pseudo: true}}

	spoken atomic.Pointer[catalog]
)

// Use makes l the program's language, and returns a function that undoes that.
func Use(l Language) (restore func()) {
	before := spoken.Swap(l.resolve())
	return func() { spoken.Store(before) }
}

// Spoken returns the language that the program speaks at present, which can key what is worked out for each language.
func Spoken() Language { return Language{Own.resolve()} }

func (l Language) resolve() *catalog { return cmp.Or(l.catalog, spoken.Load(), English.catalog) }

// Load returns the language of a translation: a JSON list of go-i18n messages,
// each with the English as its id. What it lacks stays English.
func Load(tag language.Tag, translation []byte) (Language, error) {
	var messages []*i18n.Message
	if err := json.Unmarshal(translation, &messages); err != nil {
		return Language{}, err
	}
	bundle := i18n.NewBundle(language.English)
	if err := bundle.AddMessages(tag, messages...); err != nil {
		return Language{}, err
	}
	c := &catalog{localizer: i18n.NewLocalizer(bundle, tag.String())}
	if marks := strings.FieldsFunc(message.NewPrinter(tag).Sprint(11111.1), func(r rune) bool { return r == '1' }); len(marks) == 2 {
		c.marks = strings.NewReplacer(",", marks[0], ".", marks[1])
	}
	return Language{c}, nil
}

func (c *catalog) translate(m *i18n.Message, count any) string {
	// Its error is that English had to stand in.
	text, _ := c.localizer.Localize(&i18n.LocalizeConfig{DefaultMessage: m, PluralCount: count, TemplateParser: template.IdentityParser{}})
	if c.pseudo {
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
