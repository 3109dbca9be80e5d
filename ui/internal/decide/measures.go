package decide

import (
	"math"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"
)

// lookUp returns the figure of that name, or NaN.
func lookUp(table map[string]float64, name string) float64 {
	if v, ok := table[name]; ok {
		return v
	}
	return math.NaN()
}

// requestMeasures returns what each step asked for.
func requestMeasures(f *domain.Farm, steps []domain.Step) []series {
	var measures []series
	if slices.ContainsFunc(steps, func(s domain.Step) bool { return s.Request.Filled().Optimize != domain.Profit }) {
		measures = append(measures, series{name: words.Say("Aim"), words: true, cells: each(steps, func(s domain.Step) cell {
			return cell{text: objective.Aim(words.Own, objective.Of(f, s.Request.Filled().Optimize))}
		})})
	}
	for _, o := range f.Objectives() {
		levels := each(steps, func(s domain.Step) float64 { return lookUp(s.Request.Levels, o.Name) })
		if slices.ContainsFunc(levels, func(v float64) bool { return !math.IsNaN(v) }) {
			measures = append(measures, figures(objective.Level(words.Own, o), o.Unit, 4, levels))
		}
	}
	if explain.Vague(f) || slices.ContainsFunc(steps, func(s domain.Step) bool { return s.Request.Gamma.Or(1) < 1 }) {
		measures = append(measures, series{name: words.Say("Outlook"), unit: "γ", cells: each(steps, func(s domain.Step) cell {
			return cell{text: words.Number(s.Request.Gamma.Or(1))}
		})})
	}
	return measures
}

// objectiveMeasures returns each objective, and after it its value if the hope
// fails, where that differs in any step.
func objectiveMeasures(f *domain.Farm, steps []domain.Step) []series {
	var measures []series
	for _, o := range f.Objectives() {
		hoped := figures(inputs.ObjectiveLabel(words.Own, o.Name), o.Unit, 4, each(steps, func(s domain.Step) float64 { return lookUp(s.Objectives, o.Name) }))
		failed := figures(words.Say("If hope fails"), o.Unit, 4, each(steps, func(s domain.Step) float64 { return lookUp(s.AtGamma1, o.Name) }))
		atStake := false
		for i, step := range steps {
			if step.Request.Filled().Optimize == o.Name {
				hoped.cells[i].tone = strong
			}
			if slices.Contains(explain.AtStake(f, step.Objectives, step.AtGamma1), o) {
				failed.cells[i].tone, atStake = alarming, true
			}
		}
		if measures = append(measures, hoped); atStake {
			measures = append(measures, failed)
		}
	}
	return measures
}

// slopeMeasure returns the sensitivity to γ, if γ has any bearing on the farm.
func slopeMeasure(f *domain.Farm, steps []domain.Step) []series {
	if !explain.Vague(f) {
		return nil
	}
	return []series{{name: words.Say("Sensitivity"), unit: words.Say("per unit of γ"), cells: each(steps, func(s domain.Step) cell {
		if !s.GammaSlope.Set {
			return cell{text: words.Say("very steep"), tone: quiet}
		}
		return cell{text: words.Change(s.GammaSlope.Value, objective.Of(f, s.Request.Filled().Optimize).Unit)}
	})}}
}

// riskMeasures returns the chance that each supply runs short, after the chance that any of several does.
func riskMeasures(f *domain.Farm, steps []domain.Step) []series {
	measure := func(name string, of func(domain.Step) (chance float64, known bool)) series {
		return series{name: name, cells: each(steps, func(s domain.Step) cell {
			switch chance, known := of(s); {
			case !known:
				return cell{}
			case chance >= explain.AlarmingChance && !explain.CostsByCrop(f):
				return cell{text: words.Often(chance), tone: alarming}
			default:
				return cell{text: words.Often(chance)}
			}
		})}
	}
	drawnOn := slices.DeleteFunc(slices.Clone(f.Supplies), func(s domain.Supply) bool { return !explain.IsDrawnOn(f, s) })
	measures := each(drawnOn, func(supply domain.Supply) series {
		return measure(words.Say("{supply} runs short", words.With{"supply": supply.Name}), func(s domain.Step) (float64, bool) {
			chance, known := s.ShortProbability[supply.Name]
			return chance, known
		})
	})
	if len(measures) < 2 || !slices.ContainsFunc(steps, func(s domain.Step) bool { _, known := explain.StepShort(f, s); return known }) {
		return measures
	}
	return slices.Insert(measures, 0, measure(words.Say("Some supply runs short"), func(s domain.Step) (float64, bool) {
		return explain.StepShort(f, s)
	}))
}

