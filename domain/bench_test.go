package domain_test

import (
	"fmt"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
)

func benchSolve(b *testing.B, name string, farm func() *domain.Farm) {
	b.Helper()
	b.Run(name, func(b *testing.B) {
		f := farm()
		b.ReportAllocs()
		for b.Loop() {
			solve(b, f, f.Request)
		}
	})
}

func BenchmarkSolve(b *testing.B) {
	for _, name := range []string{"philippines", "monthly", "cooperative"} {
		benchSolve(b, name, func() *domain.Farm { return example(b, name) })
	}
	for _, name := range []string{"cooperative-50", "cooperative-500"} {
		benchSolve(b, name, func() *domain.Farm { return read(b, "testdata", name) })
	}
	benchSolve(b, "largest-single-farm", func() *domain.Farm {
		return synthetic.Farm(1, synthetic.Shape{Crops: 499, Periods: 400, Supplies: 100, Years: 100, Families: synthetic.Families, Hiring: true, Extras: true})
	})
}

// BenchmarkYears shows how time grows with the years, each of which has about 140 recourse terms.
func BenchmarkYears(b *testing.B) {
	for _, size := range [][2]int{{30, 0}, {60, 0}, {30, 50}} {
		benchSolve(b, fmt.Sprintf("%d/members-%d", size[0], size[1]), func() *domain.Farm { return synthetic.Years(1, size[0], size[1]) })
	}
}

func BenchmarkWeather(b *testing.B) {
	benchSolve(b, "48-plantings-30-years", func() *domain.Farm { return synthetic.Growing(1, 30, 6, 0) })
}

// BenchmarkMembers shows how time grows with the members, for continuous
// supplies and for discrete ones with hiring and a floor on bad years.
func BenchmarkMembers(b *testing.B) {
	for _, members := range []int{500, 5000} {
		shape := synthetic.Shape{Crops: 24, Periods: 36, Supplies: 6, Members: members, Families: synthetic.Families[:5]}
		benchSolve(b, fmt.Sprint("smooth/", members), func() *domain.Farm {
			f := synthetic.Farm(1, shape)
			f.Request.Levels = byName{domain.Labor: 900 * float64(members)}
			return f
		})
		benchSolve(b, fmt.Sprint("discrete/", members), func() *domain.Farm {
			shape.Families, shape.Hiring, shape.Years = []domain.Family{domain.Discrete}, true, 10
			f := synthetic.Farm(1, shape)
			f.Request.Levels = byName{domain.Labor: 900 * float64(members), domain.BadYearProfit: 45 * float64(members)}
			return f
		})
	}
}

func BenchmarkFrontier(b *testing.B) {
	f := example(b, "philippines")
	for b.Loop() {
		frontier(b, f, f.Request, domain.Curve{Vary: domain.Labor})
	}
}
