package importer

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/number"
	"github.com/tanim-planner/tanim/internal/sheet"
)

// unknownFigure is how the data workbook writes a figure that has yet to be
// entered, where a blank would be read as 0.
const unknownFigure = "?"

// target is a cell, and where its value goes.
type target struct {
	row, column int
	field       *Field
	at          place
}

// readColumn reads a column's values. It returns the blank cells of a field
// that needs a value, since what they mean depends on the rest of the table.
func (r *reader) readColumn(c int, from list, position int) (blanks []target) {
	field := r.layout.columns[c].field
	for i, rec := range r.records {
		t := target{rec.row, c, field, rec.at}
		t.at[from] = position
		if i == 0 {
			r.checkUnit(t)
		}
		switch cell := r.layout.at(t.row, c); {
		case field.reads == asSeasons:
			r.readSeasons(t, cell)
		case field.reads == asRequired && cell.IsEmpty():
			blanks = append(blanks, t)
		default:
			if v, err := r.value(t, cell); err != nil {
				r.failf(t.row, c, "%w", err)
			} else if field.reads == asSeries {
				r.extend(t, v)
			} else {
				r.put(t, v)
			}
		}
	}
	if len(blanks) == len(r.records) && field != profit { // a column that nobody filled in
		return nil
	}
	return blanks
}

var ticks, crosses = phrasesOf("x, yes, y, true"), phrasesOf("no, n, false")

func isUnknown(cell sheet.Cell) bool {
	return cell.Kind == sheet.Text && (cell.Text == unknownFigure || !isFigure(cell) && notKnown[phraseKey(words(cell.Text))])
}

func (r *reader) value(t target, cell sheet.Cell) (value, error) {
	reads := t.field.reads
	switch {
	case cell.IsEmpty():
		return value{}, nil
	case reads == asText:
		text, _ := unquote(cell.Text)
		return value{text: text}, nil
	case reads == asChoice:
		return choice(t.field.choices, cell.Text)
	}
	v, err := r.figure(cell)
	if err != nil {
		switch said := phraseKey(words(cell.Text)); {
		case isUnknown(cell), t.field == landUse && crosses[said]:
			return value{}, nil
		case t.field == landUse && (ticks[said] || cell.Text == "✓"):
			return value{number: domain.Some(1)}, nil
		}
		if v, err = r.figureWithUnit(t, cell, err); err != nil {
			return value{}, err
		}
	}
	if reads == asBound && cell.Kind == sheet.Text && number.IsBlank(cell.Text) || reads == asCoefficient && v == 0 {
		return value{}, nil
	}
	return value{number: domain.Some(v)}, nil
}

func choice(choices map[string]phrases, text string) (value, error) {
	for name, spellings := range choices {
		if parseLabel(text).is(spellings) {
			return value{text: name}, nil
		}
	}
	return value{}, fmt.Errorf("%s is not a choice here. Enter one of: %s", quote(text), strings.Join(slices.Sorted(maps.Keys(choices)), ", "))
}

// figure returns the number in a cell.
func (r *reader) figure(cell sheet.Cell) (float64, error) {
	switch cell.Kind {
	case sheet.Number:
		return cell.Value, nil
	case sheet.Text:
		return number.Parse(cell.Text, r.mark(cell.Text))
	}
	return 0, unusable(cell)
}

// mark returns the decimal mark for a number that could be read both ways.
func (r *reader) mark(text string) number.Mark {
	switch {
	case r.Table.Mark != number.Unknown:
		return r.Table.Mark
	case r.Table.shownMark != number.Unknown:
		return r.Table.shownMark
	// Commas between cells go with decimal points. But a spreadsheet drops a
	// decimal's last zero, so 12.500 may well be thousands.
	case r.layout.sheet.Delimiter == ',' && !strings.Contains(text, ",") && !strings.HasSuffix(text, "0"):
		return number.Point
	}
	return number.Unknown
}

