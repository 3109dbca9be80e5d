package datagrid

import (
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// Times is the table of each crop's and activity's cost, and of when that is paid and its money comes in.
func Times(f *domain.Farm) Table {
	t, all := itemTable(f), items(f)
	cost := itemColumn(f, "cost")
	cost.Group, cost.Unit, cost.Help = "", f.Units.Money, words.Say("The cash that it takes. It is the same figure as on its own page.")
	set := cost.setNumber
	cost.setNumber = func(f *domain.Farm, row int, v domain.Optional) {
		if all[row].section == inputs.Activities {
			setActivityCost(f, all[row].row, v)
		} else {
			set(f, row, v)
		}
	}
	t.Columns = append(t.Columns, cost, unitColumn("For each", func(row int) string { return all[row].unit }), timeColumn(f, "paid", "at sowing"), timeColumn(f, "sold", "at harvest"))
	return t
}

// timeColumn is that of a period, for which a growing crop has its own dates.
func timeColumn(f *domain.Farm, key string, own words.Message) Column {
	c := itemColumn(f, key)
	c.ownTime = own.String()
	return c
}

// Flows is the table of the other money that comes in or goes out for a row of [Times].
func Flows(f *domain.Farm, row int) Table {
	it, periods := items(f)[row], inputs.Periods.Names(f)
	c := column(f, it.value("cash").in, inputs.At{Row: it.row}, inRow(it.row, periods))
	return Table{Rows: len(periods), Columns: []Column{
		labels(words.Say("Period"), periods),
		side(f, c, 1, "Comes in", "Such as a buyer's advance. It does not change profit."),
		side(f, c, -1, "Goes out", "Such as paying back an advance. It does not change profit."),
	}}
}
