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
	// Members with the same data were tried as one. It may take all of them to
	// strain what is shared.
	together := slices.ContainsFunc(found, func(k *kind) bool { return k.suspects[0].holder == shared })
	for _, k := range found {
		first := k.suspects[0]
		clauses, places := m.clauses(k, together)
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
	switch {
	case len(asks) > 0 && len(bounds) > 0:
		said = list(asks) + ", but " + list(bounds)
	case len(signs) == 1:
		said += ", which no mix of these crops gives"
	default:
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
func (m *model) clauses(k *kind, together bool) (clauses []string, places []Place) {
	first := k.suspects[0]
	if len(k.suspects) <= namedApart {
		for _, s := range k.suspects {
			who := m.owner(s.input)
			if all := m.whose(together, s); len(all) > 1 {
				who = "each of " + list(all)
			}
			clauses, places = append(clauses, m.clause(s.input, who, s.bound)), append(places, m.place(s.input))
		}
		return clauses, places
	}
	who := m.whose(together, k.suspects...)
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

// whose names the members whose inputs these are, with those who have the same
// data if together is set, and shortens a long list.
func (m *model) whose(together bool, suspects ...*suspect) (who []string) {
	named := map[int]bool{}
	for _, s := range suspects {
		named[s.holder] = m.isMembers(s.input)
	}
	for _, g := range m.groups {
		for k, member := range g {
			if named[g[0]] && (k == 0 || together) {
				who = append(who, m.Members[member].Name)
			}
		}
	}
	switch {
	case len(who) <= namedApart:
		return who
	case len(who) == len(m.Members):
		return []string{"the members"}
	}
	return append(who[:namedApart-1], fmt.Sprintf("%d other members", len(who)-namedApart+1))
}
