package modal

import (
	"fmt"
	"strings"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/internal/number"
)

// mostLines keeps a long list of faults from outgrowing the window.
const mostLines = 8

// Error shows a failure under a title that says what did not happen.
func Error(canvas fyne.Canvas, title string, err error) {
	lines := strings.Split(err.Error(), "\n")
	if more := len(lines) - mostLines; more > 0 {
		lines = append(lines[:mostLines], fmt.Sprintf("And %d more.", more))
	}
	Tell(canvas, title, strings.TrimSuffix(strings.Join(lines, "\n"), ".")+".")
}

// AskMark asks which way a number such as 1,234 is meant.
func AskMark(canvas fyne.Canvas, doubt *number.AmbiguousError, settled func(number.Mark)) {
	answer := func(v float64, mark number.Mark) Answer {
		return Answer{Label: number.Text(v), Do: func() { settled(mark) }}
	}
	Ask(canvas, fmt.Sprintf("Which number is %s?", doubt.Text),
		"In some countries that mark sets off thousands, and in others decimals. Choose the number that you mean.",
		Cancel, answer(doubt.IfComma, number.Comma), answer(doubt.IfPoint, number.Point))
}
