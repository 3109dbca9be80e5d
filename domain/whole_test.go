package domain_test

import (
	"math"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
)

func evaluate(t *testing.T, f *domain.Farm, p domain.Planting) *domain.Plan {
	t.Helper()
	plan, err := domain.Evaluate(t.Context(), f, f.Request, p)
	if err != nil {
		t.Fatal(err)
	}
	return plan
}

// Birge and Louveaux (1997), section 1.1.
func TestTheFarmersProblem(t *testing.T) {
	f := example(t, "farmer")
	p := solve(t, f, f.Request)
	wantAreas(t, p.Areas, 170, 80, 250)
	wantAreas(t, p.YearProfits, 167_000, 109_350, 48_820)
	near(t, "profit", p.Objectives[domain.Profit], 108_390, 1e-6)
	// In the bad year, 80 acres give 192 t of corn where 240 t are needed.
	if corn := p.Years[2].Trades[1]; corn != (domain.Trade{Made: 192, Kept: 240, Bought: 48, Purchases: 48 * 210}) {
		t.Errorf("the bad year's corn: %+v", corn)
	}
	average := evaluate(t, f, domain.Planting{Areas: byName{"Wheat": 120, "Corn": 80, "Sugar beets": 300}})
	near(t, "the profit of the average year's plan", average.Objectives[domain.Profit], 107_240, 1e-6)
	safest := solve(t, f, domain.Request{Optimize: domain.BadYearProfit})
	wantAreas(t, safest.Areas, 100, 25, 375)
	near(t, "the best worst year", safest.Objectives[domain.BadYearProfit], 59_950, 1e-4)
}

// After Loucks, Stedinger and Haith (1981).
func TestThreeUsersOfOneRiver(t *testing.T) {
	f := &domain.Farm{Supplies: []domain.Supply{{
		Name: "River", Amount: domain.Amount{Family: domain.Discrete, Values: []float64{4, 10, 17}, Probabilities: []float64{0.2, 0.6, 0.2}},
	}}}
	for i, name := range []string{"Town", "Industry", "Farms"} {
		f.Crops = append(f.Crops, domain.Crop{
			Name: name, Profit: some([]float64{100, 50, 30}[i]), MaxArea: some([]float64{2, 3, 5}[i]),
			Supplies: byName{"River": 1}, ShortCost: byName{"River": []float64{250, 75, 60}[i]},
		})
	}
	p := solve(t, f, f.Request)
	wantAreas(t, p.Areas, 2, 3, 5)
	near(t, "profit", p.Objectives[domain.Profit], 425, 1e-9)
	// One year in five the river has 4: the town gets all of its 2, industry lacks 1, and the farms 5.
	wantAreas(t, p.Years[0].Loss, 0, 0.2*75, 0.2*5*60)
	near(t, "the supply's loss", p.Supplies[0].ExpectedLoss, 75, 1e-9)
}

// riceOnCredit has rice that costs 20 in May and brings 50 in June.
func riceOnCredit() *domain.Farm {
	f := twoCrops()
	f.Crops, f.Labor = f.Crops[:1], append(f.Labor, domain.Period{Name: "June", Available: some(0)})
	f.Crops[0].Cost, f.Crops[0].Paid, f.Crops[0].Sold = some(20), "May", "June"
	f.Cash = domain.Cash{Start: some(11), BorrowMax: some(5), Interest: some(0.1), Spending: some(1)}
	return f
}

func TestCashOnPaper(t *testing.T) {
	f := riceOnCredit()
	p := solve(t, f, f.Request)
	wantAreas(t, p.Areas, 0.75) // 11 − 1 at hand and 5 borrowed
	near(t, "May's cash", p.Cash[0], -5, 1e-9)
	near(t, "June's cash", p.Cash[1], -5-0.5-1+37.5, 1e-9)
	near(t, "profit", p.Objectives[domain.Profit], 22.5-0.5, 1e-9)
	const broken = "The cash must last through May with a debt of at most 5 USD, but this plan comes to 10 USD."
	if over := evaluate(t, f, domain.Planting{Areas: byName{"Rice": 1}}); len(over.Broken) != 1 || over.Broken[0].Message != broken {
		t.Errorf("broken: %v", over.Broken)
	}
}

