// Package look is Tanim's theme: its colors, sizes and icons.
package look

import (
	"image/color"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"
)

// Mode says whether the window is light or dark.
type Mode string

// The modes. They are stored in the preferences.
const (
	System Mode = "system"
	Light  Mode = "light"
	Dark   Mode = "dark"
)

// NormalText is the size of ordinary text, unless the user asks for another.
const NormalText = 13

// The colors of text on the sidebar, which is dark in both modes.
const (
	ColorNameSidebarText    fyne.ThemeColorName = "sidebarText"
	ColorNameSidebarHeading fyne.ThemeColorName = "sidebarHeading"
	ColorNameSidebarFault   fyne.ThemeColorName = "sidebarFault"
)

// Theme implements [fyne.Theme]. Every size grows with TextSize.
type Theme struct {
	Mode     Mode
	TextSize float32
}

// Colors returns the palette that the window has now.
func Colors() *Palette {
	settings := fyne.CurrentApp().Settings()
	current, _ := settings.Theme().(Theme)
	return current.palette(settings.ThemeVariant())
}

// Scaled returns a length, given for NormalText, at the present text size.
func Scaled(length float32) float32 { return length * theme.TextSize() / NormalText }

func (t Theme) palette(system fyne.ThemeVariant) *Palette {
	if t.Mode == Dark || t.Mode == System && system == theme.VariantDark {
		return &dark
	}
	return &light
}

// Color implements [fyne.Theme].
func (t Theme) Color(name fyne.ThemeColorName, system fyne.ThemeVariant) color.Color {
	p := t.palette(system)
	if name == theme.ColorNameForeground {
		return p.foreground()
	}
	if c, ok := p.named(name); ok {
		return c
	}
	return theme.DefaultTheme().Color(name, p.variant)
}

// Icon implements [fyne.Theme].
func (Theme) Icon(name fyne.ThemeIconName) fyne.Resource { return theme.DefaultTheme().Icon(name) }

var sizes = map[fyne.ThemeSizeName]float32{
	theme.SizeNameText:           NormalText,
	theme.SizeNameCaptionText:    11.5,
	theme.SizeNameSubHeadingText: 15,
	theme.SizeNameHeadingText:    20,
	theme.SizeNameInlineIcon:     18,
	theme.SizeNameInnerPadding:   7,
	theme.SizeNameLineSpacing:    3,
}

// Size implements [fyne.Theme].
func (t Theme) Size(name fyne.ThemeSizeName) float32 {
	if size, ok := sizes[name]; ok {
		return size * t.TextSize / NormalText
	}
	if name == theme.SizeNameScrollBarSmall {
		return 6 // wide enough to notice that there is more
	}
	return theme.DefaultTheme().Size(name)
}
