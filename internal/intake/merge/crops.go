package merge

import (
	"regexp"
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/numeral"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// settleProfit keeps a crop's old profit from overruling a new yield or price, and the reverse.
func (r *reader) settleProfit(at schema.Place) {
	crop := &r.farm.Crops[at[schema.Crops]]
	if !crop.Profit.Set || !crop.Yield.Set || !crop.Price.Set {
		return
	}
	switch parts := r.given(schema.Yield, at) || r.given(schema.Price, at) || r.given(schema.Cost, at); {
	case parts && !r.given(schema.Profit, at):
		r.set(schema.Profit, at, inputs.Value{})
	case !parts && r.given(schema.Profit, at) && words.Round(crop.Yield.Value*crop.Price.Value-crop.Cost.Value, 9) != words.Round(crop.Profit.Value, 9):
		for _, part := range []*schema.Field{schema.Yield, schema.Price, schema.Cost} {
			r.set(part, at, inputs.Value{})
		}
	}
}

// settleYieldUnit gives a crop the measure that its yield and price were read in, and takes it from one that has lost both.
func (r *reader) settleYieldUnit(rec record) {
	yields, prices := r.columnsOf(schema.Yield), r.columnsOf(schema.Price)
	switch crop := &r.farm.Crops[rec.at[schema.Crops]]; {
	case r.given(schema.YieldUnit, rec.at):
	case !crop.Yield.Set && !crop.Price.Set:
		r.set(schema.YieldUnit, rec.at, inputs.Value{})
	case len(yields) > 0 && len(prices) > 0 && r.given(schema.Yield, rec.at):
		measure := r.statedAt(rec.row, prices[0]).basis // which the yield is converted to
		if measure.Kind() == units.None {
			measure = r.statedAt(rec.row, yields[0]).top
		}
		if measure.Kind() != units.None {
			r.set(schema.YieldUnit, rec.at, inputs.Value{Text: measure.String()})
		}
	}
}

var betweenSeasons = regexp.MustCompile(`(?i)\s*(?:[,;/+&|\n]|\band\b)\s*`)

// seasonIn returns a row's cell in a column of seasons. Where that column
// comes before the crops' names, a blank repeats the season above it.
func (r *reader) seasonIn(row, column int) cells.Cell {
	for grouped := column < r.layout.NameColumn(schema.Crops); grouped && row > 1 && r.layout.At(row, column).IsEmpty(); {
		row--
	}
	return r.layout.At(row, column)
}

func (r *reader) seasonColumn() int {
	return slices.IndexFunc(r.layout.Columns, func(c meaning.Column) bool { return c.Field == schema.Season })
}

// seasonalCrops returns the folded names of the crops that have a row for each of several seasons.
func (r *reader) seasonalCrops() map[string]bool {
	names, seasons := r.layout.NameColumn(schema.Crops), r.seasonColumn()
	if names < 0 || seasons < 0 {
		return nil
	}
	seasonal, last := map[string]bool{}, map[string]string{}
	height, _ := r.layout.Size()
	for row := 1; row < min(height, 2*inputs.Crops.Most); row++ {
		name, now := label.Fold(r.judge.Label(r.layout.At(row, names)).Name), label.Fold(r.seasonIn(row, seasons).Text)
		seasonal[name] = seasonal[name] || last[name] != "" && now != "" && last[name] != now
		last[name] = now
	}
	return seasonal
}

// withSeason makes a crop of its own from one season's row: "Rice (Wet)".
func (r *reader) withSeason(name label.Label, row int) label.Label {
	r.note(words.Say("{crop} has a row for each season, so each is a crop of its own.", words.With{"crop": label.Quote(name.Name)}))
	both := name.Name + " (" + r.seasonIn(row, r.seasonColumn()).Text + ")"
	return label.Label{Whole: both, Name: both}
}

// readSeasons gives a crop the land of each season that a cell lists, and no other.
func (r *reader) readSeasons(t target, cell cells.Cell) {
	if numeral.IsBlank(cell.Text) {
		return
	}
	whole := r.judge.Label(cell)
	var used []int
	switch {
	case r.known.Has(schema.Lands, whole) || r.names.Has(schema.Lands, whole) || whole.Exact:
		used = []int{r.resolve(schema.Lands, whole)}
	case everyLand[label.PhraseKey(label.Words(whole.Name))]:
		r.last = append(r.last, func() {
			all, _ := r.defaults(schema.Lands) // only supplies can be in doubt
			r.setSeasons(t.at, all)
		})
		return
	default:
		for _, name := range betweenSeasons.Split(cell.Text, -1) {
			if name != "" {
				used = append(used, r.resolve(schema.Lands, label.Parse(name)))
			}
		}
	}
	r.setSeasons(t.at, used)
}

func (r *reader) setSeasons(at schema.Place, used []int) {
	for name := range r.farm.Crops[at[schema.Crops]].Land {
		if at[schema.Lands] = r.names[schema.Lands].Exact[name]; !slices.Contains(used, at[schema.Lands]) {
			r.set(schema.LandUse, at, inputs.Value{})
		}
	}
	for _, at[schema.Lands] = range used {
		if !r.get(schema.LandUse, at).Set { // keep a share that the crop has already
			r.set(schema.LandUse, at, some(1))
		}
	}
}

var everyLand = label.PhrasesOf("both, both seasons, all, all seasons, all year, year round, whole year, perennial")
