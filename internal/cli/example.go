package cli

import (
	"fmt"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/assets"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/internal/words/suggest"
)

type exampleCommand struct {
	Name string `arg:"" optional:"" help:"${example_name}"`
}

func (e *exampleCommand) Run(c *console) error {
	var names []string
	var list strings.Builder
	for _, example := range assets.Examples() {
		if strings.EqualFold(example.ID, e.Name) {
			_, err := c.out.Write(example.Data)
			return err
		}
		names = append(names, example.ID)
		fmt.Fprintf(&list, "%-13s%s\n", example.ID, example.Title)
	}
	if e.Name != "" {
		return words.Error("there is no example named {name}. {hint}",
			words.With{"name": strconv.Quote(e.Name), "hint": suggest.Hint(e.Name, names)})
	}
	_, err := fmt.Fprint(c.out, list.String())
	return err
}
