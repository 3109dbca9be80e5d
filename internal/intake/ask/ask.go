// Package ask holds what import asks the user, and what the user has said. Each
// question has a key, by which the preview and the command line answer it.
package ask

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/words"
)

// Question is something that only the user can tell. One with no answer stops the import, as its error.
type Question struct {
	Table string // as messages call it
	Key   string
	Text  string
	// Options are the answers to choose from. Without any, the answer is typed.
	Options []Option
	// Answer is what the user said or, until then, what is assumed.
	Answer string
}

// Option is one answer.
type Option struct{ Value, Label string }

// Among returns options that are the table's own texts.
func Among(texts []string) []Option {
	options := make([]Option, len(texts))
	for i, text := range texts {
		options[i] = Option{text, text}
	}
	return options
}

// YesOrNo returns the options "yes" and "no".
func YesOrNo() []Option { return []Option{{"yes", words.Say("Yes")}, {"no", words.Say("No")}} }

func (q *Question) Error() string {
	return words.Say("{subject}: {detail}", words.With{"subject": q.Table, "detail": q.Text})
}

// The keys of these start with what they are about, and end with a heading, a unit or a crop's name.
const (
	Unit   = "unit:"
	Rate   = "rate:"
	Profit = "profit:"
)

// Answers are what the user has said, by key. Letter case and spaces do not count in a key.
type Answers map[string]string

// With returns the answers and one more, or one fewer if that is empty. It changes no map.
func (a Answers) With(key, answer string) Answers {
	all := Answers{label.Fold(key): answer}
	for k, v := range a {
		if k != label.Fold(key) {
			all[k] = v
		}
	}
	return all
}

// Of returns the answer for a key, or "".
func (a Answers) Of(key string) string {
	if len(a) == 0 {
		return ""
	}
	return a[label.Fold(key)]
}

// Inquiry is the asking about one table.
type Inquiry struct {
	Table   string
	Answers Answers
	Asked   []*Question
}

// Ask returns the answer to a question, or else the question as an error.
func (in *Inquiry) Ask(q Question) (string, error) {
	i := slices.IndexFunc(in.Asked, func(old *Question) bool { return old.Key == q.Key })
	if i < 0 {
		if said := in.Answers.Of(q.Key); said != "" {
			q.Answer = q.match(said)
		}
		q.Table, i, in.Asked = in.Table, len(in.Asked), append(in.Asked, &q)
	}
	if asked := in.Asked[i]; asked.Answer == "" {
		return "", asked
	}
	return in.Asked[i].Answer, nil
}

// Again asks a question whose answer was of no use.
func (in *Inquiry) Again(q Question) error {
	_, _ = in.Ask(q) // to have it among those asked
	asked := in.Asked[slices.IndexFunc(in.Asked, func(old *Question) bool { return old.Key == q.Key })]
	asked.Answer = ""
	return asked
}

// match returns the option that was meant, or "" if there is none such.
func (q *Question) match(said string) string {
	if len(q.Options) == 0 || slices.ContainsFunc(q.Options, func(o Option) bool { return o.Value == said }) {
		return said
	}
	for _, o := range q.Options {
		if label.Fold(o.Value) == label.Fold(said) {
			return o.Value
		}
	}
	return ""
}
