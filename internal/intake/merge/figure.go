package merge

import (
	"errors"
	"regexp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/numeral"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

var crosses = label.PhrasesOf("no, n, false")

func isUnknown(cell cells.Cell) bool {
	return cell.Kind == cells.Text && (cell.Text == schema.UnknownFigure || !layout.IsFigure(cell) && notKnown[label.PhraseKey(label.Words(cell.Text))])
}

func (r *reader) value(t target, cell cells.Cell) (inputs.Value, error) {
	reads := t.field.Reads
	switch {
	case cell.IsEmpty():
		return inputs.Value{}, nil
	case reads == schema.AsText:
		text, _ := label.Unquote(cell.Text)
		return inputs.Value{Text: text}, nil
	case reads == schema.AsChoice:
		return choice(t.field.Input.Choices, cell.Text)
	}
	v, err := r.figure(cell)
	if err != nil {
		switch said := label.PhraseKey(label.Words(cell.Text)); {
		case isUnknown(cell), t.field == schema.LandUse && crosses[said]:
			return inputs.Value{}, nil
		case t.field == schema.LandUse && layout.IsTick(cell):
			return some(1), nil
		}
		if v, err = r.figureWithUnit(t, cell, err); err != nil {
			return inputs.Value{}, err
		}
	}
	// Only the data workbook tells a need of 0 from none, so that a farm comes back exactly.
	dash := cell.Kind == cells.Text && numeral.IsBlank(cell.Text)
	if reads == schema.AsBound && dash || reads == schema.AsCoefficient && v == 0 && (dash || r.judge.Own == nil) {
		return inputs.Value{}, nil
	}
	if dash && t.field == schema.PastAmount {
		r.note(words.Say("A dash is read as a year with no water. Leave the cell blank for a year with no record."))
	}
	if v != 0 && r.isShareOfLand(t, cell.Text) {
		return inputs.Value{}, words.Error("{text} is a percentage. Enter the area itself", words.With{"text": label.Quote(cell.Text)})
	}
	return some(v), nil
}

func choice(options []inputs.Option, text string) (inputs.Value, error) {
	var values []string
	for _, option := range options {
		spelled := label.PhrasesOf(option.Synonyms)
		if spelled.Add(option.Value); label.Parse(text).Is(spelled) {
			return inputs.Value{Text: option.Value}, nil
		}
		values = append(values, option.Value)
	}
	slices.Sort(values)
	return inputs.Value{}, words.Error("{text} is not a choice here. Enter one of: {choices}", words.With{"text": label.Quote(text), "choices": words.Series(values)})
}

// figure returns the number in a cell.
func (r *reader) figure(cell cells.Cell) (float64, error) {
	switch cell.Kind {
	case cells.Number:
		return cell.Value, nil
	case cells.Text:
		return numeral.Parse(cell.Text, r.mark(cell.Text))
	}
	return 0, unusable(cell)
}

// mark returns the decimal mark for a number that could be read both ways.
func (r *reader) mark(text string) numeral.Mark {
	switch {
	case r.Table.Mark != numeral.Unknown:
		return r.Table.Mark
	case r.Table.ShownMark != numeral.Unknown:
		return r.Table.ShownMark
	// Commas between cells go with decimal points. But a spreadsheet drops a
	// decimal's last zero, so 12.500 may well be thousands.
	case r.layout.Sheet.Delimiter == ',' && !strings.Contains(text, ",") && !strings.HasSuffix(text, "0"):
		return numeral.Point
	}
	return numeral.Unknown
}

func unusable(cell cells.Cell) error {
	switch cell.Kind {
	case cells.Date:
		return words.Error("{text} is a date, which Excel may have made of a number. Format the cell as a number and enter it again",
			words.With{"text": label.Quote(cell.Text)})
	case cells.Uncomputed:
		return words.Error("the formula {formula} has no stored result. Open the workbook in Excel or LibreOffice and save it again",
			words.With{"formula": label.Quote(cell.Text)})
	case cells.Merged:
		return words.Error("the cell is merged with one that holds {figure}. Unmerge them, and give each its own figure",
			words.With{"figure": cell.Text})
	}
	return words.Error("the formula gives {result}. Mend it in the workbook", words.With{"result": cell.Text})
}

var unitAfter = regexp.MustCompile(`^(.*\d) ?(\pL.*)$`)

// figureWithUnit reads "160 h" where h is the column's own unit. Otherwise it explains the fault.
func (r *reader) figureWithUnit(t target, cell cells.Cell, fault error) (float64, error) {
	if cell.Kind != cells.Text || errors.As(fault, new(*numeral.AmbiguousError)) {
		return 0, fault
	}
	if parts := unitAfter.FindStringSubmatch(cell.Text); parts != nil && numeral.Is(parts[1]) {
		for _, unit := range []string{r.judge.UnitGiven(r.layout, t.row, t.column), r.unitExpected(t)} {
			if unit != "" && label.SameUnit(parts[2], unit) {
				return r.figure(cells.Cell{Text: parts[1]})
			}
		}
	}
	if unit := r.unitExpected(t); unit != "" {
		return 0, words.Error("{text} is not a number. Enter the figure alone, in {unit}, such as 16", words.With{"text": label.Quote(cell.Text), "unit": unit})
	}
	return 0, words.Error("{text} is not a number. Enter the figure alone, such as 16", words.With{"text": label.Quote(cell.Text)})
}

var notKnown = label.PhrasesOf("n/a, na, none, null, nil, unknown, no limit, unlimited, tbd")

// workedDigits is how many digits of a sum or a product are kept, which drops the noise of binary arithmetic.
const workedDigits = 14

func some(v float64) inputs.Value { return inputs.Value{Figure: inputs.Figure{Value: v, Set: true}} }

func times(v inputs.Value, factor float64) inputs.Value {
	if factor == 1 {
		return v
	}
	return some(words.Round(v.Value*factor, workedDigits))
}
