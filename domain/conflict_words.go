package domain

import (
	"context"
	"fmt"
	"slices"
	"strings"
)

// namedApart is the most suspects of a kind that get a clause each.
const namedApart = 4

func (m *model) describeConflict(ctx context.Context, r Request, found []*kind) *NoPlanError {
	e := &NoPlanError{Nearest: map[string]float64{}}
	var asks, bounds, advice []string
	var signs []float64
	for _, k := range found {
		first := k.suspects[0]
		clauses, places := m.clauses(k)
		for i, clause := range clauses {
			e.Causes = append(e.Causes, Problem{Place: places[i], Message: statement(clause)})
			signs = append(signs, first.sign)
		}
		if first.asks() {
			asks = append(asks, clauses...)
		} else {
			bounds = append(bounds, clauses...)
		}
		if first.section != InRequest {
			continue
		}
		if goal := m.objectives[first.row]; m.findNearest(ctx, r, goal, e.Nearest) {
			advice = append(advice, fmt.Sprintf("The nearest level for %s that can be met is %s.",
				spoken(goal.Name), quantity(roundToward(e.Nearest[goal.Name], first.sign), goal.Unit)))
		}
	}

	said := list(slices.Concat(asks, bounds))
	if len(asks) > 0 && len(bounds) > 0 {
		said = list(asks) + ", but " + list(bounds)
	} else if len(signs) == 1 {
		said += ", which no mix of these crops gives"
	} else {
		said += ", which cannot all be"
	}
	if len(advice) == 0 {
		advice = []string{howToEase(signs)}
	}
	e.Message = "No plan fits. " + statement(said) + " " + strings.Join(advice, " ")
	return e
}

func howToEase(signs []float64) string {
	verb := map[float64]string{1: "raise", -1: "lower"}
	switch len(signs) {
	case 1:
		return sentence(verb[signs[0]] + " it, or check the crops' figures")
	case 2:
		return sentence(verb[signs[0]] + " the first or " + verb[signs[1]] + " the second")
	}
	return "Ease one of these."
}

// findNearest notes the best value that an objective can have under the other
// levels, and reports whether there is one.
func (m *model) findNearest(ctx context.Context, r Request, goal Goal, nearest map[string]float64) bool {
	r = r.Filled()
	r.Optimize = goal.Name
	delete(r.Levels, goal.Name)
	request := m.request(r)
	s := m.probe(ctx, &m.Problem, request)
	if s != nil {
		nearest[goal.Name] = tidy(m.inOwnSense(goal.Name, s.Values[request.Order[0]]))
	}
	return s != nil
}

// clauses says each suspect of a kind, or all in one clause if they are many.
func (m *model) clauses(k *kind) (clauses []string, places []Place) {
	first := k.suspects[0]
	if len(k.suspects) <= namedApart {
		for _, s := range k.suspects {
			clauses, places = append(clauses, m.clause(s.input, s.bound)), append(places, m.place(s.input))
		}
		return clauses, places
	}
	var who []string
	for _, s := range k.suspects {
		who = append(who, m.Members[s.holder].Name)
	}
	if who = slices.Compact(who); len(who) == len(m.groups) && len(who) > 1 {
		who = []string{"the members"}
	} else if len(who) > namedApart {
		who = append(who[:namedApart-1], "other members")
	}
	var clause string
	switch {
	case first.section == InMembers:
		clause = list(who) + " must each earn their least profit"
	case first.section == InLand:
		clause = fmt.Sprintf("the land of %s in %s is limited", list(who), m.Land[first.row].Name)
	case first.section == InLabor:
		clause = fmt.Sprintf("the labor of %s is limited", list(who))
	case first.sign < 0:
		clause = fmt.Sprintf("the crops of %s have minimum areas", list(who))
	default:
		clause = fmt.Sprintf("the crops of %s have maximum areas", list(who))
	}
	return []string{clause}, []Place{m.place(first.input)}
}
