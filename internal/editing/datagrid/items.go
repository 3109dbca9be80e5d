package datagrid

import (
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// item is a crop or an activity, which have most of their inputs alike.
type item struct {
	section    *inputs.Section
	row        int
	name, unit string
}

// items returns the crops and then the activities.
func items(f *domain.Farm) (all []item) {
	for j, c := range f.Crops {
		all = append(all, item{inputs.Crops, j, c.Name, words.PerArea(f.Units.Area)})
	}
	for k, a := range f.Activities {
		all = append(all, item{inputs.Activities, k, a.Name, words.Per(a.Unit)})
	}
	return all
}

// value is one value of an input.
type value struct {
	in *inputs.Input
	at inputs.At
}

func (it item) value(key string, names ...string) value {
	v := value{inputs.Find(it.section.Key, key), inputs.At{Row: it.row}}
	copy(v.at.Keys[:], names)
	return v
}

func (v value) get(f *domain.Farm) inputs.Value { return v.in.Get(f, v.at) }

func (v value) place() domain.Place { return placeOf(v.in, v.at) }

// itemTable has a row for each crop and activity, and no figures yet.
func itemTable(f *domain.Farm) Table {
	var names []string
	for _, it := range items(f) {
		names = append(names, it.name)
	}
	t := Table{Rows: len(names), Columns: []Column{labels(words.Say("Crop"), names)}}
	if len(f.Activities) > 0 {
		t.Columns[0].Title = words.Say("Crop or activity")
	}
	return t
}

// itemColumn is the column of an input that crops and activities both have.
func itemColumn(f *domain.Farm, key string, names ...string) Column {
	var values []value
	for _, it := range items(f) {
		values = append(values, it.value(key, names...))
	}
	return mixedColumn(f, item{section: inputs.Crops}.value(key, names...), func(_ *domain.Farm, row int) value { return values[row] })
}

// unitColumn says what the figures beside it are for, where rows differ in that.
func unitColumn(title words.Message, unit func(row int) string) Column {
	return Column{Kind: Text, Title: title.String(), text: func(_ *domain.Farm, row int) string { return unit(row) }}
}

const errSign = words.Message("Enter the amount without a minus sign. The other column is for the opposite.")

// side shows the figures of one sign, without it. Two sides stand in for a column whose signs have a meaning.
func side(snapshot *domain.Farm, c Column, sign float64, title, help words.Message) Column {
	get, set := c.number, c.setNumber
	c.Title, c.Help, c.Group = title.String(), help.String(), ""
	c.concerns = func(row int) bool { return sign*get(snapshot, row).Value > 0 }
	c.number = func(f *domain.Farm, row int) domain.Optional {
		if v := sign * get(f, row).Value; v > 0 {
			return domain.Some(v)
		}
		return domain.Optional{}
	}
	c.refuse = func(_ *domain.Farm, _ int, v domain.Optional) error {
		if v.Value < 0 {
			return errSign
		}
		return nil
	}
	c.setNumber = func(f *domain.Farm, row int, v domain.Optional) {
		if v.Value != 0 {
			set(f, row, domain.Some(sign*v.Value))
		} else if sign*get(f, row).Value >= 0 {
			set(f, row, domain.Optional{})
		}
	}
	return c
}

// Activities is the table of what a farm does besides crops. It asks for an income
// and a cost, so that neither is negative and a new cost changes the profit.
func Activities(f *domain.Farm) Table {
	return sectionTable(f, inputs.Activities, nil, func(c *Column, in *inputs.Input, _ string) {
		switch in.Key {
		case "profit":
			c.Title, c.Help = words.Say("Income"), words.Say("The money that one unit brings in a year, before its cost and apart from its products.")
			c.Unit, c.number, c.setNumber = words.Rate(f.Units.Money, words.Per("")), income, setIncome
		case "cost":
			c.Unit, c.setNumber = words.Rate(f.Units.Money, words.Per("")), setActivityCost
		}
	})
}

func income(f *domain.Farm, row int) domain.Optional {
	a := &f.Activities[row]
	return domain.Optional{Value: words.Round(a.UnitProfit()+a.Cost.Value, exactDigits), Set: a.Profit.Set}
}

func setIncome(f *domain.Farm, row int, v domain.Optional) {
	a := &f.Activities[row]
	if a.Profit = v; v.Set {
		a.Profit.Value = words.Round(v.Value-a.Cost.Value, exactDigits)
	}
}

func setActivityCost(f *domain.Farm, row int, v domain.Optional) {
	before := income(f, row)
	f.Activities[row].Cost = v
	setIncome(f, row, before)
}

// exactDigits drops the noise of binary arithmetic from a sum.
const exactDigits = 14

// ActivityNeeds is the table of the land, water, products and work that one unit of an activity uses or provides.
func ActivityNeeds(f *domain.Farm, activity int) Table {
	it := item{section: inputs.Activities, row: activity}
	var names []string
	var values []value
	for _, part := range []struct {
		*inputs.Section
		name words.Message
	}{{inputs.Land, "Land in {name}"}, {inputs.Supplies, "{name}"}, {inputs.Products, "{name}"}, {inputs.Periods, "Work in {name}"}} {
		for _, name := range part.Names(f) {
			v := it.value(part.Key, name)
			unit, _ := v.in.Units(f, v.at)
			names, values = append(names, words.Heading(words.Say(part.name, words.With{"name": name}), unit)), append(values, v)
		}
	}
	c := mixedColumn(f, it.value("land"), func(_ *domain.Farm, row int) value { return values[row] })
	c.Unit = words.Say("each {unit}", words.With{"unit": words.Per(f.Activities[activity].Unit)})
	// A product that is used is negative, and all else that is used is positive.
	get, set := c.number, c.setNumber
	asUse := func(row int, v domain.Optional) domain.Optional {
		if v.Set && slices.Contains(values[row].in.By, inputs.Products) {
			v.Value = -v.Value
		}
		return v
	}
	c.number = func(f *domain.Farm, row int) domain.Optional { return asUse(row, get(f, row)) }
	c.setNumber = func(f *domain.Farm, row int, v domain.Optional) { set(f, row, asUse(row, v)) }
	return Table{Rows: len(names), Columns: []Column{
		labels(words.Say("What"), names),
		side(f, c, 1, "Uses", "What one unit takes, as an animal takes feed and work."),
		side(f, c, -1, "Provides", "What one unit gives, as a rented field gives land and an animal gives milk."),
	}}
}

// Losses is the table of what each crop and activity loses for each unit of a supply that it goes without.
func Losses(f *domain.Farm) Table {
	t, all := itemTable(f), items(f)
	for _, s := range f.Supplies {
		c := itemColumn(f, "short_cost", s.Name)
		c.Title, c.Group = s.Name, c.Title
		c.inherited = func(f *domain.Farm, row int) domain.Optional {
			usual, set := s.Overuse[domain.Profit]
			return domain.Optional{Value: usual, Set: set && all[row].value("supplies", s.Name).get(f).Value > 0}
		}
		t.Columns = append(t.Columns, c)
	}
	return t
}
