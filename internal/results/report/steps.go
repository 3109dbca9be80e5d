package report

import (
	"maps"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/results/tabulate"
	"github.com/tanim-planner/tanim/internal/words"
)

// columns builds a table that has a row for each of a list of things, a column at a time.
type columns[T any] struct {
	Table
	things []T
}

func columnsOf[T any](things []T) *columns[T] {
	return &columns[T]{Table{Rows: make([]row, len(things))}, things}
}

// add adds a column, unless it would be blank throughout.
func (c *columns[T]) add(heading string, cell func(T) tabulate.Cell) {
	cells := make(row, len(c.things))
	for i, thing := range c.things {
		cells[i] = cell(thing)
	}
	if !slices.ContainsFunc(cells, func(cell tabulate.Cell) bool { return !cell.IsBlank() }) {
		return
	}
	c.Header = append(c.Header, heading)
	for i := range cells {
		c.Rows[i] = append(c.Rows[i], cells[i])
	}
}

func (r Results) shortHeading(supply string) string {
	return r.Say("Chance that {supply} runs short", words.With{"supply": supply})
}

func (r Results) noHopeHeading(o domain.Goal) string {
	return r.Heading(r.Say("{objective} at γ = 1", words.With{"objective": inputs.ObjectiveLabel(r.Language, o.Name)}), o.Unit)
}

func (r Results) curve() Table {
	f, request := r.Farm, r.Curve[0].Request
	varied, optimized := objective.Of(f, r.Vary), objective.Of(f, request.Optimize)
	objectives := append([]domain.Goal{varied, optimized}, slices.DeleteFunc(f.Objectives(), func(o domain.Goal) bool {
		return o == varied || o == optimized
	})...)
	c := columnsOf(r.Curve)
	for _, o := range objectives {
		c.add(r.heading(o), func(p *domain.Plan) tabulate.Cell { return tabulate.Number(p.Objectives[o.Name]) })
	}
	c.Chart = &tabulate.Chart{
		Shape: tabulate.Curve, Title: chart.Pareto{X: varied.Name, Y: optimized.Name}.Title(r.Language),
		XTitle: c.Header[0], YTitle: c.Header[1], Series: []tabulate.Series{{Column: 1}},
	}
	c.Notes = []string{r.Say("Each row is the best plan for its {objective}, at water outlook γ = {gamma}.",
		words.With{"objective": inputs.ObjectiveNoun(r.Language, varied.Name), "gamma": r.Number(request.Gamma.Value)})}
	if request.Gamma.Value < 1 {
		c.Notes[0] = r.Join(c.Notes[0],
			r.Say("That counts on more water than the records show; the columns at γ = 1 give what each plan yields if the hope fails."))
		for _, o := range objectives {
			if o.Name == domain.Profit || slices.ContainsFunc(r.Curve, func(p *domain.Plan) bool { return p.AtGamma1[o.Name] != p.Objectives[o.Name] }) {
				c.add(r.noHopeHeading(o), func(p *domain.Plan) tabulate.Cell { return tabulate.Number(p.AtGamma1[o.Name]) })
			}
		}
	}
	for i, supply := range f.Supplies {
		c.add(r.shortHeading(supply.Name), func(p *domain.Plan) tabulate.Cell { return r.shortChance(p, i) })
	}
	for j, crop := range f.Crops {
		c.add(r.Heading(crop.Name, f.Units.Area), func(p *domain.Plan) tabulate.Cell { return tabulate.Number(p.Areas[j]) })
	}
	for k, a := range f.Activities {
		c.add(r.Heading(a.Name, a.Unit), func(p *domain.Plan) tabulate.Cell { return tabulate.Number(p.Activities[k]) })
	}
	if len(f.Supplies) > 1 {
		c.add(r.Say("Chance that some supply runs short"), func(p *domain.Plan) tabulate.Cell { return tabulate.Share(p.AnyShortProbability) })
	}
	return c.Table
}

// step is an entry of the log with its number.
type step struct {
	domain.Step
	number int
}

func (r Results) log() Table {
	f := r.Farm
	steps := make([]step, len(f.Log))
	for i, s := range f.Log {
		steps[i] = step{s, i + 1}
		steps[i].Request = s.Request.Filled()
	}
	c := columnsOf(steps)
	c.Notes = []string{r.Say("Sensitivity is the change in the optimized objective per unit that γ is raised. " +
		"The columns at γ = 1 give what a plan yields if the hope for more water fails.")}
	c.add(r.Say("Step"), func(s step) tabulate.Cell { return tabulate.Number(float64(s.number)) })
	r.addLogFigures(c)
	r.addLogAreas(c)
	r.addLogRemarks(c)
	return c.Table
}

