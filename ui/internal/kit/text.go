// Package kit holds the small parts that pages and dialogs are built from.
package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// overflow is what a Text does when it is too long for its width.
type overflow int

const (
	widen overflow = iota // it asks for all the width that it needs
	wrap
	clip
)

// Text is a label without a margin of its own, so that it lines up with the
// edges of whatever is above and below it.
type Text struct {
	widget.BaseWidget
	text     string
	size     fyne.ThemeSizeName
	color    fyne.ThemeColorName
	style    fyne.TextStyle
	align    fyne.TextAlign
	overflow overflow
}

func newText(text string, size fyne.ThemeSizeName, style fyne.TextStyle, o overflow) *Text {
	t := &Text{text: text, size: size, color: theme.ColorNameForeground, style: style, overflow: o}
	t.ExtendBaseWidget(t)
	return t
}

var plain, bold = fyne.TextStyle{}, fyne.TextStyle{Bold: true}

// Title returns the name of a page or a dialog.
func Title(text string) *Text { return newText(text, theme.SizeNameHeadingText, bold, widen) }

// Heading returns the name of a part of a page.
func Heading(text string) *Text { return newText(text, theme.SizeNameSubHeadingText, bold, widen) }

// Label returns a few words on one line.
func Label(text string) *Text { return newText(text, theme.SizeNameText, plain, widen) }

// Strong is Label in bold type.
func Strong(text string) *Text { return newText(text, theme.SizeNameText, bold, widen) }

// Paragraph returns text that wraps.
func Paragraph(text string) *Text { return newText(text, theme.SizeNameText, plain, wrap) }

// Hint returns a line of help in small, quiet type. It wraps.
func Hint(text string) *Text { return newText(text, theme.SizeNameCaptionText, plain, wrap).Quiet() }

// Caption returns a few words in small, bold type.
func Caption(text string) *Text { return newText(text, theme.SizeNameCaptionText, bold, widen) }

// Quiet gives t the muted color, and returns it.
func (t *Text) Quiet() *Text { return t.Tinted(theme.ColorNamePlaceHolder) }

// Tinted gives t one of the theme's colors, and returns it.
func (t *Text) Tinted(color fyne.ThemeColorName) *Text {
	t.color = color
	return t
}

// Centered centers t's lines, and returns it.
func (t *Text) Centered() *Text {
	t.align = fyne.TextAlignCenter
	return t
}

// SetSize changes the size of the text.
func (t *Text) SetSize(size fyne.ThemeSizeName) {
	if t.size != size {
		t.size = size
		t.Refresh()
	}
}

// Clipped makes t end in an ellipsis where it lacks room, and returns it.
func (t *Text) Clipped() *Text {
	t.overflow = clip
	return t
}

// String returns the text.
func (t *Text) String() string { return t.text }

// SetText changes the text.
func (t *Text) SetText(text string) { t.set(text, t.color) }

// Advise shows help in the muted color or, if bad, a fault in red.
func (t *Text) Advise(text string, bad bool) {
	if bad {
		t.set(text, theme.ColorNameError)
	} else {
		t.set(text, theme.ColorNamePlaceHolder)
	}
}

func (t *Text) set(text string, color fyne.ThemeColorName) {
	if text != t.text || color != t.color {
		t.text, t.color = text, color
		t.Refresh()
	}
}
