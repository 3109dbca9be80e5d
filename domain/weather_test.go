package domain_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
)

// oasis has no rain and takes 5 mm a day through 2001. Melons take 100 days and 545 mm: 50 to wet
// the dry soil, and 5 on each later day. At an efficiency of a half, that is 10,900 m³ a hectare.
func oasis() *domain.Farm {
	quarter, one := some(25), some(1)
	return &domain.Farm{
		Weather: domain.Weather{From: "2000-10-01", Rain: make([]float64, 600), ETo: slices.Repeat([]float64{5}, 600)},
		Years:   []string{"2001"}, Soil: domain.Soil{Holds: some(100), Efficiency: some(0.5)},
		Land: []domain.Land{{Name: "Field", Area: one}},
		Labor: []domain.Period{
			{Name: "Early", Dates: domain.Dates{"01-01", "03-31"}, Available: some(500)},
			{Name: "Late", Dates: domain.Dates{"04-01", "12-31"}, Available: some(500)},
		},
		Supplies: []domain.Supply{{Name: "Well", Dates: domain.Dates{"01-01", "12-31"}, Amount: normal(50_000, 0)}},
		Crops: []domain.Crop{{Name: "Melon", Yield: some(10), Price: some(100), Cost: some(400), Land: byName{"Field": 1}, Growing: domain.Growing{
			Sown: []string{"02-01"}, Stages: [4]domain.Optional{quarter, quarter, quarter, quarter}, Kc: [3]domain.Optional{one, one, one},
			Roots: one, Depletion: some(0.5), Ky: one, Work: domain.Tasks{Prepare: some(10), Plant: some(20), Care: some(80), Harvest: some(40)},
		}}},
	}
}

func TestAnOasisOnPaper(t *testing.T) {
	f := oasis()
	f.Cash.Start = some(1000)
	p := solve(t, f, f.Request)
	wantAreas(t, p.Sown, 1, 0)
	wantAreas(t, p.Draw, 10_900)
	wantAreas(t, p.Work, 10+20+49, 31+40) // 49 of the 80 days of care are before April
	wantAreas(t, p.Cash, 600, 1600)
	near(t, "the rainfed melons' profit", p.Sowings[1].Figures.Profit.Value, -400, 1e-9)
	near(t, "the loss by a m³ short", p.Sowings[0].Figures.ByYear["2001"].ShortCost["Well"], 1000./10_900, 1e-12)

	f.Units.Area, f.Supplies[0].Unit, f.Supplies[0].Amount = "acre", "L", normal(5e7, 0)
	near(t, "an acre's need in litres", solve(t, f, f.Request).Draw[0], 10_900_000*0.40468564224, 1e-3)
}

func TestLandIsHeldFromTenDaysBeforeSowingToHarvest(t *testing.T) {
	// Melons sown on 1 February hold their land through 11 May, and those of 22 May from 12 May.
	for second, area := range (byName{"05-21": 1, "05-22": 2, "10-14": 2, "10-15": 1}) {
		f := oasis()
		f.Crops[0].Growing.Sown = append(f.Crops[0].Growing.Sown, second)
		p := solve(t, f, f.Request)
		wantAreas(t, p.Areas, area)
		wantAreas(t, p.Land, 1)
	}
}

func TestACropsBoundsAreOnTheTotalOfItsSowings(t *testing.T) {
	f := oasis()
	f.Crops[0].Growing.Sown, f.Crops[0].MaxArea = []string{"02-01", "07-01"}, some(1.5)
	wantAreas(t, solve(t, f, f.Request).Areas, 1.5)
	f.Crops[0].MinArea, f.Crops[0].MaxArea = some(3), domain.Optional{}
	if got := noPlan(t, f, f.Request).Message; !strings.Contains(got, "Melon needs at least 3, but Field has only 1.") {
		t.Error(got)
	}
}

func TestAreasWithoutDatesAreSownForTheMostProfit(t *testing.T) {
	f := oasis()
	f.Crops[0].Growing.Sown = []string{"02-01", "07-01"}
	both := evaluate(t, f, domain.Planting{Areas: byName{"Melon": 2}})
	if wantAreas(t, both.Sown, 1, 0, 1, 0); both.Status != domain.Feasible {
		t.Error(both.Broken)
	}
	july := []domain.SownArea{{Crop: "Melon", Sown: "07-01", Watering: domain.Irrigated, Area: 1}, {Crop: "Melon", Sown: "09-09", Watering: domain.Irrigated, Area: 1}}
	wantAreas(t, evaluate(t, f, domain.Planting{Areas: byName{"Melon": 0.5}, Sown: july}).Sown, 0, 0, 0.5, 0)
	if tooMuch := evaluate(t, f, domain.Planting{Areas: byName{"Melon": 3}}); tooMuch.Status != domain.Infeasible || floats.Sum(tooMuch.Sown) != 3 {
		t.Errorf("3 ha: %v, %v", tooMuch.Status, tooMuch.Sown)
	}
}

func TestTheYearsAreThoseThatCoverEverySowing(t *testing.T) {
	f := synthetic.Growing(0, 3, 2, 0) // from April 2000 through September 2003
	for sown, want := range map[string]string{"06-01": "2000 2001 2002 2003", "08-01": "2000 2001 2002", "05-15": "2000 2001 2002", "05-31": "1999 2000 2001 2002"} {
		f.Crops = f.Crops[:1]
		f.Crops[0].Growing.Sown = []string{sown}
		if got := strings.Join(f.HistoryYears(), " "); got != want {
			t.Errorf("sown on %s: %s, want %s", sown, got, want)
		}
	}
}

