package viewtest

import "sync"

// Runner is a [view.Runner] that holds updates back until Settle, so that they
// run on the test's goroutine as they would on Fyne's thread.
type Runner struct {
	working sync.WaitGroup
	mu      sync.Mutex
	updates []func()
}

// Go implements [view.Runner].
func (r *Runner) Go(work func()) { r.working.Go(work) }

// Do implements [view.Runner].
func (r *Runner) Do(update func()) {
	r.mu.Lock()
	defer r.mu.Unlock()
	r.updates = append(r.updates, update)
}

// Settle returns once all work has ended and its updates have run, along with
// any work that those began.
func (r *Runner) Settle() {
	for {
		r.working.Wait()
		r.mu.Lock()
		updates := r.updates
		r.updates = nil
		r.mu.Unlock()
		if len(updates) == 0 {
			return
		}
		for _, update := range updates {
			update()
		}
	}
}
