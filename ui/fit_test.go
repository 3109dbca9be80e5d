package ui

import (
	"strings"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// wantWhole checks that no button is off the window, and no label or empty field cut short.
func (u *user) wantWhole(where string, root fyne.CanvasObject) {
	u.t.Helper()
	for _, button := range objectsOf[*kit.Button](root) {
		left := u.settings.app.Driver().AbsolutePositionForObject(button).X
		if end := left + button.MinSize().Width; button.Visible() && end > u.canvas().Size().Width {
			u.t.Errorf("%s: the button %q ends at %v", where, button.Text, end)
		}
	}
	for _, text := range objectsOf[*kit.Text](root) {
		for _, line := range objectsOf[*canvas.Text](text) {
			if text.Visible() && text.Size().Width > 0 && strings.HasSuffix(line.Text, "…") && !strings.Contains(text.String(), line.Text) {
				u.t.Errorf("%s: %q is cut to %q", where, text.String(), line.Text)
			}
		}
	}
	for _, entry := range objectsOf[*kit.Entry](root) {
		for _, view := range objectsOf[*container.Scroll](entry) {
			if entry.Text == "" && view.Size().Width > 0 && view.Content.MinSize().Width > view.Size().Width {
				u.t.Errorf("%s: %q is too long for its field", where, entry.PlaceHolder)
			}
		}
	}
}

func TestEveryPageFitsALaptopInEveryLanguage(t *testing.T) {
	for _, l := range words.Languages() {
		t.Run(l.Tag(), func(t *testing.T) {
			t.Cleanup(words.Use(l))
			u := newUser(t)
			u.doc.Replace(testfarm.EveryKey(t), document.File{})
			u.wantWhole("the side list", u.sidebar)
			for _, p := range u.pages {
				u.Open(p.Title)
				u.runner.Settle()
				u.shown.frame.Refresh() // as the window does once wrapped text knows its height
				if need, room := u.shown.Content.MinSize().Width, u.stage.Size().Width; need > room {
					t.Errorf("%s needs a width of %v, and has %v", string(u.shown.Title), need, room)
				}
				u.wantWhole(string(u.shown.Title), u.shown.frame)
			}
			u.showGuide()
			u.wantWhole("the guide", u.canvas().Overlays().Top())
		})
	}
}
