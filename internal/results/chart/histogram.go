package chart

import (
	"math"
	"slices"
)

// bins is a histogram whose heights are densities.
type bins struct {
	start, width float64
	heights      []float64
}

// histogram sorts values into about √n bins. It is empty unless they differ.
func histogram(values, probabilities []float64) bins {
	if len(values) == 0 || spanOf(values...).width() == 0 {
		return bins{}
	}
	all := spanOf(values...)
	n := min(max(int(math.Ceil(math.Sqrt(float64(len(values))))), 4), mostStems)
	b := bins{all.low, all.width() / float64(n), make([]float64, n)}
	for i, v := range values {
		b.heights[min(int((v-b.start)/b.width), n-1)] += weight(probabilities, i, len(values)) / b.width
	}
	return b
}

// weight returns the probability of value i of n.
func weight(probabilities []float64, i, n int) float64 {
	if len(probabilities) == 0 {
		return 1 / float64(n)
	}
	return probabilities[i]
}

func (b bins) tallest() float64 { return slices.Max(append([]float64{0}, b.heights...)) }

func (b bins) paint(a area, scale float64, fillAt func(middle float64) fill) {
	for i, height := range b.heights {
		left := b.start + float64(i)*b.width
		fillAt(left+b.width/2).paint(a.c, a.box(left+0.02*b.width, 0, left+0.98*b.width, height*scale))
	}
}
