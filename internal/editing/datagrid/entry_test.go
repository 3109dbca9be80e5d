package datagrid

import (
	"errors"
	"reflect"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

func example(tb testing.TB, index int) *domain.Farm {
	f, err := farmfile.Decode("example", assets.Examples()[index].Data)
	if err != nil {
		tb.Fatal(err)
	}
	return f
}

// paste returns the farm after text is pasted at a cell.
func paste(f *domain.Farm, t Table, row, column int, text string) (*domain.Farm, error) {
	b := Block{Cells: Split(text), Column: column}
	for ; row < t.Rows; row++ {
		b.Rows = append(b.Rows, row)
	}
	next := f.Clone()
	return next, t.Write(next, b)
}

func tables(f *domain.Farm) []Table {
	all := []Table{Crops(f), Land(f), Labor(f), Limits(f), Goals(f), History(f), Members(f), Planting(f, "Today", nil)}
	for i := range f.Supplies {
		all = append(all, Needs(f, i), Costs(f, i), Amounts(f, i, true))
	}
	if len(f.Members) > 0 {
		all = append(all, MemberCrops(f, 0))
	}
	return all
}

func TestSplit(t *testing.T) {
	for text, want := range map[string][][]string{
		"1\t2\r\n3\t4\r\n":          {{"1", "2"}, {"3", "4"}},
		"1\n\n\n4\n":                {{"1"}, {""}, {""}, {"4"}},
		"1\t\n\t2\t3":               {{"1", "", ""}, {"", "2", "3"}},
		"\"a\nb\"\t\"c \"\"d\"\"\"": {{"a\nb", `c "d"`}},
		"\"Red\" onion\t5\n\"x\t1":  {{`"Red" onion`, "5"}, {`"x`, "1"}},
	} {
		if diff := cmp.Diff(want, Split(text)); diff != "" {
			t.Errorf("%q: %s", text, diff)
		}
	}
}

func TestPastingAddsRowsAndReadsRealNumbers(t *testing.T) {
	f := example(t, 0)
	got, err := paste(f, Crops(f), 7, 0, "Onion\t₱1.234,50\t–\t1\r\n Okra \t(2,5)\t\t1\r\nTotal\t1.232\t\t2\r\n\t\t\t\r\n")
	if err != nil {
		t.Fatal(err)
	}
	dry := map[string]float64{"Dry season": 1}
	want := []domain.Crop{{Name: "Onion", Profit: domain.Some(1234.5), Land: dry}, {Name: "Okra", Profit: domain.Some(-2.5), Land: dry}}
	if diff := cmp.Diff(want, got.Crops[7:]); diff != "" {
		t.Error(diff)
	}
}

func TestPastedLinesGoToTheRowsThatHaveTheirNames(t *testing.T) {
	f := example(t, 0)
	got, err := paste(f, Crops(f), 0, 0, "TOBACCO\t20\nOnion\t30\nRice\t5")
	if err != nil {
		t.Fatal(err)
	}
	want := f.Clone()
	want.Crops[0].Profit, want.Crops[1].Profit = domain.Some(5), domain.Some(20)
	want.Crops = append(want.Crops, domain.Crop{Name: "Onion", Profit: domain.Some(30)})
	if diff := cmp.Diff(want.Crops, got.Crops); diff != "" {
		t.Error(diff)
	}
}

func TestPastesThatAreRefused(t *testing.T) {
	f := example(t, 0)
	for _, c := range []struct {
		table      Table
		column     int
		text, want string
	}{
		{Labor(f), 2, "1\t2\n3\t16 hrs/wk", "Pasted line 2, column “Tobacco”: “16 hrs/wk” is not a number"},
		{Labor(f), 10, "1\t2", "room for 1"},
		{Crops(f), 0, "Rice\t1\nrice\t2", "twice"},
		{Crops(f), 0, "Okra\t1\nOkra\t2", "already a crop"},
		{Crops(f), 0, "Name\tIncome\nOkra\t2", "headings"},
		{Needs(f, 0), 1, strings.Repeat("1\n", 9), "2 lines more"},
		{Land(f), 1, strings.Repeat("1\n", 101), "limit is 100"},
		{Land(f), 1, strings.Repeat("1\n", 10_001), "at most 10,000"},
	} {
		if _, err := paste(f, c.table, 0, c.column, c.text); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("%.30q gave %v, want %q", c.text, err, c.want)
		}
	}
}

func TestAPastedNumberIsAskedAboutUnlessItsNeighborsSettleIt(t *testing.T) {
	f := example(t, 0)
	for _, text := range []string{"1,234\n5", "1.234\n5"} {
		_, err := paste(f, Crops(f), 0, 1, text)
		if _, ok := errors.AsType[*numeral.AmbiguousError](err); !ok {
			t.Errorf("%q gave %v", text, err)
		}
	}
	for text, want := range map[string]float64{"1,234\n5.5": 1234, "1,234\n5,5": 1.234} {
		if got, err := paste(f, Crops(f), 0, 1, text); err != nil || got.Crops[0].Profit.Value != want {
			t.Errorf("%q gave %v, %v", text, got.Crops[0].Profit, err)
		}
	}
}

func TestADashIsZeroOnlyWhereZeroMeansNothing(t *testing.T) {
	f := example(t, 0)
	got, err := paste(f, Labor(f), 0, 1, strings.Repeat("-\t", 9)+"-")
	if want := (domain.Period{Name: "Mid May", Available: domain.Some(0)}); err != nil || got.Labor[0] != want {
		t.Errorf("got %+v, %v; a wage of 0 would be free labor", got.Labor[0], err)
	}
}

