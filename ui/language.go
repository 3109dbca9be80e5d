package ui

import (
	"encoding/json"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/lang"

	"github.com/tanim-planner/tanim/internal/storage/languages"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

const machineMade words.Message = "Translations are machine-made, with no native review"

// tongue is where the window's language comes from.
type tongue struct {
	system string // the system's locale
	folder languages.Folder
}

// speak makes the chosen language the program's, or else the system's. Its error is that of the user's own catalogs.
func (t tongue) speak(chosen string) error {
	pick := func() {
		words.Localize(t.system)
		l, ok := words.Lookup(chosen)
		if !ok {
			l, _ = words.Lookup(t.system)
		}
		words.Use(l)
	}
	pick() // for the error
	err := t.folder.Offer()
	pick()
	translateFyne()
	return err
}

// translateFyne has Fyne's own menus speak the program's language. Fyne knows only the system's, so the texts go in under that.
func translateFyne() {
	texts := map[string]string{}
	for _, m := range []words.Message{"Cut", "Copy", "Paste", "Select all", "Undo", "Redo", "Quit", "About"} {
		texts[string(m)] = m.String()
	}
	data, _ := json.Marshal(texts) // strings always can be
	if err := lang.AddTranslationsForLocale(data, fyne.Locale(lang.SystemLocale().LanguageString())); err != nil {
		fyne.LogError("Fyne's menus keep their language", err) //words:data for the log
	}
}

// setLanguage builds the window again in a language, or in the system's for "". It reads the user's own catalogs afresh.
func (s *shell) setLanguage(tag string) {
	before, page := words.Spoken(), s.shown.Title
	s.settings.setLanguage(tag)
	s.dropPages()
	err := s.tongue.speak(tag)
	if words.Spoken() != before {
		s.doc.Relabel(func(label string) string {
			if said, ok := words.Own.Retell(label, before); ok {
				return said
			}
			return words.Say("earlier change##follows Undo")
		})
	}
	s.build()
	s.show(s.pages[0])
	s.Open(page)
	s.refresh()
	if words.Own.Tag() != words.English.Tag() {
		s.Notify(words.Sentence(machineMade.String()))
	}
	s.reportCatalogs(err)
}

func (s *shell) reportCatalogs(err error) {
	if err != nil {
		s.ShowError(words.Say("A translation file was not used"), err)
	}
}

func (s *shell) languageMenu() *fyne.Menu {
	const title words.Message = "Language"
	menu := fyne.NewMenu(title.String())
	if english := words.English.Say(title); menu.Label != english { // to be found by one who cannot read the rest
		menu.Label = words.Heading(menu.Label, english)
	}
	chosen := s.settings.language()
	if _, offered := words.Lookup(chosen); !offered {
		chosen = ""
	}
	option := func(label, tag string) {
		item := s.command(label, nil, func() { s.setLanguage(tag) })
		item.Checked, menu.Items = tag == chosen, append(menu.Items, item)
	}
	option(words.Say("Same as the system"), "")
	for _, l := range words.Languages() {
		option(l.Name(), l.Tag())
	}
	menu.Items = append(menu.Items, fyne.NewMenuItemSeparator(),
		&fyne.MenuItem{Label: machineMade.String(), Disabled: true},
		s.command(words.Say("Correct or add a translation…"), nil, s.showTranslating),
		s.command(words.Say("Read my translation files again"), nil, func() { s.setLanguage(s.settings.language()) }),
	)
	return menu
}

func (s *shell) showTranslating() {
	code, advice := kit.NewEntry(""), kit.Hint(words.Say("Such as fr for French, sw for Swahili or pt-BR for the Portuguese of Brazil."))
	if words.Own.Tag() != words.English.Tag() {
		code.SetText(words.Own.Tag())
	}
	dialog := &modal.Dialog{Title: words.Say("Correct or add a translation"), Width: 600, Focus: code}
	dialog.Body = kit.Column(kit.Gap,
		kit.Paragraph(words.Join(words.Sentence(machineMade.String()), words.Say("You can correct one, or add a language, in a file of your own."))),
		kit.Paragraph(words.Say("Open the file in a text editor or in Poedit. Each msgid line has the English, and the msgstr line beneath it has the translation. "+
			"Keep the names in braces. Save it, then choose “Read my translation files again” in the Language menu.")),
		kit.Label(words.Say("The language's code")), code, advice)
	dialog.Buttons = []*kit.Button{dialog.Closing(words.Say("Cancel"), nil), kit.NewButton(words.Say("Make the file"), nil, func() {
		path, err := s.tongue.folder.Start(code.Text)
		if err != nil {
			advice.Advise(err.Error(), true)
			dialog.Fit()
			return
		}
		dialog.Close()
		modal.Ask(s.canvas(), words.Say("Your translation file"), path,
			modal.Answer{Label: words.Say("Close")}, modal.Answer{Label: words.Say("Open its folder"), Do: func() { s.openOutside(filepath.Dir(path)) }})
	}).Primary()}
	dialog.Show(s.canvas())
}
