package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Palette is the colors of one mode.
type Palette struct {
	Page, Card, Header, Line, Border color.NRGBA
	Text, Muted                      color.NRGBA
	Accent, OnAccent                 color.NRGBA
	Selection                        color.NRGBA // of cells; it must differ from their green shading
	Error, Warning                   color.NRGBA
	Sidebar, SidebarText             color.NRGBA

	button, disabled color.NRGBA
	variant          fyne.ThemeVariant
}

var light = Palette{
	Page: rgb(0xf5f6f1), Card: rgb(0xffffff), Header: rgb(0xeff3ea), Line: rgb(0xe1e5dc), Border: rgb(0xb9c2b4),
	Text: rgb(0x1d2620), Muted: rgb(0x5d6a60),
	Accent: rgb(0x26733f), OnAccent: rgb(0xffffff),
	Selection: rgb(0x2f6fd0), Error: rgb(0xb92a1e), Warning: rgb(0x9a5b00),
	Sidebar: rgb(0x1c3a29), SidebarText: rgb(0xe9f2e8),
	button: rgb(0xe5eadf), disabled: rgb(0x8a958c), variant: theme.VariantLight,
}

var dark = Palette{
	Page: rgb(0x161a17), Card: rgb(0x1f2521), Header: rgb(0x28302a), Line: rgb(0x333c35), Border: rgb(0x505c53),
	Text: rgb(0xe7ece6), Muted: rgb(0xa2aea4),
	Accent: rgb(0x6cc486), OnAccent: rgb(0x0d2113),
	Selection: rgb(0x74a9f7), Error: rgb(0xff8f83), Warning: rgb(0xf0b45a),
	Sidebar: rgb(0x0f1f16), SidebarText: rgb(0xdbe7db),
	button: rgb(0x313a33), disabled: rgb(0x78847a), variant: theme.VariantDark,
}

func rgb(hex uint32) color.NRGBA {
	return color.NRGBA{R: uint8(hex >> 16), G: uint8(hex >> 8), B: uint8(hex), A: 0xff}
}

// Tint returns c with an opacity between 0 and 1.
func Tint(c color.NRGBA, opacity float64) color.NRGBA {
	c.A = uint8(opacity * 0xff)
	return c
}

// foreground is Text, with Muted in the low bytes that no screen shows. Fyne 2.7
// colors a menu's shortcuts with those bytes and with the low byte of 0.95 × alpha,
// which for any 8-bit color leaves them too faint to read.
func (p *Palette) foreground() color.Color {
	const alpha = 0xffc9 // 0.95 of it ends in 0xfe
	both := func(high, low uint8) uint16 { return uint16(high)<<8 | uint16(low) }
	return color.RGBA64{R: both(p.Text.R, p.Muted.R), G: both(p.Text.G, p.Muted.G), B: both(p.Text.B, p.Muted.B), A: alpha}
}

func (p *Palette) named(name fyne.ThemeColorName) (color.NRGBA, bool) {
	switch name {
	case theme.ColorNameBackground, theme.ColorNameInputBackground, theme.ColorNameMenuBackground, theme.ColorNameOverlayBackground:
		return p.Card, true
	case theme.ColorNameHeaderBackground, theme.ColorNameDisabledButton:
		return p.Header, true
	case theme.ColorNameButton:
		return p.button, true
	case theme.ColorNameSeparator:
		return p.Line, true
	case theme.ColorNameInputBorder:
		return p.Border, true
	case theme.ColorNamePlaceHolder:
		return p.Muted, true
	case theme.ColorNameDisabled:
		return p.disabled, true
	case theme.ColorNamePrimary, theme.ColorNameHyperlink, theme.ColorNameSuccess:
		return p.Accent, true
	case theme.ColorNameForegroundOnPrimary, theme.ColorNameForegroundOnError,
		theme.ColorNameForegroundOnSuccess, theme.ColorNameForegroundOnWarning:
		return p.OnAccent, true
	case theme.ColorNameFocus:
		return Tint(p.Accent, 0.3), true
	case theme.ColorNameSelection:
		return Tint(p.Accent, 0.22), true
	case theme.ColorNameScrollBar:
		return Tint(p.Muted, 0.55), true
	case theme.ColorNameError:
		return p.Error, true
	case theme.ColorNameWarning:
		return p.Warning, true
	case ColorNameSidebarText:
		return p.SidebarText, true
	case ColorNameSidebarHeading:
		return dark.Accent, true
	case ColorNameSidebarFault:
		return dark.Error, true
	}
	return color.NRGBA{}, false
}
