package sources_test

import (
	"maps"
	"math"
	"reflect"
	"slices"
	"testing"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/weather/record"
)

var some = domain.Some

// weather is synthetic: five years from June 2001 with 2 mm of rain a day, but 1 mm in the dry one.
func weather(dry int) domain.Weather {
	w := domain.Weather{From: "2001-06-01"}
	for day := time.Date(2001, 6, 1, 0, 0, 0, 0, time.UTC); day.Year() < 2006 || day.Month() < 6; day = day.AddDate(0, 0, 1) {
		rain := 2.0
		if day.AddDate(0, -5, 1-day.Day()).Year() == dry {
			rain = 1
		}
		w.Rain, w.ETo = append(w.Rain, rain), append(w.ETo, 5)
	}
	return w
}

func well() domain.Source {
	return domain.Source{Name: "Well", Kind: sources.Pump, Flow: some(5), Hours: some(8), DryLoss: some(0.5), DryDates: sources.Span(time.February, time.April), Doubt: some(0.1)}
}

func open(all ...domain.Source) *document.Document {
	doc := document.New(&domain.Farm{
		Units: domain.Units{Area: "ha"}, YearStarts: "06-01", Weather: weather(2003), Land: []domain.Land{{Name: "Field", Area: some(1)}},
		Crops: []domain.Crop{{Name: "Onion", Profit: some(100000), Land: map[string]float64{"Field": 1}}},
	})
	doc.Edit("add", func(f *domain.Farm) { f.Sources = all })
	return doc
}

const june, march = 0, 9

func years(ordinary, dry float64) map[string]float64 {
	return map[string]float64{"2001": ordinary, "2002": ordinary, "2003": dry, "2004": ordinary, "2005": ordinary}
}

func check(t *testing.T, doc *document.Document, month int, ordinary, dry float64) {
	t.Helper()
	f := doc.Farm()
	s := f.Supplies[month]
	if ordinary == dry && (s.Amount.Mean != some(dry) || s.ByYear != nil) || ordinary != dry && !maps.Equal(s.ByYear, years(ordinary, dry)) {
		t.Errorf("want %v, and %v in 2003, got %+v", ordinary, dry, s)
	}
	if problems := f.Problems(); len(f.Supplies) != 12 || len(problems) > 0 || !sources.InStep(f) {
		t.Errorf("%d supplies, with the problems %v", len(f.Supplies), problems)
	}
}

func TestEachKindGivesWhatIsWorkedOutByHand(t *testing.T) {
	canal := domain.Source{Name: "Canal", Kind: sources.Canal, Flow: some(20), Hours: some(6), Every: some(10), Dates: domain.Dates{"11-01", "03-10"}}
	pond := domain.Source{Name: "Pond", Kind: sources.Pond, Capacity: some(600), Catchment: some(5000)}
	tank := domain.Source{Name: "Tank", Kind: sources.Pond, Capacity: some(4), Catchment: some(100), Share: some(0.8)}
	check(t, open(well()), june, 4320, 4320)  // 5 L/s × 3,600 s × 8 h is 144 m³ a day
	check(t, open(well()), march, 4464, 2232) // March 2004 is in the year named 2003
	check(t, open(canal), june, 0, 0)         // it is closed
	check(t, open(canal), march, 432, 432)    // one turn of 20 L/s × 6 h
	check(t, open(pond), june, 60, 30)        // a fifth of 60 mm on 5,000 m²
	check(t, open(tank), june, 4, 2.4)        // 4.8 m³ spills over
	check(t, open(well(), canal, pond), march, 4464+432+62, 2232+432+31)
	if s := open(well()).Farm().Supplies[march]; s.Above.Spread != 401.76 || s.Below.Spread != 401.76 || s.Dates != (domain.Dates{"03-01", "03-31"}) {
		t.Errorf("want a tenth of the mean of 4,017.6 as the spread, got %+v", s)
	}
	if f := open(pond).Farm(); len(f.Stores) != 1 || f.Stores[0].Capacity != some(600) || !slices.Equal(f.Stores[0].Supplies, edit.Names(f, domain.InSupplies)) {
		t.Errorf("the stores are %+v", f.Stores)
	}
}

func TestARiverHasItsOwnYearsAndTheLowOnesWhereItsRecordEnds(t *testing.T) {
	doc := open()
	doc.Edit("import", func(f *domain.Farm) {
		if err := sources.SetRiver(f, map[record.When]float64{{Year: 2000, Month: 3}: 100, {Year: 2002, Month: 3}: 900, {Year: 2003, Month: 3}: 500}); err != nil {
			t.Fatal(err)
		}
	})
	want := map[string]float64{"2001": 900, "2002": 500, "2003": 100, "2004": 500, "2005": 500}
	if got := doc.Farm().Supplies[march].ByYear; !maps.Equal(got, want) {
		t.Errorf("March has %v", got)
	}
	doc.Edit("limit", func(f *domain.Farm) {
		f.Sources[0].Share, f.Sources[0].Flow, f.Sources[0].Hours = some(0.5), some(1), some(2)
	})
	check(t, doc, march, 223.2, 50) // the pump lifts 7.2 m³ a day
}

