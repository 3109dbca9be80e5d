// Package guide is the built-in help: a few short pages for the extension
// officer, which need no network.
package guide

import (
	"embed"
	"io/fs"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/container"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// Each file is one topic, in the order of their names. Its first line lists the
// window's pages that it explains, by their English titles, and its second is its
// heading. Fyne sets lists without spacing, so the topics use paragraphs. Each
// paragraph is a message, which the catalogs translate.
//
//go:embed pages/*.md
var files embed.FS

type topic struct {
	title, markdown string
	explains        []string
}

func topics() []topic {
	names, _ := fs.Glob(files, "pages/*.md") // the pattern is sound
	all := make([]topic, len(names))
	for i, name := range names {
		content, _ := files.ReadFile(name) // it was just listed
		pages, text, _ := strings.Cut(string(content), "\n")
		var said []string
		for marks, paragraph := range words.Paragraphs(text) {
			said = append(said, marks+paragraph.String())
		}
		pages = strings.TrimPrefix(pages, "Explains: ") //words:data
		all[i] = topic{strings.TrimPrefix(said[0], "# "), kit.LocalKeys(strings.Join(said, "\n\n")), strings.Split(pages, ", ")}
	}
	return all
}

func topicFor(all []topic, page string) int {
	return slices.IndexFunc(all, func(t topic) bool { return slices.Contains(t.explains, page) })
}

// Explains reports whether the guide has a topic for the page with this title.
func Explains(page string) bool { return topicFor(topics(), page) >= 0 }

// reading is the window's theme with room between paragraphs. It must keep the
// sizes of text, since Fyne breaks new text into lines by the window's own theme.
type reading struct{ fyne.Theme }

func (r reading) Size(name fyne.ThemeSizeName) float32 {
	if name == theme.SizeNameLineSpacing {
		return 3 * r.Theme.Size(name)
	}
	return r.Theme.Size(name)
}

// Show opens the guide at the topic that explains a page, or else at the first.
func Show(canvas fyne.Canvas, page string) {
	all := topics()
	text := kit.NewMarkdown()
	paper := container.NewVScroll(kit.Inset(0, kit.Gap, container.NewThemeOverride(text, reading{theme.Current()})))

	list, items := kit.NewList(), make([]kit.Item, len(all))
	for i, t := range all {
		items[i].Text = t.title
	}
	list.Whole = true
	list.SetItems(items)
	list.OnMove = func(i int) {
		text.SetText(all[i].markdown)
		paper.ScrollToTop()
	}
	list.OnPage = func(by int) {
		paper.Scrolled(&fyne.ScrollEvent{Scrolled: fyne.NewDelta(0, -float32(by)*paper.Size().Height*0.8)})
	}
	list.MoveTo(topicFor(all, page))

	dialog := &modal.Dialog{Title: words.Say("Guide"), Width: 980, Height: 660, Focus: list}
	dialog.Body = kit.Across([]float32{1, 3}, list, kit.Card(paper))
	dialog.Buttons = []*kit.Button{dialog.Closing(words.Say("Close"), nil).Primary()}
	dialog.Show(canvas)
}
