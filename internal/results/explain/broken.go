package explain

import (
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Broken says which limits a plan breaks. The plan's own sentences are in the
// program's language, so in any other each limit is named from its place.
func Broken(l words.Language, f *domain.Farm, p *domain.Plan) []string {
	said := make([]string, len(p.Broken))
	for i, problem := range p.Broken {
		if said[i] = problem.Message; l.Tag() != words.Own.Tag() {
			said[i] = l.Say("{limit}: the plan does not keep to this.", words.With{"limit": limitAt(l, f, problem.Place)})
		}
	}
	return said
}

func limitAt(l words.Language, f *domain.Farm, at domain.Place) string {
	if at.Field == "whole" {
		return l.Say("Whole numbers of {activity}", words.With{"activity": f.Activities[at.Row].Name})
	}
	if at.Section != domain.InMembers || at.Field == "min_profit" {
		subject, _ := describe(l, f, []domain.Place{at}, 1)
		return subject
	}
	// A member's own figure stands in for one of the farm's.
	section, field, _ := strings.Cut(at.Field, ".")
	shared := domain.Place{Section: domain.Section(section), Field: field}
	for row, name := range inputs.SectionOf(shared.Section).Names(f) {
		if name == at.Key {
			shared.Row = row
		}
	}
	return l.Say("{subject}: {detail}", words.With{"subject": f.Members[at.Row].Name, "detail": limitAt(l, f, shared)})
}
