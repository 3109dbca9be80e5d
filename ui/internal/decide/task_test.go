package decide

import (
	"context"
	"testing"
	"time"
)

func TestADragShowsOvertakenAnswersAsOutOfDate(t *testing.T) {
	u := openPaper(t)
	s := u.session
	s.watch(nil)
	s.grace = time.Hour // so that no time passes but what the test says
	follower, release := newTask[int](s, ""), make(chan struct{})
	follower.keepsUp, follower.slow = true, true
	get := func(n int) {
		follower.get(ask(s.inputs, n), func(ctx context.Context, _ func(int, string)) (int, error) {
			select {
			case <-release:
			case <-ctx.Done():
			}
			return n, ctx.Err()
		})
	}
	get(1)
	get(2) // so soon that the first is dropped
	follower.waiting = follower.waiting.Add(-4 * s.grace)
	get(3)
	close(release)
	u.Settle()
	if got := follower.latest; got.value != 2 || got.current {
		t.Errorf("while the slider moves on: %+v", got)
	}
	get(3)
	u.Settle()
	if got := follower.latest; got.value != 3 || !got.current {
		t.Errorf("once it rests: %+v", got)
	}
}
