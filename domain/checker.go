package domain

import (
	"cmp"
	"math"
	"slices"
	"strconv"
	"strings"
	"sync"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

const (
	// maxMemberCrops is the stated limit on members × crops.
	maxMemberCrops = 500_000
	// maxMagnitude keeps products of inputs far from overflow.
	maxMagnitude = 1e18
)

// checker gathers a farm's problems.
type checker struct {
	*Farm
	problems Problems
	format   func() int // of the file that would hold the farm
	rows     map[*inputs.Section][]string
	known    map[*inputs.Section]map[string]bool
}

// newChecker checks the farm's size and names. Past a stated limit it says only
// that, and nothing more should be checked.
func newChecker(f *Farm) (c *checker, tooLarge bool) {
	c = &checker{Farm: f, rows: map[*inputs.Section][]string{}, known: map[*inputs.Section]map[string]bool{}}
	c.format = sync.OnceValue(func() int { return inputs.FormatOf(f) })
	limit := func(s *inputs.Section, count, most int, message words.Message) {
		if count > most {
			said := s.Noun.Say(message, words.With{"count": words.Whole(count), "most": words.Plain(float64(most))})
			c.problems = append(c.problems, Problem{Place{Section: Section(s.Key)}, said, true})
		}
	}
	for _, s := range inputs.Named {
		c.rows[s] = s.Names(f)
		//words:nouns -season -year
		limit(s, len(c.rows[s]), s.Most, cmp.Or(s.TooMany, "The farm has {count} {things}, and the limit is {most}. Remove or merge some."))
	}
	items, whole := len(f.Crops)+len(f.Activities), 0
	for _, a := range f.Activities {
		if a.Whole {
			whole++
		}
	}
	if len(f.Activities) == 0 {
		limit(inputs.Members, len(f.Members)*items, maxMemberCrops, "The farm has {count} members × crops, and the limit is {most}. Remove or merge some.")
	} else {
		limit(inputs.Activities, items, inputs.Crops.Most, "The farm has {count} crops and activities, and the limit is {most}. Remove or merge some.")
		limit(inputs.Members, len(f.Members)*items, maxMemberCrops, "The farm has {count} members × crops and activities, and the limit is {most}. Remove or merge some.")
		limit(inputs.Activities, whole, inputs.MostWhole, "The farm has {count} activities in whole units, and the limit is {most}. Let some have fractions.")
	}
	if sowings := f.countSowings(); sowings > 0 && len(c.problems) == 0 {
		limit(inputs.Crops, sowings, inputs.MostSowings, "The farm has {count} plantings, and the limit is {most}. Remove some sowing dates, or choose how crops are watered.")
		limit(inputs.Members, len(f.Members)*(items+sowings), maxMemberCrops, "The farm has {count} members × crops, plantings and activities, and the limit is {most}. Remove or merge some.")
	}
	if len(c.problems) > 0 {
		return c, true
	}
	c.rows[inputs.Objectives] = names(f.Objectives(), func(g Goal) string { return g.Name })
	for _, s := range append(slices.Clip(inputs.Named), inputs.Objectives) {
		c.known[s] = make(map[string]bool, len(c.rows[s]))
		for i, name := range c.rows[s] {
			switch place := (Place{Section(s.Key), i, "name", ""}); {
			case s == inputs.Objectives:
			case strings.TrimSpace(name) == "":
				c.problems = append(c.problems, Problem{place, s.Noun.Say("{Thing} {row} has no name. Give it one.", words.With{"row": words.Whole(i + 1)}), true})
			case c.known[s][name]:
				c.addStructural(place, s.Noun.Say("it is repeated. Give each {thing} a name of its own."))
			}
			c.known[s][name] = true
		}
	}
	// Which years the weather covers hangs on the sowing dates, so the figures of the others may stay.
	for _, year := range f.weatherYears() {
		c.known[inputs.Years][year] = true
	}
	return c, false
}

// add notes a problem after its place in words, as in `Crop "Garlic", labor in "Mid May"`.
func (c *checker) add(p Place, problem string) {
	s, with := inputs.SectionOf(p.Section), words.With{"problem": problem}
	phrase := words.Message("{key}")
	if in := cmp.Or(inputs.Find(s.Key, p.Field), inputs.Find(s.Key, "")); in != nil {
		phrase = in.Phrase
	}
	with["input"] = words.Say(phrase, words.With{"key": strconv.Quote(p.Key)})
	message := words.Capital(words.Say("{input}: {problem}", with))
	if s != inputs.Farm {
		if with["row"] = words.Say(s.Where); s.HasRows() {
			with["row"] = words.Say(s.Where, words.With{"name": strconv.Quote(c.rows[s][p.Row])})
		}
		message = words.Say("{row}, {input}: {problem}", with)
	}
	c.problems = append(c.problems, Problem{Place: p, Message: message})
}

func (c *checker) addStructural(p Place, problem string) {
	c.add(p, problem)
	c.problems[len(c.problems)-1].Structural = true
}

// outOfRange says what is wrong with a {value} that is not in a range, or nothing.
func outOfRange(v float64, r inputs.Range) words.Message {
	switch {
	case !(math.Abs(v) <= maxMagnitude):
		return "{value} is too large. Check the figure, or use larger units."
	case r == inputs.NotNegative && v < 0:
		return "{value} is negative. Enter 0 or more."
	case r == inputs.Positive && v <= 0:
		return "{value} is not above 0. Enter a number above 0."
	case r == inputs.Fraction && (v <= 0 || v > 1):
		return "{value} is out of range. Enter a number above 0 and at most 1."
	case r == inputs.Share && (v < 0 || v > 1):
		return "{value} is out of range. Enter a share from 0 to 1, such as 0.08 for 8%."
	}
	return ""
}

const (
	missing      words.Message = "it is missing. Enter a number."
	aboveMaximum words.Message = "{least} is above the maximum of {most}. Lower the first or raise the second."
)

// placeOf returns the place of a value, which names it by its last key.
func placeOf(in *inputs.Input, at inputs.At) Place {
	return Place{Section(in.Section.Key), at.Row, in.Key, at.Keys[max(len(in.By), 1)-1]}
}

// checkRow holds each input of a row to its description.
func (c *checker) checkRow(s *inputs.Section, row int) {
	for _, in := range s.Inputs() {
		switch {
		case in.Refers != nil && in.Inert && len(in.By) > 0: // a stale one is passed over
		case in.Refers != nil:
			in.EachInRow(c.Farm, row, func(at inputs.At, v inputs.Value) {
				if v.Text != "" || len(in.By) > 0 {
					c.refers(placeOf(in, at), in.Refers, v.Text)
				}
			})
		case in.Kind == inputs.Series && !in.Inert:
			series := in.Series(c.Farm, row)
			if k := slices.IndexFunc(series, func(v float64) bool { return outOfRange(v, in.Range) != "" }); k >= 0 {
				c.checkNumber(in, inputs.At{Row: row}, Some(series[k]))
			}
		case in.Kind == inputs.Number:
			for _, at := range c.suspects(in, row) {
				c.checkNumber(in, at, c.figure(in, at))
			}
		}
	}
}

// figure returns a value as plans use it.
func (c *checker) figure(in *inputs.Input, at inputs.At) Optional {
	if in == profitInput {
		return c.Crops[at.Row].UnitProfit()
	}
	return Optional(in.Get(c.Farm, at).Figure)
}

// suspects returns, in order, where a row's values of an input may be faulty. It
// only spares a sound farm the cost of sorting and wording.
func (c *checker) suspects(in *inputs.Input, row int) (found []inputs.At) {
	in.EachInRow(c.Farm, row, func(at inputs.At, v inputs.Value) {
		suspect := !v.Set && in.Blank == inputs.Required || v.Set && (in.AtMost != "" || outOfRange(v.Value, in.Range) != "")
		for k, s := range in.By {
			suspect = suspect || s != inputs.Positions && !c.known[s][at.Keys[k]]
		}
		if suspect {
			found = append(found, at)
		}
	})
	slices.SortFunc(found, func(a, b inputs.At) int { return slices.Compare(a.Keys[:], b.Keys[:]) })
	return found
}

func (c *checker) checkNumber(in *inputs.Input, at inputs.At, v Optional) {
	p := placeOf(in, at)
	for k, s := range in.By {
		field := in.Key
		if k == 0 {
			field, _, _ = strings.Cut(in.Key, ".")
		}
		if s != inputs.Positions && !c.refers(Place{p.Section, p.Row, field, at.Keys[k]}, s, at.Keys[k]) {
			return
		}
	}
	if fault := outOfRange(v.Value, in.Range); v.Set && fault != "" {
		problem := words.Say(fault, words.With{"value": typed(v.Value)})
		if len(in.By) > 1 && in.By[0] == inputs.Years {
			problem = words.Say("in {year}, {problem}", words.With{"year": at.Keys[0], "problem": problem})
		}
		c.add(p, problem)
	} else if !v.Set && in.Blank == inputs.Required {
		c.add(p, words.Say(missing))
	} else if in.AtMost != "" && v.Set {
		most := c.figure(inputs.Find(in.Section.Key, in.AtMost), at)
		if most.Set && outOfRange(most.Value, in.Range) == "" && v.Value > most.Value {
			c.add(p, words.Say(aboveMaximum, words.With{"least": typed(v.Value), "most": typed(most.Value)}))
		}
	}
}

// refers checks that a name is that of a row of a section. It reports a place once.
func (c *checker) refers(p Place, to *inputs.Section, name string) bool {
	if c.known[to][name] {
		return true
	}
	const recent = 1000 // as many as one row can have
	if slices.ContainsFunc(c.problems[max(0, len(c.problems)-recent):], func(other Problem) bool { return other.Place == p }) {
		return false
	}
	with := words.With{"name": strconv.Quote(name), "names": list(names(c.rows[to], strconv.Quote))}
	switch {
	case to == inputs.Objectives && name == BadYearProfit && p.Section == InSupplies: // see checkSupply
	case to == inputs.Objectives && name == BadYearProfit:
		c.add(p, words.Say("bad_year_profit needs the crops' profit history. Enter it, or choose another objective."))
	case to == inputs.Objectives:
		c.addStructural(p, words.Say("{name} is not an objective. The objectives are {names}.", with))
	case len(c.rows[to]) == 0:
		c.addStructural(p, to.Noun.Say("the farm has no {things}. Add this one, or remove it here."))
	default:
		c.addStructural(p, to.Noun.Say("there is no {thing} of that name. Add it, or use one of {names}.", with))
	}
	return false
}
