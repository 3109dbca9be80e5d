package merge

import (
	"cmp"
	"math"
	"regexp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/units"
	"github.com/tanim-planner/tanim/internal/words"
)

// conversion restates figures of one unit in the farm's.
type conversion struct {
	factor float64
	// multiple is that of the unit which the table states: 1000 for 1000 PHP.
	multiple float64
	// daily is set for a rate that is yet to be multiplied by the days of its month.
	daily bool
	// each is what the figure is for, if that is no area: the megalitre of $/ML. Its kind is None otherwise.
	each units.Unit
	err  error
}

// route identifies the cells that share a conversion.
type route struct {
	statement
	unit, per inputs.Source
}

var (
	areaUnit = inputs.Source{Input: inputs.Find("", "units.area")}
	oneDay   = units.Parse("day")
	oneHour  = units.ParseLabor("h")
	// Beside pounds, a ton may well be the short one.
	tonAndPound = regexp.MustCompile(`^tons? (?:lb|pound)s?$|^(?:lb|pound)s? tons?$`)
	oneMM       = units.Parse("mm")
)

// convert restates a cell's figure in the farm's units.
func (r *reader) convert(t target, v float64) (float64, error) {
	c := r.conversionOf(t)
	if c.err != nil {
		return 0, c.err
	}
	factor := c.factor
	if format := r.layout.At(t.row, t.column).Format; format != nil && format.Scale != 1 {
		heading := words.With{"heading": label.Quote(r.layout.Columns[t.column].Heading.Whole), "scale": words.Plain(format.Scale)}
		if c.multiple == format.Scale {
			factor /= format.Scale
			r.note(words.Say("The cells of {heading} hold {scale} times what they show. They are read as shown, since the unit has that multiple.", heading))
		} else {
			r.note(words.Say("The cells of {heading} hold {scale} times what they show, and are read in full.", heading))
		}
	}
	if r.costsNegative && (t.field == schema.Cost || t.field == schema.CostPart) {
		factor = -factor
	}
	if c.daily {
		factor *= r.daysOf(t)
	}
	if c.each.Kind() != units.None {
		amount, err := r.amountPerArea(t, c.each)
		if err != nil {
			return 0, err
		}
		factor *= amount
	}
	if r.wholeArea > 0 {
		share, err := r.perWholeArea(t)
		if err != nil {
			return 0, err
		}
		factor *= share
	}
	if t.field == schema.Price && !r.layout.Has(schema.Yield) {
		size, err := r.matchHarvest(t, r.statedAt(t.row, t.column).basis)
		if err != nil {
			return 0, err
		}
		factor /= size
	}
	if t.field == schema.Yield {
		harvest, err := r.harvestFactor(t)
		if err != nil {
			return 0, err
		}
		share, err := r.perHarvestedArea(t)
		if err != nil {
			return 0, err
		}
		factor *= harvest * share
	}
	if math.IsInf(v*factor, 0) || math.IsNaN(v*factor) {
		return 0, words.Error("the figure is too large in the farm's units")
	}
	return times(some(v), factor).Value, nil
}

func (r *reader) conversionOf(t target) conversion {
	way := route{statement: r.statementAt(t.row, t.column)}
	way.unit, way.per = inputOf(t.field).Sources(r.farm, r.names.At(t.field, t.at))
	c, known := r.conversions[way]
	if !known {
		c = r.findConversion(t, way)
		r.conversions[way] = c
	}
	return c
}

