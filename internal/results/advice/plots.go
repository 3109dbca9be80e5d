package advice

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

const hectare = 1e4 // m²

// Plot is an area as it is laid out on the ground.
type Plot struct {
	// SquareMetres is set where that is a handier figure than the farm's unit gives.
	SquareMetres float64
	// Width and Length, in metres, are 0 if the unit is not known.
	Width, Length float64
}

// PlotOf returns a nearly square plot for an area in a farm's unit. Its sides give that area to within 5%.
func PlotOf(area float64, unit string) (p Plot) {
	size, known := units.Parse(unit).To(units.Parse("m2"))
	metres := area * size
	if !known || metres <= 0 {
		return p
	}
	if metres < hectare && (size >= hectare || area < 0.1) {
		p.SquareMetres = max(math.Round(words.Round(metres, 3)), words.Round(min(metres, 1), 1))
	}
	side := math.Sqrt(metres)
	step := words.Step(side / 5)
	p.Width = math.Floor(side/step+1e-9) * step
	if p.Length = math.Round(metres / p.Width); p.Length < 10 {
		p.Length = words.Round(metres/p.Width, 2)
	}
	return p
}

// Span is a run of rows, both ends included. It goes round the year's end if Last is before First.
type Span struct{ First, Last int }

// Busy returns the periods from an item's first work to its last, if it needs any. The run goes round
// the year's end only if the item is idle for most of the year between.
func Busy(f *domain.Farm, it *account.Item) (Span, bool) {
	var busy []int
	for i, period := range f.Labor {
		if it.Labor[period.Name] > 0 {
			busy = append(busy, i)
		}
	}
	if len(busy) == 0 {
		return Span{}, false
	}
	for k := 1; k < len(busy); k++ {
		if idle := busy[k] - busy[k-1] - 1; 3*idle > 2*len(f.Labor) {
			return Span{busy[k], busy[k-1]}, true
		}
	}
	return Span{busy[0], slices.Max(busy)}, true
}
