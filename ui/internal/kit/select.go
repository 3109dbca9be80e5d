package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

// Select is a drop-down list.
type Select struct{ widget.Select }

// NewSelect returns a list that calls chosen with the index of the user's choice.
func NewSelect(options []string, chosen func(index int)) *Select {
	s := &Select{widget.Select{Options: options, PlaceHolder: words.Say("Choose##in a list with nothing chosen yet")}}
	s.OnChanged = func(string) { chosen(s.SelectedIndex()) }
	s.ExtendBaseWidget(s)
	return s
}

// CreateRenderer implements [fyne.Widget]. It gives the list an entry's border,
// without which it could not be seen on a card.
func (s *Select) CreateRenderer() fyne.WidgetRenderer {
	return bordered{s.Select.CreateRenderer(), Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.StrokeColor, r.StrokeWidth, r.CornerRadius = p.Border, 1, theme.InputRadiusSize()
	})}
}

type bordered struct {
	fyne.WidgetRenderer
	border *Painted
}

func (b bordered) Objects() []fyne.CanvasObject {
	return append(slices.Clip(b.WidgetRenderer.Objects()), b.border)
}

func (b bordered) Layout(size fyne.Size) {
	b.WidgetRenderer.Layout(size)
	b.border.Resize(size)
}

func (b bordered) Refresh() {
	b.WidgetRenderer.Refresh()
	b.border.Refresh()
}

// Display shows an option, or none for an index out of range, as the program's
// choice and not the user's.
func (s *Select) Display(index int) {
	s.Selected = ""
	if index >= 0 && index < len(s.Options) {
		s.Selected = s.Options[index]
	}
	s.Refresh()
}

// TypedKey implements [fyne.Focusable].
func (s *Select) TypedKey(key *fyne.KeyEvent) {
	if isWindowKey(key) || IsEnter(key) {
		Bubble(s, key)
	} else {
		s.Select.TypedKey(key)
	}
}

// FocusGained implements [fyne.Focusable].
func (s *Select) FocusGained() {
	s.Select.FocusGained()
	BringIntoView(s)
}

// TypedShortcut implements [fyne.Shortcutable].
func (s *Select) TypedShortcut(shortcut fyne.Shortcut) {
	if IsCtrlEnter(shortcut) {
		Bubble(s, &fyne.KeyEvent{Name: fyne.KeyReturn})
	}
}
