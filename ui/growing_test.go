package ui

import (
	"path/filepath"
	"slices"
	"testing"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/weather/library"
)

const libraryOffer = "Crops from the library"

func TestACropTakesFourFiguresOnceAndNoneOnTheNextFarm(t *testing.T) {
	u := newUser(t)
	for _, typed := range []string{"tomato\n20000\t18\t90000\t150\t\t\t \n", "tomato\n\n"} { // February is ticked
		u.doc.Replace(synthetic.Growing(2, 3, 1, 0), document.File{})
		u.add(libraryOffer)
		u.Type(typed)
		f := u.doc.Farm()
		c := f.Crops[len(f.Crops)-1]
		if summary, _ := u.data.Outstanding(); summary != "" || u.inDialog() || c.Name != "Tomato" || c.UnitProfit().Value != 270000 ||
			library.TotalWork(c.Growing) != 1200 || !slices.Equal(c.Growing.Sown, []string{"02-01"}) {
			t.Fatalf("%s: %+v", summary, c)
		}
	}
}

func TestACropWithNoMonthKeepsItsDialogOpen(t *testing.T) {
	u := newUser(t)
	before := u.doc.Farm()
	u.add(libraryOffer)
	u.Type("okra\n8000\t20\t30000\t90\n")
	if u.answer("Okra: Tick the months", "Cancel"); u.doc.Farm() != before {
		t.Error("the farm has changed")
	}
}

func TestMyCropsReachAColleagueAsAFile(t *testing.T) {
	u := newUser(t)
	u.add(libraryOffer)
	u.Type("okra\n8000\t20\t30000\t90\t\t \n")
	u.add(libraryOffer)
	u.answer("Okra (mine)", "Save My crops as a file…")
	u.Type("\n")
	path := filepath.Join(u.dir, "My crops.tanim")

	t.Run("colleague", func(t *testing.T) {
		u := newUser(t)
		u.add(libraryOffer)
		u.answer("Barley", "Open a colleague's crops…")
		u.Type(path + "\n")
		u.answer("My crops has 1 crop from My crops.tanim.", "Cancel")
		u.add(libraryOffer)
		u.Type("okra\n\n")
		if crops := u.doc.Farm().Crops; crops[len(crops)-1].UnitProfit().Value != 130000 {
			t.Errorf("the last crop is %+v", crops[len(crops)-1])
		}
	})
}

func TestEachProblemOfAGrowingCropLeadsToWhereTypingMendsIt(t *testing.T) {
	u, blank := newUser(t), domain.Optional{}
	for i, test := range []struct {
		spoil func(*domain.Farm, *domain.Crop)
		typed string // or else the cell is cleared
	}{
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Sown = nil }, "Nov, 15 Dec"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Sown = []string{"11-01", "13-40"} }, "Nov"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Sown = []string{"11-01", "11-01"} }, "Nov"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Watering = "drip" }, "rain"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Stages[2] = domain.Some(1.5) }, "30"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Stages[0] = domain.Some(2000) }, "30"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Kc[2] = blank }, "1"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Roots = blank }, "1"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Ky = blank }, "1"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Depletion = domain.Some(1) }, "0.5"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Growing.Work.Care = domain.Some(-1) }, "1"},
		{func(f *domain.Farm, _ *domain.Crop) { f.Labor[1].Dates[0] = "06-20" }, "Jul"},
		{func(f *domain.Farm, _ *domain.Crop) { f.Labor[1].Dates[1] = "" }, "Jul"},
		{func(_ *domain.Farm, c *domain.Crop) { c.Profit = domain.Some(1) }, ""},
		{func(_ *domain.Farm, c *domain.Crop) { c.Supplies = map[string]float64{"Well in Jul": 1} }, ""},
		{func(_ *domain.Farm, c *domain.Crop) { c.ShortCost = map[string]float64{"Well in Jul": 1} }, ""},
		{func(_ *domain.Farm, c *domain.Crop) { c.History = map[string]float64{"2001": 1} }, ""},
		{func(_ *domain.Farm, c *domain.Crop) { c.Paid = "Jul" }, ""},
		{func(_ *domain.Farm, c *domain.Crop) { c.Sold = "Jul" }, ""},
		{func(_ *domain.Farm, c *domain.Crop) {
			c.ByYear = map[string]domain.YearData{"2001": {Supplies: map[string]float64{"Well in Jul": 1}}}
		}, ""},
	} {
		f := synthetic.Growing(2, 3, 1, 0)
		f.Crops = slices.Insert(f.Crops, 0, domain.Crop{Name: "Plain", Profit: domain.Some(1)})
		test.spoil(f, &f.Crops[2])
		u.doc.Replace(f, document.File{})
		if u.Reveal(f.Problems()[0].Place); test.typed == "" {
			u.Press(fyne.KeyDelete)
		} else {
			u.Type(test.typed + "\n")
		}
		if problems := u.doc.Farm().Problems(); len(problems) > 0 {
			t.Errorf("case %d, on %s: %v", i, u.shown.Title, problems)
		}
	}
}

func TestTheLibraryIsInTheProgramsLanguage(t *testing.T) {
	u := newForeigner(t)
	u.add(libraryOffer)
	u.Press(fyne.KeyDown, fyne.KeySpace)
	u.read(libraryOffer, "Cancel")
}
