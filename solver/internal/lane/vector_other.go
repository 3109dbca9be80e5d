//go:build !amd64 || purego

package lane

// vectors is false, so the functions below are never called.
var vectors = false

func products(_ []float64, _, _, _ float64, _, _ []float64)   {}
func quotients(_ []float64, _, _, _ float64, _, _ []float64)  {}
func invert(_ []float64)                                      {}
func addScaled(_ []float64, _ *Set, _ []float64)              {}
func relative(_, _ []float64) float64                         { return 0 }
func measure(_, _, _ []float64, _ float64, _ *Standing)       {}
func complete(_, _, _, _, _ []float64, _ float64, _ *Reach)   {}
func recenter(_, _, _, _, _, _ []float64, _, _, _, _ float64) {}
func scatter(_, _ []int32, _, _, _ []float64)                 {}
func gather(_, _ []int32, _, _, _ []float64)                  {}
func outer(_, _ []int32, _, _, _ []float64, _ int)            {}
func take(_ []int32, _, _ []float64, _, _ *Set)               {}
