package importview

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// typed is a field for an answer. It counts once Enter is pressed or the keyboard moves on.
type typed struct {
	*kit.Entry
	preview    *preview
	table      *intake.Table
	key, shown string
}

func newTyped(p *preview) *typed {
	t := &typed{Entry: kit.NewEntry(""), preview: p}
	t.OnLeave = t.commit
	t.OnChanged = func(string) {
		if t.Text != t.shown {
			p.typing = t
		}
	}
	t.OnKey = func(key *fyne.KeyEvent) bool {
		if !kit.IsEnter(key) || t.Text == t.shown {
			return false
		}
		p.answered = true
		t.commit()
		return true
	}
	return t
}

// show gives the field the answer that it stands for in the table in view, unless that is being typed.
func (t *typed) show(key, text string) {
	table, _ := t.preview.table()
	if t.table == table && t.key == key && t.Text != t.shown {
		return
	}
	t.table, t.key, t.shown = table, key, text
	t.SetText(text)
}

func (t *typed) commit() {
	if t.Text != t.shown {
		t.shown = t.Text
		t.table.Answers = t.table.Answers.With(t.key, strings.TrimSpace(t.Text))
		t.preview.merge()
	}
}
