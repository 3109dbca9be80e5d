package display

import (
	"math"
	"testing"
)

func TestRoomIsInTheUnitsThatFyneWillUse(t *testing.T) {
	for name, c := range map[string]struct {
		system, variable string
		millimeters      int
		content, zoom    float32
		scale            float64
	}{
		"166 dpi":                 {"linux", "", 294, 1, 1, 1.4},
		"96 dpi, set to 200%":     {"linux", "", 508, 2, 1, 1},
		"a screen of no size":     {"linux", "", 0, 1, 0, 1},
		"166 dpi and a variable":  {"linux", "1.5", 294, 1, 2, 2.1},
		"Fyne's settings":         {"linux", "", 508, 1, 1.2, 1.2},
		"Windows at 125%":         {"windows", "", 294, 1.25, 1, 1.3},
		"a Mac's doubled display": {"darwin", "", 294, 2, 1, 1},
	} {
		t.Setenv("FYNE_SCALE", c.variable)
		t.Setenv("FYNE_DISABLE_DPI_DETECTION", "")
		width, height := Screen{1920, 1040, 1920, c.millimeters, c.content}.Room(c.system, c.zoom)
		if math.Abs(float64(width)*c.scale-1920) > 0.01 || math.Abs(float64(height)*c.scale-1040) > 0.01 {
			t.Errorf("%s: got %v × %v, want a scale of %v", name, width, height, c.scale)
		}
	}
}
