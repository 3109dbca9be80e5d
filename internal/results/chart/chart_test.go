package chart

import (
	"bytes"
	"encoding/xml"
	"fmt"
	"image/color"
	"image/png"
	"math"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
	"gonum.org/v1/plot/vg/draw"
	"gonum.org/v1/plot/vg/recorder"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/account"
	"github.com/tanim-planner/tanim/internal/results/fonts"
	"github.com/tanim-planner/tanim/internal/results/surface"
	"github.com/tanim-planner/tanim/internal/words"
)

// witness is a canvas that notes the text on it, and anything drawn out of bounds.
type witness struct {
	recorder.Canvas
	bounds vg.Rectangle
	texts  []string
	strays []string
	slant  float64
	origin vg.Point
}

func (w *witness) check(what string, p vg.Point) {
	const slack = 4 // half a marker
	if !(p.X >= -slack && p.X <= w.bounds.Max.X+slack && p.Y >= -slack && p.Y <= w.bounds.Max.Y+slack) {
		w.strays = append(w.strays, fmt.Sprintf("%s at %.0f", what, p))
	}
}

func (w *witness) Translate(by vg.Point) { w.origin = by }
func (w *witness) Rotate(angle float64)  { w.slant = angle }
func (w *witness) Pop()                  { w.origin, w.slant = vg.Point{}, 0 }
func (w *witness) Stroke(path vg.Path)   { w.Fill(path) }

func (w *witness) Fill(path vg.Path) {
	for _, part := range path {
		w.check("a path", part.Pos)
	}
}

func (w *witness) FillString(face font.Face, at vg.Point, text string) {
	w.texts = append(w.texts, text)
	sin, cos := math.Sincos(w.slant)
	for _, x := range []vg.Length{at.X, at.X + fonts.Shape(text, fonts.IsBold(face.Font)).Width(face.Font.Size)} {
		w.check(text, w.origin.Add(vg.Point{X: x*vg.Length(cos) - at.Y*vg.Length(sin), Y: x*vg.Length(sin) + at.Y*vg.Length(cos)}))
	}
}

func observe(c Chart, width, height vg.Length) (*witness, Probe) {
	w := &witness{bounds: vg.Rectangle{Max: vg.Point{X: width, Y: height}}}
	return w, Draw(draw.Canvas{Canvas: w, Rectangle: w.bounds}, c, Light)
}

func paretoOf(tb testing.TB, f *domain.Farm) Pareto {
	tb.Helper()
	curve, err := domain.Frontier(tb.Context(), f, f.Request, domain.Curve{Vary: domain.Labor})
	if err != nil {
		tb.Fatal(err)
	}
	p := testfarm.Solve(tb, f)
	return Pareto{
		Farm: f, X: domain.Labor, Y: domain.Profit, Curves: [][]*domain.Plan{curve}, Plan: p,
		Steps: []domain.Step{p.Step(f)}, Data: f.Fingerprint(),
	}
}

func chartsOf(t *testing.T, f *domain.Farm) []Chart {
	t.Helper()
	pareto := paretoOf(t, f)
	p := pareto.Plan
	areas := AllocationOf(f, p.Usage)
	reasons, err := domain.Explain(t.Context(), f, p)
	if err != nil {
		t.Fatal(err)
	}
	zoomed := pareto
	zoomed.Zoom = true
	charts := []Chart{
		zoomed, Mix{zoomed}, Slack{f, p}, Shortfall{f, reasons.LeftOut}, Outcomes{f, []string{"#1"}, pareto.Steps},
		areas, LandUse(areas), pareto, Mix{pareto}, Calendar{Farm: f, Usage: p.Usage}, Years{Farm: f, Plan: p}, Spread{f, p, p},
		Outlook{f, []*domain.Plan{p}, p}, Comparison{f, []string{"#1"}, []map[string]float64{p.Planting(f).Areas}},
	}
	for i := range f.Supplies {
		charts = append(charts, SupplyOf(f, p, i))
	}
	for s := range f.Stores {
		charts = append(charts, Store{account.StoreOf(f, p, s)})
	}
	charts = append(charts, Harvest{f, p.Trades}, Cash{f, account.Of(f, p).Cash(account.Whole)})
	return charts
}

