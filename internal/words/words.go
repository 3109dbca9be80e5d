// Package words makes all the text that a user reads: sentences, numbers,
// amounts, chances and lists. It knows nothing of farms.
//
// A message is a whole sentence, or a whole label, with its values named in
// braces. Its English text is its key in a translation:
//
//	words.Say("{crop} needs at least {area}.", words.With{"crop": name, "area": words.Amount(1.5, "ha")})
//	words.Count(n, "It breaks {n} limit.|It breaks {n} limits.")
//
// Never build one from parts, or choose a word to put in one: write each whole
// sentence out. A value is a name, a figure, a list or another whole message.
//
// The functions speak the program's language. What may be wanted in another, as
// the handout may, takes a [Language] and calls its methods.
package words

import (
	"iter"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"
)

// Message is text to be translated, and is always a constant. Anything after ##
// tells a translator which sense is meant, and is not shown.
type Message string

// String returns a message that has no values in the program's language.
func (m Message) String() string { return Say(m) }

// Error makes a message a constant error, which is translated when it is shown.
func (m Message) Error() string { return Say(m) }

// Lower returns a label as it is in the middle of a sentence. The English is
// changed before it is translated, so a translator gets it as a message of its own.
func (m Message) Lower() Message { return Message(strings.ToLower(string(m))) }

// Paragraphs yields the messages of a Markdown text, which are its parts between
// empty lines. Each comes after the marks that make it a heading, if it is one.
func Paragraphs(text string) iter.Seq2[string, Message] {
	return func(yield func(string, Message) bool) {
		for paragraph := range strings.SplitSeq(strings.TrimSpace(text), "\n\n") {
			bare := strings.TrimLeft(paragraph, "# ")
			if !yield(strings.TrimSuffix(paragraph, bare), Message(bare)) {
				return
			}
		}
	}
}

// Plural is a message that depends on a count, {n}: the singular, a bar and the plural.
type Plural string

// Vocabulary is phrases, between commas, that are looked for in what users write. It is not translated.
type Vocabulary string

// With gives a message its values.
type With map[string]string

// Say returns a message with its values filled in.
func (l Language) Say(m Message, with ...With) string {
	return fill(l.translate(string(m), false, 0), with)
}

// Count returns the form of a message that suits n.
func (l Language) Count(n int, m Plural, with ...With) string {
	return fill(l.translate(string(m), true, n), append(slices.Clip(with), With{"n": l.Whole(n)}))
}

// fill replaces each {name} that has a value. What a value holds is never read as a name.
func fill(text string, with []With) string {
	if len(with) == 0 {
		return text
	}
	var out strings.Builder
	for {
		before, rest, _ := strings.Cut(text, "{")
		name, after, closed := strings.Cut(rest, "}")
		if !closed {
			return out.String() + text
		}
		value := "{" + name + "}"
		for _, values := range with {
			if given, ok := values[name]; ok {
				value = given
			}
		}
		out.WriteString(before)
		out.WriteString(value)
		text = after
	}
}

// Noun is a kind of thing, such as "crop" and "crops", of which the same
// sentences are said as of others. It goes into the English before that is
// translated, so a translator gets each sentence whole, and can make it agree.
// Command extract describes how a sentence is marked as said of only some nouns.
type Noun struct{ one, many string }

// NewNoun returns a noun, given in lower case.
func NewNoun(one, many Message) Noun { return Noun{string(one), string(many)} }

// Into returns the English of a sentence as it is said of the noun, which is its key in a catalog.
//
//words:data
func (n Noun) Into(text string) string {
	return fill(text, []With{{"thing": n.one, "things": n.many, "Thing": Capital(n.one), "Things": Capital(n.many)}})
}

// Say is [Say] for a message with {thing}, {things}, {Thing} or {Things} in it.
func (n Noun) Say(m Message, with ...With) string { return Say(Message(n.Into(string(m))), with...) }

// Count is [Count] for such a message.
func (n Noun) Count(count int, m Plural, with ...With) string {
	return Count(count, Plural(n.Into(string(m))), with...)
}

// failure is an error in the user's words, which may have a cause.
type failure struct {
	text  string
	cause error
}

func (f *failure) Error() string { return f.text }
func (f *failure) Unwrap() error { return f.cause }

// Error returns an error that says a message.
func Error(m Message, with ...With) error { return &failure{text: Say(m, with...)} }

// Wrap is [Error] for an error with a cause, whose text is the value {cause}.
func Wrap(cause error, m Message, with ...With) error {
	return &failure{Say(m, append(slices.Clip(with), With{"cause": Reason(cause)})...), cause}
}

// Capital begins a text with a capital letter.
func Capital(text string) string {
	first, size := utf8.DecodeRuneInString(text)
	if size == 0 {
		return ""
	}
	return string(unicode.ToUpper(first)) + text[size:]
}

// Sentence makes a sentence of an error's text: a capital, and a full stop.
func (l Language) Sentence(text string) string {
	if last, _ := utf8.DecodeLastRuneInString(text); text == "" || unicode.Is(unicode.Sentence_Terminal, last) {
		return Capital(text)
	}
	return l.Say("{sentence}.", With{"sentence": Capital(text)})
}

// Join runs whole sentences together, and skips those that are empty.
func (l Language) Join(sentences ...string) (text string) {
	for _, next := range sentences {
		if text != "" && next != "" {
			text = l.Say("{sentence} {next}", With{"sentence": text, "next": next})
		} else {
			text += next
		}
	}
	return text
}

// Quote puts a name, or what was typed, in quotation marks.
func (l Language) Quote(text string) string { return l.Say("“{text}”", With{"text": text}) }

// List joins names for a sentence: "Rice, Tomato and Garlic". Past limit
// names, it counts the rest.
func (l Language) List(names []string, limit int) string {
	if len(names) > limit {
		return l.Count(len(names)-limit, "{names} and {n} more|{names} and {n} more", With{"names": l.Series(names[:limit])})
	}
	return l.ending(names, "{names} and {last}")
}

// Either joins alternatives: "min, max or mean".
func (l Language) Either(names []string) string { return l.ending(names, "{names} or {last}") }

func (l Language) ending(names []string, m Message) string {
	if len(names) < 2 {
		return strings.Join(names, "")
	}
	return l.Say(m, With{"names": l.Series(names[:len(names)-1]), "last": names[len(names)-1]})
}

// Series joins names with no "and": "Garlic, Mid May, labor need".
func (l Language) Series(names []string) string {
	return strings.Join(names, l.Say(", ##between the items of a list"))
}

// Heading puts a unit after a column's or an axis's name: "Labor (h)".
func (l Language) Heading(name, unit string) string {
	if unit == "" {
		return name
	}
	return l.Say("{name} ({unit})", With{"name": name, "unit": unit})
}
