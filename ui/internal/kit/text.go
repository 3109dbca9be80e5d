// Package kit holds the small parts that pages and dialogs are built from.
package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"
	"fyne.io/fyne/v2/widget"
)

// Text is a label without a margin of its own, so that it lines up with the
// edges of whatever is above and below it.
type Text struct {
	widget.BaseWidget
	rich    *widget.RichText
	segment *widget.TextSegment
}

func newText(text string, wrap fyne.TextWrap, style widget.RichTextStyle) *Text {
	t := &Text{segment: &widget.TextSegment{Text: text, Style: style}}
	t.rich = widget.NewRichText(t.segment)
	t.rich.Wrapping = wrap
	t.ExtendBaseWidget(t)
	return t
}

var bold = fyne.TextStyle{Bold: true}

// Title returns the name of a page or a dialog.
func Title(text string) *Text {
	return newText(text, fyne.TextWrapOff, widget.RichTextStyle{SizeName: theme.SizeNameHeadingText, TextStyle: bold})
}

// Heading returns the name of a part of a page.
func Heading(text string) *Text {
	return newText(text, fyne.TextWrapOff, widget.RichTextStyle{SizeName: theme.SizeNameSubHeadingText, TextStyle: bold})
}

// Label returns a few words on one line.
func Label(text string) *Text { return newText(text, fyne.TextWrapOff, widget.RichTextStyle{}) }

// Strong is Label in bold type.
func Strong(text string) *Text {
	return newText(text, fyne.TextWrapOff, widget.RichTextStyle{TextStyle: bold})
}

// Paragraph returns text that wraps.
func Paragraph(text string) *Text { return newText(text, fyne.TextWrapWord, widget.RichTextStyle{}) }

// Hint returns a line of help in small, quiet type. It wraps.
func Hint(text string) *Text {
	return newText(text, fyne.TextWrapWord, widget.RichTextStyle{SizeName: theme.SizeNameCaptionText}).Quiet()
}

// Caption returns a few words in small, bold type.
func Caption(text string) *Text {
	return newText(text, fyne.TextWrapOff, widget.RichTextStyle{SizeName: theme.SizeNameCaptionText, TextStyle: bold})
}

// Quiet gives t the muted color, and returns it.
func (t *Text) Quiet() *Text { return t.Tinted(theme.ColorNamePlaceHolder) }

// Tinted gives t one of the theme's colors, and returns it.
func (t *Text) Tinted(color fyne.ThemeColorName) *Text {
	t.segment.Style.ColorName = color
	return t
}

// Centered centers t's lines, and returns it.
func (t *Text) Centered() *Text {
	t.segment.Style.Alignment = fyne.TextAlignCenter
	return t
}

// Clipped makes t end in an ellipsis where it lacks room, and returns it.
func (t *Text) Clipped() *Text {
	t.rich.Wrapping, t.rich.Truncation = fyne.TextWrapOff, fyne.TextTruncateEllipsis
	return t
}

// String returns the text.
func (t *Text) String() string { return t.segment.Text }

// SetText changes the text.
func (t *Text) SetText(text string) { t.set(text, t.segment.Style.ColorName) }

// Advise shows help in the muted color or, if bad, a fault in red.
func (t *Text) Advise(text string, bad bool) {
	if bad {
		t.set(text, theme.ColorNameError)
	} else {
		t.set(text, theme.ColorNamePlaceHolder)
	}
}

func (t *Text) set(text string, color fyne.ThemeColorName) {
	if text != t.segment.Text || color != t.segment.Style.ColorName {
		t.segment.Text, t.segment.Style.ColorName = text, color
		t.Refresh()
	}
}

// CreateRenderer implements [fyne.Widget].
func (t *Text) CreateRenderer() fyne.WidgetRenderer {
	return widget.NewSimpleRenderer(container.New(unpadded{}, t.rich))
}

// unpadded takes back the padding that Fyne puts around text.
type unpadded struct{}

func (unpadded) now() fyne.Layout {
	pad := -theme.InnerPadding()
	return layout.NewCustomPaddedLayout(pad, pad, pad, pad)
}

func (u unpadded) Layout(objects []fyne.CanvasObject, size fyne.Size) { u.now().Layout(objects, size) }
func (u unpadded) MinSize(objects []fyne.CanvasObject) fyne.Size      { return u.now().MinSize(objects) }