func TestBoughtWaterIsPaidFor(t *testing.T) {
	doc := open(domain.Source{Name: "Truck", Kind: sources.Bought, Price: some(20), Capacity: some(300)})
	doc.Edit("need", func(f *domain.Farm) {
		f.Crops[0].Supplies, f.Supplies[march].Overuse = map[string]float64{"Water in Mar": 1000}, map[string]float64{"profit": 500}
	})
	if profit := testfarm.Solve(t, doc.Farm()).Objectives[domain.Profit]; math.Abs(profit-(0.3*100000-300*20)) > 0.01 {
		t.Errorf("the profit is %v", profit)
	}
	doc.Edit("rename", func(f *domain.Farm) { f.Sources[0].Name = "Tanker" })
	if all := doc.Farm().Activities; len(all) != 12 || all[march].Name != "Tanker in Mar" || doc.Farm().Supplies[march].Overuse["profit"] != 500 {
		t.Errorf("the activities are %+v", all)
	}
	doc.Edit("remove", func(f *domain.Farm) { edit.Remove(f, domain.InSources, 0) })
	if f := doc.Farm(); len(f.Supplies)+len(f.Activities)+len(f.Crops[0].Supplies) > 0 {
		t.Errorf("%+v and %+v are left", f.Supplies, f.Activities)
	}
}

func TestTheWaterFollowsEachEditInOneStep(t *testing.T) {
	pond := domain.Source{Name: "Pond", Kind: sources.Pond, Capacity: some(600)}
	for name, c := range map[string]struct {
		change        func(*domain.Farm)
		ordinary, dry float64
	}{
		"the pump": {func(f *domain.Farm) { f.Sources[0].Hours = some(4) }, 2232, 1116},
		"the unit": {func(f *domain.Farm) { f.Supplies[3].Unit = "L" }, 4464000, 2232000},
		"a name":   {func(f *domain.Farm) { _ = edit.Rename(f, domain.InSupplies, map[int]string{march: "March"}) }, 4464, 2232},
		"members":  {func(f *domain.Farm) { f.Members = []domain.Member{{Name: "Ana"}, {Name: "Ben"}} }, 8928, 4464},
	} {
		each := well()
		each.Each = true
		doc := open(each, pond)
		before := doc.Farm()
		doc.Edit(name, c.change)
		check(t, doc, march, c.ordinary, c.dry)
		if doc.Undo(); doc.Farm() != before {
			t.Errorf("%s took more than one step", name)
		}
	}
	doc := open(well(), pond)
	doc.Edit("weather", func(f *domain.Farm) { f.Weather = weather(2005) })
	if got := doc.Farm().Supplies[march].ByYear; got["2003"] != 4464 || got["2005"] != 2232 {
		t.Errorf("with other weather, March has %v", got)
	}
	doc.Edit("year", func(f *domain.Farm) { f.YearStarts = "03-01" })
	if f := doc.Farm(); f.Supplies[0].Name != "Water in Mar" || f.Stores[0].Supplies[0] != "Water in Mar" || !sources.InStep(f) {
		t.Errorf("a year from March has %v", f.Stores)
	}
	data, _ := farmfile.Encode(doc.Farm())
	if again, err := farmfile.Decode("farm", data); err != nil || !sources.InStep(again) || !reflect.DeepEqual(again.Sources, doc.Farm().Sources) {
		t.Errorf("it is not the same once it is saved: %v", err)
	}
}

func TestAFigureChangedByHandIsNotOverwritten(t *testing.T) {
	doc := open(well())
	doc.Edit("by hand", func(f *domain.Farm) { f.Supplies[march].ByYear["2001"] = 7 })
	doc.Edit("the pump", func(f *domain.Farm) { f.Sources[0].Hours = some(4) })
	if f := doc.Farm(); f.Supplies[march].ByYear["2001"] != 7 || sources.InStep(f) {
		t.Errorf("March has %v", f.Supplies[march].ByYear)
	}
	doc.Edit("again", sources.Remake)
	check(t, doc, march, 2232, 1116)
	doc.DetachSources("detach")
	if check(t, doc, march, 2232, 1116); doc.Farm().Sources != nil {
		t.Error("the sources are still there")
	}
}
