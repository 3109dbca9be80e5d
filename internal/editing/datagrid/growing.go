package datagrid

import (
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/weather/calendar"
	"github.com/tanim-planner/tanim/internal/weather/library"
	"github.com/tanim-planner/tanim/internal/words"
)

// GrowingCrops returns the crop that each row of [Growing] is about.
func GrowingCrops(f *domain.Farm) (crops []int) {
	for j, c := range f.Crops {
		if !c.Growing.IsZero() {
			crops = append(crops, j)
		}
	}
	return crops
}

// Growing is the table of when each growing crop is sown, and how long it takes.
func Growing(f *domain.Farm) Table {
	crops, names := GrowingCrops(f), []string(nil)
	for _, j := range crops {
		names = append(names, f.Crops[j].Name)
	}
	of := func(key string) Column {
		return column(f, inputs.Find("crops", "growing."+key), everyRow, func(_ *domain.Farm, row int) inputs.At { return inputs.At{Row: crops[row]} })
	}
	whole := func(key string) func(int) domain.Place {
		return func(row int) domain.Place {
			return domain.Place{Section: domain.InCrops, Row: crops[row], Field: "growing." + key}
		}
	}

	sown := of("sown")
	sown.Help = words.Say("The days on which farmers here would sow it, such as “1 Nov, Dec”. Tanim sees only drought, so leave out those that bring floods, frost, heat or pests.")
	sown.field = func(row int) domain.Place {
		place := whole("sown")(row)
		place.Key = strconv.Itoa(1 + firstFaulty(f.Crops[place.Row].Growing.Sown))
		return place
	}
	sown.text = func(f *domain.Farm, row int) string { return showDays(f.Crops[crops[row]].Growing.Sown) }
	sown.enter = func(f *domain.Farm, row int, text string) (err error) {
		f.Crops[crops[row]].Growing.Sown, err = parseDays(text)
		return err
	}

	watering := of("watering")
	given := watering.text
	watering.text = func(f *domain.Farm, row int) string {
		if f.Crops[crops[row]].Growing.Watering == "" {
			return watering.Choices[0]
		}
		return given(f, row)
	}

	days := Column{
		Title: words.Say("Season##the days from sowing to harvest"), Unit: words.Say("days"), field: whole("length"),
		Help: words.Say("The variety's days from sowing, or transplanting, to the end of the harvest. Its stages stretch to fit."),
		number: func(f *domain.Farm, row int) domain.Optional {
			return unlessZero(float64(f.Crops[crops[row]].Growing.Length()))
		},
		refuse: func(f *domain.Farm, row int, v domain.Optional) error {
			tried := f.Crops[crops[row]]
			return library.Stretch(&tried, v.Value)
		},
		setNumber: func(f *domain.Farm, row int, v domain.Optional) { _ = library.Stretch(&f.Crops[crops[row]], v.Value) }, // refuse has tried it
	}

	work := Column{
		Title: words.Say("Work"), Unit: words.Rate(f.Units.Labor, f.Units.Area), field: whole("work"),
		Help: words.Say("All the work from preparing the land to the harvest. Its four tasks keep their shares."),
		number: func(f *domain.Farm, row int) domain.Optional {
			return unlessZero(library.TotalWork(f.Crops[crops[row]].Growing))
		},
		refuse: func(_ *domain.Farm, _ int, v domain.Optional) error {
			if v.Value < 0 || v.Value > huge {
				return words.Error("The work cannot be that. Check the figure.")
			}
			return nil
		},
		setNumber: func(f *domain.Farm, row int, v domain.Optional) { library.SpreadWork(&f.Crops[crops[row]], v.Value) },
	}
	return Table{Rows: len(crops), Columns: []Column{labels(words.Say("Crop"), names), sown, watering, days, work, of("paddy")}}
}

// firstFaulty returns the first of some days that is none, or is repeated, or else 0.
func firstFaulty(days []string) int {
	for k, day := range days {
		if _, known := calendar.Parse(day); !known || slices.Index(days, day) < k {
			return k
		}
	}
	return 0
}

