package merge

import (
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

var (
	distribution = schema.FieldOf(inputs.Supplies, "amount.distribution")
	mean         = schema.FieldOf(inputs.Supplies, "amount.mean")
	sd           = schema.FieldOf(inputs.Supplies, "amount.sd")
	least        = schema.FieldOf(inputs.Supplies, "amount.min")
	likely       = schema.FieldOf(inputs.Supplies, "amount.mode")
	most         = schema.FieldOf(inputs.Supplies, "amount.max")
)

// parameters lists the fields that each distribution reads.
var parameters = map[domain.Family][]*schema.Field{
	domain.Normal: {mean, sd}, domain.LogNormal: {mean, sd}, domain.Gamma: {mean, sd},
	domain.Uniform: {least, most}, domain.Triangular: {least, likely, most},
}

var allParameters = []*schema.Field{mean, sd, least, likely, most}

// settleAmount chooses a distribution for the parameters that a table gave, if
// it named none, and clears those that the old distribution left behind.
func (r *reader) settleAmount(at schema.Place) {
	given := slices.DeleteFunc(slices.Clone(allParameters), func(f *schema.Field) bool { return !r.given(f, at) })
	a := &r.farm.Supplies[at[schema.Supplies]].Amount
	if !r.given(distribution, at) {
		if len(given) == 0 && a.Family != "" {
			return
		}
		for _, family := range []domain.Family{a.Family, domain.Normal, domain.Uniform, domain.Triangular} {
			if reads := parameters[family]; reads != nil && !slices.ContainsFunc(given, func(f *schema.Field) bool { return !slices.Contains(reads, f) }) {
				r.set(distribution, at, inputs.Value{Text: string(family)})
				break
			}
		}
	}
	for _, f := range allParameters {
		if !slices.Contains(given, f) && !slices.Contains(parameters[a.Family], f) {
			r.set(f, at, inputs.Value{})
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
func (r *reader) extend(t target, v inputs.Value) {
	s := r.series[t.at[schema.Supplies]]
	if s == nil {
		s = &series{}
		r.series[t.at[schema.Supplies]] = s
	}
	switch {
	case !v.Set:
		s.blank = t.field == schema.PastAmount && s.reader == r
		return
	case t.field == schema.Probability:
		s.probabilities = append(s.probabilities, v.Value)
	case r.layout.Has(schema.Probability):
		s.values = append(s.values, v.Value)
	default:
		if s.blank && s.reader == r && !r.shaped.Shape.Gathered && len(r.largest) == 0 {
			r.note(words.Say("A blank is read as a year with no record. Write 0 for a year with no water."))
		}
		if len(s.record) > 0 && s.reader != r {
			r.note(words.Say("Its years are added to those of {table}.", words.With{"table": s.reader.Table.Name}))
		}
		s.record = append(s.record, v.Value)
	}
	s.reader, s.blank = r, false
}

// settleSeries gives each supply the series that were read for it.
func (d *draft) settleSeries() {
	for _, i := range slices.Sorted(maps.Keys(d.series)) {
		if s := d.series[i]; s.reader != nil {
			supply := &d.farm.Supplies[i]
			old := *supply
			d.useSeries(supply, s, schema.Place{schema.Supplies: i})
			if i < d.had[schema.Supplies] {
				d.noteSeries(old, *supply)
			} else if d.had[schema.Supplies] > 0 && !slices.ContainsFunc(d.farm.Crops, func(c domain.Crop) bool { return c.Supplies[supply.Name] != 0 }) {
				s.reader.note(words.Say("{name} is added as a new supply, which no crop draws on. If it is {other}, give it that name.",
					words.With{"name": label.Quote(supply.Name), "other": label.Quote(d.farm.Supplies[0].Name)}))
			}
		}
	}
	clear(d.series)
}

// useSeries makes past years the supply's amount, as they are. A supply whose
// distribution was fitted, or is named without its parameters, is fitted to them.
func (d *draft) useSeries(supply *domain.Supply, s *series, at schema.Place) {
	stated := slices.ContainsFunc(allParameters, func(f *schema.Field) bool { return d.given(f, at) })
	fitted := parameters[supply.Amount.Family] != nil && (len(supply.Record) > 0 || d.given(distribution, at))
	switch {
	case len(s.values)+len(s.probabilities) > 0:
		supply.Amount = domain.Amount{Family: domain.Discrete, Values: s.values, Probabilities: s.probabilities}
		supply.Record = s.record
	case stated:
		if !slices.Equal(supply.Record, s.record) && at[schema.Supplies] < d.had[schema.Supplies] {
			s.reader.note(words.Say("{supply} keeps the distribution that is stated for it. Clear its figures to fit it to these years.",
				words.With{"supply": label.Quote(supply.Name)}))
		}
		supply.Record = s.record
	default:
		family := domain.Discrete
		if fitted {
			family = supply.Amount.Family
		}
		if err := edit.UseRecord(supply, s.record, family); err != nil {
			s.reader.faults = append(s.reader.faults, words.Wrap(err, "{table}: no {family} distribution fits the years of {supply}. {cause}",
				words.With{"table": s.reader.Table.Name, "family": string(family), "supply": label.Quote(supply.Name)}))
		}
	}
}

func (d *draft) noteSeries(old, now domain.Supply) {
	about := func(s domain.Supply) string {
		a, err := s.Amount.Distribution()
		if err != nil {
			return ""
		}
		moments := words.With{"mean": words.Significant(a.Mean(), 6), "sd": words.Significant(a.SD(), 6)}
		family := words.With{"family": string(s.Amount.Family)} // as it is typed in a table
		switch {
		case len(s.Amount.Values) > 0:
			return words.Count(len(s.Amount.Values), "{n} amount ({mean} ± {sd})|{n} amounts ({mean} ± {sd})", moments)
		case len(s.Record) > 0:
			return words.Count(len(s.Record), "{family} over {n} year ({mean} ± {sd})|{family} over {n} years ({mean} ± {sd})", family, moments)
		}
		return words.Say("{family} ({mean} ± {sd})", family, moments)
	}
	d.changes.note(func() string { return now.Name }, about(old), about(now))
}
