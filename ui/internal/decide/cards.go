package decide

import (
	"io"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/layout"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/results/chart"
	"github.com/tanim-planner/tanim/internal/storage/atomicfile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/chartview"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// veiled is a card of results, which fades while they do not match the inputs.
// It is blank until it has had a current result for the open farm.
type veiled struct {
	session *session
	root    *fyne.Container
	veil    *kit.Painted
	blank   bool
}

func newVeiled(s *session, card fyne.CanvasObject) *veiled {
	v := &veiled{session: s, blank: true}
	v.veil = kit.Paint(func(r *canvas.Rectangle, p *look.Palette) {
		r.FillColor, r.StrokeColor, r.StrokeWidth, r.CornerRadius = look.Tint(p.Card, 0.7), p.Line, 1, kit.CardRadius
		if v.blank {
			r.FillColor = p.Card
		}
	})
	v.root = container.NewStack(card, v.veil)
	s.onReset = append(s.onReset, func() { v.blank = true })
	return v
}

func (v *veiled) setCurrent(current bool) {
	v.blank = v.blank && !current
	v.session.uncopied[v.root] = !current
	kit.ShowIf(!current, v.veil)
}

// chartCard is a chart with a button that saves it.
type chartCard struct {
	*veiled
	view *chartview.View
	save *kit.Button
}

func newChartCard(s *session) *chartCard {
	c := &chartCard{view: chartview.New()}
	c.view.OnAdopt = s.adopt
	c.save = kit.NewButton("", theme.DownloadIcon(), func() { s.warnOfBoxes(func() { s.saveChart(c.view.Chart()) }) }).Flat()
	corner := kit.Inset(kit.Tight+1, kit.Tight+1, kit.Column(0, kit.Row(0, layout.NewSpacer(), c.save)))
	c.veiled = newVeiled(s, container.NewStack(kit.Card(c.view), corner))
	return c
}

func (c *chartCard) show(picture chart.Chart, current bool) {
	c.view.Set(picture)
	c.setCurrent(current)
	_, empty := picture.(chart.Notice)
	kit.EnableIf(current && !empty, c.save)
}

func (s *session) saveChart(c chart.Chart) {
	as := func(format chart.Format) func() {
		return func() {
			s.host.ChooseSavePath(words.Say("Save the chart"), s.fileName(c.Title(words.Own), string(format)), func(path string) {
				err := atomicfile.Write(path, func(w io.Writer) error { return chart.Write(w, c, format, chart.Light) })
				if err != nil {
					s.host.ShowError(words.Say("The chart was not saved"), err)
					return
				}
				s.host.Exported(path)
			})
		}
	}
	modal.Ask(s.host.Window().Canvas(), words.Say("Save this chart"),
		words.Say("A PNG picture goes into any document or message. An SVG drawing stays sharp at any size."),
		modal.Cancel, modal.Answer{Label: words.Say("SVG"), Do: as(chart.SVG)}, modal.Answer{Label: words.Say("PNG"), Do: as(chart.PNG)})
}
