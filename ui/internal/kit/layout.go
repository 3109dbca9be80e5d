package kit

import (
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"

	"github.com/tanim-planner/tanim/ui/internal/look"
)

// The spaces between things.
const (
	Tight = 3  // a label and its field
	Gap   = 10 // neighbors
	Wide  = 16 // the edge of a page or a dialog
)

// Column stacks objects at their least heights.
func Column(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(column{layout.NewCustomPaddedVBoxLayout(gap)}, objects...)
}

type column struct{ box fyne.Layout }

func (c column) MinSize(objects []fyne.CanvasObject) fyne.Size { return c.box.MinSize(objects) }

func (c column) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	giveWidth(objects, size.Width)
	c.box.Layout(objects, size)
}

// giveWidth comes before asking for heights, since wrapped text knows its own only once it has its width.
func giveWidth(objects []fyne.CanvasObject, width float32) {
	for _, object := range objects {
		object.Resize(fyne.NewSize(width, object.Size().Height))
	}
}

// Row puts objects side by side at their least widths.
func Row(gap float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedHBoxLayout(gap), objects...)
}

// Inset leaves a margin around an object.
func Inset(vertical, horizontal float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(layout.NewCustomPaddedLayout(vertical, vertical, horizontal, horizontal), object)
}

// Middle keeps an object at its least height, halfway down the room it has.
func Middle(object fyne.CanvasObject) *fyne.Container {
	return Column(0, layout.NewSpacer(), object, layout.NewSpacer())
}

// AtLeast gives an object a least size, which grows with the text size.
func AtLeast(width, height float32, object fyne.CanvasObject) *fyne.Container {
	return container.New(atLeast{width, height}, object)
}

type atLeast fyne.Size

func (atLeast) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	layout.NewStackLayout().Layout(objects, size)
}

func (a atLeast) MinSize(objects []fyne.CanvasObject) fyne.Size {
	return layout.NewStackLayout().MinSize(objects).Max(fyne.NewSize(look.Scaled(a.Width), look.Scaled(a.Height)))
}

// Across shares a width among objects, with a Gap between them. One of weight
// 0 gets its least width, and the others share the rest by their weights, but
// get no less than their least.
func Across(weights []float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(&shares{weights: weights, gap: Gap}, objects...)
}

// Down is Across from top to bottom.
func Down(weights []float32, objects ...fyne.CanvasObject) *fyne.Container {
	return container.New(&shares{weights: weights, gap: Gap, down: true}, objects...)
}

// Flush takes the gaps out of what Across or Down made, and returns it.
func Flush(c *fyne.Container) *fyne.Container {
	c.Layout.(*shares).gap = 0
	return c
}

type shares struct {
	weights []float32
	gap     float32
	down    bool
}

// turn swaps width and height for a layout that runs down, so that the rest of
// the code can think across.
func (s *shares) turn(size fyne.Size) fyne.Size {
	if s.down {
		return fyne.NewSize(size.Height, size.Width)
	}
	return size
}

func (s *shares) MinSize(objects []fyne.CanvasObject) fyne.Size {
	need := fyne.NewSize(-s.gap, 0)
	for _, object := range objects {
		if object.Visible() {
			least := s.turn(object.MinSize())
			need = fyne.NewSize(need.Width+s.gap+least.Width, max(need.Height, least.Height))
		}
	}
	return s.turn(need.Max(fyne.Size{}))
}

// lengths shares out room. An object whose share is less than it needs gets what
// it needs, and the others share again.
func (s *shares) lengths(objects []fyne.CanvasObject, room float32) []float32 {
	lengths, weight := make([]float32, len(objects)), float32(0)
	var sharing []int
	room += s.gap
	for i, object := range objects {
		if object.Visible() {
			lengths[i], room = s.turn(object.MinSize()).Width, room-s.gap
			sharing, weight = append(sharing, i), weight+s.weights[i]
		}
	}
	for {
		k := slices.IndexFunc(sharing, func(i int) bool { return s.weights[i] == 0 || room*s.weights[i]/weight < lengths[i] })
		if k < 0 {
			break
		}
		room, weight = room-lengths[sharing[k]], weight-s.weights[sharing[k]]
		sharing = slices.Delete(sharing, k, k+1)
	}
	for _, i := range sharing {
		lengths[i] = room * s.weights[i] / weight
	}
	return lengths
}

func (s *shares) Layout(objects []fyne.CanvasObject, size fyne.Size) {
	if s.down {
		giveWidth(objects, size.Width)
	}
	room, at := s.turn(size), float32(0)
	for i, length := range s.lengths(objects, room.Width) {
		if object := objects[i]; object.Visible() {
			corner := s.turn(fyne.NewSize(at, 0))
			object.Move(fyne.NewPos(corner.Width, corner.Height))
			object.Resize(s.turn(fyne.NewSize(length, room.Height)))
			at += length + s.gap
		}
	}
}

// Relayout lays out the containers in a tree again, after some of their objects
// were shown or hidden. Unlike Refresh, it does not redraw the widgets.
func Relayout(object fyne.CanvasObject) {
	if c, ok := object.(*fyne.Container); ok && c.Layout != nil {
		c.Layout.Layout(c.Objects, c.Size())
		for _, child := range c.Objects {
			Relayout(child)
		}
	}
}

// Shown returns those of some objects that are not hidden.
func Shown(objects []fyne.CanvasObject) []fyne.CanvasObject {
	return slices.DeleteFunc(slices.Clone(objects), func(o fyne.CanvasObject) bool { return !o.Visible() })
}

// ShowIf shows or hides an object.
func ShowIf(shown bool, object fyne.CanvasObject) {
	if shown {
		object.Show()
	} else {
		object.Hide()
	}
}

// EnableIf enables or disables a control.
func EnableIf(enabled bool, control fyne.Disableable) {
	if enabled {
		control.Enable()
	} else {
		control.Disable()
	}
}