// areaMeasures returns the area of each crop that some step plants, and then the
// amount of each activity that some step has, be it one that the farm no longer has.
func areaMeasures(f *domain.Farm, steps []domain.Step) []series {
	units := map[string]string{}
	for _, a := range f.Activities {
		units[a.Name] = a.Unit
	}
	return slices.Concat(
		amountMeasures(each(f.Crops, func(c domain.Crop) string { return c.Name }), func(string) string { return f.Units.Area },
			each(steps, func(s domain.Step) map[string]float64 { return s.Areas })),
		amountMeasures(nil, func(string) string { return f.Units.Area }, each(steps, sownAreas)),
		amountMeasures(each(f.Activities, func(a domain.Activity) string { return a.Name }), func(name string) string { return units[name] },
			each(steps, func(s domain.Step) map[string]float64 { return s.Activities })))
}

// sownAreas returns the area of each of a step's plantings, under a name with its date and watering.
func sownAreas(s domain.Step) map[string]float64 {
	areas := map[string]float64{}
	for _, sown := range s.Sown {
		m := words.Message("{crop}, sown on {day}, rainfed")
		if sown.Watering == domain.Irrigated {
			m = "{crop}, sown on {day}, irrigated"
		}
		if sown.Member == "" {
			areas[words.Say(m, words.With{"crop": sown.Crop, "day": edit.ShowDay(sown.Sown)})] += sown.Area
		}
	}
	return areas
}

func amountMeasures(names []string, unit func(name string) string, steps []map[string]float64) []series {
	var gone []string
	for _, step := range steps {
		for name := range step {
			if !slices.Contains(names, name) && !slices.Contains(gone, name) {
				gone = append(gone, name)
			}
		}
	}
	slices.Sort(gone)
	var measures []series
	for _, name := range append(names, gone...) {
		amounts := each(steps, func(step map[string]float64) float64 { return step[name] })
		if slices.ContainsFunc(amounts, func(amount float64) bool { return amount != 0 }) {
			measures = append(measures, figures(name, unit(name), 3, amounts))
		}
	}
	return measures
}

// stepMarks returns what sets a step apart: words.Say("chosen"), words.Say("older data").
func stepMarks(step domain.Step, data string) []string {
	var marks []string
	if step.Chosen {
		marks = append(marks, words.Say("chosen"))
	}
	switch step.Status {
	case domain.Feasible:
		marks = append(marks, words.Say("own areas"))
	case domain.Infeasible:
		marks = append(marks, words.Say("breaks a limit"))
	}
	if step.Data != data {
		marks = append(marks, words.Say("older data"))
	}
	return marks
}

// logColumns lays out the log with a row for each step.
func logColumns(f *domain.Farm, log []domain.Step, data string) []series {
	names := series{name: words.Say("Step"), words: true, cells: make([]cell, len(log))}
	notes := series{name: words.Say("Note"), words: true, cells: each(log, func(s domain.Step) cell { return cell{text: s.Note} })}
	columns := slices.Concat([]series{names}, requestMeasures(f, log), objectiveMeasures(f, log), slopeMeasure(f, log), areaMeasures(f, log))
	// In a log too wide for the screen, notes go where they are seen.
	const wide = 11
	if len(columns) > wide && slices.ContainsFunc(log, func(s domain.Step) bool { return s.Note != "" }) {
		columns = slices.Insert(columns, 1, notes)
	} else {
		columns = append(columns, notes)
	}
	for i, step := range log {
		names.cells[i].text = strings.Join(append([]string{words.Whole(i + 1)}, stepMarks(step, data)...), " · ")
		if step.Data != data {
			for _, column := range columns {
				column.cells[i].tone = quiet
			}
		}
		if step.Chosen {
			names.cells[i].tone = strong
		}
	}
	return columns
}
