package domain_test

import (
	"fmt"
	"slices"
	"strconv"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
)

// printed checks a value against a published figure, to the digits printed.
func printed(t *testing.T, what string, got float64, want string) {
	t.Helper()
	_, decimals, _ := strings.Cut(want, ".")
	if text := strconv.FormatFloat(got, 'f', len(decimals), 64); text != want {
		t.Errorf("%s = %s (%v), published %s", what, text, got, want)
	}
}

// The plans of Yano (2016).
func TestPublishedPhilippinePlans(t *testing.T) {
	for _, c := range []struct {
		mean, sd, labor, gamma       float64
		profit, rice, tomato, garlic string
	}{
		{300, 5, 600, 1, "33.31", "0.36286", "0.5372", "0.4628"},
		{300, 5, 700, 1, "34.394", "0.61038", "0.5372", "0.4628"},
		{300, 5, 600, 0.5, "34.586", "0.35793", "0.41272", "0.58728"},
		{300, 5, 700, 0.5, "35.67", "0.60545", "0.41272", "0.58728"},
		{300, 20, 600, 1, "29.841", "0.37463", "0.83428", "0.16572"},
		{300, 20, 700, 1, "30.925", "0.62215", "0.83428", "0.16572"},
		{400, 5, 600, 1, "37.778", "0.34614", "0.11494", "0.88506"},
		{400, 5, 700, 1, "38.863", "0.59366", "0.11494", "0.88506"},
		{300, 5, 700, 0.25, "36.31", "0.60299", "0.35048", "0.64952"},
	} {
		t.Run(fmt.Sprint(c.mean, c.sd, c.labor, c.gamma), func(t *testing.T) {
			f := example(t, "philippines")
			f.Supplies[0].Amount = normal(c.mean, c.sd)
			p := solve(t, f, domain.Request{Gamma: some(c.gamma), Levels: byName{domain.Labor: c.labor}})
			printed(t, "profit", p.Objectives[domain.Profit], c.profit)
			printed(t, "rice", p.Areas[0], c.rice)
			printed(t, "tomato", p.Areas[2], c.tomato)
			printed(t, "garlic", p.Areas[3], c.garlic)
			near(t, "labor", p.Objectives[domain.Labor], c.labor, 1e-8)
			wantAreas(t, slices.Concat(p.Areas[1:2], p.Areas[4:]), 0, 0, 0, 0)
			if c.mean == 300 && c.sd == 5 {
				printed(t, "the slope in γ", p.GammaSlope, "-2.551")
			}
		})
	}
}

// The figures were computed with SciPy.
func TestTheHopefulPlanIsJudgedWithoutHope(t *testing.T) {
	p := solve(t, example(t, "philippines"), domain.Request{Gamma: some(0.25), Levels: byName{domain.Labor: 700}})
	printed(t, "use", p.Draw[0], "310.6")
	printed(t, "the chance of running short", p.Supplies[0].ShortProbability, "0.98")
	printed(t, "profit at γ = 1", p.AtGamma1[domain.Profit], "-69.5")
}

// The first plan is that of Hazell (1971). The others were computed with HiGHS.
func TestHazellsVegetableFarm(t *testing.T) {
	f := example(t, "vegetables")
	p := solve(t, f, domain.Request{})
	for j, want := range []string{"0.00000", "27.45098", "100.00000", "72.54902"} {
		printed(t, f.Crops[j].Name, p.Areas[j], want)
	}
	printed(t, "profit", p.Objectives[domain.Profit], "77996.08")

	p = solve(t, f, domain.Request{Optimize: domain.BadYearProfit})
	printed(t, "the best bad-year profit", p.Objectives[domain.BadYearProfit], "60494.35")
	p = solve(t, f, domain.Request{Levels: byName{domain.BadYearProfit: 55000}})
	printed(t, "profit with 55,000 in bad years", p.Objectives[domain.Profit], "71152.63")
}
