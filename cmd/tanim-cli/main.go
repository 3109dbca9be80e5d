// Command tanim-cli plans farms, and imports and exports their data, without a window.
package main

import (
	"context"
	"os"
	"os/signal"

	"github.com/tanim-planner/tanim/internal/cli"
	"github.com/tanim-planner/tanim/internal/cli/heap"
)

func main() {
	heap.Prepare()
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt)
	context.AfterFunc(ctx, stop) // a second Ctrl-C ends the program at once
	os.Exit(cli.Run(ctx, os.Args[1:], os.Stdout, os.Stderr))
}
