package handout

import (
	"context"
	"errors"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs/planting"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/backtest"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/words"
)

const (
	// finePoints is enough for a curve a few centimeters wide. Past manyMembers,
	// where each point takes a while, it has coarsePoints.
	finePoints, coarsePoints, manyMembers = 17, 7, 100
	mostFigures                           = 4
)

// officer sets the pages that account for a plan.
type officer struct {
	*sheet
	farm    *domain.Farm
	plan    *domain.Plan
	book    account.Book
	reasons *whatif.Reasons  // nil unless the plan is optimal
	curve   []*domain.Plan   // nil if there is none
	tested  *backtest.Result // nil unless the plan is optimal and the years vary
	today   *domain.Plan     // nil unless today's planting is known
}

func (h *officer) pages(options Options) [][]strip {
	h.summary(options)
	h.throughTheYear()
	h.risks()
	h.work()
	h.members()
	h.why()
	h.assumptions()
	return paginate(h.strips)
}

// prepare works out what the plan does not hold itself.
func (h *officer) prepare(ctx context.Context, progress func(string)) (err error) {
	f, request := h.farm, h.plan.Request
	if h.plan.Status == domain.Optimal {
		if h.reasons, err = whatif.Find(ctx, f, h.plan); err != nil {
			return err
		}
	}
	if backtest.Wanted(f, h.plan) {
		h.tested, err = backtest.Run(ctx, f, request, func(done string) {
			progress(words.Own.Say("Planning without each year: {progress}", words.With{"progress": done}))
		})
		if err != nil {
			return err
		}
	}
	curvePoints := finePoints
	if len(f.Members) > manyMembers {
		curvePoints = coarsePoints
	}
	// A plan can be printed without its curve, as when that has no end.
	h.curve, err = domain.Frontier(ctx, f, request, domain.Curve{
		Vary: chart.Against(f, request), Points: curvePoints,
		Progress: func(points []*domain.Plan) {
			progress(words.Own.Count(curvePoints, "Tracing the curve: {done} of {n} point|Tracing the curve: {done} of {n} points",
				words.With{"done": words.Own.Whole(len(points))}))
		},
	})
	if none := new(domain.NoPlanError); err != nil && !errors.As(err, &none) && !errors.Is(err, domain.ErrUncertified) {
		return err
	}
	if h.plan.Status != domain.Optimal || !planting.Given(f.Current) {
		return nil
	}
	// So it can without today's planting, if that is half entered.
	if h.today, err = domain.Evaluate(ctx, f, request, f.Current); errors.As(err, new(domain.Problems)) {
		return nil
	}
	return err
}

func (h *officer) summary(options Options) {
	f, p := h.farm, h.plan
	h.paragraph(title, h.Say("For the officer"))
	asked := h.Say("Crop plan. {request}.", words.With{"request": explain.Request(h.Language, f, p.Request)})
	if p.Status != domain.Optimal {
		asked = h.Say("Crop plan with rounded or chosen areas, judged at γ = {gamma}.", words.With{"gamma": h.Number(p.Request.Gamma.Value)})
	}
	if !options.Date.IsZero() {
		asked = h.Join(asked, h.Say("Made on {date}.", words.With{"date": h.Date(options.Date)}))
	}
	h.paragraph(body, asked)
	h.paragraph(strong, options.Remark)
	h.headline()
	h.add(warning(body, explain.Hope(h.Language, f, p), width)...)
	if len(p.Broken) > 0 {
		h.add(warning(body, h.Count(len(p.Broken),
			"This plan cannot be carried out as it stands. It breaks {n} limit:|This plan cannot be carried out as it stands. It breaks {n} limits:"), width)...)
		h.bullets(explain.Broken(p))
	}

	h.calendar()
	h.section("The plan")
	charts := []chart.Chart{chart.AllocationOf(f, p.Usage)}
	if chart.Trades(h.curve) {
		charts = append(charts, chart.Pareto{
			Farm: f, X: chart.Against(f, p.Request), Y: p.Request.Optimize, Curves: [][]*domain.Plan{h.curve}, Plan: p,
		})
	}
	h.charts(180, charts...)
	h.ledger()
	if h.today != nil {
		h.paragraph(strong, explain.Gain(h.Language, f, p, h.today, explain.Today))
	}
}

// headline sets the main figures large, and any other objectives in a line beneath.
func (h *officer) headline() {
	main := explain.Headline(h.Language, h.farm, h.plan, mostFigures)
	var large []figure
	for _, f := range main {
		large = append(large, figure{label: f.Label, value: f.Value})
	}
	h.add(figures(body, width, large)...)
	var others []string
	for _, figure := range explain.Objectives(h.Language, h.farm, h.plan, len(h.plan.Objectives))[1:] {
		if !slices.Contains(main, figure) {
			others = append(others, h.Say("{name} {amount}.", words.With{"name": figure.Label, "amount": figure.Value}))
		}
	}
	h.paragraph(body, h.Join(others...))
}

func (h *officer) risks() {
	f, p := h.farm, h.plan
	h.section("What could go wrong")
	var sentences []string
	var charts []chart.Chart
	if lead := explain.AnyShort(h.Language, f, p); lead != "" && len(p.Sowings) == 0 { // or it stands by the calendar
		sentences = append(sentences, lead)
	}
	if len(p.YearProfits) > 0 {
		sentences, charts = append(sentences, explain.Years(h.Language, f, p)), append(charts, chart.Years{Farm: f, Plan: p, Backtest: h.tested})
	}
	for _, i := range explain.Riskiest(f, p) {
		sentences = append(sentences, h.Join(explain.Risk(h.Language, f, p, i), explain.Unheeded(h.Language, f, p, i)))
		charts = append(charts, chart.SupplyOf(f, p, i))
	}
	h.charts(160, charts[:min(len(charts), 2)]...)
	h.bullets(sentences)
	if len(p.YearProfits) > 0 {
		h.paragraph(body, explain.Year(h.Language, f, p, floats.MinIdx(p.YearProfits)))
	}
	if h.tested != nil {
		h.paragraph(small, h.Join(explain.Backtest(h.Language, f, p, h.tested), explain.OverAverage(h.Language, f, p, h.tested)))
	}
}

func (h *officer) work() {
	if said := explain.Workload(h.Language, h.farm, h.plan.Usage); said != "" {
		h.section("The work")
		h.charts(190, chart.Calendar{Farm: h.farm, Usage: h.plan.Usage})
		h.paragraph(body, said)
	}
}

func (h *officer) members() {
	if said := explain.Spread(h.Language, h.farm, h.plan); said != "" {
		h.section("How the members fare")
		h.charts(120, chart.Spread{Farm: h.farm, Plan: h.plan})
		h.paragraph(body, h.Join(said, explain.SharedCost(h.Language, h.farm, h.plan)))
	}
}

func (h *officer) why() {
	if h.reasons == nil {
		return
	}
	h.section("What holds the plan back")
	h.bullets(explain.EveryHold(h.Language, h.farm, h.plan, h.reasons))
	h.section("Why other crops are left out")
	h.bullets(explain.LeftOut(h.Language, h.farm, h.reasons.Reasons))
}
