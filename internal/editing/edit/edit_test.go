package edit

import (
	"reflect"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

// linked is a synthetic farm in which every kind of reference occurs. Each
// section has a row whose name begins with "Old".
const linked = `{"format": 1,
 "land": [{"name": "Old land", "area": 1}, {"name": "Dry", "area": 1}],
 "labor": [{"name": "Old labor", "available": 100}, {"name": "Jun", "available": 100}],
 "supplies": [{"name": "Old supplies", "amount": {"distribution": "normal", "mean": 50, "sd": 5},
   "overuse": {"profit": 2, "Old goals": 1}, "underuse": {"Old goals": 0.1}}],
 "limits": [{"name": "Old limits", "max": 9}],
 "goals": [{"name": "Old goals", "sense": "max"}],
 "years": ["Old years", "2020"],
 "crops": [
  {"name": "Old crops", "profit": 5, "land": {"Old land": 1}, "labor": {"Old labor": 80}, "supplies": {"Old supplies": 30},
   "limits": {"Old limits": 2}, "goals": {"Old goals": 7}, "history": {"Old years": 3, "2020": 7}},
  {"name": "Corn", "profit": 2, "land": {"Dry": 1}, "labor": {"Jun": 20}}],
 "members": [
  {"name": "Old members", "land": {"Old land": 2}, "labor": {"Old labor": 90}, "crops": {"Old crops": {"profit": 6}}},
  {"name": "Ana"}],
 "request": {"optimize": "Old goals", "levels": {"Old goals": 1, "bad_year_profit": 1}},
 "current": {"areas": {"Old crops": 0.75}, "members": {"Old members": {"Old crops": 0.5}, "Ana": {"Old crops": 0.25}}}}`

var sections = []domain.Section{
	domain.InLand, domain.InLabor, domain.InSupplies, domain.InLimits, domain.InGoals, domain.InYears, domain.InCrops, domain.InMembers,
}

func decode(t *testing.T, text string) *domain.Farm {
	t.Helper()
	f, err := farmfile.Decode("test", []byte(text))
	if err != nil {
		t.Fatal(err)
	}
	return f
}

func encode(t *testing.T, f *domain.Farm) string {
	t.Helper()
	data, err := farmfile.Encode(f)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

// logged returns the linked farm with a step made on it, and one on older data.
func logged(t *testing.T) *domain.Farm {
	f := decode(t, linked)
	plan, err := domain.Solve(t.Context(), f, f.Request)
	if err != nil {
		t.Fatal(err)
	}
	f.Log = []domain.Step{plan.Step(f), plan.Step(f)}
	f.Log[1].Data = "older"
	return f.Clone()
}

func TestRenamingIsReplacingTheNameThroughoutTheFile(t *testing.T) {
	for _, section := range sections {
		f := logged(t)
		want := decode(t, strings.ReplaceAll(encode(t, f), "Old "+string(section), "New name"))
		want.Log[0].Data = want.Fingerprint()
		if err := Rename(f, section, map[int]string{0: "  New   name "}); err != nil {
			t.Fatal(err)
		}
		if diff := cmp.Diff(encode(t, want), encode(t, f)); diff != "" {
			t.Errorf("%s: %s", section, diff)
		}
	}
}

func TestRemovingLeavesNoReferenceOutsideTheLog(t *testing.T) {
	for _, section := range sections {
		f := logged(t)
		log := f.Clone().Log
		Remove(f, section, 0)
		if !reflect.DeepEqual(f.Log, log) {
			t.Errorf("%s: the log changed", section)
		}
		f.Log = nil
		if problems := f.Problems(); len(problems) > 0 || strings.Contains(encode(t, f), "Old "+string(section)) {
			t.Errorf("%s: %v\n%s", section, problems, encode(t, f))
		}
	}
}

func TestRemovingAMemberTakesTheirAreaFromTheTotal(t *testing.T) {
	f := decode(t, linked)
	if Remove(f, domain.InMembers, 0); f.Current.Areas["Old crops"] != 0.25 {
		t.Errorf("the total is %v", f.Current.Areas)
	}
}

func TestAKeptPlanDoesNotMixUpARemovedCropWithOneThatTakesItsName(t *testing.T) {
	f := logged(t)
	want := map[string]float64{"Old crops (removed)": f.Log[0].Areas["Old crops"], "Old crops": f.Log[0].Areas["Corn"]}
	Remove(f, domain.InCrops, 0)
	if err := Rename(f, domain.InCrops, map[int]string{0: "Old crops"}); err != nil {
		t.Fatal(err)
	}
	if diff := cmp.Diff(want, f.Log[0].Areas); diff != "" {
		t.Error(diff)
	}
}

func TestRefusedNames(t *testing.T) {
	for _, c := range []struct {
		section    domain.Section
		name, want string
	}{
		{domain.InCrops, " ", "needs a name"},
		{domain.InCrops, "CORN", "already a crop named “Corn”"},
		{domain.InGoals, "Profit", "counts profit by itself"},
		{domain.InGoals, "bad-year profit", "by itself"},
	} {
		if err := Rename(decode(t, linked), c.section, map[int]string{0: c.name}); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%q gave %v", c.name, err)
		}
	}
}

func TestInsertStopsAtTheStatedLimit(t *testing.T) {
	f := &domain.Farm{}
	if err := Insert(f, domain.InLand, 0, make([]string, 100)...); err != nil {
		t.Fatal(err)
	}
	if err := Insert(f, domain.InLand, 0, ""); err == nil || !strings.Contains(err.Error(), "limit is 100") {
		t.Errorf("got %v", err)
	}
}

func TestNewCropsEachStandOnTheOnlyLand(t *testing.T) {
	f := &domain.Farm{Land: []domain.Land{{Name: "Field"}}}
	if err := Insert(f, domain.InCrops, 0, "Crop 2", ""); err != nil {
		t.Fatal(err)
	}
	f.Crops[0].Land["Field"] = 0.5
	if c := f.Crops[1]; c.Name != "Crop 3" || c.Land["Field"] != 1 {
		t.Errorf("got %+v", c)
	}
}

func TestProfitKeepsInStepWithYieldPriceAndCost(t *testing.T) {
	c := domain.Crop{Profit: domain.Some(1), Yield: domain.Some(4000), Price: domain.Some(20), Cost: domain.Some(35000)}
	if WorkOutProfit(&c); c.Profit != domain.Some(45000) {
		t.Errorf("worked out %v", c.Profit)
	}
	if SetProfit(&c, domain.Some(45000)); !c.Yield.Set {
		t.Error("the same profit cleared the yield")
	}
	if SetProfit(&c, domain.Some(7)); !reflect.DeepEqual(c, domain.Crop{Profit: domain.Some(7)}) {
		t.Errorf("another profit left %+v", c)
	}
}

func TestCalendars(t *testing.T) {
	for span, want := range map[Span][]string{
		Months: {"Jun", "Jul", "May"}, TenDays: {"Early Jun", "Mid Jun", "Late May"}, Weeks: {"Jun week 1", "Jun week 2", "May week 4"},
	} {
		f := &domain.Farm{}
		Calendar{Span: span, Start: time.June, Workers: 2, Hours: 8, Days: 10}.Apply(f)
		names := Names(f, domain.InLabor)
		if got := []string{names[0], names[1], names[len(names)-1]}; !slices.Equal(got, want) || f.Labor[0].Available.Value != 160 {
			t.Errorf("got %q with %v", got, f.Labor[0].Available)
		}
		for month := time.January; month <= time.December; month++ {
			f.Labor = Calendar{Span: span, Start: month}.Periods()
			if err := checkSize(f); err != nil {
				t.Errorf("from %s: %v", month, err)
			}
		}
	}
}

func TestCopiedCropsKeepAllThatTheyNeed(t *testing.T) {
	from := decode(t, `{"format": 1, "units": {"area": "acre", "money": "1000 PHP"},
	 "land": [{"name": "dry season", "area": 1}],
	 "labor": [{"name": "Early Nov", "available": 1}, {"name": "Mid Nov", "available": 1}, {"name": "Harvest", "available": 1}],
	 "crops": [{"name": "Garlic", "profit": 37, "land": {"dry season": 1}, "labor": {"Early Nov": 174, "Mid Nov": 44, "Harvest": 9}}]}`)
	f := &domain.Farm{Units: domain.Units{Area: "ha", Money: "PHP"}, Land: []domain.Land{{Name: "Dry season"}}, Labor: []domain.Period{{Name: "Nov"}}}
	notes, err := CopyCrops(f, from, []int{0})
	if err != nil {
		t.Fatal(err)
	}
	want := domain.Crop{
		Name: "Garlic", Profit: domain.Some(37000), Land: map[string]float64{"Dry season": 1}, Labor: map[string]float64{"Nov": 218, "Harvest": 9},
	}
	if diff := cmp.Diff([]domain.Crop{want}, f.Crops); diff != "" {
		t.Error(diff)
	}
	if len(notes) != 2 || !strings.Contains(notes[0], "in acre and yours are in ha") || !strings.Contains(notes[1], "period Harvest") {
		t.Errorf("notes: %q", notes)
	}
}

func TestChangingTheFamilyNeverLosesTheRecord(t *testing.T) {
	record := []float64{280, 290, 300, 330}
	s := domain.Supply{Amount: domain.Amount{Family: domain.Discrete, Values: record}}
	for _, family := range []domain.Family{domain.Normal, domain.Triangular, domain.Gamma, domain.Discrete} {
		if SetFamily(&s, family); s.Amount.Family != family || !slices.Equal(PastAmounts(s), record) {
			t.Fatalf("as %s: %+v", family, s)
		}
	}
}