func unusable(cell sheet.Cell) error {
	switch cell.Kind {
	case sheet.Date:
		return fmt.Errorf("%s is a date, which Excel may have made of a number. Format the cell as a number and enter it again", quote(cell.Text))
	case sheet.Uncomputed:
		return fmt.Errorf("the formula %s has no stored result. Open the workbook in Excel or LibreOffice and save it again", quote(cell.Text))
	case sheet.Merged:
		return fmt.Errorf("the cell is merged with one that holds %s. Unmerge them, and give each its own figure", cell.Text)
	}
	return fmt.Errorf("the formula gives %s. Mend it in the workbook", cell.Text)
}

var unitAfter = regexp.MustCompile(`^(.*\d) ?(\pL.*)$`)

// figureWithUnit reads "160 h" where h is the column's own unit. Otherwise it explains the fault.
func (r *reader) figureWithUnit(t target, cell sheet.Cell, fault error) (float64, error) {
	if cell.Kind != sheet.Text || errors.As(fault, new(*number.AmbiguousError)) {
		return 0, fault
	}
	if parts := unitAfter.FindStringSubmatch(cell.Text); parts != nil && number.Is(parts[1]) {
		for _, unit := range []string{r.unitGiven(t), r.unitExpected(t)} {
			if unit != "" && sameUnit(parts[2], unit) {
				return r.figure(sheet.Cell{Text: parts[1]})
			}
		}
	}
	advice := "Enter the figure alone, such as 16"
	if unit := r.unitExpected(t); unit != "" {
		advice = "Enter the figure alone, in " + unit + ", such as 16"
	}
	return 0, fmt.Errorf("%s is not a number. %s", quote(cell.Text), advice)
}

func (r *reader) unitGiven(t target) string {
	col := r.layout.columns[t.column]
	if c := r.layout.nameColumn(r.Kind.rows); col.heading.unit == "" && r.layout.turned {
		return r.judge.label(r.layout.at(t.row, c)).unit
	}
	return col.heading.unit
}

func (r *reader) unitExpected(t target) string {
	if t.field.unit == nil {
		return ""
	}
	return t.field.unit(r.farm, t.at)
}

// sameUnit reports whether two units agree as far as the shorter goes: h and hours/ha do.
func sameUnit(a, b string) bool {
	x, y := words(a), words(b)
	if len(x) > len(y) {
		x, y = y, x
	}
	return slices.Equal(x, y[:len(x)]) && (len(x) == len(y) || y[len(x)] == "per")
}

// checkUnit warns of a heading whose unit is not the farm's.
func (r *reader) checkUnit(t target) {
	if given, expected := r.unitGiven(t), r.unitExpected(t); given != "" && expected != "" && !sameUnit(given, expected) {
		r.notef("The table says %s where the farm counts in %s. Figures are not converted, so check that the two are the same.", given, expected)
	}
}

// put stores a value, unless the table gave another for the same thing.
func (r *reader) put(t target, v value) {
	key := addressOf(t.field, t.at)
	earlier, given := r.sources[key]
	old := t.field.get(r.farm, t.at)
	switch {
	case given && (v == value{} || v == old && !r.addsUp(t.field)):
		return
	case given && earlier.reader != r:
		r.notef("It replaces figures that %s also gives.", earlier.reader.Table.Name)
	case given && r.addsUp(t.field):
		v.number.Value += old.number.Value
		r.notef("Rows for the same crop and %s are added together.", listings[t.field.by[1]].one)
	case given:
		r.failf(t.row, t.column, "%s has another figure in %s. Keep one of the two", r.describe(t.field, t.at),
			r.layout.address(int(earlier.row), int(earlier.column)))
		return
	}
	if v != (value{}) {
		r.sources[key] = source{r, int32(t.row), int32(t.column)}
	}
	r.set(t.field, t.at, v)
}

var tasks = phrasesOf("activity, task, operation")

// addsUp reports whether the table lists needs task by task.
func (r *reader) addsUp(f *Field) bool {
	return (f == laborNeed || f == waterNeed) && slices.ContainsFunc(r.layout.columns, func(c column) bool { return c.heading.is(tasks) })
}

