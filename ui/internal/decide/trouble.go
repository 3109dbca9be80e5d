package decide

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/start"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// mostLinks is how many problems are listed at once.
const mostLinks = 12

// trouble stands in for the results when there is no plan, and leads to the cause.
type trouble struct {
	*veiled
	session *session
	heading *kit.Text
	body    *fyne.Container
	shown   string
	// The nearest balanced plan, if levels are the cause.
	balancing *task[*domain.Plan]
	balanced  *fyne.Container
	gives     *kit.Text
}

func newTrouble(s *session) *trouble {
	t := &trouble{session: s, heading: kit.Title(""), body: kit.Column(kit.Gap)}
	t.balancing, t.gives = newTask[*domain.Plan](s, "Finding the nearest balanced plan"), kit.Paragraph("")
	take := kit.NewButton(words.Say("Use the nearest balanced plan"), theme.ConfirmIcon(), func() { s.adopt(t.balancing.latest.value.Request) })
	t.balanced = kit.Column(kit.Gap, t.gives, kit.Row(0, take.Primary()))
	icon := kit.AtLeast(30, 30, widget.NewIcon(theme.NewWarningThemedResource(theme.WarningIcon())))
	t.veiled = newVeiled(s, kit.Card(kit.Inset(kit.Gap, kit.Gap,
		kit.Down([]float32{0, 1}, kit.Row(kit.Gap, icon, kit.Middle(t.heading)), kit.Scrolling(t.body)))))
	t.root.Hide()
	return t
}

func (t *trouble) show(err error, current bool) {
	kit.ShowIf(err != nil, t.root)
	t.setCurrent(current)
	// Building it again would take the keyboard from its buttons.
	if key := fmt.Sprintf("%#v", err); err != nil && key != t.shown {
		t.shown = key
		t.body.Objects = t.explain(err)
	}
	t.showBalanced(current && start.Blames(err))
}

func (t *trouble) showBalanced(wanted bool) {
	var nearest outcome[*domain.Plan]
	if f, r := t.session.inputs, t.session.request(); wanted {
		nearest = t.balancing.get(ask(f, r), func(ctx context.Context, _ func(*domain.Plan, string)) (*domain.Plan, error) {
			return start.Nearest(ctx, f, r)
		})
	}
	if kit.ShowIf(nearest.ready() && nearest.value != nil, t.balanced); t.balanced.Visible() {
		t.gives.SetText(explain.Nearest(words.Own, nearest.farm, nearest.value))
	}
}

func (t *trouble) explain(err error) []fyne.CanvasObject {
	var problems domain.Problems
	var none *domain.NoPlanError
	switch {
	case errors.As(err, &problems):
		t.heading.SetText(words.Say("The farm is not ready to plan"))
		intro := kit.Paragraph(words.Say("Mend what is listed here, and the plan will appear."))
		return slices.Concat([]fyne.CanvasObject{intro}, t.session.links(problems), t.resetButton(problems))
	case errors.As(err, &none):
		t.heading.SetText(words.Say("The limits cannot all be met"))
		if none.Unbounded {
			t.heading.SetText(words.Say("Nothing limits the plan"))
		}
		message := kit.Paragraph(none.Message)
		return slices.Concat([]fyne.CanvasObject{message}, t.nearestButtons(none), []fyne.CanvasObject{t.balanced}, t.session.links(none.Causes))
	}
	t.heading.SetText(words.Say("No plan can be shown"))
	return []fyne.CanvasObject{kit.Paragraph(words.Sentence(err.Error()))}
}

// nearestButtons offers each level that can be met by easing it.
func (t *trouble) nearestButtons(none *domain.NoPlanError) []fyne.CanvasObject {
	var buttons []fyne.CanvasObject
	for _, o := range t.session.inputs.Objectives() {
		if nearest, ok := none.Nearest[o.Name]; ok {
			level := eased(o, nearest, 4)
			offer := words.Message("Plan with {objective} at most {amount}")
			if o.Sense == domain.Maximize {
				offer = "Plan with {objective} at least {amount}"
			}
			label := words.Say(offer, words.With{"objective": inputs.ObjectiveNoun(words.Own, o.Name), "amount": words.Amount(level, o.Unit)})
			buttons = append(buttons, kit.Row(0, kit.NewButton(label, theme.ConfirmIcon(), func() {
				t.session.changeRequest(func(r *domain.Request) { r.Levels[o.Name] = level })
			})))
		}
	}
	return buttons
}

// resetButton offers a way out of a request that no control can mend, such as
// one with a level on an objective that is gone.
func (t *trouble) resetButton(problems domain.Problems) []fyne.CanvasObject {
	if !slices.ContainsFunc(problems, func(p domain.Problem) bool { return p.Place.Section == domain.InRequest }) {
		return nil
	}
	reset := kit.NewButton(words.Say("Aim for the highest profit, with no limits"), nil, func() { t.session.adopt(domain.Request{}) })
	return []fyne.CanvasObject{kit.Row(0, reset)}
}

// links returns a line for each problem, which leads to its input.
func (s *session) links(problems []domain.Problem) []fyne.CanvasObject {
	var lines []fyne.CanvasObject
	for _, problem := range problems[:min(len(problems), mostLinks)] {
		lines = append(lines, s.link(kit.Paragraph(problem.Message), func() domain.Place { return problem.Place }))
	}
	if more := len(problems) - mostLinks; more > 0 {
		lines = append(lines, kit.Hint(words.Count(more, "And {n} more.|And {n} more.")))
	}
	return lines
}

// link puts a button that leads to an input beside some words about it.
func (s *session) link(about fyne.CanvasObject, place func() domain.Place) *fyne.Container {
	show := kit.NewButton(words.Say("Show"), theme.NavigateNextIcon(), func() { s.host.Reveal(place()) }).Flat()
	show.IconPlacement = widget.ButtonIconTrailingText
	return kit.Column(kit.Tight+2, widget.NewSeparator(), kit.Across([]float32{1, 0}, kit.Middle(about), kit.Middle(show)))
}
