package importview

import (
	"slices"

	"fyne.io/fyne/v2"

	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/charset"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui/internal/kit"
)

// option is an entry of a drop-down list.
type option[T comparable] struct {
	label string
	value T
}

func marks() []option[numeral.Mark] {
	return []option[numeral.Mark]{{words.Say("As the file shows"), numeral.Unknown}, {"1,234.5", numeral.Point}, {"1.234,5", numeral.Comma}}
}

func encodings() []option[string] {
	return []option[string]{
		{words.Say("Unicode (UTF-8)"), charset.UTF8},
		{words.Say("Unicode (UTF-16)"), charset.UTF16LE},
		{words.Say("Western"), charset.Windows1252},
		{words.Say("Western (Mac)"), "macintosh"},
		{words.Say("Central European"), "windows-1250"},
		{words.Say("Cyrillic"), "windows-1251"},
		{words.Say("Greek"), "windows-1253"},
		{words.Say("Turkish"), "windows-1254"},
		{words.Say("Arabic"), "windows-1256"},
		{words.Say("Vietnamese"), "windows-1258"},
		{words.Say("Thai"), "windows-874"},
		{words.Say("Japanese"), charset.ShiftJIS},
		{words.Say("Chinese, simplified"), "gbk"},
		{words.Say("Chinese, traditional"), "big5"},
		{words.Say("Korean"), "euc-kr"},
	}
}

// picker is a drop-down list of values.
type picker[T comparable] struct {
	*kit.Select
	options []option[T]
}

func newPicker[T comparable](chosen func(T)) *picker[T] {
	p := &picker[T]{}
	p.Select = kit.NewSelect(nil, func(i int) { chosen(p.options[i].value) })
	p.PlaceHolder = words.Say("Choose…")
	return p
}

// offer sets the options and shows one of them. With none, the list is disabled.
func (p *picker[T]) offer(options []option[T], value T) {
	p.options, p.Options = options, nil
	for _, o := range options {
		p.Options = append(p.Options, o.label)
	}
	p.Display(slices.IndexFunc(options, func(o option[T]) bool { return o.value == value }))
	kit.EnableIf(len(options) > 1, p.Select)
}

// choices is the row of controls that say how the table in view is read.
type choices struct {
	*preview
	content     fyne.CanvasObject
	kind        *picker[*intake.Kind]
	turned      *picker[bool]
	mark        *picker[numeral.Mark]
	encoding    *picker[string]
	encodingBox fyne.CanvasObject
}

func newChoices(p *preview) *choices {
	c := &choices{preview: p, encoding: newPicker(p.recode)}
	c.kind = newPicker(func(kind *intake.Kind) {
		if !slices.Contains(intake.Kinds(), kind) { // the data workbook's own kinds cannot be chosen, only found
			kind = nil
		}
		p.choose(func(said *intake.Choices) { *said = intake.Choices{Kind: kind, Mark: said.Mark, Answers: said.Answers} })
	})
	c.turned = newPicker(func(turned bool) {
		p.choose(func(said *intake.Choices) {
			*said = intake.Choices{Kind: p.reading().Kind, Turned: &turned, Mark: said.Mark, Answers: said.Answers}
		})
	})
	c.mark = newPicker(p.setMark)
	c.encodingBox = kit.Labeled(words.Say("Letters (encoding)"), c.encoding.Select, "")
	c.content = kit.Across([]float32{1.2, 1.2, 1, 1},
		kit.Labeled(words.Say("This table holds"), c.kind.Select, ""), kit.Labeled(words.Say("Layout in the file"), c.turned.Select, ""),
		kit.Labeled(words.Say("Numbers are written"), c.mark.Select, ""), c.encodingBox)
	return c
}

// setMark sets the decimal mark for the whole of the file in view.
func (p *preview) setMark(mark numeral.Mark) {
	_, s := p.table()
	for _, t := range s.tables {
		t.Mark = mark
	}
	p.merge()
}

func (c *choices) refresh() {
	r := c.reading()
	t, s := c.table()
	var kinds []option[*intake.Kind]
	for _, kind := range intake.Kinds() {
		kinds = append(kinds, option[*intake.Kind]{kind.Title.String(), kind})
	}
	if own := t.OwnKind(); own != nil {
		kinds = []option[*intake.Kind]{{own.Title.String(), own}, {intake.Skip.Title.String(), intake.Skip}}
	}
	c.kind.offer(kinds, r.Kind)

	turns := []option[bool]{{words.Say("As it stands"), false}}
	if r.Kind.Fields() != nil {
		//words:nouns -source
		turns = []option[bool]{{r.Kind.RowNoun().Say("A row for each {thing}"), false}, {r.Kind.RowNoun().Say("A column for each {thing}"), true}}
	}
	c.turned.offer(turns, r.Turned)
	c.mark.offer(marks(), t.Mark)

	encoding := t.Encoding()
	kit.ShowIf(encoding != "", c.encodingBox)
	if s.unsure {
		encoding = ""
	}
	c.encoding.offer(encodings(), encoding)
}
