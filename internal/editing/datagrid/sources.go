package datagrid

import (
	"math"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/words"
)

// SourceWater is the table of what the farm's sources give in each month. It cannot be edited.
func SourceWater(f *domain.Farm) Table {
	months := sources.Months(f)
	names := make([]string, len(months))
	for k, m := range months {
		names[k] = words.Own.Month(m.Month)
	}
	t := Table{Rows: len(months), Summary: Total, Columns: []Column{labels(words.Say("Month"), names)}}
	add := func(group words.Message, title string, of func(sources.Month) float64) {
		t.Columns = append(t.Columns, Column{
			Title: title, Group: group.String(), Unit: sources.Unit, Summed: true, Shaded: true,
			Help:   words.Say("This is worked out from the sources and the weather. Change a source to change it."),
			number: func(_ *domain.Farm, row int) domain.Optional { return domain.Some(math.Round(of(months[row]))) },
		})
	}
	const together words.Message = "Water at hand"
	add(together, words.Say("Ordinary year"), func(m sources.Month) float64 { return floats.Sum(m.Ordinary) })
	add(together, words.Say("Dry year"), func(m sources.Month) float64 { return floats.Sum(m.Dry) })
	add(together, words.Say("May be off by"), func(m sources.Month) float64 { return m.Spread })
	for i, s := range f.Sources {
		if len(f.Sources) > 1 && s.Kind != sources.Bought {
			add("In an ordinary year", s.Name, func(m sources.Month) float64 { return m.Ordinary[i] })
		}
	}
	return t
}