// The wet season has 150 to spare, of which the pond holds 100 and gives 80.
func TestAPondOnPaper(t *testing.T) {
	f := twoCrops()
	f.Crops, f.Labor = f.Crops[1:], nil
	f.Crops[0].Labor, f.Crops[0].Supplies = nil, byName{"Dry": 200}
	for name, amount := range (byName{"Wet": 150, "Dry": 20}) {
		f.Supplies = append(f.Supplies, domain.Supply{Name: name, Amount: normal(amount, 0), Overuse: byName{"profit": 1}})
	}
	f.Stores = []domain.Store{{Name: "Pond", Capacity: some(100), Loss: some(0.2), Supplies: []string{"Wet", "Dry"}}}
	p := solve(t, f, f.Request)
	wantAreas(t, p.Areas, 0.5)
	wantAreas(t, p.Years[0].Stored[0], 100)
	near(t, "the chance of running short", p.AnyShortProbability, 0, 0)
	near(t, "the profit of 0.6 ha", evaluate(t, f, domain.Planting{Areas: byName{"Onion": 0.6}}).Objectives[domain.Profit], 30-20, 1e-6)
}

func TestConflictsOfTheWholeFarmAreNamed(t *testing.T) {
	type farm = domain.Farm
	for want, change := range map[string]func(*farm){
		"Rice needs at least 0.9 ha, but the cash must last through May with a debt of at most 5 USD.": func(f *farm) { f.Crops[0].MinArea = some(0.9) },
		"The farm needs 5 t of Grain in every year, but Field has only 1 ha.": func(f *farm) {
			f.Cash, f.Labor[0].Available, f.Years = domain.Cash{}, some(500), []string{"Wet", "Dry"}
			f.Products, f.Crops[0].Products = []domain.Product{{Name: "Grain", Unit: "t", Need: some(5)}}, byName{"Grain": 6}
			f.Crops[0].ByYear = map[string]domain.YearData{"Dry": {Products: byName{"Grain": 4}}}
		},
		"Goats needs at least 3 head, but May has only 100 h of labor.": func(f *farm) {
			f.Activities = []domain.Activity{{Name: "Goats", Unit: "head", Min: some(3), Whole: true, Labor: byName{"May": 40}}}
		},
		"South must earn at least 10 USD, but Quota for South must be at most 0.1.": func(f *farm) {
			f.Limits, f.Crops[0].Limits = []domain.Limit{{Name: "Quota", Max: some(1), Each: true}}, byName{"Quota": 1}
			f.Members = []domain.Member{{Name: "North"}, {Name: "South", MinProfit: some(10), Limits: map[string]domain.Bounds{"Quota": {Max: some(0.1)}}}}
		},
		"Nothing limits Selling straw": func(f *farm) { f.Activities = []domain.Activity{{Name: "Selling straw", Profit: some(1)}} },
	} {
		f := riceOnCredit()
		change(f)
		if got := noPlan(t, f, f.Request); !strings.Contains(got.Message, want) {
			t.Errorf("got  %s\nwant %s", got.Message, want)
		}
	}
}

func TestWholeUnitsAreTheBestOfAllThatCanBeTried(t *testing.T) {
	tried := 0
	forWholeFarms(t, 24, func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		if !f.Activities[0].Whole || len(f.Members) > 0 {
			return
		}
		for goats := range 13 {
			fixed := f.Clone()
			fixed.Activities[0].Whole, fixed.Activities[0].Min, fixed.Activities[0].Max = false, some(float64(goats)), some(float64(goats))
			if q, err := domain.Solve(t.Context(), fixed, r); err == nil && gain(f, p, q) > 10*noise(p) {
				t.Errorf("%d goats gain %g over %g", goats, gain(f, p, q), p.Activities[0])
			}
		}
		if tried++; p.Activities[0] != math.Round(p.Activities[0]) {
			t.Errorf("%v goats", p.Activities[0])
		}
	})
	if tried < 5 {
		t.Errorf("only %d farms have whole units", tried)
	}
}

