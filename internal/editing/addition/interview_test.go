package addition

import (
	"reflect"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
)

func answer(t *testing.T, f *domain.Farm, a Addition, answers Answers) {
	t.Helper()
	if q := a.Fill(f, answers); !q.Done() {
		t.Fatalf("%s: %+v", a.Title, q)
	}
}

func TestASourceIsStoredAsAnsweredAndAskedAgainUnchanged(t *testing.T) {
	some := domain.Some
	for _, c := range []struct {
		answers Answers
		want    domain.Source
	}{
		{Answers{"It gives": "5", "In a dry year it gives": "Half as much", "It is weaker from": "December"},
			domain.Source{Name: "Well", Kind: "pump", Flow: some(5), Hours: some(8), DryLoss: some(0.5), DryDates: domain.Dates{"12-01", "02-28"}, Doubt: some(0.15)}},
		{Answers{"The water comes from": "A canal, in turns", "Flow during a turn": "20", "Hours in a turn": "6", "The canal runs from": "November", "It runs to the end of": "April"},
			domain.Source{Name: "Canal", Kind: "canal", Flow: some(20), Hours: some(6), Every: some(7), Dates: domain.Dates{"11-01", "04-30"}, Doubt: some(0.15)}},
		{Answers{"The water comes from": "A pond or a tank", "Length": "20", "Width": "15", "Average depth": "2", "Land that drains into it": "0.5"},
			domain.Source{Name: "Pond", Kind: "pond", Capacity: some(600), Loss: some(0.1), Catchment: some(5000), Doubt: some(0.15)}},
		{Answers{"The water comes from": "Water that is bought", "Price": "30"}, domain.Source{Name: "Bought water", Kind: "bought", Price: some(30)}},
	} {
		f := &domain.Farm{Units: domain.Units{Area: "ha"}, Weather: synthetic.Monsoon(1, 5)}
		for _, ask := range []func(){func() { answer(t, f, NewSource, c.answers) }, func() { answer(t, f, ChangeSource(0), nil) }} {
			if ask(); !reflect.DeepEqual(f.Sources, []domain.Source{c.want}) {
				t.Errorf("%v gives %+v", c.answers, f.Sources)
			}
		}
	}
}

func TestTheInterviewMakesACooperativeInPersonDays(t *testing.T) {
	f := &domain.Farm{Units: domain.Units{Area: "ha"}, YearStarts: "06-01"}
	answer(t, f, Land, Answers{"Land to plant": "1.5", "The plan is for": "A cooperative of farms like this one", "Farms in it": "3"})
	answer(t, f, Water, Answers{"The water comes from": "Rain alone"})
	answer(t, f, Household, Answers{"Adults who work on the farm": "2", "Cash at hand for planting": "40,000"})
	f.Crops = []domain.Crop{{Name: "Rice", Yield: domain.Some(4000), Price: domain.Some(20), Cost: domain.Some(30000)}}
	answer(t, f, Food, Answers{"A household keeps": "100", "It keeps that in": "a month"})
	if want := (domain.Period{Name: "Feb", Available: domain.Some(50), Dates: domain.Dates{"02-01", "02-28"}}); len(f.Labor) != 12 || f.Labor[8] != want {
		t.Errorf("the periods are %+v", f.Labor)
	}
	if len(f.Members) != 3 || len(f.Sources) != 0 || f.Cash.Start.Value != 40000 || f.Products[0].Need.Value != 3600 || f.Crops[0].Products["Rice"] != 4000 {
		t.Errorf("the farm is %+v", f)
	}
}
