package decide

import (
	"errors"
	"math"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// sliderStops is roughly how many places a slider's thumb can take.
const sliderStops = 80

// dial sets one number, by a slider or by typing. The number is shown and typed
// multiplied out, as the headline has it: 33310 PHP, not 33.31 thousands.
type dial struct {
	root      *fyne.Container
	label     *kit.Text
	field     *dialField
	unitLabel *kit.Text
	clear     *kit.Button // nil if the number may not be blank
	slider    *slider
	low, high *kit.Text
	fault     *kit.Text

	unit  words.Unit
	value domain.Optional
	// check, if set, may refuse a typed number.
	check func(float64) error
	// changed gets each new value, and refresh is called when only the fault changed.
	changed func(domain.Optional)
	refresh func()
}

// newDial returns a dial. With a word for blank, its number may be left out.
func newDial(s *session, blank string, changed func(domain.Optional)) *dial {
	d := &dial{
		label: kit.Paragraph(""), unitLabel: kit.Label("").Quiet(), unit: words.Unit{Scale: 1},
		low: kit.Label("").Quiet(), high: kit.Label("").Quiet(), fault: kit.Hint(""), changed: changed, refresh: s.refresh,
	}
	d.field = &dialField{dial: d}
	d.field.Extend(d.field)
	d.field.PlaceHolder, d.field.OnChanged = blank, d.typed
	d.slider = newSlider(func(v float64) { d.enter(domain.Some(words.Round(v, 12))) })
	if blank != "" {
		d.clear = kit.NewButton("", theme.CancelIcon(), func() { d.enter(domain.Optional{}) }).Flat()
		d.field.ActionItem = container.NewStack(d.clear) // which leaves its room to the word for blank while the button is hidden
	}
	s.onReset = append(s.onReset, d.write)
	d.fault.Hide()
	d.root = kit.Column(0,
		kit.Across([]float32{1, 0}, kit.Middle(d.label), kit.Row(kit.Tight+2, kit.AtLeast(100, 0, d.field), kit.AtLeast(26, 0, kit.Middle(d.unitLabel)))),
		container.NewBorder(nil, nil, kit.Middle(d.low), kit.Middle(d.high), container.NewThemeOverride(d.slider, sliderTheme{})),
		d.fault)
	return d
}

// name sets what the dial is for.
func (d *dial) name(label, unit string) {
	d.label.SetText(label)
	if parsed := words.UnitOf(unit); parsed != d.unit {
		d.unit = parsed
		d.write()
	}
	const mostLetters = 11 // as in person-days
	name := []rune(d.unit.Name)
	if len(name) > mostLetters {
		name = append(name[:mostLetters-1], '…')
	}
	d.unitLabel.SetText(string(name))
}

// span sets the slider's ends, which are made round on the side of easy, the
// end where the thumb rests while the number is blank.
func (d *dial) span(hard, easy float64) {
	width := math.Abs(easy - hard)
	if !(width > 1e-6*max(math.Abs(hard), math.Abs(easy))) || math.IsInf(width, 0) {
		d.noSpan()
		return
	}
	step := words.Step(width / sliderStops)
	hard, easy = roundToward(hard, step/100, easy-hard), roundToward(easy, step/100, easy-hard)
	d.slider.Min, d.slider.Max, d.slider.Step, d.slider.rest = min(hard, easy), max(hard, easy), step, easy
	d.low.SetText(words.Significant(d.slider.Min*d.unit.Scale, 3))
	d.high.SetText(words.Significant(d.slider.Max*d.unit.Scale, 3))
	d.slider.Enable()
	d.slider.display(d.value)
}

// noSpan leaves only typing, where there is no range to slide over.
func (d *dial) noSpan() {
	d.low.SetText("")
	d.high.SetText("")
	d.slider.Disable()
	d.slider.rest = d.slider.Max
	d.slider.display(domain.Optional{})
}

// roundToward rounds v to a multiple of step, up if direction is positive and
// else down. A value that is a multiple but for rounding error stays there.
func roundToward(v, step, direction float64) float64 {
	const slack = 1e-7
	if direction > 0 {
		return words.Round(math.Ceil(v/step-slack)*step, 12)
	}
	return words.Round(math.Floor(v/step+slack)*step, 12)
}

// show displays the document's value. Typing that already says so is left alone.
func (d *dial) show(value domain.Optional) {
	if value != d.value {
		d.value = value
		d.write()
	}
	d.slider.display(value)
	if d.clear != nil {
		kit.ShowIf(value.Set, d.clear)
	}
}

// write puts the value in the field, in place of any typing.
func (d *dial) write() {
	text := ""
	if d.value.Set {
		text = words.Plain(words.Round(d.value.Value*d.unit.Scale, 10))
	}
	d.field.OnChanged = nil
	d.field.SetText(text)
	d.field.OnChanged = d.typed
	d.fault.Hide()
}

func (d *dial) enter(value domain.Optional) {
	d.show(value)
	d.write()
	d.changed(value)
}

func (d *dial) typed(text string) {
	value, err := d.parse(text)
	kit.ShowIf(err != nil, d.fault)
	if err != nil {
		d.fault.Advise(err.Error(), true)
	} else if value != d.value {
		d.value = value
		d.changed(value)
	}
	d.refresh()
}

func (d *dial) parse(text string) (domain.Optional, error) {
	if strings.TrimSpace(text) == "" && d.clear != nil {
		return domain.Optional{}, nil
	}
	v, err := numeral.Entered(text)
	if errors.As(err, new(*numeral.AmbiguousError)) {
		return domain.Optional{}, words.Wrap(err, "{cause}. Type the one that you mean.")
	} else if err != nil || numeral.IsBlank(text) {
		return domain.Optional{}, words.Error("Type a number without its unit, or a sum such as =2*350.")
	}
	if v = words.Round(v/d.unit.Scale, 14); d.check != nil {
		err = d.check(v)
	}
	return domain.Some(v), err
}

// faulty reports whether the field holds typing that could not be used.
func (d *dial) faulty() bool { return d.fault.Visible() }

// dialField is a dial's text field. It implements [kit.Typist].
type dialField struct {
	kit.Entry
	dial *dial
}

// Commit has nothing to enter, since good typing takes effect at once.
func (f *dialField) Commit() bool { return true }

// Abandon drops typing that could not be used.
func (f *dialField) Abandon() bool {
	faulty := f.dial.faulty()
	if faulty {
		f.dial.write()
		f.dial.refresh()
	}
	return faulty
}
