package form

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/internal/editing/addition"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// Questions shows the questions of an addition, which may change as they are answered.
type Questions struct {
	Box     *fyne.Container
	Answers addition.Answers

	changed    func()
	controls   map[words.Message]*control
	shown      []*control
	displaying bool
}

// control is one question's label, field and line of help.
type control struct {
	addition.Question
	box           fyne.CanvasObject
	label, advice *kit.Text
	entry         *kit.Entry
	choice        *kit.Select
	input         fyne.Focusable
}

// NewQuestions returns a form that calls changed after each answer.
func NewQuestions(changed func()) *Questions {
	return &Questions{Box: kit.Column(kit.Gap / 2), Answers: addition.Answers{}, changed: changed, controls: map[words.Message]*control{}}
}

func (q *Questions) newControl(question addition.Question) *control {
	c := &control{label: kit.Label("").Clipped(), advice: kit.Hint("")}
	answer := func(text string) {
		if !q.displaying {
			q.Answers[question.Key] = text
			q.changed()
		}
	}
	if question.Choices == nil {
		c.entry = kit.NewEntry("")
		c.entry.OnChanged, c.input = answer, c.entry
	} else {
		c.choice = kit.NewSelect(nil, func(i int) { answer(c.Choices[i]) })
		c.input = c.choice
	}
	c.box = kit.Column(kit.Tight, c.label, c.input.(fyne.CanvasObject), kit.AtLeast(0, 17, c.advice))
	return c
}

// Display shows questions. Those not yet answered show their faults only if insisting.
func (q *Questions) Display(questions []addition.Question, insisting bool) {
	q.displaying = true
	defer func() { q.displaying = false }()
	var shown []*control
	for _, question := range questions {
		c := q.controls[question.Key]
		if c == nil {
			c = q.newControl(question)
			q.controls[question.Key] = c
		}
		c.Question, shown = question, append(shown, c)
		c.label.SetText(c.Label)
		if c.choice != nil {
			c.choice.Options = c.Choices
			c.choice.Display(slices.Index(c.Choices, c.Answer))
		} else if c.entry.Text != c.Answer {
			c.entry.SetText(c.Answer)
		}
		if c.Fault != "" && (insisting || c.Answer != "" && c.entry != nil) {
			c.advice.Advise(c.Fault, true)
		} else {
			c.advice.Advise(c.Help, false)
		}
	}
	if !slices.Equal(shown, q.shown) {
		q.shown = shown
		q.arrange()
	}
}

func (q *Questions) arrange() {
	across := 2
	if len(q.shown) > 8 { // or the form would be taller than a laptop's screen
		across = 3
	}
	q.Box.Objects = nil
	for line := range slices.Chunk(q.shown, across) {
		boxes := make([]fyne.CanvasObject, across)
		for i := range boxes {
			if boxes[i] = kit.Column(0); i < len(line) {
				boxes[i] = line[i].box
			}
		}
		q.Box.Objects = append(q.Box.Objects, kit.Across(slices.Repeat([]float32{1}, across), boxes...))
	}
	q.Box.Refresh()
}

// First returns the control of the first question, or nil.
func (q *Questions) First() fyne.Focusable {
	if len(q.shown) == 0 {
		return nil
	}
	return q.shown[0].input
}

// FocusFault gives the keyboard to the first answer that is at fault.
func (q *Questions) FocusFault() {
	if i := slices.IndexFunc(q.shown, func(c *control) bool { return c.Fault != "" }); i >= 0 {
		kit.CanvasOf(q.shown[i].box).Focus(q.shown[i].input)
	}
}
