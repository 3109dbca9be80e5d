// Package handout writes the PDF that a farmer takes home: the plan, its
// risks, its reasons and its assumptions, on a few pages that read well
// in black and white.
package handout

import (
	"cmp"
	"context"
	"errors"
	"io"
	"slices"
	"time"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs/planting"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/backtest"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/words"
)

// Options are the choices for a handout.
type Options struct {
	// Slips adds a page for each member of a cooperative.
	Slips bool
	// Date, if set, and Note, a remark on the plan, stand under the title.
	Date time.Time
	Note string
	// Language is that of the handout. Progress is told in the program's.
	Language words.Language
	// Progress, if set, is told what is being done: "Writing slip 3 of 30".
	Progress func(doing string)
}

const (
	// finePoints is enough for a curve a few centimeters wide. Past manyMembers,
	// where each point takes a while, it has coarsePoints.
	finePoints, coarsePoints, manyMembers = 17, 7, 100
	// These keep a large farm's handout to three pages.
	mostReasons, mostRisks, mostFigures, mostObjectives = 6, 4, 4, 12
)

// handout is a plan and all that is printed about it.
type handout struct {
	*sheet
	farm    *domain.Farm
	plan    *domain.Plan
	book    account.Book
	reasons *whatif.Reasons  // nil unless the plan is optimal
	curve   []*domain.Plan   // nil if there is none
	tested  *backtest.Result // nil unless the plan is optimal and the years vary
	today   *domain.Plan     // nil unless today's planting is known
}

// Write writes the handout for a plan that was solved or evaluated for f.
func Write(ctx context.Context, w io.Writer, f *domain.Farm, p *domain.Plan, options Options) error {
	if options.Progress == nil {
		options.Progress = func(string) {}
	}
	name := cmp.Or(f.Name, options.Language.Say("Crop plan"))
	h := &handout{sheet: newSheet(options.Language, name), farm: f, plan: p, book: account.Of(f, p)}
	if err := h.prepare(ctx, options.Progress); err != nil {
		return err
	}
	h.summary(name, options)
	h.throughTheYear()
	h.risks()
	h.work()
	h.members()
	h.why()
	h.assumptions()
	for m := 0; options.Slips && m < len(p.Members); m++ {
		if err := ctx.Err(); err != nil {
			return err
		}
		options.Progress(words.Own.Say("Writing slip {number} of {count}", words.With{"number": words.Own.Whole(m + 1), "count": words.Own.Whole(len(p.Members))}))
		h.slip(m)
	}
	_, err := h.pdf.WriteTo(w)
	return err
}

// prepare works out what the plan does not hold itself.
func (h *handout) prepare(ctx context.Context, progress func(string)) (err error) {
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

func (h *handout) summary(name string, options Options) {
	f, p := h.farm, h.plan
	h.paragraph(title, name)
	asked := h.Say("Crop plan. {request}.", words.With{"request": explain.Request(h.Language, f, p.Request)})
	if p.Status != domain.Optimal {
		asked = h.Say("Crop plan with rounded or chosen areas, judged at γ = {gamma}.", words.With{"gamma": h.Number(p.Request.Gamma.Value)})
	}
	if !options.Date.IsZero() {
		asked = h.Join(asked, h.Say("Made on {date}.", words.With{"date": h.Date(options.Date)}))
	}
	h.paragraph(body, asked)
	h.paragraph(strong, fonts.Fit(strong, options.Note, 5*width))
	h.headline()
	h.warning(explain.Hope(h.Language, f, p))
	if len(p.Broken) > 0 {
		h.warning(h.Count(len(p.Broken),
			"This plan cannot be carried out as it stands. It breaks {n} limit:|This plan cannot be carried out as it stands. It breaks {n} limits:"))
		var broken []string
		for _, problem := range p.Broken {
			broken = append(broken, problem.Message)
		}
		h.bullets(broken, mostReasons)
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
	h.ledger(account.Whole)
	if h.today != nil {
		h.paragraph(strong, explain.Gain(h.Language, f, p, h.today, explain.Today))
	}
}

// headline sets the main figures large, and any other objectives in a line beneath.
func (h *handout) headline() {
	main := explain.Headline(h.Language, h.farm, h.plan, mostFigures)
	h.figures(main)
	var others []string
	for _, figure := range explain.Objectives(h.Language, h.farm, h.plan, mostObjectives)[1:] {
		if !slices.Contains(main, figure) {
			others = append(others, h.Say("{name} {amount}.", words.With{"name": figure.Label, "amount": figure.Value}))
		}
	}
	h.paragraph(body, h.Join(others...))
}

func (h *handout) risks() {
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
	h.bullets(sentences, mostRisks)
	if len(p.YearProfits) > 0 && len(p.Members) == 0 { // a cooperative needs the room for its members
		h.paragraph(body, explain.Year(h.Language, f, p, floats.MinIdx(p.YearProfits)))
	}
	if h.tested != nil {
		h.paragraph(small, h.Join(explain.Backtest(h.Language, f, p, h.tested), explain.OverAverage(h.Language, f, p, h.tested)))
	}
}

func (h *handout) work() {
	if said := explain.Workload(h.Language, h.farm, h.plan.Usage); said != "" {
		h.section("The work")
		h.charts(190, chart.Calendar{Farm: h.farm, Usage: h.plan.Usage})
		h.paragraph(body, said)
	}
}

func (h *handout) why() {
	if h.reasons == nil {
		return
	}
	h.section("What holds the plan back")
	h.bullets(explain.Holds(h.Language, h.farm, h.plan, h.reasons), mostReasons)
	h.section("Why other crops are left out")
	h.bullets(explain.LeftOut(h.Language, h.farm, h.reasons.Reasons), mostReasons)
}
