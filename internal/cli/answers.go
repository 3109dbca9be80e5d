package cli

import (
	"errors"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/internal/words/suggest"
)

// The functions here carry out the flags of import that stand for the preview's controls.

// reply is one flag of the form [TABLE:]KEY=VALUE.
type reply struct {
	flag, prefix, key, value string
	tables                   []*intake.Table
}

// flagFor maps the start of a question's key to the flag that answers it.
var flagFor = map[string]string{ask.Unit: "--unit", ask.Rate: "--rate", ask.Profit: "--profit"}

func isNamed(t *intake.Table, name string) bool {
	return name == t.File || strings.EqualFold(name, filepath.Base(t.File)) || t.Sheet != "" && strings.EqualFold(name, t.Sheet)
}

func parseReplies(flag, prefix string, texts []string, tables []*intake.Table) (all []reply, err error) {
	for _, text := range texts {
		key, value, _ := strings.Cut(text, "=")
		if key == "" || value == "" {
			return nil, misuse("{flag} {text} needs a name, an equals sign and a value.", words.With{"flag": flag, "text": strconv.Quote(text)})
		}
		r := reply{flag, prefix, key, value, tables}
		if name, rest, ok := strings.Cut(key, ":"); ok {
			if named := slices.DeleteFunc(slices.Clone(tables), func(t *intake.Table) bool { return !isNamed(t, name) }); len(named) > 0 {
				r.key, r.tables = rest, named
			}
		}
		all = append(all, r)
	}
	return all, nil
}

// answer gives the tables what the flags say, and returns the answers among that.
func (i *importCommand) answer(farm *domain.Farm, tables []*intake.Table) ([]reply, error) {
	answers, err1 := parseReplies("--answer", "", i.Answer, tables)
	units, err2 := parseReplies("--unit", ask.Unit, i.Unit, tables)
	rates, err3 := parseReplies("--rate", ask.Rate, i.Rate, tables)
	profits, err4 := parseReplies("--profit", ask.Profit, i.Profit, tables)
	columns, err5 := parseReplies("--column", "", i.Column, tables)
	if err := errors.Join(err1, err2, err3, err4, err5); err != nil {
		return nil, err
	}
	all := slices.Concat(answers, units, rates, profits)
	for _, r := range all {
		for _, t := range r.tables {
			t.Answers = t.Answers.With(r.prefix+r.key, r.value)
		}
	}
	if len(columns) == 0 {
		return all, nil
	}
	first := intake.Merge(farm, tables)
	for _, r := range columns {
		if err := r.setColumn(first); err != nil {
			return nil, err
		}
	}
	return all, nil
}

// setColumn says what a column holds, in the tables as they were first read.
func (r reply) setColumn(first *intake.Outcome) error {
	var headings []string
	found := false
	for _, reading := range first.Readings {
		for c, column := range reading.Columns {
			if headings = append(headings, column.Heading); !slices.Contains(r.tables, reading.Table) || label.Fold(column.Heading) != label.Fold(r.key) {
				continue
			}
			if reading.Kind == nil {
				return first.Err
			}
			var labels []string
			for _, f := range reading.Kind.Fields() {
				labels = append(labels, words.English.Say(f.Label))
			}
			k := slices.IndexFunc(labels, func(name string) bool { return label.Fold(name) == label.Fold(r.value) })
			if k < 0 {
				return misuse("--column: {name} is not something that this table can hold. {hint}", words.With{"name": strconv.Quote(r.value), "hint": suggest.Hint(r.value, labels)})
			}
			t := reading.Table
			if t.Kind, t.Turned, found = reading.Kind, new(reading.Turned), true; t.Fields == nil {
				t.Fields = map[int]*intake.Field{}
			}
			t.Fields[c] = reading.Kind.Fields()[k]
		}
	}
	if !found {
		return r.unused(headings)
	}
	return nil
}

func (r reply) unused(names []string) error {
	return misuse("{flag}: the tables have no use for {name}. {hint}", words.With{"flag": r.flag, "name": strconv.Quote(r.key), "hint": suggest.Hint(r.key, names)})
}

// checkUsed refuses an answer to what nothing asks, which may be misspelled.
func (r reply) checkUsed(o *intake.Outcome) error {
	var keys, names []string
	for _, reading := range o.Readings {
		for _, q := range reading.Questions {
			keys = append(keys, q.Key)
		}
		for _, column := range reading.Columns {
			keys = append(keys, column.UnitKey)
		}
		for _, crop := range reading.Profits {
			keys = append(keys, ask.Profit+crop.Crop)
		}
	}
	for _, key := range keys {
		if label.Fold(key) == label.Fold(r.prefix+r.key) {
			return nil
		}
		if name, ok := strings.CutPrefix(key, r.prefix); ok && name != "" && (r.prefix != "" || !strings.Contains(key, ":")) && !slices.Contains(names, name) {
			names = append(names, name)
		}
	}
	return r.unused(names)
}

// howToAnswer names the flag that answers a question.
func howToAnswer(q *intake.Question, t *intake.Table, several bool) string {
	flag, key := "--answer", q.Key
	for prefix, own := range flagFor {
		if rest, ok := strings.CutPrefix(q.Key, prefix); ok {
			flag, key = own, rest
		}
	}
	if several && q.Key == "crop" { // which differs from sheet to sheet
		key = shortName(t) + ":" + key
	}
	with := words.With{"flag": flag, "choice": "'" + key + "=ANSWER'"}
	var values []string
	for _, option := range q.Options {
		values = append(values, strconv.Quote(option.Value))
	}
	if len(values) == 0 {
		return words.Say("Answer with {flag} {choice}.", with)
	}
	return words.Say("Answer with {flag} {choice}, where ANSWER is one of: {answers}.", with, words.With{"answers": words.List(values, 40)})
}

// openQuestions says how to answer each question that stops an import.
func openQuestions(o *intake.Outcome) (advice string) {
	for _, reading := range o.Readings {
		for _, q := range reading.Questions {
			if line := howToAnswer(q, reading.Table, len(o.Readings) > 1); q.Answer == "" && !strings.Contains(advice, line) {
				advice += "\n" + line
			}
		}
	}
	return advice
}
