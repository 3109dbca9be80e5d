package explain

import (
	"math"
	"slices"
	"strings"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/backtest"
	"github.com/tanim-planner/tanim/internal/words"
)

const (
	// worthNaming is the least chance of running short, and the least share of a year's losses, that is named.
	worthNaming = 0.05
	// fewYears is the most years whose backtest is only a rough guide.
	fewYears = 4
)

// Column is one column of the table of the years. It has Figures or Texts.
type Column struct {
	Name, Unit string
	Figures    []float64 // NaN for a blank
	Mean       float64   // likewise
	Texts      []string
	// Briefer has each text, if they are lists, with ever fewer of its names.
	Briefer [][]string
}

// YearByYear returns how a plan fares in each past year, as the columns that have
// anything to say. The first names the year. The backtest may be nil.
func YearByYear(l words.Language, f *domain.Farm, p *domain.Plan, test *backtest.Result) []Column {
	years := f.HistoryYears()
	profit := Column{Name: l.Say("Profit"), Unit: f.Units.Money, Mean: p.Objectives[domain.Profit]}
	for y := range years {
		profit.Figures = append(profit.Figures, yearOf(p, y).Profit)
	}
	columns := []Column{{Name: l.Say("Year"), Texts: years}, profit}
	add := func(c Column) {
		if strings.Join(c.Texts, "") != "" {
			columns = append(columns, c)
		}
	}
	addLists := func(name words.Message, parts func(words.Language, *domain.Farm, domain.Year) []string) {
		c := Column{Name: l.Say(name), Briefer: make([][]string, len(years))}
		for y := range years {
			all := parts(l, f, yearOf(p, y))
			c.Texts = append(c.Texts, l.List(all, len(all)))
			for n := len(all) - 1; n > 0; n-- {
				c.Briefer[y] = append(c.Briefer[y], l.List(all, n))
			}
		}
		add(c)
	}
	if test != nil {
		honest := Column{Name: l.Say("Planned without it"), Unit: f.Units.Money, Mean: test.Mean().Or(math.NaN())}
		for _, year := range test.Years {
			honest.Figures = append(honest.Figures, year.Profit.Or(math.NaN()))
		}
		columns = append(columns, honest)
		faults := Column{Name: l.Say("That plan"), Texts: make([]string, len(years))}
		for y, year := range test.Years {
			if year.Failure != nil {
				faults.Texts[y] = l.Say("none was found")
			} else if len(year.Broken) > 0 {
				faults.Texts[y] = l.Say("breaks a limit")
			}
		}
		add(faults)
	}
	// A risk that every year shares tells nothing of what happened in any.
	if slices.ContainsFunc(p.Years, func(year domain.Year) bool { return !slices.EqualFunc(year.Supplies, p.Years[0].Supplies, sameRisk) }) {
		addLists("Ran short", ranShort)
		addLists("Went without, and lost", wentWithout)
	}
	addLists("Had to buy", bought)
	return columns
}

// sameRisk reports whether two risks would read alike. What is stored differs a little even between like years.
func sameRisk(a, b domain.SupplyRisk) bool {
	const unseen = 1e-3
	return math.Abs(a.ShortProbability-b.ShortProbability) <= unseen && math.Abs(a.ExpectedShortage-b.ExpectedShortage) <= unseen*max(a.ExpectedShortage, b.ExpectedShortage)
}

// yearOf returns year y of a plan, which has only one if nothing varies.
func yearOf(p *domain.Plan, y int) domain.Year { return p.Years[min(y, len(p.Years)-1)] }

// largestFirst returns the indexes of the figures that are above least.
func largestFirst(figures []float64, least float64) []int {
	order := make([]int, len(figures))
	floats.ArgsortStable(floats.ScaleTo(make([]float64, len(figures)), -1, figures), order)
	return slices.DeleteFunc(order, func(i int) bool { return figures[i] <= least })
}

func withAmount(l words.Language, name, amount string) string {
	return l.Say("{name} ({amount})", words.With{"name": name, "amount": amount})
}

func shortSupplies(year domain.Year) []int {
	chances := make([]float64, len(year.Supplies))
	for i, risk := range year.Supplies {
		chances[i] = risk.ShortProbability
	}
	return largestFirst(chances, worthNaming)
}

// ranShort names the supplies that fell short: by how much or, if the year's amount is not known, how likely.
func ranShort(l words.Language, f *domain.Farm, year domain.Year) (parts []string) {
	for _, i := range shortSupplies(year) {
		s, risk := f.Supplies[i], year.Supplies[i]
		if risk.ShortProbability < 1 {
			parts = append(parts, l.Say("{supply} ({percent} chance)", words.With{"supply": s.Name, "percent": l.Percent(risk.ShortProbability)}))
		} else {
			parts = append(parts, l.Say("{supply} (by {amount})", words.With{"supply": s.Name, "amount": l.About(risk.ExpectedShortage, s.Unit)}))
		}
	}
	return parts
}

// wentWithout names the crops and activities that lost by a shortage, with their losses.
func wentWithout(l words.Language, f *domain.Farm, year domain.Year) (parts []string) {
	if len(shortSupplies(year)) == 0 {
		return nil
	}
	names := slices.Concat(inputs.Crops.Names(f), inputs.Activities.Names(f))
	for _, j := range largestFirst(year.Loss, worthNaming*floats.Sum(year.Loss)/float64(len(names))) {
		parts = append(parts, withAmount(l, names[j], l.About(year.Loss[j], f.Units.Money)))
	}
	return parts
}

