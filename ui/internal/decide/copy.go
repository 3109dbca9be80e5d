package decide

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/chartview"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// CopyCommand returns the menu item that copies the results in view.
func (d *Section) CopyCommand() *fyne.MenuItem {
	return &fyne.MenuItem{
		Label: words.Say("Copy the results as text"), Action: d.session.copyResults,
		Shortcut: &desktop.CustomShortcut{KeyName: fyne.KeyC, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift},
	}
}

// copyResults puts the page in view on the clipboard, less what is out of date.
func (s *session) copyResults() {
	var t transcript
	if s.page != nil {
		t.read(s.content, s.uncopied)
	}
	if len(t.figures)+len(t.rest) == 0 {
		s.host.Notify(words.Say("There are no results to copy here. They are on the pages under Decide."))
		return
	}
	head := []string{s.inputs.Name}
	if s.own != nil {
		head = append(head, s.own.note)
	} else if len(t.figures) > 0 {
		head = append(head, words.Sentence(explain.Request(words.Own, s.inputs, s.request())))
	}
	text := strings.Join(slices.Concat(each(head, copied), t.figures, t.rest), "\n")
	fyne.CurrentApp().Clipboard().SetContent(strings.Trim(text, "\n") + "\n")
	if s.waitingFor() != nil {
		s.host.Notify(words.Say("Copied the results that are ready. Others are still being worked out."))
	} else {
		s.host.Notify(words.Say("Copied this page's results. Paste them into a message, a document or a spreadsheet."))
	}
}

// transcript is a page as lines of text.
type transcript struct {
	figures []string // the headline, which comes first
	rest    []string
}

func (t *transcript) read(object fyne.CanvasObject, skip map[fyne.CanvasObject]bool) {
	if !object.Visible() || skip[object] {
		return
	}
	switch o := object.(type) {
	case *kit.Text:
		if text := copied(o.String()); text != "" {
			t.rest = append(t.rest, text)
		}
	case *table:
		t.rest = append(t.rest, "", tabulated(o.columns))
	case *headline:
		for _, figure := range o.figures {
			t.figures = append(t.figures, copied(figure.Label)+"\t"+copied(figure.Value))
		}
	case *chartview.View:
		if areas := areaColumns(o.Chart()); areas != nil {
			t.rest = slices.Insert(t.rest, 0, "", tabulated(areas)+tabulated(activityColumns(o.Chart())))
		}
	}
	for _, child := range kit.Children(object) {
		t.read(child, skip)
	}
}

// areaColumns returns the planted crops and their areas, if those are what a chart shows.
func areaColumns(picture chart.Chart) []series {
	var farm *domain.Farm
	var titles []string
	var plans [][]float64
	switch c := picture.(type) {
	case chart.Plantings:
		return seriesOf(report.CalendarColumns(words.Own, account.Of(c.Farm, c.Plan), c.Member), 3)
	case chart.Allocation:
		farm, titles, plans = c.Farm, []string{words.Say("Area")}, [][]float64{c.Areas}
	case chart.Comparison:
		farm, titles, plans = c.Farm, c.Names, each(c.Areas, func(areas map[string]float64) []float64 {
			return each(c.Farm.Crops, func(crop domain.Crop) float64 { return areas[crop.Name] })
		})
	}
	if len(plans) == 0 {
		return nil
	}
	var planted []int
	for j := range farm.Crops {
		if slices.ContainsFunc(plans, func(areas []float64) bool { return areas[j] > 0 }) {
			planted = append(planted, j)
		}
	}
	columns := []series{{name: words.Say("Crop"), words: true, cells: each(planted, func(j int) cell { return cell{text: farm.Crops[j].Name} })}}
	for i, areas := range plans {
		columns = append(columns, figures(titles[i], farm.Units.Area, 3, each(planted, func(j int) float64 { return areas[j] })))
	}
	return columns
}

// activityColumns returns the activities that a chart shows beside the crops.
func activityColumns(picture chart.Chart) []series {
	c, _ := picture.(chart.Allocation)
	names, amounts, units := series{name: words.Say("Activity"), words: true}, series{name: words.Say("Amount")}, series{name: words.Say("Unit"), words: true}
	for k, amount := range c.Activities {
		if a := c.Farm.Activities[k]; amount > 0 {
			names.cells, amounts.cells, units.cells = append(names.cells, cell{text: a.Name}), append(amounts.cells, cell{text: words.Number(amount)}), append(units.cells, cell{text: a.Unit})
		}
	}
	if names.cells == nil {
		return nil
	}
	return []series{names, amounts, units}
}

// tabulated returns a table as a spreadsheet on this computer pastes it.
func tabulated(columns []series) string {
	if len(columns) == 0 {
		return ""
	}
	mark := numeral.SystemMark()
	var text strings.Builder
	line := func(of func(series) string) {
		text.WriteString(strings.Join(each(columns, func(c series) string { return copied(of(c)) }), "\t") + "\n")
	}
	line(func(c series) string { return words.Heading(c.name, c.unit) })
	for row := range columns[0].cells {
		line(func(c series) string {
			if text := c.cells[row].text; !c.words && numeral.Is(text) {
				return numeral.Remark(text, mark)
			}
			return c.cells[row].text
		})
	}
	return text.String()
}

// copied makes a cell safe to paste, so that a name such as =1+1 stays text.
func copied(text string) string {
	text = edit.Tidy(text)
	if strings.IndexAny(text, "=+-@") == 0 && !numeral.Is(text) {
		return "'" + text
	}
	return text
}
