package decide

import (
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// csvTable is a table that can be exported by itself.
type csvTable struct{ id, name string }

// csvTables lists the tables that a farm's results have.
func csvTables(f *domain.Farm) []csvTable {
	var tables []csvTable
	add := func(has bool, id string, name words.Message) {
		if has {
			tables = append(tables, csvTable{id, name.String()})
		}
	}
	cooperative := len(f.Members) > 0
	add(true, report.PlanTable, "Plan: the area of each crop")
	add(len(f.Log) > 0, report.LogTable, "Log of kept plans")
	add(true, report.CurveTable, "Trade-off curve")
	add(true, report.ObjectivesTable, "Objectives")
	add(len(f.Labor) > 0, report.LaborTable, "Labor calendar")
	add(len(f.Supplies) > 0, report.WaterTable, "Water and other supplies")
	add(true, report.LimitsTable, "Limits, and what they are worth")
	add(true, report.LeftOutTable, "Crops left out")
	add(yearsVary(f), report.YearsTable, "Profit in past years")
	add(cooperative, report.MembersTable, "Members")
	add(cooperative, report.MemberCropsTable, "Each member's crops")
	add(cooperative && len(f.Labor) > 0, report.MemberLaborTable, "Each member's labor")
	return tables
}

var fileKinds = []struct{ name, help words.Message }{
	handoutFile:  {"Plan to print (PDF)", "One page for the farmer to follow, and any others that you choose."},
	workbookFile: {"Results workbook (Excel)", "Every table and the log, each on its own sheet, with charts."},
	tableFile:    {"One table (CSV)", "For another program. Choose semicolons if your Excel writes one half as 0,5."},
}

// exportDialog asks which plan to export, and as what, or what to print of it.
type exportDialog struct {
	modal.Dialog
	session    *session
	candidates []candidate
	tables     []csvTable

	kind, plan, table, separator *kit.Select

	printing bool
	handout  *handoutChoices
	csvBox   *fyne.Container
	help     *kit.Text
	summary  *kit.Text
	caution  *warning
	save     *kit.Button
}

func newExportDialog(s *session, kind fileKind, candidates []candidate) *exportDialog {
	d := &exportDialog{
		session: s, candidates: candidates, tables: csvTables(s.farm()), help: kit.Hint(""), summary: kit.Paragraph(""), caution: newWarning(),
		printing: kind == printout,
	}
	title, action, pages := words.Message("Export results"), words.Message("Save…"), selections[1]
	if d.printing {
		title, action, pages, kind = "Print##a dialog's title", "Print", selections[0], handoutFile
	}
	d.handout = newHandoutChoices(len(s.inputs.Members) > 0, pages)
	list := func(options []string, selected int) *kit.Select {
		list := kit.NewSelect(options, func(int) {
			d.refresh()
			d.Fit()
		})
		list.Display(selected)
		return list
	}
	d.kind = list(each(fileKinds, func(k struct{ name, help words.Message }) string { return k.name.String() }), int(kind))
	d.plan = list(each(candidates, func(c candidate) string { return c.name }), 0)
	d.table = list(each(d.tables, func(t csvTable) string { return t.name }), 0)
	d.separator = list([]string{words.Say("Commas: 1.5,2.5"), words.Say("Semicolons: 1,5;2,5")}, s.separator)
	d.csvBox = kit.Across([]float32{3, 2}, kit.Labeled(words.Say("Table"), d.table, ""), kit.Labeled(words.Say("Between the numbers"), d.separator, ""))
	which := kit.Labeled(words.Say("Which plan"), d.plan, "")
	kit.ShowIf(len(candidates) > 1, which)
	as := kit.Column(kit.Tight, kit.Label(words.Say("As")), d.kind, d.help)
	kit.ShowIf(!d.printing, as)
	d.save = d.Closing(action.String(), func() {
		s.separator = d.separator.SelectedIndex()
		d.handout.remember()
		switch o := s.complete(d.order()); {
		case d.printing:
			s.warnOfBoxes(func() { s.print(o) })
		case o.kind == handoutFile:
			s.warnOfBoxes(func() { s.save(o) })
		default:
			s.save(o)
		}
	}).Primary()
	d.Dialog = modal.Dialog{
		Title: title.String(), Width: 520, Buttons: []*kit.Button{d.Closing(words.Say("Cancel"), nil), d.save},
		Body: kit.Column(kit.Gap, which, d.summary, d.caution.root, as, d.csvBox, d.handout.root),
	}
	return d
}

func (d *exportDialog) show() {
	d.refresh()
	d.Show(d.session.host.Window().Canvas())
}

func (d *exportDialog) order() order {
	o := order{
		candidate: d.candidates[d.plan.SelectedIndex()], kind: fileKind(d.kind.SelectedIndex()),
		pages: selections[d.handout.pages.SelectedIndex()], language: d.handout.languages[d.handout.language.SelectedIndex()],
		table: d.tables[d.table.SelectedIndex()], semicolons: d.separator.SelectedIndex() == 1,
	}
	if on := d.session.curveAxes(); on == d.session.axes {
		o.axes = on
	}
	return o
}

func (d *exportDialog) refresh() {
	o := d.order()
	d.help.SetText(fileKinds[o.kind].help.String())
	kit.ShowIf(o.kind == tableFile, d.csvBox)
	kit.ShowIf(o.kind == handoutFile, d.handout.root)
	kit.EnableIf(o.err == nil || o.kind == tableFile && o.table.id == report.LogTable, d.save)
	if o.err != nil {
		reason, _, _ := strings.Cut(o.err.Error(), "\n")
		d.summary.SetText(words.Say("There is no plan to export."))
		if d.printing {
			d.summary.SetText(words.Say("There is no plan to print."))
		}
		d.caution.show(words.Sentence(reason))
	} else {
		figures := each(explain.Objectives(words.Own, o.farm, o.plan, 2), func(f explain.Figure) string {
			return words.Say("{objective} {amount}.", words.With{"objective": f.Label, "amount": f.Value})
		})
		d.summary.SetText(words.Join(append(figures, o.note)...))
		d.caution.show(explain.Hope(words.Own, o.farm, o.plan))
	}
	d.Body.Refresh()
}
