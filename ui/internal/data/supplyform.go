package data

import (
	"cmp"
	"slices"
	"strconv"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// families are the ways to say how much of a supply there is.
var families = inputs.Find("supplies", "amount.distribution")

// parameters lists the fields that each family reads, but for a list of amounts.
var parameters = map[domain.Family][]string{
	domain.Normal: {"mean", "sd"}, domain.Gamma: {"mean", "sd"}, domain.LogNormal: {"mean", "sd"},
	domain.Triangular: {"min", "mode", "max"}, domain.Uniform: {"min", "max"},
}

func familyAt(i int) domain.Family { return domain.Family(families.Choices[i].Value) }

func familyIndex(f domain.Family) int {
	return slices.IndexFunc(families.Choices, func(other inputs.Option) bool { return other.Value == string(f) })
}

// supplyForm is the fields of the supply on show.
type supplyForm struct {
	water        *water
	amount, band fyne.CanvasObject

	name, unit *form.Field
	days       [2]*form.Field
	dates      fyne.CanvasObject
	family     *kit.Select
	numbers    form.Set
	list       *grid.Grid
	listBox    fyne.CanvasObject
	listHelp   *kit.Text
	record     *kit.Text
	doubt      *kit.Text
}

func newSupplyForm(w *water) *supplyForm {
	s := &supplyForm{water: w, numbers: form.Set{}, record: kit.Hint(""), doubt: kit.Hint("")}
	s.name, s.unit = form.New(w.doc, inputs.Find("supplies", "name"), s.row), form.New(w.doc, inputs.Find("supplies", "unit"), s.row).HelpInside()
	s.amount = kit.Section(words.Say("How much there is in a year"), s.amountFields())
	s.band = kit.Section(words.Say("How far off it may be"), s.bandFields())
	return s
}

func (s *supplyForm) row() int { return s.water.index }

// number adds the field for a figure of the supply.
func (s *supplyForm) number(key string) fyne.CanvasObject {
	s.numbers[key] = form.New(s.water.doc, inputs.Find("supplies", key), s.row)
	return s.numbers[key].Box
}

func (s *supplyForm) amountFields() fyne.CanvasObject {
	w := s.water
	options := make([]string, len(families.Choices))
	for i, option := range families.Choices {
		options[i] = option.Label.String()
	}
	s.family = kit.NewSelect(options, func(i int) {
		w.doc.Edit(words.Say("change the kind of amount"), func(f *domain.Farm) { edit.SetFamily(w.supply(f), familyAt(i)) })
	})
	figures := kit.Across([]float32{1, 1, 1, 1, 1},
		s.number("amount.mean"), s.number("amount.sd"), s.number("amount.min"), s.number("amount.mode"), s.number("amount.max"))
	s.list = w.newGrid(func(f *domain.Farm) datagrid.Table { return datagrid.Amounts(f, w.index, true) })
	s.listBox = advised(s.list, 2, s.list)
	s.listHelp = kit.Hint(words.Say("List the amounts in the table on the right. They are equally likely, as past years are, unless you give each a chance."))
	past := kit.NewButton(words.Say("Use past years…"), theme.HistoryIcon(), w.usePastYears)
	for k := range s.days {
		s.days[k] = form.Day(w.doc, inputs.Find("supplies", "dates"), s.row, k == 1)
	}
	s.dates = kit.Across([]float32{1, 1}, s.days[0].Box, s.days[1].Box)
	return kit.Down([]float32{0, 0, 0, 1, 0},
		kit.Across([]float32{2, 1}, s.name.Box, s.unit.Box), s.dates,
		kit.Labeled(families.Caption().String(), s.family, ""),
		kit.Column(0, figures, s.listHelp, s.numbers.Others(w.doc, inputs.Supplies, s.row)),
		kit.Across([]float32{0, 1}, kit.Middle(past), kit.Middle(s.record)))
}

func (s *supplyForm) bandFields() fyne.CanvasObject {
	return kit.Column(kit.Gap,
		kit.Across([]float32{3, 2}, s.number("below.spread"), s.number("below.exponent")),
		kit.Across([]float32{3, 2}, s.number("above.spread"), s.number("above.exponent")), s.doubt)
}

func (s *supplyForm) refresh(supply domain.Supply) {
	w := s.water
	s.name.Display(w.problem(w.place("name")))
	s.unit.Display(w.problem(w.place("unit")))
	f := w.doc.Farm()
	for k, field := range s.days {
		field.Display(w.problem(domain.Place{Section: domain.InSupplies, Row: w.index, Field: "dates", Key: strconv.Itoa(k + 1)}))
	}
	kit.ShowIf(len(f.Weather.Rain) > 0 || supply.Dates != domain.Dates{}, s.dates)
	kind := familyIndex(supply.Amount.Family)
	s.family.Display(kind)
	for key, field := range s.numbers {
		problem := w.problem(w.place(key))
		field.Display(problem)
		if parameter, ok := strings.CutPrefix(key, "amount."); ok { // one that a file has by mistake shows, to be cleared
			kit.ShowIf(problem != "" || slices.Contains(parameters[supply.Amount.Family], parameter), field.Box)
		}
	}
	kit.ShowIf(supply.Amount.Family == domain.Discrete || len(supply.Amount.Values) > 0, s.listBox)
	kit.ShowIf(s.listBox.Visible(), s.listHelp)
	s.list.Reload()
	s.record.SetText(words.Say("Paste each year's amount, and Tanim works out the rest."))
	if n := len(supply.Record); n > 0 {
		s.record.SetText(words.Count(n, "The picture shows your record of {n} year.|The picture shows your record of {n} years."))
	}
	if sources.Made(f, domain.InSupplies, w.index) {
		s.listHelp.Hide()
		s.record.SetText(words.Say("This is worked out from the sources. Change it on their page."))
	}
	s.doubt.SetText(words.Say("The most that your figures could be off, in {unit}. It counts only when the water outlook (γ) on the Plan page "+
		"is below 1. Shape 1 is a straight slope; a higher one finds large errors more believable.",
		words.With{"unit": cmp.Or(supply.Unit, words.Say("the supply's unit"))}))
}

func (s *supplyForm) reveal(key string) {
	switch field := s.numbers[key]; {
	case field != nil:
		field.Focus()
	case key == "name", key == "":
		s.name.Focus()
	case key == "dates":
		s.days[0].Focus()
	case key == "unit":
		s.unit.Focus()
	case s.listBox.Visible():
		s.list.Reveal(s.water.place(key))
		s.list.Focus()
	default:
		s.water.canvas().Focus(s.family)
	}
}

// abandon drops any typing that could not be used, which was for the supply on show.
func (s *supplyForm) abandon() {
	s.name.Abandon()
	s.unit.Abandon()
	s.days[0].Abandon()
	s.days[1].Abandon()
	for _, field := range s.numbers {
		field.Abandon()
	}
}
