package datagrid

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Planting is the table of today's areas and then its amounts of activities, under
// a title of the caller's, beside those of the best plan, which may be nil.
func Planting(f *domain.Farm, title string, best *domain.Plan) Table {
	crops, activities := inputs.Crops.Names(f), inputs.Activities.Names(f)
	names := slices.Concat(crops, activities)
	areas, amounts := column(f, inputs.Find("current", "areas"), inputs.At{}, inRow(0, names)), column(f, inputs.Find("current", "activities"), inputs.At{}, inRow(0, names))
	of := func(row int) Column {
		if row < len(crops) {
			return areas
		}
		return amounts
	}
	own := areas
	own.Title, own.Summed, own.Digits = title, true, 4
	own.field = func(row int) domain.Place { return of(row).field(row) }
	own.number = func(f *domain.Farm, row int) domain.Optional { return unlessZero(of(row).number(f, row).Value) }
	own.setNumber = func(f *domain.Farm, row int, v domain.Optional) { of(row).setNumber(f, row, v) }
	proposed := make([]float64, len(names))
	if best != nil {
		copy(proposed, slices.Concat(best.Areas, best.Activities))
	}
	beside := Column{
		Title: words.Say("Best plan"), Unit: f.Units.Area, Summed: true, Digits: 4, Help: words.Say("What Tanim proposes. It cannot be typed over."),
		number: func(_ *domain.Farm, row int) domain.Optional { return unlessZero(proposed[row]) },
	}
	if len(activities) == 0 {
		return Table{Rows: len(names), Summary: Total, Columns: []Column{labels(words.Say("Crop"), names), own, beside}}
	}
	// Each row has its own unit, so there is no total.
	units := slices.Repeat([]string{f.Units.Area}, len(crops))
	for _, a := range f.Activities {
		units = append(units, a.Unit)
	}
	own.Unit, own.Summed, beside.Unit, beside.Summed = "", false, "", false
	own.Help = words.Say("The area of the crop, or the amount of the activity. Blank means none.")
	return Table{Rows: len(names), Columns: []Column{labels(words.Say("Crop or activity"), names), own, beside, labels(words.Say("Unit"), units)}}
}

func unlessZero(v float64) domain.Optional { return domain.Optional{Value: v, Set: v != 0} }
