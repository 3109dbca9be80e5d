package cli

import (
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/inputs/planting"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/plots"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
)

// mostPoints is the most that [domain.Frontier] takes. Asking for more is bad usage, not bad input.
const mostPoints = 1000

type solveCommand struct {
	requestFlags
	Plot *figure `placeholder:"AREA" help:"${plot}"`
	outputFlags
}

func (s *solveCommand) Run(c *console) error {
	if s.Plot != nil && *s.Plot <= 0 {
		return misuse("--plot must be above 0")
	}
	farm, plan, err := s.solve(c, &s.outputFlags)
	if err != nil {
		return err
	}
	if s.Plot == nil {
		return s.deliver(c, report.Results{Farm: farm, Plan: plan})
	}
	meter, plot := c.startMeter(words.Say("Rounding to plots")), float64(*s.Plot)
	rounded, err := planned(c, func() (*domain.Plan, error) { return plots.Few(c.ctx, farm, plan, plot) })
	meter.stop()
	if err != nil {
		return s.refuse(c, farm, plan.Request, err)
	}
	s.jsonRemark = explain.Rounding(words.English, farm, plan, rounded, plot)
	return s.deliver(c, report.Results{Farm: farm, Plan: rounded, Remark: explain.Rounding(words.Own, farm, plan, rounded, plot)})
}

// solve opens the farm and finds its best plan.
func (r *requestFlags) solve(c *console, output *outputFlags) (*domain.Farm, *domain.Plan, error) {
	farm, request, err := r.open()
	if err != nil {
		return nil, nil, err
	}
	meter := c.startMeter(words.Say("Solving"))
	plan, err := planned(c, func() (*domain.Plan, error) { return domain.Solve(c.ctx, farm, request) })
	meter.stop()
	if err != nil {
		return nil, nil, output.refuse(c, farm, request, err)
	}
	return farm, plan, nil
}

type frontierCommand struct {
	Vary string `required:"" placeholder:"OBJECTIVE" help:"${vary}"`
	requestFlags
	Points *int `placeholder:"N" help:"${points}"`
	outputFlags
}

func (f *frontierCommand) Run(c *console) error {
	var curve domain.Curve
	if f.Points != nil {
		if curve.Points = *f.Points; curve.Points < 2 || curve.Points > mostPoints {
			return misuse("--points must be from 2 to {most}", words.With{"most": words.Whole(mostPoints)})
		}
	}
	farm, request, err := f.open()
	if err != nil {
		return err
	}
	if curve.Vary, err = chooseObjective(farm, "--vary", f.Vary); err != nil {
		return err
	}
	points, err := planned(c, func() ([]*domain.Plan, error) { return c.trace(farm, request, curve) })
	if err != nil {
		return f.refuse(c, farm, request, err)
	}
	return f.deliver(c, report.Results{Farm: farm, Curve: points, Vary: curve.Vary})
}

func (c *console) trace(farm *domain.Farm, request domain.Request, curve domain.Curve) ([]*domain.Plan, error) {
	meter := c.startMeter(words.Say("Tracing the Pareto curve"))
	defer meter.stop()
	curve.Progress = func(points []*domain.Plan) {
		meter.set(words.Count(len(points), "Tracing the Pareto curve: {n} plan|Tracing the Pareto curve: {n} plans"))
	}
	return domain.Frontier(c.ctx, farm, request, curve)
}

type evaluateCommand struct {
	Area     []assignment `placeholder:"CROP=AREA" sep:"none" help:"${area}"`
	Activity []assignment `placeholder:"NAME=AMOUNT" sep:"none" help:"${activity}"`
	requestFlags
	outputFlags
}

func (e *evaluateCommand) Run(c *console) error {
	farm, request, err := e.open()
	if err != nil {
		return err
	}
	own, err := e.planting(farm)
	if err != nil {
		return err
	}
	meter := c.startMeter(words.Say("Judging the plan"))
	plan, err := domain.Evaluate(c.ctx, farm, request, own)
	meter.stop()
	if err != nil {
		return e.refuse(c, farm, request, err)
	}
	if err := e.deliver(c, report.Results{Farm: farm, Plan: plan}); err != nil || plan.Status != domain.Infeasible {
		return err
	}
	return &domain.NoPlanError{Message: brokenMessage(plan)}
}

func (e *evaluateCommand) planting(farm *domain.Farm) (p domain.Planting, err error) {
	if len(e.Area)+len(e.Activity) == 0 {
		if !planting.Given(farm.Current) {
			return p, misuse("give each crop's area, as in --area Rice=0.5")
		}
		return farm.Current, nil
	}
	if p.Areas, err = amounts(farm, "--area", inputs.Crops, e.Area); err == nil {
		p.Activities, err = amounts(farm, "--activity", inputs.Activities, e.Activity)
	}
	return p, err
}

// amounts returns what a repeated flag gives the rows of a section.
func amounts(farm *domain.Farm, flag string, section *inputs.Section, given []assignment) (map[string]float64, error) {
	byName := map[string]float64{}
	for _, a := range given {
		if section == inputs.Crops && slices.Contains(inputs.Activities.Names(farm), a.name) {
			return nil, words.Error("--area: {name} is an activity. Give its amount with --activity.", words.With{"name": strconv.Quote(a.name)})
		}
		name, err := choose(flag, section, a.name, section.Names(farm))
		if err != nil {
			return nil, err
		}
		if _, repeated := byName[name]; repeated {
			return nil, misuse("{flag} names {name} twice", words.With{"flag": flag, "name": strconv.Quote(name)})
		}
		byName[name] = a.value.Value
	}
	return byName, nil
}

func brokenMessage(plan *domain.Plan) string {
	return words.Count(len(plan.Broken), "These areas break {n} limit.|These areas break {n} limits.") + "\n" + domain.Problems(plan.Broken).Error()
}