func TestEveryChartStaysInsideItsCanvas(t *testing.T) {
	barren := testfarm.Example(t, "philippines")
	barren.Land[0].Area, barren.Land[1].Area = domain.Some(0), domain.Some(0)
	for name, f := range map[string]*domain.Farm{
		"paper": testfarm.Paper(t, 700, 0.25), "vegetables": testfarm.Example(t, "vegetables"), "crowded": testfarm.Crowded(t),
		"cooperative": testfarm.Cooperative(t, 4), "no land": barren, "homestead": testfarm.Homestead(t, 0), "homesteads": testfarm.Homestead(t, 3),
		"one crop": {Crops: []domain.Crop{{Name: "Rice", Profit: domain.Some(1), MaxArea: domain.Some(2)}}},
	} {
		for _, c := range chartsOf(t, f) {
			for _, size := range []vg.Point{{X: 260, Y: 170}, {X: 450, Y: 300}, {X: 1700, Y: 800}} {
				if w, _ := observe(c, size.X, size.Y); len(w.strays) > 0 {
					t.Errorf("%s, %q at %v: %v", name, c.Title(words.Own), size, w.strays[0])
				}
			}
			observe(c, 1, 1) // a window that is being laid out
		}
	}
}

func TestEveryKindOfSupplyIsDrawn(t *testing.T) {
	some, many := domain.Some, make([]float64, 500)
	for i := range many {
		many[i] = 200 + float64(i*i%193)
	}
	for _, amount := range []domain.Amount{
		{Family: domain.Normal, Mean: some(300), SD: some(0)},
		{Family: domain.Normal, Mean: some(0), SD: some(0)},
		{Family: domain.LogNormal, Mean: some(300), SD: some(400)},
		{Family: domain.Gamma, Mean: some(300), SD: some(600)},
		{Family: domain.Uniform, Min: some(200), Max: some(400)},
		{Family: domain.Triangular, Min: some(200), Mode: some(200), Max: some(400)},
		{Family: domain.Discrete, Values: []float64{250, 300, 300}},
		{Family: domain.Discrete, Values: many},
	} {
		supply := domain.Supply{Name: "Water", Amount: amount, Record: many[:12], Below: domain.Side{Spread: 400}, Above: domain.Side{Spread: 9, Exponent: some(2)}}
		for _, c := range []Supply{{Supply: supply}, {supply, 0.5, some(280)}} {
			if w, _ := observe(c, 500, 300); len(w.strays) > 0 || !slices.Contains(w.texts, "How likely") {
				t.Errorf("%s: strays %v among %q", amount.Family, w.strays, w.texts)
			}
		}
	}
	if w, _ := observe(Supply{}, 500, 300); !strings.Contains(strings.Join(w.texts, " "), "Complete the amount") {
		t.Errorf("a blank supply shows %q", w.texts)
	}
}

// The water form draws a supply at each keystroke, before it has been checked.
func TestAnyTypedSupplyCanBeDrawn(t *testing.T) {
	figures := []float64{0, 1, -1, 0.5, 300, 1e-320, 1e-12, 1e15, 1e308, -1e308}
	families := []domain.Family{domain.Normal, domain.LogNormal, domain.Gamma, domain.Uniform, domain.Triangular, domain.Discrete}
	random := rand.New(rand.NewPCG(1, 2))
	some := func() domain.Optional { return domain.Some(figures[random.IntN(len(figures))]) }
	for i := range 300 {
		supply := domain.Supply{
			Amount: domain.Amount{Family: families[i%len(families)], Mean: some(), SD: some(), Min: some(), Mode: some(), Max: some()},
			Record: []float64{some().Value, some().Value},
			Below:  domain.Side{Spread: some().Value, Exponent: some()}, Above: domain.Side{Spread: some().Value, Exponent: some()},
		}
		if supply.Amount.Family == domain.Discrete {
			supply.Amount.Values = supply.Record
		}
		pixels := surface.NewImage(300, 200, 1)
		Draw(draw.New(pixels), Supply{supply, some().Value, some()}, Light)(vg.Point{X: 150, Y: 80})
		if corner := color.RGBAModel.Convert(pixels.Image().At(299, 0)); corner != color.RGBAModel.Convert(Light.Paper) {
			t.Errorf("%+v spills into the corner", supply)
		}
	}
}

