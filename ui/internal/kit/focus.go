package kit

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"
)

// switching is set while the controls hear of a switch of windows.
var switching bool

// SwitchWindows calls tell, which tells Fyne that the window was left or
// returned to. Fyne passes that on as if the keyboard had moved between
// controls, but for as long as tell runs they leave the user's place as it is.
func SwitchWindows(tell func()) {
	switching = true
	defer func() { switching = false }()
	tell()
}

// BringIntoView scrolls whatever holds a control as little as shows it. Fyne
// does not when the keyboard arrives, so each control calls it then.
func BringIntoView(control fyne.CanvasObject) {
	if switching {
		return
	}
	c := CanvasOf(control)
	if top := c.Overlays().Top(); top != nil {
		ScrollTo(top, control)
	} else if c.Content() != nil {
		ScrollTo(c.Content(), control)
	}
}

// ScrollTo is [BringIntoView] for an object within root.
func ScrollTo(root, object fyne.CanvasObject) { seek(root, object) }

// seek returns where object is within root, having scrolled to it.
func seek(root, object fyne.CanvasObject) (at fyne.Position, found bool) {
	if root == object {
		return at, true
	}
	for _, child := range Children(root) {
		if !child.Visible() {
			continue
		}
		if at, found = seek(child, object); !found {
			continue
		}
		if scroll, ok := root.(*container.Scroll); ok {
			view, size := scroll.Size(), object.Size()
			scroll.ScrollToOffset(fyne.NewPos(
				nearest(scroll.Offset.X, view.Width, at.X, size.Width), nearest(scroll.Offset.Y, view.Height, at.Y, size.Height)))
		}
		return at.Add(child.Position()), true
	}
	return at, false
}

// nearest returns the offset nearest to the present one at which a view shows a
// stretch, or as much of it as fits.
func nearest(offset, view, start, length float32) float32 {
	ends := [2]float32{start, start + length - view}
	return max(min(offset, max(ends[0], ends[1])), min(ends[0], ends[1]), 0)
}

// Children returns what a container of any kind holds.
func Children(object fyne.CanvasObject) []fyne.CanvasObject {
	switch o := object.(type) {
	case *fyne.Container:
		return o.Objects
	case *container.Scroll:
		return []fyne.CanvasObject{o.Content}
	case *container.ThemeOverride:
		return []fyne.CanvasObject{o.Content}
	case *widget.PopUp:
		return []fyne.CanvasObject{o.Content}
	case *Scroller:
		return []fyne.CanvasObject{o.scroll}
	}
	return nil
}
