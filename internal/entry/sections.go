package entry

import (
	"fmt"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
)

// eachMember is added to the help of a figure that a cooperative's members inherit.
func eachMember(f *domain.Farm) string {
	if len(f.Members) == 0 {
		return ""
	}
	return " It is for each member, unless the Members page says otherwise."
}

// Land is the table of seasons, with the crops that stand in the field in each.
func Land(f *domain.Farm) Table {
	t := sectionTable(f, domain.InLand, "Season", "A season, a month, or a kind of field such as “Irrigated, dry season”.")
	t.Columns = append(t.Columns, Column{
		Title: "Area", Unit: f.Units.Area, dashIsZero: true, Help: "The land that can be planted then." + eachMember(f),
	}.optional(field(domain.InLand, "area"), func(f *domain.Farm, row int) *domain.Optional { return &f.Land[row].Area }))
	t.Columns = append(t.Columns, cropColumns(f, domain.InLand, Column{Group: "Crops in the field (1 = yes)", Help: landHelp, oneIsYes: true, Shaded: true})...)
	return t
}

// Labor is the calendar: the work at hand in each period, and what each crop needs.
func Labor(f *domain.Farm) Table {
	t := sectionTable(f, domain.InLabor, "Period", "A stretch of the year, in calendar order. Periods in which no crop needs work may be left out.")
	t.Summary = Total
	t.Columns = append(t.Columns, Column{
		Title: "Available", Unit: f.Units.Labor, Summed: true, dashIsZero: true,
		Help: "The work that the household can do in the period: workers × hours a day × days." + eachMember(f),
	}.optional(field(domain.InLabor, "available"), func(f *domain.Farm, row int) *domain.Optional { return &f.Labor[row].Available }))
	t.Columns = append(t.Columns, cropColumns(f, domain.InLabor, Column{
		Unit: per(f.Units.Labor, f.Units.Area), Group: "Work that each crop needs", Summed: true, Shaded: true,
		Help: fmt.Sprintf("The work that one %s of the crop needs in the period. Blank means none.", format.PerArea(f)),
	})...)
	t.Columns = append(t.Columns,
		Column{Title: "Wage", Unit: per(f.Units.Money, f.Units.Labor), Group: "Hiring", Help: "What hired work costs. Leave it blank if nobody can be hired in this period."}.
			optional(field(domain.InLabor, "hire_wage"), func(f *domain.Farm, row int) *domain.Optional { return &f.Labor[row].HireWage }),
		Column{Title: "Most", Unit: f.Units.Labor, Group: "Hiring", Help: "The most work that can be hired at that wage. Blank means no limit."}.
			optional(field(domain.InLabor, "hire_max"), func(f *domain.Farm, row int) *domain.Optional { return &f.Labor[row].HireMax }))
	return t
}

// Limits is the table of firm limits.
func Limits(f *domain.Farm) Table {
	t := sectionTable(f, domain.InLimits, "Limit", "Something that every plan must keep to: cash, seed, a rotation, food for the household.")
	t.Columns = append(t.Columns,
		unit(domain.InLimits, "What the limit is measured in, such as kg.", func(f *domain.Farm, row int) *string { return &f.Limits[row].Unit }),
		Column{Title: "At least", Group: "The total must be", Help: "The least that the crops must add up to, such as the rice that the family eats."}.
			optional(field(domain.InLimits, "min"), func(f *domain.Farm, row int) *domain.Optional { return &f.Limits[row].Min }),
		Column{Title: "At most", Group: "The total must be", Help: "The most that the crops may add up to, such as the cash at hand."}.
			optional(field(domain.InLimits, "max"), func(f *domain.Farm, row int) *domain.Optional { return &f.Limits[row].Max }))
	t.Columns = append(t.Columns, cropColumns(f, domain.InLimits, Column{
		Unit: per("", f.Units.Area), Group: "What each crop adds",
		Help: fmt.Sprintf("What one %s adds to the total. To plant no more of A than of B, give A 1, B −1, and at most 0.", format.PerArea(f)),
	})...)
	return t
}

var (
	senses     = []domain.Sense{domain.Maximize, domain.Minimize}
	senseWords = []string{"More", "Less"}
)

// Goals is the table of objectives beside profit and labor.
func Goals(f *domain.Farm) Table {
	t := sectionTable(f, domain.InGoals, "Goal", "Something to weigh against profit, such as food grown or fertilizer used.")
	t.Columns = append(t.Columns,
		unit(domain.InGoals, "What the goal is measured in, such as kg.", func(f *domain.Farm, row int) *string { return &f.Goals[row].Unit }),
		Column{
			Kind: Choice, Title: "Which is better", Choices: senseWords, field: field(domain.InGoals, "sense"),
			Help: "Whether more or less of it is better. Press Space to choose.",
			text: func(f *domain.Farm, row int) string {
				if i := slices.Index(senses, f.Goals[row].Sense); i >= 0 {
					return senseWords[i]
				}
				return ""
			},
			setText: func(f *domain.Farm, row int, word string) {
				f.Goals[row].Sense = senses[slices.Index(senseWords, word)]
			},
		})
	t.Columns = append(t.Columns, cropColumns(f, domain.InGoals, Column{
		Unit: per("", f.Units.Area), Group: "What each crop adds",
		Help: fmt.Sprintf("What one %s of the crop adds to the goal. Blank means nothing.", format.PerArea(f)),
	})...)
	return t
}

// History is the table of each crop's profit in past years.
func History(f *domain.Farm) Table {
	t := sectionTable(f, domain.InYears, "Year", "Any name for the year, such as 2019.")
	t.Summary = Average
	t.Columns = append(t.Columns, cropColumns(f, domain.InYears, Column{
		Unit: per(f.Units.Money, f.Units.Area), Group: "Profit in that year", Summed: true, dashIsZero: true,
		Help: "Fill in every year for a crop, or none if its profit is steady. A loss is negative.",
	})...)
	return t
}
