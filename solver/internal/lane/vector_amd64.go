//go:build !purego

package lane

import "golang.org/x/sys/cpu"

// vectors is whether the functions below can run.
var vectors = cpu.X86.HasAVX2 && cpu.X86.HasFMA

//go:noescape
func products(dst []float64, keep, constant, factor float64, a, b []float64)

//go:noescape
func quotients(dst []float64, keep, constant, factor float64, a, b []float64)

//go:noescape
func invert(dst []float64)

//go:noescape
func addScaled(dst []float64, factors *Set, a []float64)

//go:noescape
func relative(residual, to []float64) float64

//go:noescape
func measure(dual, t, z []float64, sign float64, s *Standing)

//go:noescape
func complete(dz, dx, target, t, z []float64, sign float64, r *Reach)

//go:noescape
func recenter(pulled, target, dx, dz, t, z []float64, primal, dual, low, high float64)

//go:noescape
func scatter(start, index []int32, value, factors, dense []float64)

//go:noescape
func gather(start, index []int32, value, sums, dense []float64)

//go:noescape
func outer(start, index []int32, value, factors, square []float64, width int)

//go:noescape
func take(index []int32, value, row []float64, diagonal, pivot *Set)
