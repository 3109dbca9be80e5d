package explain

import (
	"math"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/whatif"
	"github.com/tanim-planner/tanim/internal/words"
)

// gains are the forms of a sentence about the {gain} in an {objective} from a change of {amount}.
type gains struct{ earn, raise, lower words.Message }

// easing says what a change would gain, and what must change along with it.
func easing(l words.Language, f *domain.Farm, target domain.Goal, t whatif.Trial, unit string) string {
	forms := gainsOf(f, t)
	m := forms.lower
	if target.Name == domain.Profit {
		m = forms.earn
	} else if t.Gain >= 0 {
		m = forms.raise
	}
	sentence := l.Say(m, words.With{
		"amount": l.Amount(math.Abs(t.By), unit), "gain": l.About(math.Abs(t.Gain), target.Unit), "objective": inputs.ObjectiveNoun(l, target.Name),
	})
	var along []string
	for _, change := range t.Along {
		if other := change.Places[0]; other.Section == domain.InLand {
			along = append(along, l.Say("{amount} more land in {season}",
				words.With{"amount": l.Amount(change.By, f.Units.Area), "season": f.Land[other.Row].Name}))
		} else {
			along = append(along, l.Say("{amount} more labor in {period}",
				words.With{"amount": l.Amount(change.By, f.Units.Labor), "period": f.Labor[other.Row].Name}))
		}
	}
	if len(along) == 0 {
		return sentence
	}
	return l.Join(sentence, l.Say("That also takes {additions}.", words.With{"additions": l.List(along, len(along))}))
}

func gainsOf(f *domain.Farm, t whatif.Trial) gains {
	at, forms := t.Places[0], allowing
	several, shared := len(t.Places) > 1, whatif.ForEach(f, at)
	switch {
	case at.Section == domain.InMembers || at.Section == domain.InFarm:
		return gains{
			"Promising {amount} less would earn about {gain} more.",
			"Promising {amount} less would raise {objective} by about {gain}.",
			"Promising {amount} less would lower {objective} by about {gain}.",
		}
	case at.Section == domain.InSupplies:
		return gains{
			"Having {amount} more every year would earn about {gain} more.",
			"Having {amount} more every year would raise {objective} by about {gain}.",
			"Having {amount} more every year would lower {objective} by about {gain}.",
		}
	case at.Field == "need":
		return gains{
			"Keeping {amount} less would earn about {gain} more.",
			"Keeping {amount} less would raise {objective} by about {gain}.",
			"Keeping {amount} less would lower {objective} by about {gain}.",
		}
	case at.Field == "sell.up_to":
		return gains{
			"Selling {amount} more at that price would earn about {gain} more.",
			"Selling {amount} more at that price would raise {objective} by about {gain}.",
			"Selling {amount} more at that price would lower {objective} by about {gain}.",
		}
	case at.Field == "buy.up_to":
		return gains{
			"Buying {amount} more at that price would earn about {gain} more.",
			"Buying {amount} more at that price would raise {objective} by about {gain}.",
			"Buying {amount} more at that price would lower {objective} by about {gain}.",
		}
	case t.By < 0 && shared:
		return gains{
			"Requiring {amount} less of every member would earn about {gain} more.",
			"Requiring {amount} less of every member would raise {objective} by about {gain}.",
			"Requiring {amount} less of every member would lower {objective} by about {gain}.",
		}
	case t.By < 0:
		return gains{
			"Requiring {amount} less would earn about {gain} more.",
			"Requiring {amount} less would raise {objective} by about {gain}.",
			"Requiring {amount} less would lower {objective} by about {gain}.",
		}
	case at.Field == "area" || at.Field == "available" || at.Field == "start" || at.Field == "capacity":
		forms = having
	}
	switch {
	case several && shared:
		return forms.severalShared
	case several:
		return forms.several
	case shared:
		return forms.shared
	}
	return forms.one
}

// easings are the forms of a change to one input or several, which may be shared by all members.
type easings struct{ one, several, shared, severalShared gains }

var (
	allowing = easings{
		one: gains{
			"Allowing {amount} more would earn about {gain} more.",
			"Allowing {amount} more would raise {objective} by about {gain}.",
			"Allowing {amount} more would lower {objective} by about {gain}.",
		},
		several: gains{
			"Allowing {amount} more in each would earn about {gain} more.",
			"Allowing {amount} more in each would raise {objective} by about {gain}.",
			"Allowing {amount} more in each would lower {objective} by about {gain}.",
		},
		shared: gains{
			"Allowing {amount} more for every member would earn about {gain} more.",
			"Allowing {amount} more for every member would raise {objective} by about {gain}.",
			"Allowing {amount} more for every member would lower {objective} by about {gain}.",
		},
		severalShared: gains{
			"Allowing {amount} more in each for every member would earn about {gain} more.",
			"Allowing {amount} more in each for every member would raise {objective} by about {gain}.",
			"Allowing {amount} more in each for every member would lower {objective} by about {gain}.",
		},
	}
	having = easings{
		one: gains{
			"Having {amount} more would earn about {gain} more.",
			"Having {amount} more would raise {objective} by about {gain}.",
			"Having {amount} more would lower {objective} by about {gain}.",
		},
		several: gains{
			"Having {amount} more in each would earn about {gain} more.",
			"Having {amount} more in each would raise {objective} by about {gain}.",
			"Having {amount} more in each would lower {objective} by about {gain}.",
		},
		shared: gains{
			"Having {amount} more for every member would earn about {gain} more.",
			"Having {amount} more for every member would raise {objective} by about {gain}.",
			"Having {amount} more for every member would lower {objective} by about {gain}.",
		},
		severalShared: gains{
			"Having {amount} more in each for every member would earn about {gain} more.",
			"Having {amount} more in each for every member would raise {objective} by about {gain}.",
			"Having {amount} more in each for every member would lower {objective} by about {gain}.",
		},
	}
)
