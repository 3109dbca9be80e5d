package edit

import (
	"math"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

// convert changes a unit as the window does: first its label, and then the figures.
func convert(t *testing.T, f *domain.Farm, unit func(*domain.Farm) *string, to string) *domain.Farm {
	t.Helper()
	after := f.Clone()
	*unit(after) = to
	r, ok := Relabeled(f, after)
	if !ok {
		t.Fatalf("%s: no conversion from %q to %q is offered", f.Name, *unit(f), to)
	}
	r.Convert(after)
	return after
}

func TestAConvertedFarmIsTheSameFarm(t *testing.T) {
	const acres, thousands, days = 1e4 / 4046.8564224, 1e-3, 0.125
	for seed := range uint64(25) {
		f := synthetic.Small(seed)
		f.Crops[0].Yield, f.Crops[0].Price, f.Crops[0].Cost = domain.Some(4), domain.Some(f.Crops[0].Profit.Value), domain.Some(3*f.Crops[0].Profit.Value)
		f.Request = domain.Request{Gamma: domain.Some(0.7), Levels: map[string]float64{domain.Labor: 0.9 * testfarm.Solve(t, f).Objectives[domain.Labor]}}
		before := testfarm.Solve(t, f)
		f.Log, f.Current = []domain.Step{before.Step(f)}, before.Planting(f)

		f = convert(t, f, func(f *domain.Farm) *string { return &f.Units.Area }, "acres")
		f = convert(t, f, func(f *domain.Farm) *string { return &f.Units.Money }, "1000 USD")
		f = convert(t, f, func(f *domain.Farm) *string { return &f.Units.Labor }, "person-days")
		for i := range f.Supplies {
			f = convert(t, f, func(f *domain.Farm) *string { return &f.Supplies[i].Unit }, "1000 gal")
		}
		if len(f.Goals) > 0 {
			f = convert(t, f, func(f *domain.Farm) *string { return &f.Goals[1].Unit }, "kg")
			f = convert(t, f, func(f *domain.Farm) *string { return &f.Limits[0].Unit }, "thousand USD")
		}

		after, kept := testfarm.Solve(t, f), f.Log[0]
		same := func(what string, got, want, scale float64) {
			if math.Abs(got-want) > 1e-6*(math.Abs(want)+scale) {
				t.Errorf("seed %d: %s is %v, want %v", seed, what, got, want)
			}
		}
		same("profit", after.Objectives[domain.Profit], before.Objectives[domain.Profit]*thousands, 0)
		same("labor", after.Objectives[domain.Labor], before.Objectives[domain.Labor]*days, 0)
		same("the kept slope", kept.GammaSlope.Value, before.GammaSlope*thousands, 0)
		for name, v := range after.Objectives {
			same("the kept "+name, kept.Objectives[name], v, 1e-3)
		}
		for j, crop := range f.Crops {
			same(crop.Name, after.Areas[j], before.Areas[j]*acres, 1)
			same("today's "+crop.Name, f.Current.Areas[crop.Name], after.Areas[j], 1)
			same("the kept "+crop.Name, kept.Areas[crop.Name], after.Areas[j], 1)
		}
		if kept.Data != f.Fingerprint() {
			t.Errorf("seed %d: the kept plan has become older data", seed)
		}
	}
}

func TestNoConversionIsOfferedWhereNoneIsKnownOrNeeded(t *testing.T) {
	f := synthetic.Small(1)
	for name, change := range map[string]func(*domain.Farm){
		"another currency":    func(f *domain.Farm) { f.Units.Money = "PHP" },
		"an unknown unit":     func(f *domain.Farm) { f.Units.Area = "bigha" },
		"another spelling":    func(f *domain.Farm) { f.Units.Area = "hectares" },
		"no unit":             func(f *domain.Farm) { f.Units.Labor = "" },
		"figures changed too": func(f *domain.Farm) { f.Units.Area, f.Land[0].Area = "acre", domain.Some(5) },
	} {
		after := f.Clone()
		change(after)
		if r, ok := Relabeled(f, after); ok {
			t.Errorf("%s: %+v", name, r)
		}
	}
}
