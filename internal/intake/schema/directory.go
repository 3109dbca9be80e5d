package schema

import (
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
)

// Index finds the names of one list, however they are spelled.
type Index struct {
	List   List
	Names  []string
	Exact  map[string]int
	folded map[string]int
}

func newIndex(f *domain.Farm, l List) *Index {
	x := &Index{List: l, Exact: map[string]int{}, folded: map[string]int{}}
	for _, name := range l.namesIn(f) {
		x.Add(name)
	}
	return x
}

// Add puts a name at the end, and returns its position.
func (x *Index) Add(name string) int {
	i := len(x.Names)
	x.Names, x.Exact[name] = append(x.Names, name), i
	spellings := []string{x.fold(name)}
	if written, alone := label.Day(name); alone {
		spellings = append(spellings, written)
	}
	for _, spelling := range spellings {
		if _, taken := x.folded[spelling]; !taken {
			x.folded[spelling] = i
		}
	}
	return i
}

func (x *Index) fold(name string) string {
	if x.List == Periods || x.List == Supplies || x.List == Lands {
		name = label.ShortenMonths(name)
	}
	if x.List == Lands { // "Wet" is "Wet season"
		return strings.TrimSuffix(label.Fold(name), "season")
	}
	return label.Fold(name)
}

// Find returns the position of the name that a label stands for.
func (x *Index) Find(l label.Label) (int, bool) {
	if i, ok := x.Exact[l.Whole]; ok {
		return i, true
	}
	if i, ok := x.Exact[l.Name]; ok || l.Exact {
		return i, ok
	}
	written, _ := label.Day(l.Name) // Excel may have made 2-May into a whole date
	for _, spelling := range []string{x.fold(l.Whole), x.fold(l.Name), written} {
		if i, ok := x.folded[spelling]; ok && spelling != "" {
			return i, true
		}
	}
	return 0, false
}

// IsShadowed reports whether a name could be taken for an earlier one that is spelled much like it.
func (x *Index) IsShadowed(i int) bool {
	written, _ := label.Day(x.Names[i])
	for _, spelling := range []string{x.fold(x.Names[i]), written} {
		if first, ok := x.folded[spelling]; ok && first != i {
			return true
		}
	}
	return false
}

// Directory holds an index for each of a farm's lists.
type Directory [ListCount]*Index

// NewDirectory returns the names that a farm has.
func NewDirectory(f *domain.Farm) *Directory {
	var d Directory
	for l := range ListCount {
		d[l] = newIndex(f, l)
	}
	return &d
}

// Has reports whether a label stands for a name in a list.
func (d *Directory) Has(l List, name label.Label) bool {
	_, ok := d[l].Find(name)
	return ok
}

// Exactly reports whether the list has a name, spelled just so.
func (x *Index) Exactly(name label.Label) bool {
	_, ok := x.Exact[name.Name]
	return ok
}

// At returns where the farm keeps a field's value for a place.
func (d *Directory) At(f *Field, p Place) (at inputs.At) {
	keyed := f.By
	if f.Input == nil || f.Input.Section.HasRows() {
		at.Row, keyed = p[f.By[0]], f.By[1:]
	}
	for i, l := range keyed {
		at.Keys[i] = d[l].Names[p[l]]
	}
	return at
}

// PlaceOf is the reverse of [Directory.At], for an input's field. It fails for a name that no row has.
func (d *Directory) PlaceOf(f *Field, at inputs.At) (p Place, ok bool) {
	keyed := f.By
	if f.Input.Section.HasRows() {
		p[f.By[0]], keyed = at.Row, f.By[1:]
	}
	for i, l := range keyed {
		if p[l], ok = d[l].Exact[at.Keys[i]]; !ok {
			return p, false
		}
	}
	return p, true
}
