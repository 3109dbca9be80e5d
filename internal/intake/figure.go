package intake

import (
	"errors"
	"fmt"
	"maps"
	"regexp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/number"
)

var ticks, crosses = phrasesOf("x, yes, y, true"), phrasesOf("no, n, false")

func isTick(cell cells.Cell) bool { return cell.Text == "✓" || ticks[phraseKey(words(cell.Text))] }

func isUnknown(cell cells.Cell) bool {
	return cell.Kind == cells.Text && (cell.Text == unknownFigure || !isFigure(cell) && notKnown[phraseKey(words(cell.Text))])
}

func (r *reader) value(t target, cell cells.Cell) (value, error) {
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
		case t.field == landUse && isTick(cell):
			return value{number: domain.Some(1)}, nil
		}
		if v, err = r.figureWithUnit(t, cell, err); err != nil {
			return value{}, err
		}
	}
	// Only the data workbook tells a need of 0 from none, so that a farm comes back exactly.
	dash := cell.Kind == cells.Text && number.IsBlank(cell.Text)
	if reads == asBound && dash || reads == asCoefficient && v == 0 && (dash || r.judge.own == nil) {
		return value{}, nil
	}
	if dash && t.field == pastAmount {
		r.notef("A dash is read as a year with no water. Leave the cell blank for a year with no record.")
	}
	if v != 0 && r.isShareOfLand(t, cell.Text) {
		return value{}, fmt.Errorf("%s is a percentage. Enter the area itself", quote(cell.Text))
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
func (r *reader) figure(cell cells.Cell) (float64, error) {
	switch cell.Kind {
	case cells.Number:
		return cell.Value, nil
	case cells.Text:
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

func unusable(cell cells.Cell) error {
	switch cell.Kind {
	case cells.Date:
		return fmt.Errorf("%s is a date, which Excel may have made of a number. Format the cell as a number and enter it again", quote(cell.Text))
	case cells.Uncomputed:
		return fmt.Errorf("the formula %s has no stored result. Open the workbook in Excel or LibreOffice and save it again", quote(cell.Text))
	case cells.Merged:
		return fmt.Errorf("the cell is merged with one that holds %s. Unmerge them, and give each its own figure", cell.Text)
	}
	return fmt.Errorf("the formula gives %s. Mend it in the workbook", cell.Text)
}

var unitAfter = regexp.MustCompile(`^(.*\d) ?(\pL.*)$`)

// figureWithUnit reads "160 h" where h is the column's own unit. Otherwise it explains the fault.
func (r *reader) figureWithUnit(t target, cell cells.Cell, fault error) (float64, error) {
	if cell.Kind != cells.Text || errors.As(fault, new(*number.AmbiguousError)) {
		return 0, fault
	}
	if parts := unitAfter.FindStringSubmatch(cell.Text); parts != nil && number.Is(parts[1]) {
		for _, unit := range []string{r.unitGiven(t), r.unitExpected(t)} {
			if unit != "" && sameUnit(parts[2], unit) {
				return r.figure(cells.Cell{Text: parts[1]})
			}
		}
	}
	advice := "Enter the figure alone, such as 16"
	if unit := r.unitExpected(t); unit != "" {
		advice = "Enter the figure alone, in " + unit + ", such as 16"
	}
	return 0, fmt.Errorf("%s is not a number. %s", quote(cell.Text), advice)
}
