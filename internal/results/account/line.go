package account

import (
	"github.com/tanim-planner/tanim/internal/inputs"
)

// Line is the items that a summary shows as one: the periods of a job, or any other item alone.
type Line struct {
	Name, Unit string
	Items      []int
}

// Lines returns the lines of the items, in their order.
func Lines(items []Item) (lines []Line) {
	jobs := map[[2]string]int{}
	for j, it := range items {
		job, _, ok := inputs.JobOf(it.Name, it.Labor)
		key := [2]string{job, it.Unit}
		if at, met := jobs[key]; met && it.Activity {
			lines[at].Name, lines[at].Items = job, append(lines[at].Items, j)
			continue
		}
		if ok && it.Activity {
			jobs[key] = len(lines)
		}
		lines = append(lines, Line{it.Name, it.Unit, []int{j}})
	}
	return lines
}

// Sum adds up the line's share of figures that are by item.
func (l Line) Sum(figures []float64) (sum float64) {
	for _, j := range l.Items {
		sum += figures[j]
	}
	return sum
}
