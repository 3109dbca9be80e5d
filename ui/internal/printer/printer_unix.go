//go:build !windows

package printer

import (
	"bytes"
	"cmp"
	"context"
	"errors"
	"os/exec"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/internal/words"
)

// patience is how long the spooler gets to take a job.
const patience = time.Minute

func send(ctx context.Context, title string, d Document) error {
	var pdf bytes.Buffer
	if err := d.WritePDF(&pdf); err != nil {
		return err
	}
	timed, cancel := context.WithTimeout(ctx, patience)
	defer cancel()
	lp := exec.CommandContext(timed, "lp", "-t", title, "-o", "fit-to-page")
	lp.Stdin, lp.WaitDelay = &pdf, time.Second
	said, err := lp.CombinedOutput()
	switch {
	case err == nil:
		return nil
	case ctx.Err() != nil:
		return ctx.Err()
	case errors.Is(err, exec.ErrNotFound):
		return errNoPrinter
	}
	return words.Wrap(errRefused, "{cause} Check that a default printer is set. The system says: {reason}",
		words.With{"reason": cmp.Or(strings.Join(strings.Fields(string(said)), " "), err.Error())})
}
