package intake

import (
	"regexp"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/farmfile"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/number"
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

// seasonIn returns a row's cell in a column of seasons. Where that column
// comes before the crops' names, a blank repeats the season above it.
func (r *reader) seasonIn(row, column int) cells.Cell {
	for grouped := column < r.layout.nameColumn(crops); grouped && row > 1 && r.layout.at(row, column).IsEmpty(); {
		row--
	}
	return r.layout.at(row, column)
}

func (r *reader) seasonColumn() int {
	return slices.IndexFunc(r.layout.columns, func(c column) bool { return c.field == season })
}

// seasonalCrops returns the folded names of the crops that have a row for each of several seasons.
func (r *reader) seasonalCrops() map[string]bool {
	names, seasons := r.layout.nameColumn(crops), r.seasonColumn()
	if names < 0 || seasons < 0 {
		return nil
	}
	seasonal, last := map[string]bool{}, map[string]string{}
	height, _ := r.layout.size()
	for row := 1; row < min(height, 2*farmfile.MostRows(domain.InCrops)); row++ {
		name, now := fold(r.judge.label(r.layout.at(row, names)).name), fold(r.seasonIn(row, seasons).Text)
		seasonal[name] = seasonal[name] || last[name] != "" && now != "" && last[name] != now
		last[name] = now
	}
	return seasonal
}

// withSeason makes a crop of its own from one season's row: "Rice (Wet)".
func (r *reader) withSeason(name label, row int) label {
	r.notef("%s has a row for each season, so each is a crop of its own.", quote(name.name))
	both := name.name + " (" + r.seasonIn(row, r.seasonColumn()).Text + ")"
	return label{whole: both, name: both}
}

// readSeasons gives a crop the land of each season that a cell lists, and no other.
func (r *reader) readSeasons(t target, cell cells.Cell) {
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
