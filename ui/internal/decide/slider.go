package decide

import (
	"image/color"
	"math"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// slider is Fyne's slider with the keys that other systems' have.
type slider struct {
	widget.Slider
	rest float64 // where the thumb is while there is no value
}

func newSlider(changed func(float64)) *slider {
	s := &slider{Slider: widget.Slider{Max: 1, Step: 1, OnChanged: changed}}
	s.ExtendBaseWidget(s)
	return s
}

func (s *slider) display(value domain.Optional) {
	s.Value = min(max(value.Or(s.rest), s.Min), s.Max)
	s.Refresh()
}

// FocusGained implements [fyne.Focusable].
func (s *slider) FocusGained() {
	s.Slider.FocusGained()
	kit.BringIntoView(s)
}

// TypedKey implements [fyne.Focusable].
func (s *slider) TypedKey(key *fyne.KeyEvent) {
	moves := map[fyne.KeyName]float64{
		fyne.KeyLeft: -1, fyne.KeyDown: -1, fyne.KeyRight: 1, fyne.KeyUp: 1, fyne.KeyPageDown: -10, fyne.KeyPageUp: 10,
		fyne.KeyHome: math.Inf(-1), fyne.KeyEnd: math.Inf(1),
	}
	if steps, ok := moves[key.Name]; !ok {
		kit.Bubble(s, key)
	} else if !s.Disabled() {
		s.OnChanged(min(max(math.Round(s.Value/s.Step+steps)*s.Step, s.Min), s.Max))
	}
}

// sliderTheme gives a slider a track that shows on a card, and the accent color.
type sliderTheme struct{}

func appTheme() fyne.Theme { return fyne.CurrentApp().Settings().Theme() }

func (sliderTheme) Color(name fyne.ThemeColorName, variant fyne.ThemeVariant) color.Color {
	switch name {
	case theme.ColorNameInputBackground:
		name = theme.ColorNameInputBorder
	case theme.ColorNameForeground:
		name = theme.ColorNamePrimary
	}
	return appTheme().Color(name, variant)
}

func (sliderTheme) Font(style fyne.TextStyle) fyne.Resource    { return appTheme().Font(style) }
func (sliderTheme) Icon(name fyne.ThemeIconName) fyne.Resource { return appTheme().Icon(name) }
func (sliderTheme) Size(name fyne.ThemeSizeName) float32       { return appTheme().Size(name) }
