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

// arrange lays the questions out two to a line.
func (q *Questions) arrange() {
	var boxes []fyne.CanvasObject
	for i, c := range q.shown {
		if c.Beside {
			continue
		}
		field := c.input.(fyne.CanvasObject)
		if i+1 < len(q.shown) && q.shown[i+1].Beside {
			field = kit.Across([]float32{3, 2}, field, q.shown[i+1].choice)
		}
		boxes = append(boxes, kit.Column(kit.Tight, c.label, field, kit.AtLeast(0, 17, c.advice)))
	}
	q.Box.Objects = nil
	for line := range slices.Chunk(append(boxes, kit.Column(0)), 2) {
		if len(line) == 2 {
			q.Box.Objects = append(q.Box.Objects, kit.Across([]float32{1, 1}, line...))
		}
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
		kit.CanvasOf(q.shown[i].label).Focus(q.shown[i].input)
	}
}
