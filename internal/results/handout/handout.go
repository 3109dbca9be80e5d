// Package handout sets a plan on paper: one page that a farmer can follow, then the
// officer's pages with its risks, reasons and assumptions, and the farmer's page again
// for each member of a cooperative. All of it reads in black and white.
package handout

import (
	"cmp"
	"context"
	"io"
	"time"

	"gonum.org/v1/plot/text"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/advice"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/results/surface"
	"github.com/tanim-planner/tanim/internal/words"
)

// Options are the choices for a handout.
type Options struct {
	// Brief leaves out the officer's pages, which take many solves.
	Brief bool
	// Slips adds a page for each member of a cooperative.
	Slips bool
	// Date, if set, and Note, the user's own words, stand under the farmer's title.
	Date time.Time
	Note string
	// Remark says how the plan came about, under the officer's title.
	Remark string
	// Language is that of the handout. Progress is told in the program's.
	Language words.Language
	// Progress, if set, is told what is being done: "Writing slip 3 of 30".
	Progress func(doing string)
}

// Handout is pages that are ready to be drawn.
type Handout struct {
	// Title is the farm's name.
	Title    string
	language words.Language
	pages    []page
}

type page struct {
	strips []strip
	// number counts within the farmer's and the officer's pages, or within a slip. It is 0 on a page that stands alone.
	number int
}

// Write writes the handout of [Make] as a PDF.
func Write(ctx context.Context, w io.Writer, f *domain.Farm, p *domain.Plan, options Options) error {
	h, err := Make(ctx, f, p, options)
	if err != nil {
		return err
	}
	return h.WritePDF(w)
}

// Make sets the handout for a plan that was solved or evaluated for f.
func Make(ctx context.Context, f *domain.Farm, p *domain.Plan, options Options) (*Handout, error) {
	if options.Progress == nil {
		options.Progress = func(string) {}
	}
	l := cmp.Or(options.Language, words.Spoken())
	h := &Handout{Title: cmp.Or(f.Name, l.Say("Crop plan")), language: l}
	p, err := explain.Reworded(ctx, l, f, p)
	if err != nil {
		return nil, err
	}
	counsel, err := advice.For(ctx, f, p)
	if err != nil {
		return nil, err
	}
	pages := farmer{l, counsel, account.Whole}.poster(h.Title, p, options).pages()
	if !options.Brief {
		o := &officer{sheet: &sheet{Language: l}, farm: f, plan: p, book: account.Of(f, p)}
		if err := o.prepare(ctx, options.Progress); err != nil {
			return nil, err
		}
		pages = append(pages, o.pages(options)...)
	}
	h.add(pages)
	for m := 0; options.Slips && m < len(p.Members) && ctx.Err() == nil; m++ {
		options.Progress(words.Say("Writing slip {number} of {count}", words.With{"number": words.Whole(m + 1), "count": words.Whole(len(p.Members))}))
		h.add(farmer{l, counsel, m}.poster(h.Title, p, options).pages())
	}
	return h, ctx.Err()
}

func (h *Handout) add(pages [][]strip) {
	for i, strips := range pages {
		if h.pages = append(h.pages, page{strips: strips}); len(pages) > 1 {
			h.pages[len(h.pages)-1].number = i + 1
		}
	}
}

// Pages returns how many there are.
func (h *Handout) Pages() int { return len(h.pages) }

// Size returns that of a page.
func (h *Handout) Size() vg.Point { return vg.Point{X: pageWidth, Y: pageHeight} }

// Draw draws page i, from 0, on a canvas of package surface.
func (h *Handout) Draw(canvas vg.Canvas, i int) {
	const numberRoom = 70
	c, l, p := draw.NewCanvas(canvas, pageWidth, pageHeight), h.language, h.pages[i]
	stack(p.strips...).paint(c, vg.Point{X: left, Y: top})
	footer := l.Say("{farm} · planned with Tanim", words.With{"farm": h.Title})
	if small.Width(footer) > width-numberRoom {
		footer = l.Say("Planned with Tanim")
	}
	foot := block(small, fonts.Fit(small, footer, width-numberRoom), width)
	if p.number > 0 {
		foot = overlay(foot, block(aligned(small, text.XRight), l.Say("Page {number}", words.With{"number": l.Whole(p.number)}), width))
	}
	foot.paint(c, vg.Point{X: left, Y: bottom - 8})
}

// WritePDF writes all the pages.
func (h *Handout) WritePDF(w io.Writer) error {
	pdf := surface.NewPDF(h.Size(), h.Title)
	for i := range h.pages {
		if i > 0 {
			pdf.NextPage()
		}
		h.Draw(pdf, i)
	}
	_, err := pdf.WriteTo(w)
	return err
}
