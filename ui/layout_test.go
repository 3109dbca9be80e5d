package ui

import (
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/test"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/editing/document"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/grid"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
)

func objectsOf[T fyne.CanvasObject](root fyne.CanvasObject) (found []T) {
	for _, object := range test.LaidOutObjects(root) {
		if o, ok := object.(T); ok {
			found = append(found, o)
		}
	}
	return found
}

// onEachDataPage shows each data page of each example, and of a farm that has them all.
func (u *user) onEachDataPage(check func(*page)) {
	for example := range 5 {
		if example < 4 {
			u.showExample(example)
		} else {
			u.doc.Replace(testfarm.EveryKey(u.t), document.File{})
		}
		for _, p := range u.offered() {
			if p.group != enterGroup {
				continue
			}
			u.show(p)
			check(p)
		}
	}
}

// onASmallScreen also has the largest text.
func onASmallScreen(t *testing.T) *user {
	u := newUser(t)
	u.settings.setTheme(look.Theme{Mode: look.Light, TextSize: textSizes[len(textSizes)-1].size})
	u.restyle()
	u.window.Resize(fyne.NewSize(1020, 524)) // 1024 × 600, less the frame and the menus
	return u
}

func TestTablesKeepTheirRoomOnASmallScreen(t *testing.T) {
	u := onASmallScreen(t)
	u.onEachDataPage(func(p *page) {
		grids := objectsOf[*grid.Grid](p.frame)
		p.frame.Refresh() // as the window does once wrapped text knows its height
		room := u.stage.Size()
		if need := p.Content.MinSize().Width; need > room.Width {
			t.Errorf("%s of %s needs a width of %v, and has %v", p.Title, u.farmName(), need, room.Width)
		}
		if p.Title != "Farm" && p.Title != "Water" && p.Title != "Add to this farm" && grids[0].Size().Height < look.Scaled(150) {
			t.Errorf("%s of %s has a table only %v high", p.Title, u.farmName(), grids[0].Size().Height)
		}
		if p.Title != "Crops" && p.Title != "Land" && (p.Title != "Labor" || len(u.doc.Farm().Labor) == 0) { // which has advice in place of rows
			return
		}
		if height := grids[0].Size().Height; height < 0.6*room.Height || p.Content.Size().Height > room.Height {
			t.Errorf("%s of %s gives its table %v of %v, and has %v", p.Title, u.farmName(), height, p.Content.Size().Height, room.Height)
		}
	})
}

func TestTheGuidesLinesFitInEveryTopic(t *testing.T) {
	u := newUser(t)
	u.Open("Farm")
	u.showGuide()
	dialog := u.canvas().Overlays().Top()
	list, text := objectsOf[*kit.List](dialog)[0], objectsOf[*kit.Markdown](dialog)[0]
	for topic := range list.Length() {
		list.MoveTo(topic)
		lines := objectsOf[*canvas.Text](text)
		if len(lines) == 0 {
			t.Fatalf("topic %d is empty", topic)
		}
		for _, line := range lines {
			if end := line.Position().X + line.MinSize().Width; end > text.Size().Width {
				t.Errorf("%q ends at %v of %v", line.Text, end, text.Size().Width)
			}
		}
	}
}

func TestAdviceOnAnEmptyTableLeavesItsFirstRowClear(t *testing.T) {
	u := onASmallScreen(t)
	for _, title := range []words.Message{"Goals", "Past years"} {
		u.Open(title)
		table := objectsOf[*grid.Grid](u.shown.frame)[0]
		icon := slices.MaxFunc(objectsOf[*widget.Icon](u.shown.frame), func(a, b *widget.Icon) int { return int(a.Size().Height - b.Size().Height) })
		top := func(o fyne.CanvasObject) float32 { return u.settings.app.Driver().AbsolutePositionForObject(o).Y }
		if gap := top(icon) - top(table); gap < look.Scaled(90) {
			t.Errorf("on %s the advice starts %v below the top of the table", title, gap)
		}
	}
}

func TestTheSideListOfAFarmThatUsesEverythingFitsALaptop(t *testing.T) {
	u := newUser(t)
	u.window.Resize(fyne.NewSize(1366, 700)) // 768, less the frame and the menus
	u.doc.Replace(testfarm.EveryKey(t), document.File{})
	last := u.sidebar.links[len(u.sidebar.links)-1]
	if end := last.Position().Y + last.Size().Height; !last.Visible() || end > u.sidebar.Size().Height || end < 600 {
		t.Errorf("%d pages end at %v of %v", len(u.offered()), end, u.sidebar.Size().Height)
	}
}
