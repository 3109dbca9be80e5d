package cli

import (
	"errors"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"github.com/alecthomas/kong"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/weatherfile"
	"github.com/tanim-planner/tanim/internal/words"
)

// weatherKind is what --kind calls a weather file or a river's record.
const weatherKind = "weather"

// asWeather returns the tables as a weather file, if the flags or the tables themselves say that they are one.
func (i *importCommand) asWeather(farm *domain.Farm, tables []*intake.Table) *weatherfile.File {
	file := weatherfile.Of(tables)
	said := i.Latitude != "" || i.Elevation != "" || slices.ContainsFunc(i.Kind, func(kind string) bool { return strings.EqualFold(kind, weatherKind) })
	if said || len(i.Kind)+len(i.Column) == 0 && file.Claims(farm) {
		return file
	}
	return nil
}

// importWeather puts the record in the farm, and says what it holds.
func (i *importCommand) importWeather(c *console, farm *domain.Farm, file *weatherfile.File, tables []*intake.Table) error {
	replies, err1 := parseReplies("--answer", "", i.Answer, tables)
	units, err2 := parseReplies("--unit", ask.Unit, i.Unit, tables)
	if err := errors.Join(err1, err2); err != nil {
		return err
	}
	answers := ask.Answers{}.With(weatherfile.Latitude, string(i.Latitude)).With(weatherfile.Elevation, string(i.Elevation))
	replies = append(replies, units...)
	for _, r := range replies {
		answers = answers.With(r.prefix+r.key, r.value)
	}
	result := file.Read(answers)
	var keys, open, assumed []string
	for _, q := range result.Questions {
		how := howToAnswer(q.Question, nil, false)
		if q.Key == weatherfile.Latitude || q.Key == weatherfile.Elevation {
			how = words.Say("Answer with {flag} {choice}.", words.With{"flag": "--" + q.Key, "choice": "ANSWER"})
		}
		switch keys = append(keys, q.Key); {
		case q.Answer == "":
			open = append(open, words.Join(q.Error(), q.Fault, q.Help, how))
		case answers.Of(q.Key) == "":
			assumed = append(assumed, words.Join(q.Error(), words.Say("The answer is taken to be {answer}.", words.With{"answer": strconv.Quote(q.Answer)}), how))
		}
	}
	if result.Waits() {
		return errors.New(strings.Join(open, "\n"))
	}
	if err := result.Apply(farm); err != nil {
		return err
	}
	for _, r := range replies {
		if !slices.ContainsFunc(keys, func(key string) bool { return label.Fold(key) == label.Fold(r.prefix+r.key) }) {
			return r.unused(keys)
		}
	}
	for _, line := range assumed {
		c.tell(line)
	}
	return printParts(c.out, paragraph("", result.Account()...))
}

// signed is a flag's value that may begin with a minus sign, as a southern latitude does.
type signed string

// Decode implements [kong.MapperValue].
func (s *signed) Decode(ctx *kong.DecodeContext) error {
	if text := ctx.Scan.Peek().String(); len(text) > 1 && text[0] == '-' && unicode.IsDigit(rune(text[1])) {
		*s = signed(ctx.Scan.Pop().String())
		return nil
	}
	token, err := ctx.Scan.PopValue("number")
	*s = signed(token.String())
	return err
}
