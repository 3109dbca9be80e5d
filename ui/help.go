package ui

import (
	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim"
	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/guide"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

func (s *shell) showGuide() { guide.Show(s.canvas(), string(s.shown.Title)) }

func (s *shell) showAbout() {
	icon := kit.AtLeast(84, 84, widget.NewIcon(fyne.NewStaticResource("tanim.png", assets.Icon)))
	about := &modal.Dialog{Title: words.Say("About Tanim"), Width: 540}
	about.Body = kit.Across([]float32{0, 1}, container.NewVBox(icon), kit.Column(kit.Gap,
		kit.Title(words.Say("Tanim {version}", words.With{"version": tanim.Version()})),
		kit.Paragraph(words.Say("Plans how much of each crop to plant when water is uncertain. "+
			"It never uses the network, so your farms stay on this computer.")),
		kit.Hint(words.Say("The method is from Hitoshi Yano (2016), “Interactive Decision Making for Multiobjective "+
			"Fuzzy Random Simple Recourse Programming Problems and Its Application”. Built with Fyne and gonum.")),
		kit.Hint(words.Join(words.Sentence(machineMade.String()), words.Say("The Language menu says how to correct or add one."))),
	))
	about.Buttons = []*kit.Button{about.Closing(words.Say("Close"), nil).Primary()}
	about.Show(s.canvas())
}
