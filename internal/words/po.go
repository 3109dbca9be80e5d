package words

import (
	"bytes"
	"cmp"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/transform"
)

// File is a catalog as it is kept: a gettext PO file.
type File struct {
	Header  string // lines such as "Language: fr"
	Entries []Entry
}

// Entry is a message and its translation.
type Entry struct {
	ID     string // the [Message] or [Plural]
	Plural bool
	Texts  []string // one, or the language's plural forms
	Source string   // the file that says it
	Doubt  bool     // marked as fuzzy, and so not used
	Line   int
}

// Translated reports whether the entry has a text to use.
func (e Entry) Translated() bool {
	return len(e.Texts) > 0 && !e.Doubt && !slices.Contains(e.Texts, "")
}

// fault is something wrong at a line of a catalog.
type fault struct {
	line int
	what Message
	with With
}

func (f *fault) Error() string {
	return Say("line {line}: {problem}", With{"line": strconv.Itoa(f.line), "problem": Say(f.what, f.with)})
}

// poReader gathers the parts of one entry after another.
type poReader struct {
	File
	entry Entry
	// parts holds the entry's keywords so far, and texts what follows each.
	parts, texts []string
}

func readPO(data []byte) (File, error) {
	data, _, err := transform.Bytes(unicode.BOMOverride(encoding.Nop.NewDecoder()), data)
	if err != nil {
		return File{}, err
	}
	text := strings.NewReplacer("\r\n", "\n", "\r", "\n").Replace(string(data))
	var r poReader
	number := 0
	for line := range strings.Lines(text) {
		number++
		if err := r.read(strings.TrimSpace(line), number); err != nil {
			return File{}, err
		}
	}
	err = r.finish()
	return r.File, err
}

func (r *poReader) read(line string, number int) error {
	if !utf8.ValidString(line) || strings.ContainsAny(line, "\x00\ufffd") {
		return &fault{line: number, what: "the text is not in UTF-8. Save the file again with the encoding UTF-8"}
	}
	if line == "" {
		return nil
	}
	at := strings.IndexByte(line, '"')
	keyword := strings.TrimSpace(line[:max(at, 0)])
	if len(r.entry.Texts) > 0 && (line[0] == '#' || keyword == "msgctxt" || keyword == "msgid") {
		if err := r.finish(); err != nil {
			return err
		}
	}
	if line[0] == '#' {
		if source, ok := strings.CutPrefix(line, "#: "); ok {
			r.entry.Source = source
		}
		r.entry.Doubt = line[:min(2, len(line))] != "#~" && (r.entry.Doubt || strings.HasPrefix(line, "#,") && strings.Contains(line, "fuzzy"))
		return nil
	}
	text, err := strconv.Unquote(line[max(at, 0):])
	switch {
	case at < 0 || err != nil:
		return &fault{line: number, what: `the text must stand between two straight quotation marks, on one line. Within it, write \" for such a mark and \\ for a backslash`}
	case keyword == "" && len(r.parts) > 0:
		r.texts[len(r.texts)-1] += text
		return nil
	case !slices.Contains(r.expected(), keyword):
		return &fault{number, "the line must begin with {keywords}. Correct it, or put back the line that is missing above it", With{"keywords": Either(r.expected())}}
	case strings.HasPrefix(keyword, "msgstr"):
		if r.entry.Texts = append(r.entry.Texts, ""); len(r.entry.Texts) == 1 {
			r.entry.Line = number
		}
	default:
		r.entry.Line = number
	}
	r.parts, r.texts = append(r.parts, keyword), append(r.texts, text)
	return nil
}

// expected returns the keywords that may come next.
func (r *poReader) expected() []string {
	if len(r.parts) == 0 {
		return []string{"msgid", "msgctxt"}
	}
	switch r.parts[len(r.parts)-1] {
	case "msgctxt", "msgstr":
		return []string{"msgid"}
	case "msgid":
		return []string{"msgstr", "msgid_plural"}
	}
	return []string{"msgstr[" + strconv.Itoa(len(r.entry.Texts)) + "]"}
}

func (r *poReader) finish() error {
	e, context := r.entry, ""
	if len(r.parts) > 0 && len(e.Texts) == 0 {
		return &fault{line: e.Line, what: "the file ends before this message's translation. Add its msgstr line, or delete the message"}
	}
	copy(e.Texts, r.texts[len(r.texts)-len(e.Texts):])
	for i, keyword := range r.parts {
		switch keyword {
		case "msgctxt":
			context = "##" + r.texts[i]
		case "msgid":
			e.ID = r.texts[i]
		case "msgid_plural":
			e.ID, e.Plural = e.ID+"|"+r.texts[i], true
		}
	}
	if e.ID += context; e.ID != "" {
		r.Entries = append(r.Entries, e)
	} else if len(e.Texts) > 0 {
		r.Header = e.Texts[0]
	}
	r.entry, r.parts, r.texts = Entry{}, r.parts[:0], r.texts[:0]
	return nil
}

// field returns the value of a line of the header.
func (f File) field(name string) string {
	for line := range strings.Lines(f.Header) {
		if value, ok := strings.CutPrefix(line, name+":"); ok {
			return strings.TrimSpace(value)
		}
	}
	return ""
}

// Bytes returns the file's text, with each message on one line.
//
//words:data
func (f File) Bytes() []byte {
	var out bytes.Buffer
	escapes := strings.NewReplacer(`\`, `\\`, `"`, `\"`, "\n", `\n`, "\t", `\t`, "\r", `\r`)
	put := func(keyword, text string) { fmt.Fprintf(&out, "%s\"%s\"\n", keyword, escapes.Replace(text)) }
	put("msgid ", "")
	put("msgstr ", "")
	for line := range strings.Lines(f.Header) {
		put("", line)
	}
	for _, e := range f.Entries {
		out.WriteByte('\n')
		if e.Source != "" {
			fmt.Fprintln(&out, "#:", e.Source)
		}
		if e.Doubt {
			fmt.Fprintln(&out, "#, fuzzy")
		}
		english, context, ok := strings.Cut(e.ID, "##")
		if ok {
			put("msgctxt ", context)
		}
		if !e.Plural {
			put("msgid ", english)
			put("msgstr ", cmp.Or(e.Texts...))
			continue
		}
		one, many, _ := strings.Cut(english, "|")
		put("msgid ", one)
		put("msgid_plural ", many)
		for i, text := range e.Texts {
			put("msgstr["+strconv.Itoa(i)+"] ", text)
		}
	}
	return out.Bytes()
}
