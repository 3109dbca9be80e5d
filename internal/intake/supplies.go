package intake

import (
	"fmt"
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/edit"
	"github.com/tanim-planner/tanim/internal/format"
)

// parameters lists the fields that each distribution reads.
var parameters = map[domain.Family][]*Field{
	domain.Normal: {mean, sd}, domain.LogNormal: {mean, sd}, domain.Gamma: {mean, sd},
	domain.Uniform: {least, most}, domain.Triangular: {least, likely, most},
}

var allParameters = []*Field{mean, sd, least, likely, most}

// settleAmount chooses a distribution for the parameters that a table gave, if
// it named none, and clears those that the old distribution left behind.
func (r *reader) settleAmount(at place) {
	given := slices.DeleteFunc(slices.Clone(allParameters), func(f *Field) bool { return !r.given(f, at) })
	a := amount(r.farm, at)
	if !r.given(distribution, at) {
		if len(given) == 0 && a.Family != "" {
			return
		}
		for _, family := range []domain.Family{a.Family, domain.Normal, domain.Uniform, domain.Triangular} {
			if reads := parameters[family]; reads != nil && !slices.ContainsFunc(given, func(f *Field) bool { return !slices.Contains(reads, f) }) {
				r.set(distribution, at, value{text: string(family)})
				break
			}
		}
	}
	for _, f := range allParameters {
		if !slices.Contains(given, f) && !slices.Contains(parameters[a.Family], f) {
			r.set(f, at, value{})
		}
	}
	if a.Family != domain.Discrete {
		a.Values, a.Probabilities = nil, nil
	}
}

// series holds the lists of numbers that the tables give for one supply.
type series struct {
	record                []float64 // past years' amounts
	values, probabilities []float64 // from a table that has probabilities
	blank                 bool      // a blank came since the last amount
	reader                *reader
}

// extend adds a cell to a supply's series. A blank is a year with no record, not a drought.
func (r *reader) extend(t target, v value) {
	s := r.series[t.at[supplies]]
	if s == nil {
		s = &series{}
		r.series[t.at[supplies]] = s
	}
	switch {
	case !v.number.Set:
		s.blank = t.field == pastAmount && s.reader == r
		return
	case t.field == probability:
		s.probabilities = append(s.probabilities, v.number.Value)
	case r.layout.has(probability):
		s.values = append(s.values, v.number.Value)
	default:
		if s.blank && s.reader == r {
			r.notef("A blank is read as a year with no record. Write 0 for a year with no water.")
		}
		if len(s.record) > 0 && s.reader != r {
			r.notef("Its years are added to those of %s.", s.reader.Table.Name)
		}
		s.record = append(s.record, v.number.Value)
	}
	s.reader, s.blank = r, false
}

// settleSeries gives each supply the series that were read for it.
func (d *draft) settleSeries() {
	for _, i := range slices.Sorted(maps.Keys(d.series)) {
		if s := d.series[i]; s.reader != nil {
			supply := &d.farm.Supplies[i]
			old := *supply
			d.useSeries(supply, s, place{supplies: i})
			if i < d.had[supplies] {
				d.noteSeries(old, *supply)
			} else if d.had[supplies] > 0 && !slices.ContainsFunc(d.farm.Crops, func(c domain.Crop) bool { return c.Supplies[supply.Name] != 0 }) {
				s.reader.notef("%s is added as a new supply, which no crop draws on. If it is %s, give it that name.",
					quote(supply.Name), quote(d.farm.Supplies[0].Name))
			}
		}
	}
	clear(d.series)
}

// useSeries makes past years the supply's amount, as they are. A supply whose
// distribution was fitted, or is named without its parameters, is fitted to them.
func (d *draft) useSeries(supply *domain.Supply, s *series, at place) {
	stated := slices.ContainsFunc(allParameters, func(f *Field) bool { return d.given(f, at) })
	fitted := parameters[supply.Amount.Family] != nil && (len(supply.Record) > 0 || d.given(distribution, at))
	switch {
	case len(s.values)+len(s.probabilities) > 0:
		supply.Amount = domain.Amount{Family: domain.Discrete, Values: s.values, Probabilities: s.probabilities}
		supply.Record = s.record
	case stated:
		if !slices.Equal(supply.Record, s.record) && at[supplies] < d.had[supplies] {
			s.reader.notef("%s keeps the distribution that is stated for it. Clear its figures to fit it to these years.", quote(supply.Name))
		}
		supply.Record = s.record
	default:
		family := domain.Discrete
		if fitted {
			family = supply.Amount.Family
		}
		if err := edit.UseRecord(supply, s.record, family); err != nil {
			s.reader.faults = append(s.reader.faults, fmt.Errorf("%s: no %s distribution fits the years of %s. %w",
				s.reader.Table.Name, family, quote(supply.Name), err))
		}
	}
}

func (d *draft) noteSeries(old, now domain.Supply) {
	about := func(s domain.Supply) string {
		a, err := s.Amount.Distribution()
		if err != nil {
			return ""
		}
		text := string(s.Amount.Family)
		if n := len(s.Amount.Values); n > 0 {
			text = format.Count(n, "amount")
		} else if n := len(s.Record); n > 0 {
			text += " over " + format.Count(n, "year")
		}
		return text + " (" + format.Significant(a.Mean(), 6) + " ± " + format.Significant(a.SD(), 6) + ")"
	}
	d.changes.note(func() string { return now.Name }, about(old), about(now))
}