func (r *reader) findConversion(t target, way route) conversion {
	in, shown := inputOf(t.field), &r.Columns[t.column]
	shown.UnitKey = ask.Unit + r.judge.UnitSubject(r.layout, t.column)
	d, err := r.dimensionOf(way.statement)
	if err == nil && t.field == schema.PastAmount {
		d, err = r.checkRain(t, d, way.unit)
	}
	c := conversion{factor: 1, multiple: d.top.Multiple(), each: noUnit, err: err}
	if shown.Unit = cmp.Or(shown.Unit, d.String()); err != nil || r.judge.Own != nil && r.isAsWritten(t, way.statement.unit) {
		return c
	}
	given := d.String()
	if col := r.layout.Columns[t.column]; way.statement.unit == "" && r.judge.Own == nil && col.Naming != meaning.ByHeading && label.Aside(col.Heading.Whole) != "" {
		r.note(words.Say("What {heading} has in brackets is no unit that Tanim knows. If it is a unit, give it for that column.", words.With{"heading": label.Quote(col.Heading.Whole)}))
	}
	if in.Unit == inputs.Money && in.Per == inputs.Area && slices.ContainsFunc(units.Parse(way.statement.unit).Divisors(), label.IsMonth) {
		r.note(words.Say("{heading} is for one month, but is read as all that the crop earns or costs. Multiply it by the months that each crop stands.",
			words.With{"heading": label.Quote(r.layout.Columns[t.column].Heading.Whole)}))
	}
	if in.Unit == inputs.Money && in.Per == inputs.Area && d.basis.Kind() == units.None && len(d.others) == 1 {
		c.each, d.others = d.others[0], nil
	}
	if d.top.Kind() == units.Depth { // which is for any area
		d.basis = noUnit
	}
	if d.basis.Kind() != units.None && way.per.Input != nil {
		var size float64
		size, c.err = r.into(d.basis, way.per, in.Per)
		c.factor /= size
	}
	if way.unit.Input != nil && c.err == nil {
		c.err = r.convertTop(t, d, way.unit, &c)
	}
	if c.err == nil && c.each.Kind() == units.None && (t.field != schema.Yield || c.factor != 1) {
		r.showConversion(t, given, d, c)
	}
	return c
}

// showConversion says what a column's figures are multiplied by.
func (r *reader) showConversion(t target, given string, d dimension, c conversion) {
	top, per := inputOf(t.field).Units(r.farm, r.names.At(t.field, t.at))
	switch {
	case t.field == schema.Yield:
		top = d.top.String()
	case t.field == schema.Price:
		per = d.basis.String()
	case units.Parse(top).Kind() == units.Depth:
		per = ""
	}
	with := words.With{"heading": label.Quote(r.judge.UnitSubject(r.layout, t.column)), "given": given, "unit": words.Rate(top, per), "factor": words.Plain(words.Round(c.factor, 6))}
	shown := &r.Columns[t.column]
	switch {
	case c.daily:
		shown.Conversion = words.Say("× {factor} × days, to {unit}", with)
		r.note(words.Say("Converted from {given} to {unit} for the whole month, by its days.", with))
	case c.factor != 1:
		shown.Conversion = words.Say("× {factor}, to {unit}", with)
		r.note(words.Say("Converted from {given} to {unit}: × {factor}.", with))
	case given == "" && shown.Conversion == "" && top+per != "":
		shown.Conversion = words.Say("Taken as {unit}", with)
	}
}

// convertTop converts what a figure counts: its money, work or water.
func (r *reader) convertTop(t target, d dimension, source inputs.Source, c *conversion) error {
	in, have, want := inputOf(t.field), d.top, units.Parse(source.Label(r.farm))
	if have.Kind() == units.None && len(d.others) == 0 {
		if have.Multiple() != 1 { // "in thousands" of whatever the farm counts
			c.factor *= have.Multiple() / want.Multiple()
		}
		return nil
	}
	isRate := len(d.others) == 1 && d.others[0].Kind() == units.Time
	if isRate && r.daysOf(t) > 0 && !slices.Contains(want.Per(), units.Time) && (have.Kind() == units.Depth || want.Kind() != units.None) {
		perDay, _ := oneDay.To(d.others[0]) // both are times
		c.factor, c.daily, d.others = c.factor*perDay, true, nil
	}
	for _, other := range d.others {
		have = have.Over(other)
	}
	// A supply that is counted as a depth is that depth over one unit of the farm's area.
	_, fromDepth := have.To(oneMM)
	_, toDepth := want.To(oneMM)
	if in.Unit == inputs.OfSupply && (fromDepth && in.Per == inputs.Area && want.Kind() == units.Volume && !toDepth || toDepth && have.Kind() == units.Volume && !fromDepth) {
		if areaUnit.Label(r.farm) == "" {
			r.adopt(areaUnit, "ha")
			r.note(words.Say("No table gives a unit of area, so a depth of water is taken over a hectare."))
		}
		area := units.Parse(areaUnit.Label(r.farm))
		factor, ok := have.To(want.Over(area))
		if toDepth {
			factor, ok = have.Over(area).To(want)
		}
		if ok {
			c.factor *= factor
			return nil
		}
	}
	factor, err := r.into(have, source, in.Unit)
	c.factor *= factor
	return err
}

