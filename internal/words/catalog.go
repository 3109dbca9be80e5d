package words

import (
	"cmp"
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"

	"golang.org/x/text/language"
)

// nameField is the line of a catalog's header that gives the language's own name.
const nameField = "X-Language-Name" //words:data

// Load returns the language of a catalog. What it lacks comes from the language
// that is built in under its tag, or else stays English.
func Load(tag language.Tag, po []byte) (Language, error) {
	file, err := Read(tag, po)
	if err != nil {
		return Language{}, err
	}
	t, name := newTranslation(tag, file.Entries), tag.String()
	if base, ok := lookupIn(builtIn, tag); ok {
		texts := map[string][]string{}
		maps.Copy(texts, base.translation().texts)
		maps.Copy(texts, t.texts)
		if t.texts, name = texts, base.Name(); base.Tag() != tag.String() {
			name = English.Heading(name, tag.String())
		}
	}
	return Language{&catalog{tag: tag.String(), name: cmp.Or(file.field(nameField), name), load: func() *translation { return t }}}, nil
}

// Read returns a catalog's entries. Its error has a line for each fault. If
// those are only in translations, the entries come with it.
func Read(tag language.Tag, po []byte) (File, error) {
	file, err := readPO(po)
	if err != nil {
		return File{}, err
	}
	var faults []error
	forms, seen := len(pluralsOf(tag).forms), map[string]int{}
	for _, e := range file.Entries {
		if first, repeated := seen[e.ID]; repeated {
			faults = append(faults, &fault{e.Line, "this message is also at line {other}. Delete one of the two", With{"other": strconv.Itoa(first)}})
		} else if err := e.check(forms); err != nil {
			faults = append(faults, err)
		}
		seen[e.ID] = e.Line
	}
	return file, errors.Join(faults...)
}

var valueName = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`\{[^{}]*\}`) })

// check holds a translation to the plural forms of its language and the values of its English.
func (e Entry) check(forms int) error {
	if e.Doubt || cmp.Or(e.Texts...) == "" {
		return nil
	}
	if e.Plural && (len(e.Texts) != forms || !e.Translated()) {
		return &fault{e.Line, "this language needs a text in each line up to {last}, and no more. Add or delete lines to match", With{"last": "msgstr[" + strconv.Itoa(forms-1) + "]"}}
	}
	english, _, _ := strings.Cut(e.ID, "##")
	allowed := valueName().FindAllString(english, -1)
	needed := allowed
	if e.Plural {
		allowed = append(slices.Clip(allowed), "{n}")
	}
	for i, text := range e.Texts {
		if e.Plural { // any form but the last may spell out its count, and lack what the singular lacks
			one, many, _ := strings.Cut(english, "|")
			if needed = valueName().FindAllString(many, -1); i < forms-1 {
				needed = slices.DeleteFunc(needed, func(name string) bool { return name == "{n}" || !strings.Contains(one, name) })
			}
		}
		for _, name := range valueName().FindAllString(text, -1) {
			if !slices.Contains(allowed, name) {
				return &fault{e.Line + i, "the English has no {value}. Keep each name in braces just as the English has it", With{"value": name}}
			}
		}
		for _, name := range needed {
			if !strings.Contains(text, name) {
				return &fault{e.Line + i, "the translation lacks {value}. Put it where that value belongs", With{"value": name}}
			}
		}
	}
	return nil
}

// InStep returns the catalog with just these messages, in their order. It
// lists those that lack a translation, and those that it dropped.
func (f File) InStep(tag language.Tag, messages []Entry) (stepped File, missing, unused []string) {
	known := make(map[string]Entry, len(f.Entries))
	for _, e := range f.Entries {
		known[e.ID] = e
	}
	stepped.Header = f.Header
	forms := len(pluralsOf(tag).forms)
	for _, m := range messages {
		if m.Texts, m.Doubt = known[m.ID].Texts, known[m.ID].Doubt; m.Plural && m.Texts == nil {
			m.Texts = make([]string, forms)
		}
		if !m.Translated() {
			missing = append(missing, m.ID)
		}
		delete(known, m.ID)
		stepped.Entries = append(stepped.Entries, m)
	}
	return stepped, missing, slices.Sorted(maps.Keys(known))
}

// Starter returns the catalog from which to correct or add a language. It has
// every message, with the translation that is built in, if there is one.
//
//words:data
func Starter(tag language.Tag) File {
	base, _ := lookupIn(builtIn, tag)
	own := bundledFile(base.Tag())
	if base.Tag() != tag.String() || base == English {
		own.Header = fmt.Sprintf("Language: %s\n%s: %s\nMIME-Version: 1.0\nContent-Type: text/plain; charset=UTF-8\n", tag, nameField, tag)
	}
	messages := own.Entries
	for _, l := range builtIn {
		if len(messages) == 0 {
			messages = bundledFile(l.Tag()).Entries
		}
	}
	starter, _, _ := own.InStep(tag, messages)
	return starter
}
