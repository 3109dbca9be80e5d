package edit

import (
	"errors"
	"maps"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Tidy takes stray spaces and line breaks out of a name.
func Tidy(name string) string { return strings.Join(strings.Fields(name), " ") }

// Key is what two names share if a person would take them for the same.
func Key(name string) string { return strings.ToLower(Tidy(name)) }

// checkName says why a row may not have a name. A new row is row −1.
func checkName(f *domain.Farm, section domain.Section, names []string, row int, name string) error {
	if name == "" {
		return errors.New(Noun(section).Say("Every {thing} needs a name."))
	}
	for i, other := range names {
		if i != row && strings.EqualFold(other, name) {
			if section == domain.InActivities {
				return words.Error("There is already an activity named “{name}”. Choose another name.", words.With{"name": other})
			}
			//words:nouns -activity
			return errors.New(Noun(section).Say("There is already a {thing} named “{name}”. Choose another name.", words.With{"name": other}))
		}
	}
	switch with := (words.With{"name": name}); {
	case section == domain.InCrops && indexOf(Names(f, domain.InActivities), name) >= 0:
		return words.Error("There is already an activity named “{name}”. Choose another name.", with)
	case section == domain.InActivities && indexOf(Names(f, domain.InCrops), name) >= 0:
		return words.Error("There is already a crop named “{name}”. Choose another name.", with)
	case section != domain.InGoals:
		return nil
	}
	for _, builtIn := range []string{domain.Profit, domain.Labor, domain.BadYearProfit} {
		if strings.EqualFold(name, builtIn) || strings.EqualFold(name, inputs.ObjectiveLabel(words.Own, builtIn)) {
			return words.Error("Tanim counts {objective} by itself. Give this goal another name.", words.With{"objective": inputs.ObjectiveNoun(words.Own, builtIn)})
		}
	}
	return nil
}

// Insert adds rows with these names before a row, or at the end for the row
// after the last. An empty name is replaced by one such as "Crop 8".
func Insert(f *domain.Farm, section domain.Section, before int, names ...string) error {
	taken := Names(f, section)
	for i, name := range names {
		if name = Tidy(name); name == "" {
			name = freshName(f, section, taken)
		}
		if err := checkName(f, section, taken, -1, name); err != nil {
			return err
		}
		rowsOf(f, section).insert(before+i, name) // afresh, so that no two rows share a map
		taken = append(taken, name)
	}
	return checkSize(f)
}

func freshName(f *domain.Farm, section domain.Section, taken []string) string {
	for n := len(taken) + 1; ; n++ {
		name := Noun(section).Say("{Thing} {number}", words.With{"number": strconv.Itoa(n)})
		if checkName(f, section, taken, -1, name) == nil {
			return name
		}
	}
}

// checkSize refuses a farm that has outgrown a stated limit, and so could not be saved.
func checkSize(f *domain.Farm) error {
	for _, problem := range f.Problems() {
		if problem.Structural {
			return domain.Problems{problem}
		}
	}
	return nil
}

// Move puts a row at another place in its section.
func Move(f *domain.Farm, section domain.Section, from, to int) { rowsOf(f, section).move(from, to) }

// Rename gives new names to rows, by index. Kept plans that matched the farm
// still do, since no figure has changed.
func Rename(f *domain.Farm, section domain.Section, names map[int]string) error {
	before := ""
	if len(f.Log) > 0 {
		before = f.Fingerprint()
	}
	list := rowsOf(f, section)
	taken := Names(f, section)
	for _, row := range slices.Sorted(maps.Keys(names)) {
		name := Tidy(names[row])
		if name == taken[row] {
			continue
		}
		if err := checkName(f, section, taken, row, name); err != nil {
			return err
		}
		list.setName(row, name)
		relink(f, section, taken[row], name)
		taken[row] = name
	}
	restamp(f, before)
	return nil
}

func restamp(f *domain.Farm, before string) {
	if len(f.Log) == 0 {
		return
	}
	after := f.Fingerprint()
	for i := range f.Log {
		if f.Log[i].Data == before {
			f.Log[i].Data = after
		}
	}
}

// Remove takes rows out, by index, with all that refers to them. Kept plans
// stay as they were made, and a crop whose harvest was a product has its yield
// and price again.
func Remove(f *domain.Farm, section domain.Section, indexes ...int) {
	list := rowsOf(f, section)
	names := Names(f, section)
	for _, row := range slices.Backward(slices.Sorted(slices.Values(indexes))) {
		if section == domain.InProducts {
			returnHarvests(f, row)
		}
		list.remove(row)
		relink(f, section, names[row], "")
	}
	DropLostObjectives(f)
}

// RemoveMembers turns a cooperative back into a single farm. What the members
// plant today is dropped, since it is not one farm's.
func RemoveMembers(f *domain.Farm) {
	f.Members, f.Guarantee, f.Current = nil, domain.Optional{}, domain.Planting{}
}

// DropLostObjectives takes out of the request any objective that the farm no
// longer has, as bad-year profit goes with the last past profit.
func DropLostObjectives(f *domain.Farm) {
	objectives := f.Objectives()
	lost := func(name string) bool {
		return !slices.ContainsFunc(objectives, func(g domain.Goal) bool { return g.Name == name })
	}
	for name := range f.Request.Levels {
		if lost(name) {
			inputs.Find("request", "levels").Set(f, inputs.At{Keys: [2]string{name}}, inputs.Value{})
		}
	}
	if f.Request.Optimize != "" && lost(f.Request.Optimize) {
		f.Request.Optimize = ""
	}
}
