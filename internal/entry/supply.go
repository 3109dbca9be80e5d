package entry

import (
	"fmt"
	"math"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/edit"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/number"
)

// Needs is the table of how much of one supply each crop uses.
func Needs(f *domain.Farm, supply int) Table {
	return Table{Rows: len(f.Crops), Columns: []Column{
		labels("Crop", edit.Names(f, domain.InCrops)), needColumn(f, f.Supplies[supply], "Needs", ""),
	}}
}

// Costs is the table of what each unit of a supply that runs short, or is left
// over, costs each objective.
func Costs(f *domain.Farm, supply int) Table {
	objectives := slices.DeleteFunc(f.Objectives(), func(g domain.Goal) bool { return g.Name == domain.BadYearProfit })
	names := make([]string, len(objectives))
	for i, g := range objectives {
		names[i] = format.Heading(format.Label(g.Name), g.Unit)
	}
	one := format.Per(f.Supplies[supply].Unit)
	column := func(c Column, key string, at func(*domain.Supply) *map[string]float64) Column {
		c.Unit = "each " + one
		return c.mapped(func(f *domain.Farm, row int) (*map[string]float64, domain.Place) {
			return at(&f.Supplies[supply]), domain.Place{Section: domain.InSupplies, Row: supply, Field: key, Key: objectives[row].Name}
		}, f)
	}
	return Table{Rows: len(names), Columns: []Column{
		labels("Cost to", names),
		column(Column{Title: "Short", Help: fmt.Sprintf("The cost of each %s short: the harvest lost, or the price or work of fetching more.", one)},
			"overuse", func(s *domain.Supply) *map[string]float64 { return &s.Overuse }),
		column(Column{Title: "Left over", Help: fmt.Sprintf("The cost of each %s left unused. Usually blank.", one)},
			"underuse", func(s *domain.Supply) *map[string]float64 { return &s.Underuse }),
	}}
}

// Amounts is the table of a discrete supply's values, with or without a column
// for their chances.
func Amounts(f *domain.Farm, supply int, chances bool) Table {
	list := &amounts{supply}
	numbers := make([]string, len(list.of(f).Values))
	for i := range numbers {
		numbers[i] = strconv.Itoa(i + 1)
	}
	place := func(key string) func(int) domain.Place {
		return func(int) domain.Place { return field(domain.InSupplies, key)(supply) }
	}
	t := Table{Noun: "amount", Rows: len(numbers), Summary: Average, amounts: list, Columns: []Column{labels("No.", numbers), {
		Title: "Amount", Unit: f.Supplies[supply].Unit, Summed: !chances, dashIsZero: true, field: place("amount.values"),
		Help:      "One year's amount. Paste a column or a row of them.",
		number:    func(f *domain.Farm, row int) domain.Optional { return domain.Some(list.of(f).Values[row]) },
		setNumber: func(f *domain.Farm, row int, v domain.Optional) { list.of(f).Values[row] = v.Or(cleared) },
	}}}
	if chances {
		t.Summary = Total
		t.Columns = append(t.Columns, Column{
			Title: "Chance", Unit: "0 to 1", Blank: "equal", Summed: true, field: place("amount.probabilities"),
			Help:   "Such as 0.25 or 25%; they must add up to 1. Leave all blank if the amounts are equally likely.",
			number: list.chance, setNumber: list.setChance,
		})
	}
	return t
}

// mostAmounts is the stated limit on a discrete amount's values.
const mostAmounts = 10_000

// cleared marks a value that was emptied, until tidy takes its row out. A year
// with no figure must not become a year with no water.
var cleared = math.NaN()

// amounts is the rows of one supply's discrete amount.
type amounts struct{ supply int }

func (a *amounts) of(f *domain.Farm) *domain.Amount { return &f.Supplies[a.supply].Amount }

func (a *amounts) chance(f *domain.Farm, row int) domain.Optional {
	if chances := a.of(f).Probabilities; row < len(chances) {
		return domain.Some(chances[row])
	}
	return domain.Optional{}
}

func (a *amounts) setChance(f *domain.Farm, row int, v domain.Optional) {
	a.grow(f, 0)
	a.of(f).Probabilities[row] = v.Value
}

// grow adds empty rows, and gives every row a chance.
func (a *amounts) grow(f *domain.Farm, rows int) {
	amount := a.of(f)
	amount.Values = append(amount.Values, slices.Repeat([]float64{cleared}, rows)...)
	chances := make([]float64, len(amount.Values))
	copy(chances, amount.Probabilities)
	amount.Probabilities = chances
}

func (a *amounts) remove(f *domain.Farm, rows []int) {
	for _, row := range rows {
		a.of(f).Values[row] = cleared
	}
	a.tidy(f)
}

// tidy drops the cleared rows, and the chances if none is given.
func (a *amounts) tidy(f *domain.Farm) {
	a.grow(f, 0)
	amount := a.of(f)
	var values, chances []float64
	for i, v := range amount.Values {
		if !math.IsNaN(v) {
			values, chances = append(values, v), append(chances, amount.Probabilities[i])
		}
	}
	if !slices.ContainsFunc(chances, func(p float64) bool { return p != 0 }) {
		chances = nil
	}
	amount.Values, amount.Probabilities = values, chances
}

// column turns a record as people keep it into one column of amounts. It may
// run across, and may have a heading and the years beside it.
func (*amounts) column(cells [][]string, width int) [][]string {
	if len(cells) <= 2 && len(cells[0]) > max(width, 2) {
		cells = transpose(cells)
	}
	if cells = dropTotals(cells); len(cells) > 1 && !slices.ContainsFunc(cells[0], number.Is) {
		cells = cells[1:]
	}
	if len(cells[0]) < 2 || width > 1 && areChances(cells) || slices.ContainsFunc(cells, func(line []string) bool { return !namesYear(line[0]) }) {
		return cells
	}
	amounts := make([][]string, len(cells))
	for i, line := range cells {
		amounts[i] = line[1:]
	}
	return amounts
}

// areChances reports whether the second column could be chances, so that the
// first is amounts even if they look like years.
func areChances(cells [][]string) bool {
	return !slices.ContainsFunc(cells, func(line []string) bool {
		v, err := number.Parse(line[1], number.Unknown)
		return err != nil || v > 1
	})
}

func namesYear(text string) bool {
	year, err := strconv.Atoi(text)
	return !number.Is(text) || err == nil && year >= 1900 && year <= 2100
}
