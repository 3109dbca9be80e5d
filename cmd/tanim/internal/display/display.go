// Package display measures a screen in Fyne's units. Fyne tells its scale only
// once a window is open, which is too late to choose that window's size.
package display

import (
	"cmp"
	"math"
	"os"
	"slices"
	"strconv"
	"strings"
)

// Screen is what the system reports of one.
type Screen struct {
	FreeWidth, FreeHeight int     // the pixels that panels and taskbars leave
	Pixels, Millimeters   int     // the whole width
	ContentScale          float32 // the magnification set in the system
}

// Room returns the free part of the screen, on a system named as in GOOS. zoom
// is the scale in Fyne's own settings.
func (s Screen) Room(system string, zoom float32) (width, height float32) {
	scale := chosenScale(float64(zoom))
	switch system {
	case "darwin": // it measures in points already
	case "windows":
		scale *= float64(cmp.Or(s.ContentScale, 1))
	default:
		scale *= s.densityScale()
	}
	scale = max(math.Round(float64(float32(scale)*10)), 1) / 10 // Fyne keeps to tenths
	return float32(float64(s.FreeWidth) / scale), float32(float64(s.FreeHeight) / scale)
}

// chosenScale is what the user has asked of Fyne, by its variable or else in its settings.
func chosenScale(zoom float64) float64 {
	variable := os.Getenv("FYNE_SCALE")
	if scale, err := strconv.ParseFloat(variable, 32); err == nil && scale > 0 {
		return scale
	}
	if variable == "auto" || zoom <= 0 {
		return 1
	}
	return zoom
}

// densityScale is how much Fyne enlarges things on a screen of fine pixels.
func (s Screen) densityScale() float64 {
	const plainDPI, mostCredibleDPI = 120, 1000
	dpi := float64(s.Pixels) / float64(max(s.Millimeters, 1)) * 25.4
	if dpi > mostCredibleDPI || slices.Contains([]string{"1", "t", "true"}, strings.ToLower(os.Getenv("FYNE_DISABLE_DPI_DETECTION"))) {
		return 1
	}
	return max(dpi/plainDPI, 1)
}
