// Package chooser asks for the path of a file, and never opens it. Fyne's own
// save dialog empties the chosen file before anything can be written to it.
package chooser

import (
	"os"
	"path/filepath"
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/theme"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

type chooser struct {
	modal.Dialog
	canvas     fyne.Canvas
	extensions []string
	several    bool                 // files are ticked, and their names listed in the field
	saving     bool                 // a folder may be made
	take       func(paths []string) // is given one or more paths that are not folders

	dir     string
	entries []entry
	where   *kit.Text
	files   *kit.List
	name    *kit.Entry
	advice  *kit.Text
}

// Open asks for a file that exists, starting in dir and listing those with one
// of the extensions, which are in lower case with their dots.
func Open(canvas fyne.Canvas, title, dir string, extensions []string, chosen func(path string)) {
	c := &chooser{canvas: canvas, extensions: extensions}
	c.open(title, dir, func(paths []string) { chosen(paths[0]) })
}

// OpenSeveral is [Open] for one or more files.
func OpenSeveral(canvas fyne.Canvas, title, dir string, extensions []string, chosen func(paths []string)) {
	c := &chooser{canvas: canvas, extensions: extensions, several: true}
	c.open(title, dir, chosen)
}

func (c *chooser) open(title, dir string, chosen func(paths []string)) {
	c.take = func(paths []string) {
		for _, path := range paths {
			if _, err := os.Stat(path); err != nil {
				c.advice.Advise(words.Say("There is no file named “{file}” in that folder.", words.With{"file": filepath.Base(path)}), true)
				return
			}
		}
		c.Close()
		chosen(paths)
	}
	c.show(title, words.Say("Open"), dir, "")
}

// Save asks where to put a file, suggesting a name. The chosen path has that
// name's extension, and the user has agreed to replace any file that is there.
func Save(canvas fyne.Canvas, title, dir, name string, chosen func(path string)) {
	extension := strings.ToLower(filepath.Ext(name))
	c := &chooser{canvas: canvas, extensions: []string{extension}, saving: true}
	c.take = func(paths []string) {
		path := paths[0]
		if !hasExtension(path, c.extensions) {
			path += extension
		}
		finish := func() {
			c.Close()
			chosen(path)
		}
		if _, err := os.Stat(path); err == nil {
			modal.Ask(canvas, words.Say("Replace the file?"),
				words.Say("“{file}” is already in this folder. What it holds now will be lost.", words.With{"file": filepath.Base(path)}),
				modal.Answer{Label: words.Say("Replace"), Do: finish}, modal.Answer{Label: words.Say("Choose another name")})
		} else if !isFolder(filepath.Dir(path)) {
			c.advice.Advise(words.Say("There is no folder {folder}.", words.With{"folder": filepath.Dir(path)}), true)
		} else {
			finish()
		}
	}
	c.show(title, words.Say("Save"), dir, safeName(name))
}

func (c *chooser) show(title, button, dir, name string) {
	c.where, c.advice, c.name, c.files = kit.Label("").Clipped(), kit.Hint(""), kit.NewEntry(name), kit.NewList()
	c.files.OnMove, c.files.OnPick, c.files.DoubleClick = c.point, c.pick, true
	if c.several {
		c.files.OnMove, c.files.OnMark, c.name.OnChanged = nil, c.toggle, func(string) { c.showTicks() }
	}
	known := places()
	up := kit.NewButton(words.Say("Up##to the folder above"), theme.MoveUpIcon(), func() { c.enter(filepath.Dir(c.dir)) })
	newFolder := kit.NewButton(words.Say("New folder…"), theme.FolderNewIcon(), c.askForFolder)
	kit.ShowIf(c.saving, newFolder)
	browser := kit.Down([]float32{0, 1}, kit.Across([]float32{0, 1, 0}, up, kit.Middle(c.where), newFolder), kit.Card(c.files))
	c.Dialog = modal.Dialog{
		Title: title, Width: 760, Height: 540, Focus: c.name,
		Body: kit.Down([]float32{1, 0},
			kit.Across([]float32{1, 4}, c.placeList(known), browser),
			kit.Column(kit.Tight, kit.Label(words.Say("File name")), c.name, c.advice)),
		Buttons: []*kit.Button{c.Closing(words.Say("Cancel"), nil), kit.NewButton(button, nil, c.accept).Primary()},
	}
	if !isFolder(dir) && len(known) > 0 {
		dir = known[0].path
	}
	c.enter(dir)
	c.Show(c.canvas)
}

func (c *chooser) placeList(known []entry) *kit.List {
	list := kit.NewList()
	list.Whole = true
	list.SetItems(items(known))
	list.OnPick = func(i int) { c.enter(known[i].path) }
	return list
}

func items(entries []entry) []kit.Item {
	lines := make([]kit.Item, len(entries))
	for i, e := range entries {
		lines[i] = kit.Item{Icon: theme.DocumentIcon(), Text: e.name}
		if e.folder {
			lines[i].Icon = theme.FolderIcon()
		}
	}
	return lines
}

func (c *chooser) enter(dir string) {
	entries, err := list(dir, c.extensions)
	if err != nil {
		c.advice.Advise(words.Say("Tanim may not look in {folder}. Choose another folder.", words.With{"folder": dir}), true)
		return
	}
	c.dir, c.entries = dir, entries
	c.where.SetText(dir)
	c.files.SetItems(items(entries))
	how := words.Say("You may also type or paste a whole path.")
	if c.several {
		how = words.Say("Tick one or more, with a click or Space.")
		c.name.SetText("")
		c.showTicks()
	}
	c.advice.Advise(words.Join(words.Say("Showing {extensions} files.", words.With{"extensions": words.Series(c.extensions)}), how), false)
}

// point puts the selected file's name in the field.
func (c *chooser) point(i int) {
	if e := c.entries[i]; !e.folder {
		c.name.SetText(e.name)
	}
}

// pick enters a folder, or accepts a file.
func (c *chooser) pick(i int) {
	switch e := c.entries[i]; {
	case e.folder:
		c.enter(e.path)
	case !c.several:
		c.take([]string{e.path})
	default:
		if !slices.Contains(c.names(), e.name) {
			c.toggle(i)
		}
		c.accept()
	}
}

func (c *chooser) accept() {
	paths := c.names()
	for i, path := range paths {
		if !filepath.IsAbs(path) {
			paths[i] = filepath.Join(c.dir, path)
		}
	}
	switch {
	case len(paths) == 0:
		c.advice.Advise(words.Say("Choose a file, or type its name."), true)
	case isFolder(paths[0]):
		c.name.SetText("")
		c.enter(paths[0])
	default:
		c.take(paths)
	}
}
