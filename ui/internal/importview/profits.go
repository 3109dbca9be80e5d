package importview

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"

	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// shownDigits is how much of a profit is shown. The farm keeps all of it.
const shownDigits = 7

// profits shows what each crop of the table in view will earn, in fields that can be typed over.
type profits struct {
	*preview
	content fyne.CanvasObject
	unit    *kit.Text
	list    *fyne.Container
	rows    []profitRow // kept from one table to the next, so that the keyboard stays where it is
}

type profitRow struct {
	crop    *kit.Text
	profit  *typed
	content fyne.CanvasObject
}

func newProfits(p *preview) *profits {
	s := &profits{preview: p, unit: kit.Label("").Quiet().Clipped(), list: kit.Column(kit.Tight)}
	s.content = kit.Section(words.Say("Resulting profit"), kit.Down([]float32{0, 1}, s.unit, container.NewVScroll(s.list)))
	return s
}

func (s *profits) refresh() {
	r := s.reading()
	kit.ShowIf(len(r.Profits) > 0, s.content)
	s.unit.SetText(r.ProfitUnit)
	kit.ShowIf(r.ProfitUnit != "", s.unit)
	s.list.Objects = nil
	for i, crop := range r.Profits {
		if i == len(s.rows) {
			row := profitRow{crop: kit.Label("").Clipped(), profit: newTyped(s.preview)}
			row.content = kit.Across([]float32{1, 1}, kit.Middle(row.crop), row.profit.Entry)
			s.rows = append(s.rows, row)
		}
		text := ""
		if crop.Profit.Set && r.Err == nil {
			text = numeral.Shown(words.Round(crop.Profit.Value, shownDigits))
		}
		s.rows[i].crop.SetText(oneLine(crop.Crop))
		s.rows[i].profit.show(ask.Profit+crop.Crop, text)
		s.list.Objects = append(s.list.Objects, s.rows[i].content)
	}
}
