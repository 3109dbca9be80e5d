package cli

import (
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
)

// mostPoints is the most that [domain.Frontier] takes. Asking for more is bad usage, not bad input.
const mostPoints = 1000

type solveCommand struct {
	requestFlags
	outputFlags
}

func (s *solveCommand) Run(c *console) error {
	farm, plan, err := s.solve(c, &s.outputFlags)
	if err != nil {
		return err
	}
	return s.deliver(c, report.Results{Farm: farm, Plan: plan})
}

// solve opens the farm and finds its best plan.
func (r *requestFlags) solve(c *console, output *outputFlags) (*domain.Farm, *domain.Plan, error) {
	farm, request, err := r.open()
	if err != nil {
		return nil, nil, err
	}
	meter := c.startMeter(words.Say("Solving"))
	plan, err := domain.Solve(c.ctx, farm, request)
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
	points, err := c.trace(farm, request, curve)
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
	Area []assignment `placeholder:"CROP=AREA" sep:"none" help:"${area}"`
	requestFlags
	outputFlags
}

func (e *evaluateCommand) Run(c *console) error {
	farm, request, err := e.open()
	if err != nil {
		return err
	}
	planting, err := e.planting(farm)
	if err != nil {
		return err
	}
	meter := c.startMeter(words.Say("Judging the plan"))
	plan, err := domain.Evaluate(c.ctx, farm, request, planting)
	meter.stop()
	if err != nil {
		return e.refuse(c, farm, request, err)
	}
	if err := e.deliver(c, report.Results{Farm: farm, Plan: plan}); err != nil || plan.Status != domain.Infeasible {
		return err
	}
	return &domain.NoPlanError{Message: brokenMessage(plan)}
}

func (e *evaluateCommand) planting(farm *domain.Farm) (domain.Planting, error) {
	planting := domain.Planting{Areas: map[string]float64{}}
	if len(e.Area) == 0 {
		if len(farm.Current.Areas)+len(farm.Current.Members) == 0 {
			return planting, misuse("give each crop's area, as in --area Rice=0.5")
		}
		return farm.Current, nil
	}
	crops := inputs.Crops.Names(farm)
	for _, area := range e.Area {
		name, err := choose("--area", inputs.Crops, area.name, crops)
		if err != nil {
			return planting, err
		}
		if _, repeated := planting.Areas[name]; repeated {
			return planting, misuse("--area names {name} twice", words.With{"name": strconv.Quote(name)})
		}
		planting.Areas[name] = area.value.Value
	}
	return planting, nil
}

func brokenMessage(plan *domain.Plan) string {
	return words.Count(len(plan.Broken), "These areas break {n} limit.|These areas break {n} limits.") + "\n" + domain.Problems(plan.Broken).Error()
}
