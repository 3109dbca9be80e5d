package cli

import (
	"io"
	"math"
	"slices"

	"github.com/go-json-experiment/json/jsontext"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/report"
)

// jsonWriter writes results as JSON, with names in the farm's own order. Its
// keys are promised to other programs. It keeps the first error.
type jsonWriter struct {
	encoder *jsontext.Encoder
	farm    *domain.Farm
	err     error
}

func newJSONWriter(w io.Writer, farm *domain.Farm) *jsonWriter {
	// A farm's names are distinct already, and checking again is slow for a large cooperative.
	return &jsonWriter{farm: farm, encoder: jsontext.NewEncoder(w, jsontext.WithIndent("  "), jsontext.AllowDuplicateNames(true))}
}

func (w *jsonWriter) write(tokens ...jsontext.Token) {
	for _, token := range tokens {
		if w.err == nil {
			w.err = w.encoder.WriteToken(token)
		}
	}
}

func (w *jsonWriter) text(key, value string) { w.write(jsontext.String(key), jsontext.String(value)) }

// number writes null for a value that is not finite.
func (w *jsonWriter) number(key string, value float64) {
	token := jsontext.Float(value + 0) // adding 0 turns −0 into 0
	if math.IsInf(value, 0) || math.IsNaN(value) {
		token = jsontext.Null
	}
	w.write(jsontext.String(key), token)
}

func (w *jsonWriter) object(key string, members func()) {
	w.write(jsontext.String(key), jsontext.BeginObject)
	members()
	w.write(jsontext.EndObject)
}

// list writes n objects.
func (w *jsonWriter) list(key string, n int, members func(i int)) {
	w.write(jsontext.String(key), jsontext.BeginArray)
	for i := range n {
		w.write(jsontext.BeginObject)
		members(i)
		w.write(jsontext.EndObject)
	}
	w.write(jsontext.EndArray)
}

func writeJSON(out io.Writer, r report.Results) error {
	w := newJSONWriter(out, r.Farm)
	w.write(jsontext.BeginObject)
	if r.Plan != nil {
		w.plan(r.Plan)
		if r.Remark != "" {
			w.text("rounding", r.Remark)
		}
	} else {
		w.list("points", len(r.Curve), func(i int) { w.plan(r.Curve[i]) })
	}
	w.write(jsontext.EndObject)
	return w.err
}

func writeNoPlanJSON(out io.Writer, farm *domain.Farm, request domain.Request, failure *domain.NoPlanError, balanced *domain.Plan) error {
	status := string(domain.Infeasible)
	if failure.Unbounded {
		status = "unbounded"
	}
	w := newJSONWriter(out, farm)
	w.write(jsontext.BeginObject)
	w.text("status", status)
	w.text("message", failure.Message)
	w.request(request)
	w.problems("causes", failure.Causes)
	w.byObjective("nearest", failure.Nearest)
	if balanced != nil {
		w.object("balanced", func() {
			w.request(balanced.Request)
			w.byObjective("objectives", balanced.Objectives)
		})
	}
	w.write(jsontext.EndObject)
	return w.err
}

func (w *jsonWriter) plan(p *domain.Plan) {
	w.text("status", string(p.Status))
	if p.Status == domain.Infeasible {
		w.text("message", brokenMessage(p))
	}
	if p.Status != domain.Optimal {
		w.problems("broken", p.Broken)
	}
	w.request(p.Request)
	w.byObjective("objectives", p.Objectives)
	w.amounts(p.Usage, p.Sowings)
	if len(p.Members) > 0 {
		w.object("members", func() { w.members(p) })
	}
	w.number("gamma_slope", p.GammaSlope)
	w.byObjective("tradeoffs", p.Tradeoffs)
	w.object("supplies", func() { w.supplies(p) })
	w.number("any_short_probability", p.AnyShortProbability)
	if len(w.farm.HistoryYears()) > 0 {
		w.object("years", func() { w.years(p) })
	}
	w.byObjective("at_gamma_1", p.AtGamma1)
	if p.Status == domain.Optimal {
		w.number("gap", p.Gap)
	}
	w.number("seconds", p.Seconds)
}

func (w *jsonWriter) request(r domain.Request) {
	w.object("request", func() {
		w.number("gamma", r.Gamma.Value)
		w.text("optimize", r.Optimize)
		w.byObjective("levels", r.Levels)
	})
}

func (w *jsonWriter) byObjective(key string, values map[string]float64) {
	w.object(key, func() {
		for _, objective := range w.farm.Objectives() {
			if v, ok := values[objective.Name]; ok {
				w.number(objective.Name, v)
			}
		}
	})
}

func (w *jsonWriter) amounts(u domain.Usage, sowings []domain.Sowing) {
	w.object("areas", func() {
		for j, area := range u.Areas {
			w.number(w.farm.Crops[j].Name, area)
		}
	})
	if len(u.Sown) > 0 {
		w.plantings(sowings, u.Sown)
	}
	if len(u.Activities) == 0 {
		return
	}
	w.object("activities", func() {
		for k, amount := range u.Activities {
			w.number(w.farm.Activities[k].Name, amount)
		}
	})
}

func (w *jsonWriter) plantings(sowings []domain.Sowing, areas []float64) {
	var planted []int
	for k, area := range areas {
		if area != 0 {
			planted = append(planted, k)
		}
	}
	w.list("plantings", len(planted), func(i int) {
		s := &sowings[planted[i]]
		w.text("crop", w.farm.Crops[s.Crop].Name)
		w.text("sown", s.Sown)
		w.text("watering", string(s.Watering))
		w.number("area", areas[planted[i]])
	})
}

func (w *jsonWriter) members(p *domain.Plan) {
	for m, own := range p.Members {
		w.object(w.farm.Members[m].Name, func() {
			w.amounts(own, p.Sowings)
			w.number("profit", own.Margin)
			w.number("net_profit", own.Net)
		})
	}
}

func (w *jsonWriter) years(p *domain.Plan) {
	for y, name := range w.farm.HistoryYears() {
		year := p.Years[min(y, len(p.Years)-1)] // there is only one, if nothing varies
		w.object(name, func() {
			w.number("profit", year.Profit)
			w.number("short_probability", year.ShortProbability)
		})
	}
}

func (w *jsonWriter) supplies(p *domain.Plan) {
	for i, risk := range p.Supplies {
		w.object(w.farm.Supplies[i].Name, func() {
			w.number("use", p.Draw[i])
			w.number("short_probability", risk.ShortProbability)
			w.number("expected_overuse", risk.ExpectedOveruse)
			w.number("expected_underuse", risk.ExpectedUnderuse)
		})
	}
}

func (w *jsonWriter) problems(key string, problems []domain.Problem) {
	w.list(key, len(problems), func(i int) {
		place := problems[i].Place
		w.text("section", string(place.Section))
		w.text("name", rowName(w.farm, place))
		w.text("field", place.Field)
		w.text("message", problems[i].Message)
	})
}

// rowName returns the name of the row that a place is in, or else its key.
func rowName(f *domain.Farm, place domain.Place) string {
	if section := inputs.SectionOf(place.Section); slices.Contains(inputs.Named, section) {
		return section.Name(f, place.Row)
	}
	return place.Key
}
