package importer

import (
	"regexp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/number"
	"github.com/tanim-planner/tanim/internal/sheet"
)

// settleProfit keeps a crop's old profit from overruling a new yield or price, and the reverse.
func (r *reader) settleProfit(at place) {
	crop := &r.farm.Crops[at[crops]]
	if !crop.Profit.Set || !crop.Yield.Set || !crop.Price.Set {
		return
	}
	switch parts := r.given(yield, at) || r.given(price, at) || r.given(cost, at); {
	case parts && !r.given(profit, at):
		r.set(profit, at, value{})
	case !parts && r.given(profit, at) && format.Round(crop.Yield.Value*crop.Price.Value-crop.Cost.Value, 9) != format.Round(crop.Profit.Value, 9):
		for _, part := range []*Field{yield, price, cost} {
			r.set(part, at, value{})
		}
	}
}

var betweenSeasons = regexp.MustCompile(`(?i)\s*(?:[,;/+&|\n]|\band\b)\s*`)

// readSeasons gives a crop the land of each season that a cell lists, and no other.
func (r *reader) readSeasons(t target, cell sheet.Cell) {
	if number.IsBlank(cell.Text) {
		return
	}
	whole := r.judge.label(cell)
	var used []int
	switch {
	case r.known.has(lands, whole) || r.names.has(lands, whole) || whole.exact:
		used = []int{r.resolve(lands, whole)}
	case everyLand[phraseKey(words(whole.name))]:
		r.last = append(r.last, func() {
			all, _ := r.defaults(lands) // only supplies can be in doubt
			r.setSeasons(t.at, all)
		})
		return
	default:
		for _, name := range betweenSeasons.Split(cell.Text, -1) {
			if name != "" {
				used = append(used, r.resolve(lands, parseLabel(name)))
			}
		}
	}
	r.setSeasons(t.at, used)
}

func (r *reader) setSeasons(at place, used []int) {
	for name := range r.farm.Crops[at[crops]].Land {
		if at[lands] = r.names[lands].exact[name]; !slices.Contains(used, at[lands]) {
			r.set(landUse, at, value{})
		}
	}
	for _, at[lands] = range used {
		if !landUse.get(r.farm, at).number.Set { // keep a share that the crop has already
			r.set(landUse, at, value{number: domain.Some(1)})
		}
	}
}
