package kit

import (
	"slices"
	"strings"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/canvas"
	"fyne.io/fyne/v2/widget"

	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// Fyne breaks a line even at a no-break space, so until the lines are drawn the
// Greek stop, which is as wide, stands in for one.
const noBreakSpace, standIn = "\u00a0", "\u0387"

var (
	forBreaking = strings.NewReplacer(noBreakSpace, standIn, "\u202f", standIn)
	forDrawing  = strings.NewReplacer(standIn, noBreakSpace, "\r", "")
)

// Markdown is rich text with the line breaks and the bold type of any language.
type Markdown struct{ widget.RichText }

// NewMarkdown returns one that is empty.
func NewMarkdown() *Markdown {
	m := &Markdown{}
	m.Wrapping, m.Scroll = fyne.TextWrapWord, fyne.ScrollNone
	m.ExtendBaseWidget(m)
	return m
}

// SetText changes the text.
func (m *Markdown) SetText(markdown string) {
	m.Segments = widget.NewRichTextFromMarkdown(markdown).Segments
	for _, segment := range m.Segments {
		if s, ok := segment.(*widget.TextSegment); ok {
			// Fyne puts a space before emphasis that had none.
			if bare := strings.TrimSuffix(s.Text, " "); bare != "" && strings.Contains(markdown, bare+"*") && !strings.Contains(markdown, bare+" *") {
				s.Text = bare
			}
			s.Text = forBreaking.Replace(breakable(s.Text))
		}
	}
	m.Refresh()
}

// CreateRenderer implements [fyne.Widget].
func (m *Markdown) CreateRenderer() fyne.WidgetRenderer {
	r := &markdownRenderer{WidgetRenderer: m.RichText.CreateRenderer()}
	r.letter()
	return r
}

type markdownRenderer struct {
	fyne.WidgetRenderer
	drawn []fyne.CanvasObject
}

func (r *markdownRenderer) Objects() []fyne.CanvasObject { return r.drawn }

func (r *markdownRenderer) Layout(size fyne.Size) {
	r.WidgetRenderer.Layout(size)
	r.letter()
}

func (r *markdownRenderer) Refresh() {
	r.WidgetRenderer.Refresh()
	r.letter()
}

// letter draws what Fyne has placed.
func (r *markdownRenderer) letter() {
	r.drawn = slices.Clone(r.WidgetRenderer.Objects())
	for i, object := range r.drawn {
		if t, ok := object.(*canvas.Text); ok {
			shown := &canvas.Text{Text: forDrawing.Replace(t.Text), Color: t.Color, TextSize: t.TextSize, TextStyle: t.TextStyle}
			shown.Move(t.Position())
			shown.Resize(t.Size())
			r.drawn[i] = Lettered(shown)
		}
	}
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
