package ipm

import (
	"cmp"
	"math"
	"slices"

	"github.com/tanim-planner/tanim/solver/internal/convex"
	"github.com/tanim-planner/tanim/solver/internal/lane"
)

// member is what belongs to one block. Its fixed columns and idle rows are listed
// too, so that the lists of like blocks run parallel.
type member struct {
	columns, rows []int32
	likeness
	moving, live int  // how many of the columns and of the rows count
	common       bool // it is none of the problem's own blocks
	bordering    bool // a row holds the border
}

// likeness is the same for blocks that have one pattern, and seldom for others.
type likeness struct {
	columns, entries int
	unbounded        uint64 // a hash of which columns have no minimum
}

// partition is a program sorted into blocks.
type partition struct {
	members []member
	last    member  // the border and the links
	length  []int32 // by row: its entries but for the border's, or idle
	// rowsHolding is, by column, how many of its block's rows hold it; or less than 0, if a link does.
	rowsHolding []int32
}

const (
	idle = -1
	// borderRows is how many rows that hold nothing but the border make a block.
	borderRows = 32
)

// The homes of columns and rows that are in no block.
const (
	nowhere = -1 - iota
	inLast
	loose
)

// partition sorts the columns into blocks and, if bordered is set, the border. It
// sorts each live row into the one block that it touches, or else among the links.
func (e *expanded) partition(bordered bool) *partition {
	p := &partition{length: make([]int32, len(e.rows)), rowsHolding: make([]int32, len(e.columns))}
	homes, moving := p.sortColumns(e, bordered)
	rowHomes := make([]int32, len(e.rows))
	var borderOnly []int32
	for i := range e.rows {
		row := &e.rows[i]
		home, border := int32(nowhere), false
		if p.length[i] = idle; live(row) {
			home, border, p.length[i] = p.sortRow(row.Index, moving)
		}
		switch rowHomes[i] = home; {
		case home >= 0:
			m := &p.members[home]
			m.live, m.bordering = m.live+1, m.bordering || border
		case home == inLast:
			p.last.rows = append(p.last.rows, int32(i))
		case home == loose:
			borderOnly = append(borderOnly, int32(i))
		case len(row.Index) > 0 && homes[row.Index[0]] == homes[row.Index[len(row.Index)-1]]:
			rowHomes[i] = homes[row.Index[0]]
		}
		if home := rowHomes[i]; home >= 0 {
			p.members[home].entries += len(row.Index)
		}
	}
	columns, rows := sortBy(homes, len(p.members)), sortBy(rowHomes, len(p.members))
	for b := range p.members {
		p.members[b].columns, p.members[b].rows = columns[b], rows[b]
	}
	p.members = slices.DeleteFunc(p.members, func(m member) bool { return m.moving == 0 })
	if len(borderOnly) <= len(p.last.columns)+borderRows/2 {
		p.last.rows, borderOnly = append(p.last.rows, borderOnly...), nil
	}
	for rows := range slices.Chunk(borderOnly, borderRows) {
		p.members = append(p.members, member{rows: rows, live: len(rows), bordering: true})
	}
	return p
}

// sortColumns returns each column's home, and the same with nowhere for those that are fixed.
func (p *partition) sortColumns(e *expanded, bordered bool) (homes, moving []int32) {
	homes, moving = make([]int32, len(e.columns)), make([]int32, len(e.columns))
	numbers, home := map[int]int32{}, int32(nowhere)
	for j := range e.columns {
		c := &e.columns[j]
		if bordered && c.Block == convex.Border {
			if home = inLast; !c.Fixed() {
				p.last.columns = append(p.last.columns, int32(j))
			}
		} else if j == 0 || c.Block != e.columns[j-1].Block {
			var known bool
			if home, known = numbers[c.Block]; !known {
				home, numbers[c.Block], p.members = int32(len(p.members)), int32(len(p.members)), append(p.members, member{common: c.Block < 0})
			}
		}
		if homes[j], moving[j] = home, home; c.Fixed() {
			moving[j] = nowhere
		}
		if home < 0 {
			continue
		}
		m := &p.members[home]
		if m.likeness.columns++; !c.Fixed() {
			m.moving++
		}
		if math.IsInf(c.Min, -1) {
			const prime = 1099511628211
			m.unbounded = (m.unbounded + uint64(m.likeness.columns)) * prime
		}
	}
	return homes, moving
}

// sortRow returns the home of a live row, whether it holds the border, and its length.
func (p *partition) sortRow(index []int, moving []int32) (home int32, border bool, length int32) {
	home = nowhere
	for _, j := range index {
		switch b := moving[j]; {
		case b == inLast:
			border = true
		case b >= 0:
			if length++; home == nowhere {
				home = b
			} else if home != b {
				home = inLast
			}
		}
	}
	switch {
	case home == nowhere && border:
		return loose, true, 0
	case home == nowhere:
		return nowhere, false, idle
	case home == inLast:
		for _, j := range index {
			p.rowsHolding[j] = math.MinInt32
		}
	case border:
		for _, j := range index {
			p.rowsHolding[j]++
		}
	}
	return home, border, length
}

// sortBy lists the indices that have each home from 0 to count.
func sortBy(homes []int32, count int) [][]int32 {
	sizes, lists, space := make([]int, count), make([][]int32, count), make([]int32, len(homes))
	for _, home := range homes {
		if home >= 0 {
			sizes[home]++
		}
	}
	for b, size := range sizes {
		lists[b], space = space[:0:size], space[size:]
	}
	for i, home := range homes {
		if home >= 0 {
			lists[home] = append(lists[home], int32(i))
		}
	}
	return lists
}

// fewestAlike is how many like blocks are faster side by side than one by one.
const fewestAlike = 3

// batches returns the blocks that are to lie side by side, and then each other one alone.
// Those with as many live rows go together, since a batch has the rows of all its blocks.
func (p *partition) batches(mayWiden func(*member) bool) (wide, alone [][]*member) {
	var kinds [][]*member
	numbers := map[likeness]int{}
	for b := range p.members {
		m := &p.members[b]
		if len(p.members) < fewestAlike || m.common || m.bordering || m.live == 0 || !mayWiden(m) {
			alone = append(alone, []*member{m})
			continue
		}
		k, known := numbers[m.likeness]
		if !known {
			k, numbers[m.likeness], kinds = len(kinds), len(kinds), append(kinds, nil)
		}
		kinds[k] = append(kinds[k], m)
	}
	for _, alike := range kinds {
		if len(alike) < fewestAlike {
			alone = slices.AppendSeq(alone, slices.Chunk(alike, 1))
			continue
		}
		slices.SortStableFunc(alike, func(a, b *member) int { return cmp.Compare(a.live, b.live) })
		wide = slices.AppendSeq(wide, slices.Chunk(alike, lane.Count))
	}
	return wide, alone
}
