package merge

import (
	"math"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/numeral"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/meaning"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

var crosses = label.PhrasesOf("no, n, false")

func (r *reader) value(t target, cell cells.Cell) (inputs.Value, error) {
	reads := t.field.Reads
	switch {
	case cell.IsEmpty():
		return inputs.Value{}, nil
	case reads == schema.AsText:
		text, _ := label.Unquote(cell.Text)
		return inputs.Value{Text: text}, nil
	case reads == schema.AsFlag:
		return flag(cell)
	case reads == schema.AsChoice:
		return choice(t.field.Input.Choices, cell.Text)
	}
	if layout.IsUnknown(cell) && (t.field == schema.PastAmount || !numeral.IsBlank(cell.Text)) && (t.field != schema.LandUse || cell.Text != "×") {
		if cell.Text != schema.UnknownFigure && r.judge.Own == nil {
			r.note(words.Say("{text} is read as a figure that is not known.", words.With{"text": label.Quote(cell.Text)}))
		}
		return inputs.Value{}, nil
	}
	if t.field == schema.PastAmount && layout.IsTrace(cell) {
		r.note(words.Say("{text} is read as a trace of rain, which counts as 0.", words.With{"text": label.Quote(cell.Text)}))
		cell.Text = "0"
	}
	v, err := r.figure(cell)
	if err != nil {
		switch said := label.PhraseKey(label.Words(cell.Text)); {
		case t.field == schema.LandUse && crosses[said]:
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
	if r.Kind == schema.SettingsKind || inputOf(t.field) == nil {
		return some(v), nil
	}
	if in := inputOf(t.field); v != 0 && strings.HasSuffix(cell.Text, "%") && (in.Unit == inputs.Money || in.Unit == inputs.Work) {
		return inputs.Value{}, words.Error("{text} is a percentage. Enter the amount itself, or leave the column out", words.With{"text": label.Quote(cell.Text)})
	}
	if r.isCode(t, v) {
		return inputs.Value{}, nil
	}
	v, err = r.convert(t, v)
	return some(v), err
}

func choice(options []inputs.Option, text string) (inputs.Value, error) {
	var values []string
	for _, option := range options {
		if schema.IsOwnHeading(text, option.Label) {
			return inputs.Value{Text: option.Value}, nil
		}
	}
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

func (r *reader) figure(cell cells.Cell) (float64, error) { return r.shaped.Figure(cell) }

// isCode reports whether a figure stands for missing data, and notes it if so. Only a past
// amount, or a part of a profit that dwarfs the rest of its table, is taken for such a code.
func (r *reader) isCode(t target, v float64) bool {
	isBudget := slices.Contains([]*schema.Field{schema.Profit, schema.PastProfit, schema.Yield, schema.Price, schema.Cost}, t.field)
	if !layout.LooksLikeCode(v) || r.judge.Own != nil || r.shaped.Shape.Gathered {
		return false
	}
	largest, known := r.largest[t.field]
	if !known {
		for _, c := range r.columnsOf(t.field) {
			for _, rec := range r.records {
				if other := r.figureAt(rec.row, c); !layout.LooksLikeCode(other) {
					largest = max(largest, math.Abs(other))
				}
			}
		}
		r.largest[t.field] = largest
	}
	const dwarfs = 10
	switch in := t.field.Input; {
	case t.field == schema.PastAmount && layout.IsCode(v, largest), v < 0 && in != nil && in.Range == inputs.NotNegative,
		isBudget && largest > 0 && (math.Abs(v) > dwarfs*largest && math.Abs(v) > 1000 || v <= -999 && -v > 2*largest):
		r.note(meaning.CodesNote([]string{numeral.Shown(v)}))
		return true
	case t.field == schema.PastAmount || isBudget && (v <= -999 || v >= 8888):
		r.note(words.Say("{figure} is read as a figure, since others are as large. If it stands for missing data, write ? in its place.", words.With{"figure": numeral.Shown(v)}))
	}
	return false
}

// workedDigits is how many digits of a sum or a product are kept, which drops the noise of binary arithmetic.
const workedDigits = 14

func some(v float64) inputs.Value { return inputs.Value{Figure: inputs.Figure{Value: v, Set: true}} }

func times(v inputs.Value, factor float64) inputs.Value {
	if factor == 1 {
		return v
	}
	return some(words.Round(v.Value*factor, workedDigits))
}
