package farmfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// mostReported is how many problems one error lists.
const mostReported = 10

// source is the text of a farm file, which errors point into.
type source struct {
	name string
	text []byte
}

// line returns the number of the line that holds a byte, under any line ends.
func (s source) line(offset int64) int {
	before := s.text[:min(offset, int64(len(s.text)))]
	return 1 + max(bytes.Count(before, []byte("\n")), bytes.Count(before, []byte("\r")))
}

// explain adds the line and the place to the error at which d stopped.
func (s source) explain(err error, d *jsontext.Decoder) error {
	offset, pointer := d.InputOffset(), d.StackPointer()
	if syntax, ok := errors.AsType[*jsontext.SyntacticError](err); ok {
		offset, pointer = syntax.ByteOffset, syntax.JSONPointer
		err = s.plainSyntax(syntax)
	}
	with := words.With{"file": s.name, "line": strconv.Itoa(s.line(offset))}
	if pointer == "" {
		return words.Wrap(err, "{file}, line {line}: {cause}", with)
	}
	return words.Wrap(err, "{file}, line {line}, at {key}: {cause}", with, words.With{"key": path(pointer)})
}

// plainSyntax stands in for the words of the JSON library, which are always English.
func (s source) plainSyntax(e *jsontext.SyntacticError) error {
	switch {
	case errors.Is(e, jsontext.ErrDuplicateName):
		return words.Error("{key} is given twice. Remove one", words.With{"key": strconv.Quote(e.JSONPointer.LastToken())})
	case errors.Is(e, io.ErrUnexpectedEOF):
		return words.Error("the file ends too soon. It was cut short, or a closing bracket or quote is missing")
	}
	found, _ := utf8.DecodeRune(s.text[min(e.ByteOffset, int64(len(s.text))):])
	return words.Error("invalid character {character}. Look for a missing or extra comma, bracket or straight quote, and write decimals with a point",
		words.With{"character": strconv.QuoteRune(found)})
}

// path writes /crops/3/labor as crops[3].labor.
func path(pointer jsontext.Pointer) string {
	var out strings.Builder
	for token := range pointer.Tokens() {
		if _, err := strconv.Atoi(token); err == nil {
			fmt.Fprintf(&out, "[%s]", token)
		} else {
			fmt.Fprintf(&out, ".%.60s", token)
		}
	}
	return strings.TrimPrefix(out.String(), ".")
}

// locate returns the problems as one error, each with its line.
func (s source) locate(problems domain.Problems) error {
	shown := slices.Clone(problems[:min(len(problems), mostReported)])
	for i, p := range shown {
		line := strconv.Itoa(s.line(s.find(pointerTo(p.Place))))
		shown[i].Message = words.Say("{file}, line {line}: {cause}", words.With{"file": s.name, "line": line, "cause": p.Message})
	}
	if more := len(problems) - len(shown); more > 0 {
		return errors.Join(shown, errors.New(words.Count(more, "… and {n} more|… and {n} more")))
	}
	return shown
}

// pointerTo returns the keys and indexes that lead to a place.
func pointerTo(place domain.Place) []string {
	var steps []string
	switch place.Section {
	case domain.InFarm:
	case domain.InRequest, domain.InCurrent, domain.InCash, domain.InWeather, domain.InSoil:
		steps = []string{string(place.Section)}
	default:
		steps = []string{string(place.Section), strconv.Itoa(place.Row)}
	}
	outer, inner, _ := strings.Cut(place.Field, ".")
	return slices.DeleteFunc(append(steps, outer, place.Key, inner), func(step string) bool { return step == "" })
}

// find follows the steps as far as the text has them, and returns the offset reached.
func (s source) find(steps []string) (offset int64) {
	d := s.tokens()
	for _, step := range steps {
		if !enter(d, step) {
			break
		}
		// The value starts after the space and punctuation that d has yet to read.
		rest := s.text[d.InputOffset():]
		offset = int64(len(s.text) - len(bytes.TrimLeft(rest, " \t\r\n:,")))
	}
	return offset
}

// enter moves d, which is before a list or an object, to before its entry of this index or key.
func enter(d *jsontext.Decoder, step string) bool {
	open, err := d.ReadToken()
	kind := open.Kind()
	if err != nil || kind != '{' && kind != '[' {
		return false
	}
	for i := 0; d.PeekKind() != '}' && d.PeekKind() != ']'; i++ {
		name := strconv.Itoa(i)
		if kind == '{' {
			key, _ := d.ReadToken() // the text has been read once, so it is sound
			name = key.String()
		}
		if name == step {
			return true
		}
		if d.SkipValue() != nil {
			break
		}
	}
	return false
}
