package report

import (
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
)

func TestEveryTableIsInTheLanguageAskedFor(t *testing.T) {
	seen := map[string]bool{}
	farms, growing := testfarm.Varied(t), synthetic.Growing(2, 2, 1, 2)
	growing.Units.Area = "" // disguised, the units of area and water would be unknown
	for i := range growing.Supplies {
		growing.Supplies[i].Unit = ""
	}
	farms["growing"] = testfarm.Disguised(growing)
	for name, f := range farms {
		r := Results{Farm: f, Plan: testfarm.Solve(t, f), Vary: domain.Labor, Language: words.Pseudo}
		r.Curve = must(domain.Frontier(t.Context(), f, f.Request, domain.Curve{Vary: r.Vary, Points: 3}))
		must(0, r.Explain(t.Context()))
		odd := r.Plan.Step(f)
		odd.Chosen, odd.Data, odd.Status = true, "older", domain.Infeasible
		f.Log = []domain.Step{r.Plan.Step(f), odd}
		for _, table := range r.Tables() {
			seen[table.ID] = true
			texts := append([]string{table.Title, table.String()}, table.Notes...)
			if c := table.Chart; c != nil {
				texts = append(texts, c.Title, c.XTitle, c.YTitle)
			}
			testfarm.WantNoLatin(t, name+", "+table.ID, strings.Join(texts, "\n"))
		}
	}
	if len(seen) != len(IDs()) {
		t.Errorf("the farms gave only %v", seen)
	}
}
