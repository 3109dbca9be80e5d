package domain

import (
	"context"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/words"
)

// namedApart is the most suspects of a kind that get a clause each.
const namedApart = 4

func (m *model) describeConflict(ctx context.Context, r Request, found []*kind) *NoPlanError {
	e := &NoPlanError{Nearest: map[string]float64{}}
	var asks, bounds []said
	var advice []string
	// Members with the same data were tried as one. It may take all of them to
	// strain what is shared.
	together := slices.ContainsFunc(found, func(k *kind) bool { return k.suspects[0].holder == shared })
	for _, k := range found {
		first, clauses := k.suspects[0], m.clauses(k, together)
		for _, c := range clauses {
			e.Causes = append(e.Causes, m.cause(c.input, c.text))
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
			advice = append(advice, words.Say("The nearest level for {objective} that can be met is {level}.",
				words.With{"objective": spoken(goal.Name), "level": words.Toward(e.Nearest[goal.Name], first.sign, goal.Unit)}))
		}
	}

	all := slices.Concat(asks, bounds)
	listed := func(clauses []said) string { return list(names(clauses, func(c said) string { return c.text })) }
	var why string
	switch {
	case len(all) == 0:
	case len(asks) > 0 && len(bounds) > 0:
		why = words.Say("{demands}, but {limits}.", words.With{"demands": listed(asks), "limits": listed(bounds)})
	case len(all) == 1:
		why = words.Say("{demand}, which no mix of these crops gives.", words.With{"demand": listed(all)})
	default:
		why = words.Say("{demands}, which cannot all be.", words.With{"demands": listed(all)})
	}
	if len(all) > 0 {
		why = m.statement(all[0].input, why)
	}
	if len(advice) == 0 {
		advice = []string{words.Say(howToEase(all))}
	}
	e.Message = words.Join(words.Say(noPlanFits), why, words.Join(advice...))
	return e
}

const noPlanFits words.Message = "No plan fits."

// said is an input's clause.
type said struct {
	input
	text string
}

func howToEase(clauses []said) words.Message {
	switch signs := names(clauses, func(c said) string { return map[float64]string{1: "+", -1: "-"}[c.sign] }); strings.Join(signs, "") {
	case "+":
		return "Raise it, or check the crops' figures."
	case "-":
		return "Lower it, or check the crops' figures."
	case "++":
		return "Raise the first or raise the second."
	case "+-":
		return "Raise the first or lower the second."
	case "-+":
		return "Lower the first or raise the second."
	case "--":
		return "Lower the first or lower the second."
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
func (m *model) clauses(k *kind, together bool) (clauses []said) {
	first := k.suspects[0]
	if len(k.suspects) <= namedApart {
		for _, s := range k.suspects {
			who := m.owner(s.input)
			if all := m.whose(together, s); len(all) > 1 {
				who = words.Say("each of {members}", words.With{"members": list(all)})
			}
			clauses = append(clauses, said{s.input, m.clause(s.input, who, words.Amount(s.bound, m.unit(s.input)))})
		}
		return clauses
	}
	var clause words.Message
	switch {
	case first.section == InMembers:
		clause = "{members} must each earn their least profit"
	case first.section == InLand:
		clause = "the land of {members} in {name} is limited"
	case first.section == InLabor:
		clause = "the labor of {members} is limited"
	case first.section == InLimits:
		clause = "{name} is limited for {members}"
	case first.section == InCash && !m.cooperative():
		clause = "the cash must last through the year"
	case first.section == InCash:
		clause = "the cash of {members} must last through the year"
	case first.sign < 0:
		clause = "the crops of {members} have minimum areas"
	default:
		clause = "the crops of {members} have maximum areas"
	}
	return []said{{first.input, words.Say(clause, words.With{"members": list(m.whose(together, k.suspects...)), "name": m.name(first.input)})}}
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
		return []string{words.Say("the members")}
	}
	return append(who[:namedApart-1], words.Count(len(who)-namedApart+1, "{n} other member|{n} other members"))
}
