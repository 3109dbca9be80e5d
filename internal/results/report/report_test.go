package report

import (
	"archive/zip"
	"bytes"
	"math"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

func resultsOf(t *testing.T, f *domain.Farm) Results {
	plan := testfarm.Solve(t, f)
	r := Results{Farm: f, Plan: plan}
	must(0, r.Explain(t.Context()))
	return r
}

// cell returns what a table has in the row and the column that start with these words.
func cell(t *testing.T, r Results, id, rowName, columnName string) string {
	t.Helper()
	table, _ := r.Table(id)
	rows := slices.Concat(table.Rows, table.Footer)
	i := slices.IndexFunc(rows, func(r row) bool { return strings.HasPrefix(r[0].String(), rowName) })
	c := slices.IndexFunc(table.Header, func(h string) bool { return strings.HasPrefix(h, columnName) })
	if i < 0 || c < 0 {
		t.Fatalf("no %q of %q in\n%s", columnName, rowName, table.String())
	}
	return rows[i][c].String()
}

// expect checks a cell against a figure, to the digits that it is printed with.
func expect(t *testing.T, got, printed string) {
	t.Helper()
	_, decimals, _ := strings.Cut(printed, ".")
	if v, err := strconv.ParseFloat(got, 64); err != nil || strconv.FormatFloat(v, 'f', len(decimals), 64) != printed {
		t.Errorf("got %s, want %s", got, printed)
	}
}

func TestThePapersLastPlanShowsWhatItRisks(t *testing.T) {
	r := resultsOf(t, testfarm.Paper(t, 700, 0.25))
	expect(t, cell(t, r, PlanTable, "Garlic", "Area (ha)"), "0.64952")
	expect(t, cell(t, r, PlanTable, "Total", "Profit (1000 PHP)"), "36.31")
	expect(t, cell(t, r, PlanTable, "Total if the hope fails", "Profit"), "-69.5")
	expect(t, cell(t, r, PlanTable, "Chance of running short", "Dry-season water"), "0.98")
	expect(t, cell(t, r, ObjectivesTable, "Water outlook", "Change in profit"), "-2.551")
	expect(t, cell(t, r, WaterTable, "Dry-season water", "Use"), "310.6")
	expect(t, cell(t, r, LaborTable, "Total", "Needed"), "700.000")
	expect(t, cell(t, r, LimitsTable, "Dry season", "This plan"), "1.00000")
}

func TestEachColumnOfAPlanSumsToItsTotal(t *testing.T) {
	for _, f := range []*domain.Farm{testfarm.Crowded(t), testfarm.Cooperative(t, 4)} {
		wantTotals(t, resultsOf(t, f))
	}
}

func wantTotals(t *testing.T, r Results) {
	t.Helper()
	for _, id := range []string{PlanTable, MemberCropsTable} {
		table, _ := r.Table(id)
		sums := make([]float64, len(table.Header))
		for _, line := range slices.Concat(table.Rows, table.Footer) {
			for c, cell := range line {
				v, err := strconv.ParseFloat(cell.String(), 64)
				if line[0].String() == "Total" && err == nil && math.Abs(v-sums[c]) > 1e-9*(1+math.Abs(v)) {
					t.Errorf("%s, %s: the rows sum to %v, not %v", id, table.Header[c], sums[c], v)
				}
				sums[c] += v
			}
		}
	}
}

func TestACooperativeHasARowForEachMemberAndCrop(t *testing.T) {
	r := resultsOf(t, testfarm.Cooperative(t, 4))
	if table, _ := r.Table(MemberCropsTable); len(table.Rows) != 4*7 {
		t.Errorf("%d rows", len(table.Rows))
	}
	shares := 0.0
	for _, member := range r.Farm.Members {
		shares += must(strconv.ParseFloat(cell(t, r, MembersTable, member.Name, "Share of"), 64))
	}
	expect(t, strconv.FormatFloat(shares, 'f', -1, 64), "1.000000")
}

func TestTheLogOutlivesChangesToTheFarm(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	f.Log = append(f.Log, testfarm.Solve(t, f).Step(f))
	f.Crops = f.Crops[1:]
	f.Request.Gamma = domain.Some(0.5)
	f.Log = append(f.Log, testfarm.Solve(t, f).Step(f))
	r := Results{Farm: f}
	expect(t, cell(t, r, LogTable, "1", "Rice"), "0.36286")
	expect(t, cell(t, r, LogTable, "1", "Sensitivity"), "-2.551")
	expect(t, cell(t, r, LogTable, "2", "Water outlook"), "0.5")
	if got := cell(t, r, LogTable, "1", "Made on older data") + "," + cell(t, r, LogTable, "2", "Made on older data"); got != "yes," {
		t.Errorf("marked as older: %q", got)
	}
}

func TestTheWorkbookHasItsOwnCharts(t *testing.T) {
	r := resultsOf(t, testfarm.Crowded(t))
	r.Vary = domain.Labor
	r.Curve = must(domain.Frontier(t.Context(), r.Farm, r.Farm.Request, domain.Curve{Vary: r.Vary, Points: 3}))
	var data bytes.Buffer
	must(0, r.WriteWorkbook(&data))
	charts := 0
	for _, entry := range must(zip.NewReader(bytes.NewReader(data.Bytes()), int64(data.Len()))).File {
		if strings.HasPrefix(entry.Name, "xl/charts/chart") {
			charts++
		}
	}
	if charts != 4 { // areas, labor, past years and the curve
		t.Errorf("%d charts", charts)
	}
}

func TestAFarmWithNothingPlantedHasAWorkbook(t *testing.T) {
	r := resultsOf(t, testfarm.Paper(t, 0, 1))
	if err := r.WriteWorkbook(&bytes.Buffer{}); err != nil {
		t.Error(err)
	}
}

func TestASupplyThatNothingDrawsOnHasNoChanceOfRunningShort(t *testing.T) {
	f := testfarm.Paper(t, 700, 0.25)
	f.Supplies = append(f.Supplies, domain.Supply{Name: "Rain", Unit: "mm", Amount: f.Supplies[0].Amount})
	r := resultsOf(t, f)
	got := []string{cell(t, r, WaterTable, "Rain", "Chance"), cell(t, r, WaterTable, "Rain", "How often"), cell(t, r, PlanTable, "Chance of running short", "Rain")}
	if !slices.Equal(got, []string{"", "not drawn on", ""}) {
		t.Errorf("got %q", got)
	}
}
