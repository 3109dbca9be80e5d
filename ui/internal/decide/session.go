package decide

import (
	"context"
	"errors"
	"maps"
	"reflect"
	"slices"
	"sync"
	"time"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/inputs/planting"
	"github.com/tanim-planner/tanim/internal/results/start"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// oneFrame is the longest that Fyne's thread waits for a task.
const oneFrame = 16 * time.Millisecond

// session is the results that the pages share. It belongs to Fyne's thread.
type session struct {
	host view.Host
	// inputs is the document's farm less its request, log and current plan. It is
	// replaced only when it differs, so results can be keyed by the pointer.
	inputs *domain.Farm
	data   func() string // the fingerprint of inputs
	// axes is the objectives that the user chose for the Pareto curve, if any.
	axes axes
	// separator is the one last chosen for CSV, as an index into the dialog's list.
	separator int
	// own is the plan that the page in view shows in place of the best one, if any.
	own *candidate
	// content is the page last shown. Copying it leaves out the parts that are
	// uncopied: controls, and results that are out of date.
	content  fyne.CanvasObject
	uncopied map[fyne.CanvasObject]bool

	grace     time.Duration
	restUntil time.Time
	jobs      []*job
	paused    bool   // the user stopped the work
	page      func() // refreshes the page in view; nil if none is
	onReset   []func()

	solving    *task[*domain.Plan]
	ranging    *task[map[string]domain.Range]
	tracing    *task[tracing]
	judging    *task[*domain.Plan]
	explaining *task[explained]
}

func newSession(host view.Host) *session {
	s := &session{host: host, grace: oneFrame, uncopied: map[fyne.CanvasObject]bool{}}
	s.solving = newTask[*domain.Plan](s, "Finding the best plan")
	s.solving.keepsUp = true
	s.tracing = newTask[tracing](s, tracingLabel)
	s.ranging = newTask[map[string]domain.Range](s, "Finding how far the sliders go")
	s.judging = newTask[*domain.Plan](s, "Judging today's planting")
	s.explaining = newTask[explained](s, "Working out the reasons")
	s.readInputs()
	host.Document().Listen(s.documentChanged)
	return s
}

func (s *session) farm() *domain.Farm { return s.host.Document().Farm() }

func (s *session) request() domain.Request { return s.farm().Request.Filled() }

func (s *session) documentChanged(change document.Change) {
	if change == document.Saved {
		return
	}
	if change == document.Replaced {
		s.axes = axes{}
		for _, reset := range s.onReset {
			reset()
		}
	}
	s.readInputs()
	s.refresh()
}

func (s *session) readInputs() {
	inputs := *s.farm()
	inputs.Request, inputs.Log, inputs.Current = domain.Request{}, nil, domain.Planting{}
	if !reflect.DeepEqual(&inputs, s.inputs) {
		s.inputs, s.data = &inputs, sync.OnceValue(inputs.Fingerprint)
	}
}

// watch makes page the one to refresh.
func (s *session) watch(page func()) {
	s.page, s.own = page, nil
	if page != nil {
		s.refresh()
	}
}

// refresh shows the page in view afresh, and cancels the work that it no longer asks for.
func (s *session) refresh() {
	for _, j := range s.jobs {
		j.wanted = false
	}
	if s.page != nil {
		s.page()
	}
	for _, j := range s.jobs {
		if !j.wanted {
			j.stop()
		}
	}
}

// mayStart reports whether other work than the plan may begin. That has the cores to itself.
func (s *session) mayStart() bool {
	return !s.paused && !s.solving.running() && !time.Now().Before(s.restUntil)
}

// rest holds the other work back for a moment after a slow plan, which is then
// drawn the sooner, and is mostly followed by the next move of the slider.
func (s *session) rest() {
	pause := s.patience()
	s.restUntil = time.Now().Add(pause)
	s.host.Go(func() {
		time.Sleep(pause)
		s.host.Do(s.refresh)
	})
}

// patience is how long work runs before its parts and its progress are shown.
func (s *session) patience() time.Duration { return 10 * s.grace }

// pause stops all work, or takes it up again.
func (s *session) pause(paused bool) {
	s.paused = paused
	for _, j := range s.jobs {
		j.stop()
	}
	s.refresh()
}

// waitingFor returns the first job that the page in view lacks the answer of, or nil.
func (s *session) waitingFor() *job {
	if i := slices.IndexFunc(s.jobs, func(j *job) bool { return j.wanted && !j.answered }); i >= 0 {
		return s.jobs[i]
	}
	return nil
}

// changeRequest edits the request. A run of changes is undone as one.
func (s *session) changeRequest(change func(*domain.Request)) {
	r := s.request()
	change(&r)
	s.host.Document().Adjust(words.Say("change of plan"), func(f *domain.Farm) { f.Request = r })
}

// adopt makes r the request, as one step that can be undone.
func (s *session) adopt(r domain.Request) {
	s.host.Document().Edit(words.Say("change of plan"), func(f *domain.Farm) { f.Request = knownOnly(f, r) })
}

// knownOnly returns a request less any objective that the farm no longer has.
func knownOnly(f *domain.Farm, r domain.Request) domain.Request {
	r = r.Filled()
	maps.DeleteFunc(r.Levels, func(name string, _ float64) bool { return !hasObjective(f, name) })
	if !hasObjective(f, r.Optimize) {
		r.Optimize = domain.Profit
	}
	return r
}

func hasObjective(f *domain.Farm, name string) bool {
	return slices.ContainsFunc(f.Objectives(), func(o domain.Goal) bool { return o.Name == name })
}

// noPlan reports whether an error says that sound inputs have no best plan.
func noPlan(err error) bool {
	var none *domain.NoPlanError
	return errors.As(err, &none)
}

// plan returns the best plan for the request. A page asks for it first.
func (s *session) plan() outcome[*domain.Plan] {
	f, r := s.inputs, s.request()
	return s.solving.get(ask(f, r), func(ctx context.Context, _ func(*domain.Plan, string)) (*domain.Plan, error) {
		return domain.Solve(ctx, f, r)
	})
}

// solver returns what gets the present plan for a command, from any goroutine
// and whichever page is in view. It solves only if that has not been done.
func (s *session) solver() func(context.Context) (*domain.Plan, error) {
	f, r, solved := s.inputs, s.request(), s.solving.latest
	if solved.current && s.solving.question == ask(f, r) {
		return func(context.Context) (*domain.Plan, error) {
			if solved.err != nil {
				return nil, solved.err
			}
			return solved.value, nil
		}
	}
	return func(ctx context.Context) (*domain.Plan, error) { return domain.Solve(ctx, f, r) }
}

// ranges returns each objective's range in the payoff table. A farm that has no
// plan whatever the levels has none, and is not searched for its conflict again.
func (s *session) ranges(plan outcome[*domain.Plan]) outcome[map[string]domain.Range] {
	if noPlan(plan.err) && !start.Blames(plan.err) {
		return outcome[map[string]domain.Range]{}
	}
	f, gamma := s.inputs, s.request().Gamma.Value
	return s.ranging.get(ask(f, gamma), func(ctx context.Context, _ func(map[string]domain.Range, string)) (map[string]domain.Range, error) {
		return domain.Payoff(ctx, f, gamma)
	})
}

// today returns today's planting, judged under the request.
func (s *session) today() outcome[*domain.Plan] { return s.evaluate(s.judging, s.farm().Current) }

// evaluate judges a planting under the request. An empty one has no outcome.
func (s *session) evaluate(t *task[*domain.Plan], own domain.Planting) outcome[*domain.Plan] {
	if !planting.Given(own) {
		return outcome[*domain.Plan]{}
	}
	f, r := s.inputs, s.request()
	return t.get(ask(f, r, own), func(ctx context.Context, _ func(*domain.Plan, string)) (*domain.Plan, error) {
		return domain.Evaluate(ctx, f, r, own)
	})
}
