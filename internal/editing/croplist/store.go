package croplist

import (
	"cmp"
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/weather/library"
	"github.com/tanim-planner/tanim/internal/words"
)

// newList returns a list of crops: a farm with nothing else, whose work is in person-days.
func newList(u domain.Units) *domain.Farm {
	return &domain.Farm{Name: words.Say("My crops"), Units: domain.Units{Area: cmp.Or(u.Area, "ha"), Money: u.Money, Labor: "days"}}
}

func indexOf(list *domain.Farm, name string) int {
	return slices.IndexFunc(list.Crops, func(c domain.Crop) bool { return edit.Key(c.Name) == edit.Key(name) })
}

// ListOf returns the growing crops of a farm, with only what holds for other farms too.
func ListOf(f *domain.Farm) (*domain.Farm, error) {
	f = f.Clone()
	list := newList(f.Units)
	day, err := edit.WorkDay(f.Units)
	if err != nil {
		return nil, err
	}
	for j, c := range f.Crops {
		if c.Growing.IsZero() {
			continue
		}
		if i, linked := edit.Harvest(f, j); linked {
			p := f.Products[i]
			c.Yield, c.Price, c.YieldUnit = domain.Some(c.Products[p.Name]), domain.Some(p.Worth()), p.Unit
		}
		// The list is in kg. A figure in any other unit is left to be asked for.
		if kg, known := units.Parse(cmp.Or(c.YieldUnit, "kg")).To(units.Parse("kg")); known {
			c.Yield.Value, c.Price.Value = c.Yield.Value*kg, c.Price.Value/kg
		} else {
			c.Yield, c.Price = domain.Optional{}, domain.Optional{}
		}
		library.SpreadWork(&c, library.TotalWork(c.Growing)/day)
		list.Crops = append(list.Crops, domain.Crop{Name: c.Name, Yield: c.Yield, Price: c.Price, Cost: c.Cost, Growing: c.Growing})
	}
	return list, nil
}

// convert returns a list in other units, if its own can be put in those. Money with no name is any money.
func convert(list *domain.Farm, to domain.Units) (*domain.Farm, bool) {
	list, to = list.Clone(), newList(to).Units
	for key, labels := range map[string][2]string{"units.area": {list.Units.Area, to.Area}, "units.money": {list.Units.Money, to.Money}} {
		if labels[0] == "" || labels[1] == "" || edit.Key(labels[0]) == edit.Key(labels[1]) {
			continue
		}
		source := inputs.Source{Input: inputs.Find("", key)}
		factor, known := source.Factor(labels[0], labels[1])
		if !known {
			return nil, false
		}
		source.Convert(list, factor)
	}
	list.Units.Area, list.Units.Money = to.Area, cmp.Or(to.Money, list.Units.Money)
	return list, true
}

// Store is the folder of My crops. It has a farm file for each set of units that
// cannot be put in another's, such as each currency.
type Store string

// find returns the list that suits some units, in those, and its path. Others are the units of the lists before it.
func (s Store) find(u domain.Units) (list *domain.Farm, path string, others []string, err error) {
	for n := 1; ; n++ {
		path = filepath.Join(string(s), "crops-"+strconv.Itoa(n)+farmfile.Extension)
		if _, err := os.Stat(path); errors.Is(err, fs.ErrNotExist) {
			return newList(u), path, others, nil
		}
		kept, err := Read(path)
		if err != nil {
			return nil, "", nil, err
		}
		if list, ok := convert(kept, u); ok {
			return list, path, nil, nil
		}
		others = append(others, words.Rate(kept.Units.Money, kept.Units.Area))
	}
}

// List returns My crops in a farm's units. The note says why there are none, if some are kept in other units.
func (s Store) List(u domain.Units) (list *domain.Farm, note string, err error) {
	list, _, others, err := s.find(u)
	if len(others) > 0 {
		note = words.Say("My crops are in {units}, which cannot be put in this farm's units.", words.With{"units": words.List(others, 3)})
	}
	return list, note, err
}

// Keep adds a list to My crops, in place of those with the same names.
func (s Store) Keep(more *domain.Farm) error {
	list, path, _, err := s.find(more.Units)
	if err != nil {
		return err
	}
	for _, c := range more.Crops {
		if j := indexOf(list, c.Name); j >= 0 {
			list.Crops[j] = c
		} else {
			list.Crops = append(list.Crops, c)
		}
	}
	if err := os.MkdirAll(string(s), 0o700); err != nil {
		return words.Wrap(err, "{file} was not saved: {cause}", words.With{"file": path})
	}
	return farmfile.Write(path, list)
}

// Forget takes a crop out of the list that suits some units.
func (s Store) Forget(u domain.Units, name string) error {
	list, path, _, err := s.find(u)
	if err != nil || indexOf(list, name) < 0 {
		return err
	}
	list.Crops = slices.Delete(list.Crops, indexOf(list, name), indexOf(list, name)+1)
	return farmfile.Write(path, list)
}

// Read returns the list in a file, which may be any farm.
func Read(path string) (*domain.Farm, error) {
	f, err := farmfile.Read(path)
	if err != nil {
		return nil, err
	}
	return ListOf(f)
}
