package reshape

import (
	"cmp"
	"path/filepath"
	"regexp"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here read one crop's budget, with its items down the side.

var (
	quantities = label.PhrasesOf("quantity, qty, number, rate, yield").With("quantity")
	unitPrices = label.PhrasesOf("price, unit price, unit cost, cost per unit, price per unit, unit value, precio unitario, prix unitaire, harga satuan").With("crops.price")
	amounts    = label.PhrasesOf("amount, value, total, cost, total cost, total value, total amount, budget, value or cost, your farm, your estimate").With("value", "total")
	groups     = label.PhrasesOf("category, type, group, section, class, kind, tipo, categoria, jenis")
	incomes    = label.PhrasesOf("revenue, income, receipt, return, sale, output").With("revenue", "income")
	gains      = label.PhrasesOf("profit, margin, net, above, over, less")
	ratios     = label.PhrasesOf("breakeven, break, ratio, roi, %, percent, investment")
	plotSizes  = label.PhrasesOf("area, area planted, farm size, plot size, field size, acre, ha").With("land.area")

	titleWords = regexp.MustCompile(`(?i)\b(?:(?:19|20)\d\d(?:[-/]\d+)?|sheet\s*\d*|table\s*\d*|enterprise|budgets?|crop|costs?|returns?|production|gross|margins?|` +
		`analysis|estimated|sample|and|for|of|presupuesto|costos?|de|anggaran|usahatani|analisis|pasted|marge|brute|margen|bruto|custos?)\b|\b(?:per|por|par|in) .*|` + plotPattern + `|[(\[].*?[)\]]|[:,_–—]| - `)
	plotInTitle = regexp.MustCompile(`(?i)` + plotPattern)
	thousandths = regexp.MustCompile(`^[1-9]\d{0,2}(?:[.,]\d{3})+$`)
)

// plotPattern matches the size of a plot and its unit.
//
//words:data
const plotPattern = `(\d*[.,/]?\d+(?:[.,]\d+)*|½|\bone|\bhalf(?: an?)?)[ -]?((?:ha|hect[aá]re[as]*|hektar|acres?|rai|m2|sq\.? ?m|square met(?:er|re)s?)\b|m²)`

// plotCount returns the number that plotPattern matched.
func plotCount(text string) float64 {
	over, under, isFraction := strings.Cut(text, "/")
	switch text = strings.ToLower(text); {
	case text == "one":
		return 1
	case text == "½", strings.HasPrefix(text, "half"):
		return 0.5
	case isFraction:
		return float64(whole(over)) / float64(max(whole(under), 1))
	case thousandths.MatchString(text):
		return float64(whole(strings.NewReplacer(".", "", ",", "").Replace(text)))
	}
	count, _ := strconv.ParseFloat(strings.Replace(text, ",", ".", 1), 64) // 0 is no size
	return count
}

// item is a line of a budget.
type item struct {
	name   label.Label
	row    int
	amount layout.Placed
	field  *schema.Field
}

// ledger is a budget's sheet, and what its columns hold. Any but amount may be −1.
type ledger struct {
	*shaper
	names, amount, quantity, price, unit, group int
}

func (s *shaper) budget() error {
	if !s.mayBe(schema.CropsKind) || len(s.Grid.Rows) > 10*layout.Sampled || len(s.Grid.Header) > layout.Sampled {
		return nil
	}
	b := ledger{shaper: s, names: -1, quantity: -1, price: -1, unit: -1, group: -1}
	columns, ok := b.findColumns()
	if !ok {
		return nil
	}
	b.amount = columns[len(columns)-1]
	if !isBudget(b.items()) {
		return nil
	}
	var err error
	if b.amount, err = s.choose(columns, words.Say("The budget has several columns of amounts. Which is to be imported?")); err != nil {
		return err
	}
	return b.remake(b.items())
}

// findColumns returns those that may hold the amounts. It fails if a column is a crop's, as in a turned table.
func (b *ledger) findColumns() (columns []int, ok bool) {
	for c, cell := range b.Grid.Header {
		switch h := b.heading(c); {
		case !b.Grid.HasFigures(c) && h.IsJust(label.UnitHeadings):
			b.unit = c
		case !b.Grid.HasFigures(c):
			if b.names < 0 {
				b.names = c
			} else if b.group < 0 && b.heading(b.names).IsJust(groups) {
				b.group, b.names = b.names, c
			}
		case b.names < 0 && h.Name == "", h.Is(label.Remarks) && !h.Is(amounts), strings.Contains(h.Whole, "%"):
		case h.Is(quantities):
			b.quantity = c
		case h.IsJust(unitPrices), h.Is(unitPrices) && !slices.Contains(units.Parse(label.UnitIn(h.Whole)).Per(), units.Area), strings.HasSuffix(strings.ToLower(h.Whole), "/unit"):
			b.price = c
		case h.Is(amounts), h.Name == "", label.IsUnit(h.Whole), layout.IsFigure(cell) && !label.YearPattern.MatchString(cell.Text):
			columns = append(columns, c)
		default:
			return nil, false
		}
	}
	if len(columns) == 0 && b.quantity >= 0 && b.price >= 0 {
		columns = []int{-1}
	}
	return columns, len(columns) > 0 && b.names >= 0
}

// cell returns one from a row of the sheet, where subheadings that were taken for notes are too.
func (b *ledger) cell(row, c int) layout.Placed {
	if c < 0 {
		return layout.Placed{Row: row}
	}
	p := layout.Placed{Row: row, Column: b.Grid.Columns[c]}
	if content := b.Grid.Sheet.Rows[row]; p.Column < len(content) {
		p.Cell = content[p.Column]
	}
	return p
}

// amountIn returns a row's amount or, where that is blank, its quantity times its price.
func (b *ledger) amountIn(row int) layout.Placed {
	amount, price := b.cell(row, b.amount), b.cell(row, b.price)
	if amount.IsEmpty() && layout.IsFigure(price.Cell) {
		quantity, err1 := b.Figure(b.cell(row, b.quantity).Cell)
		each, err2 := b.Figure(price.Cell)
		if amount = price; err1 == nil && err2 == nil && layout.IsFigure(b.cell(row, b.quantity).Cell) {
			amount.Cell = number(quantity * each)
		} else if b.amount < 0 && !b.cell(row, b.quantity).IsEmpty() {
			amount = amount.Saying(b.cell(row, b.quantity).Text + " × " + price.Text) // to be refused where it is read
		}
	}
	return amount
}

func number(v float64) cells.Cell {
	v = words.Round(v, 14)
	return cells.Cell{Kind: cells.Number, Value: v, Text: numeral.Text(v)}
}

func (b *ledger) items() (all []item) {
	rows := slices.Concat(b.Grid.Rows, b.Grid.Footnotes)
	slices.Sort(rows)
	var section *schema.Field
	for _, title := range b.Grid.Titles[max(len(b.Grid.Titles)-1, 0):] {
		if label.Parse(title).Is(incomes) {
			section = schema.Revenue
		}
	}
	for _, row := range rows {
		it := item{name: label.Parse(numbering.ReplaceAllString(b.cell(row, b.names).Text, "")), row: row, amount: b.amountIn(row)}
		said := label.Words(it.name.Name)
		if group := label.Words(b.cell(row, b.group).Text); label.CostWords.AnyOf(group) {
			section = schema.CostPart
		} else if incomes.AnyOf(group) {
			section = schema.Revenue
		}
		if it.amount.IsEmpty() && (it.name.Is(schema.Yield.Headings()) || it.name.Is(plotSizes)) {
			it.amount = b.cell(row, b.quantity)
		}
		switch isHeader := row == b.Grid.Rows[0] && !layout.IsFigure(it.amount.Cell); {
		case !it.amount.IsEmpty() && !isHeader:
			it.field = b.fieldOf(it, section)
			if all = append(all, it); it.field == schema.Revenue && it.name.Is(label.Revenues) {
				section = schema.CostPart
			}
		case label.CostWords.AnyOf(said):
			section = schema.CostPart
		case incomes.AnyOf(said):
			section = schema.Revenue
		}
	}
	return all
}

var numbering = regexp.MustCompile(`^(?:[A-Z]|[IVX]+|\d+)[.)]\s+|:$`)

// fieldOf tells what an item is, from its name and the subheading that it is under.
func (b *ledger) fieldOf(it item, section *schema.Field) *schema.Field {
	name, all := it.name, label.Words(it.name.Name)
	unit := units.Parse(cmp.Or(label.UnitIn(name.Whole), b.cell(it.row, b.unit).Text))
	perHarvest := slices.ContainsFunc(unit.Divisors(), label.IsHarvest)
	priced := !b.cell(it.row, b.price).IsEmpty() && !b.cell(it.row, b.quantity).IsEmpty()
	switch {
	case ratios.AnyOf(all), name.Name == "":
		return schema.LeaveOut
	case name.Is(schema.Yield.Headings()) && priced:
		return schema.Revenue
	case name.Is(schema.Yield.Headings()):
		return schema.Yield
	case name.Is(schema.Price.Headings()):
		return schema.Price
	case name.Is(schema.Season.Headings()) && !layout.IsFigure(it.amount.Cell):
		return schema.Season
	case name.IsJust(plotSizes) && !priced:
		return plotSize
	case perHarvest && !priced, !priced && b.quantity < 0 && unit.Kind() != units.None && unit.Kind() != units.Money:
		return schema.LeaveOut
	case name.Is(label.Revenues), name.Is(label.NetOrGross) && section != schema.CostPart:
		return schema.Revenue
	case name.Is(schema.Profit.Headings()), gains.AnyOf(all) && (incomes.AnyOf(all) || slices.Contains(all, "profit") || slices.Contains(all, "margin")):
		return schema.Profit
	case name.Is(schema.Cost.Headings()):
		return schema.Cost
	case name.IsTotal() && section == schema.Revenue:
		return schema.Revenue
	case name.IsTotal():
		return schema.LeaveOut
	case section != nil:
		return section
	case label.CostWords.AnyOf(all), label.InputWords.AnyOf(all):
		return schema.CostPart
	case incomes.AnyOf(all), label.CommonCrops.AnyOf(all):
		return schema.Revenue
	}
	return unplaced
}

var (
	// plotSize is the area that a budget is for, and unplaced an item that could be a cost or a sale.
	plotSize, unplaced = &schema.Field{}, &schema.Field{}
)

func having(items []item, fields ...*schema.Field) []item {
	return slices.DeleteFunc(slices.Clone(items), func(it item) bool { return !slices.Contains(fields, it.field) })
}

func isBudget(items []item) bool {
	named := slices.ContainsFunc(items, func(it item) bool {
		return it.name.Is(label.Revenues) || label.CostWords.AnyOf(label.Words(it.name.Name)) || label.InputWords.AnyOf(label.Words(it.name.Name))
	})
	return named && len(having(items, schema.Cost, schema.CostPart)) > 0 && len(having(items, schema.Revenue, schema.Profit, schema.Price)) > 0
}

// remake makes the budget a table of one crop.
func (b *ledger) remake(items []item) error {
	crop, err := b.cropName()
	if err != nil {
		return err
	}
	if err := b.settle(items); err != nil {
		return err
	}
	work, err := b.work(items)
	if err != nil {
		return err
	}
	corner := b.cell(b.Grid.Rows[0], b.names)
	rows := [][]layout.Placed{{corner.Saying(words.English.Say(schema.NameFields[schema.Crops].Label))}, {exact(corner, crop)}}
	b.Shape.Fields = map[int]*schema.Field{}
	var left []string
	for _, it := range items {
		if it.field == schema.LeaveOut || it.field == plotSize {
			if work == nil || it.amount != b.workIn(it) {
				left = append(left, it.name.Whole)
			}
			continue
		}
		text, unit := it.name.Whole, b.cell(it.row, b.unit).Text
		if unit != "" && it.name.Unit == "" && (it.field == schema.Yield || it.field == schema.Price || b.quantity < 0) {
			text += " (" + unit + ")"
		}
		b.Shape.Fields[len(rows[0])] = it.field
		rows[0], rows[1] = append(rows[0], b.cell(it.row, b.names).Saying(text)), append(rows[1], it.amount)
	}
	if work != nil {
		b.Shape.Fields[len(rows[0])] = schema.LaborNeed
		rows[0], rows[1] = append(rows[0], work.Saying(words.English.Heading(words.English.Say("Labor"), "h"))), append(rows[1], *work)
	}
	titles := slices.Concat(b.Grid.Titles, b.basis(items))
	b.noteLeftOut(left)
	b.note(words.Say("It is read as the budget of one crop, {crop}, with each item shown as a column.", words.With{"crop": label.Quote(crop)}))
	b.Grid, b.Shape.Kind = b.Grid.Remade(rows), schema.CropsKind
	b.Grid.Titles, b.Grid.Footnotes = titles, nil
	return nil
}

// basis returns titles that give the unit of the amounts, and the area that they are for.
func (b *ledger) basis(items []item) (titles []string) {
	for _, title := range b.Grid.Titles {
		if match := plotInTitle.FindStringSubmatch(title); match != nil && plotCount(match[1]) > 0 && !slices.Contains(units.Parse(label.TitleUnit(strings.Replace(title, match[0], "", 1))).Per(), units.Area) {
			titles = []string{"(/" + numeral.Text(plotCount(match[1])) + " " + match[2] + ")"}
		}
	}
	stated := slices.ContainsFunc(b.Grid.Titles, func(title string) bool { return slices.Contains(units.Parse(label.TitleUnit(title)).Per(), units.Area) })
	for _, it := range having(items, plotSize) {
		unit := cmp.Or(label.UnitIn(it.name.Whole), b.cell(it.row, b.unit).Text)
		if size, err := b.Figure(it.amount.Cell); err == nil && size > 0 && !stated && units.Parse(unit).Kind() == units.Area {
			titles = []string{"(/" + numeral.Text(size) + " " + unit + ")"}
		}
	}
	for _, c := range []int{b.price, b.amount} {
		if c >= 0 {
			unit := units.Parse(label.UnitIn(b.heading(c).Whole))
			if c == b.price {
				unit = unit.Top()
			}
			titles = append(titles, "("+unit.String()+")")
		}
	}
	return titles
}

// cropName finds the crop in the sheet's name, a title or the file's name, and lets the user correct it.
func (b *ledger) cropName() (string, error) {
	file := filepath.Base(b.File)
	var found []string
	for _, text := range slices.Concat([]string{b.Sheet}, b.Grid.Titles, []string{strings.ReplaceAll(strings.TrimSuffix(file, filepath.Ext(file)), "-", " ")}) {
		if name := strings.Join(strings.Fields(titleWords.ReplaceAllString(strings.ReplaceAll(text, "_", " "), " ")), " "); name != "" && !numeral.Is(name) && !label.IsUnit(name) {
			found = append(found, words.Capital(name))
		}
	}
	if corner := b.heading(b.names); b.known.Has(schema.Crops, corner) || label.CommonCrops.AnyOf(label.Words(corner.Name)) && !isCropHeading(corner) && len(label.Words(corner.Name)) == 1 {
		found = append(found, corner.Name)
	}
	guess := slices.IndexFunc(found, func(name string) bool {
		return b.known.Has(schema.Crops, label.Parse(name)) || label.CommonCrops.AnyOf(label.Words(name))
	})
	q := ask.Question{Key: "crop", Text: words.Say("Which crop is this the budget of?")}
	if len(found) > 0 {
		q.Answer = found[max(guess, 0)]
	}
	return b.Ask(q)
}