func TestTheWholeFarmAddsUp(t *testing.T) {
	forWholeFarms(t, 30, func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		profit, profits, net := p.Objectives[domain.Profit], 0.0, 0.0
		for _, year := range p.Years {
			profits += year.Profit / float64(len(p.Years))
			for _, trade := range year.Trades {
				near(t, "a product's balance", trade.Made+trade.Bought, trade.Used+trade.Kept+trade.Sold+trade.Unsold, 1e-7)
			}
			if len(f.Stores) == 0 { // or some of the loss is the pond's
				loss := 0.0
				for _, risk := range year.Supplies {
					loss += risk.ExpectedLoss
				}
				near(t, "the crops' losses", floats.Sum(year.Loss), loss, 1e-6)
			}
		}
		for _, own := range p.Members {
			net += own.Net
		}
		if near(t, "the years' mean", profits, profit, 1e-9); len(p.Members) > 0 {
			near(t, "the members' total", net, profit, 1e-7)
		}
		again, err := domain.Evaluate(t.Context(), f, domain.Request{Gamma: r.Gamma}, p.Planting(f))
		if err != nil || again.Status != domain.Feasible {
			t.Fatalf("got %+v, %v", again, err)
		}
		near(t, "the profit, judged again", again.Objectives[domain.Profit], profit, 1e-5*(1+math.Abs(profit)))
		rounded, err := domain.Round(t.Context(), f, again, 0.05)
		if err == nil && f.Activities[0].Whole {
			for _, own := range append(rounded.Members, rounded.Usage) {
				near(t, "rounded goats", own.Activities[0], math.Round(own.Activities[0]), 0)
			}
		}
	})
}

func TestTheGuaranteeHoldsOnAWholeFarm(t *testing.T) {
	forWholeFarms(t, 12, func(f *domain.Farm, _ domain.Request, _ *domain.Plan) {
		if len(f.Members) > 0 {
			f.Guarantee = some(bestNet(t, f, f.Request))
			wantGuaranteeKept(t, f, solve(t, f, f.Request))
		}
	})
}

// In all but the worst years, more water is worth nothing to this objective.
func TestTheBestBadYearsAreFoundAndBeatThoseOfTheMostProfit(t *testing.T) {
	forWholeFarms(t, 40, func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		if len(p.YearProfits) == 0 {
			return
		}
		safest := solve(t, f, domain.Request{Gamma: r.Gamma, Optimize: domain.BadYearProfit})
		if lost := p.Objectives[domain.BadYearProfit] - safest.Objectives[domain.BadYearProfit]; lost > 10*noise(p) {
			t.Errorf("the safest plan's bad years are worse by %g", lost)
		}
	})
}

// Spending uses up the cash at the start, but for rounding, so credit alone pays for the rice.
func TestCashThatIsAllButSpent(t *testing.T) {
	for _, left := range []float64{0, 1e-15, 1e-12, 1e-9} {
		f := riceOnCredit()
		f.Cash.Start = some(1 + left)
		wantAreas(t, solve(t, f, f.Request).Areas, 0.25)
	}
}

func TestTheCurveOfAWholeFarmRises(t *testing.T) {
	forWholeFarms(t, 6, func(f *domain.Farm, _ domain.Request, _ *domain.Plan) {
		curve, err := domain.Frontier(t.Context(), f, f.Request, domain.Curve{Vary: domain.Labor})
		if err != nil {
			t.Fatal(err)
		}
		for k, p := range curve[1:] {
			if gain(f, curve[k], p) < -10*noise(p) {
				t.Errorf("more labor loses %g", -gain(f, curve[k], p))
			}
		}
	})
}

