package modal

import (
	"strings"
	"unicode"
	"unicode/utf8"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
)

// mostLines keeps a long list of faults from outgrowing the window.
const mostLines = 8

// Error shows a failure under a title that says what did not happen.
func Error(canvas fyne.Canvas, title string, err error) {
	lines := strings.Split(words.Reason(err), "\n")
	if more := len(lines) - mostLines; more > 0 {
		lines = append(lines[:mostLines], words.Count(more, "And {n} more.|And {n} more."))
	}
	Tell(canvas, title, stopped(strings.Join(lines, "\n")))
}

// stopped ends a text with a full stop. It leaves the first letter, which may be that of a file's name.
func stopped(text string) string {
	if last, _ := utf8.DecodeLastRuneInString(text); unicode.Is(unicode.Sentence_Terminal, last) {
		return text
	}
	return words.Say("{sentence}.", words.With{"sentence": text})
}

// AskMark asks which way a number such as 1,234 is meant.
func AskMark(canvas fyne.Canvas, doubt *numeral.AmbiguousError, settled func(numeral.Mark)) {
	answer := func(v float64, mark numeral.Mark) Answer {
		return Answer{Label: numeral.Shown(v), Do: func() { settled(mark) }}
	}
	Ask(canvas, words.Say("Which number is {text}?", words.With{"text": doubt.Text}),
		words.Say("In some countries that mark sets off thousands, and in others decimals. Choose the number that you mean."),
		Cancel, answer(doubt.IfComma, numeral.Comma), answer(doubt.IfPoint, numeral.Point))
}