func showDays(days []string) string {
	shown := make([]string, len(days))
	for k, day := range days {
		shown[k] = edit.ShowDay(day)
	}
	return words.Series(shown)
}

func parseDays(text string) (days []string, err error) {
	for part := range strings.FieldsFuncSeq(text, func(r rune) bool { return strings.ContainsRune(",;、，،", r) }) {
		if part = edit.Tidy(part); part == "" {
			continue
		}
		day, err := edit.ParseDay(part, false)
		if err != nil {
			return nil, words.Wrap(err, "{cause} Put commas between the days.")
		}
		if !slices.Contains(days, day) {
			days = append(days, day)
		}
	}
	return days, nil
}

// growthFigure is one row of [Growth].
type growthFigure struct {
	label    words.Message
	key      string
	position int // from 1, in a list
	kind     library.Figure
	unit     words.Message
}

var growthFigures = []growthFigure{
	{"Seedling", "stages", 1, library.Stages, "days"},
	{"Growth", "stages", 2, library.Stages, "days"},
	{"Full cover", "stages", 3, library.Stages, "days"},
	{"Ripening", "stages", 4, library.Stages, "days"},
	{"Water use at first", "kc", 1, library.Kc, "Kc"},
	{"At full cover", "kc", 2, library.Kc, "Kc"},
	{"At harvest", "kc", 3, library.Kc, "Kc"},
	{"Depth of roots", "roots", 0, library.Roots, "m##meters"},
	{"Easy share of water", "depletion", 0, library.Depletion, "0 to 1"},
	{"Yield response", "ky", 0, library.Ky, "Ky"},
	{"Preparing", "work.prepare", 0, library.Work, ""},
	{"Planting", "work.plant", 0, library.Work, ""},
	{"Care", "work.care", 0, library.Work, ""},
	{"Harvest##a task in the field", "work.harvest", 0, library.Work, ""},
}

// Growth is the table of the figures of a row of [Growing], each with its source.
func Growth(f *domain.Farm, row int) Table {
	crop := item{section: inputs.Crops, row: GrowingCrops(f)[row]}
	var names, sources []string
	var values []value
	for _, g := range growthFigures {
		v, unit := crop.value("growing."+g.key), g.unit.String()
		if g.position > 0 {
			v.at.Keys[0] = strconv.Itoa(g.position)
		}
		if g.kind == library.Work {
			unit = words.Rate(v.in.Units(f, v.at))
		}
		source := ""
		if v.get(f).Set {
			source = library.Source(f.Crops[crop.row], g.kind, g.position-1).String()
		}
		names, values, sources = append(names, words.Heading(g.label.String(), unit)), append(values, v), append(sources, source)
	}
	c := mixedColumn(f, values[0], func(_ *domain.Farm, row int) value { return values[row] })
	c.Title, c.help = words.Say("Value"), func(row int) string { return values[row].in.Explain(f, values[row].at) }
	source := unitColumn("Source##where a figure comes from", func(row int) string { return sources[row] })
	source.Help = words.Say("FAO-56 is FAO Irrigation and Drainage Paper 56. A local figure is better than either the book's or an estimate.")
	return Table{Rows: len(names), Columns: []Column{labels(words.Say("Figure"), names), c, source}}
}

// periodDates are the columns of each period's first and last day.
func periodDates(f *domain.Farm) (columns []Column) {
	for k, title := range []words.Message{"From##a time", "To##a time"} {
		c := column(f, inputs.Find("labor", "dates"), everyRow, keyed(strconv.Itoa(k+1)))
		c.Title, c.Group = title.String(), words.Say("Dates")
		c.Help = words.Say("The period's first and last day, such as 1 Nov and 30 Nov. Crops with sowing dates put their work and money in it.")
		c.text = func(f *domain.Farm, row int) string { return edit.ShowDay(f.Labor[row].Dates[k]) }
		c.enter = func(f *domain.Farm, row int, text string) (err error) {
			if f.Labor[row].Dates[k] = ""; text != "" {
				f.Labor[row].Dates[k], err = edit.ParseDay(text, k == 1)
			}
			return err
		}
		columns = append(columns, c)
	}
	return columns
}
