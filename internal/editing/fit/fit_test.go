package fit

import (
	"errors"
	"math"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

// quantiles returns a record that follows a distribution as closely as n years can.
func quantiles(t *testing.T, amount domain.Amount, n int) []float64 {
	d, err := amount.Distribution()
	if err != nil {
		t.Fatal(err)
	}
	record := make([]float64, n)
	for i := range record {
		record[i] = d.Quantile((float64(i) + 0.5) / float64(n))
	}
	return record
}

func TestEveryCurveKeepsTheMeanAndDeviation(t *testing.T) {
	record := []float64{280, 290, 300, 330} // the squared deviations sum to 1400
	for _, family := range curves {
		amount, err := Record(family, record)
		if err != nil {
			t.Fatal(family, err)
		}
		d, err := amount.Distribution()
		if err != nil {
			t.Fatal(family, err)
		}
		const rounding = 0.05 // each parameter has one decimal
		if math.Abs(d.Mean()-300) > rounding || math.Abs(d.SD()-math.Sqrt(1400.0/3)) > rounding {
			t.Errorf("%s has mean %v and sd %v", family, d.Mean(), d.SD())
		}
	}
}

func TestTheClosestCurveIsTheOneThatMadeTheRecord(t *testing.T) {
	some := domain.Some
	for _, amount := range []domain.Amount{
		{Family: domain.Normal, Mean: some(300), SD: some(40)},
		{Family: domain.LogNormal, Mean: some(300), SD: some(200)},
		{Family: domain.Gamma, Mean: some(300), SD: some(200)},
		{Family: domain.Uniform, Min: some(100), Max: some(500)},
		{Family: domain.Triangular, Min: some(100), Mode: some(450), Max: some(500)},
	} {
		if got, _ := Closest(quantiles(t, amount, 400)); got != amount.Family {
			t.Errorf("a %s record is closest to %s", amount.Family, got)
		}
	}
}

func TestATriangleFindsItsCorners(t *testing.T) {
	want := domain.Amount{Family: domain.Triangular, Min: domain.Some(100), Mode: domain.Some(200), Max: domain.Some(500)}
	got, err := Record(domain.Triangular, quantiles(t, want, 5000))
	if err != nil || math.Abs(got.Min.Value-100) > 1 || math.Abs(got.Mode.Value-200) > 1 || math.Abs(got.Max.Value-500) > 1 {
		t.Errorf("got %+v, %v", got, err)
	}
}

func TestAwkwardRecordsGiveASoundSupply(t *testing.T) {
	for _, record := range [][]float64{{0, 0, 0, 100}, {5, 5, 5}, {1, 2}, {1e-12, 3e-12, 4e-12}, {1e15, 2e15, 7e15}} {
		for _, family := range curves {
			amount, err := Record(family, record)
			farm := domain.Farm{
				Supplies: []domain.Supply{{Name: "Water", Amount: amount}},
				Crops:    []domain.Crop{{Name: "Rice", Profit: domain.Some(1)}},
			}
			if problems := farm.Problems(); err != nil || len(problems) > 0 {
				t.Errorf("%s of %v: %v %v", family, record, err, problems)
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	for want, record := range map[error][]float64{
		ErrEmpty: nil, ErrTooFew: {3}, ErrNegative: {3, -1}, ErrNotPositive: {0, 0}, ErrTooLarge: {0, 1e300},
	} {
		if _, err := Record(domain.Gamma, record); !errors.Is(err, want) {
			t.Errorf("%v gave %v, want %v", record, err, want)
		}
	}
}
