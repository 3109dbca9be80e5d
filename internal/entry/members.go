package entry

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/edit"
)

// Members is the table of a cooperative's farms. A blank cell inherits the
// figure of the Land or Labor table.
func Members(f *domain.Farm) Table {
	t := sectionTable(f, domain.InMembers, "Member", "The name of the member or the farm.")
	t.Summary = Total
	for _, l := range f.Land {
		t.Columns = append(t.Columns, Column{
			Title: l.Name, Unit: f.Units.Area, Group: "Land", Summed: true, dashIsZero: true,
			Help:      "The member's own land. A gray figure comes from the Land page.",
			inherited: func(*domain.Farm, int) domain.Optional { return l.Area },
		}.mapped(func(f *domain.Farm, row int) (*map[string]float64, domain.Place) {
			return &f.Members[row].Land, domain.Place{Section: domain.InMembers, Row: row, Field: "land", Key: l.Name}
		}, f))
	}
	t.Columns = append(t.Columns,
		Column{Title: "Least profit", Unit: f.Units.Money, Summed: true, Help: "The member must earn at least this from crops, after wages but before the cost of shortages. Blank means no floor."}.
			optional(field(domain.InMembers, "min_profit"), func(f *domain.Farm, row int) *domain.Optional { return &f.Members[row].MinProfit }),
		Column{Title: "Labor", Unit: per(f.Units.Labor, "period"), dashIsZero: true, Help: "The work that the member's household can do in each period. Blank takes it from the Labor page."}.
			optional(field(domain.InMembers, "labor_each"), func(f *domain.Farm, row int) *domain.Optional { return &f.Members[row].LaborEach }))
	for _, p := range f.Labor {
		t.Columns = append(t.Columns, memberLabor(f, p))
	}
	return t
}

func memberLabor(f *domain.Farm, p domain.Period) Column {
	return Column{
		Title: p.Name, Unit: f.Units.Labor, Group: "Labor, where a period differs", Summed: true, dashIsZero: true,
		Help: "The member's labor in this one period. A gray figure is the usual one.",
		inherited: func(f *domain.Farm, row int) domain.Optional {
			if each := f.Members[row].LaborEach; each.Set {
				return each
			}
			return p.Available
		},
	}.mapped(func(f *domain.Farm, row int) (*map[string]float64, domain.Place) {
		return &f.Members[row].Labor, domain.Place{Section: domain.InMembers, Row: row, Field: "labor", Key: p.Name}
	}, f)
}

// MemberCrops is the table of how crops differ on one member's land.
func MemberCrops(f *domain.Farm, member int) Table {
	crops := edit.Names(f, domain.InCrops)
	column := func(c Column, key string, at func(*domain.MemberCrop) *domain.Optional) Column {
		c.field = func(row int) domain.Place {
			return domain.Place{Section: domain.InMembers, Row: member, Field: "crops." + key, Key: crops[row]}
		}
		c.number = func(f *domain.Farm, row int) domain.Optional {
			own := f.Members[member].Crops[crops[row]]
			return *at(&own)
		}
		c.setNumber = func(f *domain.Farm, row int, v domain.Optional) {
			own := f.Members[member].Crops[crops[row]]
			*at(&own) = v
			edit.SetMemberCrop(&f.Members[member], crops[row], own)
		}
		return c
	}
	return Table{Rows: len(crops), Columns: []Column{
		labels("Crop", crops),
		column(Column{
			Title: "Profit", Unit: per(f.Units.Money, f.Units.Area), Help: "The profit on this member's land. A gray figure is the usual one.",
			inherited: func(f *domain.Farm, row int) domain.Optional { return f.Crops[row].UnitProfit() },
		}, "profit", func(c *domain.MemberCrop) *domain.Optional { return &c.Profit }),
		column(Column{Title: "Least", Unit: f.Units.Area, Help: "This member plants at least this much."},
			"min_area", func(c *domain.MemberCrop) *domain.Optional { return &c.MinArea }),
		column(Column{Title: "Most", Unit: f.Units.Area, Help: "This member plants no more than this. 0 rules the crop out."},
			"max_area", func(c *domain.MemberCrop) *domain.Optional { return &c.MaxArea }),
	}}
}