func TestALabelAtTheLeftEdgeIsWhole(t *testing.T) {
	supply := domain.Supply{Amount: domain.Amount{Family: domain.Discrete, Values: []float64{2100, 4800}}}
	if w, _ := observe(Supply{Supply: supply}, 500, 300); len(w.strays) > 0 || !slices.Contains(w.texts, "2,000") {
		t.Errorf("strays %v among %q", w.strays, w.texts)
	}
}

func TestAllocationNamesSeasonsAndAreas(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	w, _ := observe(AllocationOf(f, testfarm.Solve(t, f).Usage), 400, 300)
	const want = "Wet season|0.363 ha of 1 ha|Rice|0.363 ha|Dry season|1 ha of 1 ha|Tobacco|none|Tomato|0.537 ha|Garlic|0.463 ha"
	if got := strings.Join(w.texts, "|"); !strings.Contains(got, want) {
		t.Errorf("got %s", got)
	}
}

func TestACropOfTwoSeasonsStandsUnderBoth(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	f.Crops = f.Crops[:3]
	f.Crops[1].Land["Wet season"] = 1
	areas := Allocation{Farm: f, Areas: []float64{0.7, 0.3, 0.7}, Land: account.OwnLand(f)}
	for height, want := range map[vg.Length]string{
		300: "Wet season|1 ha of 1 ha|Rice|0.7 ha|Tobacco|0.3 ha|Dry season|1 ha of 1 ha|Tobacco|0.3 ha|Tomato|0.7 ha",
		110: "Grown in turn; most at once|1 ha of 1 ha|Rice|0.7 ha|",
	} {
		if w, _ := observe(areas, 400, height); !strings.Contains(strings.Join(w.texts, "|"), want) {
			t.Errorf("at a height of %v: %q", height, w.texts)
		}
	}
}

func TestAPointReadOffTheCurveIsThePlanThatItAsksFor(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	_, probe := observe(paretoOf(t, f), 600, 400)
	read := 0
	for x := vg.Length(100); x < 600; x += 50 {
		for y := vg.Length(0); y < 400; y += 30 {
			reading, ok := probe(vg.Point{X: x, Y: y})
			if !ok || !strings.HasPrefix(reading.Text, "Profit ") {
				continue
			}
			var said float64
			if _, err := fmt.Sscanf(strings.ReplaceAll(reading.Text, ",", ""), "Profit %f PHP", &said); err != nil {
				t.Fatal(err)
			}
			f.Request = *reading.Request
			// The curve is within 0.1% of its height, some 36,000 PHP.
			if profit := 1000 * testfarm.Solve(t, f).Objectives[domain.Profit]; math.Abs(said-profit) > 37 {
				t.Errorf("read %q, but the plan earns %v", reading.Text, profit)
			}
			read++
		}
	}
	if read < 10 {
		t.Errorf("only %d points answered", read)
	}
}

func TestFiles(t *testing.T) {
	f := testfarm.Paper(t, 600, 1)
	f.Crops[0].Name = `<Rice & "piña">`
	written := func(format Format) []byte {
		var file bytes.Buffer
		if err := Write(&file, AllocationOf(f, testfarm.Solve(t, f).Usage), format, Light); err != nil {
			t.Fatal(err)
		}
		return file.Bytes()
	}
	picture, err := png.Decode(bytes.NewReader(written(PNG)))
	if err != nil {
		t.Fatal(err)
	}
	column := map[color.Color]bool{}
	for y := range picture.Bounds().Dy() {
		column[color.RGBAModel.Convert(picture.At(picture.Bounds().Dx()/2, y))] = true
	}
	if !column[CropColor(0)] || !column[CropColor(2)] || !column[CropColor(3)] || column[CropColor(1)] {
		t.Error("the PNG does not show bars for rice, tomato and garlic alone")
	}
	if err := xml.Unmarshal(written(SVG), new(struct{})); err != nil {
		t.Errorf("the SVG is not XML: %v", err)
	}
	if !bytes.HasPrefix(written(PDF), []byte("%PDF-")) {
		t.Error("the PDF is not one")
	}
	if Write(new(bytes.Buffer), Notice{}, ".gif", Light) == nil {
		t.Error("an unknown format is not refused")
	}
}

func TestFortyCropsHaveFortyColors(t *testing.T) {
	colors := map[color.Color]bool{}
	for j := range 40 {
		colors[CropColor(j)] = true
	}
	if len(colors) != 40 {
		t.Errorf("%d colors", len(colors))
	}
}
