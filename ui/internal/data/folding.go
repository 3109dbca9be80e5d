package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// folding is [kit.Across] while its parts fit side by side, and [kit.Down] when
// they do not, so that a page scrolls down and never sideways.
func folding(weights []float32, parts ...fyne.CanvasObject) *fyne.Container {
	return container.New(&fold{across: kit.Across(weights).Layout, down: kit.Down(weights).Layout}, parts...)
}

type fold struct {
	across, down fyne.Layout
	folded       bool // as last laid out
}

func (f *fold) MinSize(parts []fyne.CanvasObject) fyne.Size {
	need := f.down.MinSize(parts)
	if !f.folded {
		need.Height = f.across.MinSize(parts).Height
	}
	return need
}

func (f *fold) Layout(parts []fyne.CanvasObject, size fyne.Size) {
	if f.folded = size.Width > 0 && size.Width < f.across.MinSize(parts).Width; f.folded {
		f.down.Layout(parts, size)
	} else {
		f.across.Layout(parts, size)
	}
}
