package decide

import (
	"context"
	"errors"
	"os"
	"path/filepath"
	"slices"
	"time"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/tanim-planner/tanim/internal/results/handout"
	"github.com/tanim-planner/tanim/internal/storage/atomicfile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/launch"
	"github.com/tanim-planner/tanim/ui/internal/modal"
	"github.com/tanim-planner/tanim/ui/internal/printer"
)

// handoutLanguageKey is the preference that holds the tag of the handout's language. Blank is the window's.
const handoutLanguageKey = "handoutLanguage"

// PrintCommands returns the menu items that print.
func (d *Section) PrintCommands() []*fyne.MenuItem {
	choose := command("Print with choices…", "", func() { d.session.export(printout) })
	choose.Shortcut = &desktop.CustomShortcut{KeyName: fyne.KeyP, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
	return []*fyne.MenuItem{command("Print the farmer's page", fyne.KeyP, d.session.printNow), choose}
}

// selection is which of a handout's pages are wanted.
type selection struct {
	name         words.Message
	brief, slips bool
}

// selections has those for a cooperative last.
var selections = []selection{
	{"The farmer's page only", true, false},
	{"The farmer's page and the officer's pages", false, false},
	{"The cooperative's page and a slip for each member", true, true},
	{"Everything: the officer's pages and the slips too", false, true},
}

// handoutLanguage returns the language last chosen for a handout, or else [words.Own].
func handoutLanguage() words.Language {
	tag := fyne.CurrentApp().Preferences().String(handoutLanguageKey)
	for _, l := range words.Languages() {
		if l.Tag() == tag {
			return l
		}
	}
	return words.Own
}

// handoutChoices asks which pages a handout has, and in what language.
type handoutChoices struct {
	root            *fyne.Container
	pages, language *kit.Select
	languages       []words.Language
}

func newHandoutChoices(cooperative bool, usual selection) *handoutChoices {
	offered := slices.DeleteFunc(slices.Clone(selections), func(s selection) bool { return s.slips && !cooperative })
	c := &handoutChoices{languages: append([]words.Language{words.Own}, words.Languages()...)}
	c.pages = kit.NewSelect(each(offered, func(s selection) string { return s.name.String() }), func(int) {})
	c.pages.Display(slices.Index(offered, usual))
	names := each(c.languages, words.Language.Name)
	names[0] = words.Say("Same as the window")
	c.language = kit.NewSelect(names, func(int) {})
	c.language.Display(slices.Index(c.languages, handoutLanguage()))
	c.root = kit.Column(kit.Gap,
		kit.Labeled(words.Say("Pages"), c.pages, words.Say("The officer's pages give the risks, the reasons and the assumptions. They take longer.")),
		kit.Labeled(words.Say("Language of the pages"), c.language, words.Say("Tanim remembers it, also for the Print button.")))
	return c
}

// remember keeps the language for later handouts.
func (c *handoutChoices) remember() {
	tag := ""
	if i := c.language.SelectedIndex(); i > 0 {
		tag = c.languages[i].Tag()
	}
	fyne.CurrentApp().Preferences().SetString(handoutLanguageKey, tag)
}

func (o order) handout(ctx context.Context, doing func(string)) (*handout.Handout, error) {
	return handout.Make(ctx, o.farm, o.plan, handout.Options{
		Brief: o.pages.brief, Slips: o.pages.slips, Language: o.language, Date: time.Now(), Note: o.own, Remark: o.remark.in(o.language), Progress: doing,
	})
}

// printNow prints the farmer's page with no question, unless it is unclear of which plan.
func (s *session) printNow() {
	s.withCandidates(printout, func(candidates []candidate) {
		if len(candidates) > 1 || candidates[0].err != nil {
			newExportDialog(s, printout, candidates).show()
			return
		}
		o := s.complete(order{candidate: candidates[0], pages: selections[0], language: handoutLanguage()})
		s.warnOfBoxes(func() { s.print(o) })
	})
}

// print sends a handout to the printer or, if none takes it, opens it as a PDF.
func (s *session) print(o order) {
	var refusal error
	name, path, pages := s.fileName(words.Say("plan##in a file's name"), ".pdf"), "", 0
	s.await(words.Say("Printing"), "Nothing was printed", func(ctx context.Context, doing func(string)) error {
		h, err := o.handout(ctx, doing)
		if err != nil {
			return err
		}
		doing(words.Say("Sending the pages to the printer"))
		if pages, refusal = h.Pages(), printer.Print(ctx, h.Title, h); refusal == nil || errors.Is(refusal, context.Canceled) {
			return refusal
		}
		folder, err := os.MkdirTemp("", "tanim-")
		if err != nil {
			return errors.Join(refusal, err)
		}
		path = filepath.Join(folder, name)
		return atomicfile.Write(path, h.WritePDF)
	}, func() {
		if refusal != nil {
			s.openInstead(path, refusal)
			return
		}
		s.host.Notify(words.Count(pages,
			"Sent {n} page to the printer. File > Print with choices has other pages and languages.|"+
				"Sent {n} pages to the printer. File > Print with choices has other pages and languages."))
	})
}

func (s *session) openInstead(path string, refusal error) {
	s.host.Exported(path)
	modal.Tell(s.host.Window().Canvas(), words.Say("Nothing was printed"), words.Join(words.Sentence(refusal.Error()),
		words.Say("Tanim opens the pages as a PDF instead. Print them from there, or save them to take to a computer with a printer.")))
	s.host.Go(func() {
		if err := launch.Open(path); err != nil {
			s.host.Do(func() { s.host.ShowError(words.Say("The file was not opened"), err) })
		}
	})
}
