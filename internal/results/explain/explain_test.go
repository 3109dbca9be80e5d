package explain

import (
	"math"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/words"
)

func wantAll(t *testing.T, got string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(got, part) {
			t.Errorf("%q lacks %q", got, part)
		}
	}
}

var pesos = regexp.MustCompile(`(-?[\d,.]+) PHP`)

// firstPesos reads the first sum in a sentence, in thousands as the farms have it.
func firstPesos(t *testing.T, sentence string) float64 {
	t.Helper()
	match := pesos.FindStringSubmatch(sentence)
	if match == nil {
		t.Fatalf("%q names no sum", sentence)
	}
	v, err := strconv.ParseFloat(strings.NewReplacer(",", "").Replace(match[1]), 64)
	if err != nil {
		t.Fatal(err)
	}
	return v / 1000
}

func TestThePapersFirstPlan(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	p := testfarm.Solve(t, f)
	if hope := Hope(words.Own, f, p); hope != "" {
		t.Errorf("a plan at γ = 1 warns %q", hope)
	}
	wantAll(t, Risk(words.Own, f, p, 0), "288,067 gal", "300,000 gal", "about 1 year in 118", "14.2 gal a year")
	wantAll(t, whatIfs(t, f, p), "by 0.1 would earn about 255 PHP more", "Your limit on labor: Allowing 100 h more would earn about 1,080 PHP more") // the paper's 34.394 − 33.31
	wantAll(t, Slope(words.Own, f, p), "-2,551 PHP")
	want := []Figure{{"Profit", "33,310 PHP", false}, {"Labor", "600 h", false}, {"Dry-season water runs short", "1 year in 118", false}}
	if got := Headline(words.Own, f, p, 4); !slices.Equal(got, want) {
		t.Errorf("headline %v, want %v", got, want)
	}
}

func TestThePapersLastPlanShowsWhatItRisks(t *testing.T) {
	f := testfarm.Paper(t, 700, 0.25)
	p := testfarm.Solve(t, f)
	wantAll(t, Hope(words.Own, f, p), "γ = 0.25", "is -69,5", "not 36,30", "in 98% of years")
	wantAll(t, Outlook(words.Own, f, 0.25), "22,500 gal more")
	// However little room there is, the headline keeps the figure for a failed hope.
	if failed := Headline(words.Own, f, p, 1)[1]; !failed.Alarming || !strings.HasPrefix(failed.Value, "-69,5") {
		t.Errorf("second figure %v", failed)
	}
}

func TestHazellsYears(t *testing.T) {
	f := testfarm.Example(t, "vegetables")
	p := testfarm.Solve(t, f)
	// Hazell's areas times his figures for years 5 and 4, shifted by the rounding of the means.
	wantAll(t, Years(words.Own, f, p), "from 37,", "(Year 5)", "to 106,", "(Year 4)")
	if got, _ := Hoping(t.Context(), words.Own, f, p); got+Slope(words.Own, f, p) != "" {
		t.Errorf("a farm without supplies speaks of γ: %q", got)
	}
}

func explained(t *testing.T, f *domain.Farm) (*domain.Plan, *whatif.Reasons) {
	t.Helper()
	p := testfarm.Solve(t, f)
	r, err := whatif.Find(t.Context(), f, p)
	if err != nil {
		t.Fatal(err)
	}
	return p, r
}

// The land is worth 2,450 PHP a hectare only until garlic gives way altogether.
func TestLandIsPromisedOnlyAsFarAsItPays(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	wantAll(t, whatIfs(t, f, testfarm.Solve(t, f)),
		"Land in Dry season: Having 0.1 ha more would earn about 245 PHP more. The gain stops at about 590 PHP, after a change of 0.25 ha.")
}

func TestTheHeadlineLeadsWithAnyShortage(t *testing.T) {
	f := testfarm.Example(t, "monthly")
	p, safe, loss := testfarm.Solve(t, f), 1.0, 0.0
	for i, risk := range p.Supplies {
		safe, loss = safe*(1-risk.ShortProbability), loss+f.Supplies[i].Overuse[domain.Profit]*risk.ExpectedShortage
	}
	if math.Abs(p.AnyShortProbability-(1-safe)) > 1e-12 || math.Round(100*p.AnyShortProbability) != 64 {
		t.Errorf("the chance is %v, want %v, which is 64%%", p.AnyShortProbability, 1-safe)
	}
	cost := words.About(loss, f.Units.Money)
	want := []Figure{{"Shortages cost a year", cost, true}, {"Some supply runs short", "6 years in 10", true}}
	if got := Headline(words.Own, f, p, 4); !slices.Equal(got[2:], want) {
		t.Errorf("headline %v, want it to end in %v", got, want)
	}
	wantAll(t, Risks(words.Own, f, p)[0], "At least one supply runs short about 6 years in 10", cost+" a year")
}

func TestTheSpreadGivesWhatMembersKeep(t *testing.T) {
	f := testfarm.Example(t, "cooperative").WithGuarantee(28.4) // which takes far more water than there is
	p := testfarm.Solve(t, f)
	wantAll(t, Spread(words.Own, f, p), "runs from -")
}

