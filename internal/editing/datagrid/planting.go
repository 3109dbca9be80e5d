package datagrid

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Planting is the table of the areas planted today, under a title of the
// caller's, beside the best plan's areas by crop, which may be nil.
func Planting(f *domain.Farm, title string, best []float64) Table {
	crops := inputs.Crops.Names(f)
	own := column(f, inputs.Find("current", "areas"), inputs.At{}, inRow(0, crops))
	own.Title, own.Summed, own.Digits = title, true, 4
	own.number = func(f *domain.Farm, row int) domain.Optional {
		area := f.Current.Areas[crops[row]]
		return domain.Optional{Value: area, Set: area != 0}
	}
	return Table{Rows: len(crops), Summary: Total, Columns: []Column{labels(words.Say("Crop"), crops), own, {
		Title: words.Say("Best plan"), Unit: f.Units.Area, Summed: true, Digits: 4, Help: words.Say("What Tanim proposes. It cannot be typed over."),
		number: func(_ *domain.Farm, row int) domain.Optional {
			if row >= len(best) || best[row] == 0 {
				return domain.Optional{}
			}
			return domain.Some(best[row])
		},
	}}}
}
