package report

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
)

// summary returns the sentences that must go with the plan: whose it is, what
// was asked, what it gives, and what it risks.
func (r Results) summary() []string {
	f, p := r.Farm, r.Plan
	asked := r.Sentence(explain.Request(r.Language, f, p.Request))
	if p.Status != domain.Optimal && r.Remark != "" {
		asked = r.Say("Rounded or chosen areas, judged at γ = {gamma}.", words.With{"gamma": r.Number(p.Request.Gamma.Value)})
	} else if p.Status != domain.Optimal {
		asked = r.Say("Areas set by hand, judged at γ = {gamma}.", words.With{"gamma": r.Number(p.Request.Gamma.Value)})
	}
	var figures []string
	for _, o := range f.Objectives() {
		figures = append(figures, r.Say("{objective}: {amount}.", words.With{"objective": inputs.ObjectiveLabel(r.Language, o.Name), "amount": r.Amount(p.Objectives[o.Name], o.Unit)}))
	}
	sentences := slices.Concat([]string{f.Name, asked, r.Remark, r.Join(figures...), explain.Hope(r.Language, f, p), explain.WholeUnits(r.Language, f, p)}, explain.Risks(r.Language, f, p))
	if n := len(p.Broken); n > 0 {
		sentences = append(sentences, r.Count(n, "This plan breaks {n} limit.|This plan breaks {n} limits."))
	}
	return withoutBlanks(sentences)
}

// Explanation returns the sentences that say why the plan is as it is.
func (r Results) Explanation() []string {
	f, p := r.Farm, r.Plan
	var sentences []string
	if len(p.Members) > 0 {
		sentences = append(sentences, explain.Spread(r.Language, f, p), explain.SharedCost(r.Language, f, p))
	}
	if r.Reasons != nil {
		sentences = slices.Concat(sentences, []string{r.Hoping}, explain.Holds(r.Language, f, p, r.Reasons))
	}
	return withoutBlanks(sentences)
}

func withoutBlanks(sentences []string) []string {
	return slices.DeleteFunc(sentences, func(s string) bool { return s == "" })
}