// fillBlanks reads as 0 the blank cells that need a figure. A crop's profit may
// come from its yield and price instead, and a crop may have no history at all.
func (r *reader) fillBlanks(blanks []target) {
	var zeros []string
	for _, t := range blanks {
		switch {
		case r.given(t.field, t.at):
		case t.field == profit && r.given(yield, t.at) && r.given(price, t.at):
			r.set(profit, t.at, value{})
		case t.field == profit && (r.layout.columns[t.column].figures == 0 || r.isBare(t.row)):
		case t.field == pastProfit && len(r.farm.Crops[t.at[crops]].History) == 0:
		default:
			r.set(t.field, t.at, value{number: domain.Some(0)})
			zeros = append(zeros, r.layout.address(t.row, t.column))
		}
	}
	if len(zeros) > 0 {
		r.notef("%s read as 0, starting at %s. Write %s for a figure that is not known.", format.Count(len(zeros), "blank cell"), zeros[0], unknownFigure)
	}
}

// isBare reports whether a row of several columns has a name and nothing else.
// It may be a subheading, and should not pass for a crop that earns 0.
func (r *reader) isBare(row int) bool {
	for c, col := range r.layout.columns {
		if col.field.reads != asName && !r.layout.at(row, c).IsEmpty() {
			return false
		}
	}
	return len(r.layout.columns) > 2
}

// settle makes what the table left alone agree with what it gave.
func (r *reader) settle() {
	switch r.Kind {
	case cropsKind:
		for _, rec := range r.records {
			r.settleProfit(rec.at)
		}
	case waterKind:
		for _, rec := range r.records {
			r.settleAmount(rec.at)
		}
	case recordsKind:
		r.last = append(r.last, r.settleSeries)
	}
}

// settleProfit keeps a crop's old profit from overruling a new yield or price, and the reverse.
func (r *reader) settleProfit(at place) {
	crop := &r.farm.Crops[at[crops]]
	if !crop.Profit.Set || !crop.Yield.Set || !crop.Price.Set {
		return
	}
	switch parts := r.given(yield, at) || r.given(price, at) || r.given(cost, at); {
	case parts && !r.given(profit, at):
		r.set(profit, at, value{})
	case !parts && r.given(profit, at) && format.Round(crop.Yield.Value*crop.Price.Value-crop.Cost.Value, 9) != format.Round(crop.Profit.Value, 9):
		for _, part := range []*Field{yield, price, cost} {
			r.set(part, at, value{})
		}
	}
}

var betweenSeasons = regexp.MustCompile(`(?i)\s*(?:[,;/+&|\n]|\band\b)\s*`)

// readSeasons gives a crop the land of each season that a cell lists, and no other.
func (r *reader) readSeasons(t target, cell sheet.Cell) {
	if number.IsBlank(cell.Text) {
		return
	}
	whole := r.judge.label(cell)
	var used []int
	switch {
	case r.known.has(lands, whole) || r.names.has(lands, whole) || whole.exact:
		used = []int{r.resolve(lands, whole)}
	case everyLand[phraseKey(words(whole.name))]:
		r.last = append(r.last, func() {
			all, _ := r.defaults(lands) // only supplies can be in doubt
			r.setSeasons(t.at, all)
		})
		return
	default:
		for _, name := range betweenSeasons.Split(cell.Text, -1) {
			if name != "" {
				used = append(used, r.resolve(lands, parseLabel(name)))
			}
		}
	}
	r.setSeasons(t.at, used)
}

func (r *reader) setSeasons(at place, used []int) {
	for name := range r.farm.Crops[at[crops]].Land {
		if at[lands] = r.names[lands].exact[name]; !slices.Contains(used, at[lands]) {
			r.set(landUse, at, value{})
		}
	}
	for _, at[lands] = range used {
		if !landUse.get(r.farm, at).number.Set { // keep a share that the crop has already
			r.set(landUse, at, value{number: domain.Some(1)})
		}
	}
}