func bought(l words.Language, f *domain.Farm, year domain.Year) (parts []string) {
	for i, trade := range year.Trades {
		if trade.Bought > noise*(trade.Used+trade.Kept) {
			parts = append(parts, withAmount(l, f.Products[i].Name, l.About(trade.Bought, f.Products[i].Unit)))
		}
	}
	return parts
}

// Year tells in full how a plan fares in year y.
func Year(l words.Language, f *domain.Farm, p *domain.Plan, y int) string {
	year := yearOf(p, y)
	said := []string{l.Say("In a year like {year}, this plan earns {profit}.", words.With{"year": f.HistoryYears()[y], "profit": l.Amount(year.Profit, f.Units.Money)})}
	add := func(m words.Message, parts []string) {
		if len(parts) > 0 {
			said = append(said, l.Say(m, words.With{"list": l.List(parts, len(parts))}))
		}
	}
	if slices.ContainsFunc(shortSupplies(year), func(i int) bool { return year.Supplies[i].ShortProbability < 1 }) {
		add("What may run short: {list}.", ranShort(l, f, year))
		add("What would go without, and the profit that it can expect to lose: {list}.", wentWithout(l, f, year))
	} else {
		add("What runs short: {list}.", ranShort(l, f, year))
		add("What goes without, and the profit that it loses: {list}.", wentWithout(l, f, year))
	}
	add("What has to be bought: {list}.", bought(l, f, year))
	return l.Join(said...)
}

// Untested says why year y of a backtest has no figure, or one that could not be had. It is empty if all is well.
func Untested(l words.Language, f *domain.Farm, test *backtest.Result, y int) string {
	year, with := test.Years[y], words.With{"year": f.HistoryYears()[y]}
	switch {
	case year.Failure != nil:
		reason, _, _ := strings.Cut(year.Failure.Error(), "\n")
		return l.Join(l.Say("Without {year} there is no plan.", with), l.Sentence(reason))
	case len(year.Broken) > 0:
		return l.Join(l.Say("The plan made without {year} breaks a limit once that year is counted.", with), year.Broken[0].Message)
	}
	return ""
}

// Backtest says what a plan earns in years that it has not seen, and how far that can be trusted.
func Backtest(l words.Language, f *domain.Farm, p *domain.Plan, test *backtest.Result) string {
	var failed, broken []string
	for y, name := range f.HistoryYears() {
		if test.Years[y].Failure != nil {
			failed = append(failed, name)
		} else if len(test.Years[y].Broken) > 0 {
			broken = append(broken, name)
		}
	}
	said := []string{l.Say("This plan averages {profit}, but it was made knowing these years.", words.With{"profit": l.Amount(p.Objectives[domain.Profit], f.Units.Money)})}
	if mean := test.Mean(); mean.Set && !differ(mean.Value, p.Objectives[domain.Profit]) {
		said[0] = l.Say("This plan averages {profit}. With each year under a plan made without it the average is the same, so that is a fair guess for a year to come.",
			words.With{"profit": l.Amount(mean.Value, f.Units.Money)})
	} else if mean.Set {
		said = append(said, l.Say("With each year under a plan made without it, the average is {profit}. That is the fairer guess for a year to come.",
			words.With{"profit": l.Amount(mean.Value, f.Units.Money)}))
	} else {
		said = append(said, l.Count(len(failed), "No plan was found without {years}, so there is no fairer average to give.|"+
			"No plan was found when any one of {years} was left out, so there is no fairer average to give.", words.With{"years": l.List(failed, len(failed))}))
	}
	if len(broken) > 0 {
		said = append(said, l.Count(len(broken), "The plan made without {years} breaks a limit once that year is counted, so its figure may be too high.|"+
			"The plans made without {years} break a limit once that year is counted, so their figures may be too high.", words.With{"years": l.List(broken, len(broken))}))
	}
	if n := len(test.Years); n <= fewYears {
		said = append(said, l.Count(n, "With only {n} year, this is a rough guide.|With only {n} years, this is a rough guide."))
	}
	if p.Request.Gamma.Value < 1 && Vague(f) {
		said = append(said, l.Say("All these profits count on the hope of γ = {gamma}.", words.With{"gamma": l.Number(p.Request.Gamma.Value)}))
	}
	return l.Join(said...)
}

// OverAverage says what planning for all the years gains over planning for the average one.
func OverAverage(l words.Language, f *domain.Farm, p *domain.Plan, test *backtest.Result) string {
	naive := test.Average
	if naive == nil {
		return l.Say("No plan was found for the average year alone, so there is none to compare with.")
	}
	earns := l.Say("A plan made for average water, harvests and prices would average {profit} in these years.",
		words.With{"profit": l.Amount(naive.Objectives[domain.Profit], f.Units.Money)})
	if len(naive.Broken) > 0 {
		return l.Join(earns, l.Count(len(naive.Broken), "But it would break {n} limit that this plan keeps to.|But it would break {n} limits that this plan keeps to."))
	}
	if gain := difference(l, f, naive.Objectives, p.Objectives); gain != "" {
		return l.Join(earns, l.Say("Planning for all the years gives {differences}.", words.With{"differences": gain}))
	}
	return l.Join(earns, l.Say("Planning for all the years gains nothing over that."))
}
