// Package solver finds Pareto-optimal solutions of multiobjective problems with
// fuzzy random simple recourse, by the method of Yano (2016).
//
// The variables x lie in a polyhedron. Each recourse row i compares a use
// t = a·x with an amount whose center b is random and which is an LR fuzzy number
// around that center. At possibility level γ, whatever lies outside the band from
// b − Below.Reach(γ) to b + Above.Reach(γ) is paid for afterwards:
//
//	overuse  = E[max(t − Above.Reach(γ) − b, 0)]
//	underuse = E[max(b − Below.Reach(γ) − t, 0)]
//	z(x, γ)  = c·x + Σ_i (Overuse[i] overuse_i + Underuse[i] underuse_i)
//
// Every objective z is convex and is minimized. [Solve] minimizes one of them
// while others keep to levels, and then breaks ties on the rest. Expectations
// are in closed form, and each answer is checked against a dual bound.
package solver
