package ui

import (
	"fmt"
	"path/filepath"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/driver/desktop"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/look"
	"github.com/tanim-planner/tanim/ui/internal/view"
)

// menus holds what the menu bar is built from.
type menus struct {
	results *fyne.MenuItem   // exports, from the pages that decide
	print   []*fyne.MenuItem // the farmer's page at once, and with choices
	keep    *fyne.MenuItem   // keeps the plan in the log
	copy    *fyne.MenuItem   // copies the results in view
	built   string           // describes the state that the bar was last built for
}

type textSize struct {
	label words.Message
	size  float32
}

var textSizes = []textSize{{"Small text", 12}, {"Normal text", look.NormalText}, {"Large text", 15}, {"Largest text", 18}}

// refreshMenus builds the menu bar again if anything that it shows has changed.
func (s *shell) refreshMenus() {
	state := fmt.Sprintln(s.doc.UndoLabel(), "/", s.doc.RedoLabel(), s.settings.recent(), s.settings.theme())
	if state != s.menus.built {
		s.menus.built = state
		s.window.SetMainMenu(fyne.NewMainMenu(s.fileMenu(), s.editMenu(), s.viewMenu(), s.languageMenu(), s.helpMenu()))
	}
}

// command returns an item that first enters what is being typed. Its shortcut
// does nothing while a dialog is open.
func (s *shell) command(label string, shortcut fyne.Shortcut, do func()) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label, Shortcut: shortcut, Action: func() {
		if !s.inDialog() && s.commitTyping() {
			do()
		}
	}}
}

// guarded returns a copy of a page's item, and of those beneath it, as commands.
func (s *shell) guarded(item *fyne.MenuItem) *fyne.MenuItem {
	switch {
	case item.ChildMenu != nil:
		children := make([]*fyne.MenuItem, len(item.ChildMenu.Items))
		for i, child := range item.ChildMenu.Items {
			children[i] = s.guarded(child)
		}
		return submenu(item.Label, children)
	case item.Action != nil:
		return s.command(item.Label, item.Shortcut, item.Action)
	}
	return item
}

func shiftKey(name fyne.KeyName) fyne.Shortcut {
	return &desktop.CustomShortcut{KeyName: name, Modifier: fyne.KeyModifierShortcutDefault | fyne.KeyModifierShift}
}

func submenu(label string, items []*fyne.MenuItem) *fyne.MenuItem {
	if len(items) == 0 {
		return &fyne.MenuItem{Label: label, Disabled: true}
	}
	return &fyne.MenuItem{Label: label, ChildMenu: fyne.NewMenu("", items...)}
}

func (s *shell) fileMenu() *fyne.Menu {
	var recent, examples []*fyne.MenuItem
	for _, path := range s.settings.recent() {
		label := words.Say("{file}  (in {folder})", words.With{"file": filepath.Base(path), "folder": filepath.Base(filepath.Dir(path))})
		recent = append(recent, s.command(label, nil, func() { s.openFile(path) }))
	}
	for i, example := range assets.Examples() {
		examples = append(examples, s.command(example.Title, nil, func() { s.leave(func() { s.showExample(i) }) }))
	}
	return fyne.NewMenu(words.Say("File##a menu"),
		s.command(words.Say("New farm…"), kit.Ctrl(fyne.KeyN), func() { s.leave(s.data.NewFarm) }),
		s.command(words.Say("Open…"), kit.Ctrl(fyne.KeyO), s.chooseFile),
		submenu(words.Say("Open recent"), recent),
		submenu(words.Say("Examples"), examples),
		fyne.NewMenuItemSeparator(),
		s.command(words.Say("Save"), kit.Ctrl(fyne.KeyS), func() { s.save(nil) }),
		s.command(words.Say("Save as…"), shiftKey(fyne.KeyS), func() { s.saveAs(nil) }),
		fyne.NewMenuItemSeparator(),
		s.command(words.Say("Import a spreadsheet…"), kit.Ctrl(fyne.KeyI), s.Import),
		s.command(words.Say("Copy crops from another farm…"), nil, s.data.CopyCrops),
		s.command(words.Say("Export the data as a workbook…"), nil, s.exportData),
		s.guarded(s.menus.results),
		fyne.NewMenuItemSeparator(),
		s.guarded(s.menus.print[0]),
		s.guarded(s.menus.print[1]),
		fyne.NewMenuItemSeparator(),
		&fyne.MenuItem{Label: words.Say("Quit"), Shortcut: kit.Ctrl(fyne.KeyQ), IsQuit: true, Action: s.quit},
	)
}

