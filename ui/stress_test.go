package ui

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

func oneOf[T any](r *rand.Rand, choices ...T) T { return choices[r.IntN(len(choices))] }

// fumble does one thing that a user might do on a data page.
func (u *user) fumble(r *rand.Rand) {
	switch r.IntN(12) {
	case 0:
		if p := oneOf(r, u.offered()...); !u.inDialog() && p.group == enterGroup {
			u.enter(p.Title)
		}
	case 1, 2:
		u.Type(oneOf(r, "3", "-1", "0", "1,234", "x", "Rice", "profit", " ", "1e300") + oneOf(r, "\n", "\t", ""))
	case 3:
		u.Paste(oneOf(r, "1\t2\n3\t4", "Okra\t5\nRice\t6", "\n", "7", "a\tb\tc", "1,234\n2"))
	case 4:
		u.Ctrl(oneOf(r, fyne.KeyMinus, fyne.KeyEqual, fyne.KeyD, fyne.KeyEnd, fyne.KeyJ))
	case 5:
		u.Shortcut(oneOf[fyne.Shortcut](r, &fyne.ShortcutUndo{}, redoShortcut(), &fyne.ShortcutSelectAll{},
			&desktop.CustomShortcut{KeyName: fyne.KeyDown, Modifier: fyne.KeyModifierAlt}))
	case 6:
		u.canvas().FocusPrevious()
	default:
		u.Press(oneOf(r, fyne.KeyDown, fyne.KeyUp, fyne.KeyRight, fyne.KeyLeft, fyne.KeyTab, fyne.KeyReturn,
			fyne.KeyEscape, fyne.KeyDelete, fyne.KeyF2, fyne.KeyF6, fyne.KeyPageDown))
	}
}

func TestWhateverIsTypedTheFarmCanBeSavedAndUndone(t *testing.T) {
	for seed := range 4 {
		u, r := newUser(t), rand.New(rand.NewPCG(uint64(seed), 1))
		u.showExample(seed)
		first := u.doc.Farm()
		u.enter("Crops")
		for step := range 300 {
			last := u.doc.Farm()
			if u.fumble(r); u.doc.Farm() == last {
				continue
			}
			if _, err := farmfile.Encode(u.doc.Farm()); err != nil {
				t.Fatalf("seed %d, step %d: %v", seed, step, err)
			}
		}
		for u.doc.UndoLabel() != "" {
			u.doc.Undo()
		}
		if u.doc.Farm() != first {
			t.Errorf("seed %d: undoing everything does not restore the farm", seed)
		}
		u.runner.Settle()
	}
}

// BenchmarkMemberEdit types one cell of a cooperative of 500, through the whole
// window: the undo step, the check for problems, the totals and the menus.
func BenchmarkMemberEdit(b *testing.B) {
	u := newUser(b)
	u.showExample(slices.IndexFunc(assets.Examples(), func(e assets.Example) bool { return e.ID == "cooperative" }))
	u.runner.Settle()
	u.enter("Members")
	u.doc.Edit("grow", func(f *domain.Farm) {
		for i := 0; len(f.Members) < 500; i++ {
			member := f.Members[i]
			member.Name = fmt.Sprint("Copy ", i)
			f.Members = append(f.Members, member)
		}
	})
	u.Press(fyne.KeyRight)
	for step := 0; b.Loop(); step++ {
		u.Type(fmt.Sprint(1+step%9, "\n"))
		u.Press(fyne.KeyUp)
	}
}
