package decide

import (
	"context"
	"fmt"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// outcome is the latest that a task has to show, which may be out of date.
type outcome[V any] struct {
	farm  *domain.Farm // what value was made from; nil until there is a value
	value V
	err   error
	// current is set when value or err answers what was last asked, if only in part.
	current bool
}

// ready reports whether there is a value that matches the inputs.
func (o outcome[V]) ready() bool { return o.current && o.err == nil }

// question is what a task's answer depends on.
type question struct {
	farm *domain.Farm
	rest string
}

// ask makes a question of a farm and values that print alike when they are alike.
func ask(farm *domain.Farm, rest ...any) question { return question{farm, fmt.Sprintf("%#v", rest)} }

// work computes a task's answer in the background. It may publish a part of
// the answer, with a few words on how far it has come.
type work[V any] func(ctx context.Context, publish func(part V, progress string)) (V, error)

// job is what the session needs to know of a task, whatever its type.
type job struct {
	label    words.Message
	progress string
	question question
	cancel   context.CancelFunc // nil unless it is running
	answered bool
	wanted   bool // by the refresh under way
	slow     bool // it last took longer than the session's grace
}

func (j *job) running() bool { return j.cancel != nil }

func (j *job) stop() {
	if j.running() {
		j.cancel()
		j.cancel = nil
	}
}

// task is one result that pages ask for. Only the latest question is worked on.
type task[V any] struct {
	job
	session *session
	latest  outcome[V]
	// keepsUp is set for the task that follows the sliders. While one is dragged, it finishes
	// some of the questions that are overtaken, or nothing would move until the drag ends.
	keepsUp bool
	waiting time.Time // since when it has had nothing new to show
}

func newTask[V any](s *session, label words.Message) *task[V] {
	t := &task[V]{job: job{label: label}, session: s}
	s.jobs = append(s.jobs, &t.job)
	s.onReset = append(s.onReset, func() {
		t.stop()
		t.job, t.latest = job{label: label}, outcome[V]{}
	})
	return t
}

// get returns what there is to show for a question, and sees to it that an
// answer is on its way.
func (t *task[V]) get(q question, do work[V]) outcome[V] {
	t.wanted = true
	if q != t.question {
		if !t.running() {
			t.waiting = time.Now()
		}
		if !t.lagging(q) {
			t.stop()
		}
		t.question, t.answered, t.latest.current = q, false, false
		t.session.paused = false
	}
	if !t.answered && !t.running() && (t.session.mayStart() || t.keepsUp && !t.session.paused) {
		t.start(do)
	}
	return t.latest
}

// lagging reports whether the work under way should be finished before a new question of the same farm.
func (t *task[V]) lagging(q question) bool {
	const frames = 3
	waited, s := time.Since(t.waiting), t.session
	return t.keepsUp && q.farm == t.question.farm && waited > frames*s.grace && waited < 2*s.patience()
}

// start runs the work. It waits a moment for work that is usually quick, so
// that a page which follows a slider does not flicker through being out of date.
func (t *task[V]) start(do work[V]) {
	s, asked, farm := t.session, t.question, t.question.farm
	ctx, cancel := context.WithCancel(context.Background())
	t.cancel, t.progress = cancel, ""
	began := time.Now()
	later := func(update func()) {
		s.host.Do(func() {
			if ctx.Err() == nil {
				update()
				s.refresh()
			}
		})
	}
	publish := func(part V, progress string) {
		if time.Since(began) >= s.patience() {
			later(func() { t.latest, t.progress = outcome[V]{farm, part, nil, true}, progress })
		}
	}
	finished := make(chan func(), 1)
	s.host.Go(func() {
		value, err := do(ctx, publish)
		slow := time.Since(began) > 2*s.grace
		finish := func() {
			t.stop()
			if t.slow, t.waiting = slow, time.Now(); asked == t.question {
				t.answered, t.latest.err, t.latest.current = true, err, true
			}
			if t.keepsUp && slow && s.grace > 0 {
				s.rest()
			}
			if err == nil {
				t.latest.farm, t.latest.value = farm, value
			}
		}
		finished <- finish
		later(finish)
	})
	if s.grace > 0 && !t.slow {
		select {
		case finish := <-finished:
			finish()
		case <-time.After(s.grace):
		}
	}
}
