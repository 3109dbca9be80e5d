package report

import (
	"bytes"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

func TestTheLedgersOfSeededWholeFarmsAddUp(t *testing.T) {
	solved := 0
	for seed := range uint64(40) {
		f := synthetic.Whole(seed)
		if p, err := domain.Solve(t.Context(), f, domain.Request{Gamma: domain.Some(1 - 0.3*float64(seed%2))}); err == nil {
			solved++
			r := Results{Farm: f, Plan: p}
			wantTotals(t, r)
			if seed < 8 {
				must(0, r.WriteWorkbook(&bytes.Buffer{}))
			}
		}
	}
	if solved < 30 {
		t.Errorf("only %d farms have a plan", solved)
	}
}

// Birge and Louveaux's table 5 sells 310, 225 and 140 t of wheat, and buys 48 t of corn in the worst of three years.
func TestTheFarmersHarvestIsThePublishedOne(t *testing.T) {
	r := resultsOf(t, testfarm.Example(t, "farmer"))
	expect(t, cell(t, r, HarvestTable, "Wheat", "Sold"), "225.00")
	expect(t, cell(t, r, HarvestTable, "Corn", "Bought"), "16.00")
	expect(t, cell(t, r, PlanTable, "Wheat", "Profit"), "12750") // 225 × 170 − 170 × 150
	expect(t, cell(t, r, PlanTable, "Corn bought", "Profit"), "-3360")
	expect(t, cell(t, r, PlanTable, "Total", "Profit"), "108390")
}

func TestEachMembersLimitHasItsOwnRow(t *testing.T) {
	r := resultsOf(t, testfarm.Homestead(t, 3))
	expect(t, cell(t, r, LimitsTable, "Onion quota of Member 1", "Most allowed"), "0.3")
	expect(t, cell(t, r, LimitsTable, "Onion quota of Member 2", "Most allowed"), "0.7")
}
