package decide

import (
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// warnOfBoxes goes on to make a page or a picture, asking first if a name
// would be drawn as boxes.
func (s *session) warnOfBoxes(goOn func()) {
	warning := fonts.Warning(s.farm())
	if warning == "" {
		goOn()
		return
	}
	modal.Ask(s.host.Window().Canvas(), words.Say("A font is missing"), warning,
		modal.Cancel, modal.Answer{Label: words.Say("Go on with boxes"), Do: goOn})
}
