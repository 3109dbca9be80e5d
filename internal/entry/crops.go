package entry

import (
	"fmt"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/edit"
	"github.com/tanim-planner/tanim/internal/format"
)

const landHelp = "Type 1 or x if the crop stands in the field then, or a fraction if it shares the field. Leave it blank if not."

// Crops is the table of what each crop earns, where it grows and what it draws on.
func Crops(f *domain.Farm) Table {
	t := sectionTable(f, domain.InCrops, "Crop", "The crop's name, with its variety if that matters. A new name carries through to every other table.")
	t.Columns = append(t.Columns, profitColumn(f))
	for _, l := range f.Land {
		c := Column{Title: l.Name, Group: "Grown in (1 = yes)", Help: landHelp, oneIsYes: true, Shaded: true}
		t.Columns = append(t.Columns, c.coefficient(f, domain.InLand, l.Name))
	}
	for _, s := range f.Supplies {
		t.Columns = append(t.Columns, needColumn(f, s, s.Name, "Needs"))
	}
	t.Columns = append(t.Columns, areaColumns(f)...)
	t.Columns = append(t.Columns, marginColumns(f)...)
	return t
}

func profitColumn(f *domain.Farm) Column {
	return Column{
		Title: "Profit", Unit: per(f.Units.Money, f.Units.Area), dashIsZero: true,
		Help: fmt.Sprintf("Sales less cash costs for one %s in an ordinary year, before hired labor. "+
			"Typing a profit clears any yield, price and cost.", format.PerArea(f)),
		field:     field(domain.InCrops, "profit"),
		number:    func(f *domain.Farm, row int) domain.Optional { return f.Crops[row].UnitProfit() },
		setNumber: func(f *domain.Farm, row int, v domain.Optional) { edit.SetProfit(&f.Crops[row], v) },
	}
}

func needColumn(f *domain.Farm, s domain.Supply, title, group string) Column {
	return Column{
		Title: title, Unit: per(s.Unit, f.Units.Area), Group: group,
		Help: fmt.Sprintf("How much one %s of the crop uses. Blank means none.", format.PerArea(f)),
	}.coefficient(f, domain.InSupplies, s.Name)
}

func areaColumns(f *domain.Farm) []Column {
	const group = "Area to plant"
	whole := ""
	if len(f.Members) > 0 {
		whole = " It is for the whole cooperative."
	}
	return []Column{
		Column{Title: "Least", Unit: f.Units.Area, Group: group, Help: "Plant at least this much, say for the household or a contract." + whole}.
			optional(field(domain.InCrops, "min_area"), func(f *domain.Farm, row int) *domain.Optional { return &f.Crops[row].MinArea }),
		Column{Title: "Most", Unit: f.Units.Area, Group: group, Help: "Plant no more than this, say for lack of seed or buyers. 0 rules the crop out." + whole}.
			optional(field(domain.InCrops, "max_area"), func(f *domain.Farm, row int) *domain.Optional { return &f.Crops[row].MaxArea }),
	}
}

// marginColumns are yield, price and cost, each of which keeps the profit in step.
func marginColumns(f *domain.Farm) []Column {
	part := func(title, unit, key, help string, at func(*domain.Crop) *domain.Optional) Column {
		return Column{
			Title: title, Unit: unit, Group: "Or work out the profit", Help: help + " Profit is then yield × price − cost.",
			field:  field(domain.InCrops, key),
			number: func(f *domain.Farm, row int) domain.Optional { return *at(&f.Crops[row]) },
			setNumber: func(f *domain.Farm, row int, v domain.Optional) {
				*at(&f.Crops[row]) = v
				edit.WorkOutProfit(&f.Crops[row])
			},
		}
	}
	return []Column{
		part("Yield", per("", f.Units.Area), "yield", "The harvest in any unit, such as kg or sacks.",
			func(c *domain.Crop) *domain.Optional { return &c.Yield }),
		part("Price", f.Units.Money, "price", "What one unit of the harvest sells for.",
			func(c *domain.Crop) *domain.Optional { return &c.Price }),
		part("Cost", per(f.Units.Money, f.Units.Area), "cost", "Seed, fertilizer and other cash costs.",
			func(c *domain.Crop) *domain.Optional { return &c.Cost }),
	}
}

// coefficient binds c, in a table of crops, to their numbers for one row of a section.
func (c Column) coefficient(f *domain.Farm, section domain.Section, name string) Column {
	return c.mapped(func(f *domain.Farm, crop int) (*map[string]float64, domain.Place) {
		return coefficientOf(f, section, crop, name)
	}, f)
}

// cropColumns returns a column like c for each crop, in a table of a section's rows.
func cropColumns(f *domain.Farm, section domain.Section, c Column) []Column {
	columns := make([]Column, len(f.Crops))
	for crop := range f.Crops {
		c.Title = f.Crops[crop].Name
		columns[crop] = c.mapped(func(f *domain.Farm, row int) (*map[string]float64, domain.Place) {
			return coefficientOf(f, section, crop, edit.Name(f, section, row))
		}, f)
	}
	return columns
}

func coefficientOf(f *domain.Farm, section domain.Section, crop int, name string) (*map[string]float64, domain.Place) {
	key := string(section)
	if section == domain.InYears {
		key = "history"
	}
	return edit.Coefficients(&f.Crops[crop], section), domain.Place{Section: domain.InCrops, Row: crop, Field: key, Key: name}
}
