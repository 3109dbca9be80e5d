package kit

import (
	"slices"
	"strings"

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

// CreateRenderer implements [fyne.Widget].
func (s *Select) CreateRenderer() fyne.WidgetRenderer {
	return &selectRenderer{WidgetRenderer: s.Select.CreateRenderer(), list: s, border: Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.StrokeColor, r.StrokeWidth, r.CornerRadius = p.Border, 1, theme.InputRadiusSize()
	})}
}

// selectRenderer gives a list an entry's border, without which it could not be
// seen on a card, and a second line for a choice that is too long for one.
type selectRenderer struct {
	fyne.WidgetRenderer
	list   *Select
	border *Painted
	lines  []fyne.CanvasObject // in place of Fyne's label, if there are any
}

func (r *selectRenderer) Objects() []fyne.CanvasObject {
	objects := slices.Concat(r.WidgetRenderer.Objects(), r.lines, []fyne.CanvasObject{r.border})
	return slices.DeleteFunc(objects, func(o fyne.CanvasObject) bool {
		_, label := o.(*widget.RichText)
		return label && r.lines != nil
	})
}

func (r *selectRenderer) MinSize() fyne.Size {
	need := r.WidgetRenderer.MinSize()
	if r.lines != nil {
		need.Height = 2 * (r.lines[0].Size().Height + Tight)
	}
	return need
}

func (r *selectRenderer) Layout(size fyne.Size) {
	r.WidgetRenderer.Layout(size)
	r.border.Resize(size)
	r.breakChoice()
}

func (r *selectRenderer) Refresh() {
	r.WidgetRenderer.Refresh()
	r.border.Refresh()
	r.breakChoice()
}

func (r *selectRenderer) breakChoice() {
	font, size, margin := Font{Size: theme.TextSize()}, r.list.Size(), theme.InnerPadding()
	width := size.Width - theme.IconInlineSize() - 3*margin - theme.Padding()
	placed := size.Width > r.WidgetRenderer.MinSize().Width
	if r.lines = nil; !placed || font.Width(r.list.Selected) <= width {
		return
	}
	first, ink := font.wrap(r.list.Selected, width)[0], theme.ColorNameForeground
	rest, whole := strings.CutPrefix(r.list.Selected, first)
	if !whole { // it runs from right to left
		return
	}
	if r.list.Disabled() {
		ink = theme.ColorNameDisabled
	}
	height := fyne.MeasureText("M", font.Size, font.Style).Height
	for i, text := range []string{first, font.Clip(strings.TrimSpace(rest), width)} {
		line := &canvas.Text{Text: text, Color: theme.Color(ink), TextSize: font.Size}
		line.Move(fyne.NewPos(margin, size.Height/2+float32(i-1)*height))
		line.Resize(fyne.NewSize(width, height))
		r.lines = append(r.lines, Lettered(line))
	}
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
