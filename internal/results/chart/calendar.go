package chart

import (
	"cmp"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/words"
)

// Calendar shows the labor of each period, stacked by crop, against what is at
// hand. Hired labor is hatched.
type Calendar struct {
	Farm  *domain.Farm
	Usage domain.Usage
	Owner string // the member whose usage it is, if any
	// Heading, if set, takes the place of the usual title.
	Heading words.Message
}

// Title implements [Chart].
func (c Calendar) Title(l words.Language) string {
	if c.Heading != "" {
		return l.Say(c.Heading)
	}
	if c.Owner != "" {
		return l.Say("Labor calendar of {member}", words.With{"member": c.Owner})
	}
	return l.Say("Labor calendar")
}

func (c Calendar) build(f *figure) {
	if len(c.Farm.Labor) == 0 {
		f.notice = f.Say("This farm has no labor periods yet.")
		return
	}
	s := stacks{quantity: f.Say("Labor"), unit: c.Farm.Units.Labor, available: account.Labor(c.Farm, c.Usage).Available, hired: c.Usage.Hired}
	for _, period := range c.Farm.Labor {
		s.slots = append(s.slots, period.Name)
	}
	items, amounts := account.ItemsIn(c.Farm, c.Usage), account.Amounts(c.Usage)
	s.stack(items, func(i, j int) float64 { return items[j].Labor[s.slots[i]] * amounts[j] })
	s.build(f)
}

// LandUse shows the area in use in each land row, stacked by crop, against
// what there is.
type LandUse Allocation

// Title implements [Chart].
func (LandUse) Title(l words.Language) string { return l.Say("Land in use") }

func (c LandUse) build(f *figure) {
	if len(c.Farm.Land) == 0 {
		f.notice = f.Say("This farm has no land rows yet.")
		return
	}
	s := stacks{quantity: f.Say("Area"), unit: c.Farm.Units.Area, available: c.Land}
	for _, row := range c.Farm.Land {
		s.slots = append(s.slots, row.Name)
	}
	items, amounts := account.Items(c.Farm), slices.Concat(c.Areas, c.Activities)
	if c.standing != nil {
		s.quantity = f.Say("Area on the fullest day")
	}
	s.stack(items, func(i, j int) float64 {
		if c.standing != nil && j < len(c.Areas) {
			return items[j].Land[s.slots[i]] * c.standing[i][j]
		}
		return items[j].Land[s.slots[i]] * amounts[j]
	})
	s.build(f)
}

const noPlans words.Message = "There is no plan to show."

// Comparison shows several plantings side by side, stacked by crop. Crops that
// the farm no longer has are left out.
type Comparison struct {
	Farm  *domain.Farm
	Names []string
	Areas []map[string]float64
}

// Title implements [Chart].
func (Comparison) Title(l words.Language) string { return l.Say("What each plan plants") }

func (c Comparison) build(f *figure) {
	if len(c.Names) == 0 {
		f.notice = f.Say(noPlans)
		return
	}
	s := stacks{quantity: f.Say("Area"), unit: c.Farm.Units.Area, slots: c.Names}
	s.stack(account.Items(c.Farm)[:len(c.Farm.Crops)], func(i, j int) float64 { return c.Areas[i][c.Farm.Crops[j].Name] })
	s.build(f)
}

// mostLayers is how many crops can be told apart in one stack.
const mostLayers = 14

// stacks is a row of bars that are stacked by crop.
type stacks struct {
	quantity, unit   string
	slots            []string
	layers           []stackLayer
	totals           []float64
	available, hired []float64 // by slot; either may be nil
}

// others stands for the crop of a layer that sums up several.
const others = -1

type stackLayer struct {
	crop     int
	name     string
	amounts  []float64
	activity bool
}

// stack makes a layer of each crop or activity that has an amount in some slot.
func (s *stacks) stack(items []account.Item, amount func(slot, item int) float64) {
	s.totals = make([]float64, len(s.slots))
	for _, line := range account.Lines(items) {
		amounts := make([]float64, len(s.slots))
		for i := range amounts {
			for _, j := range line.Items {
				amounts[i] += max(amount(i, j), 0)
			}
			s.totals[i] += amounts[i]
		}
		if slices.Max(amounts) > 0 {
			s.layers = append(s.layers, stackLayer{line.Items[0], line.Name, amounts, items[line.Items[0]].Activity})
		}
	}
}

