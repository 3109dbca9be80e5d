package addition

import (
	"cmp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/words"
)

// Question is one field of a form.
type Question struct {
	Key         words.Message
	Label, Help string
	// Choices is nil if the answer is typed.
	Choices []string
	// Answer is the one given, or else the one proposed.
	Answer string
	// Beside is set for a choice that completes the answer before it, as “a month” does. It needs no label.
	Beside bool
	// Fault says what is wrong with it.
	Fault string
}

// ask describes a question. Its label is its key.
type ask struct {
	label, help words.Message
	unit        string
	proposed    string
}

func (q *Form) put(a ask, choices []string) *Question {
	answer, given := q.answers[a.label]
	if !given || choices != nil && !slices.Contains(choices, answer) {
		answer = a.proposed
	}
	q.Questions = append(q.Questions, Question{Key: a.label, Label: words.Heading(a.label.String(), a.unit), Help: a.help.String(), Choices: choices, Answer: answer})
	return &q.Questions[len(q.Questions)-1]
}

// insist faults the last question unless something holds, or it is at fault already.
func (q *Form) insist(holds bool, fault words.Message, with ...words.With) {
	if last := &q.Questions[len(q.Questions)-1]; !holds && last.Fault == "" {
		last.Fault = words.Say(fault, with...)
	}
}

func (q *Form) text(a ask) string { return edit.Tidy(q.put(a, nil).Answer) }

func (q *Form) name(a ask) string {
	name := q.text(a)
	q.insist(name != "", "Enter a name.")
	return name
}

// choice returns the index of what is chosen, which is the first unless another is proposed.
func (q *Form) choice(a ask, choices []string) int {
	a.proposed = cmp.Or(a.proposed, choices[0])
	return slices.Index(choices, q.put(a, choices).Answer)
}

// either asks for one of two, and reports whether it is the second.
func (q *Form) either(label, first, second words.Message) bool {
	return q.choice(ask{label: label}, []string{first.String(), second.String()}) == 1
}

// optional asks for an amount that may be left blank.
func (q *Form) optional(a ask) domain.Optional {
	const largest = 1e15
	question := q.put(a, nil)
	v, err := datagrid.ParseTyped(question.Answer)
	if err != nil {
		question.Fault, v = err.Error(), domain.Optional{}
	}
	q.insist(v.Value >= 0, "Enter 0 or more.")
	q.insist(v.Value < largest, "That is too large. Check the figure.")
	return v
}

func (q *Form) number(a ask) float64 {
	v := q.optional(a)
	q.insist(v.Set, "Enter a number.")
	return v.Value
}

func (q *Form) positive(a ask) float64 {
	v := q.number(a)
	q.insist(v > 0, "Enter a number above 0.")
	return v
}

// percent asks for a percentage, with or without its sign, and returns it as a share.
func (q *Form) percent(a ask) float64 {
	a.unit = "%"
	v := q.number(a)
	if strings.ContainsAny(q.Questions[len(q.Questions)-1].Answer, "%％") {
		return v
	}
	return v / 100
}

// The stretches of time that an amount may be given for.
const (
	aDay = iota
	aWeek
	aMonth
	aYear
)

// timesAYear asks what stretch of time an amount is for, and returns how many of those a year has.
func (q *Form) timesAYear(label words.Message, proposed int) float64 {
	stretches := []string{aDay: words.Say("a day"), aWeek: words.Say("a week"), aMonth: words.Say("a month"), aYear: words.Say("a year")}
	chosen := q.choice(ask{label: label, proposed: stretches[proposed]}, stretches)
	q.Questions[len(q.Questions)-1].Beside = true
	return []float64{aDay: 365, aWeek: 52, aMonth: 12, aYear: 1}[chosen]
}

// stretch asks for the first and the last of some names, and returns those from one to the other.
func (q *Form) stretch(from, to ask, names []string) []string {
	to.proposed = cmp.Or(to.proposed, names[len(names)-1])
	first, last := q.choice(from, names), q.choice(to, names)
	if last < first { // through the end of the year
		return slices.Concat(names[first:], names[:last+1])
	}
	return names[first : last+1]
}

// neat drops the digits of a worked-out figure that nobody would type.
func neat(v float64) float64 { return words.Round(v, 6) }

// plain writes a figure of the farm as a proposed answer.
func plain(v domain.Optional) string {
	if !v.Set {
		return ""
	}
	return words.Plain(v.Value)
}

// each gives every name the same figure.
func each(names []string, v float64) map[string]float64 {
	if v == 0 || len(names) == 0 {
		return nil
	}
	figures := make(map[string]float64, len(names))
	for _, name := range names {
		figures[name] = v
	}
	return figures
}
