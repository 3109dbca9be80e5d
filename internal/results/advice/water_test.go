package advice

import (
	"slices"
	"testing"

	"gonum.org/v1/gonum/stat/combin"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/account"
)

// orders returns every order of some items.
func orders(items []int) (all [][]int) {
	for _, order := range combin.Permutations(len(items), len(items)) {
		for i := range order {
			order[i] = items[order[i]]
		}
		all = append(all, order)
	}
	return all
}

// This farm's water is known for each year, so each year can be played out by hand.
func TestWateringInTheAdvisedOrderLosesLeast(t *testing.T) {
	f := testfarm.Example(t, "monsoon")
	a := advise(t, f)
	lost := func(supplies, order []int) (money float64) {
		for y, year := range f.HistoryYears() {
			for _, i := range supplies {
				name, water := f.Supplies[i].Name, a.Plan.Years[y].Supplies[i].Mean
				for _, crop := range order {
					need, stake := 0.0, 0.0
					for k, s := range a.Plan.Sowings {
						if data := s.Figures.ByYear[year]; s.Crop == crop {
							need, stake = need+a.Plan.Sown[k]*data.Supplies[name], stake+a.Plan.Sown[k]*data.Supplies[name]*data.ShortCost[name]
						}
					}
					if need > water {
						money += stake * (1 - water/need)
					}
					water = max(water-need, 0)
				}
			}
		}
		return money / float64(len(a.Plan.Years))
	}
	queues := a.Queues(account.Whole)
	if len(queues) == 0 {
		t.Fatal("no advice")
	}
	for _, q := range queues {
		advised, planned, worst := lost(q.Supplies, q.Items), 0.0, 0.0
		for _, i := range q.Supplies {
			planned += a.Plan.Supplies[i].ExpectedLoss
		}
		for _, order := range orders(q.Items) {
			if worst = max(worst, lost(q.Supplies, order)); lost(q.Supplies, order) < advised*(1-1e-9) {
				t.Errorf("%v loses %v, and the advised %v loses %v", order, lost(q.Supplies, order), q.Items, advised)
			}
		}
		// The plan may choose again for each planting in each year, which one list of crops cannot quite match.
		if advised < planned*(1-1e-6) || advised > 1.05*planned || worst < 1.5*advised {
			t.Errorf("the advice loses %v, the plan counts on %v, and the worst order loses %v", advised, planned, worst)
		}
	}
}

func TestWithOneCostForAllTheAdvisedOrderLeavesTheBestPlan(t *testing.T) {
	f := testfarm.Paper(t, 700, 1)
	a := advise(t, f)
	earns := func(order []int) float64 {
		kept, water := a.Plan.Planting(f), 0.6*a.Plan.Draw[0]
		for _, j := range order {
			need := f.Crops[j].Supplies[f.Supplies[0].Name]
			kept.Areas[f.Crops[j].Name] = min(a.Plan.Areas[j], water/need)
			water = max(water-need*a.Plan.Areas[j], 0)
		}
		p, err := domain.Evaluate(t.Context(), f, domain.Request{}, kept)
		if err != nil {
			t.Fatal(err)
		}
		return p.Margin
	}
	advised := a.Queues(account.Whole)[0].Items
	for _, order := range orders(advised) {
		if !slices.Equal(order, advised) && earns(order) >= earns(advised) {
			t.Errorf("%v earns %v, and the advised %v earns %v", order, earns(order), advised, earns(advised))
		}
	}
}

func TestSuppliesThatDisagreeHaveQueuesOfTheirOwn(t *testing.T) {
	f := river()
	for _, name := range []string{"Canal", "Well"} {
		next := f.Supplies[0]
		next.Name = name
		f.Supplies = append(f.Supplies, next)
	}
	for j := range f.Crops {
		c := &f.Crops[j]
		c.MinArea, c.Supplies["Canal"], c.Supplies["Well"] = c.MaxArea, 1, 1
		c.ShortCost["Canal"], c.ShortCost["Well"] = c.ShortCost["River"]/2, float64(3-j)
	}
	want(t, "queues", advise(t, f).Queues(account.Whole), []Queue{{[]int{0, 1}, []int{1, 2, 0}}, {[]int{2}, []int{0, 1, 2}}})
}
