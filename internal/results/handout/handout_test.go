package handout

import (
	"bytes"
	"compress/zlib"
	"context"
	"errors"
	"io"
	"regexp"
	"strings"
	"testing"
	"time"

	"golang.org/x/text/encoding/unicode"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

var (
	pageStream = regexp.MustCompile(`(?s)/Contents \d+ 0 R>>\s*endobj.*?stream\n(.*?)\nendstream`)
	shownText  = regexp.MustCompile(`(?s)Td \(((?:\\.|[^\\)])*)\) ?Tj`)
)

// pagesOf writes a handout, and reads the text of each page back out of it.
func pagesOf(t *testing.T, f *domain.Farm, p *domain.Plan, options Options) []string {
	t.Helper()
	var pdf bytes.Buffer
	if err := Write(t.Context(), &pdf, f, p, options); err != nil {
		t.Fatal(err)
	}
	// A regexp reads UTF-8, so each byte of the file becomes one character.
	var pages []string
	for _, stream := range pageStream.FindAllStringSubmatch(widen(pdf.Bytes()), -1) {
		reader, err := zlib.NewReader(bytes.NewReader(narrow(stream[1])))
		if err != nil {
			t.Fatal(err)
		}
		content, err := io.ReadAll(reader)
		if err != nil {
			t.Fatal(err)
		}
		var lines []string
		for _, text := range shownText.FindAllStringSubmatch(widen(content), -1) {
			raw := narrow(strings.NewReplacer(`\r`, "\r", `\\`, `\`, `\(`, "(", `\)`, ")").Replace(text[1]))
			line, err := unicode.UTF16(unicode.BigEndian, unicode.IgnoreBOM).NewDecoder().Bytes(raw)
			if err != nil {
				t.Fatal(err)
			}
			lines = append(lines, string(line))
		}
		pages = append(pages, strings.Join(lines, " "))
	}
	return pages
}

func widen(data []byte) string {
	var text strings.Builder
	for _, b := range data {
		text.WriteRune(rune(b))
	}
	return text.String()
}

func narrow(text string) []byte {
	var data []byte
	for _, r := range text {
		data = append(data, byte(r))
	}
	return data
}

func wantAll(t *testing.T, page string, parts ...string) {
	t.Helper()
	for _, part := range parts {
		if !strings.Contains(page, part) {
			t.Errorf("%q is missing from: %s", part, page)
		}
	}
}

func TestAHopefulPlanIsPrintedWithItsWarning(t *testing.T) {
	f := testfarm.Paper(t, 700, 0.25)
	f.Crops[0].Name, f.Crops[2].Name = "piña (₱)", "Ελιά"
	pages := pagesOf(t, f, testfarm.Solve(t, f), Options{})
	if len(pages) != 2 {
		t.Fatalf("%d pages", len(pages))
	}
	wantAll(t, pages[0], "36,30", "If the hope fails, profit is -69,5", "98% of years", "piña (₱) 0.603 ha", "Ελιά 0.350 ha", "Garlic 0.650 ha")
	wantAll(t, pages[1], "Labor calendar", "What holds the plan back", "Tobacco: It would have to earn", "hopes for 22,500 gal more")
}

func TestALargeFarmTakesThreePagesAndListsEveryCrop(t *testing.T) {
	f := testfarm.Crowded(t)
	p := testfarm.Solve(t, f)
	pages := pagesOf(t, f, p, Options{})
	if len(pages) != 3 {
		t.Fatalf("%d pages", len(pages))
	}
	for j, crop := range f.Crops {
		if p.Areas[j] > 0 {
			wantAll(t, pages[0], crop.Name)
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
		if len(common) > 3 || len(all) != len(common)+len(f.Members) {
			t.Fatalf("%d pages with slips, and %d without", len(all), len(common))
		}
		for m, member := range f.Members {
			wantAll(t, all[len(common)+m], member.Name, "If the hope fails", "Labor calendar")
		}
	}
}

func TestAPlanThatBreaksALimitSaysSo(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	p, err := domain.Evaluate(t.Context(), f, f.Request, domain.Planting{Areas: map[string]float64{"Garlic": 1.5}})
	if err != nil {
		t.Fatal(err)
	}
	wantAll(t, pagesOf(t, f, p, Options{})[0], "cannot be carried out", "Dry season")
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

func TestLongNamesTheDateAndTheNoteArePrinted(t *testing.T) {
	f := testfarm.Crowded(t)
	for j := range f.Crops {
		f.Crops[j].Name = "Improved upland " + f.Crops[j].Name
	}
	p := testfarm.Solve(t, f)
	page := pagesOf(t, f, p, Options{Date: time.Date(2027, time.May, 3, 0, 0, 0, 0, time.UTC), Note: "Agreed with the family"})[0]
	wantAll(t, page, "Made on May 3, 2027.", "Agreed with the family")
	for j, crop := range f.Crops {
		if p.Areas[j] > 0 {
			wantAll(t, page, crop.Name)
		}
	}
}

func TestAFarmWithoutLaborOrAShortageCostIsPrintedHonestly(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	f.Labor, f.Supplies[0].Overuse = nil, nil
	for j := range f.Crops {
		f.Crops[j].Labor = nil
	}
	page := pagesOf(t, f, testfarm.Solve(t, f), Options{})[0]
	if wantAll(t, page, "No cost has been entered"); strings.Contains(page, "Profit against labor") {
		t.Error("there is a curve, and nothing to trade")
	}
}
