package edit

import (
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// CopyCrops copies some of another farm's crops into f, replacing any of the
// same name. What a crop needs is never dropped: a row that f lacks is added,
// with its amount left for the user to enter. The notes say what to check.
func CopyCrops(f, from *domain.Farm, crops []int) (notes []string, err error) {
	from = from.Clone()
	rescaleMoney(from, f.Units.Money)
	notes = unitNotes(f.Units, from.Units)
	copies := make([]domain.Crop, len(crops))
	for i, j := range crops {
		copies[i] = from.Crops[j]
	}
	for _, need := range inputs.Crops.Inputs() {
		if len(need.By) == 0 || need.By[0] == inputs.Years {
			continue
		}
		if added := adoptRows(f, from, need, copies); len(added) > 0 {
			notes = append(notes, need.By[0].Noun.Count(len(added), "Adds the {thing} {names}, to be filled in.|Adds the {things} {names}, to be filled in.",
				words.With{"names": words.List(added, 3)}))
		}
	}
	if !adoptYears(f, from, copies) {
		notes = append(notes, words.Say("Leaves out the past profits, which are for other years."))
	}
	for _, c := range copies {
		if j := indexOf(Names(f, domain.InCrops), c.Name); j >= 0 {
			c.Name = f.Crops[j].Name
			f.Crops[j] = c
			notes = append(notes, words.Say("Replaces your figures for {crop}.", words.With{"crop": c.Name}))
		} else {
			f.Crops = append(f.Crops, c)
		}
	}
	DropLostObjectives(f)
	return notes, checkSize(f)
}

func indexOf(names []string, name string) int {
	return slices.IndexFunc(names, func(other string) bool { return strings.EqualFold(other, name) })
}

// rescaleMoney restates a farm's crops in another multiple of the same currency,
// such as PHP for 1000 PHP.
func rescaleMoney(f *domain.Farm, money string) {
	source := inputs.Source{Input: inputs.Find("", "units.money")}
	if factor, ok := source.Factor(f.Units.Money, money); ok {
		source.Convert(f, factor)
		f.Units.Money = money
	}
}

func unitNotes(own, theirs domain.Units) (notes []string) {
	for _, pair := range [][2]string{{own.Area, theirs.Area}, {own.Money, theirs.Money}, {own.Labor, theirs.Labor}} {
		if pair[0] != "" && pair[1] != "" && Key(pair[0]) != Key(pair[1]) {
			notes = append(notes, words.Say("Those figures are in {theirs} and yours are in {yours}. They are not converted.", words.With{"theirs": pair[1], "yours": pair[0]}))
		}
	}
	return notes
}

// adoptRows points the crops' numbers for one section at f's rows, and returns
// the names of those that it had to add.
func adoptRows(f, from *domain.Farm, need *inputs.Input, crops []domain.Crop) (added []string) {
	section, copies := domain.Section(need.By[0].Key), &domain.Farm{Crops: crops}
	adopted := map[inputs.At]float64{}
	for row, name := range Names(from, section) {
		for j := range crops {
			at := inputs.At{Row: j, Keys: [2]string{name}}
			v := need.Get(copies, at).Value
			if need.Set(copies, at, inputs.Value{}); v == 0 {
				continue
			}
			own, ok := counterpart(f, section, name)
			if !ok {
				own, added = name, append(added, name)
				addLike(f, from, section, row)
			}
			adopted[inputs.At{Row: j, Keys: [2]string{own}}] += v
		}
	}
	for at, v := range adopted {
		need.Set(copies, at, inputs.Value{Figure: inputs.Figure{Value: v, Set: true}})
	}
	return added
}

// counterpart finds f's row for another farm's. Work in "Mid May" counts
// toward a period named "May".
func counterpart(f *domain.Farm, section domain.Section, name string) (string, bool) {
	names := Names(f, section)
	i := indexOf(names, name)
	if i < 0 && section == domain.InLabor {
		i = slices.IndexFunc(names, func(month string) bool {
			return slices.ContainsFunc(thirds, func(third words.Message) bool {
				with := words.With{"month": month}
				return strings.EqualFold(words.Say(third, with), name) || strings.EqualFold(words.English.Say(third, with), name)
			})
		})
	}
	if i < 0 {
		return "", false
	}
	return names[i], true
}

// addLike adds a row that has the labels of another farm's, and none of its amounts.
func addLike(f, from *domain.Farm, section domain.Section, row int) {
	list, at := rowsOf(f, section), len(Names(f, section))
	list.insert(at, Name(from, section, row))
	for _, in := range list.Inputs() {
		if in.Kind == inputs.Text || in.Kind == inputs.Choice && section != domain.InSupplies { // a distribution goes with its amounts
			in.Set(f, inputs.At{Row: at}, in.Get(from, inputs.At{Row: row}))
		}
	}
}

// adoptYears keeps the crops' past profits if f has the same years or none, and
// reports whether nothing had to be left out.
func adoptYears(f, from *domain.Farm, crops []domain.Crop) bool {
	if !slices.ContainsFunc(crops, func(c domain.Crop) bool { return len(c.History) > 0 }) {
		return true
	}
	if len(f.HistoryYears()) == 0 {
		f.Years = from.HistoryYears()
	}
	if slices.Equal(slices.Sorted(slices.Values(f.HistoryYears())), slices.Sorted(slices.Values(from.HistoryYears()))) {
		return true
	}
	for i := range crops {
		crops[i].History = nil
	}
	return false
}
