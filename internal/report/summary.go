package report

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/explain"
	"github.com/tanim-planner/tanim/internal/format"
)

// summary returns the sentences that must go with the plan: whose it is, what
// was asked, what it gives, and what it risks.
func (r Results) summary() []string {
	f, p := r.Farm, r.Plan
	asked := explain.Request(r.Language, f, p.Request) + "."
	if p.Status != domain.Optimal {
		asked = "Areas set by hand, judged at γ = " + format.Number(p.Request.Gamma.Value) + "."
	}
	var figures []string
	for _, o := range f.Objectives() {
		figures = append(figures, format.Label(o.Name)+": "+format.Amount(p.Objectives[o.Name], o.Unit)+".")
	}
	sentences := slices.Concat([]string{f.Name, asked, strings.Join(figures, " "), explain.Hope(r.Language, f, p)}, explain.Risks(r.Language, f, p))
	if n := len(p.Broken); n > 0 {
		sentences = append(sentences, "This plan breaks "+format.Count(n, "limit")+".")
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
