package chart

import (
	"slices"
	"strings"

	"gonum.org/v1/plot"
	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/words"
)

// Plantings shows each planting of a member, or of the whole, as a bar from sowing to harvest.
type Plantings struct {
	Farm   *domain.Farm
	Plan   *domain.Plan
	Member int
}

// Title implements [Chart].
func (Plantings) Title(l words.Language) string { return l.Say("Planting calendar") }

func (c Plantings) build(f *figure) {
	all, start := account.Of(c.Farm, c.Plan).Calendar(c.Member), account.YearStart(c.Farm)
	if len(all) == 0 {
		f.notice = f.Say("Nothing is sown by date in this plan.")
		return
	}
	var ticks plot.ConstantTicks
	var firsts []float64
	for d := range calendar.Days {
		if date := start.Plus(d).In(1); date.Day() == 1 {
			firsts = append(firsts, float64(d))
		} else if date.Day() == 16 && (f.size.X > f.em(26) || date.Month()%2 == 1) {
			ticks = append(ticks, plot.Tick{Value: float64(d), Label: f.ShortMonth(date.Month())})
		}
	}
	f.plot.X.Max, f.plot.X.Tick.Marker = calendar.Days, ticks
	f.key(f.Say("Irrigated"), stroke(f.solid(water, 3)))
	f.add(func(a area) {
		for _, x := range firsts {
			a.upright(a.solid(a.faint(), 1), x)
		}
		height := min(a.c.Size().Y/vg.Length(len(all)), a.em(3.2))
		for i := range all {
			c.paint(a, &all[i], a.c.Max.Y-vg.Length(i+1)*height, height)
		}
	})
}

// paint draws a planting in its row. What runs past the year's end comes round to its start.
func (c Plantings) paint(a area, p *account.Planting, foot, height vg.Length) {
	with := words.With{
		"crop": c.Farm.Crops[p.Crop].Name, "area": a.Area(p.Area, c.Farm.Units.Area), "watering": p.Way(a.Language),
		"sown": account.DayName(a.Language, p.Day), "harvest": account.DayName(a.Language, p.Harvest()),
	}
	from := float64(p.Day.Since(account.YearStart(c.Farm)))
	to, roomy := from+float64(min(p.Days, calendar.Days)), height >= a.em(2)
	low, high := foot+0.12*height, foot+0.88*height
	if roomy {
		high = foot + height - a.em(1.3)
	}
	for _, span := range [][2]float64{{from, min(to, calendar.Days)}, {0, to - calendar.Days}} {
		if span[1] <= span[0] {
			continue
		}
		bar := vg.Rectangle{Min: vg.Point{X: a.x(span[0]), Y: low}, Max: vg.Point{X: a.x(span[1]), Y: high}}
		fill{color: CropColor(p.Crop)}.paint(a.c, bar)
		if p.Watering == domain.Irrigated {
			a.c.StrokeLine2(a.solid(water, 3), bar.Min.X, low, bar.Max.X, low)
		}
	}
	a.explain(vg.Rectangle{Min: vg.Point{X: a.c.Min.X, Y: foot}, Max: vg.Point{X: a.c.Max.X, Y: foot + height}}, func() string {
		return strings.Join([]string{a.Say("{crop}, {area}, {watering}", with), a.Say("Sow on {sown}, and harvest by {harvest}", with)}, "\n")
	})
	style := aligned(fonts.Style(min(a.em(0.92), 0.85*height), a.Ink), text.XLeft, text.YCenter)
	label := fonts.Fit(style, a.Say("{sown}: {crop}, {area}, {watering}", with), a.c.Size().X)
	width := style.Width(label)
	switch gap := a.em(0.4); {
	case roomy:
		a.c.FillText(style, vg.Point{X: min(a.x(from), a.c.Max.X-width), Y: high + a.em(0.65)}, label)
	case a.x(to)+gap+width <= a.c.Max.X:
		a.c.FillText(style, vg.Point{X: a.x(to) + gap, Y: foot + height/2}, label)
	default:
		a.tag(style, vg.Point{X: a.x(from) - gap - width/2, Y: foot + height/2}, label)
	}
}

// WaterNeeds shows the water that a plan needs in each month against what is at hand.
type WaterNeeds struct {
	Farm *domain.Farm
	Plan *domain.Plan
}

// Title implements [Chart].
func (WaterNeeds) Title(l words.Language) string { return l.Say("Water needed and at hand") }

func (c WaterNeeds) build(f *figure) {
	all := account.Of(c.Farm, c.Plan).Water()
	if len(all) == 0 {
		f.notice = f.Say("This farm has only the rain.")
		return
	}
	unit := c.Farm.Supplies[all[0].Supply].Unit
	usual, dry := column{label: f.Say("Needed on average"), fill: fill{color: f.tint(water, 0.7)}}, column{label: f.Say("In a dry year"), fill: f.cropFill(4, 1)}
	picture := columns{quantity: f.Say("Water"), unit: unit, abreast: true, limit: column{label: f.Say("At hand in a dry year")}}
	for _, w := range slices.DeleteFunc(all, func(w account.Watering) bool { return c.Farm.Supplies[w.Supply].Unit != unit }) {
		name := account.DayName(f.Language, w.From)
		if date := w.From.In(1); date.Day() == 1 {
			name = f.ShortMonth(date.Month())
		}
		picture.slots, picture.limit.values = append(picture.slots, name), append(picture.limit.values, w.AtHand.Dry)
		usual.values, dry.values = append(usual.values, w.Needed.Mean), append(dry.values, w.Needed.Dry)
	}
	picture.series = []column{usual, dry}
	picture.build(f)
}
