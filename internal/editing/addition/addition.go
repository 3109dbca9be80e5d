// Package addition adds a part to a farm, such as animals or a loan, from a few
// questions in the farmer's terms. It draws nothing.
package addition

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Addition is something that can be added to a farm.
type Addition struct {
	Title, Summary words.Message
	// Section is the part of the farm that it mostly goes to.
	Section domain.Section
	// run asks its questions and, once they are answered, changes the farm.
	run func(*Form, *domain.Farm)
}

// All lists the additions, with the commonest first.
var All = []Addition{
	{"Keep food for the household", "Set aside what the family eats, and sell the rest.", domain.InProducts, keepFood},
	{"Animals", "Goats, cattle or hens, with their work and feed.", domain.InActivities, animals},
	{"Rent land in or out", "Let the plan weigh a rent against what the land earns.", domain.InActivities, rent},
	OffFarm,
	{"A loan, and cash through the year", "Plant only what the cash at hand and a loan can pay for.", domain.InCash, loan},
	NewSource,
	{"A pond or a tank", "Keep water from a wet time for a dry one.", domain.InStores, pond},
	{"A contract or a quota", "One price up to an amount, and another beyond it.", domain.InProducts, contract},
	{"A fixed cost", "What is paid whatever is planted, such as tax.", domain.InFarm, fixedCost},
	{"Water that may run short", "An amount whose average or past years you know.", domain.InSupplies, water},
	{"A crop's own loss when short", "Give scarce water first to what would lose most.", domain.InSupplies, loss},
	{"Past years", "Profits or water as they were, to plan for bad years.", domain.InYears, pastYears},
	{"Harvests and prices by year", "Let a crop's harvest and price differ from year to year.", domain.InYears, harvestByYear},
	{"A limit", "A firm rule, such as a rotation or the seed at hand.", domain.InLimits, limit},
	{"A goal", "Something to weigh against profit, such as fertilizer.", domain.InGoals, goal},
	{"A cooperative", "Plan several farms that share their water.", domain.InMembers, cooperative},
}

// Answers holds what has been typed or chosen, by the question's key.
type Answers map[words.Message]string

// Form is an addition's questions as they stand, and what the answers come to.
type Form struct {
	// Questions may depend on the answers before them.
	Questions []Question
	// Preface says what to know before answering.
	Preface string
	// Outcome says what is added, once the form is Done.
	Outcome string
	// Obstacle says why nothing can be added, where no one answer is at fault.
	Obstacle string
	// Place is where the farm shows what was added.
	Place domain.Place

	answers Answers
}

// Done reports whether the farm has the addition.
func (q *Form) Done() bool {
	return q.Obstacle == "" && !slices.ContainsFunc(q.Questions, func(question Question) bool { return question.Fault != "" })
}

// Fill puts the questions about a farm and, if the answers are sound, makes the
// addition. Unless the form is Done the farm may be half changed, so give it a copy.
func (a Addition) Fill(f *domain.Farm, answers Answers) *Form {
	q := &Form{answers: answers}
	if a.run(q, f); !q.Done() {
		q.Outcome = ""
		return q
	}
	if f.Cash.Start.Set {
		edit.ProposeTimes(f)
	}
	for _, p := range f.Problems() {
		if p.Structural {
			q.Outcome, q.Obstacle = "", p.Message
			break
		}
	}
	return q
}

// say adds a sentence to the outcome.
func (q *Form) say(m words.Message, with ...words.With) {
	q.Outcome = words.Join(q.Outcome, words.Say(m, with...))
}

// needs notes an obstacle unless the farm has something, and reports whether it does.
func (q *Form) needs(has bool, lack words.Message) bool {
	if !has {
		q.Obstacle = lack.String()
	}
	return has
}

const (
	noCrops    words.Message = "This farm has no crops yet. Enter them on the Crops page first."
	noWeather  words.Message = "This farm has no weather yet, and its years come from that. Add it first."
	noCalendar words.Message = "This farm has no calendar yet. Set one up on the Labor page first."
)

// setFigure gives a crop its figure for a row of a section.
func setFigure(f *domain.Farm, section domain.Section, crop int, name string, v float64) {
	edit.Need(section).Set(f, inputs.At{Row: crop, Keys: [2]string{name}}, inputs.Value{Figure: inputs.Figure{Value: v, Set: true}})
}

// insert adds a row at the end of a section if the form is done so far, and reports whether it still is.
func (q *Form) insert(f *domain.Farm, section domain.Section, name string) (row int, ok bool) {
	row = len(edit.Names(f, section))
	if !q.Done() {
		return row, false
	}
	if err := edit.Insert(f, section, row, name); err != nil {
		q.Obstacle = err.Error()
	}
	return row, q.Done()
}
