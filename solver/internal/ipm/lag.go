package ipm

import "github.com/tanim-planner/tanim/solver/internal/lane"

// side is the primal or the dual part of a step.
type side int

const (
	primalSide side = iota
	dualSide
)

// Among many blocks, some are always about to meet a bound. So that they do not
// hold up the rest, a few may lag behind; what that leaves in the residuals, the next
// steps clear. None may lag for long, or it would never clear its own.
var lagging = [...]struct {
	share float64 // of the blocks
	times uint8   // running
	keep  float64 // of the way to its bound that one goes
	until float64 // the mean t·z at which it ends
	wide  bool    // only the blocks that lie side by side may
}{
	primalSide: {share: 0.03, times: 3, keep: shortKeep},
	dualSide:   {share: 0.01, times: 2, keep: 0.5, until: 1e-7, wide: true},
}

// length returns how much of one side of a step to take.
func (it *iterate) length(d *direction, s side) float64 {
	rule := &lagging[s]
	laggards, length := int(rule.share*float64(it.blocks)), 1.0
	if !it.Lagging || it.mean < rule.until {
		laggards = 0
	}
	it.rooms = it.rooms[:0]
	for i := range it.parts {
		p := &it.parts[i]
		mayLag := laggards > 0 && p.members > 0 && (p.Wide || !rule.wide)
		for l, room := range d.reaches[i].rooms[s][:p.Lanes()] {
			switch {
			case room >= length:
			case mayLag && p.lags[s][l] < rule.times:
				it.rooms = append(it.rooms, room)
			default:
				length = room
			}
		}
	}
	if len(it.rooms) > laggards {
		length = min(length, nth(it.rooms, laggards))
	}
	return length
}

// lengths returns how much of one side of the step each of a part's blocks takes, and notes which lag.
func (it *iterate) lengths(i int, s side, length float64) lane.Set {
	own, lags := lane.All(it.keep*length), &it.parts[i].lags[s]
	for l, room := range it.step.reaches[i].rooms[s] {
		if room < length {
			own[l] = lagging[s].keep * room
			lags[l]++
		} else {
			lags[l] = 0
		}
	}
	return own
}

// nth returns what would be in place n if the values were sorted, and shuffles them. It is Hoare's selection.
func nth(values []float64, n int) float64 {
	for low, high := 0, len(values)-1; low < high; {
		i, j, pivot := low, high, values[n]
		for i <= j {
			for values[i] < pivot {
				i++
			}
			for pivot < values[j] {
				j--
			}
			if i <= j {
				values[i], values[j], i, j = values[j], values[i], i+1, j-1
			}
		}
		if j < n {
			low = i
		}
		if n < i {
			high = j
		}
	}
	return values[n]
}
