package chooser

import (
	"errors"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// askForFolder makes a folder in the one on show, and goes into it.
func (c *chooser) askForFolder() {
	name, advice := kit.NewEntry(""), kit.Hint(words.Say("It will be made in {folder}.", words.With{"folder": c.dir}))
	dialog := &modal.Dialog{Title: words.Say("New folder"), Width: 480, Focus: name}
	dialog.Body = kit.Column(kit.Tight, kit.Label(words.Say("Folder name")), name, advice)
	dialog.Buttons = []*kit.Button{dialog.Closing(words.Say("Cancel"), nil), kit.NewButton(words.Say("Make the folder"), nil, func() {
		path, refusal := makeFolder(c.dir, strings.TrimSpace(name.Text))
		if refusal != "" {
			advice.Advise(refusal, true)
			dialog.Fit()
			return
		}
		dialog.Close()
		c.enter(path)
		c.canvas.Focus(c.name)
	}).Primary()}
	dialog.Show(c.canvas)
}

// makeFolder returns the path of a folder in dir, which may have been there
// already, or else tells the user why there is none.
func makeFolder(dir, name string) (path, refusal string) {
	switch {
	case name == "":
		return "", words.Say("Type a name for the folder.")
	case name != safeName(name):
		return "", words.Say(`A folder's name cannot start or end with a dot, or hold any of < > : " / \ | ? *`)
	}
	path = filepath.Join(dir, name)
	switch err := os.Mkdir(path, 0o777); {
	case err == nil, isFolder(path):
		return path, ""
	case errors.Is(err, fs.ErrExist):
		return "", words.Say("A file here is already named “{name}”. Choose another name.", words.With{"name": name})
	case errors.Is(err, fs.ErrPermission):
		return "", words.Say("You are not allowed to make a folder in {folder}. Choose another place.", words.With{"folder": dir})
	default:
		return "", words.Say("The folder was not made ({cause}). Choose another name or place.", words.With{"cause": words.Reason(errors.Unwrap(err))})
	}
}
