package decide

import (
	"context"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/words"
)

const tracingLabel words.Message = "Tracing the curve"

// axes names the objectives of a Pareto curve: y is optimized at each level of x.
type axes struct{ x, y string }

// tracing is Pareto curves on one pair of axes, one for each γ.
type tracing struct {
	axes
	curves [][]*domain.Plan
}

// curveAxes returns the axes that the user chose, while the farm has them, and
// otherwise those of the request.
func (s *session) curveAxes() axes {
	if hasObjective(s.inputs, s.axes.x) && hasObjective(s.inputs, s.axes.y) {
		return s.axes
	}
	return s.requestAxes()
}

func (s *session) requestAxes() axes {
	r := s.request()
	return axes{chart.Against(s.inputs, r), r.Optimize}
}

// along returns the request whose curve lies on the axes.
func (a axes) along(r domain.Request) domain.Request {
	r = r.Filled()
	r.Optimize = a.y
	delete(r.Levels, a.x)
	delete(r.Levels, a.y)
	return r
}

// curves returns the request's curve on the axes, and then one for each other γ.
func (s *session) curves(on axes, otherGammas []float64) outcome[tracing] {
	f, r := s.inputs, on.along(s.request())
	others := slices.DeleteFunc(slices.Clone(otherGammas), func(gamma float64) bool { return gamma == r.Gamma.Value })
	gammas := append([]float64{r.Gamma.Value}, others...)
	return s.tracing.get(ask(f, r, on, gammas), func(ctx context.Context, publish func(tracing, string)) (tracing, error) {
		done := tracing{axes: on}
		for i, gamma := range gammas {
			r.Gamma = domain.Some(gamma)
			points, err := domain.Frontier(ctx, f, r, domain.Curve{Vary: on.x, Progress: func(points []*domain.Plan) {
				if len(points) > 1 { // one alone would read as a farm with nothing to trade
					publish(tracing{on, append(slices.Clip(done.curves), slices.Clone(points))}, pointsSoFar(points))
				}
			}})
			// The other levels may be out of reach at another γ, which then has no curve.
			if err != nil && (i == 0 || !noPlan(err)) {
				return done, err
			}
			done.curves = append(slices.Clip(done.curves), points)
		}
		return done, nil
	})
}

func pointsSoFar(points []*domain.Plan) string {
	return words.Count(len(points), "{n} point so far|{n} points so far")
}

// pareto returns the chart of some curves, with the plan and the log on it.
func (s *session) pareto(curves outcome[tracing], plan outcome[*domain.Plan]) chart.Pareto {
	if curves.farm == nil {
		on := s.requestAxes()
		return chart.Pareto{Farm: s.inputs, X: on.x, Y: on.y}
	}
	c := chart.Pareto{Farm: curves.farm, X: curves.value.x, Y: curves.value.y, Curves: curves.value.curves}
	if curves.farm == plan.farm {
		c.Plan = plan.value
	}
	if curves.farm == s.inputs {
		c.Steps, c.Data = s.farm().Log, s.data()
	}
	return c
}

// orNotice returns c, or what went wrong in making it.
func orNotice(c chart.Chart, err error) chart.Chart {
	if err != nil {
		return chart.Notice{Heading: c.Title(words.Own), Text: err.Error()}
	}
	return c
}
