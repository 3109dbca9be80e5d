package addition

import (
	"math"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

func limit(q *Form, f *domain.Farm) {
	if len(f.Crops) > 1 && q.either("Kind", "A total, such as the seed at hand", "A rotation: no more of one crop than of another") {
		rotation(q, f)
		return
	}
	l := domain.Limit{Name: q.name(ask{label: "Name", help: "Such as Seed."})}
	l.Unit = q.text(ask{label: "Measured in", help: "Such as kg."})
	l.Min, l.Max = q.optional(ask{label: "At least", unit: l.Unit}), q.optional(ask{label: "At most", unit: l.Unit})
	q.insist(l.Min.Set || l.Max.Set, "Enter the least, the most or both.")
	q.insist(!l.Max.Set || l.Min.Value <= l.Max.Value, "That is below the least. Raise it.")
	l.Each = len(f.Members) > 0 && q.either("It holds for", "The whole cooperative", "Each member")
	if row, ok := q.insert(f, domain.InLimits, l.Name); ok {
		f.Limits[row], q.Place = l, domain.Place{Section: domain.InCrops, Field: "limits", Key: l.Name}
		q.say("Next, enter what each {area} of each crop adds to it.", words.With{"area": words.PerArea(f.Units.Area)})
	}
}

func rotation(q *Form, f *domain.Farm) {
	crops := edit.Names(f, domain.InCrops)
	less, more := q.choice(ask{label: "Plant no more of"}, crops), q.choice(ask{label: "Than of", proposed: crops[1]}, crops)
	q.insist(less != more, "Choose another crop.")
	name := words.Say("{one} after {other}", words.With{"one": crops[less], "other": crops[more]})
	if row, ok := q.insert(f, domain.InLimits, name); ok {
		f.Limits[row] = domain.Limit{Name: name, Unit: f.Units.Area, Max: domain.Some(0), Each: len(f.Members) > 0}
		setFigure(f, domain.InLimits, less, name, 1)
		setFigure(f, domain.InLimits, more, name, -1)
		q.Place = domain.Place{Section: domain.InLimits, Row: row, Field: "name"}
		q.say("Every plan keeps to that.")
		q.sayIfShared(f)
	}
}

func goal(q *Form, f *domain.Farm) {
	g := domain.Goal{Name: q.name(ask{label: "Name", help: "Such as Fertilizer."}), Unit: q.text(ask{label: "Measured in", help: "Such as kg."}), Sense: domain.Maximize}
	if q.either("Which is better", "More", "Less") {
		g.Sense = domain.Minimize
	}
	if row, ok := q.insert(f, domain.InGoals, g.Name); ok {
		f.Goals[row], q.Place = g, domain.Place{Section: domain.InCrops, Field: "goals", Key: g.Name}
		q.say("Next, enter what each {area} of each crop adds to it.", words.With{"area": words.PerArea(f.Units.Area)})
	}
}

// whole asks for a whole number above 0.
func (q *Form) whole(a ask) int {
	v := q.positive(a)
	q.insist(v == math.Floor(v), "Enter a whole number.")
	return int(v)
}

// years asks for a run of years, and adds those that the farm lacks.
func (q *Form) years(f *domain.Farm) {
	first, last := q.whole(ask{label: "First year", help: "Such as 2019."}), q.whole(ask{label: "Last year", help: "Five years or more are best."})
	q.insist(last >= first, "That is before the first. Enter a later year.")
	q.insist(last-first < inputs.Years.Most, "A farm may have {most} years. Enter an earlier one.", words.With{"most": words.Whole(inputs.Years.Most)})
	for year := first; year <= last && q.Done(); year++ {
		if name := strconv.Itoa(year); !slices.Contains(f.HistoryYears(), name) {
			q.insert(f, domain.InYears, name)
		}
	}
}

func pastYears(q *Form, f *domain.Farm) {
	if !q.needs(!edit.Grows(f), "This farm's past years are those of its weather. For more of them, import a longer record.") {
		return
	}
	q.years(f)
	q.Place = domain.Place{Section: domain.InYears, Field: "name"}
	q.say("Next, enter what you know of each year: the crops' profits, or the water that there was.")
}

func cooperative(q *Form, f *domain.Farm) {
	const mostAtOnce = 200
	count := q.whole(ask{label: "Members to add", help: "For a long list, import it instead.", proposed: "2"})
	q.insist(count <= mostAtOnce, "Add {most} or fewer here. Paste or import a longer list.", words.With{"most": words.Whole(mostAtOnce)})
	if !q.Done() {
		return
	}
	q.Place = domain.Place{Section: domain.InMembers, Row: len(f.Members), Field: "name"}
	if err := edit.Insert(f, domain.InMembers, len(f.Members), make([]string, count)...); err != nil {
		q.Obstacle = err.Error()
	}
	q.say("Each starts with this farm's land, labor and cash. They share the water, the limits, the food that is kept and the levels on the Plan page, so raise those to suit.")
}
