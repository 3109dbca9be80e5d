package kit

import (
	"strings"

	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// SetMarkdown shows markdown in text, with the line breaks of any language.
func SetMarkdown(text *widget.RichText, markdown string) {
	text.Segments = widget.NewRichTextFromMarkdown(markdown).Segments
	for _, segment := range text.Segments {
		if s, ok := segment.(*widget.TextSegment); ok {
			// Fyne puts a space before emphasis that had none.
			if bare := strings.TrimSuffix(s.Text, " "); bare != "" && strings.Contains(markdown, bare+"*") && !strings.Contains(markdown, bare+" *") {
				s.Text = bare
			}
			s.Text = breakable(s.Text)
		}
	}
	text.Refresh()
}

// breakable marks where a line may end without a space. Fyne breaks only at
// white space, and a carriage return is the one kind that it does not draw.
func breakable(text string) string {
	pieces := fonts.Pieces(text)
	for i := range len(pieces) - 1 {
		if !strings.HasSuffix(pieces[i], " ") {
			pieces[i] += "\r"
		}
	}
	return strings.Join(pieces, "")
}
