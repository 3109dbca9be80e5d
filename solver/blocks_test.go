package solver

import (
	"math"
	"math/rand/v2"
	"slices"
	"testing"
)

// likeBlocks returns blocks of one pattern that differ in their figures, and in which of
// their bounds and rows hold. They share a supply, and the second objective breaks ties.
func likeBlocks(random *rand.Rand, count int) *Problem {
	const width, height = 5, 4
	p := &Problem{Objectives: make([]Objective, 2)}
	var use Linear
	for b := range count {
		index := make([]int, width)
		for j := range index {
			v := []Variable{{Max: inf}, {Max: inf}, {Max: 1}, {Min: 0.25, Max: 2}, {Min: 0.5, Max: 0.5}}[random.IntN(5)]
			index[j], v.Block = len(p.Variables), b
			p.Variables = append(p.Variables, v)
			use.Index, use.Coef = append(use.Index, index[j]), append(use.Coef, float64(1+j))
			for l := range p.Objectives {
				cost := &p.Objectives[l].Cost
				cost.Index, cost.Coef = append(cost.Index, index[j]), append(cost.Coef, -float64(random.IntN(4)))
			}
		}
		for i := range height {
			row := Constraint{Sum: Linear{Index: index}, Min: -inf, Max: 12}
			for range width {
				row.Sum.Coef = append(row.Sum.Coef, float64(1+random.IntN(3)))
			}
			if i > 0 {
				sides := [][2]float64{{-inf, 9}, {-inf, inf}, {1, 10}, {-inf, 100}}[random.IntN(4)]
				row.Min, row.Max = sides[0], sides[1]
			}
			p.Constraints = append(p.Constraints, row)
		}
	}
	p.Recourse = []Recourse{{Use: use, Amount: must(Normal(8*float64(count), float64(count)))}}
	p.Objectives[0].Overuse = []float64{1}
	return p
}

// Like blocks are solved side by side, which must change nothing but the speed.
func TestBlocksAreOnlyAHint(t *testing.T) {
	request := Request{Gamma: 1, Order: []int{0, 1}}
	for seed := range uint64(40) {
		p := likeBlocks(rand.New(rand.NewPCG(seed, 1)), 3+int(seed)%17)
		one := *p
		one.Variables = slices.Clone(p.Variables)
		for j := range one.Variables {
			one.Variables[j].Block = 0
		}
		got, want := must(Solve(t.Context(), p, request)), must(Solve(t.Context(), &one, request))
		for l, value := range want.Values {
			near(t, "an objective", got.Values[l], value, 1e-7*math.Abs(value))
		}
	}
}