func TestARecordIsReadHoweverItIsLaidOut(t *testing.T) {
	f := &domain.Farm{Supplies: []domain.Supply{{Name: "Water", Amount: domain.Amount{Family: domain.Discrete}}}}
	for _, text := range []string{
		"310\n0\n295", "310\t0\t295", "Water\n310\n\n-\n295", "Year\tWater\n2019\t310\n2020\t0\n2021\t295\n2022\t",
		"Year\t2019\t2020\t2021\nWater\t310\t0\t295", "2018/19\t310\n2019/20\t0\n2020/21\t295",
		"2019\t310\n2020\t0\n2021\t295\nTotal\t605",
	} {
		for _, chances := range []bool{false, true} {
			got, err := paste(f, Amounts(f, 0, chances), 0, 1, text)
			if a := got.Supplies[0].Amount; err != nil || !slices.Equal(a.Values, []float64{310, 0, 295}) || a.Probabilities != nil {
				t.Errorf("%q gave %v %v, %v", text, a.Values, a.Probabilities, err)
			}
		}
	}
	got, err := paste(f, Amounts(f, 0, true), 0, 1, "2000\t25%\n2100\t75%")
	if a := got.Supplies[0].Amount; err != nil || !slices.Equal(a.Values, []float64{2000, 2100}) || !slices.Equal(a.Probabilities, []float64{0.25, 0.75}) {
		t.Errorf("amounts that look like years gave %+v, %v", a, err)
	}
}

func TestWritingATablesOwnCellsBackChangesNothing(t *testing.T) {
	for index := range assets.Examples() {
		f := example(t, index)
		for _, table := range tables(f) {
			b := Block{Mark: numeral.Point}
			for row := range table.Rows {
				b.Rows, b.Cells = append(b.Rows, row), append(b.Cells, line(f, table, row))
			}
			if got := f.Clone(); table.Rows > 0 && (table.Write(got, b) != nil || !reflect.DeepEqual(got, f)) {
				t.Errorf("%s, table of %s: %v %s", f.Name, table.Columns[0].Title, table.Write(f.Clone(), b), cmp.Diff(f, got))
			}
		}
	}
}

func line(f *domain.Farm, t Table, row int) []string {
	cells := make([]string, len(t.Columns))
	for i, c := range t.Columns {
		if c.Kind != Number {
			cells[i] = c.Text(f, row)
		} else if v := c.Number(f, row); v.Set {
			cells[i] = numeral.Text(v.Value)
		}
	}
	return cells
}

// A cell's place must be the one that the farm's own check names, or a bad value
// would go unmarked.
func TestEachBadNumberIsReportedAtItsOwnCell(t *testing.T) {
	f := example(t, 0)
	for _, section := range []domain.Section{domain.InLimits, domain.InGoals, domain.InYears, domain.InMembers} {
		if err := edit.Insert(f, section, 0, ""); err != nil {
			t.Fatal(err)
		}
	}
	f.Supplies[0].Amount = domain.Amount{Family: domain.Discrete, Values: []float64{1}}
	for _, table := range tables(f) {
		for column, c := range table.Columns {
			if c.Kind != Number || !c.Editable() {
				continue
			}
			bad, err := paste(f, table, 0, column, "1e30")
			if err != nil || !slices.ContainsFunc(bad.Problems(), func(p domain.Problem) bool { return p.Place == c.Place(0) }) {
				t.Errorf("%s, %s: %v, %+v", table.Columns[0].Title, c.Title, err, bad.Problems())
			}
		}
	}
}

func TestCautions(t *testing.T) {
	f := example(t, 0)
	if got := Cautions(f); len(got) > 0 {
		t.Errorf("the example has cautions: %v", got)
	}
	f.Crops[2].Land, f.Supplies[0].Overuse = nil, nil
	got := Cautions(f)
	if len(got) != 2 || !strings.HasPrefix(got[1].Message, "Tomato takes no land") || !strings.Contains(got[0].Message, "plans ignore it") {
		t.Fatalf("got %v", got)
	}
	if _, _, ok := Costs(f, 0).Find(got[0].Place); !ok {
		t.Error("the caution leads to no cell")
	}
}

func FuzzAPasteLeavesAFarmThatCanBeSaved(f *testing.F) {
	for i, text := range []string{"Okra\t1,5\t1\n", "\"a\"\"\"\t(3)\n\n", "Year\t2019\t2020\nWater\t1\t2", "profit\tkg\tless\t1e308", "\t\n"} {
		f.Add(text, uint8(i), uint8(0), uint8(0))
	}
	farm := example(f, 0)
	all := tables(farm)
	f.Fuzz(func(t *testing.T, text string, which, row, column uint8) {
		table := all[int(which)%len(all)]
		got, err := paste(farm, table, int(row)%(table.Rows+1), int(column)%len(table.Columns), text)
		if err != nil {
			return
		}
		if _, err := farmfile.Encode(got); err != nil {
			t.Fatal(err)
		}
	})
}

func TestCautionsSayWhyAPlanWouldBeEmptyOrIdle(t *testing.T) {
	for want, spoil := range map[string]func(*domain.Farm){
		"Wet season has no land":          func(f *domain.Farm) { f.Land[0].Area = domain.Some(0) },
		"No crop has a figure for “Food”": func(f *domain.Farm) { f.Goals = []domain.Goal{{Name: "Food", Sense: domain.Maximize}} },
		"No crop makes a profit": func(f *domain.Farm) {
			for j := range f.Crops {
				f.Crops[j].Profit = domain.Some(-1)
			}
		},
	} {
		f := example(t, 0)
		spoil(f)
		if got := Cautions(f); len(got) != 1 || !strings.HasPrefix(got[0].Message, want) {
			t.Errorf("want %q, got %v", want, got)
		}
	}
}
