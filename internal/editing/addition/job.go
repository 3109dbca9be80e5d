package addition

import (
	"cmp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// OffFarm adds a job as an activity for each period, or changes one that the farm has.
var OffFarm = Addition{"Work off the farm", "Days of paid work, when the crops can spare them.", domain.InActivities, offFarm}

// FirstJob returns the name of the farm's first job, or nothing.
func FirstJob(f *domain.Farm) string {
	for _, a := range f.Activities {
		if job, _, ok := inputs.JobOf(a.Name, a.Labor); ok {
			return job
		}
	}
	return ""
}

// jobRows returns the row of each period that a job has, and those periods in the order of their rows.
func jobRows(f *domain.Farm, name string) (rows map[string]int, periods []string) {
	rows = map[string]int{}
	for k, a := range f.Activities {
		if job, period, ok := inputs.JobOf(a.Name, a.Labor); ok && edit.Key(job) == edit.Key(name) && slices.Contains(edit.Names(f, domain.InLabor), period) {
			rows[period], periods = k, append(periods, period)
		}
	}
	return rows, periods
}

func offFarm(q *Form, f *domain.Farm) {
	if !q.needs(len(f.Labor) > 0, noCalendar) {
		return
	}
	name := q.name(ask{label: "Name", proposed: cmp.Or(FirstJob(f), words.Say("Work in town"))})
	day, known := units.ParseLabor("days").To(units.ParseLabor(f.Units.Labor)) //words:data
	from, to, was := ask{label: "From##a time"}, ask{label: "To the end of"}, domain.Activity{}
	rows, had := jobRows(f, name)
	if len(had) > 0 {
		from.proposed, to.proposed, was = had[0], had[len(had)-1], f.Activities[rows[had[0]]]
		day, known = was.Labor[had[0]], true
	}
	wage := q.positive(ask{label: "Pay for a day", help: "Less the fare.", unit: f.Units.Money, proposed: plain(was.Profit)})
	periods := q.stretch(from, to, edit.Names(f, domain.InLabor))
	most := q.positive(ask{label: "Most days in each period", help: "For the whole household.", proposed: plain(was.Max)})
	day = q.positive(ask{label: "A day takes", help: "With the journey.", unit: f.Units.Labor, proposed: plain(domain.Optional{Value: day, Set: known})})
	for _, period := range periods {
		if _, has := rows[period]; !has {
			if !q.addActivity(f, domain.Activity{Name: inputs.JobRow(name, period), Unit: cmp.Or(was.Unit, words.Say("days"))}) {
				return
			}
			rows[period] = q.Place.Row
		}
		a := &f.Activities[rows[period]]
		a.Profit, a.Max, a.Labor = domain.Some(wage), domain.Some(most), map[string]float64{period: day}
	}
	q.Place = domain.Place{Section: domain.InActivities, Row: rows[periods[0]], Field: "name"}
	if len(had) > 0 {
		q.say("“{name}” changes in these periods, and stays as it is in any others. Other work needs another name.", words.With{"name": name})
	} else {
		q.say("The plan chooses the days of each period apart, so each has a row of its own.")
	}
	if slices.ContainsFunc(f.Labor, func(p domain.Period) bool {
		return p.HireWage.Set && p.HireWage.Value*day < wage && slices.Contains(periods, p.Name)
	}) {
		q.say("It pays more than hired work costs, so the plan may hire for the farm meanwhile.")
	}
	q.sayIfShared(f)
}