// into returns how many of one of the farm's units a given unit is. A farm that has yet to name that unit takes the given one.
func (r *reader) into(have units.Unit, source inputs.Source, m inputs.Measure) (float64, error) {
	if source.Label(r.farm) == "" && have.Kind() != units.None && (len(have.Per()) == 0 || m == inputs.OfSupply) {
		r.adopt(source, labelFor(have, m))
	}
	want := units.Parse(source.Label(r.farm))
	if factor, ok := have.Into(want); ok && m != inputs.Work {
		return factor, nil
	}
	if factor, ok := have.AsWork().Into(want.AsWork()); ok {
		return factor, nil
	}
	// People know what a dollar is in pesos, and not in thousands of them.
	rate, err := r.askRate(have.Times(1).String(), cmp.Or(want.Times(1).String(), have.Top().Times(1).String()))
	return rate * have.Multiple() / want.Multiple(), err
}

// labelFor returns what a farm calls a unit that it takes from a table.
func labelFor(u units.Unit, m inputs.Measure) string {
	switch hours, _ := u.AsWork().To(oneHour); {
	case m == inputs.Work && hours == 1:
		return "h"
	case m == inputs.Work && hours == units.HoursPerDay:
		return "days"
	case m == inputs.Area && u.String() != "10 a", u.Multiple() < 1: // 10 a is Japan's usual unit
		return u.Times(1).String()
	}
	return u.String()
}

func (r *reader) askRate(given, wanted string) (float64, error) {
	q := ask.Question{Key: ask.Rate + given, Text: words.Say("Tanim cannot convert {given} to {unit}. How many {unit} is one {given}?", words.With{"given": given, "unit": wanted})}
	answer, err := r.inquiry.Ask(q)
	if err != nil {
		return 1, err
	}
	rate, err := numeral.Entered(answer)
	if err != nil || rate <= 0 {
		return 1, r.inquiry.Again(q)
	}
	return rate, nil
}

func (r *reader) adopt(s inputs.Source, name string) {
	if (!s.Input.Section.HasRows() || s.Row < s.Input.Section.Len(r.before)) && s.InUse(r.before) {
		r.note(words.Say("The farm names no unit for the figures that it has, so they are taken to be in {unit} too.", words.With{"unit": name}))
	}
	var at schema.Place
	f := schema.FieldOf(s.Input.Section, s.Input.Key)
	if len(f.By) > 0 {
		at[f.By[0]] = s.Row
	}
	r.set(f, at, inputs.Value{Text: name})
}

// relabel keeps a row's figures right when a table gives the row another unit.
func (r *reader) relabel(t target, name string) {
	s := inputs.Source{Input: t.field.Input, Row: r.names.At(t.field, t.at).Row}
	if factor, ok := s.Factor(s.Label(r.farm), name); ok && factor != 1 && r.judge.Own == nil {
		r.note(words.Say("Converted from {given} to {unit}: × {factor}.", words.With{"given": s.Label(r.farm), "unit": name, "factor": words.Plain(words.Round(factor, 6))}))
		s.Convert(r.farm, factor)
	}
}

// harvestFactor returns what a yield is multiplied by, so that it is in the measure that the price beside it is for.
func (r *reader) harvestFactor(t target) (float64, error) {
	p := slices.IndexFunc(r.layout.Columns, func(col meaning.Column) bool { return col.Field == schema.Price })
	yield := r.statedAt(t.row, t.column)
	if p < 0 {
		return r.matchHarvest(t, yield.top)
	}
	price := r.statedAt(t.row, p)
	if yield.top.Kind() == units.None || price.basis.Kind() == units.None {
		if unit := yield.top.String() + price.basis.String(); unit != "" {
			r.note(words.Say("Only one of the yield and the price names its measure, so both are taken to be for {unit}.", words.With{"unit": unit}))
		}
		return 1, nil
	}
	factor, ok := yield.top.Into(price.basis)
	if names := strings.ToLower(yield.top.String() + " " + price.basis.String()); !ok || tonAndPound.MatchString(names) {
		var err error
		if factor, err = r.askRate(yield.top.String(), price.basis.String()); err != nil {
			return 1, words.Wrap(err, "{cause} It matters because the yield is in {unit} but the price is per {other}.", words.With{"unit": yield.top.String(), "other": price.basis.String()})
		}
	}
	if factor != 1 {
		r.Columns[t.column].Conversion = words.Say("× {factor}, to {unit}", words.With{
			"factor": words.Plain(words.Round(factor*r.conversionOf(t).factor, 6)), "unit": words.Rate(price.basis.String(), areaUnit.Label(r.farm))})
		r.note(words.Say("Yields are multiplied by {factor}, to be in the unit that the prices are for.", words.With{"factor": words.Plain(words.Round(factor, 6))}))
	}
	return factor, nil
}

