package chart

import (
	"cmp"
	"image/color"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/words"
)

// Allocation shows the area of each crop as a bar, under each season that it takes
// land in, and then the amount of each activity.
type Allocation struct {
	Farm              *domain.Farm
	Areas, Activities []float64
	// Land is the area to be had in each land row, with what activities provide.
	Land []float64

	standing [][]float64 // see [account.Standing]
}

// AllocationOf returns the chart of a usage: a member's, if one is given.
func AllocationOf(f *domain.Farm, u domain.Usage, members ...domain.Member) Allocation {
	return Allocation{f, u.Areas, u.Activities, account.Land(f, u, members...).Available, account.Standing(f, u)}
}

// Title implements [Chart].
func (Allocation) Title(l words.Language) string { return l.Say("What to plant") }

func (c Allocation) build(f *figure) {
	if !slices.ContainsFunc(slices.Concat(c.Areas, c.Activities), func(amount float64) bool { return amount > 0 }) {
		f.notice = f.Say("Nothing is planted in this plan.")
		return
	}
	f.add(func(a area) {
		besides := c.besides(f.Language, a.barsThatFit()/2, f.muted())
		a.listBars(append(c.bars(f.Language, a.barsThatFit()-len(besides), f.muted()), besides...))
	})
}

// besides returns at most room lines for the activities that the plan has.
func (c Allocation) besides(l words.Language, room int, gray color.Color) []bar {
	bars := []bar{{label: l.Say("Besides crops")}}
	items, amounts := account.Items(c.Farm), slices.Concat(c.Areas, c.Activities)
	for _, line := range account.Lines(items[:len(amounts)])[len(c.Areas):] {
		b := bar{label: line.Name, value: l.Area(line.Sum(amounts), line.Unit), color: CropColor(line.Items[0]), apart: true}
		for _, j := range line.Items {
			if len(line.Items) > 1 && amounts[j] > 0 {
				b.more += "\n" + labeled(l, items[j].Name, l.Area(amounts[j], line.Unit))
			}
		}
		if line.Sum(amounts) > 0 {
			bars = append(bars, b)
		}
	}
	if len(bars) == 1 || room == 0 {
		return nil
	}
	if len(bars) > room {
		bars = bars[1:]
	}
	if len(bars) <= room {
		return bars
	}
	rest := bar{label: l.Count(len(bars)-room+1, "{n} other activity|{n} other activities"), color: gray}
	for _, b := range bars[room-1:] {
		rest.more += "\n" + labeled(l, b.label, b.value)
	}
	return append(bars[:room-1], rest)
}

// bars returns at most room lines. To fit, it drops the crops that are not
// planted, then the headings, and then sums up the smallest crops.
func (c Allocation) bars(l words.Language, room int, gray color.Color) []bar {
	var all, planted []int
	for j, area := range c.Areas {
		if all = append(all, j); area > 0 {
			planted = append(planted, j)
		}
	}
	peak := c.peak(l, planted)
	for _, bars := range [][]bar{c.bySeason(l, all), c.bySeason(l, planted), slices.Concat(peak, c.plain(l, planted))} {
		if len(bars) <= room {
			return bars
		}
	}
	slices.SortStableFunc(planted, func(i, j int) int { return cmp.Compare(c.Areas[j], c.Areas[i]) })
	shown := max(room-1-len(peak), 0)
	// Their sum gets no bar, which would dwarf the others.
	rest, sum := bar{label: otherCrops(l, len(planted)-shown), color: gray}, 0.0
	for i, b := range c.plain(l, planted[shown:]) {
		if sum += b.length; i < room/2 {
			rest.more += "\n" + labeled(l, b.label, b.value)
		}
	}
	rest.value = c.area(l, sum)
	return append(slices.Concat(peak, c.plain(l, planted[:shown])), rest)
}

func (c Allocation) area(l words.Language, v float64) string { return l.Area(v, c.Farm.Units.Area) }

// share says how much of land row i is used.
func (c Allocation) share(l words.Language, used float64, i int) string {
	return l.Say("{used} of {available}", words.With{"used": c.area(l, used), "available": c.area(l, c.Land[i])})
}

func otherCrops(l words.Language, n int) string { return l.Count(n, "{n} other crop|{n} other crops") }

// labeled puts a name before its amount: "Rice 0.5 ha".
func labeled(l words.Language, name, amount string) string {
	return l.Say("{name} {amount}", words.With{"name": name, "amount": amount})
}

func (c Allocation) plain(l words.Language, crops []int) []bar {
	bars := make([]bar, len(crops))
	for i, j := range crops {
		bars[i] = bar{label: c.Farm.Crops[j].Name, value: l.Say("none"), length: c.Areas[j], color: CropColor(j)}
		if c.Areas[j] > 0 {
			bars[i].value = c.area(l, c.Areas[j])
		}
	}
	return bars
}

// season returns those of some crops that take land in row i, and how much they take.
func (c Allocation) season(i int, crops []int) (own []int, used float64) {
	if c.standing != nil {
		c.Areas = c.standing[i]
	}
	for _, j := range crops {
		if share := c.Farm.Crops[j].Land[c.Farm.Land[i].Name]; share != 0 {
			own, used = append(own, j), used+share*c.Areas[j]
		}
	}
	for k, amount := range c.Activities {
		used += amount * max(c.Farm.Activities[k].Land[c.Farm.Land[i].Name], 0)
	}
	return own, used
}

// bySeason puts each crop under the heading of every land row that it uses.
func (c Allocation) bySeason(l words.Language, crops []int) []bar {
	var bars []bar
	landless := slices.Clone(crops)
	for i, season := range c.Farm.Land {
		if own, used := c.season(i, crops); len(own) > 0 {
			bars = append(append(bars, bar{label: season.Name, value: c.share(l, used, i)}), c.plain(l, own)...)
			landless = slices.DeleteFunc(landless, func(j int) bool { return slices.Contains(own, j) })
		}
	}
	if len(bars) > 0 && len(landless) > 0 {
		bars = append(bars, bar{label: l.Say("On no listed land")})
	}
	return append(bars, c.plain(l, landless)...)
}

// peak returns a heading for a list without seasons, if its areas add up to
// more than any one land row holds.
func (c Allocation) peak(l words.Language, planted []int) []bar {
	fullest, most := 0, 0.0
	for i := range c.Farm.Land {
		if _, used := c.season(i, planted); used > most {
			fullest, most = i, used
		}
	}
	if most == 0 || words.Round(floats.Sum(c.Areas), 6) <= words.Round(most, 6) {
		return nil
	}
	return []bar{{label: l.Say("Grown in turn; most at once"), value: c.share(l, most, fullest)}}
}
