package addition

import (
	"maps"
	"math"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

type figures = map[string]float64

// smallFarm is synthetic. It earns 60,000 on its hectare of rice, and 100,000 on the half hectare of onion that its water allows.
func smallFarm() *domain.Farm {
	some := domain.Some
	f := &domain.Farm{
		Units:    domain.Units{Area: "ha", Money: "PHP", Labor: "h"},
		Land:     []domain.Land{{Name: "Wet", Area: some(1)}, {Name: "Dry", Area: some(1)}},
		Supplies: []domain.Supply{{Name: "Well", Unit: "m³", Amount: domain.Amount{Family: domain.Normal, Mean: some(2000), SD: some(0)}, Overuse: figures{"profit": 100}}},
		Crops: []domain.Crop{
			{Name: "Rice", Profit: some(60000), Yield: some(5000), Price: some(20), Cost: some(40000), Land: figures{"Wet": 1}, Labor: figures{"Q1": 200, "Q2": 100}},
			{Name: "Onion", Profit: some(200000), Land: figures{"Dry": 1}, Labor: figures{"Q3": 200, "Q4": 100}, Supplies: figures{"Well": 4000}},
		},
	}
	for _, name := range []string{"Q1", "Q2", "Q3", "Q4"} {
		f.Labor = append(f.Labor, domain.Period{Name: name, Available: some(400)})
	}
	return f
}

func titled(title words.Message) Addition {
	return All[slices.IndexFunc(All, func(a Addition) bool { return strings.HasPrefix(string(a.Title), string(title)) })]
}

func add(t *testing.T, f *domain.Farm, title words.Message, answers Answers) *Form {
	t.Helper()
	q := titled(title).Fill(f, answers)
	if !q.Done() {
		t.Fatalf("%s: %+v", title, q)
	}
	for key := range answers {
		if !slices.ContainsFunc(q.Questions, func(question Question) bool { return question.Key == key }) {
			t.Errorf("%s does not ask %q", title, key)
		}
	}
	return q
}

func TestEachAdditionChangesTheProfitAsWorkedOutByHand(t *testing.T) {
	for _, c := range []struct {
		title   words.Message
		answers Answers
		gain    float64
	}{
		{"Keep food", Answers{"A household eats": "100"}, -1200 * 20},
		{"Keep food", Answers{"A household eats": "6000", "It eats that in": "a year", "Price if it is bought instead": "30"}, -5000*20 - 1000*30},
		{"Keep food", Answers{"Crop": "Onion", "Yield": "10000", "Selling price": "30", "A household eats": "2", "It eats that in": "a week"}, -104 * 30},
		{"Keep food", Answers{"Crop": "Onion", "Yield": "1000", "Selling price": "30", "A household eats": "10"}, -120 * 30},
		{"Animals", Answers{"Animals": "Hens", "Most that could be kept": "7", "One brings in a year": "500", "One costs in a year": "100"}, 7 * 400},
		{"Animals", Answers{
			"Animals": "Goats", "Most that could be kept": "9", "One brings in a year": "3000", "Feed": "Straw", "One eats": "2",
			"A crop that gives it": "Rice", "That crop gives": "2000",
		}, 2 * 3000},
		{"Animals", Answers{"Animals": "Goats", "Most that could be kept": "9", "One brings in a year": "3000", "Feed": "Straw", "One eats": "2", "Price if it is bought instead": "1"}, 9 * (3000 - 730)},
		{"Animals", Answers{"Animals": "Hens", "Most that could be kept": "9", "One brings in a year": "3000", "Feed": "rice", "One eats": "0.1"}, 9 * (3000 - 36.5*20)},
		{"Rent", Answers{"To the end of": "Wet", "Size of the field": "0.5", "Rent for the whole field": "5000"}, 30000 - 5000},
		{"Rent", Answers{"The farm would": "Rent its own land out", "From##a time": "Dry", "Size of the field": "0.8", "Rent for the whole field": "8000"}, 5000},
		{"Work off", Answers{"Pay for a day": "400", "From##a time": "Q4", "To the end of": "Q1", "Most days in each period": "30"}, (30 + 25) * 400},
		{"A pond", Answers{"Length": "20", "Width": "15", "Average depth": "2", "Lost while it waits": "10%"}, 540.0 / 4000 * 200000},
		{"A contract", Answers{"Amount in a year": "1000", "Contract price": "25"}, 1000 * 5},
		{"A contract", Answers{"Kind": "A quota: only so much at the usual price", "Amount in a year": "3000", "Price beyond the quota": "14"}, -2000 * 6},
		{"A fixed cost", Answers{"Fixed cost": "100", "That is for": "a month"}, -1200},
		{"A limit", Answers{"Kind": "A rotation: no more of one crop than of another"}, -30000},
		{"Harvests and prices", Answers{"First year": "2020", "Last year": "2024"}, 0},
		{"Past years", Answers{"First year": "2020", "Last year": "2024"}, 0},
	} {
		f := smallFarm()
		add(t, f, c.title, c.answers)
		if found := slices.Concat(f.Problems(), datagrid.Cautions(f)); len(found) > 0 {
			t.Errorf("%s with %v: %v", c.title, c.answers, found)
		}
		if gain := testfarm.Solve(t, f).Objectives[domain.Profit] - 160000; math.Abs(gain-c.gain) > 0.01 {
			t.Errorf("%s with %v gains %v, want %v", c.title, c.answers, gain, c.gain)
		}
	}
}

func TestALoanTakesTheCostsAndTimesThatTheFarmHas(t *testing.T) {
	f := smallFarm()
	q := add(t, f, "A loan", Answers{"Cash at the start": "25000", "Household spending in a month": "1000", "Most that can be borrowed": "20000", "Interest##the rate": "12"})
	if want := (domain.Cash{Start: domain.Some(25000), BorrowMax: domain.Some(20000), Interest: domain.Some(0.03), Spending: domain.Some(3000)}); f.Cash != want {
		t.Errorf("the cash is %+v", f.Cash)
	}
	if rice, onion := f.Crops[0], f.Crops[1]; rice.Paid != "Q1" || rice.Sold != "Q2" || onion.Paid != "Q3" || onion.Sold != "Q4" || !strings.Contains(q.Outcome, "costs to plant Onion") {
		t.Errorf("%s\n%+v", q.Outcome, f.Crops)
	}
	if profit := testfarm.Solve(t, f).Objectives[domain.Profit]; math.Abs(profit-(160000-0.03*18000)) > 0.01 {
		t.Errorf("the profit is %v", profit)
	}
	again := f.Clone()
	if add(t, again, "A loan", nil); !reflect.DeepEqual(again, f) {
		t.Errorf("its own answers change the cash to %+v", again.Cash)
	}
}

func TestTheRunoffThatFillsAPondFollowsItsCapacity(t *testing.T) {
	f := smallFarm()
	add(t, f, "A pond", Answers{"What you know of its size": "How much it holds", "It holds": "600", "Lost while it waits": "10", "How full it gets in the driest year": "50"})
	edit.Set(f, inputs.Find("stores", "capacity"), inputs.At{}, inputs.Value{Figure: inputs.Figure{Value: 900, Set: true}})
	if a := f.Supplies[0].Amount; a.Min.Value != 450 || a.Max.Value != 900 || f.Supplies[1].Amount.Mean.Value != 2000 {
		t.Errorf("the supplies are %+v", f.Supplies)
	}
}

func TestKeepingFoodLeavesEachMembersProfitAsItWas(t *testing.T) {
	f := smallFarm()
	f.Members = []domain.Member{{Name: "Ana", Crops: map[string]domain.MemberCrop{"Rice": {Profit: domain.Some(70000)}}}, {Name: "Ben"}}
	before := testfarm.Solve(t, f).Objectives[domain.Profit]
	add(t, f, "Keep food", Answers{"A household eats": "100"})
	if loss := before - testfarm.Solve(t, f).Objectives[domain.Profit]; math.Abs(loss-2*1200*20) > 0.01 {
		t.Errorf("the profit falls by %v", loss)
	}
}

func TestALossIsWorkedOutFromTheHarvestThatIsLost(t *testing.T) {
	f := smallFarm()
	add(t, f, "A crop's own loss", Answers{"Harvest lost with half of that water": "40", "The harvest sells for": "300000"})
	if got := f.Crops[1].ShortCost; !maps.Equal(got, figures{"Well": 0.4 * 300000 / 2000}) {
		t.Errorf("onion loses %v", got)
	}
}

func TestWhatCannotBeAddedSaysWhy(t *testing.T) {
	for _, c := range []struct {
		title   words.Message
		answers Answers
		want    string
	}{
		{"Keep food", Answers{"A household eats": "-5"}, "0 or more"},
		{"Keep food", Answers{"A household eats": "5", "Price if it is bought instead": "10"}, "It sells for 20"},
		{"Animals", Answers{"Animals": "rice", "Most that could be kept": "2", "One brings in a year": "1"}, "already a crop"},
		{"Animals", Answers{"Most that could be kept": "2.5"}, "whole number"},
		{"A contract", Answers{"Amount in a year": "5", "Contract price": "19"}, "higher price"},
		{"A pond", nil, "needs two supplies"},
		{"Past years", Answers{"First year": "19", "Last year": "2024"}, "100 years"},
	} {
		q := titled(c.title).Fill(smallFarm(), c.answers)
		said := q.Preface + q.Obstacle
		for _, question := range q.Questions {
			said += question.Fault
		}
		if q.Done() || !strings.Contains(said, c.want) {
			t.Errorf("%s with %v says %q, want %q", c.title, c.answers, said, c.want)
		}
	}
}

func TestNoAnswersLeaveAFarmThatCannotBeSaved(t *testing.T) {
	farms := []*domain.Farm{{}, smallFarm()}
	for seed := range uint64(10) {
		farms = append(farms, synthetic.Whole(seed))
	}
	for _, farm := range farms {
		for _, a := range All {
			for pick, text := range []string{"", "0", "3", "x", "1e300", "7"} {
				answers := Answers{}
				for range 4 { // answers bring further questions
					for _, question := range a.Fill(farm.Clone(), answers).Questions {
						if answers[question.Key] = text; question.Choices != nil {
							answers[question.Key] = question.Choices[pick%len(question.Choices)]
						}
					}
				}
				f := farm.Clone()
				if a.Fill(f, answers).Done() && slices.ContainsFunc(f.Problems(), func(p domain.Problem) bool { return p.Structural || strings.Contains(p.Message, "too large") }) {
					t.Errorf("%s with %v: %v", a.Title, answers, f.Problems())
				}
			}
		}
	}
}

func TestAJobIsChangedInAllItsPeriodsAtOnce(t *testing.T) {
	f := smallFarm()
	add(t, f, "Work off", Answers{"Name": "Mill", "Pay for a day": "400", "From##a time": "Q4", "To the end of": "Q2", "Most days in each period": "10", "A day takes": "9"})
	add(t, f, "Work off", Answers{"Pay for a day": "450"})
	add(t, f, "Work off", Answers{"Pay for a day": "500", "From##a time": "Q2", "To the end of": "Q3"})
	got := figures{}
	for _, a := range f.Activities {
		if got[a.Name] = a.UnitProfit(); a.Max.Value != 10 || a.Labor[strings.TrimPrefix(a.Name, "Mill, ")] != 9 {
			t.Errorf("%+v", a)
		}
	}
	if !maps.Equal(got, figures{"Mill, Q4": 450, "Mill, Q1": 450, "Mill, Q2": 500, "Mill, Q3": 500}) {
		t.Errorf("the pay is %v", got)
	}
}

func TestARotationIsShownInWords(t *testing.T) {
	f := smallFarm()
	add(t, f, "A limit", Answers{"Kind": "A rotation: no more of one crop than of another"})
	table, before := datagrid.Limits(f), f.Clone()
	onion := len(table.Columns) - 1
	if said := table.Columns[onion-3].Text(f, 0) + ", " + table.Columns[onion-2].Text(f, 0); said != "Rice, Onion" || table.Columns[onion].Number(f, 0).Set {
		t.Errorf("it says %q and %v", said, table.Columns[onion].Number(f, 0))
	}
	if err := table.Write(f, datagrid.Block{Cells: [][]string{{""}}, Rows: []int{0}, Column: onion, Origin: datagrid.Filled}); err != nil || !reflect.DeepEqual(f, before) {
		t.Errorf("clearing a cell that looks empty gives %v, %+v", err, f.Crops)
	}
}

func TestAnInterestWithoutItsSignIsQuestioned(t *testing.T) {
	f := smallFarm()
	f.Cash = domain.Cash{Start: domain.Some(1), BorrowMax: domain.Some(1), Interest: domain.Some(3)}
	if !slices.ContainsFunc(datagrid.Cautions(f), func(p domain.Problem) bool { return strings.Contains(p.Message, "300% for each period") }) {
		t.Errorf("the cautions are %v", datagrid.Cautions(f))
	}
}
