// Package cli is the command line, tanim-cli.
package cli

import (
	"context"
	"errors"
	"fmt"
	"io"

	"github.com/tanim-planner/tanim/internal/words"

	"github.com/alecthomas/kong"

	"github.com/tanim-planner/tanim"
	"github.com/tanim-planner/tanim/domain"
)

const program = "tanim-cli"

// The exit statuses. Other programs rely on them.
const (
	exitDone        = 0
	exitBadInput    = 1
	exitBadUsage    = 2
	exitNoPlan      = 3
	exitUncertified = 4
	exitInterrupted = 130 // what a shell reports after Ctrl-C
)

type commands struct {
	Example  exampleCommand   `cmd:"" help:"${example}"`
	Solve    solveCommand     `cmd:"" help:"${solve}"`
	Frontier frontierCommand  `cmd:"" help:"${frontier}"`
	Evaluate evaluateCommand  `cmd:"" help:"${evaluate}"`
	Explain  explainCommand   `cmd:"" help:"${explain}"`
	Backtest backtestCommand  `cmd:"" help:"${backtest}"`
	Import   importCommand    `cmd:"" help:"${import}"`
	Export   exportCommand    `cmd:"" help:"${export}"`
	Lang     string           `placeholder:"CODE" help:"${lang}"` // see askedLanguage
	Version  kong.VersionFlag `help:"${print_version}"`
}

// console is what a command runs in. Results go to out, and messages to messages.
type console struct {
	ctx           context.Context
	out, messages io.Writer
	foreignJSON   bool // JSON is asked for, which is English, and so is another language
}

func (c *console) tell(text string) { fmt.Fprintln(c.messages, text) }

// usageError is a fault in how the program was called, not in what it read.
type usageError struct{ error }

func misuse(m words.Message, with ...words.With) error { return usageError{words.Error(m, with...)} }

// Run carries out a command line, given without the program's name, and
// returns the exit status. Canceling ctx stops the work.
func Run(ctx context.Context, args []string, stdout, stderr io.Writer) int {
	c := &console{ctx: ctx, out: stdout, messages: stderr}
	tag, foreign := askedLanguage(args)
	if foreign {
		restore, err := c.speak(tag)
		defer restore()
		if err != nil {
			return c.exit(err)
		}
	}
	answered := false // by --help or --version
	parser := kong.Must(&commands{}, kong.Name(program), kong.Description(description()),
		kong.Writers(stdout, stderr), kong.Exit(func(int) { answered = true }),
		kong.ConfigureHelp(kong.HelpOptions{Compact: true}), kong.Help(printHelp),
		kong.Vars{"version": program + " " + tanim.Version()}, helpVars())
	if len(args) == 0 {
		parser.Stdout = stderr
		_, _ = parser.Parse([]string{"--help"}) // its error is the missing command
		return exitBadUsage
	}
	command, err := parser.Parse(args)
	switch {
	case answered:
		return exitDone
	case err != nil:
		return c.exit(usageError{parseError(err)})
	}
	c.foreignJSON = words.Own.Tag() != words.English.Tag() && flagValue(command, "json") == true
	return c.exit(command.Run(c))
}

// exit reports how a command ended, and returns the exit status.
func (c *console) exit(err error) int {
	switch {
	case err == nil:
		return exitDone
	case errors.Is(err, context.Canceled):
		c.tell(words.Say("Canceled."))
		return exitInterrupted
	case errors.As(err, new(usageError)):
		c.tell(words.Say("{program}: {problem}\nSee {command}.",
			words.With{"program": program, "problem": err.Error(), "command": program + " --help"}))
		return exitBadUsage
	}
	c.tell(words.Reason(err))
	switch {
	case errors.As(err, new(*domain.NoPlanError)):
		return exitNoPlan
	case errors.Is(err, domain.ErrUncertified):
		return exitUncertified
	}
	return exitBadInput
}
