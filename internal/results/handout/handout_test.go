package handout

import (
	"bytes"
	"context"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strings"
	"testing"
	"time"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/recorder"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/fonts"
)

// reader is a canvas that keeps each line of text, and the room that it takes.
type reader struct {
	recorder.Canvas
	lines []string
	boxes []vg.Rectangle
	depth int // of Push, within which text may be turned
}

func (r *reader) Push() { r.depth++ }
func (r *reader) Pop()  { r.depth-- }

func (r *reader) FillString(face font.Face, at vg.Point, text string) {
	size := vg.Point{X: fonts.Shape(text, fonts.IsBold(face.Font)).Width(face.Font.Size), Y: 0.8 * face.Font.Size}
	if r.depth == 0 {
		r.lines, r.boxes = append(r.lines, text), append(r.boxes, vg.Rectangle{Min: at, Max: at.Add(size)})
	}
}

// pagesOf returns the text of each page. All of it must be within the margins and, on a
// page without charts, neither cut short nor over other text.
func pagesOf(t *testing.T, f *domain.Farm, p *domain.Plan, options Options) (pages []string) {
	t.Helper()
	h, err := Make(t.Context(), f, p, options)
	if err != nil {
		t.Fatal(err)
	}
	for i := range h.Pages() {
		var r reader
		h.Draw(&r, i)
		for k, box := range r.boxes {
			if box.Min.X < left-1 || box.Max.X > right+1 || box.Max.Y > top || box.Min.Y < bottom-20 {
				t.Errorf("page %d: %q is at %v", i+1, r.lines[k], box)
			}
			over := slices.IndexFunc(r.boxes[:k], func(b vg.Rectangle) bool {
				return b.Min.X < box.Max.X && box.Min.X < b.Max.X && b.Min.Y < box.Max.Y && box.Min.Y < b.Max.Y
			})
			if (options.Brief || i == 0) && (over >= 0 || strings.Contains(r.lines[k], "…")) {
				t.Errorf("page %d: %q is cut short, or over %q", i+1, r.lines[k], r.lines[max(over, 0)])
			}
		}
		pages = append(pages, strings.Join(r.lines, " "))
	}
	return pages
}

// farmersPage returns the text of a farm's best plan, which must take one page.
func farmersPage(t *testing.T, f *domain.Farm) string {
	t.Helper()
	pages := pagesOf(t, f, testfarm.Solve(t, f), Options{Brief: true})
	if len(pages) != 1 {
		t.Fatalf("%s takes %d pages", f.Name, len(pages))
	}
	return pages[0]
}

func wantAll(t *testing.T, page string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(page, part) {
			t.Errorf("%q is missing from: %s", part, page)
		}
	}
}

func wantNone(t *testing.T, page, pattern string) {
	t.Helper()
	if found := regexp.MustCompile(pattern).FindAllString(page, -1); found != nil {
		t.Errorf("%q are in: %s", found, page)
	}
}

func TestAHopefulPlanIsPrintedWithItsWarning(t *testing.T) {
	f := testfarm.Paper(t, 700, 0.25)
	f.Crops[0].Name, f.Crops[2].Name = "piña (₱)", "Ελιά"
	pages := pagesOf(t, f, testfarm.Solve(t, f), Options{})
	wantAll(t, pages[0], "If all goes as hoped, it brings 36,300 PHP", "expect to lose 69,500 PHP a year", "piña (₱) 6,030 m²", "Ελιά 3,500 m², about 50 × 70 m")
	wantAll(t, pages[1], "For the officer", "36,30", "If the hope fails, profit is -69,5", "98% of years", "piña (₱) 0.603 ha", "Ελιά 0.350 ha", "Garlic 0.650 ha")
	wantAll(t, strings.Join(pages[1:], " "), "Labor calendar", "What holds the plan back", "Tobacco: It would have to earn", "hopes for 22,500 gal more")
}

