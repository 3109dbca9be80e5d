// Package objective finds a farm's objectives, and names what can be asked of them.
package objective

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Of returns the farm's objective of that name. One that the farm no longer has
// comes back with its name alone.
func Of(f *domain.Farm, name string) domain.Goal {
	for _, o := range f.Objectives() {
		if o.Name == name {
			return o
		}
	}
	return domain.Goal{Name: name}
}

// Level names the level on an objective: "Labor at most", "Profit at least".
func Level(l words.Language, o domain.Goal) string {
	if o.Sense == domain.Maximize {
		return l.Say("{objective} at least", words.With{"objective": inputs.ObjectiveLabel(l, o.Name)})
	}
	return l.Say("{objective} at most", words.With{"objective": inputs.ObjectiveLabel(l, o.Name)})
}

// Aim names optimizing an objective: "Highest profit", "Lowest labor".
func Aim(l words.Language, o domain.Goal) string {
	if o.Sense == domain.Minimize {
		return l.Say("Lowest {objective}", words.With{"objective": inputs.ObjectiveNoun(l, o.Name)})
	}
	return l.Say("Highest {objective}", words.With{"objective": inputs.ObjectiveNoun(l, o.Name)})
}
