package numeral

import (
	"errors"
	"math"
	"testing"
)

func TestNumbersThatHaveOneReading(t *testing.T) {
	for want, texts := range map[float64][]string{
		0:       {"", " ", "-", "–", "—", "--", "₱ -", " $-   ", "0", "-0", "0,000", "(0.00)"},
		4.38:    {"4.38", "4,38", " 4.38\u00A0", "+4.38", "'4.38", "４．３８", "₱4.38", "P4.38", "PHP 4.38", "4,38 €", "US$4.38", "4.38E+00", "438e-2", "438%"},
		0.234:   {"0.234", "0,234", ".234", ",234"},
		500:     {"Rs. 500", "Rp500,-", "500/-", "500円", `\500`, "500.", "R$ 500"},
		1234.5:  {"1,234.5", "1.234,5", "1 234,5", "1\u202F234.50", "1'234.5", "1234,500"},
		1234567: {"1,234,567", "1.234.567", "1 234 567", "12,34,567", "1,234567E+06"},
		-20.5:   {"-20.5", "−20,5", "(20.5)", "(₱20.50)", "₱(20.50)", "-₱20.50", "₱-20.50", "20.5-", "- 20.5"},
	} {
		for _, text := range texts {
			for _, mark := range []Mark{Unknown, Point, Comma} {
				if got, err := Parse(text, mark); got != want || err != nil || math.Signbit(got) != (want < 0) {
					t.Errorf("Parse(%q, %q) = %v, %v; want %v", text, mark, got, err, want)
				}
			}
		}
	}
}

func TestWhatIsNotANumber(t *testing.T) {
	for _, text := range []string{
		"abc", "16 hrs/wk", "5k", "5 M", "K$5", "5 kg", "NaN", "Inf", "1e999", "0x10", "1_000", "1,23,4", "1.2.3", "12 34", "1,234.567,8", "1,234 567",
		"10-20", "2-May", "1/2", "--5", "(-5)", "(5", "$", ".", "5%%", "#DIV/0!", "1 1_000",
	} {
		if got, err := Parse(text, Point); err == nil || Is(text) {
			t.Errorf("Parse(%q) = %v", text, got)
		}
	}
}

func TestAmbiguity(t *testing.T) {
	_, err := Parse("₱1,234", Unknown)
	if doubt, ok := errors.AsType[*AmbiguousError](err); !ok || doubt.IfPoint != 1234 || doubt.IfComma != 1.234 {
		t.Errorf("got %v", err)
	}
	for mark, want := range map[Mark]float64{Point: 1.234, Comma: 1234} {
		if got, _ := Parse("1.234", mark); got != want {
			t.Errorf("with %q: got %v", mark, got)
		}
	}
	if got, err := ParseTyped("1.234"); got != 1.234 || err != nil {
		t.Errorf("typed with a point: %v, %v", got, err)
	}
	if _, err := ParseTyped("1,234"); err == nil {
		t.Error("1,234 was guessed at")
	}
}

func TestDetect(t *testing.T) {
	for _, c := range []struct {
		texts []string
		want  Mark
	}{
		{[]string{"Rice, red", "1,234", "2.5"}, Point},
		{[]string{"1.234", "2,5"}, Comma},
		{[]string{"1.234", "1.234.567"}, Comma},
		{[]string{"1,234", "7"}, Unknown},
		{[]string{"2.5", "2,5"}, Unknown},
	} {
		if got := Detect(c.texts); got != c.want {
			t.Errorf("Detect(%q) = %q", c.texts, got)
		}
	}
}

func FuzzParse(f *testing.F) {
	for _, seed := range []string{"(₱1,234.50)", "1.234,5 €", "Rs. 5/-", "1e-320", "20%"} {
		f.Add(seed)
	}
	f.Fuzz(func(t *testing.T, text string) {
		v, err := Parse(text, Comma)
		if err != nil {
			return
		}
		if again, err := ParseTyped(Text(v)); err != nil || again != v {
			t.Errorf("%q is %v, which reads back as %v, %v", text, v, again, err)
		}
	})
}
