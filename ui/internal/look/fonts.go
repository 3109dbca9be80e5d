package look

import (
	"sync"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// Font implements [fyne.Theme]. Fyne seeks a character in three fonts before it
// turns to the computer's: the theme's, its own Noto Sans, and its emoji. So the
// theme's is Devanagari, and Japanese takes the place of the emoji, which has
// one weight for all styles.
func (Theme) Font(style fyne.TextStyle) fyne.Resource {
	refitFynesFonts()
	switch {
	case style.Monospace, style.Symbol:
		return theme.DefaultTheme().Font(style)
	case style.Bold:
		return boldDevanagari()
	}
	return regularDevanagari()
}

var (
	regularDevanagari = devanagari("NotoSansDevanagari-Regular.ttf", false)
	boldDevanagari    = devanagari("NotoSansDevanagari-Bold.ttf", true)

	refitFynesFonts = sync.OnceFunc(func() {
		for _, font := range []fyne.Resource{theme.DefaultTextFont(), theme.DefaultTextBoldFont(), theme.DefaultTextItalicFont(), theme.DefaultTextBoldItalicFont()} {
			if second, ok := font.(*fyne.StaticResource); ok {
				second.StaticContent = fonts.ForWindow(second.StaticContent)
			}
		}
		if third, ok := theme.DefaultEmojiFont().(*fyne.StaticResource); ok {
			third.StaticName, third.StaticContent = "NotoSansJP-Regular.otf", fonts.Japanese()
		}
	})
)

func devanagari(name string, bold bool) func() fyne.Resource {
	return sync.OnceValue(func() fyne.Resource { return fyne.NewStaticResource(name, fonts.Devanagari(bold)) })
}