func (s *shell) editMenu() *fyne.Menu {
	clipboard := s.settings.app.Clipboard()
	undo := &fyne.MenuItem{Label: words.Say("Undo"), Disabled: true, Shortcut: &fyne.ShortcutUndo{}, Action: s.undo}
	if action := s.doc.UndoLabel(); action != "" {
		undo.Label, undo.Disabled = words.Say("Undo {action}", words.With{"action": action}), false
	}
	redo := &fyne.MenuItem{Label: words.Say("Redo"), Disabled: true, Shortcut: redoShortcut(), Action: s.redo}
	if action := s.doc.RedoLabel(); action != "" {
		redo.Label, redo.Disabled = words.Say("Redo {action}", words.With{"action": action}), false
	}
	return fyne.NewMenu(words.Say("Edit##a menu"),
		undo, redo,
		fyne.NewMenuItemSeparator(),
		s.forwarded("Cut", &fyne.ShortcutCut{Clipboard: clipboard}),
		s.forwarded("Copy", &fyne.ShortcutCopy{Clipboard: clipboard}),
		s.forwarded("Paste", &fyne.ShortcutPaste{Clipboard: clipboard}),
		s.forwarded("Select all", &fyne.ShortcutSelectAll{}),
		fyne.NewMenuItemSeparator(),
		s.guarded(s.menus.copy),
		s.guarded(s.menus.keep),
	)
}

func redoShortcut() fyne.Shortcut {
	if fyne.KeyModifierShortcutDefault == fyne.KeyModifierSuper {
		return shiftKey(fyne.KeyZ)
	}
	return &fyne.ShortcutRedo{}
}

// forwarded returns an item that acts on the control that has the keyboard.
func (s *shell) forwarded(label words.Message, shortcut fyne.Shortcut) *fyne.MenuItem {
	return &fyne.MenuItem{Label: label.String(), Shortcut: shortcut, Action: func() { s.forward(shortcut) }}
}

func (s *shell) forward(shortcut fyne.Shortcut) {
	if control, ok := s.canvas().Focused().(fyne.Shortcutable); ok {
		control.TypedShortcut(shortcut)
	} else if _, copying := shortcut.(*fyne.ShortcutCopy); copying && !s.inDialog() {
		s.menus.copy.Action()
	}
}

// undo takes back the typing in hand if there is any, and else the last edit.
func (s *shell) undo() {
	if s.inDialog() {
		s.forward(&fyne.ShortcutUndo{})
	} else if typist, ok := s.canvas().Focused().(kit.Typist); !ok || !typist.Abandon() {
		s.travel("Undid “{action}”", s.doc.UndoLabel(), s.doc.Undo)
	}
}

func (s *shell) redo() {
	if s.inDialog() {
		s.forward(&fyne.ShortcutRedo{})
	} else if s.commitTyping() {
		s.travel("Redid “{action}”", s.doc.RedoLabel(), s.doc.Redo)
	}
}

// travel says what it undid or redid, since that may be on another page.
func (s *shell) travel(done words.Message, action string, step func()) {
	if action != "" {
		step()
		s.Notify(words.Say(done, words.With{"action": action}))
	}
}

func (s *shell) viewMenu() *fyne.Menu {
	now := s.settings.theme()
	option := func(label words.Message, theme look.Theme) *fyne.MenuItem {
		return &fyne.MenuItem{Label: label.String(), Checked: theme == now, Action: func() {
			s.settings.setTheme(theme)
			s.refreshMenus()
		}}
	}
	menu := fyne.NewMenu(words.Say("View##a menu"),
		s.command(words.Say("Problems to fix…"), kit.Ctrl(fyne.KeyJ), s.data.ShowProblems),
		s.command(words.Say("Go to the plan"), kit.Ctrl(fyne.KeyL), func() { s.Open(view.PlanPage) }),
		s.command(words.Say("Next page"), kit.Ctrl(fyne.KeyPageDown), func() { s.turn(1) }),
		s.command(words.Say("Previous page"), kit.Ctrl(fyne.KeyPageUp), func() { s.turn(-1) }),
		fyne.NewMenuItemSeparator(),
		option("Light", look.Theme{Mode: look.Light, TextSize: now.TextSize}),
		option("Dark", look.Theme{Mode: look.Dark, TextSize: now.TextSize}),
		option("Same as the system", look.Theme{Mode: look.System, TextSize: now.TextSize}),
		fyne.NewMenuItemSeparator(),
	)
	for _, text := range textSizes {
		menu.Items = append(menu.Items, option(text.label, look.Theme{Mode: now.Mode, TextSize: text.size}))
	}
	return menu
}

func (s *shell) helpMenu() *fyne.Menu {
	return fyne.NewMenu(words.Say("Help"),
		s.command(words.Say("Guide (F1)"), nil, s.showGuide),
		s.command(words.Say("About"), nil, s.showAbout), // macOS moves an item of this name to the app's menu
	)
}
