package datagrid

import (
	"math"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
)

func TestNoCellOfAGrowingCropLeadsIntoAProblem(t *testing.T) {
	f := synthetic.Growing(2, 3, 1, 0)
	tables := []Table{Crops(f), Labor(f), Losses(f), Needs(f, 7), Times(f)}
	for _, y := range Years {
		tables = append(tables, y.Table(f))
	}
	for _, table := range tables {
		for j, c := range table.Columns {
			for row := range min(table.Rows, 2) {
				if !c.Editable() || c.Kind == Name || c.Place(row).Section != domain.InCrops {
					continue
				}
				text, tried := map[Kind]string{Number: "0.5", Choice: "Jun"}[c.Kind], f.Clone()
				if table.Write(tried, Block{Cells: [][]string{{text}}, Rows: []int{row}, Column: j, Origin: Typed}) == nil && len(tried.Problems()) > 0 {
					t.Errorf("%+v: %v", c.Place(row), tried.Problems())
				}
			}
		}
	}
	if cautions := Cautions(f); len(cautions) > 0 {
		t.Error(cautions)
	}
}

func TestGrayFiguresAreThoseOfTheBestSowing(t *testing.T) {
	f := synthetic.Growing(2, 3, 1, 0)
	// Irrigated maize loses nothing: 4,500 kg at 15, less 30,000. It has four tasks of 100 h.
	if got := Crops(f).Columns[1].Inherited(f, 1); math.Abs(got.Value-37500) > 1e-6 {
		t.Errorf("the profit is %v", got)
	}
	labor := Labor(f)
	_, j, _ := labor.Find(domain.Place{Section: domain.InCrops, Row: 1, Field: "labor", Key: "Jun"})
	if got := labor.Summarize(f, j, []int{0, 1, 2, 3, 4, 5, 6, 7, 8, 9, 10, 11}); math.Abs(got.Value-400) > 1e-9 {
		t.Errorf("the work is %v", got)
	}
}

func TestWorkOutsideThePeriodsIsCautioned(t *testing.T) {
	f := synthetic.Growing(2, 3, 1, 0)
	f.Crops, f.Labor = f.Crops[:1], f.Labor[:11] // no May, in which a sowing on 1 June is prepared
	f.Crops[0].Growing.Sown = []string{"06-01"}
	if cautions := Cautions(f); len(cautions) != 1 || cautions[0].Place.Field != "dates" {
		t.Error(cautions)
	}
}
