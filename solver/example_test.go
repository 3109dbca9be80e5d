package solver_test

import (
	"context"
	"fmt"
	"log"
	"math"

	"github.com/tanim-planner/tanim/solver"
)

// A utility books power a day ahead from a coal plant and a gas plant. Demand is
// about 100 MWh, give or take 10. What it lacks it buys on the day, and what it
// has over is wasted. It wants low cost and low emissions.
func Example() {
	const cost, emissions = 0, 1
	demand, err := solver.Normal(100, 10)
	if err != nil {
		log.Fatal(err)
	}
	both := []int{0, 1}
	problem := &solver.Problem{
		Variables: []solver.Variable{{Max: 80}, {Max: math.Inf(1)}}, // coal, gas
		Recourse: []solver.Recourse{{
			Use: solver.Linear{Index: both, Coef: []float64{1, 1}}, Amount: demand,
			Below: solver.Side{Spread: 5}, Above: solver.Side{Spread: 5},
		}},
		Objectives: []solver.Objective{
			cost:      {Cost: solver.Linear{Index: both, Coef: []float64{30, 50}}, Underuse: []float64{100}},
			emissions: {Cost: solver.Linear{Index: both, Coef: []float64{1, 0.4}}},
		},
	}

	for _, ceiling := range []float64{100, 70} {
		s, err := solver.Solve(context.Background(), problem, solver.Request{
			Gamma: 1, Order: []int{cost, emissions}, Levels: map[int]float64{emissions: ceiling},
		})
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("at most %.0f t: coal %.1f, gas %.1f, cost %.0f, and one more ton saves %.2f\n",
			ceiling, s.X[0], s.X[1], s.Values[cost], s.LevelPrices[emissions])
	}
	// Output:
	// at most 100 t: coal 80.0, gas 20.0, cost 3799, and one more ton saves 0.00
	// at most 70 t: coal 52.3, gas 44.3, cost 4376, and one more ton saves 33.33
}
