package chooser

import (
	"errors"
	"fmt"
	"io/fs"
	"os"
	"path/filepath"
	"strings"

	"github.com/tanim-planner/tanim/ui/internal/kit"
	"github.com/tanim-planner/tanim/ui/internal/modal"
)

// askForFolder makes a folder in the one on show, and goes into it.
func (c *chooser) askForFolder() {
	name, advice := kit.NewEntry(""), kit.Hint(fmt.Sprintf("It will be made in %s.", c.dir))
	dialog := &modal.Dialog{Title: "New folder", Width: 480, Focus: name, Body: kit.Column(kit.Tight, kit.Label("Folder name"), name, advice)}
	dialog.Buttons = []*kit.Button{dialog.Closing("Cancel", nil), kit.NewButton("Make the folder", nil, func() {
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
		return "", "Type a name for the folder."
	case name != safeName(name):
		return "", `A folder's name cannot start or end with a dot, or hold any of < > : " / \ | ? *`
	}
	path = filepath.Join(dir, name)
	switch err := os.Mkdir(path, 0o777); {
	case err == nil, isFolder(path):
		return path, ""
	case errors.Is(err, fs.ErrExist):
		return "", fmt.Sprintf("A file here is already named “%s”. Choose another name.", name)
	case errors.Is(err, fs.ErrPermission):
		return "", fmt.Sprintf("You are not allowed to make a folder in %s. Choose another place.", dir)
	default:
		return "", fmt.Sprintf("The folder was not made (%v). Choose another name or place.", errors.Unwrap(err))
	}
}
