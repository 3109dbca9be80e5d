// Package weatherview lets the user choose or paste a weather file, answer its
// questions and see what it gives.
package weatherview

import (
	"errors"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/addition"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/charset"
	"github.com/tanim-planner/tanim/internal/intake/weatherfile"
	"github.com/tanim-planner/tanim/internal/storage/infile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/guide"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// Host is what a picker needs of the window.
type Host interface {
	view.Host
	ChooseOpenPath(title string, extensions []string, chosen func(path string))
}

// Picker gets a record from a file, the clipboard or twelve typed averages. It changes no farm.
type Picker struct {
	Box *fyne.Container
	// Focus is its first control.
	Focus fyne.Focusable

	host          view.Host
	changed       func()
	name, outcome *kit.Text
	asked         *fyne.Container
	questions     *form.Questions

	file   *weatherfile.File
	shown  []weatherfile.Question
	result *weatherfile.Result // nil while the file is being read
	turn   int                 // counts the readings, so that a late one is dropped
	rivers bool                // a river's record will do too
}

// NewPicker returns a picker that calls changed whenever its record or its size may have.
func NewPicker(host Host, changed func()) *Picker {
	p := newPicker(host, changed)
	choose := kit.NewButton(words.Say("Choose a file…"), theme.FolderOpenIcon(), func() {
		host.ChooseOpenPath(words.Say("Choose a weather file"), weatherfile.Extensions, p.Open)
	})
	buttons := kit.Row(kit.Gap/2, choose,
		kit.NewButton(words.Say("Paste a table"), theme.ContentPasteIcon(), func() { p.Paste(fyne.CurrentApp().Clipboard().Content()) }),
		kit.NewButton(words.Say("Type averages"), nil, func() { p.load(func() ([]*intake.Table, error) { return nil, nil }) }),
		kit.NewButton(words.Say("How to get a file"), theme.HelpIcon(), func() { guide.Show(host.Window().Canvas(), guideTopic) }).Flat())
	p.Box.Objects, p.Focus = slices.Insert(p.Box.Objects, 0, fyne.CanvasObject(buttons)), choose
	p.outcome.SetText(words.Say("Ten years or more of daily weather is best: from NASA POWER, which is free for any place, or from a station. " +
		"Monthly figures, rain alone or twelve averages also give a plan."))
	return p
}

// guideTopic is what the guide's page on getting a file explains.
const guideTopic = "Weather file" //words:data

func newPicker(host view.Host, changed func()) *Picker {
	p := &Picker{host: host, changed: changed, name: kit.Label("").Clipped(), outcome: kit.Paragraph(""), asked: kit.Column(0)}
	p.Box = kit.Column(kit.Gap, p.name, p.asked, p.outcome)
	p.name.Hide()
	p.asked.Hide()
	return p
}

// Weather returns the record, once there is one.
func (p *Picker) Weather() (domain.Weather, bool) {
	if !p.ready() {
		return domain.Weather{}, false
	}
	return p.result.Weather, p.result.River == nil
}

func (p *Picker) ready() bool { return p.result != nil && p.result.Err == nil }

// Open reads a file.
func (p *Picker) Open(path string) {
	p.load(func() (all []*intake.Table, err error) {
		for _, path := range weatherfile.WithCompanions([]string{path}) {
			data, err := infile.Read(path)
			if err != nil {
				return nil, err
			}
			tables, err := intake.Decode(filepath.Base(path), data, "")
			if errors.As(err, new(*cells.EncodingError)) { // the figures are the same in any code page
				tables, err = intake.Decode(filepath.Base(path), data, charset.Windows1252)
			}
			if err != nil {
				return nil, err
			}
			all = append(all, tables...)
		}
		return all, nil
	})
}

// Paste reads cells that were copied with their headings.
func (p *Picker) Paste(text string) {
	p.load(func() ([]*intake.Table, error) {
		if strings.TrimSpace(text) == "" {
			return nil, words.Error("There is nothing to paste. In your spreadsheet, select the table with its headings and copy it")
		}
		return intake.Decode(words.Say("Pasted table"), []byte(text), charset.UTF8)
	})
}

func (p *Picker) load(open func() ([]*intake.Table, error)) {
	p.file, p.shown, p.questions = nil, nil, form.NewQuestions(p.read)
	p.asked.Objects = []fyne.CanvasObject{p.questions.Box}
	p.asked.Hide()
	p.name.Hide()
	p.outcome.Advise(words.Say("Reading…"), false)
	p.work(func() (*weatherfile.File, *weatherfile.Result) {
		tables, err := open()
		if err != nil {
			return nil, &weatherfile.Result{Err: err}
		}
		file := weatherfile.Of(tables)
		return file, file.Read(nil)
	})
}

// read reads the file again, with the answers as they stand.
func (p *Picker) read() {
	file, answers := p.file, ask.Answers{}
	for key, said := range p.questions.Answers {
		for _, q := range p.shown {
			if i := slices.IndexFunc(q.Options, func(o ask.Option) bool { return o.Label == said }); q.Key == string(key) && i >= 0 {
				said = q.Options[i].Value
			}
		}
		answers = answers.With(string(key), strings.TrimSpace(said))
	}
	p.work(func() (*weatherfile.File, *weatherfile.Result) { return file, file.Read(answers) })
}

func (p *Picker) work(read func() (*weatherfile.File, *weatherfile.Result)) {
	p.turn++
	turn := p.turn
	p.result = nil
	p.changed()
	p.host.Go(func() {
		file, result := read()
		p.host.Do(func() {
			if turn == p.turn {
				p.file, p.result = file, result
				p.show()
			}
		})
	})
}

func (p *Picker) show() {
	r, first := p.result, len(p.shown) == 0
	if r.River != nil && !p.rivers {
		r.Questions, r.Err = nil, words.Error("This is a river's record, and not weather. Import it once the farm has its weather")
	}
	var questions []addition.Question
	for _, q := range r.Questions {
		questions = append(questions, p.field(q))
	}
	p.shown = append(p.shown, r.Questions...) // an earlier one may come back, with its answer
	p.questions.Display(questions, false)
	if kit.ShowIf(len(questions) > 0, p.asked); p.file != nil {
		p.name.SetText(p.file.Name)
		p.name.Show()
	}
	switch {
	case r.Waits():
		p.outcome.Advise(words.Say("Answer the questions above, and the record is summed up here."), false)
	case r.Err != nil:
		p.outcome.Advise(words.Say("{sentence}.", words.With{"sentence": strings.TrimSuffix(r.Err.Error(), ".")}), true)
	default:
		p.outcome.Advise(words.Join(r.Account()...), false)
	}
	p.Box.Refresh()
	p.changed()
	if first && r.Waits() {
		p.questions.FocusFault()
	}
}

// field returns a question as the form shows it.
func (p *Picker) field(q weatherfile.Question) addition.Question {
	field := addition.Question{Key: words.Message(q.Key), Label: q.Text, Help: q.Help, Fault: q.Fault, Answer: q.Answer} //words:data
	if q.Answer == "" && q.Fault == "" {
		field.Fault = q.Help
	}
	for _, o := range q.Options {
		if field.Choices = append(field.Choices, o.Label); o.Value == q.Answer {
			field.Answer = o.Label
		}
	}
	if typed, has := p.questions.Answers[field.Key]; has && q.Options == nil {
		field.Answer = typed
	}
	return field
}
