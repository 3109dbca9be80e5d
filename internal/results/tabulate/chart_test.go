package tabulate

import (
	"archive/zip"
	"bytes"
	"encoding/xml"
	"errors"
	"io/fs"
	"regexp"
	"slices"
	"strings"
	"testing"
)

// chartXML returns the chart of a table with that many columns, or "" if the workbook has none.
func chartXML(t *testing.T, columns int, chart Chart) string {
	t.Helper()
	table := Table{Title: "Labor", Header: slices.Repeat([]string{"Crop"}, columns), Chart: &chart}
	table.Rows = slices.Repeat([][]Cell{slices.Repeat([]Cell{Number(1)}, columns)}, levelLabels+1)
	var data bytes.Buffer
	if err := WriteWorkbook(&data, "Farm", []Table{table}); err != nil {
		t.Fatal(err)
	}
	book, err := zip.NewReader(bytes.NewReader(data.Bytes()), int64(data.Len()))
	if err != nil {
		t.Fatal(err)
	}
	part, err := fs.ReadFile(book, "xl/charts/chart1.xml")
	if err != nil && !errors.Is(err, fs.ErrNotExist) {
		t.Fatal(err)
	}
	return string(part)
}

func TestAChartHasNoMoreSeriesThanExcelAllows(t *testing.T) {
	ceiling, total := &Series{Column: 2}, &Series{Column: 3}
	for _, c := range []struct {
		series         int
		ceiling, total *Series
		want           int
	}{{255, nil, total, 255}, {256, nil, total, 1}, {254, ceiling, total, 255}, {255, ceiling, total, 2}, {256, ceiling, nil, 0}, {0, ceiling, total, 2}} {
		text := chartXML(t, 4, Chart{Series: slices.Repeat([]Series{{Column: 1}}, c.series), Ceiling: c.ceiling, Total: c.total})
		if got := strings.Count(text, "<ser>"); got != c.want || strings.Contains(text, "$D$") != (c.want == 1 || c.want == 2) {
			t.Errorf("%d series were drawn as %d, want %d", c.series, got, c.want)
		}
	}
}

const (
	anyAxis   = "axId scaling delete? axPos majorGridlines? minorGridlines? title? numFmt? majorTickMark? minorTickMark? tickLblPos? spPr? txPr? crossAx crosses? "
	anySeries = "idx order tx? spPr? "
	anyFont   = "ln? solidFill? latin? ea? cs?"
)

// children has the order that Office Open XML gives to each element's children,
// without some optional ones that Tanim has no use for. A key may name the parent too.
var children = map[string]string{
	"chartSpace":       "date1904? lang? roundedCorners? chart spPr? txPr? printSettings?",
	"chart":            "title? autoTitleDeleted? view3D? floor? sideWall? backWall? plotArea legend? plotVisOnly? dispBlanksAs? showDLblsOverMax?",
	"view3D":           "rotX? hPercent? rotY? depthPercent? rAngAx? perspective?",
	"floor":            "thickness? spPr?",
	"sideWall":         "thickness? spPr?",
	"backWall":         "thickness? spPr?",
	"printSettings":    "headerFooter? pageMargins? pageSetup?",
	"legend":           "legendPos? legendEntry* layout? overlay? spPr? txPr?",
	"title":            "tx? layout? overlay? spPr? txPr?",
	"plotArea":         "layout? (barChart|lineChart|scatterChart)+ (catAx|valAx)* dTable? spPr?",
	"barChart":         "barDir grouping? varyColors? ser* dLbls? gapWidth? overlap? serLines* axId axId",
	"lineChart":        "grouping varyColors? ser* dLbls? dropLines? hiLowLines? upDownBars? marker? smooth? axId axId",
	"scatterChart":     "scatterStyle varyColors? ser* dLbls? axId axId",
	"barChart/ser":     anySeries + "invertIfNegative? dPt* dLbls? cat? val? shape?",
	"lineChart/ser":    anySeries + "marker? dPt* dLbls? cat? val? smooth?",
	"scatterChart/ser": anySeries + "marker? dPt* dLbls? xVal? yVal? smooth?",
	"catAx":            anyAxis + "auto? lblAlgn? lblOffset? tickLblSkip? tickMarkSkip? noMultiLvlLbl?",
	"valAx":            anyAxis + "crossBetween? majorUnit? minorUnit? dispUnits?",
	"scaling":          "logBase? orientation? max? min?",
	"majorGridlines":   "spPr?",
	"dLbls":            "numFmt? spPr? txPr? dLblPos? showLegendKey? showVal? showCatName? showSerName? showPercent? showBubbleSize? separator? showLeaderLines?",
	"marker":           "symbol? size? spPr?",
	"title/tx":         "(strRef|rich)",
	"ser/tx":           "(strRef|v)",
	"cat":              "(strRef|numRef)",
	"xVal":             "numRef", // the schema allows names too, but a Curve has none
	"val":              "numRef",
	"yVal":             "numRef",
	"strRef":           "f strCache?",
	"numRef":           "f numCache?",
	"numCache":         "formatCode? ptCount? pt*",
	"rich":             "bodyPr lstStyle? p+",
	"txPr":             "bodyPr lstStyle? p+",
	"p":                "pPr? r* endParaRPr?",
	"pPr":              "defRPr?",
	"r":                "rPr? t",
	"rPr":              anyFont,
	"defRPr":           anyFont,
	"spPr":             "(noFill|solidFill)? ln? effectLst? sp3d?",
	"ln":               "(noFill|solidFill)? prstDash? round?",
	"solidFill":        "(srgbClr|schemeClr)?",
	"schemeClr":        "(lumMod|lumOff)*",
}

type element struct {
	XMLName  xml.Name
	Children []element `xml:",any"`
}

func (e element) check(t *testing.T, parent string) {
	name, got := e.XMLName.Local, ""
	for _, child := range e.Children {
		got += "<" + child.XMLName.Local + ">"
		child.check(t, name)
	}
	order := children[name] + children[parent+"/"+name]
	pattern := strings.ReplaceAll(regexp.MustCompile(`\w+`).ReplaceAllString(order, "(<$0>)"), " ", "")
	if !regexp.MustCompile("^" + pattern + "$").MatchString(got) {
		t.Errorf("%s in %s holds %s, want %q", name, parent, got, order)
	}
}

func TestChartsFollowTheSchema(t *testing.T) {
	for name, chart := range map[string]Chart{"bars": {}, "bars under a line": {Ceiling: &Series{Column: 2}}, "curve": {Shape: Curve, XTitle: "Labor"}} {
		t.Run(name, func(t *testing.T) {
			chart.Title, chart.YTitle, chart.Series = "Plan", "Profit", []Series{{Column: 1}}
			var root element
			if err := xml.Unmarshal([]byte(chartXML(t, 3, chart)), &root); err != nil {
				t.Fatal(err)
			}
			root.check(t, "")
		})
	}
}
