package datagrid

import (
	"math"
	"slices"
	"strconv"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
)

// Needs is the table of how much of one supply each crop uses.
func Needs(f *domain.Farm, supply int) Table {
	at := keyed(f.Supplies[supply].Name)
	c := column(f, edit.Need(domain.InSupplies), at(f, 0), at)
	c.Title, c.Group = c.Group, ""
	return Table{Rows: len(f.Crops), Columns: []Column{labels(words.Say("Crop"), inputs.Crops.Names(f)), c}}
}

// Costs is the table of what each unit of a supply that runs short, or is left
// over, costs each objective.
func Costs(f *domain.Farm, supply int) Table {
	var names, headings []string
	for _, g := range f.Objectives() {
		if g.Name != domain.BadYearProfit {
			names, headings = append(names, g.Name), append(headings, words.Heading(inputs.ObjectiveLabel(words.Own, g.Name), g.Unit))
		}
	}
	t := Table{Rows: len(names), Columns: []Column{labels(words.Say("Cost to"), headings)}}
	for _, in := range inputs.Supplies.Inputs() {
		if slices.Contains(in.By, inputs.Objectives) {
			c := column(f, in, inputs.At{Row: supply}, inRow(supply, names))
			c.Unit = words.Say("each {unit}", words.With{"unit": words.Per(f.Supplies[supply].Unit)})
			t.Columns = append(t.Columns, c)
		}
	}
	return t
}

// Amounts is the table of a discrete supply's values, with or without a column
// for their chances.
func Amounts(f *domain.Farm, supply int, chances bool) Table {
	list, at := &amounts{supply}, inputs.At{Row: supply}
	numbers := make([]string, len(list.of(f).Values))
	for i := range numbers {
		numbers[i] = strconv.Itoa(i + 1)
	}
	series := func(key string) Column {
		c := column(f, inputs.Find("supplies", key), at, func(*domain.Farm, int) inputs.At { return at })
		c.Kind = Number
		return c
	}
	values := series("amount.values")
	values.Summed, values.dashIsZero = !chances, true
	values.number = func(f *domain.Farm, row int) domain.Optional { return domain.Some(list.of(f).Values[row]) }
	values.setNumber = func(f *domain.Farm, row int, v domain.Optional) { list.of(f).Values[row] = v.Or(cleared) }
	t := Table{
		//words:nouns apart
		Noun: words.NewNoun("amount", "amounts"), Rows: len(numbers), Summary: Average, amounts: list,
		Columns: []Column{labels(words.Say("No.##number"), numbers), values},
	}
	if chances {
		c := series("amount.probabilities")
		c.Unit, c.Blank, c.Summed, c.number, c.setNumber = words.Say("0 to 1"), words.Say("equal"), true, list.chance, list.setChance
		t.Summary, t.Columns = Total, append(t.Columns, c)
	}
	return t
}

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
	if cells = dropTotals(cells); len(cells) > 1 && !slices.ContainsFunc(cells[0], numeral.Is) {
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
		v, err := numeral.Parse(line[1], numeral.Unknown)
		return err != nil || v > 1
	})
}

func namesYear(text string) bool {
	year, err := strconv.Atoi(text)
	return !numeral.Is(text) || err == nil && year >= 1900 && year <= 2100
}
