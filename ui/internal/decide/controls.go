package decide

import (
	"math"
	"regexp"
	"slices"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/objective"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// gammaStep is the γ slider's step, and its lowest value.
const gammaStep = 0.01

// levelsHeight shows three levels and a part of the fourth, so that a farm with
// many goals leaves room for what is under its controls.
const levelsHeight = 232

// controls sets the request: what to aim for, the levels and γ.
type controls struct {
	session    *session
	root, body *fyne.Container
	aim        *kit.Select
	objectives []domain.Goal // those that aim lists
	levels     map[string]*dial
	levelBox   *fyne.Container
	gamma      *dial
	gammaHelp  *kit.Text
	gammaBox   *fyne.Container
	keep       *kit.Button
}

func newControls(s *session) *controls {
	c := &controls{session: s, levels: map[string]*dial{}, levelBox: kit.Column(kit.Tight), gammaHelp: kit.Hint("")}
	c.aim = kit.NewSelect(nil, func(i int) {
		s.changeRequest(func(r *domain.Request) { c.aimFor(r, c.objectives[i]) })
	})
	c.gamma = newDial(s, "", func(gamma domain.Optional) { s.changeRequest(func(r *domain.Request) { r.Gamma = gamma }) })
	c.gamma.check = func(gamma float64) error {
		if gamma <= 0 || gamma > 1 {
			return words.Error("Type a number above 0 and up to 1, such as 0.5.")
		}
		return nil
	}
	c.gamma.slider.Min, c.gamma.slider.Step = gammaStep, gammaStep
	c.gamma.low.SetText(words.Say("hopeful"))
	c.gamma.high.SetText(words.Say("cautious"))
	c.gammaBox = kit.Column(0, c.gamma.root, c.gammaHelp)
	c.keep = kit.NewButton(words.Say("Keep this plan"), theme.ContentAddIcon(), func() { s.keep(s.plan()) }).Primary()
	levelView := kit.Scrolling(c.levelBox)
	levelView.MostHeight = levelsHeight
	c.body = kit.Column(kit.Gap,
		kit.Across([]float32{0, 1}, kit.Middle(kit.Label(words.Say("Aim for"))), c.aim), levelView, c.gammaBox, c.keep)
	c.root = kit.Card(c.body)
	return c
}

// lead puts something above the controls.
func (c *controls) lead(first fyne.CanvasObject) {
	c.body.Objects = slices.Insert(c.body.Objects, 0, first)
}

// aimFor optimizes another objective. The old aim is held at about its present
// value, so that the plan stays where it is: aiming for the least labor with no
// floor on profit would plant nothing.
func (c *controls) aimFor(r *domain.Request, aim domain.Goal) {
	if plan := c.session.solving.latest; plan.ready() && aim.Name != r.Optimize && aim.Sense == domain.Minimize {
		r.Levels[r.Optimize] = eased(objective.Of(plan.farm, r.Optimize), plan.value.Objectives[r.Optimize], 3)
	}
	r.Optimize = aim.Name
	delete(r.Levels, aim.Name)
}

// eased rounds a level to some digits, on the side that is easier to meet.
func eased(o domain.Goal, level float64, digits int) float64 {
	direction := 1.0
	if o.Sense == domain.Maximize {
		direction = -1
	}
	return roundToward(level, math.Pow10(-words.Decimals(level, digits)), direction)
}

func (c *controls) refresh(plan outcome[*domain.Plan]) {
	f, r := c.session.inputs, c.session.request()
	c.objectives = f.Objectives()
	c.aim.Options = nil
	for _, o := range c.objectives {
		c.aim.Options = append(c.aim.Options, objective.Aim(words.Own, o))
	}
	c.aim.Display(slices.IndexFunc(c.objectives, func(o domain.Goal) bool { return o.Name == r.Optimize }))

	ranges := c.session.ranges(plan)
	c.levelBox.Objects = nil
	for _, o := range c.objectives {
		if _, leveled := r.Levels[o.Name]; leveled || o.Name != r.Optimize {
			c.levelBox.Objects = append(c.levelBox.Objects, c.showLevel(o, r, ranges).root)
		}
	}
	c.showGamma(f, r.Gamma.Value)
	kit.EnableIf(plan.ready() && !c.faulty(), c.keep)
}

func (c *controls) showLevel(o domain.Goal, r domain.Request, ranges outcome[map[string]domain.Range]) *dial {
	d := c.levels[o.Name]
	if d == nil {
		d = newDial(c.session, words.Say("no limit"), func(level domain.Optional) {
			c.session.changeRequest(func(r *domain.Request) {
				if delete(r.Levels, o.Name); level.Set {
					r.Levels[o.Name] = level.Value
				}
			})
		})
		c.levels[o.Name] = d
	}
	d.name(objective.Level(words.Own, o), o.Unit)
	level, ok := r.Levels[o.Name]
	d.show(domain.Optional{Value: level, Set: ok})
	if span, ok := ranges.value[o.Name]; ok && ranges.err == nil {
		d.span(span.Best, span.Worst)
	} else {
		d.noSpan()
	}
	return d
}

func (c *controls) showGamma(f *domain.Farm, gamma float64) {
	kit.ShowIf(explain.Vague(f) || gamma != 1, c.gammaBox)
	label := words.Say("Water outlook (γ)")
	if slices.ContainsFunc(f.Supplies, func(s domain.Supply) bool { return !looksLikeWater(s) }) {
		label = words.Say("Supply outlook (γ)")
	}
	c.gamma.name(label, "")
	c.gamma.show(domain.Some(gamma))
	c.gammaHelp.SetText(explain.Outlook(words.Own, f, gamma))
}

const water words.Vocabulary = `(?i)water|\b(eau|agua|tubig|air)\b|水|पानी`

var waterWord = regexp.MustCompile(string(water))

func looksLikeWater(s domain.Supply) bool { return waterWord.MatchString(s.Name) }

// faulty reports whether a field in view holds typing that the plan does not follow.
func (c *controls) faulty() bool {
	for _, d := range c.levels {
		if d.faulty() && slices.Contains(c.levelBox.Objects, fyne.CanvasObject(d.root)) {
			return true
		}
	}
	return c.gamma.faulty() && c.gammaBox.Visible()
}

// focus takes the keyboard to a part of the request.
func (c *controls) focus(place domain.Place) {
	var control fyne.Focusable = c.aim
	if d, ok := c.levels[place.Key]; ok && place.Field == "levels" {
		control = d.field
	} else if place.Field == "gamma" {
		control = c.gamma.field
	}
	c.session.host.Window().Canvas().Focus(control)
}