func TestTheOfficersPagesCutNoListShort(t *testing.T) {
	for _, f := range []*domain.Farm{testfarm.Crowded(t), testfarm.Example(t, "monthly"), testfarm.Homestead(t, 0)} {
		f.Notes = strings.Repeat("A long account of the farm. ", 60) + "Its end."
		p := testfarm.Solve(t, f)
		all := strings.Join(pagesOf(t, f, p, Options{})[1:], " ")
		wantNone(t, all, `(?i)and \d+ more|on screen`)
		wantAll(t, all, "Its end.")
		for _, crop := range f.Crops {
			wantAll(t, all, crop.Name)
		}
		for _, supply := range f.Supplies {
			wantAll(t, all, supply.Name+": ")
		}
	}
}

func TestEachMemberGetsOnePage(t *testing.T) {
	few, many := testfarm.Cooperative(t, 5), testfarm.Crowded(t)
	few.Request.Gamma = domain.Some(0.5)
	many.Members = []domain.Member{{Name: "Small", Land: map[string]float64{"Wet season": 0.1, "Dry season": 0.2}}, {Name: "Large"}}
	for _, f := range []*domain.Farm{few, many} {
		p := testfarm.Solve(t, f)
		common, all := pagesOf(t, f, p, Options{}), pagesOf(t, f, p, Options{Slips: true})
		if len(all) != len(common)+len(f.Members) {
			t.Fatalf("%d pages with slips, and %d without", len(all), len(common))
		}
		for m, member := range f.Members {
			wantAll(t, all[len(common)+m], member.Name, "What to plant", "When to hire", "An ordinary year")
			if p.Members[m].Draw[0] > 0 {
				wantAll(t, all[len(common)+m], "If all goes as hoped", "Your share")
			}
		}
	}
}

func TestAPlanThatBreaksALimitSaysSo(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	p, err := domain.Evaluate(t.Context(), f, f.Request, domain.Planting{Areas: map[string]float64{"Garlic": 1.5}})
	if err != nil {
		t.Fatal(err)
	}
	for _, page := range pagesOf(t, f, p, Options{})[:2] {
		wantAll(t, page, "cannot be carried out", "Dry season has only 1 ha")
	}
}

func TestCancelingWritesNothing(t *testing.T) {
	f := testfarm.Cooperative(t, 3)
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	var pdf bytes.Buffer
	err := Write(ctx, &pdf, f, testfarm.Solve(t, f), Options{Slips: true, Progress: func(doing string) {
		if strings.Contains(doing, "slip") {
			cancel()
		}
	}})
	if !errors.Is(err, context.Canceled) || pdf.Len() > 0 {
		t.Errorf("error %v after %d bytes", err, pdf.Len())
	}
}

func TestThePDFHasEveryPage(t *testing.T) {
	f := testfarm.Cooperative(t, 3)
	var pdf bytes.Buffer
	if err := Write(t.Context(), &pdf, f, testfarm.Solve(t, f), Options{Brief: true, Slips: true}); err != nil {
		t.Fatal(err)
	}
	wantAll(t, fmt.Sprint(strings.Count(pdf.String(), "/Type /Page\n"), " pages"), "4 pages")
}

func TestLongNamesTheDateAndTheNoteArePrinted(t *testing.T) {
	f := testfarm.Crowded(t)
	for j := range f.Crops {
		f.Crops[j].Name = "Improved upland " + f.Crops[j].Name
	}
	p := testfarm.Solve(t, f)
	options := Options{Brief: true, Date: time.Date(2027, time.May, 3, 0, 0, 0, 0, time.UTC), Note: "Agreed with the family"}
	all := strings.Join(pagesOf(t, f, p, options), " ")
	wantAll(t, all, "Made on May 3, 2027.", "Agreed with the family")
	for j, crop := range f.Crops {
		if p.Areas[j] > 0 {
			wantAll(t, all, crop.Name)
		}
	}
}

func TestAFarmWithoutLaborOrAShortageCostIsPrintedHonestly(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	f.Labor, f.Supplies[0].Overuse = nil, nil
	for j := range f.Crops {
		f.Crops[j].Labor = nil
	}
	pages := pagesOf(t, f, testfarm.Solve(t, f), Options{})
	wantAll(t, pages[0], "Dry-season water runs short", "The figures do not allow for that")
	wantAll(t, pages[1], "No cost has been entered")
	wantNone(t, strings.Join(pages, " "), "Profit against labor|hire")
}
