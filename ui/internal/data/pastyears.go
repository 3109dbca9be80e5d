package data

import (
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/editing/fit"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/chartview"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// fewYears is the length below which a record has probably missed a bad year.
const fewYears = 10

// curves name the families among the fits to past years.
var curves = map[domain.Family]words.Message{
	domain.Normal: "A bell curve (normal)", domain.Triangular: "Least, most likely, most (triangular)",
	domain.Uniform: "Anything from least to most (uniform)", domain.Gamma: "Some very wet years (gamma)",
	domain.LogNormal: "Rare floods (log-normal)", domain.Discrete: "Use the years as they are",
}

// pastYears is the dialog that bases a supply on a record. The record is typed
// into a document of its own, and reaches the farm only at the end.
type pastYears struct {
	modal.Dialog
	supply  domain.Supply // as it would become
	draft   *document.Document
	family  int
	grid    *grid.Grid
	choice  *kit.Select
	picture *chartview.View
	verdict *kit.Text
	use     *kit.Button
}

func (w *water) usePastYears() {
	s := *w.supply(w.doc.Farm())
	p := &pastYears{supply: s, family: familyIndex(domain.Discrete), picture: chartview.New(), verdict: kit.Paragraph("")}
	if len(s.Record) > 0 {
		p.family = max(familyIndex(s.Amount.Family), 0)
	}
	p.draft = document.New(&domain.Farm{Supplies: []domain.Supply{{
		Name: s.Name, Unit: s.Unit, Amount: domain.Amount{Family: domain.Discrete, Values: edit.PastAmounts(s)},
	}}})
	p.draft.Listen(func(document.Change) { p.refresh() })
	p.grid = grid.New(grid.Source{Document: p.draft, Table: func(f *domain.Farm) datagrid.Table { return datagrid.Amounts(f, 0, false) }})
	p.choice = kit.NewSelect(nil, func(i int) {
		p.family = i
		p.refresh()
	})
	p.use = p.Closing(words.Say("Use these years"), func() {
		w.doc.Edit(words.Say("use past years"), func(f *domain.Farm) { w.supply(f).Amount, w.supply(f).Record = p.supply.Amount, p.supply.Record })
	}).Primary()
	p.Title, p.Width, p.Height, p.Focus = words.Say("Past years of {supply}", words.With{"supply": s.Name}), 940, 560, p.grid
	p.Body = kit.Across([]float32{1, 3}, advised(p.grid, 2, p.grid), kit.Down([]float32{0, 1, 0},
		kit.Labeled(words.Say("How to use them"), p.choice, ""), p.picture, kit.AtLeast(0, 38, p.verdict)))
	p.Buttons = []*kit.Button{p.Closing(words.Say("Cancel"), nil), p.use}
	p.refresh()
	p.Show(w.canvas())
}

func (p *pastYears) refresh() {
	p.grid.Reload()
	record := p.draft.Farm().Supplies[0].Amount.Values
	closest, _ := fit.Closest(record)
	p.choice.Options = make([]string, len(families.Choices))
	for i := range p.choice.Options {
		if p.choice.Options[i] = curves[familyAt(i)].String(); familyAt(i) == closest {
			p.choice.Options[i] = words.Say("{curve} – the closest curve", words.With{"curve": p.choice.Options[i]})
		}
	}
	p.choice.Display(p.family)

	err := edit.UseRecord(&p.supply, record, familyAt(p.family))
	kit.EnableIf(err == nil, p.use)
	kit.ShowIf(err == nil, p.picture)
	if err != nil {
		p.verdict.Advise(err.Error(), len(record) > 0)
		return
	}
	p.picture.Set(chart.Supply{Supply: p.supply})
	p.verdict.Advise(describeRecord(record, p.supply), false)
}

func describeRecord(record []float64, s domain.Supply) string {
	text := words.Count(len(record), "{n} year, from {least} to {most}, with an average of {mean}.|{n} years, from {least} to {most}, with an average of {mean}.",
		words.With{"least": words.Number(slices.Min(record)), "most": words.Number(slices.Max(record)), "mean": words.Number(stat.Mean(record, nil))})
	if s.Amount.Family == domain.Discrete && len(record) < fewYears {
		return words.Join(text, words.Say("Used as they are, no year can be drier than the driest of these. With so few, a curve is safer."))
	}
	return text
}
