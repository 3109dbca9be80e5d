package chart

import (
	"image/color"
	"slices"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Harvest shows what becomes of each product, as shares of all that is made and bought.
type Harvest struct {
	Farm   *domain.Farm
	Trades []domain.Trade
}

// Title implements [Chart].
func (Harvest) Title(l words.Language) string { return l.Say("What becomes of the harvest") }

// fate is one thing that may become of a product.
type fate struct {
	label  words.Message
	color  color.Color
	amount func(domain.Trade) float64
}

func (c Harvest) build(f *figure) {
	fates := []fate{
		{"Kept", f.tint(palette[4], 0.75), func(t domain.Trade) float64 { return t.Kept }},
		{"Fed or used", f.tint(water, 0.35), func(t domain.Trade) float64 { return t.Used }},
		{"Sold", f.Accent, func(t domain.Trade) float64 { return t.Sold }},
		{"Left over", f.trackColor(), func(t domain.Trade) float64 { return max(t.Unsold, 0) }},
	}
	var shown []int
	for i, t := range c.Trades {
		if t.Made+t.Used+t.Kept > 0 {
			shown = append(shown, i)
		}
	}
	if len(shown) == 0 {
		f.notice = f.Say("This plan makes and needs no products.")
		return
	}
	for _, one := range fates {
		if slices.ContainsFunc(c.Trades, func(t domain.Trade) bool { return one.amount(t) > 0 }) {
			f.key(f.Say(one.label), fill{color: one.color})
		}
	}
	f.add(func(a area) {
		n := min(len(shown), max(int(a.c.Size().Y/a.em(2.8)), 1))
		pitch := min(a.c.Size().Y/vg.Length(n), a.em(4.2))
		for row, i := range shown[:n] {
			top := a.c.Max.Y - vg.Length(row)*pitch
			line := vg.Rectangle{Min: vg.Point{X: a.c.Min.X, Y: top - pitch}, Max: vg.Point{X: a.c.Max.X, Y: top}}
			if row == n-1 && n < len(shown) {
				line.Min.Y = top - a.em(1.4)
				bar{label: a.Count(len(shown)-row, "{n} other product|{n} other products")}.paintHeading(a, line)
			} else {
				c.paintProduct(a, i, line, fates)
			}
		}
	})
}

func (c Harvest) paintProduct(a area, i int, line vg.Rectangle, fates []fate) {
	product, t := c.Farm.Products[i], c.Trades[i]
	with := words.With{"made": a.Amount(t.Made, product.Unit), "bought": a.Amount(t.Bought, product.Unit)}
	heading := bar{label: product.Name, value: a.Say("{made} made", with)}
	if t.Bought > 0 {
		heading.value = a.Say("{made} made, {bought} bought", with)
	}
	piece := line
	piece.Max.Y -= a.em(1.4)
	heading.paintHeading(a, vg.Rectangle{Min: vg.Point{X: line.Min.X, Y: piece.Max.Y}, Max: line.Max})
	piece.Min.Y, piece.Max = piece.Min.Y+0.2*piece.Size().Y, vg.Point{X: line.Min.X, Y: piece.Max.Y - a.em(0.1)}
	all := 0.0
	for _, one := range fates {
		all += one.amount(t)
	}
	for _, one := range fates {
		if one.amount(t) <= 0 {
			continue
		}
		piece.Min.X, piece.Max.X = piece.Max.X, piece.Max.X+line.Size().X*vg.Length(one.amount(t)/all)
		fill{color: one.color}.paint(a.c, piece)
		style, amount := aligned(a.small(), text.XCenter, text.YCenter), a.Amount(one.amount(t), product.Unit)
		style.Color = inkOn(one.color)
		for _, label := range []string{labeled(a.Language, a.Say(one.label), amount), amount} {
			if style.Width(label)+a.em(0.5) < piece.Size().X {
				a.c.FillText(style, piece.Min.Add(piece.Max).Scale(0.5), label)
				break
			}
		}
		a.explain(piece, func() string { return product.Name + "\n" + labeled(a.Language, a.Say(one.label), amount) })
	}
}
