package handout

import (
	"fmt"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
)

const jargon = `(?i)[γσ%±≈]|\b0\.0\d+ ha|pareto|recourse|probab|expected|optim|objective|-\d|and \d+ more|NaN|Inf\b`

func TestEachExampleTakesOnePlainPageInEveryLanguage(t *testing.T) {
	for _, id := range []string{"philippines", "vegetables", "monthly", "farmer", "monsoon", "cooperative"} {
		f := testfarm.Example(t, id)
		wantNone(t, farmersPage(t, f), jargon)
		p := testfarm.Solve(t, f)
		for _, l := range words.Languages() {
			if pages := pagesOf(t, f, p, Options{Brief: true, Date: someDay, Language: l}); len(pages) != 1 {
				t.Errorf("%s takes %d pages in %s", id, len(pages), l.Name())
			}
		}
	}
}

func TestTheFarmersProblemHasOnlyWhatItHasDataFor(t *testing.T) {
	f := testfarm.Example(t, "farmer")
	f.Current = domain.Planting{Areas: map[string]float64{"Wheat": 120, "Corn": 80, "Sugar beets": 300}}
	page := farmersPage(t, f)
	wantAll(t, page, "Wheat 170 acre", "Wheat 425 t 340 t 200 t 225 t 38,", "Corn 240 t 192 t all", "the like cost 109,000 USD",
		"109,000 USD 48,800 USD 1,150 USD more", "about 1 year in 3", "expect 108,000 USD a year")
	wantNone(t, page, "(?i)hire|water|borrow|sow|dry")
}

func TestAWholeFarmHasEveryPart(t *testing.T) {
	f := testfarm.Example(t, "monsoon")
	f.Current = domain.Planting{
		Areas: map[string]float64{"Rice": 1.5, "Onion": 0.0109},
		Sown:  []domain.SownArea{{Crop: "Rice", Sown: "06-15", Watering: domain.Rainfed, Area: 1.5}, {Crop: "Onion", Sown: "12-01", Watering: domain.Irrigated, Area: 0.0109}},
	}
	p, err := domain.Evaluate(t.Context(), f, f.Request, f.Current)
	if err != nil {
		t.Fatal(err)
	}
	// Rice takes 120 days. Its 60,000 to sow and its wages are more than the 40,000 in hand. In June it needs
	// 1.5 × (130 + 180 + 6 of its 100 days' care of 130) = 476.7 h, which is 156.7 h, or 20 days, more than the 320 h at hand.
	wantAll(t, pagesOf(t, f, p, Options{Brief: true})[0], "1.5 ha, about 120 × 125 m", "Sow 15 Jun, rain only, harvest by 12 Oct", "109 m², about 10 × 11 m",
		"Borrow Repay June 27,900 PHP", "June 20 days of work 7,8", "1,200 kg", "the same")
	wantAll(t, farmersPage(t, f), "water in this order: 1. Onion", "A dry year", "PHP more", "more days of work")
}

func TestTheFarmersPageWaitsForNoCurve(t *testing.T) {
	f := testfarm.Homestead(t, 0)
	pagesOf(t, f, testfarm.Solve(t, f), Options{Brief: true, Progress: func(doing string) { t.Error(doing) }})
}

// sownEverywhere returns a plan with a little of every irrigated sowing.
func sownEverywhere(t *testing.T, f *domain.Farm) (p *domain.Plan, plantings int) {
	t.Helper()
	own := domain.Planting{Areas: map[string]float64{}}
	for _, c := range f.Crops {
		for _, day := range c.Growing.Sown {
			own.Areas[c.Name] += 0.02
			own.Sown = append(own.Sown, domain.SownArea{Crop: c.Name, Sown: day, Watering: domain.Irrigated, Area: 0.02})
		}
	}
	p, err := domain.Evaluate(t.Context(), f, f.Request, own)
	if err != nil {
		t.Fatal(err)
	}
	return p, len(own.Sown)
}

func TestManyPlantingsShrinkAndThenFlowOn(t *testing.T) {
	for _, c := range []struct{ dates, repeats, pages int }{{6, 0, 1}, {12, 8, 0}} {
		f := synthetic.Growing(2, 5, c.dates, 0)
		f.Name += strings.Repeat(" of the long valley", c.repeats)
		for j := range f.Crops {
			f.Crops[j].Name += strings.Repeat(" improved", c.repeats)
		}
		p, plantings := sownEverywhere(t, f)
		pages := pagesOf(t, f, p, Options{Brief: true})
		all := strings.Join(pages, " ")
		if got := strings.Count(all, "200 m²"); got != plantings || plantings < 24 || (len(pages) == 1) != (c.pages == 1) {
			t.Errorf("%d of %d plantings, on %d pages", got, plantings, len(pages))
		}
		wantAll(t, all, f.Name, "An ordinary year")
	}
}

func TestAnyFarmHasItsPage(t *testing.T) {
	for seed := range uint64(25) {
		for _, f := range []*domain.Farm{synthetic.Small(seed), synthetic.Whole(seed)} {
			p, err := domain.Solve(t.Context(), f, f.Request)
			if err != nil {
				continue
			}
			f.Current = p.Planting(f)
			pages := pagesOf(t, f, p, Options{Brief: true, Slips: true})
			wantAll(t, fmt.Sprint(len(pages), " pages"), fmt.Sprint(1+len(f.Members), " pages"))
			wantNone(t, strings.Join(pages, " "), jargon)
		}
	}
}

func TestASlipGivesWhatTheMemberKeeps(t *testing.T) {
	f := testfarm.Example(t, "cooperative").WithGuarantee(28.4) // which takes far more water than there is
	p := testfarm.Solve(t, f)
	slip := pagesOf(t, f, p, Options{Brief: true, Slips: true})[1]
	if p.Objectives[domain.Profit] > 0 || p.Members[0].Margin < 0 {
		t.Errorf("the whole earns %v, and the member %v before shortages", p.Objectives[domain.Profit], p.Members[0].Margin)
	}
	wantAll(t, slip, "PHP lost", words.English.About(-p.Members[0].Net, f.Units.Money))
}