func TestInputsThatGainOnlyTogetherAreNamedTogether(t *testing.T) {
	f := &domain.Farm{
		Units: domain.Units{Area: "ha", Money: "PHP"},
		Land:  []domain.Land{{Name: "Jul", Area: domain.Some(1)}, {Name: "Aug", Area: domain.Some(1)}},
		Crops: []domain.Crop{{Name: "Rice", Profit: domain.Some(500), Land: map[string]float64{"Jul": 1, "Aug": 1}}},
	}
	p, r := explained(t, f)
	want := []string{"Land in Jul and Aug: Having 0.1 ha more in each would earn about 50 PHP more. It goes on gaining at least up to a change of 10 ha, which brings about 5,000 PHP."}
	if got := Holds(words.Own, f, p, r); !slices.Equal(got, want) {
		t.Errorf("got %q", got)
	}
}

func TestALeftOutCropEntersAtTheStatedProfit(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	_, r := explained(t, f)
	reasons := LeftOutReasons(words.Own, f, r.Reasons)
	if len(reasons) != 4 {
		t.Fatalf("%d crops left out, want the paper's 4", len(reasons))
	}
	for _, reason := range reasons {
		for share, planted := range map[float64]bool{0.98: false, 1: true} {
			richer := f.Clone()
			richer.Crops[reason.Place.Row].Profit.Value += share * firstPesos(t, reason.Detail)
			if area := testfarm.Solve(t, richer).Areas[reason.Place.Row]; (area > 0) != planted {
				t.Errorf("%v, but with %v of that its area is %v", reason, share, area)
			}
		}
	}
}

func TestMinimizingReadsTheRightWayRound(t *testing.T) {
	f := testfarm.Example(t, "philippines")
	f.Request = domain.Request{Optimize: domain.Labor, Levels: map[string]float64{domain.Profit: 33.5}}
	p, r := explained(t, f)
	// Rice takes 404 h for 4,380 PHP, so 1,000 PHP is 92.2 h.
	wantAll(t, Holds(words.Own, f, p, r)[0], "Requiring 1,000 PHP less would lower labor by about 92.2 h")
	wantAll(t, Request(words.Own, f, p.Request), "Lowest labor, with profit at least 33,500 PHP")
}

func TestContrastOwnsUpToTheHope(t *testing.T) {
	cautious, hopeful := testfarm.Paper(t, 700, 1), testfarm.Paper(t, 700, 0.25)
	a, b := testfarm.Solve(t, cautious).Step(cautious), testfarm.Solve(t, hopeful).Step(hopeful)
	wantAll(t, Contrast(words.Own, cautious, a, b, "A", "B"), "B gives 1,91", "more profit than A", "If the hope fails, it gives 103,9", "less profit")
}

func TestAGuaranteeRaisesTheLeastAndCostsTheWhole(t *testing.T) {
	f := testfarm.Cooperative(t, 6)
	guaranteed := f.Clone()
	guaranteed.Guarantee = domain.Some(12)
	without, with := testfarm.Solve(t, f), testfarm.Solve(t, guaranteed)
	if least := Earnings(f, without)[0].PerArea; least >= 12 {
		t.Fatalf("the least earns %v without a guarantee", least)
	}
	wantAll(t, Spread(words.Own, guaranteed, with), "runs from 12,000 PHP")
	members := 0.0
	for _, own := range with.Members {
		members += own.Margin
	}
	if got, want := firstPesos(t, SharedCost(words.Own, f, with)), members-with.Objectives[domain.Profit]; math.Abs(got-want) > 1e-3*want {
		t.Errorf("shared cost %v, want %v", got, want)
	}
	want := without.Objectives[domain.Profit] - with.Objectives[domain.Profit]
	if got := firstPesos(t, GuaranteeCost(words.Own, f, without, with)); math.Abs(got-want) > 1e-3*want {
		t.Errorf("cost %v, want %v", got, want)
	}
}

func whatIfs(t *testing.T, f *domain.Farm, p *domain.Plan) string {
	t.Helper()
	hoping, err := Hoping(t.Context(), words.Own, f, p)
	if err != nil {
		t.Fatal(err)
	}
	_, r := explained(t, f)
	return strings.Join(append(Holds(words.Own, f, p, r), hoping), " ")
}

func TestAWhatIfPromisesNoMoreThanThereIsToGain(t *testing.T) {
	f := testfarm.Paper(t, 850, 1) // the land is full at 857.4 h, so the slope of 10.8 PHP an hour soon ends
	p := testfarm.Solve(t, f)
	most := testfarm.Solve(t, testfarm.Paper(t, 5000, 1)).Objectives[domain.Profit] - p.Objectives[domain.Profit]
	_, said, _ := strings.Cut(whatIfs(t, f, p), "Your limit on labor")
	if got := firstPesos(t, said); math.Abs(got-most) > 0.005*most {
		t.Errorf("100 h more are said to earn %v, but all the labor in the world earns %v", got, most)
	}
}

func TestALossMakingCropNeedsToBreakEven(t *testing.T) {
	f := &domain.Farm{Crops: []domain.Crop{{Name: "Pepper", Profit: domain.Some(-20280), MaxArea: domain.Some(1)}}}
	_, r := explained(t, f)
	wantAll(t, LeftOut(words.Own, f, r.Reasons)[0], ": 0 instead of -20,280")
}

func TestLandAndLaborThatBindTogetherAreNamedTogether(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	f.Crops, f.Supplies = f.Crops[:1], nil // a hectare of rice takes all 160 h of Mid Jun
	p, r := explained(t, f)
	wantAll(t, Holds(words.Own, f, p, r)[0], "Land in Wet season: Having 0.1 ha more would earn about 438 PHP more. That also takes 16 h more labor in Mid Jun.")
}
