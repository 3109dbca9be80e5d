package merge

import (
	"cmp"
	"errors"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// The functions here find the unit of a figure. Those of convert.go restate it in the farm's.

// dimension is a unit, taken apart for a field.
type dimension struct {
	top units.Unit
	// basis is the divisor that the field expects, such as the area of a profit. Its kind is None if there is none.
	basis units.Unit
	// others are the divisors that it does not expect.
	others []units.Unit
}

var noUnit = units.Parse("")

func (d dimension) String() string {
	u := d.top
	for _, other := range d.others {
		u = u.Over(other)
	}
	if d.basis.Kind() != units.None {
		u = u.Over(d.basis)
	}
	if text := u.String(); strings.HasPrefix(text, "/") {
		return words.Rate("", text[1:])
	}
	return u.String()
}

// inputOf returns the input whose dimension a field has, or nil if it has none.
func inputOf(f *schema.Field) *inputs.Input {
	in := f.Input
	if f.Reads == schema.AsPart {
		in = schema.Cost.Input
	}
	if in == nil || in.Unit == inputs.Pure && in.Per == inputs.Pure {
		return nil
	}
	return in
}

// suits reports whether a plain unit could be one of a measure. A name that is not known could be any.
func suits(m inputs.Measure, u units.Unit) bool {
	unknown := u.Kind() == units.Other && !label.IsHarvest(u) && !label.IsSpan(u) && !strings.Contains(u.String(), "%")
	switch m {
	case inputs.Area:
		return u.Kind() == units.Area || unknown
	case inputs.Money:
		return u.Kind() == units.Money || unknown
	case inputs.Work:
		return u.AsWork().Kind() == units.Labor || unknown
	case inputs.Pure:
		return label.IsHarvest(u) || unknown
	case inputs.OfSupply:
		return u.Kind() != units.None && u.Kind() != units.Area && !label.IsSpan(u)
	}
	return u.Kind() != units.None && !label.IsSpan(u)
}

// takeApart sorts the parts of a unit for a field.
func (r *reader) takeApart(f *schema.Field, text string) dimension {
	u, in := units.Parse(text), inputOf(f)
	d := dimension{top: u.Top(), basis: noUnit}
	if f == schema.Price && len(u.Per()) == 0 && label.IsHarvest(u) { // what the price is for
		return dimension{top: noUnit, basis: u}
	}
	for _, divisor := range u.Divisors() {
		switch {
		case label.IsSpan(divisor), divisor.Kind() == units.None, divisor.Kind() == units.Other && label.UnitHeadings.AnyOf(label.Words(divisor.String())):
		case in.Per == inputs.Pure && f != schema.Price && divisor.Kind() == units.Area && r.Kind.Rest != nil && r.Kind != schema.RecordsKind:
			// A row's unit, such as h/ha, is for its crops. What is available is in hours.
		case d.basis.Kind() == units.None && (f == schema.Price || in.Per != inputs.Pure && suits(in.Per, divisor)):
			d.basis = divisor
		case in.Unit != inputs.Work || !r.isPeriod(divisor):
			d.others = append(d.others, divisor)
		}
	}
	return d
}

// isPeriod reports whether the table's periods are each one of a unit long, as weeks are.
func (r *reader) isPeriod(u units.Unit) bool {
	c := r.layout.NameColumn(schema.Periods)
	if c < 0 {
		return false
	}
	first := ""
	if len(r.records) > 0 {
		first = r.layout.At(r.records[0].row, c).Text
	}
	return slices.ContainsFunc(label.Words(r.layout.Columns[c].Heading.Name+" "+first), func(word string) bool {
		factor, ok := u.To(units.Parse(word))
		return ok && factor == 1
	})
}

var (
	currencySign = regexp.MustCompile(`[A-Z]{0,2}\p{Sc}|^Rp|^Rs|\b[A-Z]{3}\b|[円元]`)
	clockTime    = regexp.MustCompile(`^(\d+):([0-5]\d)(?::00)?$`)
)

// cellUnit returns the unit that a cell shows beside its figure, and whether that overrules its column's.
func cellUnit(cell cells.Cell) (unit string, overrules bool) {
	switch {
	case cell.Format != nil:
		return cell.Format.Unit, cell.Format.Unit != "" && !label.IsMoney(cell.Format.Unit)
	case cell.Kind != cells.Text || strings.Trim(cell.Text, "0123456789.,-") == "":
		return "", false
	case clockTime.MatchString(cell.Text):
		return "h", true
	case numeral.Is(cell.Text):
		return currencySign.FindString(cell.Text), false
	}
	_, unit, overrules = label.SplitFigure(cell.Text)
	return unit, overrules
}

// statement is all that a table says of a cell's unit, short of its other columns.
type statement struct {
	column          int
	unit, inCell    string
	sure, overrules bool
}

func (r *reader) statementAt(row, column int) statement {
	s := statement{column: column}
	s.unit, s.sure = r.judge.UnitOf(r.layout, row, column)
	if r.Table.Answers.Of(ask.Unit+r.judge.UnitSubject(r.layout, column)) == "" {
		s.inCell, s.overrules = cellUnit(r.layout.At(row, column))
	}
	return s
}

// stated returns a cell's unit from the cell, its column and the titles, in that order.
func (r *reader) stated(s statement) dimension {
	f := r.layout.Columns[s.column].Field
	in, d := inputOf(f), r.takeApart(f, s.unit)
	if !s.sure && d.top.Kind() != units.None && !suits(in.Unit, d.top) {
		d = dimension{top: noUnit, basis: noUnit}
	}
	complete := func(text string, overrules bool) {
		more := r.takeApart(f, text)
		fits := suits(in.Unit, more.top) && (more.top.Kind() != units.Other || overrules && label.IsHarvest(more.top)) && (in.Unit != inputs.OfSupply || meaning.IsWater(more.top))
		switch {
		case fits && overrules:
			d.top = more.top
			d.others = append(d.others[:0:0], more.others...)
		case fits && d.top.Kind() == units.None && (len(more.others) == 0 || in.Unit == inputs.OfSupply || in.Unit == inputs.Money && f != schema.Price):
			d.top, d.others = more.top.Times(max(d.top.Multiple(), more.top.Multiple())), append(d.others, more.others...)
		case more.top.Kind() == units.None && d.top.Kind() == units.None && in.Unit == inputs.Money && f != schema.Price:
			d.top = d.top.Times(max(d.top.Multiple(), more.top.Multiple()))
		}
		if more.basis.Kind() != units.None && (fits && overrules || d.basis.Kind() == units.None && len(d.others) == 0) && (f != schema.Price || label.IsHarvest(more.basis)) {
			d.basis = more.basis
		}
	}
	if complete(s.inCell, s.overrules); r.judge.Own == nil {
		for _, unit := range r.titleUnits {
			complete(unit, false)
		}
	}
	return d
}

func (r *reader) statedAt(row, column int) dimension { return r.stated(r.statementAt(row, column)) }

// survey notes the units that the table states, which also serve the columns that state none.
func (r *reader) survey() {
	r.shared, r.titleUnits = map[inputs.Measure][]units.Unit{}, nil
	if r.judge.Own != nil || len(r.records) == 0 {
		return
	}
	if c := r.layout.NameColumn(r.Kind.Rows); c >= 0 { // "Item ($/ha)" speaks for the whole table
		if unit := r.layout.Columns[c].Heading.Unit; label.IsMoney(unit) || slices.Contains(units.Parse(unit).Per(), units.Area) {
			r.titleUnits = append(r.titleUnits, unit)
		}
	}
	for _, title := range slices.Backward(r.layout.Titles) {
		if unit := label.TitleUnit(title); unit != "" {
			r.titleUnits = append(r.titleUnits, unit)
		}
	}
	add := func(m inputs.Measure, u units.Unit) {
		same := func(old units.Unit) bool { factor, ok := u.AsWork().Into(old.AsWork()); return ok && factor == 1 }
		if u.Kind() != units.None && u.Kind() != units.Depth && suits(m, u) && !slices.ContainsFunc(r.shared[m], same) &&
			(m == inputs.Area || m == inputs.Money || m == inputs.Work || m == inputs.OfSupply && r.Kind == schema.WaterKind) {
			r.shared[m] = append(r.shared[m], u)
		}
	}
	var wages []units.Unit // a wage for a day says little of the work's unit
	for c, col := range r.layout.Columns {
		if in := inputOf(col.Field); in != nil {
			d := r.statedAt(r.records[0].row, c)
			add(in.Unit, d.top)
			if in.Per == inputs.Work {
				wages = append(wages, d.basis)
			} else {
				add(in.Per, d.basis)
			}
		}
	}
	if len(r.shared[inputs.Work]) == 0 && len(wages) > 0 {
		add(inputs.Work, wages[0])
	}
}

// dimensionOf returns a cell's whole unit. It asks if that is none of the field's, or the other columns disagree on what it leaves out.
func (r *reader) dimensionOf(s statement) (dimension, error) {
	f := r.layout.Columns[s.column].Field
	in, d, subject := inputOf(f), r.stated(s), r.judge.UnitSubject(r.layout, s.column)
	question := ask.Question{Key: ask.Unit + subject}
	if d.top.Kind() != units.None && !suits(in.Unit, d.top) && f != schema.Yield {
		question.Text = words.Say("{heading} is read as {field}, which is not measured in {unit}. What is its unit? Or else read the column as something else.",
			words.With{"heading": label.Quote(subject), "field": f.Label.Lower().String(), "unit": d.String()})
		return d, r.inquiry.Again(question)
	}
	var rivals []string
	inherit := func(part *units.Unit, m inputs.Measure) {
		switch found := r.shared[m]; {
		case part.Kind() != units.None || len(found) == 0:
		case part.Multiple() != 1:
			*part = found[0].Times(part.Multiple())
		case len(found) == 1:
			*part = found[0]
		default:
			rivals = append(rivals, found[0].String(), found[1].String())
		}
	}
	if inherit(&d.top, in.Unit); len(d.others) == 0 && d.top.Kind() != units.Depth || in.Unit == inputs.OfSupply && d.top.Kind() != units.Depth {
		inherit(&d.basis, in.Per)
	}
	if len(rivals) > 0 {
		question.Text = words.Say("The table has figures in {units}. What is the whole unit of {heading}?", words.With{"heading": label.Quote(subject), "units": words.List(rivals, 4)})
		return d, r.inquiry.Again(question)
	}
	return d, nil
}

// daysOf returns the length of the month that a value's supply or period is named for, or 0.
func (r *reader) daysOf(t target) float64 {
	for _, l := range t.field.By {
		if l != schema.Supplies {
			continue
		}
		month, year := label.MonthNamed(r.names[l].Names[t.at[l]]), 2001 // any that is no leap year
		if c := r.layout.NameColumn(schema.Years); c >= 0 {
			stated, _ := strconv.Atoi(r.layout.At(t.row, c).Text)
			year = cmp.Or(stated, year)
		}
		if month != 0 {
			return float64(time.Date(year, month+1, 0, 0, 0, 0, 0, time.UTC).Day())
		}
	}
	return 0
}

// figureWithUnit reads "160 h", "4 t/ha" or "12:30" where that is a unit of the column's kind. Otherwise it explains the fault.
func (r *reader) figureWithUnit(t target, cell cells.Cell, fault error) (float64, error) {
	if cell.Kind != cells.Text || errors.As(fault, new(*numeral.AmbiguousError)) {
		return 0, fault
	}
	in, expected := inputOf(t.field), t.field.Unit(r.farm, r.names.At(t.field, t.at))
	if parts := clockTime.FindStringSubmatch(cell.Text); parts != nil && in != nil && in.Unit == inputs.Work {
		hours, _ := strconv.ParseFloat(parts[1], 64) // the pattern has only digits
		minutes, _ := strconv.ParseFloat(parts[2], 64)
		return hours + minutes/60, nil
	}
	if figure, unit, ok := label.SplitFigure(cell.Text); ok && numeral.Is(figure) && in != nil && r.Kind != schema.SettingsKind {
		d, heading := r.takeApart(t.field, unit), r.stated(statement{column: t.column, unit: r.layout.Columns[t.column].Heading.Unit, sure: true})
		known := suits(in.Unit, d.top) && (d.top.Kind() != units.Other || label.IsHarvest(d.top)) && (in.Unit != inputs.OfSupply || meaning.IsWater(d.top))
		_, asHeaded := d.top.To(heading.top)
		_, asExpected := d.top.To(units.Parse(expected).Top())
		if len(d.others) == 0 && (known || d.top.Kind() == units.Other && (asHeaded || asExpected)) {
			return r.figure(cells.Cell{Text: figure})
		}
	}
	if expected != "" {
		return 0, words.Error("{text} is not a number. Enter the figure alone, in {unit}, such as 16", words.With{"text": label.Quote(cell.Text), "unit": expected})
	}
	return 0, words.Error("{text} is not a number. Enter the figure alone, such as 16", words.With{"text": label.Quote(cell.Text)})
}

// isShareOfLand reports whether a cell gives as a percentage what must be an area.
func (r *reader) isShareOfLand(t target, text string) bool {
	if !t.field.IsArea() || r.judge.Own != nil {
		return false
	}
	heading := r.layout.Columns[t.column].Heading
	return strings.Contains(text+heading.Unit, "%") || strings.Contains(heading.Whole, "(%")
}