// Between nothing and the best plan, rice comes first: 0.6 an hour, up to 50 h.
// The share t that each gives up has 40 (1 − t) = 0.6 × 100 t, so t = 0.4.
func TestBalanceOnPaper(t *testing.T) {
	f := twoCrops()
	r, err := domain.Balance(t.Context(), f, f.Request)
	if err != nil {
		t.Fatal(err)
	}
	near(t, "the balanced profit", solve(t, f, r).Objectives[domain.Profit], 24, 0.02)
	// 30 − 40 t = 0.6 (20 + 100 t) gives t = 0.18, and 38 h.
	if r, err = domain.Balance(t.Context(), f, domain.Request{Levels: byName{domain.Profit: 30, domain.Labor: 20}}); err != nil {
		t.Fatal(err)
	}
	near(t, "the nearest labor", solve(t, f, r).Objectives[domain.Labor], 38, 0.02)
}

func TestABalancedRequestHasAPlan(t *testing.T) {
	check := func(f *domain.Farm, r domain.Request, p *domain.Plan) {
		for _, levels := range []byName{nil, {domain.Labor: 0, domain.Profit: 2 * math.Abs(p.Objectives[domain.Profit])}} {
			balanced, err := domain.Balance(t.Context(), f, domain.Request{Gamma: r.Gamma, Levels: levels})
			if err != nil {
				t.Fatal(err)
			}
			solve(t, f, balanced)
		}
	}
	forFarms(t, 20, check)
	forWholeFarms(t, 20, check)
}

func TestProblemsOfTheWholeFarm(t *testing.T) {
	type farm = domain.Farm
	for want, change := range map[string]func(*farm){
		`Product "Rice", selling price "2": 25 is above the price before it, 20.`: func(f *farm) { f.Products[0].Sell[1].Price = some(25) },
		`selling price "1": 35 is above the buying price of 34`:                   func(f *farm) { f.Products[0].Sell[0].Price = some(35) },
		`buying price "2": it is missing`:                                         func(f *farm) { f.Products[0].Buy[1].Price = domain.Optional{} },
		`Store "Pond", loss: 8 is out of range`:                                   func(f *farm) { f.Stores[0].Loss = some(8) },
		`supply "2": there is no supply of that name`:                             func(f *farm) { f.Stores[0].Supplies[1] = "Well" },
		`Cash, cash at the start: it is missing`:                                  func(f *farm) { f.Cash.Start = domain.Optional{} },
		`Crop "Paddy", period of its sale: there is no period`:                    func(f *farm) { f.Crops[0].Sold = "May" },
		`there is no year of that name`:                                           func(f *farm) { f.Crops[0].ByYear["1999"] = domain.YearData{} },
		`in 2023, -1 is negative`:                                                 func(f *farm) { f.Crops[0].ByYear["2023"].Supplies["Well in Jun"] = -1 },
		`a crop has that name`:                                                    func(f *farm) { f.Activities[0].Name = "Paddy" },
		`no whole number from 1.2 to 1.8`:                                         func(f *farm) { f.Activities[0].Min, f.Activities[0].Max = some(1.2), some(1.8) },
		`that limit is on the whole cooperative`:                                  func(f *farm) { f.Limits[0].Each = false },
		`others that use this supply have one`:                                    func(f *farm) { f.Supplies[1].Overuse, f.Activities[0].ShortCost = nil, nil },
		`11 stores, and the limit is 10`:                                          func(f *farm) { f.Stores = make([]domain.Store, 11) },
		`501 crops and activities`:                                                func(f *farm) { f.Activities = make([]domain.Activity, 500) },
		`the limit is 10 prices`:                                                  func(f *farm) { f.Products[1].Buy = slices.Repeat(f.Products[1].Buy, 11) },
		`51 activities in whole units`:                                            func(f *farm) { f.Activities = slices.Repeat(f.Activities, 51) },
	} {
		f := read(t, "..", "internal", "storage", "farmfile", "testdata", "every-key-2")
		f.Current = domain.Planting{}
		solve(t, f, f.Request)
		if change(f); len(f.Problems()) != 1 || !strings.Contains(f.Problems().Error(), want) {
			t.Errorf("got  %v\nwant %s", f.Problems(), want)
		}
	}
}