// keepLargest sums up all but the n largest crops in one layer, which goes on top.
func (s *stacks) keepLargest(l words.Language, n int) {
	if len(s.layers) <= n+1 {
		return
	}
	bySize := slices.SortedStableFunc(slices.Values(s.layers), func(a, b stackLayer) int {
		return cmp.Compare(floats.Sum(b.amounts), floats.Sum(a.amounts))
	})
	rest := stackLayer{others, otherCrops(l, len(bySize)-n), make([]float64, len(s.slots)), false}
	if slices.ContainsFunc(bySize[n:], func(small stackLayer) bool { return small.activity }) {
		rest.name = l.Count(len(bySize)-n, "{n} other|{n} others")
	}
	for _, small := range bySize[n:] {
		floats.Add(rest.amounts, small.amounts)
	}
	s.layers = append(slices.SortedFunc(slices.Values(bySize[:n]), func(a, b stackLayer) int { return a.crop - b.crop }), rest)
}

func (s *stacks) build(f *figure) {
	if f.Hatch {
		s.keepLargest(f.Language, len(patterns)-1)
	} else {
		s.keepLargest(f.Language, min(max(int(f.size.X/f.em(5)), len(palette)), mostLayers))
	}
	f.xNames(s.slots)
	f.yValues(s.quantity, words.UnitOf(s.unit), spanOf(slices.Concat(s.totals, s.available)...).with(0).padded(0.06))
	limit, hired := f.solid(f.Ink, 1.6), fill{pattern: rising | falling, hatch: f.Ink}
	if f.Hatch {
		hired.color, hired.pattern = f.Ink, 0
	}
	if s.available != nil {
		f.key(f.Say("Available"), stroke(limit))
	}
	if slices.ContainsFunc(s.hired, func(amount float64) bool { return amount > 0 }) {
		f.key(f.Say("Hired"), hired)
	}
	for n, l := range s.layers {
		f.key(l.name, f.cropFill(l.crop, n))
	}
	f.add(func(a area) {
		var steps []vg.Point
		for i := range s.slots {
			s.paintSlot(a, i, hired)
			if s.available != nil {
				steps = append(steps, a.at(float64(i)-0.5, s.available[i]), a.at(float64(i)+0.5, s.available[i]))
			}
		}
		a.c.StrokeLines(limit, steps)
	})
}

func (s *stacks) paintSlot(a area, i int, hired fill) {
	left, right := float64(i)-a.barHalf(), float64(i)+a.barHalf()
	a.explain(a.box(left, 0, right, a.plot.Y.Max), func() string { return s.reading(a.Language, i) })
	top := 0.0
	for n, l := range s.layers {
		if amount := l.amounts[i]; amount > 0 {
			piece := a.box(left, top, right, top+amount)
			a.cropFill(l.crop, n).paint(a.c, piece)
			a.c.StrokeLine2(a.solid(a.Paper, 0.7), piece.Min.X, piece.Min.Y, piece.Max.X, piece.Min.Y)
			a.explain(piece, func() string {
				return s.reading(a.Language, i) + "\n" + a.Say("{crop}: {amount}", words.With{"crop": l.name, "amount": a.Amount(amount, s.unit)})
			})
			top += amount
		}
	}
	if s.hired != nil && s.hired[i] > 0 {
		if a.Hatch { // the crops have the patterns, so hiring is a strip down the bar's side
			left = right - (right-left)/4
		}
		hired.paint(a.c, a.box(left, top-s.hired[i], right, top))
	}
}

func (s *stacks) reading(l words.Language, i int) string {
	total := l.Amount(s.totals[i], s.unit)
	lines := []string{s.slots[i], l.Say("{amount} in all", words.With{"amount": total})}
	if s.available != nil {
		lines[1] = l.Say("{amount} in all, of {available} available", words.With{"amount": total, "available": l.Amount(s.available[i], s.unit)})
	}
	if s.hired != nil && s.hired[i] > 0 {
		lines = append(lines, l.Say("{amount} hired", words.With{"amount": l.Amount(s.hired[i], s.unit)}))
	}
	return strings.Join(lines, "\n")
}
