package ipm

import (
	"math/rand/v2"
	"slices"
	"testing"
)

func TestNthIsThatOfTheSortedValues(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for size := 1; size < 60; size++ {
		values := make([]float64, size)
		for i := range values {
			values[i] = float64(random.IntN(20))
		}
		for n, want := range slices.Sorted(slices.Values(values)) {
			if got := nth(slices.Clone(values), n); got != want {
				t.Fatalf("place %d of %v is %v, want %v", n, values, got, want)
			}
		}
	}
}
