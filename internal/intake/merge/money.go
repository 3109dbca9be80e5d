package merge

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here see that a profit which is worked out passes over none of a table's money.

var (
	subsidies  = label.PhrasesOf("subsidy, subsidie, grant, subsidio, subvention, subsidi, 補助金, 交付金, 补贴")
	byProducts = label.PhrasesOf("straw, stover, residue, byproduct, by, other")
	earnings   = label.PhrasesOf("income, revenue, value, sale, return, receipt").With("revenue", "income")
	// results mark money that is worked out from the rest, or that a gross margin does not count.
	results = label.PhrasesOf("profit, margin, net, gross, benefit, breakeven, break, price, wage, fixed, overhead, capital, credit, loan")
)

// placeMoney finds the costs and the income that no heading named outright, if the table gives no profit.
func (r *reader) placeMoney() error {
	harvested := r.layout.Has(schema.Yield) && r.layout.Has(schema.Price)
	if r.Kind != schema.CropsKind || r.judge.Own != nil || len(r.records) == 0 || r.layout.Has(schema.Profit) || !harvested && !r.layout.Has(schema.Revenue) {
		return nil
	}
	var extras, costs []int
	for c, col := range r.layout.Columns {
		if col.Field != schema.LeaveOut || col.Figures == 0 || r.Table.Fields[c] != nil || col.Heading.Is(label.Remarks) {
			continue
		}
		stated, _ := r.judge.UnitOf(r.layout, r.records[0].row, c)
		all, unit := label.Words(col.Heading.Name), units.Parse(stated)
		isMoney := unit.Kind() == units.Money && !slices.ContainsFunc(unit.Divisors(), func(d units.Unit) bool { return d.Kind() != units.Area && !label.IsSpan(d) })
		switch isCost := label.CostWords.AnyOf(all); {
		case !isMoney && stated != "", results.AnyOf(all):
		case !isCost && (subsidies.AnyOf(all) || byProducts.AnyOf(all) && earnings.AnyOf(all)):
			extras = append(extras, c)
		case isCost && r.layout.Has(schema.Cost) && r.namesTotal(c) && r.isWholeCost(c):
			r.use(schema.Cost, c) // as a rival
		case !r.layout.Has(schema.Cost) && !earnings.AnyOf(all) && !col.Heading.IsTotal() && (isMoney || label.InputWords.AnyOf(all)):
			costs = append(costs, c)
		}
	}
	if len(extras) > 0 && harvested && !r.layout.Has(schema.Revenue) {
		add, err := r.confirm("income", "yes", words.Say("Is this income on top of yield × price: {headings}?", words.With{"headings": r.quoted(extras)}))
		if r.sideIncome = add; err != nil {
			return err
		} else if add {
			r.use(schema.Revenue, extras...)
		}
	}
	if len(costs) > 0 {
		guess := ""
		if len(r.shared[inputs.Money]) == 0 && !r.layout.Has(schema.Revenue) && !slices.ContainsFunc(costs, func(c int) bool { return r.layout.Columns[c].Heading.Unit != "" }) {
			guess = "no" // nothing shows that these are money, and not amounts of seed or the like
		}
		add, err := r.confirm("costs", guess, words.Say("Is this money that is spent on the crop: {headings}?", words.With{"headings": r.quoted(costs)}))
		if err != nil {
			return err
		} else if add {
			r.use(schema.CostPart, costs...)
		}
	}
	return r.checkSigns()
}

func (r *reader) use(f *schema.Field, columns ...int) {
	for _, c := range columns {
		r.layout.Columns[c].Field, r.layout.Columns[c].Note, r.Columns[c].Field = f, "", f
	}
}

func (r *reader) confirm(key, guess, question string) (bool, error) {
	answer, err := r.inquiry.Ask(ask.Question{Key: key, Text: question, Answer: guess, Options: ask.YesOrNo()})
	return answer == "yes", err
}

// checkSigns finds out whether costs are written as accounts have them, with a minus or in brackets.
func (r *reader) checkSigns() (err error) {
	negative := false
	for _, c := range slices.Concat(r.columnsOf(schema.Cost), r.columnsOf(schema.CostPart)) {
		for _, rec := range r.records {
			v := r.figureAt(rec.row, c)
			if v > 0 {
				return nil
			}
			negative = negative || v < 0 && !layout.LooksLikeCode(v)
		}
	}
	if negative {
		r.costsNegative, err = r.confirm("minus", "yes", words.Say("Every cost has a minus. Does that mark money spent?"))
	}
	return err
}
