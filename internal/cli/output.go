package cli

import (
	"errors"
	"fmt"

	"github.com/alecthomas/kong"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/report"
)

// outputFlags say where results go.
type outputFlags struct {
	JSON bool `name:"json" help:"Print JSON at full precision, in place of tables."`
}

func helpVars() kong.Vars { return kong.Vars{} }

func (o *outputFlags) refuse(c *console, farm *domain.Farm, request domain.Request, err error) error {
	if failure, ok := errors.AsType[*domain.NoPlanError](err); ok && o.JSON {
		return errors.Join(err, writeNoPlanJSON(c.out, farm, request, failure))
	}
	return err
}

func (o *outputFlags) deliver(c *console, results report.Results) error {
	if o.JSON {
		return writeJSON(c.out, results)
	}
	_, err := fmt.Fprint(c.out, results.Tables()[0].String())
	return err
}
