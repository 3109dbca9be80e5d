package arrow

import (
	"runtime"
	"sync/atomic"
)

// maxHelpers is where more cores stop paying for passes this short.
const maxHelpers = 7

// crew shares out a pass over the matrix among the cores. A pass takes less than
// a millisecond and waking a core can take as long, so the helpers poll for work
// until they are dismissed, yielding to whatever else can run.
type crew struct {
	pass      atomic.Pointer[pass]
	dismissed atomic.Bool
}

// pass is a task to be run for each number below count.
type pass struct {
	task        func(int)
	count       int32
	taken, done atomic.Int32
}

func (p *pass) work() {
	for p.taken.Load() < p.count {
		if i := p.taken.Add(1) - 1; i < p.count {
			p.task(int(i))
			p.done.Add(1)
		}
	}
}

// hire starts the helpers for passes of this many tasks.
func (c *crew) hire(tasks int) {
	for range min(tasks-1, runtime.GOMAXPROCS(0)-1, maxHelpers) {
		go func() {
			for !c.dismissed.Load() {
				if p := c.pass.Load(); p != nil {
					p.work()
				}
				runtime.Gosched()
			}
		}()
	}
}

// run runs a task for each number below count, and waits for them all.
func (c *crew) run(count int, task func(int)) {
	p := &pass{task: task, count: int32(count)}
	c.pass.Store(p)
	p.work()
	for p.done.Load() < p.count {
		runtime.Gosched()
	}
}
