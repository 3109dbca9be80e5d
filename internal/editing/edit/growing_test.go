package edit

import (
	"testing"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

func TestDaysAreReadAsPeopleTypeThem(t *testing.T) {
	for text, want := range map[string]string{
		"1 Nov": "11-01", "nov": "11-01", "November 15": "11-15", "2nd june": "06-02", "15-Nov": "11-15", "mid Jan": "01-15", "29 Feb": "02-28",
		"2024-03-09": "03-09", "31 Nov": "", "0 Nov": "", "1/11": "", "11-01": "", "Nov Dec": "", "1 Nov 2": "", "soon": "", "": "",
	} {
		if got, err := ParseDay(text, false); got != want || (err != nil) != (want == "") {
			t.Errorf("%q is %q, want %q: %v", text, got, want, err)
		}
	}
	if got, _ := ParseDay("Feb", true); ShowDay(got) != "28 Feb" {
		t.Errorf("February ends on %s", got)
	}
}

func TestADayIsReadAsEachLanguageShowsIt(t *testing.T) {
	for _, l := range words.Languages() {
		restore := words.Use(l)
		for m := time.January; m <= time.December; m++ {
			for text, want := range map[string]string{ShowDay(dayOf(m, 15)): dayOf(m, 15), l.ShortMonth(m): dayOf(m, 1), l.Month(m): dayOf(m, 1)} {
				if got, err := ParseDay(text, false); got != want {
					t.Errorf("%s: %q is %q, want %q: %v", l.Tag(), text, got, want, err)
				}
			}
		}
		restore()
	}
}

func TestACalendarsDatesCoverEachDayOnce(t *testing.T) {
	for _, span := range []Span{Months, TenDays, Weeks} {
		for start := time.January; start <= time.December; start++ {
			f := synthetic.Growing(2, 3, 1, 0)
			Calendar{Span: span, Start: start}.Apply(f)
			days := 0
			for _, p := range f.Labor {
				first, _ := calendar.Parse(p.Dates[0])
				last, _ := calendar.Parse(p.Dates[1])
				days += last.Since(first) + 1
			}
			if days != calendar.Days || len(f.Problems()) > 0 || f.Labor[0].Dates[0] != dayOf(start, 1) {
				t.Errorf("span %d from %s has %d days: %v", span, start, days, f.Problems())
			}
		}
	}
}

func TestEditsLeaveGrowingCropsSound(t *testing.T) {
	f := synthetic.Growing(2, 3, 1, 2)
	f.Current.Sown = []domain.SownArea{{Member: "Member 1", Crop: "Maize", Area: 1}, {Member: "Member 2", Crop: "Onion", Area: 1}, {Member: "Member 2", Crop: "Maize", Area: 2}}
	Set(f, inputs.Find("crops", "price"), inputs.At{Row: 1}, inputs.Value{Figure: inputs.Figure{Value: 16, Set: true}})
	Set(f, inputs.Find("crops", "labor"), inputs.At{Row: 1, Keys: [2]string{"Jun"}}, inputs.Value{Figure: inputs.Figure{Value: 5, Set: true}})
	ProposeTimes(f)
	YieldProduct(f, 1, 0, 4500)
	Remove(f, domain.InProducts, 0)
	Remove(f, domain.InMembers, 0)
	Remove(f, domain.InCrops, 2)
	if _, err := CopyCrops(f, synthetic.Growing(4, 3, 1, 0), []int{2}); err != nil {
		t.Fatal(err)
	}
	if problems := f.Problems(); len(problems) > 0 || f.Crops[0].Yield.Value != 4500 || len(f.Current.Sown) != 1 || f.Current.Sown[0].Area != 2 {
		t.Errorf("%v\n%+v\n%+v", problems, f.Crops[0], f.Current)
	}
	if err := Insert(f, domain.InCrops, 0, "Taro"); err != nil || !f.Crops[0].Growing.IsZero() {
		t.Errorf("a new row is %+v: %v", f.Crops[0], err)
	}
}
