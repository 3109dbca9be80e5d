package schema

import (
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/words"
)

// FixedSheet is a sheet of the data workbook that holds inputs of a farm with
// weather. They have no [Field], since no other table is searched for them.
type FixedSheet struct {
	Kind *Kind // whose title is the sheet's name
	Help words.Message
	// Names is the section that its first column names a row of, if any.
	Names   *inputs.Section
	Layout  FixedLayout
	Columns []FixedColumn
}

// FixedLayout says what the rows of a [FixedSheet] are.
type FixedLayout int

// The layouts.
const (
	RowEach   FixedLayout = iota // one for each name, or else just one
	Dated                        // one for each day or month of the series, with the date in the first of the columns
	Plantings                    // one for each planting
)

// FixedColumn is a column of a [FixedSheet].
type FixedColumn struct {
	Label    words.Message
	Input    *inputs.Input
	Position int // in the input's list, from 1
	Date     *DateForm
	// Across repeats the column for each entry of a list. Down gives each word of a text a row, since a cell is too short for all.
	Across, Down bool
}

// DateForm is a kind of date, with the layouts that the farm keeps it in and that a cell may have.
type DateForm struct {
	Kept         string
	Shown        []string // the first is written
	Months, Days int      // from one row of a series to the next
}

var (
	dayOfYear = &DateForm{Kept: "01-02", Shown: []string{"2 Jan", "2-Jan", "2 January", "Jan 2", "January 2", "Jan-2", time.DateOnly}} //words:data
	wholeDate = &DateForm{Kept: time.DateOnly, Shown: []string{time.DateOnly, "2 Jan 2006", "2-Jan-2006"}, Days: 1}                    //words:data
	month     = &DateForm{Kept: "2006-01", Shown: []string{"Jan 2006", "January 2006", "2006-01", time.DateOnly}, Months: 1}           //words:data
)

// Write returns a date as the workbook has it in the program's language.
func (d *DateForm) Write(date time.Time) string {
	switch {
	case words.Spoken() == words.English:
		return date.Format(d.Shown[0])
	case d == dayOfYear:
		return words.Own.Day(date)
	}
	return date.Format(d.Kept)
}

// Read returns a date that is written in any language, as the farm keeps it.
func (d *DateForm) Read(text string) (string, bool) {
	for _, layout := range d.Shown {
		if date, err := time.Parse(layout, text); err == nil {
			return date.Format(d.Kept), true
		}
	}
	date, ok := words.ReadDay(text)
	return date.Format(d.Kept), ok && d == dayOfYear
}

// After returns the date that is some rows of a series later.
func (d *DateForm) After(first time.Time, rows int) time.Time {
	return first.AddDate(0, rows*d.Months, rows*d.Days)
}

// At locates the column's value for a row of the farm.
func (c FixedColumn) At(row int) inputs.At {
	return inputs.At{Row: row, Keys: [2]string{strconv.Itoa(c.Position)}}
}

// Heading returns the column's heading in a language.
func (c FixedColumn) Heading(l words.Language, f *domain.Farm) string {
	label := l.Say(c.Label)
	if c.Across {
		return label + " " + strconv.Itoa(c.Position)
	}
	return l.Heading(label, measure(c.Input, f, inputs.At{Row: -1}))
}

// Spread returns the sheet's columns, with so many of any that is repeated.
func (s *FixedSheet) Spread(entries int) (all []FixedColumn) {
	for _, c := range s.Columns {
		if !c.Across {
			all = append(all, c)
		}
		for c.Position = 1; c.Across && c.Position <= entries; c.Position++ {
			all = append(all, c)
		}
	}
	return all
}

