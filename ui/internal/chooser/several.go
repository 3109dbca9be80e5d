package chooser

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2/theme"
)

// between parts the names of several files, each of which is in quotes.
const between = `" "`

// names returns what the field names. Windows copies even one path in quotes.
func (c *chooser) names() []string {
	switch text := strings.Trim(c.name.Text, ` "`); {
	case text == "":
		return nil
	case c.several:
		return strings.Split(text, between)
	default:
		return []string{text}
	}
}

// toggle adds a file's name to the field, or takes it out.
func (c *chooser) toggle(i int) {
	e, names := c.entries[i], c.names()
	if e.folder {
		return
	}
	if at := slices.Index(names, e.name); at >= 0 {
		names = slices.Delete(names, at, at+1)
	} else {
		names = append(names, e.name)
	}
	text := strings.Join(names, between)
	if len(names) > 1 {
		text = `"` + text + `"`
	}
	c.name.SetText(text)
}

func (c *chooser) showTicks() {
	names := c.names()
	for i, e := range c.entries {
		if slices.Contains(names, e.name) {
			c.files.SetIcon(i, theme.NewPrimaryThemedResource(theme.CheckButtonCheckedIcon()))
		} else if !e.folder {
			c.files.SetIcon(i, theme.CheckButtonIcon())
		}
	}
}
