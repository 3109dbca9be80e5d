// Package fit finds a distribution for a record of past years' amounts.
//
// Every fit keeps the record's mean and sample standard deviation, which are
// what a shortage's expected cost depends on most, and which a user can check
// in a spreadsheet. A range that would reach below 0 is narrowed to begin there.
package fit

import (
	"math"
	"slices"

	"gonum.org/v1/gonum/stat"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// The reasons that a record cannot be used.
const (
	ErrEmpty       = words.Message("Enter or paste the amount of each past year.")
	ErrTooFew      = words.Message("A curve needs the amounts of at least two years.")
	ErrNotPositive = words.Message("This curve is for amounts whose average is above 0. Choose another.")
	ErrNegative    = words.Message("An amount cannot be negative. Correct it, or clear it.")
	ErrTooLarge    = words.Message("These amounts are too large to fit a curve to. Use a larger unit.")
)

// curves are the families that can be fitted.
var curves = []domain.Family{domain.Normal, domain.LogNormal, domain.Gamma, domain.Triangular, domain.Uniform}

// Record returns the distribution of a family that fits a record. For
// [domain.Discrete] that is the record itself.
func Record(family domain.Family, record []float64) (domain.Amount, error) {
	switch {
	case len(record) == 0:
		return domain.Amount{}, ErrEmpty
	case slices.Min(record) < 0:
		return domain.Amount{}, ErrNegative
	case family == domain.Discrete:
		return domain.Amount{Family: family, Values: slices.Clone(record)}, nil
	case len(record) < 2:
		return domain.Amount{}, ErrTooFew
	}
	mean, sd := stat.MeanStdDev(record, nil)
	switch {
	case math.IsNaN(sd) || math.IsInf(sd, 0):
		return domain.Amount{}, ErrTooLarge
	case mean <= 0 && (family == domain.LogNormal || family == domain.Gamma):
		return domain.Amount{}, ErrNotPositive
	case family == domain.Triangular && sd > 0 && len(record) > 2:
		return triangle(mean, sd, stat.Skew(record, nil)), nil
	}
	return Moments(family, mean, sd), nil
}

// Moments returns the distribution of a family with this mean and standard
// deviation. A triangle is symmetric, and a discrete amount has two values.
func Moments(family domain.Family, mean, sd float64) domain.Amount {
	switch family {
	case domain.Uniform:
		ends := points(mean, sd, -math.Sqrt(3), math.Sqrt(3))
		return domain.Amount{Family: family, Min: ends[0], Max: ends[1]}
	case domain.Triangular:
		return triangle(mean, sd, 0)
	case domain.Discrete:
		both := points(mean, sd, -1, 1)
		return domain.Amount{Family: family, Values: []float64{both[0].Value, both[1].Value}}
	}
	return domain.Amount{Family: family, Mean: rounded(mean, sd), SD: rounded(sd, sd)}
}

// triangle matches three moments, as far as a triangle can be skewed. Its
// corners lie at mean + 2√2·sd·cos θ for three angles a third of a turn apart,
// and its skewness is then (2√2/5)·cos 3θ.
func triangle(mean, sd, skewness float64) domain.Amount {
	const mostSkewed = 2 * math.Sqrt2 / 5
	angle := math.Acos(min(max(skewness/mostSkewed, -1), 1)) / 3
	corner := func(turn float64) float64 { return 2 * math.Sqrt2 * math.Cos(angle+turn*2*math.Pi/3) }
	corners := points(mean, sd, corner(1), corner(2), corner(0))
	return domain.Amount{Family: domain.Triangular, Min: corners[0], Mode: corners[1], Max: corners[2]}
}

// points returns the amounts that lie some deviations from the mean, the lowest
// first. They are drawn in toward the mean if that one would be negative.
func points(mean, sd float64, deviations ...float64) []domain.Optional {
	step := min(sd, max(mean, 0)/-deviations[0])
	amounts := make([]domain.Optional, len(deviations))
	for i, d := range deviations {
		amounts[i] = rounded(max(mean+d*step, 0), sd)
	}
	return amounts
}

// rounded drops the digits of v that lie beyond the third of sd.
func rounded(v, sd float64) domain.Optional {
	if sd == 0 {
		return domain.Some(v)
	}
	scale := math.Pow10(words.Decimals(sd, 3))
	if whole := math.Round(v * scale); math.Round(sd*scale) >= 100 && !math.IsInf(whole, 0) {
		v = whole / scale
	}
	return domain.Some(v)
}

// Closest returns the curve that fits a record best, by the Cramér–von Mises
// distance. It reports false if none can be fitted.
func Closest(record []float64) (best domain.Family, ok bool) {
	sorted := slices.Sorted(slices.Values(record))
	least := math.Inf(1)
	for _, family := range curves {
		amount, err := Record(family, record)
		if err != nil {
			continue
		}
		if d := distance(amount, sorted); d < least {
			best, least = family, d
		}
	}
	return best, best != ""
}

func distance(amount domain.Amount, sorted []float64) float64 {
	curve, err := amount.Distribution()
	if err != nil {
		return math.Inf(1)
	}
	sum := 0.0
	for i, v := range sorted {
		gap := curve.Below(v) - (float64(i)+0.5)/float64(len(sorted))
		sum += gap * gap
	}
	return sum
}
