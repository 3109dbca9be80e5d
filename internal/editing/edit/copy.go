package edit

import (
	"cmp"
	"maps"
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
	notes = slices.Concat(unitNote(f.Units.Area, from.Units.Area), unitNote(f.Units.Money, from.Units.Money), unitNote(f.Units.Labor, from.Units.Labor))
	copies := make([]domain.Crop, len(crops))
	for i, j := range crops {
		copies[i] = from.Crops[j]
	}
	if !adoptYears(f, from, copies) {
		notes = append(notes, words.Say("Leaves out the past figures, which are for other years."))
	}
	for _, s := range inputs.Named {
		if s == inputs.Years {
			continue
		}
		added, unitNotes := adoptRows(f, from, s, copies)
		if notes = append(notes, unitNotes...); len(added) == 0 {
			continue
		}
		//words:nouns -year -crop -activity -member -source -product
		note := words.Plural("Adds the {thing} {names}, to be filled in.|Adds the {things} {names}, to be filled in.")
		if s == inputs.Products {
			//words:nouns product
			note = "Adds the {thing} {names}, with its prices.|Adds the {things} {names}, with their prices."
		}
		notes = append(notes, s.Noun.Count(len(added), note, words.With{"names": words.List(added, 3)}))
	}
	for _, c := range copies {
		if j := indexOf(Names(f, domain.InCrops), c.Name); j >= 0 {
			c.Name = f.Crops[j].Name
			f.Crops[j] = c
			notes = append(notes, words.Say("Replaces your figures for {crop}.", words.With{"crop": c.Name}))
		} else if err := checkName(f, domain.InCrops, nil, -1, c.Name); err != nil {
			return nil, err
		} else {
			f.Crops = append(f.Crops, c)
		}
	}
	if Grows(&domain.Farm{Crops: copies}) {
		DatePeriods(f)
		notes = append(notes, Lacks(f)...)
	}
	if f.Cash.Start.Set {
		ProposeTimes(f)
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

func unitNote(own, theirs string) []string {
	if own == "" || theirs == "" || Key(own) == Key(theirs) {
		return nil
	}
	return []string{words.Say("Those figures are in {theirs} and yours are in {yours}. They are not converted.", words.With{"theirs": theirs, "yours": own})}
}

// adoptRows points all that the crops say of one section at f's rows, and returns
// the names of those that it had to add.
func adoptRows(f, from *domain.Farm, s *inputs.Section, crops []domain.Crop) (added, notes []string) {
	section, copies := domain.Section(s.Key), &domain.Farm{Crops: crops}
	type entry struct {
		in *inputs.Input
		at inputs.At
	}
	theirs := map[string]map[entry]inputs.Value{}
	for _, in := range inputs.Crops.Inputs() {
		if in.Refers != s && !slices.Contains(in.By, s) {
			continue
		}
		for at, v := range maps.Collect(in.Values(copies)) {
			in.Set(copies, at, inputs.Value{})
			if name := cmp.Or(v.Text, at.Keys[max(len(in.By), 1)-1]); v.Value != 0 || in.Blank != inputs.Zero {
				if theirs[name] == nil {
					theirs[name] = map[entry]inputs.Value{}
				}
				theirs[name][entry{in, at}] = v
			}
		}
	}
	for row, name := range s.Names(from) {
		if len(theirs[name]) == 0 {
			continue
		}
		own, ok := counterpart(f, section, name)
		if !ok {
			own, added = name, append(added, name)
			addLike(f, from, section, row)
		} else if unit := inputs.Find(s.Key, "unit"); unit != nil {
			notes = append(notes, unitNote(unit.Get(f, inputs.At{Row: indexOf(s.Names(f), own)}).Text, unit.Get(from, inputs.At{Row: row}).Text)...)
		}
		for e, v := range theirs[name] {
			if e.in.Refers == s {
				v.Text = own
			} else {
				e.at.Keys[len(e.in.By)-1] = own
				v.Value += e.in.Get(copies, e.at).Value
			}
			e.in.Set(copies, e.at, v)
		}
	}
	return added, notes
}

// counterpart finds f's row for another farm's. Work in "Mid May" counts
// toward a period named "May".
func counterpart(f *domain.Farm, section domain.Section, name string) (string, bool) {
	names := Names(f, section)
	i := indexOf(names, name)
	if i < 0 && section == domain.InLabor {
		i = slices.IndexFunc(names, func(month string) bool {
			return slices.ContainsFunc(append(words.Languages(), words.Own), func(l words.Language) bool {
				return slices.ContainsFunc(l.Thirds(month), func(third string) bool { return strings.EqualFold(third, name) })
			})
		})
	}
	if i < 0 {
		return "", false
	}
	return names[i], true
}

// addLike adds a row that has the labels of another farm's, and none of its amounts.
// A product has its prices too, without which the crop would earn nothing.
func addLike(f, from *domain.Farm, section domain.Section, row int) {
	list, at := rowsOf(f, section), len(Names(f, section))
	list.insert(at, Name(from, section, row))
	for _, in := range list.Inputs() {
		if in.Kind == inputs.Text || in.Kind == inputs.Choice && section != domain.InSupplies { // a distribution goes with its amounts
			in.Set(f, inputs.At{Row: at}, in.Get(from, inputs.At{Row: row}))
		}
	}
	if section == domain.InProducts {
		f.Products[at] = from.Products[row]
		f.Products[at].Need = domain.Optional{}
		if !sameYears(f, from) {
			f.Products[at].ByYear = nil
		}
	}
}

func sameYears(a, b *domain.Farm) bool {
	return slices.Equal(slices.Sorted(slices.Values(a.HistoryYears())), slices.Sorted(slices.Values(b.HistoryYears())))
}

// adoptYears keeps the crops' past figures if f has the same years or none, and
// reports whether nothing had to be left out.
func adoptYears(f, from *domain.Farm, crops []domain.Crop) bool {
	if !slices.ContainsFunc(crops, func(c domain.Crop) bool { return len(c.History)+len(c.ByYear) > 0 }) {
		return true
	}
	if len(f.HistoryYears()) == 0 {
		f.Years = from.HistoryYears()
	}
	if sameYears(f, from) {
		return true
	}
	for i := range crops {
		crops[i].History = nil // which counts by its own mean, so that part of one would mislead
		maps.DeleteFunc(crops[i].ByYear, func(year string, _ domain.YearData) bool { return !slices.Contains(f.HistoryYears(), year) })
		if len(crops[i].ByYear) == 0 {
			crops[i].ByYear = nil
		}
	}
	return false
}
