package words

import (
	"math"
	"strings"
	"testing"

	"golang.org/x/text/language"
)

func TestWording(t *testing.T) {
	for _, c := range []struct{ got, want string }{
		{Number(77996.08), "77,996"},
		{Number(0.36286), "0.3629"},
		{Number(599.99999999), "600"},
		{Number(999.99), "1,000"},
		{Number(-1234567), "-1,234,567"},
		{Number(-1e-13), "0"},
		{Number(math.Inf(-1)), "-infinite"},
		{Number(math.NaN()), "–"},
		{Fixed(-0.001, 2), "0.00"},
		{Plain(0.1 + 0.2), "0.3"},
		{Plain(math.Copysign(0, -1)), "0"},
		{Plain(-12500000.5), "-12500000.5"},
		{Percent(0.0085), "0.85%"},
		{Percent(1), "100%"},
		{Amount(33.31005, "1000 PHP"), "33,310 PHP"},
		{Amount(-69.5, "1,000 ₱"), "-69,500 ₱"},
		{Amount(2.5, "1 000 000 IDR"), "2,500,000 IDR"},
		{Amount(3, "50 kg sack"), "3 × 50 kg sack"},
		{Amount(3, "10000 m2"), "3 × 10000 m2"},
		{Amount(3, ""), "3"},
		{Series([]string{Amount(1, "days"), Amount(1.00001, "Acres"), Amount(2, "days"), Change(1, "man-days")}), "1 day, 1 Acre, 2 days, +1 man-day"},
		{Series([]string{Per("days"), Per("boxes"), Per("sacks of oats"), Per("50 kg sacks"), PerArea("hectares")}), "day, box, sack of oats, 50 kg sack, hectare"},
		{Series([]string{Per("1000 gallons"), Per("100 liters"), Per("grass"), Per("Rs"), Per("L/s"), Per("ms")}), "1000 gallons, 100 liters, grass, Rs, L/s, ms"},
		{Rate("tons", "acres"), "tons per acre"},
		{About(1.08416, "1000 PHP"), "1,080 PHP"},
		{Change(1.08416, "1000 PHP"), "+1,084 PHP"},
		{Change(1e-15, "h"), "0 h"},
		{Area(0.36286, "ha"), "0.363 ha"},
		{Chance(0.0085018), "about 1 year in 118"},
		{Chance(0.4), "about 4 years in 10"},
		{Chance(0.983), "in 98% of years"},
		{Chance(1e-9), "less often than 1 year in 1,000"},
		{Chance(0.9999), "almost every year"},
		{Chance(0), "never"},
		{Toward(33.31005, 1, "1000 PHP") + " " + Toward(0.123456, -1, "ha"), "33,311 PHP 0.1234 ha"},
		{Series(both(Apart(1, 1.00002, "ha"))), "1 ha, 1.00002 ha"},
		{Say("{a} and {b}", With{"a": "{b}", "b": "2"}), "{b} and 2"},
		{Say("Most##to hire"), "Most"},
		{strings.Join(Column([]float64{0.5, 12.345}, 3), " "), "0.5 12.3"},
		{strings.Join(Column([]float64{600, 700.00001}, 4), " "), "600 700"},
		{Sentence("élan is lacking"), "Élan is lacking."},
		{List([]string{"a", "b", "c"}, 3), "a, b and c"},
		{List([]string{"a", "b", "c", "d"}, 2), "a, b and 2 more"},
		{Count(1200, "{n} member|{n} members"), "1,200 members"},
	} {
		if c.got != c.want {
			t.Errorf("got %q, want %q", c.got, c.want)
		}
	}
}

func TestStep(t *testing.T) {
	for v, want := range map[float64]float64{1000: 1000, 999: 500, 0.3: 0.2, 0.05: 0.05, 19: 10} {
		if got := Step(v); got != want {
			t.Errorf("Step(%v) = %v, want %v", v, got, want)
		}
	}
}

func both(a, b string) []string { return []string{a, b} }

func TestATranslationOrdersValuesAndChoosesPluralsItself(t *testing.T) {
	french, err := Load(language.French, []byte(`
		msgid "{crop} needs {area}."
		msgstr "Il faut {area} "
		"pour {crop}."

		msgid "{n} limit"
		msgid_plural "{n} limits"
		msgstr[0] "{n} limite"
		msgstr[1] "{n} limites"

		msgid "Every crop needs a name."
		msgstr "Chaque culture a besoin d’un nom."`))
	if err != nil {
		t.Fatal(err)
	}
	english := Count(0, "{n} limit|{n} limits")
	defer Use(french)()
	for got, want := range map[string]string{
		english: "0 limits", Count(0, "{n} limit|{n} limits"): "0 limite", Count(2, "{n} limit|{n} limits"): "2 limites",
		Say("{crop} needs {area}.", With{"crop": "Riz", "area": Amount(1234.5, "")}): "Il faut 1\u00a0234 pour Riz.",
		NewNoun("crop", "crops").Say("Every {thing} needs a name."):                  "Chaque culture a besoin d’un nom.",
		Count(2, "{n} yak|{n} yaks"):                                                 "2 yaks", Number(0.25): "0,25", English.Number(0.25): "0.25", Pseudo.Say("Ab {c}", With{"c": "c"}): "Аб c",
	} {
		if got != want {
			t.Errorf("got %q, want %q", got, want)
		}
	}
}

func TestFiguresFollowTheLanguage(t *testing.T) {
	for locale, want := range map[string]string{
		"en_PH": "-1,234,567.5", "tl_PH.UTF-8": "-1,234,567.5", "ja": "-1,234,567.5", "hi-IN": "-12,34,567.5",
		"es": "-1.234.567,5", "id": "-1.234.567,5", "fr_BE@euro": "-1\u00a0234\u00a0567,5",
	} {
		if l, ok := Lookup(locale); !ok || l.Fixed(-1234567.5, 1) != want || l.Whole(-123) != "-123" {
			t.Errorf("%s (%t): got %q, want %q", locale, ok, l.Fixed(-1234567.5, 1), want)
		}
	}
	for _, locale := range []string{"", "C", "de_DE", "und", "French"} {
		if l, ok := Lookup(locale); ok || l != English {
			t.Errorf("%q found %s", locale, l.Name())
		}
	}
}