// logged returns the names that the farm has now, and then those that only the log recalls.
func logged[T any](now []T, name func(T) string, log []domain.Step, figures func(domain.Step) map[string]float64) []string {
	gone := map[string]float64{}
	for _, s := range log {
		maps.Copy(gone, figures(s))
	}
	names := make([]string, len(now))
	for i, thing := range now {
		names[i] = name(thing)
		delete(gone, names[i])
	}
	return append(names, slices.Sorted(maps.Keys(gone))...)
}

func (r Results) addLogFigures(c *columns[step]) {
	f := r.Farm
	var objectives []domain.Goal
	for _, name := range logged(f.Objectives(), func(o domain.Goal) string { return o.Name },
		f.Log, func(s domain.Step) map[string]float64 { return s.Objectives }) {
		objectives = append(objectives, objective.Of(f, name))
	}
	c.add(r.Say("Optimized"), func(s step) tabulate.Cell {
		return tabulate.Text(inputs.ObjectiveLabel(r.Language, s.Request.Optimize))
	})
	for _, o := range objectives {
		c.add(r.Heading(r.Say("{objective} level", words.With{"objective": inputs.ObjectiveLabel(r.Language, o.Name)}), o.Unit), func(s step) tabulate.Cell { return tabulate.Lookup(s.Request.Levels, o.Name) })
	}
	c.add(r.Say("Water outlook (γ)"), func(s step) tabulate.Cell { return tabulate.Optional(s.Request.Gamma) })
	for _, o := range objectives {
		c.add(r.heading(o), func(s step) tabulate.Cell { return tabulate.Lookup(s.Objectives, o.Name) })
	}
	c.add(r.Say("Sensitivity to γ"), func(s step) tabulate.Cell { return tabulate.Optional(s.GammaSlope) })
	for _, o := range objectives {
		if o.Name == domain.Profit || slices.ContainsFunc(f.Log, func(s domain.Step) bool { return s.AtGamma1[o.Name] != s.Objectives[o.Name] }) {
			c.add(r.noHopeHeading(o), func(s step) tabulate.Cell { return tabulate.Lookup(s.AtGamma1, o.Name) })
		}
	}
	idle := func(name string, chance float64) bool { // of those that the farm still has
		i := slices.IndexFunc(f.Supplies, func(s domain.Supply) bool { return s.Name == name })
		return i >= 0 && explain.IsIdle(f, f.Supplies[i], chance)
	}
	for _, supply := range logged(f.Supplies, func(s domain.Supply) string { return s.Name },
		f.Log, func(s domain.Step) map[string]float64 { return s.ShortProbability }) {
		c.add(r.shortHeading(supply), func(s step) tabulate.Cell {
			if chance, ok := s.ShortProbability[supply]; ok && !idle(supply, chance) {
				return tabulate.Share(chance)
			}
			return tabulate.Cell{}
		})
	}
}

func (r Results) addLogAreas(c *columns[step]) {
	for _, crop := range logged(r.Farm.Crops, func(c domain.Crop) string { return c.Name },
		r.Farm.Log, func(s domain.Step) map[string]float64 { return s.Areas }) {
		c.add(r.Heading(crop, r.Farm.Units.Area), func(s step) tabulate.Cell { return tabulate.Lookup(s.Areas, crop) })
	}
	for k, name := range logged(r.Farm.Activities, func(a domain.Activity) string { return a.Name },
		r.Farm.Log, func(s domain.Step) map[string]float64 { return s.Activities }) {
		heading := name
		if k < len(r.Farm.Activities) {
			heading = r.Heading(name, r.Farm.Activities[k].Unit)
		}
		c.add(heading, func(s step) tabulate.Cell { return tabulate.Lookup(s.Activities, name) })
	}
}

func (r Results) addLogRemarks(c *columns[step]) {
	mark := func(heading string, applies func(step) bool) {
		c.add(heading, func(s step) tabulate.Cell {
			if applies(s) {
				return tabulate.Text(r.Say("yes"))
			}
			return tabulate.Cell{}
		})
	}
	now := r.Farm.Fingerprint()
	mark(r.Say("Chosen"), func(s step) bool { return s.Chosen })
	mark(r.Say("Made on older data"), func(s step) bool { return s.Data != now })
	mark(r.Say("Set by hand"), func(s step) bool { return s.Status != domain.Optimal })
	mark(r.Say("Breaks a limit"), func(s step) bool { return s.Status == domain.Infeasible })
	c.add(r.Say("Note"), func(s step) tabulate.Cell { return tabulate.Text(s.Note) })
}
