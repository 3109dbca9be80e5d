package addition

import (
	"cmp"
	"slices"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

// NewSource asks where water comes from.
var NewSource = Addition{"A well, a canal or water to buy", "Tanim works out each month's water from it.", domain.InSources,
	func(q *Form, f *domain.Farm) { q.anySource(f, sourceKinds) }}

// ChangeSource puts the questions about one of a farm's sources again.
func ChangeSource(row int) Addition {
	return Addition{Title: "Change the source", Section: domain.InSources, run: func(q *Form, f *domain.Farm) { q.source(f, f.Sources[row], row) }}
}

type sourceKind struct {
	kind        string
	label, name words.Message
}

var sourceKinds = []sourceKind{
	{sources.Pump, "A well or a pump", "Well"}, {sources.Canal, "A canal, in turns", "Canal"},
	{sources.Pond, "A pond or a tank", "Pond"}, {sources.Bought, "Water that is bought", "Bought water"},
}

func (q *Form) anySource(f *domain.Farm, kinds []sourceKind) {
	labels := make([]string, len(kinds))
	for i, k := range kinds {
		labels[i] = k.label.String()
	}
	k := kinds[q.choice(ask{label: "The water comes from"}, labels)]
	if k.kind == "" {
		q.say("Every crop lives on the rain. A source can be added later.")
		return
	}
	q.source(f, domain.Source{Name: k.name.String(), Kind: k.kind}, len(f.Sources))
}

// source asks about a source, with its figures as the proposed answers, and puts it in a row.
func (q *Form) source(f *domain.Farm, old domain.Source, row int) {
	first, s := len(f.Sources) == 0, domain.Source{Name: q.name(ask{label: "Name", proposed: old.Name}), Kind: old.Kind}
	switch s.Kind {
	case sources.Canal:
		q.canal(&s, old)
	case sources.River:
		q.river(&s, old)
	case sources.Pond:
		q.catchingPond(f, &s, old)
	case sources.Bought:
		s.Price = domain.Some(q.positive(ask{label: "Price", unit: words.Rate(f.Units.Money, sources.Unit), help: "Delivered. One m³ is 1,000 liters, or five drums.", proposed: plain(old.Price)}))
		s.Capacity = q.optional(ask{label: "Most in a month", unit: sources.Unit, help: "Leave it blank if there is no limit.", proposed: plain(old.Capacity)})
	default:
		s.Kind = sources.Pump
		q.pump(&s, old)
	}
	if s.Kind != sources.Bought {
		s.Doubt = q.doubt(old.Doubt)
		s.Each = len(f.Members) > 0 && q.yes(ask{label: "Whose it is"}, old.Each, "The members share it", "Each member has one")
	}
	if isNew := row == len(f.Sources); s.Kind == sources.Pond {
		q.needs(!isNew || len(f.Stores) < inputs.Stores.Most, "This farm has as many ponds as it may. Make one of them larger instead.")
		q.needs(!isNew && s.Name == old.Name || !slices.Contains(edit.Names(f, domain.InStores), s.Name), "There is already a pond of that name. Choose another.")
	}
	if !q.Done() {
		return
	}
	if row == len(f.Sources) {
		q.noteReplaced(f)
		q.insert(f, domain.InSources, s.Name)
	} else if err := edit.Rename(f, domain.InSources, map[int]string{row: s.Name}); err != nil {
		q.Obstacle = err.Error()
	}
	if q.Done() {
		f.Sources[row], q.Place = s, domain.Place{Section: domain.InSources, Row: row}
		q.Outcome = words.Join(sources.Gives(f, row), q.Outcome)
		if first && len(f.Crops) > 0 && !slices.ContainsFunc(f.Crops, func(c domain.Crop) bool { return !c.Growing.IsZero() }) {
			q.say("Next, enter what each crop needs in each month, on the Water page.")
		}
	}
}

// noteReplaced says which of a farm's own rows a new source takes the place of.
func (q *Form) noteReplaced(f *domain.Farm) {
	var dated []string
	for _, supply := range f.Supplies {
		if len(f.Sources) == 0 && supply.Dates != (domain.Dates{}) {
			dated = append(dated, supply.Name)
		}
	}
	if len(dated) > 0 {
		q.say("It replaces the amounts of {supplies}.", words.With{"supplies": words.List(dated, 3)})
	}
}

// yes asks for one of two, and reports whether it is the second, which is proposed if it was so before.
func (q *Form) yes(a ask, was bool, first, second words.Message) bool {
	if was {
		a.proposed = second.String()
	}
	return q.choice(a, []string{first.String(), second.String()}) == 1
}

func perSecond() string { return words.Say("liters a second") }

func (q *Form) pump(s *domain.Source, old domain.Source) {
	s.Flow = domain.Some(q.positive(ask{label: "It gives", unit: perSecond(), help: "5 fills a 200-liter drum in 40 seconds.", proposed: plain(old.Flow)}))
	q.hoursADay(s, old)
	q.dryYear(s, old)
}

func (q *Form) hoursADay(s *domain.Source, old domain.Source) {
	s.Hours = domain.Some(q.positive(ask{label: "Hours a day that it can run", proposed: cmp.Or(plain(old.Hours), words.Plain(8))}))
	q.insist(s.Hours.Value <= 24, "A day has only 24 hours. Enter fewer.")
}

func (q *Form) canal(s *domain.Source, old domain.Source) {
	s.Flow = domain.Some(q.positive(ask{label: "Flow during a turn", unit: perSecond(), help: "At the farm's gate.", proposed: plain(old.Flow)}))
	s.Hours = domain.Some(q.positive(ask{label: "Hours in a turn", proposed: plain(old.Hours)}))
	s.Every = domain.Some(q.positive(ask{label: "Days from one turn to the next", proposed: cmp.Or(plain(old.Every), words.Plain(7))}))
	q.insist(s.Hours.Value <= 24*s.Every.Value, "A turn would last beyond the next. Enter more days, or fewer hours.")
	s.Dates = q.months("The canal runs from", "It runs to the end of", old.Dates)
	q.dryYear(s, old)
}

func (q *Form) river(s *domain.Source, old domain.Source) {
	s.From, s.Volumes = old.From, old.Volumes
	s.Share = q.share(ask{label: "The farm may take", help: "Of the record, as it was imported."}, old.Share.Or(1))
	s.Flow = q.optional(ask{label: "Its pump or intake gives", unit: perSecond(), help: "Leave it blank if that is no limit.", proposed: plain(old.Flow)})
	if s.Flow.Set {
		q.insist(s.Flow.Value > 0, "Enter a number above 0.")
		q.hoursADay(s, old)
	}
}

func (q *Form) catchingPond(f *domain.Farm, s *domain.Source, old domain.Source) {
	const roofShare = 0.8
	if old.Capacity.Set {
		s.Capacity = domain.Some(q.positive(ask{label: "It holds", unit: sources.Unit, proposed: plain(old.Capacity)}))
	} else {
		s.Capacity = domain.Some(q.capacity(sources.Unit))
	}
	s.Loss = q.share(ask{label: "Lost in a month", help: "About 0 from a closed tank, 10 if lined, and 25 from bare earth."}, old.Loss.Or(0.1))
	if len(f.Weather.Rain) == 0 {
		q.say("With no weather record, only the other sources fill it.")
		return
	}
	unit := f.Units.Area
	size, known := sources.SquareMeters(f)
	roof := q.yes(ask{label: "Rain runs into it from"}, old.Share.Set, "Fields", "A roof or paving")
	if roof {
		s.Share = domain.Some(old.Share.Or(roofShare))
	}
	a := ask{label: "Land that drains into it", help: "Leave it blank if only other sources fill it."}
	if roof || !known || unit == "" {
		a.label, size, unit = "Area that drains into it", 1, "m²"
	}
	a.unit, a.proposed = unit, plain(domain.Optional{Value: neat(old.Catchment.Value / size), Set: old.Catchment.Set})
	s.Catchment = q.optional(a)
	s.Catchment.Value = neat(s.Catchment.Value * size)
}

func (q *Form) share(a ask, proposed float64) domain.Optional {
	a.proposed = words.Plain(neat(100 * proposed))
	v := q.percent(a)
	q.insist(v <= 1, "Enter 100 or less.")
	return domain.Some(neat(v))
}

// graded is an answer in words, and the share that it stands for.
type graded struct {
	label words.Message
	share float64
}

// grade asks for one of some answers. A share that none stands for is offered as it is.
func (q *Form) grade(a ask, grades []graded, proposed float64) float64 {
	labels, shares := make([]string, len(grades)), make([]float64, len(grades))
	for i, g := range grades {
		labels[i], shares[i] = g.label.String(), g.share
	}
	if !slices.Contains(shares, proposed) {
		labels, shares = append(labels, words.Percent(proposed)), append(shares, proposed)
	}
	a.proposed = labels[slices.Index(shares, proposed)]
	return shares[q.choice(a, labels)]
}

func (q *Form) dryYear(s *domain.Source, old domain.Source) {
	loss := q.grade(ask{label: "In a dry year it gives", help: "The driest year in five, by the weather record."}, []graded{
		{"As much as ever", 0}, {"A quarter less", 0.25}, {"Half as much", 0.5}, {"Only a quarter", 0.75}, {"Nothing##no water", 1},
	}, old.DryLoss.Value)
	if loss > 0 {
		s.DryLoss, s.DryDates = domain.Some(loss), q.months("It is weaker from", "It is weaker to the end of", old.DryDates)
	}
}

func (q *Form) doubt(old domain.Optional) domain.Optional {
	return domain.Some(q.grade(ask{label: "How sure are you of these figures?", help: "A water outlook (γ) below 1 hopes for part of that much more."}, []graded{
		{"They were measured: within 5%", 0.05}, {"Fairly sure: within 15%", 0.15}, {"They are a guess: within 30%", 0.3},
	}, old.Or(sources.UsualDoubt)))
}

// months asks for a run of months. It returns blank dates for the whole year.
func (q *Form) months(from, to words.Message, old domain.Dates) domain.Dates {
	names := []string{words.Say("All year")}
	for m := time.January; m <= time.December; m++ {
		names = append(names, words.Own.Month(m))
	}
	was := func(text string) int {
		if day, ok := calendar.Parse(text); ok {
			return int(day.In(1).Month())
		}
		return 0
	}
	first := q.choice(ask{label: from, proposed: names[was(old[0])]}, names)
	if first == 0 {
		return domain.Dates{}
	}
	last := 1 + q.choice(ask{label: to, proposed: names[cmp.Or(was(old[1]), (first+1)%12+1)]}, names[1:])
	if first == was(old[0]) && last == was(old[1]) {
		return old
	}
	return sources.Span(time.Month(first), time.Month(last))
}