// matchHarvest is for a yield or a price whose table lacks the other. It returns how many of the
// crop's unit of yield are in this one's measure. A crop that has no such unit, nor the other figure, takes this one.
func (r *reader) matchHarvest(t target, measure units.Unit) (float64, error) {
	j := t.at[schema.Crops]
	earlier := units.Parse(r.farm.Crops[j].YieldUnit)
	with := words.With{"unit": measure.String()}
	switch crop := r.farm.Crops[j]; {
	case measure.Kind() == units.None:
	case earlier.Kind() != units.None:
		size, ok := measure.Into(earlier)
		if !ok {
			return r.askRate(measure.String(), earlier.String())
		}
		if size != 1 {
			r.note(words.Say("Converted from {unit} to {other}, which is the crop's yield unit.", with, words.With{"other": earlier.String()}))
		}
		return size, nil
	case t.field == schema.Yield && crop.Price.Set:
		r.note(words.Say("The yields are in {unit}. Check that the farm's prices are for that unit.", with))
	case t.field == schema.Price && crop.Yield.Set:
		r.note(words.Say("The prices are for each {unit}. Check that the farm's yields are in that unit.", with))
	default:
		r.set(schema.YieldUnit, t.at, inputs.Value{Text: measure.String()})
	}
	return 1, nil
}

// amountPerArea returns how much of something a crop yields or needs on one unit of the farm's area, for a figure that is for each unit of it.
func (r *reader) amountPerArea(t target, each units.Unit) (float64, error) {
	heading := label.Quote(r.layout.Columns[t.column].Heading.Whole)
	total, found := 0.0, []string{}
	for c, col := range r.layout.Columns {
		if col.Field != schema.Yield && col.Field != schema.WaterNeed && col.Field != schema.LaborNeed {
			continue
		}
		d, err := r.dimensionOf(r.statementAt(t.row, c))
		if d.top.Kind() == units.Depth {
			d.basis = units.Parse(cmp.Or(areaUnit.Label(r.farm), "ha"))
		}
		factor, ok := d.top.AsWork().Into(each.AsWork())
		if d.top.Kind() == units.Depth {
			factor, ok = d.top.To(each.Over(d.basis))
		}
		if err != nil || !ok || len(d.others) > 0 {
			continue
		}
		if d.basis.Kind() != units.None {
			size, err := r.into(d.basis, areaUnit, inputs.Area)
			if factor /= size; err != nil {
				return 0, err
			}
		}
		amount, err := r.figure(r.layout.At(t.row, c))
		if err != nil || r.layout.At(t.row, c).IsEmpty() && col.Field == schema.Yield {
			return 0, words.Error("it is for each {unit}, so {heading} needs a figure", words.With{"unit": each.String(), "heading": label.Quote(col.Heading.Whole)})
		}
		total, found = total+amount*factor, append(found, label.Quote(col.Heading.Whole))
	}
	if len(found) == 0 {
		return 0, r.inquiry.Again(ask.Question{Key: r.Columns[t.column].UnitKey, Text: words.Say(
			"{heading} is for each {unit}, and no column says how many {unit} go with a unit of area. Add one, or say what its unit really is.",
			words.With{"heading": heading, "unit": each.String()})})
	}
	others := words.With{"others": words.List(found, 4)}
	r.Columns[t.column].Conversion = words.Say("× {others}", others)
	r.note(words.Say("{heading} is for each {unit}, so it is multiplied by {others}.", words.With{"heading": heading, "unit": each.String()}, others))
	return total, nil
}

// checkRain says that a record is one of rain, and asks for its unit if nothing gives one.
func (r *reader) checkRain(t target, d dimension, source inputs.Source) (dimension, error) {
	subject := r.judge.UnitSubject(r.layout, t.column)
	own := label.Words(subject)
	if r.judge.Own != nil || !label.RainWords.AnyOf(own) && (label.WaterWords.AnyOf(own) || d.top.Kind() == units.Volume || !label.RainWords.AnyOf(r.shaped.Topics())) {
		return d, nil
	}
	r.note(words.Say("This is rain. It is kept as a record by depth, and plays no part in a plan until a crop is given a need for it."))
	if d.top.Kind() != units.None || source.Label(r.farm) != "" {
		return d, nil
	}
	if label.MonthNamed(subject) != 0 {
		subject = "rain" // one answer serves all the months
	}
	answer, err := r.inquiry.Ask(meaning.WaterUnitQuestion(subject))
	return r.takeApart(t.field, answer), err
}
