package decide

import (
	"errors"
	"fmt"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// verdict is a card that judges a planting against the best plan.
type verdict struct {
	*veiled
	session *session
	plan    outcome[*domain.Plan]

	heading                    *kit.Text
	figures                    *headline
	hope, broken               *warning
	words                      sentences
	links, actions, empty      *fyne.Container
	advice                     *kit.Text
	linked                     string
	keep, export, print, clear *kit.Button
}

func newVerdict(s *session, onClear func()) *verdict {
	v := &verdict{
		session: s, heading: kit.Heading(""), figures: newHeadline(), hope: newWarning(), broken: newWarning(),
		words: newSentences(), links: kit.Column(kit.Tight),
	}
	v.keep = kit.NewButton(words.Say("Keep in the log"), theme.ContentAddIcon(), func() { s.keep(v.plan) }).Flat()
	v.export = kit.NewButton(words.Say("Export…"), theme.DocumentSaveIcon(), func() { s.export(handoutFile) }).Flat()
	v.print = kit.NewButton(words.Say("Print"), theme.DocumentPrintIcon(), s.printNow).Flat()
	v.clear = kit.NewButton(words.Say("Clear"), theme.DeleteIcon(), onClear).Flat()
	v.actions = kit.Row(kit.Tight, v.keep, v.export, v.print, v.clear)
	body := kit.Scrolling(kit.Column(kit.Gap, v.figures, v.hope.root, v.words.root, v.broken.root, v.links))
	v.advice = kit.Paragraph("").Quiet().Centered()
	v.empty = container.NewCenter(kit.AtLeast(340, 0, v.advice))
	top := kit.Row(0, kit.Middle(v.heading), layout.NewSpacer(), v.actions)
	v.veiled = newVeiled(s, kit.Card(kit.Down([]float32{0, 1}, top, container.NewStack(body, v.empty))))
	return v
}

// show judges a tab's plan. A remark takes the place of the comparison with the
// best plan.
func (v *verdict) show(tab *ownTab, plan, best outcome[*domain.Plan], remark phrase) {
	if v.plan, v.session.own = plan, nil; plan.ready() {
		v.session.own = &candidate{farm: plan.farm, plan: plan.value, note: tab.exported.String(), remark: remark}
	}
	entered := tab.entered()
	judged := plan.farm != nil && plan.err == nil
	v.heading.SetText(tab.heading.String())
	v.setCurrent(!entered || plan.current)
	v.advice.SetText(tab.advice.String())
	kit.ShowIf(!entered, v.empty)
	kit.ShowIf(entered, v.actions)
	kit.ShowIf(judged, v.figures)
	kit.EnableIf(plan.ready(), v.keep)
	kit.EnableIf(plan.ready(), v.export)
	kit.EnableIf(plan.ready(), v.print)
	if !judged {
		v.showNone(plan.err)
		return
	}
	f, own := plan.farm, plan.value
	v.figures.show(explain.Headline(words.Own, f, own, mostFigures))
	v.hope.show(explain.Hope(words.Own, f, own))
	v.link(own.Broken)
	said := remark.in(words.Own)
	if said == "" && best.ready() && best.farm == f {
		said = explain.Gain(words.Own, f, best.value, own, tab.rival)
	}
	fits, broken := words.Say("It keeps to every limit."), ""
	if len(own.Broken) > 0 {
		fits, broken = "", words.Count(len(own.Broken), "It breaks {n} limit:|It breaks {n} limits:")
	}
	v.broken.show(broken)
	v.words.show(said, fits)
}

func (v *verdict) showNone(err error) {
	v.hope.show("")
	v.broken.show("")
	var problems domain.Problems
	switch {
	case errors.As(err, &problems):
		v.words.show(words.Say("It cannot be judged until this is mended:"))
	case err != nil:
		v.words.show(words.Sentence(err.Error()))
	default:
		v.words.show()
	}
	v.link(problems)
}

func (v *verdict) link(problems []domain.Problem) {
	if key := fmt.Sprint(problems); key != v.linked {
		v.linked, v.links.Objects = key, v.session.links(problems)
	}
}
