// Package croplist makes a farm's growing crops from the library and a few local
// figures, and keeps those as "My crops" for the next farm. It draws nothing.
package croplist

import (
	"cmp"
	"slices"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/library"
	"github.com/tanim-planner/tanim/internal/words"
)

// Field is one of the answers about a crop.
type Field int

// The fields. Yield is in kg and Work in person-days, both for a unit of the farm's area.
const (
	Name Field = iota
	Yield
	Price
	Cost
	Work
	Days
	Months // which is ticked, and comes after those that are typed
)

// Choice is a crop on offer, and what has been said of it.
type Choice struct {
	Texts [Months]string
	// Ticked has the months of sowing, from January.
	Ticked [12]bool
	// Mine is set for one of My crops.
	Mine bool

	base domain.Crop
	also []string // its other names, folded
}

// Offers returns My crops, and then the library's others.
func Offers(mine []domain.Crop) (offers []Choice) {
	for _, c := range mine {
		choice := Choice{Mine: true, base: c}
		work := library.TotalWork(c.Growing)
		for field, v := range map[Field]domain.Optional{Yield: c.Yield, Price: c.Price, Cost: c.Cost, Work: {Value: work, Set: work > 0}} {
			if v.Set {
				choice.Texts[field] = numeral.Shown(words.Round(v.Value, 7))
			}
		}
		for _, sown := range c.Growing.Sown {
			choice.Ticked[monthOf(sown)] = true
		}
		offers = append(offers, choice)
	}
	for _, c := range library.All {
		if !slices.ContainsFunc(mine, func(own domain.Crop) bool { return edit.Key(own.Name) == edit.Key(c.Name.String()) }) {
			offers = append(offers, Choice{base: domain.Crop{Name: c.Name.String(), Growing: c.Growing()}})
		}
	}
	slices.SortStableFunc(offers[len(mine):], func(a, b Choice) int { return cmp.Compare(words.Fold(a.Title()), words.Fold(b.Title())) })
	for i := range offers {
		o := &offers[i]
		entry, _ := library.Find(o.base.Name)
		o.Texts[Name], o.Texts[Days] = o.base.Name, numeral.Shown(float64(o.base.Growing.Length()))
		o.also = append(strings.Split(words.Fold(string(entry.Also)), ","), words.Fold(words.English.Say(entry.Name)))
	}
	return offers
}

func monthOf(day string) int {
	d, _ := calendar.Parse(day)
	return int(d.In(0).Month() - time.January)
}

// Title is the name under which the crop is offered.
func (c Choice) Title() string { return c.base.Name }

// Search returns the offers with a text in one of their names, beginning with any that is named just so.
func Search(offers []Choice, text string) []Choice {
	text = words.Fold(text)
	rank := func(c Choice) int {
		title := words.Fold(c.Title())
		return slices.Index([]bool{text == "" || title == text, slices.Contains(c.also, text),
			strings.HasPrefix(title, text), strings.Contains(title, text) || strings.Contains(strings.Join(c.also, "\n"), text)}, true)
	}
	found := slices.DeleteFunc(slices.Clone(offers), func(c Choice) bool { return rank(c) < 0 })
	slices.SortStableFunc(found, func(a, b Choice) int { return cmp.Compare(rank(a), rank(b)) })
	return found
}

// Fault is an answer that cannot be used.
type Fault struct {
	Choice  int
	Field   Field
	Message string
}

var missing = [...]words.Message{
	Yield: "Enter the yield of a good year, with all the water that it needs.", Price: "Enter what a kg sells for.",
	Cost: "Enter what it costs to grow, or 0.", Work: "Enter the days of work from preparing to harvest.",
}

// Crop returns what the answers come to, with its work in person-days.
func (c Choice) Crop() (domain.Crop, *Fault) {
	const largest = 1e12
	crop := domain.Crop{Name: c.base.Name, YieldUnit: words.Say("kg"), Growing: c.base.Growing}
	if edit.Tidy(c.Texts[Name]) == "" {
		return crop, &Fault{Field: Name, Message: words.Say("Enter a name.")}
	}
	var figures [Months]domain.Optional
	for field := Yield; field <= Days; field++ {
		v, err := datagrid.ParseTyped(c.Texts[field])
		switch {
		case err != nil:
		case field == Days && v.Set:
			err = library.Stretch(&crop, v.Value)
		case field == Days:
		case !v.Set, field == Yield && v.Value == 0:
			err = missing[field]
		case v.Value < 0:
			err = words.Error("Enter 0 or more.")
		case v.Value > largest:
			err = words.Error("That is too large. Check the figure.")
		}
		if figures[field] = v; err != nil {
			return crop, &Fault{Field: field, Message: err.Error()}
		}
	}
	library.SpreadWork(&crop, figures[Work].Value)
	crop.Name, crop.Yield, crop.Price, crop.Cost = edit.Tidy(c.Texts[Name]), figures[Yield], figures[Price], figures[Cost]
	if crop.Growing.Sown = c.sown(); len(crop.Growing.Sown) == 0 {
		return crop, &Fault{Field: Months, Message: words.Say("Tick the months in which farmers here sow it.")}
	}
	return crop, nil
}

// sown returns the first day of each ticked month, or the days in it that the crop had.
func (c Choice) sown() (days []string) {
	for m, ticked := range c.Ticked {
		own := slices.DeleteFunc(slices.Clone(c.base.Growing.Sown), func(day string) bool { return monthOf(day) != m })
		if len(own) == 0 {
			own = []string{calendar.Of(time.Date(0, time.January+time.Month(m), 1, 0, 0, 0, 0, time.UTC)).String()}
		}
		if ticked {
			days = append(days, own...)
		}
	}
	return days
}

// Add gives a farm the chosen crops, and returns them as a list for [Store.Keep].
// After a fault the farm may be half changed, so give it a copy.
func Add(f *domain.Farm, choices []Choice) (*domain.Farm, *Fault) {
	day, err := edit.WorkDay(f.Units)
	if err != nil {
		return nil, &Fault{Field: Work, Message: err.Error()}
	}
	f.Units.Labor = cmp.Or(f.Units.Labor, words.Say("h##hours"))
	list := newList(f.Units)
	for i, choice := range choices {
		crop, fault := choice.Crop()
		if fault != nil {
			fault.Choice = i
			return nil, fault
		}
		if indexOf(list, crop.Name) >= 0 {
			return nil, &Fault{i, Name, words.Say("Two of these crops have this name. Change one.")}
		}
		list.Crops = append(list.Crops, crop)
		library.SpreadWork(&crop, day*library.TotalWork(crop.Growing))
		if err := edit.PutGrowing(f, crop); err != nil {
			return nil, &Fault{i, Name, err.Error()}
		}
	}
	return list, nil
}
