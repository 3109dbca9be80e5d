// Package cli is the command line, tanim-cli.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/alecthomas/kong"

	"github.com/tanim-planner/tanim"
	"github.com/tanim-planner/tanim/domain"
)

// The exit statuses. Other programs rely on them.
const (
	exitDone        = 0
	exitBadInput    = 1
	exitBadUsage    = 2
	exitNoPlan      = 3
	exitUncertified = 4
	exitInterrupted = 130 // what a shell reports after Ctrl-C
)

const description = `Tanim plans how much of each crop to plant when water is uncertain.

To try it:

    tanim-cli example philippines > farm.tanim
    tanim-cli solve farm.tanim --level labor=700

Exit status: 0 done, 1 bad input, 2 bad usage, 3 no plan exists, 4 the answer could not be certified.`

type commands struct {
	Example  exampleCommand   `cmd:"" help:"List the example farms, or print one."`
	Solve    solveCommand     `cmd:"" help:"Find the best plan."`
	Frontier frontierCommand  `cmd:"" help:"Trace the trade-off between two objectives (the Pareto curve)."`
	Evaluate evaluateCommand  `cmd:"" help:"Judge areas that you chose yourself."`
	Explain  explainCommand   `cmd:"" help:"Say what holds the best plan back, and what easing each would gain."`
	Import   importCommand    `cmd:"" help:"Merge tables from CSV, TSV or .xlsx files into a farm."`
	Export   exportCommand    `cmd:"" help:"Write a farm's data as a workbook that can be edited and imported."`
	Version  kong.VersionFlag `help:"Print the version."`
}

// console is what a command runs in. Results go to out, and messages to messages.
type console struct {
	ctx           context.Context
	out, messages io.Writer
}

func (c *console) sayf(format string, args ...any) { fmt.Fprintf(c.messages, format+"\n", args...) }

// usageError is a fault in how the program was called, not in what it read.
type usageError struct{ error }

func usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// Run carries out a command line, given without the program's name, and
// returns the exit status. Canceling ctx stops the work.
func Run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	answered := false // by --help or --version
	parser := kong.Must(&commands{}, kong.Name("tanim-cli"), kong.Description(description),
		kong.Writers(stdout, stderr), kong.Exit(func(int) { answered = true }),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}), kong.Vars{"version": "tanim-cli " + tanim.Version()}, helpVars())
	if len(args) == 0 {
		parser.Stdout = stderr
		_, _ = parser.Parse([]string{"--help"}) // its error is the missing command
		return exitBadUsage
	}
	c := &console{ctx: ctx, out: stdout, messages: stderr}
	command, err := parser.Parse(args)
	switch {
	case answered:
		return exitDone
	case err != nil:
		return c.exit(usageError{err})
	}
	return c.exit(command.Run(c))
}

// exit reports how a command ended, and returns the exit status.
func (c *console) exit(err error) int {
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, context.Canceled):
		c.sayf("Canceled.")
		return exitInterrupted
	case errors.As(err, new(usageError)):
		c.sayf("tanim-cli: %v\nSee tanim-cli --help.", err)
		return exitBadUsage
	}
	c.sayf("%v", err)
	switch {
	case errors.As(err, new(*domain.NoPlanError)):
		return exitNoPlan
	case errors.Is(err, domain.ErrUncertified):
		return exitUncertified
	}
	return exitBadInput
}
