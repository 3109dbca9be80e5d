package ipm

import (
	"cmp"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/arrow"
	"github.com/tanim-planner/tanim/solver/internal/lane"
)

// part is a block of the form, or several side by side. A lane that lacks one of
// the others' rows or columns has a stand-in, which touches nothing else.
type part struct {
	arrow.Block
	members int // how many of the problem's own blocks with rows it has; if none, it is common to those
	slacks  int // the column where its slacks end
	runs    []run
	bends   []bend
	// weight is each of its bounds' share of the barrier. A common column has as
	// much as one column from each block. A thousand blocks then follow much the
	// same path as ten.
	weight float64
	lags   [2][lane.Count]uint8 // by side: how many steps running each block has lagged behind
}

// run is the lower or the upper bounds of the columns in a range. Their distances
// and prices begin at an index that, for lower bounds, is their first column's.
type run struct {
	from, to, at int
	sign         float64
}

// kind orders a part's columns, so that the bounds come in few runs.
type kind uint8

const (
	curveSlack kind = iota
	lowSlack
	boxedSlack
	boxed
	lowOnly
	highOnly
	free
	shared // is added to any of the four before it
)

func (k kind) plain() kind { return k % shared }
func (k kind) low() bool   { return k.plain() <= lowOnly }
func (k kind) high() bool {
	return k.plain() == boxedSlack || k.plain() == boxed || k.plain() == highOnly
}

// sharedFrom is how many rows that hold the border must hold a column too, for it
// to be shared. It would otherwise spread each one's part of the border to all.
const sharedFrom = 5

// slot is a column or a row of each of a batch's blocks, by its place in their lists.
type slot struct {
	place int
	order int32 // a column's kind, or a row's length
}

func byOrder(a, b slot) int {
	return cmp.Or(cmp.Compare(a.order, b.order), cmp.Compare(a.place, b.place))
}

// layout lays out the parts of a form.
type layout struct {
	*form
	*partition
	curveOf               []int32 // by column: 1 + the curve whose value it is, or 0
	curved                []bool  // by row
	columnSlots, rowSlots []slot
}

// add lays out a batch of blocks. The last has the links for its rows.
func (l *layout) add(batch []*member, wide, last bool) {
	p := part{Block: arrow.Block{Col: len(l.c), Row: len(l.order), Wide: wide}}
	l.addRows(&p, batch)
	l.listColumns(&p, batch, last)
	p.slacks, p.Shared = p.Col, p.Col
	for _, s := range l.columnSlots {
		from, k := len(l.c), kind(s.order)
		switch k {
		case curveSlack:
			c := l.curves[s.place]
			p.bends = append(p.bends, bend{curve: c, ramp: l.addColumn(none, 0), floor: l.addColumn(none, 0)})
		case lowSlack, boxedSlack:
			for r := s.place; r < s.place+p.Lanes(); r++ {
				if i := l.order[r]; i == none || l.rows[i].Min < l.rows[i].Max {
					l.slack[r] = l.addColumn(none, 0)
				} else {
					l.addColumn(none, standInCost)
				}
			}
		default:
			for b := range p.Lanes() {
				l.addOwnColumn(batch, b, s.place, k)
			}
		}
		p.extend(from, len(l.c), k)
	}
	if p.ColEnd, p.RowEnd = len(l.c), len(l.order); last {
		p.RowEnd = p.Row
	} else if p.RowEnd > p.Row && !batch[0].common {
		p.members = len(batch)
	}
	l.blocks, l.parts = l.blocks+p.members, append(l.parts, p)
}

// addRows adds the rows that count in any of the blocks. Short ones come first, which keeps the factor sparse.
func (l *layout) addRows(p *part, batch []*member) {
	l.rowSlots = l.rowSlots[:0]
	for _, m := range batch {
		for place, i := range m.rows {
			if place == len(l.rowSlots) {
				l.rowSlots = append(l.rowSlots, slot{place, idle})
			}
			l.rowSlots[place].order = max(l.rowSlots[place].order, l.length[i])
		}
	}
	l.rowSlots = slices.DeleteFunc(l.rowSlots, func(s slot) bool { return s.order == idle })
	slices.SortFunc(l.rowSlots, byOrder)
	for _, s := range l.rowSlots {
		for b := range p.Lanes() {
			i := int32(none)
			if b < len(batch) && s.place < len(batch[b].rows) && l.length[batch[b].rows[s.place]] != idle {
				i = batch[b].rows[s.place]
				l.rowPlace[i] = int32(len(l.order))
			}
			l.order, l.slack = append(l.order, i), append(l.slack, none)
		}
	}
}

// listColumns lists the columns that can move in any of the blocks, and the slacks, in order.
func (l *layout) listColumns(p *part, batch []*member, last bool) {
	l.columnSlots = l.columnSlots[:0]
	for r := p.Row; r < len(l.order); r += p.Lanes() {
		slack, ranged := false, false
		for _, i := range l.order[r : r+p.Lanes()] {
			if i != none && l.rows[i].Min < l.rows[i].Max && !l.curved[i] {
				slack, ranged = true, ranged || l.rows[i].Max-l.rows[i].Min < math.MaxFloat64
			}
		}
		if ranged {
			l.columnSlots = append(l.columnSlots, slot{r, int32(boxedSlack)})
		} else if slack {
			l.columnSlots = append(l.columnSlots, slot{r, int32(lowSlack)})
		}
	}
	for place, j := range batch[0].columns {
		moves, low, high := false, false, false
		for _, m := range batch {
			if c := &l.columns[m.columns[place]]; !c.Fixed() {
				moves, low, high = true, low || !math.IsInf(c.Min, -1), high || !math.IsInf(c.Max, 1)
			}
		}
		k := free
		switch {
		case !moves:
			continue
		case low && high:
			k = boxed
		case low:
			k = lowOnly
		case high:
			k = highOnly
		}
		if curve := l.curveOf[j]; curve > 0 {
			l.columnSlots = append(l.columnSlots, slot{int(curve - 1), int32(curveSlack)})
		} else if last || l.rowsHolding[j] >= sharedFrom {
			k += shared
		}
		l.columnSlots = append(l.columnSlots, slot{place, int32(k)})
	}
	slices.SortFunc(l.columnSlots, byOrder)
}

// standInCost holds a stand-in column at its lower bound.
const standInCost = 1

func (l *layout) addOwnColumn(batch []*member, b, place int, k kind) {
	switch {
	case b < len(batch) && !l.columns[batch[b].columns[place]].Fixed():
		j := batch[b].columns[place]
		c, size := &l.columns[j], l.size[j]
		at := l.addColumn(j, c.Cost*size/l.costScale)
		l.place[j], l.high[at] = at, (c.Max-origin(c))/size
	case k.low():
		l.addColumn(none, standInCost)
	default:
		l.addColumn(none, 0)
	}
}

func (f *form) addColumn(source int32, cost float64) int32 {
	f.source, f.c, f.high = append(f.source, source), append(f.c, cost), append(f.high, math.Inf(1))
	return int32(len(f.c) - 1)
}

// extend takes in the next columns, which are of one kind.
func (p *part) extend(from, to int, k kind) {
	if k <= boxedSlack {
		p.slacks = to
	}
	if k < shared {
		p.Shared = to
	}
	bound := func(sign float64) {
		for i := range p.runs {
			if r := &p.runs[i]; r.to == from && r.sign == sign {
				r.to = to
				return
			}
		}
		p.runs = append(p.runs, run{from, to, from, sign})
	}
	if k.low() {
		bound(1)
	}
	if k.high() {
		bound(-1)
	}
}
