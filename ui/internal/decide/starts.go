package decide

import (
	"context"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/start"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// newStarts returns the buttons for the three starting points. A plan that no
// request stands for goes to offer, with a remark on it.
func newStarts(s *session, offer func(domain.Planting, phrase)) fyne.CanvasObject {
	const failed words.Message = "There is no such plan"
	highest := kit.NewButton(words.Say("Most profit"), nil, func() { s.adopt(start.Highest(s.request())) })
	safest := kit.NewButton(words.Say("Safest"), nil, func() {
		f, safe := s.inputs, start.Safe{}
		s.await(words.Say("Finding the safest plan"), failed, func(ctx context.Context, _ func(string)) (err error) {
			safe, err = start.Safest(ctx, f)
			return err
		}, func() {
			s.adopt(safe.Plan.Request)
			if said := func(l words.Language) string { return explain.Safest(l, f, safe) }; safe.Plan.Status == domain.Optimal {
				s.host.Notify(said(words.Own))
			} else {
				offer(safe.Plan.Planting(f), said)
			}
		})
	})
	balanced := kit.NewButton(words.Say("Balanced"), nil, func() {
		f, r := s.inputs, s.request()
		var plan *domain.Plan
		s.await(words.Say("Finding a balanced plan"), failed, func(ctx context.Context, _ func(string)) (err error) {
			plan, err = start.Balanced(ctx, f, r)
			return err
		}, func() {
			s.adopt(plan.Request)
			s.host.Notify(explain.Balanced.String())
		})
	})
	return kit.Across([]float32{4, 3, 4}, highest, safest, balanced)
}
