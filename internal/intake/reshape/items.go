package reshape

import (
	"cmp"
	"math"
	"regexp"
	"slices"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here add up the items of one crop's budget, so that each counts once.

// figure returns an item's amount, or 0. A fault is reported where the cell is read.
func (b *ledger) figure(it item) float64 {
	v, _ := b.Figure(it.amount.Cell)
	return v
}

func isSame(a, b float64) bool { return a != 0 && math.Abs(a-b) <= 1e-4*math.Abs(a) }

// addends returns how many items next to one add up to it, going down the sheet (1) or up (−1) over some fields. It is 0 if none do.
func (b *ledger) addends(items []item, of, step int, fields ...*schema.Field) int {
	sum := 0.0
	for n, i := 1, of+step; i >= 0 && i < len(items) && slices.Contains(fields, items[i].field); n, i = n+1, i+step {
		if sum += b.figure(items[i]); isSame(b.figure(items[of]), sum) {
			return n
		}
	}
	return 0
}

// settle keeps a total in place of its items, and tells the sales from the costs where their names do not.
func (b *ledger) settle(items []item) error {
	total, sales := -1, 0
	for i, it := range items {
		if it.field == schema.Revenue && (it.name.IsTotal() || it.name.Is(label.Revenues) && len(label.Words(it.name.Name)) > 1) {
			total, sales = i, b.addends(items, i, -1, schema.Revenue, unplaced)
		}
	}
	firstCost := slices.IndexFunc(items, func(it item) bool { return it.field == schema.Cost || it.field == schema.CostPart })
	hasCost, sold := len(having(items, schema.Cost)) > 0, len(having(items, schema.Revenue)) > 0
	for i := range items {
		it := &items[i]
		if it.field == unplaced {
			if it.field = schema.CostPart; i < total && (i >= total-sales || i < firstCost && total < firstCost) {
				it.field = schema.Revenue
			}
		}
		if it.field == schema.Revenue && total >= 0 && i != total || it.field == schema.CostPart && hasCost || sold && (it.field == schema.Yield || it.field == schema.Price) {
			it.field = schema.LeaveOut
		}
	}
	return b.dropSums(items)
}

// lettered matches the mark of a group of items.
var lettered = regexp.MustCompile(`^(?:[A-Z]|[IVX]+)[.)]\s`)

// dropSums leaves out the costs that add up others, and a last one that is what remains of the revenue. It asks where that may be chance.
func (b *ledger) dropSums(items []item) error {
	if len(having(items, schema.Profit)) > 0 {
		return nil
	}
	isLettered := func(it item) bool { return lettered.MatchString(b.cell(it.row, b.names).Text) }
	balance := 0.0
	for i, it := range items {
		if it.field == schema.Revenue {
			balance += b.figure(it)
		}
		if it.field != schema.CostPart {
			continue
		}
		under, all := b.addends(items, i, 1, schema.CostPart), label.Words(it.name.Name)
		isSum := under > 0 && isLettered(it) && !slices.ContainsFunc(items[i+1:i+1+under], isLettered)
		plain := label.InputWords.AnyOf(all) || !b.cell(it.row, b.quantity).IsEmpty()
		if !isSum && !plain && (under > 1 || b.addends(items, i, -1, schema.CostPart) > 1 || i == len(items)-1 && isSame(b.figure(it), balance)) {
			answer, err := b.Ask(ask.Question{Key: it.name.Whole, Options: ask.YesOrNo(),
				Text: words.Say("{item} can be worked out from the items next to it. Is it a total or a balance, and no cost of its own?", words.With{"item": label.Quote(it.name.Whole)})})
			if isSum = answer == "yes"; err != nil {
				return err
			}
		}
		if isSum {
			items[i].field = schema.LeaveOut
		} else {
			balance -= b.figure(it)
		}
	}
	return nil
}

// workIn returns the cell that would hold an item's hours or days of work.
func (b *ledger) workIn(it item) layout.Placed {
	if b.quantity < 0 {
		return it.amount
	}
	return b.cell(it.row, b.quantity)
}

// work returns the hours of work that the items add up to, or nil if there are none or they are not wanted.
func (b *ledger) work(items []item) (*layout.Placed, error) {
	var at layout.Placed
	var hours, stated float64
	for _, it := range items {
		all, unit := label.Words(it.name.Name), units.Parse(cmp.Or(b.cell(it.row, b.unit).Text, it.name.Unit)).Top()
		each, isWork := unit.AsWork().To(units.ParseLabor("h"))
		count, err := b.Figure(b.workIn(it).Cell)
		switch {
		case !isWork || err != nil || unit.Kind() != units.Labor && (!label.LaborWords.AnyOf(all) || machines.AnyOf(all)):
		case it.name.IsTotal():
			at, stated = b.workIn(it), max(stated, count*each)
		default:
			at, hours = b.workIn(it), hours+count*each
		}
	}
	if at.Cell = number(max(hours, stated)); at.Value <= 0 {
		return nil, nil
	}
	with, guess := words.With{"hours": words.Plain(at.Value)}, "yes"
	switch len(b.known[schema.Periods].Names) {
	case 0: // the farm could not be planned until it had the labor available too
		guess = "no"
	case 1:
	default:
		b.note(words.Say("The budget's {hours} hours of work are left out, since it does not say in which periods they fall.", with))
		return nil, nil
	}
	answer, err := b.Ask(ask.Question{Key: "labor", Answer: guess, Options: ask.YesOrNo(),
		Text: words.Say("Are the budget's {hours} hours of work to be the crop's need for labor?", with)})
	if answer != "yes" {
		return nil, err
	}
	return &at, nil
}
