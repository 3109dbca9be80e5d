package units

import (
	"math"
	"slices"
	"testing"
)

// The factors are those of NIST Special Publication 811, appendix B.
func TestConversions(t *testing.T) {
	for _, c := range []struct {
		from, to string
		want     float64
	}{
		{"acres", "m²", 4046.8564224}, {"ha", "Acre", 2.471053815}, {"10a", "ha", 0.1}, {"rai", "sq. m", 1600},
		{"lbs", "kg", 0.45359237}, {"t/ha", "kg per acre", 404.68564224}, {"Mg", "quintals", 10},
		{"1000 gal", "m³", 3.785411784}, {"acre-feet", "m^3", 1233.481838}, {"ML", "L", 1e6}, {"mL", "L", 1e-3},
		{"inches", "mm", 25.4}, {"mm", "m3/ha", 10}, {"ML/ha", "mm", 100}, {"mm/day", "L/s/ha", 1e4 / 86400},
		{"L/s", "m³/h", 3.6}, {"cfs", "m3/s", 0.028316847}, {"gpm", "L/s", 0.0630902}, {"week", "h", 168},
		{"1000 PHP", "₱", 1000}, {"PHP '000", "php", 1000}, {"lakh INR", "thousands of ₹", 100}, {"1,000,000 Rp", "million IDR", 1},
		{"USD/t", "USD per 50 kg", 0.05}, {"sacks/ha", "sack/acre", 0.40468564224}, {"1000 pesos", "peso", 1000}, {"per ha", "/acre", 0.40468564224},
		{"person-days", "man-hours", 8},
	} {
		if got, ok := Parse(c.from).To(Parse(c.to)); !ok || math.Abs(got-c.want) > 1e-7*c.want {
			t.Errorf("1 %s is %v %s (%v), want %v", c.from, got, c.to, ok, c.want)
		}
	}
}

func TestADayOfWorkIsEightHours(t *testing.T) {
	for pair, want := range map[[2]string]float64{{"days", "h"}: 8, {"man-days/ha", "hours per ha"}: 8, {"PHP/day", "PHP/h"}: 0.125, {"min", "hr"}: 1.0 / 60} {
		if got, ok := ParseLabor(pair[0]).To(ParseLabor(pair[1])); !ok || math.Abs(got-want) > 1e-15 {
			t.Errorf("%q: %v, %v, want %v", pair, got, ok, want)
		}
	}
}

func TestWhatDoesNotConvert(t *testing.T) {
	for _, pair := range [][2]string{
		{"PHP", "USD"}, {"$", "USD"}, {"sack", "kg"}, {"50 kg sack", "kg"}, {"ha", "m3"}, {"kg/ha", "kg"}, {"", "ha"}, {"person-day", "day"}, {"bigha", "ha"}, {"mm/month", "mm/day"},
	} {
		if factor, ok := Parse(pair[0]).To(Parse(pair[1])); ok {
			t.Errorf("%q converts by %v", pair, factor)
		}
	}
}

func TestKinds(t *testing.T) {
	if u := Parse("1000 KES per tonne"); u.Kind() != Money || !slices.Equal(u.Per(), []Kind{Weight}) {
		t.Errorf("got %+v", u)
	}
}

func TestUnitsAsTablesWriteThem(t *testing.T) {
	for _, c := range []struct {
		from, to string
		want     float64
	}{
		{"t ha⁻¹", "kg/ha", 1000}, {"千円/10a", "JPY/ha", 10_000}, {"元/亩", "CNY/ha", 15}, {"₱'000 per hectare", "PHP/ha", 1000},
		{"dollars per planted acre", "USD/acre", 1}, {"Rs/quintal", "INR/kg", 0.01}, {"PHP/50 kg sack", "PHP/kg", 0.02},
		{"juta Rp/ha", "IDR/ha", 1e6}, {"क्विंटल प्रति हेक्टेयर", "t/ha", 0.1}, {"hg/ha", "t/ha", 1e-4}, {"miles de pesos", "MXN", 1000},
	} {
		if got, ok := Parse(c.from).Into(Parse(c.to)); !ok || math.Abs(got/c.want-1) > 1e-12 {
			t.Errorf("%s to %s: got %v, %v", c.from, c.to, got, ok)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"1000 PHP/ha", "kg ha-1", "千円/10a", "m³/s", "per 50 kg sack", "0.0 t"} {
		f.Add(seed, "kg/ha")
	}
	f.Fuzz(func(t *testing.T, a, b string) {
		_, there := Parse(a).To(Parse(b))
		_, back := Parse(b).To(Parse(a))
		if _, same := ParseLabor(a).To(ParseLabor(a)); there != back || !same {
			t.Errorf("%q and %q: there %v, back %v, to itself %v", a, b, there, back, same)
		}
	})
}
