package data

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/edit"
	"github.com/tanim-planner/tanim/internal/entry"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// family is one way to say how much of a supply there is.
type family struct {
	domain.Family
	option string   // in the form
	curve  string   // among the fits to past years
	fields []string // the parameters that it reads
}

var families = []family{
	{domain.Normal, "Average and variation (normal)", "A bell curve (normal)", []string{"mean", "sd"}},
	{domain.Triangular, "Least, most likely, most (triangular)", "Least, most likely, most (triangular)", []string{"min", "mode", "max"}},
	{domain.Uniform, "Anything from least to most (uniform)", "Anything from least to most (uniform)", []string{"min", "max"}},
	{domain.Gamma, "Average, with some very wet years (gamma)", "Some very wet years (gamma)", []string{"mean", "sd"}},
	{domain.LogNormal, "Average, with rare floods (log-normal)", "Rare floods (log-normal)", []string{"mean", "sd"}},
	{domain.Discrete, "A list of amounts (discrete)", "Use the years as they are", nil},
}

func familyIndex(f domain.Family) int {
	return slices.IndexFunc(families, func(other family) bool { return other.Family == f })
}

// supplyForm is the fields of the supply on show.
type supplyForm struct {
	water        *water
	amount, band fyne.CanvasObject

	name, unit *form.Field
	family     *kit.Select
	numbers    map[string]*form.Field // by the field of their place
	list       *grid.Grid
	listBox    fyne.CanvasObject
	listHelp   *kit.Text
	record     *kit.Text
	doubt      *kit.Text
}

func newSupplyForm(w *water) *supplyForm {
	s := &supplyForm{water: w, numbers: map[string]*form.Field{}, record: kit.Hint(""), doubt: kit.Hint("")}
	s.name = form.Name(w.doc, domain.InSupplies, func() int { return w.index })
	s.unit = form.Text(w.doc, "Unit", "", func(f *domain.Farm) *string { return &w.supply(f).Unit })
	s.unit.PlaceHolder = "such as m³"
	s.amount = kit.Section("How much there is in a year", s.amountFields())
	s.band = kit.Section("How far off it may be", s.bandFields())
	return s
}

func (s *supplyForm) amountFields() fyne.CanvasObject {
	w := s.water
	options := make([]string, len(families))
	for i, f := range families {
		options[i] = f.option
	}
	s.family = kit.NewSelect(options, func(i int) {
		w.doc.Edit("change the kind of amount", func(f *domain.Farm) { edit.SetFamily(w.supply(f), families[i].Family) })
	})
	parameter := func(key, label, help string, at func(*domain.Amount) *domain.Optional) fyne.CanvasObject {
		field := form.Number(w.doc, label, help, func(f *domain.Farm) *domain.Optional { return at(&w.supply(f).Amount) })
		s.numbers["amount."+key] = field
		return field.Box
	}
	parameters := kit.Across([]float32{1, 1, 1, 1, 1},
		parameter("mean", "Average (μ)", "Over many years.", func(a *domain.Amount) *domain.Optional { return &a.Mean }),
		parameter("sd", "Variation (σ)", "About two years in three are this close to the average.", func(a *domain.Amount) *domain.Optional { return &a.SD }),
		parameter("min", "Least", "In the driest year.", func(a *domain.Amount) *domain.Optional { return &a.Min }),
		parameter("mode", "Most likely", "In a usual year.", func(a *domain.Amount) *domain.Optional { return &a.Mode }),
		parameter("max", "Most", "In the wettest year.", func(a *domain.Amount) *domain.Optional { return &a.Max }))
	s.list = w.newGrid(func(f *domain.Farm) entry.Table { return entry.Amounts(f, w.index, true) })
	s.listBox = advised(s.list, 2, s.list)
	s.listHelp = kit.Hint("List the amounts in the table on the right. They are equally likely, as past years are, unless you give each a chance.")
	past := kit.NewButton("Use past years…", theme.HistoryIcon(), w.usePastYears)
	return kit.Down([]float32{0, 0, 1, 0},
		kit.Across([]float32{2, 1}, s.name.Box, s.unit.Box),
		kit.Labeled("What you know of it", s.family, ""),
		kit.Column(0, parameters, s.listHelp),
		kit.Across([]float32{0, 1}, kit.Middle(past), kit.Middle(s.record)))
}

func (s *supplyForm) bandFields() fyne.CanvasObject {
	w := s.water
	side := func(key, label string, at func(*domain.Supply) *domain.Side) (spread, shape fyne.CanvasObject) {
		s.numbers[key+".spread"] = form.Amount(w.doc, label, "", func(f *domain.Farm) *float64 { return &at(w.supply(f)).Spread })
		exponent := form.Number(w.doc, "Shape", "", func(f *domain.Farm) *domain.Optional { return &at(w.supply(f)).Exponent })
		exponent.PlaceHolder = "1"
		s.numbers[key+".exponent"] = exponent
		return s.numbers[key+".spread"].Box, exponent.Box
	}
	less, lessShape := side("below", "Could be less by (α)", func(s *domain.Supply) *domain.Side { return &s.Below })
	more, moreShape := side("above", "Could be more by (β)", func(s *domain.Supply) *domain.Side { return &s.Above })
	return kit.Column(kit.Gap, kit.Across([]float32{3, 2}, less, lessShape), kit.Across([]float32{3, 2}, more, moreShape), s.doubt)
}

func (s *supplyForm) refresh(supply domain.Supply) {
	w := s.water
	s.name.Display(w.problem(w.place("name")))
	s.unit.Display("")
	kind := familyIndex(supply.Amount.Family)
	s.family.Display(kind)
	for key, field := range s.numbers {
		problem := w.problem(w.place(key))
		field.Display(problem)
		if parameter, ok := strings.CutPrefix(key, "amount."); ok { // one that a file has by mistake shows, to be cleared
			kit.ShowIf(problem != "" || kind >= 0 && slices.Contains(families[kind].fields, parameter), field.Box)
		}
	}
	kit.ShowIf(supply.Amount.Family == domain.Discrete || len(supply.Amount.Values) > 0, s.listBox)
	kit.ShowIf(s.listBox.Visible(), s.listHelp)
	s.list.Reload()
	s.record.SetText("Paste each year's amount, and Tanim works out the rest.")
	if n := len(supply.Record); n > 0 {
		s.record.SetText("The picture shows your record of " + format.Count(n, "year") + ".")
	}
	s.doubt.SetText(fmt.Sprintf("The most that your figures could be off, in %s. It counts only when the water outlook (γ) on the Plan page "+
		"is below 1. Shape 1 is a straight slope; a higher one finds large errors more believable.", cmp.Or(supply.Unit, "the supply's unit")))
}

func (s *supplyForm) reveal(key string) {
	switch field := s.numbers[key]; {
	case field != nil:
		field.Focus()
	case key == "name", key == "":
		s.name.Focus()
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
	for _, field := range s.numbers {
		field.Abandon()
	}
}
