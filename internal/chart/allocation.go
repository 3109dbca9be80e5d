package chart

import (
	"cmp"
	"image/color"
	"slices"

	"gonum.org/v1/gonum/floats"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/words"
)

// Allocation shows the area of each crop as a bar, under each season that it takes land in.
type Allocation struct {
	Farm  *domain.Farm
	Areas []float64
	// Land is the area to be had in each land row; see [LandOf].
	Land []float64
}

// LandOf returns the area of each land row that these members have between
// them or, given none, that the whole farm or cooperative has.
func LandOf(f *domain.Farm, members ...domain.Member) []float64 {
	if len(members) == 0 {
		members = f.Members
	}
	if len(members) == 0 {
		members = []domain.Member{{}}
	}
	land := make([]float64, len(f.Land))
	for i, row := range f.Land {
		for _, m := range members {
			land[i] += m.Area(row)
		}
	}
	return land
}

// Title implements [Chart].
func (Allocation) Title(l words.Language) string { return "What to plant" }

func (c Allocation) build(f *figure) {
	if !slices.ContainsFunc(c.Areas, func(area float64) bool { return area > 0 }) {
		f.notice = "Nothing is planted in this plan."
		return
	}
	f.add(func(a area) { a.listBars(c.bars(a.barsThatFit(), f.muted())) })
}

// bars returns at most room lines. To fit, it drops the crops that are not
// planted, then the headings, and then sums up the smallest crops.
func (c Allocation) bars(room int, gray color.Color) []bar {
	var all, planted []int
	for j, area := range c.Areas {
		if all = append(all, j); area > 0 {
			planted = append(planted, j)
		}
	}
	peak := c.peak(planted)
	for _, bars := range [][]bar{c.bySeason(all), c.bySeason(planted), slices.Concat(peak, c.plain(planted))} {
		if len(bars) <= room {
			return bars
		}
	}
	slices.SortStableFunc(planted, func(i, j int) int { return cmp.Compare(c.Areas[j], c.Areas[i]) })
	shown := max(room-1-len(peak), 0)
	// Their sum gets no bar, which would dwarf the others.
	rest, sum := bar{label: format.Count(len(planted)-shown, "other crop"), color: gray}, 0.0
	for i, b := range c.plain(planted[shown:]) {
		if sum += b.length; i < room/2 {
			rest.more += "\n" + b.label + " " + b.value
		}
	}
	rest.value = c.area(sum)
	return append(slices.Concat(peak, c.plain(planted[:shown])), rest)
}

func (c Allocation) area(v float64) string { return format.Area(v, c.Farm.Units.Area) }

func (c Allocation) plain(crops []int) []bar {
	bars := make([]bar, len(crops))
	for i, j := range crops {
		bars[i] = bar{label: c.Farm.Crops[j].Name, value: "none", length: c.Areas[j], color: CropColor(j)}
		if c.Areas[j] > 0 {
			bars[i].value = c.area(c.Areas[j])
		}
	}
	return bars
}

// season returns those of some crops that take land in row i, and how much they take.
func (c Allocation) season(i int, crops []int) (own []int, used float64) {
	for _, j := range crops {
		if share := c.Farm.Crops[j].Land[c.Farm.Land[i].Name]; share != 0 {
			own, used = append(own, j), used+share*c.Areas[j]
		}
	}
	return own, used
}

// bySeason puts each crop under the heading of every land row that it uses.
func (c Allocation) bySeason(crops []int) []bar {
	var bars []bar
	landless := slices.Clone(crops)
	for i, season := range c.Farm.Land {
		if own, used := c.season(i, crops); len(own) > 0 {
			bars = append(append(bars, bar{label: season.Name, value: c.area(used) + " of " + c.area(c.Land[i])}), c.plain(own)...)
			landless = slices.DeleteFunc(landless, func(j int) bool { return slices.Contains(own, j) })
		}
	}
	if len(bars) > 0 && len(landless) > 0 {
		bars = append(bars, bar{label: "On no listed land"})
	}
	return append(bars, c.plain(landless)...)
}

// peak returns a heading for a list without seasons, if its areas add up to
// more than any one land row holds.
func (c Allocation) peak(planted []int) []bar {
	fullest, most := 0, 0.0
	for i := range c.Farm.Land {
		if _, used := c.season(i, planted); used > most {
			fullest, most = i, used
		}
	}
	if most == 0 || format.Round(floats.Sum(c.Areas), 6) <= format.Round(most, 6) {
		return nil
	}
	return []bar{{label: "Fullest: " + c.Farm.Land[fullest].Name, value: c.area(most) + " of " + c.area(c.Land[fullest])}}
}
