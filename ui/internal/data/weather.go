package data

import (
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/chartview"
	"github.com/tanim-planner/tanim/ui/internal/form"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view"
	"github.com/tanim-planner/tanim/ui/internal/weatherview"
)

const weatherTitle words.Message = "Weather"

func (d *Data) weatherPage() *page {
	years, months := chartview.New(), chartview.New()
	fault, summary, filled, caveats := kit.Paragraph(""), kit.Paragraph(""), kit.Paragraph("").Quiet(), kit.Paragraph("")
	soil, start := d.newSoilForm(), d.newYearStart()
	choose := kit.NewButton(words.Say("Import weather…"), theme.FolderOpenIcon(), func() { weatherview.Import(d.host) })
	remove := kit.NewButton(words.Say("Remove the weather"), theme.DeleteIcon(), func() {
		d.doc.Edit(words.Say("remove the weather"), func(f *domain.Farm) { f.Weather = domain.Weather{} })
	})
	charts := folding([]float32{3, 2}, kit.Card(kit.AtLeast(0, 200, years)), kit.Card(kit.AtLeast(0, 200, months)))
	none := kit.Card(kit.Empty(look.CloudIcon, words.Say("No weather yet"), words.Say("Choose a file, paste a table, or type twelve monthly averages."),
		kit.NewButton(words.Say("Import weather…"), nil, func() { weatherview.Import(d.host) }).Primary()))
	said := kit.Scrolling(kit.Column(kit.Gap/2, fault, summary, filled, caveats))
	said.MostHeight = 120
	body := kit.Down([]float32{1, 0}, container.NewStack(charts, none), folding([]float32{1, 1},
		kit.Section(words.Say("The record"), kit.Down([]float32{1, 0}, said, start.box)), kit.Section(words.Say("Soil"), soil.box)))
	return &page{
		Page: view.Page{Title: weatherTitle, Icon: look.CloudIcon, Content: frame(weatherTitle,
			words.Say("Crops with sowing dates get their water needs and their yields from the weather and the soil."), body, choose, remove)},
		refresh: func() {
			f := d.doc.Farm()
			has := len(f.Weather.Rain) > 0
			years.Set(chart.RainByYear{Farm: f})
			months.Set(chart.RainByMonth{Farm: f})
			kit.ShowIf(has, charts)
			kit.ShowIf(!has, none)
			kit.EnableIf(has, remove)
			var faults []string
			for _, field := range []string{"", "from", "rain", "eto"} {
				faults = append(faults, d.problem(domain.Place{Section: domain.InWeather, Field: field}))
			}
			fault.Advise(words.Join(append(faults, d.problem(domain.Place{Field: "year_starts"}))...), true)
			summary.SetText(record.Summary(words.Own, f.Weather))
			filled.SetText(words.Join(record.Filled(words.Own, f.Weather)...))
			caveats.SetText(words.Join(record.Caveats(words.Own, f.Weather)...))
			for _, text := range []*kit.Text{fault, summary, filled, caveats} {
				kit.ShowIf(text.String() != "", text)
			}
			start.show(f)
			soil.show(d)
			kit.Relayout(body)
		},
		reveal: func(place domain.Place) {
			var control fyne.Focusable = choose
			if field := soil.fields[place.Field]; field != nil {
				control = field
			} else if place.Field == "year_starts" {
				control = start.month
			}
			d.canvas().Focus(control)
		},
	}
}

// soilForm is a choice among the kinds of soil, and the figures that it sets.
type soilForm struct {
	box    fyne.CanvasObject
	kind   *kit.Select
	fields form.Set
}

func (d *Data) newSoilForm() *soilForm {
	s := &soilForm{fields: form.Set{}}
	var names []string
	for _, soil := range record.Soils {
		names = append(names, soil.Name.String())
	}
	s.kind = kit.NewSelect(names, func(i int) {
		d.doc.Edit(words.Say("change the soil"), func(f *domain.Farm) { record.Soils[i].Apply(&f.Soil) })
	})
	s.kind.PlaceHolder = words.Say("Your own figures")
	var boxes, lines []fyne.CanvasObject
	for _, in := range inputs.Soil.Inputs() {
		s.fields[in.Key] = form.New(d.doc, in, nil)
		boxes = append(boxes, s.fields[in.Key].Box)
	}
	for pair := range slices.Chunk(boxes, 2) {
		lines = append(lines, kit.Across([]float32{1, 1}[:len(pair)], pair...))
	}
	s.box = kit.Column(kit.Gap/2, append([]fyne.CanvasObject{s.kind}, lines...)...)
	return s
}

func (s *soilForm) show(d *Data) {
	s.kind.Display(record.SoilOf(d.doc.Farm().Soil))
	for key, field := range s.fields {
		field.Display(d.problem(domain.Place{Section: domain.InSoil, Field: key}))
	}
}

// yearStart is the choice of the month in which the farm's year begins.
type yearStart struct {
	box    fyne.CanvasObject
	month  *kit.Select
	advice *kit.Text
}

func (d *Data) newYearStart() *yearStart {
	var names []string
	for m := time.January; m <= time.December; m++ {
		names = append(names, words.Own.Month(m))
	}
	y := &yearStart{advice: kit.Hint("")}
	y.month = kit.NewSelect(names, func(i int) {
		d.doc.Edit(words.Say("change the start of the year"), func(f *domain.Farm) { record.StartYear(f, record.FirstOf(time.Month(i+1))) })
	})
	y.box = kit.Column(kit.Tight, kit.Label(words.Say("The farm's year starts in")), y.month, y.advice)
	return y
}

func (y *yearStart) show(f *domain.Farm) {
	monthOf := func(text string) time.Month {
		day, _ := calendar.Parse(text)
		return day.In(1).Month()
	}
	y.month.Display(int(monthOf(f.YearStarts)) - 1)
	y.advice.SetText(words.Say("The rains suggest {month}. A year is named by the one in which it starts.", words.With{"month": words.Own.Month(monthOf(record.YearStart(f.Weather)))}))
	kit.ShowIf(len(f.Weather.Rain) > 0, y.advice)
}
