package tabulate

import (
	"fmt"
	"image/color"
	"regexp"
	"strings"

	"github.com/xuri/excelize/v2"
)

// Shape is a kind of chart.
type Shape int

// The shapes.
const (
	Bars  Shape = iota // a bar a row, with the series stacked
	Curve              // a line through the rows, on two axes of numbers
)

// Chart is a workbook's own chart of a table, which follows the cells when they are edited.
type Chart struct {
	Shape          Shape
	Title          string
	XTitle, YTitle string
	X              int // the column along the bottom
	Series         []Series
	Ceiling        *Series // drawn as a line over Bars
	// Total is drawn in place of Series, if those are none or more than a chart can hold.
	// Without one, there is then no chart.
	Total *Series
}

// mostSeries is what Excel allows in a chart. It calls a workbook with more corrupt.
const mostSeries = 255

// drawn returns the series that the chart has room for, beside its ceiling.
func (c *Chart) drawn() []Series {
	room := mostSeries
	if c.Ceiling != nil {
		room--
	}
	switch {
	case len(c.Series) > 0 && len(c.Series) <= room:
		return c.Series
	case c.Total != nil:
		return []Series{*c.Total}
	}
	return nil
}

// Series is one column of figures.
type Series struct {
	Column int
	Color  color.Color // nil for the workbook's own green
}

// The size of a chart in pixels.
const chartWidth, chartHeight = 720, 360

// levelLabels is how many names fit along the bottom without being slanted.
const levelLabels = 10

func (p *page) addChart() {
	chart := &excelize.Chart{
		Type:       excelize.ColStacked,
		Title:      chartTitle(p.Chart.Title, 13),
		Dimension:  excelize.ChartDimension{Width: chartWidth, Height: chartHeight},
		Legend:     excelize.ChartLegend{Position: "none"},
		VaryColors: new(false),
		GapWidth:   new(uint(40)),
		XAxis:      axis(p.Chart.XTitle),
		YAxis:      axis(p.Chart.YTitle),
	}
	chart.YAxis.MajorGridLines = true
	chart.XAxis.TickLabelPosition = excelize.ChartTickLabelLow
	if p.Chart.Shape == Curve {
		chart.Type = excelize.Scatter
	} else if len(p.Rows) > levelLabels {
		chart.XAxis.Alignment.TextRotation = -60
	}
	for _, s := range p.Chart.drawn() {
		chart.Series = append(chart.Series, p.series(s, p.Chart.Shape == Curve))
	}
	var over []*excelize.Chart
	if p.Chart.Ceiling != nil {
		chart.Legend.Position = "bottom"
		line := *chart
		line.Type, line.Series = excelize.Line, []excelize.ChartSeries{p.series(*p.Chart.Ceiling, true)}
		over = append(over, &line)
	}
	p.check(p.AddChart(p.sheet, p.chartCorner(), chart, over...))
}

// The library writes the bottom axis of a Curve as if it held names, with
// elements that the schema allows only there.
var (
	nameAxisEnd = regexp.MustCompile(`<auto [^>]*></auto><lblAlgn [^>]*></lblAlgn><lblOffset [^>]*></lblOffset><noMultiLvlLbl [^>]*></noMultiLvlLbl></valAx>`)
	namesAsX    = regexp.MustCompile(`<xVal><strRef>(<f>[^<]*</f>)</strRef></xVal>`)
)

// mendCurves makes the bottom axis of each Curve one of numbers.
func (b *book) mendCurves() {
	b.Pkg.Range(func(name, content any) bool {
		if part, ok := content.([]byte); ok && strings.HasPrefix(name.(string), "xl/charts/") {
			part = nameAxisEnd.ReplaceAll(part, []byte(`<crossBetween val="midCat"></crossBetween></valAx>`)) //words:data
			b.Pkg.Store(name, namesAsX.ReplaceAll(part, []byte(`<xVal><numRef>$1</numRef></xVal>`)))
		}
		return true
	})
}

// chartCorner puts the chart beside a long, narrow table, and under any other.
func (p *page) chartCorner() string {
	const shortTable, wideTable = 16, 14
	if rows := len(p.Rows) + len(p.Footer); rows <= shortTable || len(p.Header) > wideTable && rows <= 2*len(p.Header) {
		return cellName(0, p.headerRow()+rows+2)
	}
	return cellName(len(p.Header)+1, p.headerRow()+1)
}

func (p *page) series(s Series, line bool) excelize.ChartSeries {
	cells := func(column, first, last int) string {
		return fmt.Sprintf("%s!%s:%s", p.reference(), cellName(column, first, true), cellName(column, last, true))
	}
	header := p.headerRow()
	out := excelize.ChartSeries{
		Name:       fmt.Sprintf("%s!%s", p.reference(), cellName(s.Column, header, true)),
		Categories: cells(p.Chart.X, header+1, header+len(p.Rows)),
		Values:     cells(s.Column, header+1, header+len(p.Rows)),
		Fill:       fill(s.Color),
	}
	if line {
		out.Line = excelize.LineOptions{Type: excelize.LineSolid, Width: 2, Fill: out.Fill}
		out.Marker = excelize.ChartMarker{Symbol: "circle", Size: 4, Fill: out.Fill}
	}
	return out
}

func axis(title string) excelize.ChartAxis {
	return excelize.ChartAxis{Title: chartTitle(title, 10), Font: excelize.Font{Color: darkGray, Size: 9}}
}

func chartTitle(text string, size float64) excelize.ChartTitle {
	if text == "" {
		return excelize.ChartTitle{}
	}
	return excelize.ChartTitle{Paragraph: []excelize.RichTextRun{{Text: text, Font: &excelize.Font{Color: darkGray, Size: size}}}}
}

func fill(c color.Color) excelize.Fill {
	if c == nil {
		return solid(darkGreen)
	}
	r, g, b, _ := c.RGBA()
	return solid(fmt.Sprintf("%02X%02X%02X", r>>8, g>>8, b>>8))
}

// reference names the sheet in a formula. A translated title may hold an apostrophe.
func (p *page) reference() string { return "'" + strings.ReplaceAll(p.sheet, "'", "''") + "'" }
