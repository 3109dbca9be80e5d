package chartview

import (
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/ui/internal/kit"
)

const (
	ringRadius = 7
	tipOffset  = 12
	tipPadding = 6
)

// tip is the box that reads out a point. It lies over the chart, so that the
// pointer's moves do not redraw that.
type tip struct {
	layer *fyne.Container
	ring  *canvas.Circle
}

func newTip() *tip {
	t := &tip{layer: container.NewWithoutLayout(), ring: &canvas.Circle{StrokeWidth: 2}}
	t.ring.Resize(fyne.NewSquareSize(2 * ringRadius))
	t.ring.Hide()
	return t
}

func (t *tip) hide() {
	if len(t.layer.Objects) > 0 {
		t.ring.Hide()
		t.layer.RemoveAll()
		t.layer.Refresh()
	}
}

// show puts text beside a point, on the side that has room, and may ring the point.
func (t *tip) show(at fyne.Position, text string, ringed bool) {
	t.ring.Hidden, t.ring.StrokeColor = !ringed, theme.Color(theme.ColorNameForeground)
	t.ring.Move(at.SubtractXY(ringRadius, ringRadius))

	var lines []fyne.CanvasObject
	size := fyne.NewSquareSize(2 * tipPadding)
	for i, words := range strings.Split(text, "\n") {
		line := canvas.NewText(words, theme.Color(theme.ColorNameBackground))
		line.TextStyle.Bold = i == 0
		line.Move(fyne.NewPos(tipPadding, size.Height-tipPadding))
		size = fyne.NewSize(max(size.Width, kit.Font{Size: line.TextSize, Style: line.TextStyle}.Width(words)+2*tipPadding), size.Height+line.MinSize().Height)
		lines = append(lines, kit.Lettered(line))
	}
	box := &canvas.Rectangle{FillColor: theme.Color(theme.ColorNameForeground), CornerRadius: tipPadding}
	box.Resize(size)
	bubble := container.NewWithoutLayout(append([]fyne.CanvasObject{box}, lines...)...)
	bubble.Resize(size)
	room := t.layer.Size()
	bubble.Move(fyne.NewPos(beside(at.X, size.Width, room.Width), beside(at.Y, size.Height, room.Height)))

	t.layer.Objects = []fyne.CanvasObject{t.ring, bubble}
	t.layer.Refresh()
}

// beside returns where a length starts so as to lie just past a point, or
// before it if there is no room.
func beside(point, length, room float32) float32 {
	if point+tipOffset+length <= room {
		return point + tipOffset
	}
	return max(point-tipOffset-length, 0)
}
