package arrow

import (
	"runtime"
	"sync/atomic"
)

// maxWorkers is where more cores stop paying for passes this short.
const maxWorkers = 8

// crew shares out a pass over the matrix among the cores. A pass takes less than
// a millisecond and waking a core can take as long, so the helpers poll for work
// until they are dismissed, yielding to whatever else can run.
type crew struct {
	workers   int
	pass      atomic.Pointer[pass]
	dismissed atomic.Bool
}

// pass is a task to be run for each number below count.
type pass struct {
	task  func(worker, i int)
	count int
	taken atomic.Uint64 // a bit for each
	done  atomic.Int32
}

// work has a worker begin with the same tasks in every pass, so that it finds their data in its own cache.
func (p *pass) work(worker, workers int) {
	for k := range p.count {
		i := (worker*p.count/workers + k) % p.count
		if bit := uint64(1) << i; p.taken.Load()&bit == 0 && p.taken.Or(bit)&bit == 0 {
			p.task(worker, i)
			p.done.Add(1)
		}
	}
}

// hire starts the helpers for passes of this many tasks, which is at most 64.
func (c *crew) hire(tasks int) {
	c.workers = min(tasks, runtime.GOMAXPROCS(0), maxWorkers)
	for worker := 1; worker < c.workers; worker++ {
		go func() {
			var last *pass
			for !c.dismissed.Load() {
				if p := c.pass.Load(); p != last {
					p.work(worker, c.workers)
					last = p
				}
				runtime.Gosched()
			}
		}()
	}
}

// run runs a task for each number below count, and waits for them all.
func (c *crew) run(count int, task func(worker, i int)) {
	p := &pass{task: task, count: count}
	c.pass.Store(p)
	p.work(0, c.workers)
	for int(p.done.Load()) < count {
		runtime.Gosched()
	}
}
