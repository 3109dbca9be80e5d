package entry

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/edit"
)

// Planting is the table of the areas planted today, under a title of the
// caller's, beside the best plan's areas by crop, which may be nil.
func Planting(f *domain.Farm, title string, best []float64) Table {
	crops := edit.Names(f, domain.InCrops)
	place := func(row int) domain.Place {
		return domain.Place{Section: domain.InCurrent, Field: "areas", Key: crops[row]}
	}
	return Table{Rows: len(crops), Summary: Total, Columns: []Column{labels("Crop", crops), {
		Title: title, Unit: f.Units.Area, Summed: true, Digits: 4, Help: "The area of the crop. Blank means none.", field: place,
		number: func(f *domain.Farm, row int) domain.Optional {
			area := f.Current.Areas[crops[row]]
			return domain.Optional{Value: area, Set: area != 0}
		},
		setNumber: func(f *domain.Farm, row int, v domain.Optional) {
			edit.Store(&f.Current.Areas, crops[row], v)
			f.Current.Members = nil // their areas no longer add up to the totals
		},
	}, {
		Title: "Best plan", Unit: f.Units.Area, Summed: true, Digits: 4, Help: "What Tanim proposes. It cannot be typed over.",
		number: func(_ *domain.Farm, row int) domain.Optional {
			if row >= len(best) || best[row] == 0 {
				return domain.Optional{}
			}
			return domain.Some(best[row])
		},
	}}}
}
