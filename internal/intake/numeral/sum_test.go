package numeral

import (
	"errors"
	"runtime"
	"strings"
	"testing"
)

func TestSumsAreWorkedOut(t *testing.T) {
	for text, want := range map[string]float64{
		"=1200/4800": 0.25, "=2+3*4": 14, "= (2 + 3) × 4": 20, "=10-4-3": 3, "=24/4/2": 3, "=-3*-2": 6,
		"=0.1+0.2": 0.3, "=200*15%": 30, "=1 200÷4": 300, "=2,5*2": 5, "＝６／４": 1.5, "=7": 7, "7": 7,
	} {
		if got, err := Entered(text); got != want || err != nil {
			t.Errorf("%s is %v, %v; want %v", text, got, err, want)
		}
	}
	for want, texts := range map[error][]string{
		ErrSum:      {"=", "=1+", "=1/", "=(1", "=1)", "=A1*2", "=2 3", "=2(3)", "=1//2", "=2^3", "=" + strings.Repeat("(", 5000)},
		ErrInfinite: {"=1/0", "=0/0", "=1/(1/0)"},
	} {
		for _, text := range texts {
			if got, err := Entered(text); !errors.Is(err, want) {
				t.Errorf("%.20s is %v, %v; want %v", text, got, err, want)
			}
		}
	}
}

func TestADoubtfulCommaFollowsTheNumberFormatAndNotTheLanguage(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("only Linux has its number format in the environment")
	}
	for _, c := range []struct {
		all, numeric, lang string
		want               float64
	}{
		{"", "", "", 4500}, {"", "", "C.UTF-8", 4500}, {"", "", "en_PH.UTF-8", 4500}, {"", "", "es_MX", 4500},
		{"", "", "fr_FR@euro", 4.5}, {"", "id_ID.UTF-8", "en_US.UTF-8", 4.5}, {"ja_JP.UTF-8", "de_DE", "de_DE", 4500},
	} {
		t.Setenv("LC_ALL", c.all)
		t.Setenv("LC_NUMERIC", c.numeric)
		t.Setenv("LANG", c.lang)
		for text, want := range map[string]float64{"4,500": c.want, "=2*4,500": 2 * c.want, "1.125": 1.125, "2,5": 2.5} {
			if got, err := Entered(text); got != want || err != nil {
				t.Errorf("under %+v, %s is %v, %v", c, text, got, err)
			}
		}
	}
}

func TestAMacsOwnSymbolComesBeforeItsRegion(t *testing.T) {
	for _, c := range [][3]string{
		{"", "en_US\n", "."}, {"", "fr_CA\n", ","}, {"", "en_FR\n", ","}, {"", "en_US@rg=dezzzz\n", ","}, {"", "", "."},
		{"{\n    0 = \",\";\n    1 = \".\";\n    10 = \",\";\n}\n", "en_US\n", ","},
	} {
		if got := appleDecimal(c[0], c[1]); got != c[2] {
			t.Errorf("%q gives %q", c, got)
		}
	}
}