func TestPlansOfGrowingFarmsComeTrue(t *testing.T) {
	for seed := range uint64(6) {
		f := synthetic.Growing(seed, 3, 2, int(seed%3))
		p := solve(t, f, f.Request)
		profit := p.Objectives[domain.Profit]
		near(t, "the crops' total", floats.Sum(p.Areas), floats.Sum(p.Sown), 1e-9)
		withDates := p.Planting(f)
		withoutDates, totals := domain.Planting{Areas: withDates.Areas, Members: withDates.Members}, domain.Planting{Areas: withDates.Areas}
		for _, planting := range []domain.Planting{withDates, withoutDates, totals} {
			again := evaluate(t, f, planting)
			if near(t, "the profit, judged again", again.Objectives[domain.Profit], profit, 1e-4*profit); again.Status != domain.Feasible {
				t.Errorf("seed %d: %v", seed, again.Broken)
			}
		}
		rounded, err := domain.Round(t.Context(), f, p, 0.1)
		if err != nil {
			t.Fatalf("seed %d: %v", seed, err)
		}
		for _, area := range rounded.Sown {
			near(t, "a rounded sowing", area, math.Round(10*area)/10, 1e-9)
		}
		if _, err := domain.Explain(t.Context(), f, p); err != nil {
			t.Errorf("seed %d: %v", seed, err)
		}
	}
}

func TestAllThatTheWeatherIsWorkedFromChangesTheFingerprint(t *testing.T) {
	type farm = domain.Farm
	for k, change := range []func(*farm){
		func(f *farm) { f.Weather.Rain[200] = 1 }, func(f *farm) { f.Weather.From = "2000-10-02" }, func(f *farm) { f.YearStarts = "01-15" },
		func(f *farm) { f.Soil.Holds = some(90) }, func(f *farm) { f.Labor[0].Dates[1] = "03-30" }, func(f *farm) { f.Supplies[0].Unit = "L" },
		func(f *farm) { f.Crops[0].Growing.Sown[0] = "02-02" }, func(f *farm) { f.Crops[0].Growing.Watering = domain.Rainfed },
		func(f *farm) { f.Crops[0].Growing.Kc[1] = some(1.1) }, func(f *farm) { f.Crops[0].Yield, f.Crops[0].Cost = some(11), some(500) },
	} {
		f := oasis()
		if change(f); f.Fingerprint() == oasis().Fingerprint() {
			t.Errorf("change %d goes unnoticed", k)
		}
	}
}

func TestProblemsOfTheWeather(t *testing.T) {
	type farm = domain.Farm
	for want, change := range map[string]func(*farm){
		`Crops with sowing dates need a weather record`:        func(f *farm) { f.Weather = domain.Weather{} },
		`Weather, first day: "1/10/2000" is not a date`:        func(f *farm) { f.Weather.From = "1/10/2000" },
		`Weather, rain: -99 mm on 2000-10-03 cannot be`:        func(f *farm) { f.Weather.Rain[2] = -99 },
		`Weather, ETo: it has 599 days, but the rain has 600`:  func(f *farm) { f.Weather.ETo = f.Weather.ETo[1:] },
		`does not cover Melon sown on 2003-02-01`:              func(f *farm) { f.Years = []string{"2003"} },
		`a year is named by its number`:                        func(f *farm) { f.Years = []string{"Dry"} },
		`The weather has no year that covers every crop`:       func(f *farm) { f.Years, f.Weather.Rain, f.Weather.ETo = nil, []float64{0}, []float64{5} },
		`Period "Late", date "1": the dates overlap those of`:  func(f *farm) { f.Labor[1].Dates[1] = "01-01" },
		`Supply "Well", date "2": "02-30" is not a day`:        func(f *farm) { f.Supplies[0].Dates[1] = "02-30" },
		`cannot be worked out in "buckets"`:                    func(f *farm) { f.Supplies[0].Unit = "buckets" },
		`cannot be worked out in "plots"`:                      func(f *farm) { f.Units.Area = "plots" },
		`Crop "Melon", sowing date "1": it is missing`:         func(f *farm) { f.Crops[0].Growing.Sown = nil },
		`"02-01" is listed twice`:                              func(f *farm) { f.Crops[0].Growing.Sown = []string{"02-01", "02-01"} },
		`days in stage "2": 2.5 is not a whole number`:         func(f *farm) { f.Crops[0].Growing.Stages[1] = some(2.5) },
		`crop coefficient "3": it is missing`:                  func(f *farm) { f.Crops[0].Growing.Kc[2] = domain.Optional{} },
		`Enter a share below 1`:                                func(f *farm) { f.Crops[0].Growing.Depletion = some(1) },
		`"drip" is not a way to water`:                         func(f *farm) { f.Crops[0].Growing.Watering = "drip" },
		`use of "Well": for a crop with sowing dates, this is`: func(f *farm) { f.Crops[0].Supplies = byName{"Well": 1} },
		`Soil, irrigation efficiency: 60 is out of range`:      func(f *farm) { f.Soil.Efficiency = some(60) },
		`502 plantings, and the limit is 500`:                  func(f *farm) { f.Crops[0].Growing.Sown = make([]string, 251) },
		`Activity "Cows", loss when short of "Well": it is missing`: func(f *farm) {
			f.Activities = []domain.Activity{{Name: "Cows", Max: some(1), Supplies: byName{"Well": 20}}}
		},
	} {
		f := oasis()
		if change(f); len(f.Problems()) != 1 || !strings.Contains(f.Problems().Error(), want) {
			t.Errorf("got  %v\nwant %s", f.Problems(), want)
		}
	}
}
