package decide

import (
	"context"
	"reflect"
	"slices"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// guaranteeCard sets the profit per unit of area that every member keeps after
// the cost of shortages, and says what that costs the whole.
type guaranteeCard struct {
	session *session
	root    *fyne.Container
	dial    *dial
	words   sentences

	// free is the inputs with no guarantee. It stays the same while only the
	// guarantee changes, and so do the results that are keyed by it.
	free, freeOf *domain.Farm
	unbound      *task[*domain.Plan]
	ceiling      *task[float64]
}

func newGuaranteeCard(s *session) *guaranteeCard {
	g := &guaranteeCard{
		session: s, words: newSentences(),
		unbound: newTask[*domain.Plan](s, "Planning without the guarantee"),
		ceiling: newTask[float64](s, "Finding the most that can be guaranteed"),
	}
	g.dial = newDial(s, words.Say("none##no guarantee"), func(perArea domain.Optional) {
		s.host.Document().Adjust(words.Say("guarantee"), func(f *domain.Farm) { f.Guarantee = perArea })
	})
	g.root = kit.Section(words.Say("Guarantee to each member"), kit.Down([]float32{0, 1}, g.dial.root, kit.AtLeast(0, 60, kit.Scrolling(g.words.root))))
	return g
}

// refresh returns the plan without the guarantee, if there is one to compare with.
func (g *guaranteeCard) refresh(plan outcome[*domain.Plan]) *domain.Plan {
	f, r := g.session.inputs, g.session.request()
	if g.freeOf != f {
		free := *f
		if free.Guarantee = (domain.Optional{}); !reflect.DeepEqual(&free, g.free) {
			g.free = &free
		}
		g.freeOf = f
	}
	free := g.free
	g.dial.name(words.Say("Profit per {unit}", words.With{"unit": words.PerArea(f.Units.Area)}), f.Units.Money)
	g.dial.show(f.Guarantee)

	var without *domain.Plan
	cost := words.Say("The most profitable plan can leave some members with little. Slide to promise each at least this much.")
	if f.Guarantee.Set {
		unbound := g.unbound.get(ask(free, r), func(ctx context.Context, _ func(*domain.Plan, string)) (*domain.Plan, error) {
			return domain.Solve(ctx, free, r)
		})
		if cost = ""; unbound.ready() && plan.current {
			without, cost = unbound.value, explain.GuaranteeCost(words.Own, f, unbound.value, plan.value)
		}
	}
	tooMuch := g.showCeiling(free, r)
	spread, shared, own := "", "", ""
	if plan.current {
		spread, shared = explain.Spread(words.Own, f, plan.value), explain.SharedCost(words.Own, f, plan.value)
	}
	if slices.ContainsFunc(f.Members, func(m domain.Member) bool { return m.MinProfit.Set }) {
		own = words.Say("The least profits on the Members page hold too. They are before the cost of shortages.")
	}
	g.words.show(tooMuch, cost, own, spread, shared)
	return without
}

// showCeiling ends the slider at the most that can be guaranteed. It returns a
// sentence if the guarantee is above that.
func (g *guaranteeCard) showCeiling(free *domain.Farm, r domain.Request) string {
	most := g.ceiling.get(ask(free, r), func(ctx context.Context, _ func(float64, string)) (float64, error) {
		return domain.BestNetGuarantee(ctx, free, r)
	})
	if most.farm == nil || most.err != nil || most.value <= 0 {
		g.dial.noSpan()
		return ""
	}
	g.dial.span(most.value, 0)
	if !most.current || g.dial.value.Value <= most.value {
		return ""
	}
	return words.Say("No more than {amount} can be guaranteed to everyone.", words.With{"amount": words.Amount(g.dial.slider.Max, free.Units.Money)})
}