// FixedSheets puts each after those that it relies on.
var FixedSheets = []*FixedSheet{
	fixed("farm-year", "Farm year", "The day on which the farm's year begins, such as 1 Jun.", nil, RowEach,
		column(inputs.Farm, "year_starts").dated(dayOfYear)),
	fixed("period-dates", "Period dates", "The first and the last day of each period, such as 1 Nov and 30 Nov.", inputs.Periods, RowEach,
		listed(inputs.Periods, "dates", dayOfYear, "From", "To")),
	fixed("supply-dates", "Supply dates", "The first and the last day on which each supply can be drawn, such as 1 Nov and 30 Nov.", inputs.Supplies, RowEach,
		listed(inputs.Supplies, "dates", dayOfYear, "From", "To")),
	fixed("growing", "Growing", "A row for each crop, with the days on which it may be sown, such as 1 Nov, how it takes water, and its work. "+
		"Leave the row blank for a crop that does not follow the weather.", inputs.Crops, RowEach,
		fixedColumns{{Label: "Sown on", Input: inputs.Find("crops", "growing.sown"), Date: dayOfYear, Across: true}},
		column(inputs.Crops, "growing.watering"),
		listed(inputs.Crops, "growing.stages", nil, "Days as a seedling", "Days of growth", "Days at full cover", "Days of ripening"),
		listed(inputs.Crops, "growing.kc", nil, "Kc at the start", "Kc at full cover", "Kc at harvest"),
		column(inputs.Crops, "growing.roots").headed("Depth of roots (m)"),
		column(inputs.Crops, "growing.depletion", "growing.ky", "growing.paddy", "growing.work.prepare", "growing.work.plant", "growing.work.care", "growing.work.harvest")),
	fixed("plantings", "Plantings", "A row for each day on which a crop is sown today. The areas say how the crop's area is divided.", nil, Plantings,
		column(inputs.Current, "plantings.crop", "plantings.member"), column(inputs.Current, "plantings.sown").dated(dayOfYear),
		column(inputs.Current, "plantings.watering", "plantings.area")),
	fixed("soil", "Soil", "What the fields do with water. A share of 0.8 is 80%, and a blank stands for the usual figure.", nil, RowEach,
		column(inputs.Soil, "holds", "rain_share", "percolation", "efficiency")),
	fixed("sources", "Water sources", "A row for each pump, canal, river, pond or water to buy. A share of 0.5 is 50%. "+
		"Change a source here, and its supplies are worked out again on import.", inputs.Sources, RowEach,
		column(inputs.Sources, "kind", "flow", "hours", "every"), listed(inputs.Sources, "dates", dayOfYear, "From", "To"),
		column(inputs.Sources, "dry_loss"), listed(inputs.Sources, "dry_dates", dayOfYear, "Dry from", "Dry to"),
		column(inputs.Sources, "share", "catchment", "capacity", "loss", "price", "doubt", "each")),
	fixed("rivers", "River records", "A row for each month of a river's record, in order and with none left out.", inputs.Sources, Dated,
		column(inputs.Sources, "from").dated(month).headed("Month"), column(inputs.Sources, "volumes").headed("Volume (m³)")),
	fixed("daily-weather", "Weather", "A row for each day of the record, in order and with none left out. ETo is the water that short grass would use.", nil, Dated,
		column(inputs.Weather, "from").dated(wholeDate).headed("Date"), column(inputs.Weather, "rain").headed("Rain (mm)"), column(inputs.Weather, "eto").headed("ETo (mm)")),
	fixed("weather-notes", "Weather notes", "Where the weather came from, and the stretches of days that were not measured. None of it changes a plan.", nil, RowEach,
		column(inputs.Weather, "place", "latitude"), column(inputs.Weather, "elevation").headed("Elevation (m)"), column(inputs.Weather, "basis", "estimated"),
		column(inputs.Weather, "filled_rain").down(), column(inputs.Weather, "filled_eto").down()),
}

// FixedSheetOf returns the sheet of a kind, or nil.
func FixedSheetOf(k *Kind) *FixedSheet {
	if i := slices.IndexFunc(FixedSheets, func(s *FixedSheet) bool { return s.Kind == k }); i >= 0 {
		return FixedSheets[i]
	}
	return nil
}

func fixedKinds() (kinds []*Kind) {
	for _, s := range FixedSheets {
		kinds = append(kinds, s.Kind)
	}
	return kinds
}

// IsFixed reports whether an input is on one of [FixedSheets].
func IsFixed(in *inputs.Input) bool {
	return in.Section == inputs.Sources || slices.ContainsFunc(FixedSheets, func(s *FixedSheet) bool {
		return slices.ContainsFunc(s.Columns, func(c FixedColumn) bool { return c.Input == in })
	})
}

// Enquote puts a text in straight quotes if a cell would not give it back as it is.
func Enquote(text string) string {
	if _, quoted := Dequote(text); quoted || text != strings.TrimSpace(text) {
		return `"` + text + `"`
	}
	return text
}

// Dequote takes a text out of any straight quotes.
func Dequote(text string) (bare string, quoted bool) {
	if len(text) > 1 && text[0] == '"' && text[len(text)-1] == '"' {
		return text[1 : len(text)-1], true
	}
	return text, false
}

type fixedColumns []FixedColumn

func fixed(id string, title, help words.Message, names *inputs.Section, layout FixedLayout, columns ...fixedColumns) *FixedSheet {
	return &FixedSheet{Kind: &Kind{ID: id, Title: title}, Help: help, Names: names, Layout: layout, Columns: slices.Concat(columns...)}
}

func column(s *inputs.Section, keys ...string) (all fixedColumns) {
	for _, key := range keys {
		in := inputs.Find(s.Key, key)
		all = append(all, FixedColumn{Label: in.Label, Input: in})
	}
	return all
}

// listed returns a column for each entry of a list whose length is set.
func listed(s *inputs.Section, key string, date *DateForm, labels ...words.Message) (all fixedColumns) {
	for i, label := range labels {
		all = append(all, FixedColumn{Label: label, Input: inputs.Find(s.Key, key), Position: i + 1, Date: date})
	}
	return all
}

func (c fixedColumns) dated(form *DateForm) fixedColumns {
	c[0].Date = form
	return c
}

func (c fixedColumns) headed(label words.Message) fixedColumns {
	c[0].Label = label
	return c
}

func (c fixedColumns) down() fixedColumns {
	c[0].Down = true
	return c
}
