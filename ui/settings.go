package ui

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/ui/internal/look"
)

// The keys of the preferences.
const (
	modeKey     = "theme"
	textSizeKey = "textSize"
	widthKey    = "windowWidth"
	heightKey   = "windowHeight"
	folderKey   = "folder"
	lastFarmKey = "lastFarm"
	languageKey = "language"
	recentKey   = "recentFiles"
)

const mostRecent = 8

var (
	usualSize    = fyne.NewSize(1360, 800)
	smallestSize = fyne.NewSize(640, 400)
	windowFrame  = fyne.NewSize(4, 36) // what the system draws around a window
)

// settings are what Tanim remembers from one run to the next.
type settings struct{ app fyne.App }

func (s settings) theme() look.Theme {
	prefs := s.app.Preferences()
	size := float32(prefs.Float(textSizeKey))
	if !slices.ContainsFunc(textSizes, func(t textSize) bool { return t.size == size }) {
		size = look.NormalText
	}
	return look.Theme{Mode: look.Mode(prefs.StringWithFallback(modeKey, string(look.Light))), TextSize: size}
}

func (s settings) applyTheme() { s.app.Settings().SetTheme(s.theme()) }

func (s settings) setTheme(t look.Theme) {
	s.app.Preferences().SetString(modeKey, string(t.Mode))
	s.app.Preferences().SetFloat(textSizeKey, float64(t.TextSize))
	s.applyTheme()
}

// language is the tag of the language that was chosen, or "" for the system's.
func (s settings) language() string { return s.app.Preferences().String(languageKey) }

func (s settings) setLanguage(tag string) { s.app.Preferences().SetString(languageKey, tag) }

// windowSize returns the size that the window last had, made to fit in room
// unless that is zero.
func (s settings) windowSize(room fyne.Size) fyne.Size {
	prefs := s.app.Preferences()
	size := fyne.NewSize(float32(prefs.Float(widthKey)), float32(prefs.Float(heightKey)))
	if size.IsZero() {
		size = usualSize
	}
	size = size.Max(smallestSize)
	if !room.IsZero() {
		size = size.Min(room.Subtract(windowFrame))
	}
	return size
}

func (s settings) setWindowSize(size fyne.Size) {
	s.app.Preferences().SetFloat(widthKey, float64(size.Width))
	s.app.Preferences().SetFloat(heightKey, float64(size.Height))
}

// folder is where a file was last chosen.
func (s settings) folder() string { return s.app.Preferences().String(folderKey) }

func (s settings) setFolder(dir string) { s.app.Preferences().SetString(folderKey, dir) }

// lastFarm is the farm file to open at the next start, or "".
func (s settings) lastFarm() string { return s.app.Preferences().String(lastFarmKey) }

func (s settings) setLastFarm(path string) { s.app.Preferences().SetString(lastFarmKey, path) }

// recent returns the farm files last used, the latest first.
func (s settings) recent() []string { return s.app.Preferences().StringList(recentKey) }

func (s settings) addRecent(path string) {
	others := slices.DeleteFunc(slices.Clone(s.recent()), func(p string) bool { return p == path })
	s.app.Preferences().SetStringList(recentKey, append([]string{path}, others[:min(len(others), mostRecent-1)]...))
}
