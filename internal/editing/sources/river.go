package sources

import (
	"maps"
	"slices"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// UsualDoubt is how far off a source's figures are taken to be, until the user says.
const UsualDoubt = 0.15

// SetRiver gives the farm's river the m³ of some months, and adds a river if there is none.
// A month that was not measured gets that month's mean.
func SetRiver(f *domain.Farm, measured map[record.When]float64) error {
	row := slices.IndexFunc(f.Sources, func(s domain.Source) bool { return s.Kind == River })
	if row < 0 {
		row = len(f.Sources)
		if err := edit.Insert(f, domain.InSources, row, words.Say("River")); err != nil {
			return err
		}
		f.Sources[row].Kind, f.Sources[row].Doubt = River, domain.Some(UsualDoubt)
	}
	number := func(w record.When) int { return 12*w.Year + w.Month - 1 }
	months := slices.SortedFunc(maps.Keys(measured), func(a, b record.When) int { return number(a) - number(b) })
	var same [12][]float64
	for _, when := range months {
		same[when.Month-1] = append(same[when.Month-1], measured[when])
	}
	first := number(months[0])
	volumes := make([]float64, max(number(months[len(months)-1])-first+1, 12))
	for i := range volumes {
		volumes[i] = words.Round(meanOr(same[(first+i)%12], 0), digits)
	}
	for _, when := range months {
		volumes[number(when)-first] = measured[when]
	}
	f.Sources[row].From, f.Sources[row].Volumes = firstOf(time.Month(months[0].Month)).AddDate(months[0].Year-commonYear, 0, 0).Format(monthLayout), volumes
	return nil
}
