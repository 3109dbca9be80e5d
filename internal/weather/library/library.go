// Package library has the figures of common crops that hold anywhere: how they
// grow and take water. They are from tables 11, 12, 22 and 24 of Allen, Pereira,
// Raes and Smith (1998), FAO Irrigation and Drainage Paper 56, or are marked as estimates.
package library

import (
	"math"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/words"
)

// Figure is a kind of figure that has one source.
type Figure int

// The figures. They combine as a set.
const (
	Stages Figure = 1 << iota
	Kc
	Roots
	Depletion
	Ky
	Work

	all = Stages | Kc | Roots | Depletion | Ky
)

// Crop is one entry.
type Crop struct {
	Name words.Message
	Also words.Vocabulary // other names that it is looked for by

	stages               [4]float64
	kc                   [3]float64
	roots, depletion, ky float64
	work                 [4]float64
	estimated            Figure
}

// Find returns the crop with a name, in English or in the program's language.
func Find(name string) (Crop, bool) {
	for _, c := range All {
		for _, own := range append(strings.Split(string(c.Also), ", "), string(c.Name), c.Name.String()) {
			if name != "" && strings.EqualFold(own, name) {
				return c, true
			}
		}
	}
	return Crop{}, false
}

// NameIn returns a farm's name for a crop in a language, if it is just the library's own in
// English or in the program's language. Any other name is the user's, and stays.
func NameIn(l words.Language, name string) string {
	for _, c := range All {
		if strings.EqualFold(name, words.English.Say(c.Name)) || strings.EqualFold(name, c.Name.String()) {
			if said := l.Say(c.Name); !strings.EqualFold(said, name) {
				return said
			}
			break
		}
	}
	return name
}

// Origin returns the entry that a farm's crop was most likely made from: the one whose
// name it has or, if it was renamed, the one with most of its figures.
func Origin(crop domain.Crop) (origin Crop, known bool) {
	if c, ok := Find(crop.Name); ok {
		return c, true
	}
	const enough = 5 // of the eight figures that are compared
	most := enough - 1
	for _, c := range All {
		same := 0
		for _, figure := range []Figure{Stages, Roots, Depletion, Ky, Work} {
			if c.has(crop.Growing, figure, 0) {
				same++
			}
		}
		for k := range c.kc {
			if c.has(crop.Growing, Kc, k) {
				same++
			}
		}
		if same > most {
			origin, most, known = c, same, true
		}
	}
	return origin, known
}

// Growing returns the crop's figures, with no sowing dates, and its work as shares of 1.
func (c Crop) Growing() domain.Growing {
	g := domain.Growing{
		Watering: domain.Either, Paddy: c.Name == paddyRice,
		Roots: domain.Some(c.roots), Depletion: domain.Some(c.depletion), Ky: domain.Some(c.ky),
	}
	for s, days := range c.stages {
		g.Stages[s], *tasks(&g.Work)[s] = domain.Some(days), domain.Some(c.work[s])
	}
	for s, kc := range c.kc {
		g.Kc[s] = domain.Some(kc)
	}
	return g
}

// has reports whether a figure is still the library's. Stages may be stretched, and work scaled.
func (c Crop) has(g domain.Growing, figure Figure, position int) bool {
	switch figure {
	case Stages:
		return g.Stages == stretch(c.Growing().Stages, g.Length())
	case Kc:
		return g.Kc[position] == domain.Some(c.kc[position])
	case Roots:
		return g.Roots == domain.Some(c.roots)
	case Depletion:
		return g.Depletion == domain.Some(c.depletion)
	case Ky:
		return g.Ky == domain.Some(c.ky)
	}
	for t, task := range tasks(&g.Work) {
		if !(math.Abs(task.Value/TotalWork(g)-c.work[t]) < 1e-6) {
			return false
		}
	}
	return true
}

// Source says where a figure of a farm's crop comes from. Position tells the three Kc apart.
func Source(crop domain.Crop, figure Figure, position int) words.Message {
	c, known := Origin(crop)
	switch {
	case !known || !c.has(crop.Growing, figure, position):
		return "Your own figure"
	case figure == Work:
		return "Estimated share"
	case c.estimated&figure != 0:
		return "Estimate"
	case figure == Stages && crop.Growing.Stages != c.Growing().Stages:
		return "FAO-56 table 11, stretched"
	}
	return tables[figure]
}

var tables = map[Figure]words.Message{
	Stages: "FAO-56 table 11", Kc: "FAO-56 table 12", Roots: "FAO-56 table 22", Depletion: "FAO-56 table 22", Ky: "FAO-56 table 24",
}
