package handout

import (
	"math"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/advice"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
)

func (p farmer) year() topic {
	o, t := p.Outlook(p.member), topic{heading: p.Say("What the year brings")}
	result := func(label words.Message, profit float64, remark string) figure {
		if profit < 0 {
			return figure{p.Say(label), p.Say("{amount} lost", words.With{"amount": p.money(-profit)}), remark}
		}
		return figure{p.Say(label), p.money(profit), remark}
	}
	all := []figure{result("An ordinary year", o.Ordinary, "")}
	often := p.Chance(o.Share)
	if n := math.Round(1 / o.Share); n > 1 && math.Abs(n*o.Share-1) < 0.01 && o.Share >= words.Rarest {
		often = p.Say("about 1 year in {years}", words.With{"years": p.Number(n)})
	}
	if o.Share > 0 && o.Dry {
		all = append(all, result("A dry year", o.Poor, often))
	} else if o.Share > 0 {
		all = append(all, result("A bad year", o.Poor, often))
	}
	notes := []string{p.Say("This is what is left after costs.")}
	if slices.ContainsFunc(p.Farm.Products, func(product domain.Product) bool { return product.Need.Value > 0 }) {
		notes = append(notes, p.Say("What you keep for home use comes on top."))
	}
	if average := result("", o.Mean, ""); average.value != all[0].value && o.Mean >= 0 {
		notes = append(notes, p.Say("Over many years, expect {amount} a year.", words.With{"amount": average.value}))
	} else if average.value != all[0].value {
		notes = append(notes, p.Say("Over many years, expect to lose {amount} a year.", words.With{"amount": p.money(-o.Mean)}))
	}
	for i, risk := range p.Plan.Supplies {
		if explain.Unheeded(p.Language, p.Farm, p.Plan, i) != "" {
			notes = append(notes, p.Say("{supply} runs short {often}. The figures do not allow for that.", words.With{"supply": p.Farm.Supplies[i].Name, "often": p.Chance(risk.ShortProbability)}))
		}
	}
	if gain, known := p.gain(); known {
		all = append(all, gain)
	}
	t.pieces = []piece{func(f format) []strip { return figures(f.style(1), f.span, all) }, footnote(p.Join(notes...))}
	return t
}

func (p farmer) gain() (figure, bool) {
	const trifle = 5e-4
	profit, work, known := p.Gain(p.member)
	gain := figure{label: p.Say("Against what you plant today"), value: p.Say("the same##profit"), remark: p.Say("a year, on average")}
	if with := (words.With{"amount": p.money(math.Abs(profit))}); math.Abs(profit) <= trifle*math.Abs(p.Usage(p.member).Net) {
		gain.remark = ""
	} else if profit > 0 {
		gain.value = p.Say("{amount} more##profit", with)
	} else {
		gain.value = p.Say("{amount} less##profit", with)
	}
	if days, inDays := advice.Days(work, p.Farm.Units.Labor); inDays && days >= 0.5 {
		gain.remark = p.Count(int(math.Round(days)), "on average, for {n} more day of work|on average, for {n} more days of work")
	} else if inDays && days <= -0.5 {
		gain.remark = p.Count(int(math.Round(-days)), "on average, with {n} day less work|on average, with {n} days less work")
	}
	return gain, known
}
