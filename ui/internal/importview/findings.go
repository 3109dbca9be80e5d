package importview

import (
	"errors"
	"math"
	"slices"
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// How many changed figures are listed, and how many buttons fit under a question.
const mostChanges, mostAnswers = 40, 2

// findings shows what needs checking in the table in view, and what the whole import will change.
type findings struct {
	*preview
	content         fyne.CanvasObject
	checks, changes *fyne.Container
	answers         []*kit.Button
	profits         *profits
	open            fyne.Focusable // the control of the first question that has no answer
}

func newFindings(p *preview) *findings {
	f := &findings{preview: p, profits: newProfits(p), checks: kit.Column(2 * kit.Tight), changes: kit.Column(2 * kit.Tight)}
	f.content = kit.Across([]float32{1.3, 0.8, 1},
		kit.Section(words.Say("To check"), container.NewVScroll(f.checks)), f.profits.content,
		kit.Section(words.Say("What will change"), container.NewVScroll(f.changes)))
	return f
}

func paragraphs(texts ...string) (objects []fyne.CanvasObject) {
	for _, text := range texts {
		objects = append(objects, kit.Paragraph(text))
	}
	return objects
}

func quiet(text string) []fyne.CanvasObject { return []fyne.CanvasObject{kit.Paragraph(text).Quiet()} }

func (f *findings) refresh() {
	f.answers, f.open = nil, nil
	f.profits.refresh()
	f.checks.Objects = slices.Concat(f.inquiries(false), f.question(), f.inquiries(true), paragraphs(f.reading().Notes...))
	if len(f.checks.Objects) == 0 {
		f.checks.Objects = quiet(words.Say("Nothing in this table was left out or assumed."))
	}
	f.changes.Objects = f.describeChanges()
}

// question returns what the user must answer or mend before the import can go on.
func (f *findings) question() []fyne.CanvasObject {
	r := f.reading()
	if _, s := f.table(); s.unsure {
		return f.ask(words.Say("Tanim cannot tell which alphabet this file is in. Under Letters (encoding), choose the one that shows the names correctly."))
	}
	if doubt, ok := errors.AsType[*numeral.AmbiguousError](r.Err); ok {
		point, comma := words.Message("A decimal: {number}"), words.Message("A whole number: {number}")
		if math.Abs(doubt.IfPoint) > math.Abs(doubt.IfComma) {
			point, comma = comma, point
		}
		f.offer(words.Say(point, words.With{"number": numeral.Shown(doubt.IfPoint)}), func() { f.setMark(numeral.Point) })
		f.offer(words.Say(comma, words.With{"number": numeral.Shown(doubt.IfComma)}), func() { f.setMark(numeral.Comma) })
		return f.ask(words.Say("The table has {number}, which can be read two ways. Which is meant?", words.With{"number": doubt.Text}))
	}
	doubt, ok := errors.AsType[*intake.KindError](r.Err)
	switch {
	case !ok:
		return f.otherFaults()
	case len(doubt.Holds) > 0:
		return faults(doubt)
	case len(doubt.Likely) == 0:
		return f.ask(words.Say("The headings do not say what this table holds. Choose that above, and then what each column is. The table needs a row of headings."))
	}
	for _, kind := range doubt.Likely[:min(len(doubt.Likely), mostAnswers)] {
		f.offer(kind.Title.String(), func() { f.choose(func(said *intake.Choices) { said.Kind = kind }) })
	}
	if doubt.Unproven != "" {
		return f.ask(words.Join(stopped(doubt.Error()), words.Say("What does this table hold? Choose here, or from the list above.")))
	}
	return f.ask(words.Say("What does this table hold? Choose here, or from the list above."))
}

// inquiries returns the table's questions that have an answer, which can be changed, or those that have none.
func (f *findings) inquiries(answered bool) (objects []fyne.CanvasObject) {
	for _, q := range f.reading().Questions {
		if (q.Answer != "") != answered {
			continue
		}
		text, control := kit.Paragraph(q.Text), f.control(q)
		if !answered {
			if text.Tinted(theme.ColorNameError); f.open == nil {
				f.open = control
			}
		}
		objects = append(objects, text, control)
	}
	return objects
}

type control interface {
	fyne.CanvasObject
	fyne.Focusable
}

func (f *findings) control(q *intake.Question) control {
	if len(q.Options) == 0 {
		field := newTyped(f.preview)
		field.show(q.Key, q.Answer)
		field.PlaceHolder = words.Say("Type the answer, and press Enter")
		return field.Entry
	}
	var options []option[string]
	for _, o := range q.Options {
		options = append(options, option[string]{oneLine(o.Label), o.Value})
	}
	list := newPicker(func(answer string) { f.reply(q.Key, answer) })
	list.offer(options, q.Answer)
	list.Enable()
	return list.Select
}

// reply answers a question for the table in view, and for the others that wait for the same answer.
func (f *findings) reply(key, answer string) {
	i := 0
	for _, s := range f.sources {
		for _, t := range s.tables {
			waits := i < len(f.outcome.Readings) && slices.ContainsFunc(f.outcome.Readings[i].Questions, func(q *intake.Question) bool { return q.Key == key && q.Answer == "" })
			if i == f.current || waits {
				t.Answers, t.Fields = t.Answers.With(key, answer), nil // the columns may now be others
			}
			i++
		}
	}
	f.answered = true
	f.merge()
}

// otherFaults returns what is wrong with the table in view, besides its questions.
func (f *findings) otherFaults() (objects []fyne.CanvasObject) {
	all := []error{f.reading().Err}
	if joined, ok := all[0].(interface{ Unwrap() []error }); ok {
		all = joined.Unwrap()
	}
	for _, fault := range all {
		if !errors.As(fault, new(*intake.Question)) {
			objects = append(objects, faults(fault)...)
		}
	}
	return objects
}

func (f *findings) offer(label string, answer func()) {
	f.answers = append(f.answers, kit.NewButton(label, nil, func() {
		f.answered = true
		answer()
	}))
}

// ask returns a question, with the answers that have been offered.
func (f *findings) ask(question string) []fyne.CanvasObject {
	row := kit.Row(kit.Gap)
	for _, answer := range f.answers {
		row.Add(answer)
	}
	return []fyne.CanvasObject{kit.Paragraph(question).Tinted(theme.ColorNameError), row}
}

func faults(err error) (objects []fyne.CanvasObject) {
	if err == nil {
		return nil
	}
	for line := range strings.Lines(err.Error()) {
		objects = append(objects, kit.Paragraph(stopped(strings.TrimSpace(line))).Tinted(theme.ColorNameError))
	}
	return objects
}

// stopped is [words.Sentence] for a line that may begin with a file's name, whose case must stay.
func stopped(line string) string {
	if last, _ := utf8.DecodeLastRuneInString(line); unicode.Is(unicode.Sentence_Terminal, last) {
		return line
	}
	return words.Say("{sentence}.", words.With{"sentence": line})
}

func (f *findings) describeChanges() []fyne.CanvasObject {
	o := f.outcome
	switch {
	case slices.ContainsFunc(o.Readings, func(r *intake.Reading) bool { return r.Err != nil }):
		return quiet(words.Say("This shows once every table can be read. Mend the file and import it again, or correct how it is read here."))
	case o.Err != nil:
		return faults(o.Err)
	case o.None():
		return quiet(words.Say("Nothing. The farm has all of this already."))
	}
	var lines []string
	for _, added := range o.Added {
		lines = append(lines, words.Say("Adds {rows}.", words.With{"rows": added}))
	}
	lines = append(lines, f.removals...)
	listed := o.Changed[:min(len(o.Changed), mostChanges)]
	for _, changed := range listed {
		lines = append(lines, words.Say("{sentence}.", words.With{"sentence": changed}))
	}
	if more := o.ChangedCount - len(listed); more > 0 {
		lines = append(lines, words.Count(more, "And {n} more figure.|And {n} more figures."))
	}
	return paragraphs(lines...)
}

// summary says in a line what an import did.
func summary(changes *intake.Outcome) string {
	parts := changes.Counts
	text := ""
	if len(parts) > 0 {
		text = words.Say("Added {counts}.", words.With{"counts": words.List(parts, len(parts))})
	}
	if changes.ChangedCount > 0 {
		text = words.Join(text, words.Count(changes.ChangedCount, "Changed {n} figure.|Changed {n} figures."))
	}
	return text
}
