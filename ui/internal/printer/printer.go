// Package printer hands pages to the system's printer: through CUPS on Linux and
// macOS, and through the print dialog on Windows, which needs no program for PDF files.
package printer

import (
	"context"
	"io"

	"gonum.org/v1/plot/vg"

	"github.com/tanim-planner/tanim/internal/words"
)

// Document is pages to print.
type Document interface {
	Pages() int
	Size() vg.Point
	// Draw draws page i, from 0.
	Draw(c vg.Canvas, i int)
	WritePDF(w io.Writer) error
}

// Print returns once the system has taken the pages. The error is [context.Canceled]
// if the user called it off, and otherwise says why no printer took them.
func Print(ctx context.Context, title string, d Document) error {
	if err := ctx.Err(); err != nil {
		return err
	}
	return send(ctx, title, d)
}

const (
	errNoPrinter words.Message = "This computer has no printer set up."
	errRefused   words.Message = "The printer did not take the pages."
)
