package decide

import (
	"slices"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

func TestAPageOfTheWholeFarmAppearsOnlyForAFarmThatHasItsPart(t *testing.T) {
	for want, f := range map[string]*domain.Farm{
		"": testfarm.Paper(t, 600, 1), "Harvest": testfarm.Example(t, "farmer"), "Harvest, Cash and debt, Stored water": testfarm.Homestead(t, 0),
	} {
		var shown []string
		for _, page := range open(t, f).whole {
			if page.Applies(f) {
				shown = append(shown, string(page.Title))
			}
		}
		if got := strings.Join(shown, ", "); got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestEachMembersHarvestAndCashCanBeRead(t *testing.T) {
	u := open(t, testfarm.Homestead(t, 3))
	kept := func(amount string) {
		t.Helper()
		if !slices.ContainsFunc(inView[*table](u), func(table *table) bool { return strings.Contains(tabulated(table.columns), "\t"+amount+"\t") }) {
			t.Errorf("no table keeps %s", amount)
		}
	}
	u.turnTo("Harvest")
	kept("3,600 kg")
	u.pick("Member 2")
	kept("1,200 kg")
	u.turnTo("Cash and debt")
	u.sees("An average year starts with 141,000 PHP")
	u.pick("Member 1")
	u.sees("Start borrowing in Jun.", "An average year starts with 12,000 PHP")
}

func TestThePagesOfTheWholeFarmOutliveTheirParts(t *testing.T) {
	u := open(t, testfarm.Homestead(t, 3))
	u.turnTo("Cash and debt")
	u.pick("Member 3")
	u.Document().Edit("", func(f *domain.Farm) { f.Members, f.Stores = nil, nil })
	u.Settle()
	u.sees("An average year starts with 22,000 PHP")
}
