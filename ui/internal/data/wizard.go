package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// wizard is a dialog that makes a new farm in steps. Canceling leaves the open farm as it was.
type wizard struct {
	modal.Dialog
	data  *Data
	steps []step
	last  string // the label of the button that ends it

	farms      []*domain.Farm // what each step up to the one in view starts from
	heading    *kit.Text
	back, next *kit.Button
}

type step struct {
	question string
	content  fyne.CanvasObject
	focus    fyne.Focusable
	// enter, if set, is shown the farm so far as the step comes into view, and returns the focus.
	enter func(*domain.Farm) fyne.Focusable
	// apply, if set, puts the answers into a farm. If it cannot, the step says why.
	apply func(*domain.Farm) bool
}

func (w *wizard) open(width, height float32, done func(*domain.Farm)) {
	stack := container.NewStack()
	for _, step := range w.steps {
		stack.Add(step.content)
		step.content.Hide()
	}
	w.heading = kit.Title("")
	w.back = kit.NewButton(words.Say("Back"), nil, func() { w.turnTo(w.farms[:len(w.farms)-1]) })
	w.next = kit.NewButton("", nil, func() { w.advance(done) }).Primary()
	w.Title, w.Width, w.Height = words.Say("New farm"), width, height
	w.Body = kit.Down([]float32{0, 1}, w.heading, stack)
	w.Buttons = []*kit.Button{w.Closing(words.Say("Cancel"), nil), w.back, w.next}
	w.Show(w.data.canvas())
	w.turnTo([]*domain.Farm{{}})
}

func (w *wizard) turnTo(farms []*domain.Farm) {
	at := len(farms) - 1
	shown := w.steps[at]
	if w.farms = farms; shown.enter != nil {
		shown.focus = shown.enter(farms[at])
	}
	for i, step := range w.steps {
		kit.ShowIf(i == at, step.content)
	}
	w.heading.SetText(words.Say("{step} of {steps}. {question}", words.With{"step": words.Whole(at + 1), "steps": words.Whole(len(w.steps)), "question": shown.question}))
	if kit.EnableIf(at > 0, w.back); w.Aside != nil {
		kit.ShowIf(at == 0, w.Aside) // later, it would throw answers away
	}
	w.next.SetText(words.Say("Next"))
	if at == len(w.steps)-1 {
		w.next.SetText(w.last)
	}
	w.Fit()
	kit.Relayout(w.Body)
	w.data.canvas().Focus(shown.focus)
}

func (w *wizard) advance(done func(*domain.Farm)) {
	at := len(w.farms) - 1
	farm := w.farms[at].Clone()
	switch apply := w.steps[at].apply; {
	case apply != nil && !apply(farm):
		w.Fit()
	case at < len(w.steps)-1:
		w.turnTo(append(w.farms, farm))
	default:
		w.Close()
		done(farm)
	}
}
