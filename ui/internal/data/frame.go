package data

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

const (
	actionGap        = kit.Gap / 2
	narrowestPurpose = 320 // beside the buttons, at normal text size
)

// frame gives a page its title, a line on what it is for, and its buttons.
func frame(title words.Message, purpose string, body fyne.CanvasObject, actions ...fyne.CanvasObject) fyne.CanvasObject {
	parts := append([]fyne.CanvasObject{kit.Title(title.String()), kit.Paragraph(purpose).Quiet()}, actions...)
	return kit.Inset(kit.Gap, kit.Wide, kit.Down([]float32{0, 1}, container.New(&head{}, parts...), body))
}

// head lays out a title, a purpose and then buttons. These stand on the right of
// both where there is room. Otherwise they follow the title, on as many lines as
// they need, and the purpose has the whole width beneath them.
type head struct{ height float32 } // as last laid out

func (h *head) MinSize(parts []fyne.CanvasObject) fyne.Size {
	need := fyne.NewSize(0, h.height)
	for _, part := range parts {
		need = need.Max(part.MinSize())
	}
	return need
}

func (h *head) Layout(parts []fyne.CanvasObject, size fyne.Size) {
	title, purpose, actions := parts[0], parts[1], kit.Shown(parts[2:])
	title.Resize(title.MinSize())
	row := rowSize(actions)
	if beside := size.Width - row.Width - kit.Gap; beside >= look.Scaled(narrowestPurpose) {
		h.height = max(placeText(purpose, title.Size().Height, beside), row.Height)
		placeRow(actions, size.Width-row.Width, (h.height-row.Height)/2)
		return
	}
	top, taken := float32(0), title.Size().Width+kit.Gap
	for len(actions) > 0 {
		count := len(actions)
		for count > 1 && taken+rowSize(actions[:count]).Width > size.Width {
			count--
		}
		row = rowSize(actions[:count])
		placeRow(actions[:count], max(size.Width-row.Width, taken), top)
		actions, top, taken = actions[count:], top+row.Height+kit.Tight, 0
	}
	h.height = placeText(purpose, max(top, title.Size().Height), size.Width)
}

// placeText wraps text to a width, and returns where it ends.
func placeText(text fyne.CanvasObject, top, width float32) (bottom float32) {
	text.Move(fyne.NewPos(0, top))
	text.Resize(fyne.NewSize(width, text.Size().Height)) // only then does it know its height
	text.Resize(fyne.NewSize(width, text.MinSize().Height))
	return top + text.Size().Height
}

func rowSize(objects []fyne.CanvasObject) fyne.Size {
	return kit.Row(actionGap, objects...).MinSize()
}

func placeRow(objects []fyne.CanvasObject, left, top float32) {
	height := rowSize(objects).Height
	for _, object := range objects {
		object.Move(fyne.NewPos(left, top))
		object.Resize(fyne.NewSize(object.MinSize().Width, height))
		left += object.Size().Width + actionGap
	}
}
