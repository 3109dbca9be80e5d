package tabulate

import (
	"bytes"
	"math"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"
)

func sample() Table {
	return Table{
		Title: "Plan", Header: []string{"Crop", "Area under the crop (1000 m²)", "@Risk"},
		Rows: [][]Cell{
			{Text("=1+1"), Number(0.1 + 0.2), Share(0.0085)},
			{Text("タバコ; piña"), Number(-1234.56789)},
		},
		Footer: [][]Cell{{Text("Total"), Number(math.Inf(1)), Share(1)}},
	}
}

func TestTerminalColumnsLineUp(t *testing.T) {
	table := sample()
	want := `
              Area under
                the crop
Crop           (1000 m²)    @Risk
------------  ----------  -------
=1+1                 0.3    0.85%
タバコ; piña    -1,234.6
------------  ----------  -------
Total                     100.00%
`
	if diff := cmp.Diff(want, "\n"+table.String()); diff != "" {
		t.Error(diff)
	}
}

func TestAWideTableIsCutIntoPanels(t *testing.T) {
	long := Text(strings.Repeat("x", 60))
	table := Table{Header: []string{"Crop", "A", "B"}, Rows: [][]Cell{{Text("Rice"), long, long}}}
	if text := table.String(); strings.Count(text, "Rice  "+long.String()+"\n") != 2 {
		t.Errorf("got\n%s", text)
	}
}

func TestCSV(t *testing.T) {
	for convention, want := range map[Convention]string{
		Commas:     "\uFEFFCrop,Area under the crop (1000 m²),'@Risk\r\n'=1+1,0.3,0.0085\r\nタバコ; piña,-1234.56789,\r\nTotal,,1\r\n",
		Semicolons: "\uFEFFCrop;Area under the crop (1000 m²);'@Risk\r\n'=1+1;0,3;0,0085\r\n\"タバコ; piña\";-1234,56789;\r\nTotal;;1\r\n",
	} {
		var out strings.Builder
		if table := sample(); table.WriteCSV(&out, convention) != nil || out.String() != want {
			t.Errorf("got %q\nwant %q", out.String(), want)
		}
	}
}

func TestAWorkbookKeepsTextAsTextAndNumbersInFull(t *testing.T) {
	var data bytes.Buffer
	if err := WriteWorkbook(&data, "Farm", []Table{sample()}); err != nil {
		t.Fatal(err)
	}
	book, err := excelize.OpenReader(&data)
	if err != nil {
		t.Fatal(err)
	}
	for cell, want := range map[string][2]string{"A4": {"=1+1", "=1+1"}, "B5": {"-1234.56789", "-1,234.6"}, "C4": {"0.0085", "0.85%"}} {
		stored, _ := book.GetCellValue("Plan", cell, excelize.Options{RawCellValue: true})
		shown, _ := book.GetCellValue("Plan", cell)
		if formula, _ := book.GetCellFormula("Plan", cell); [2]string{stored, shown} != want || formula != "" {
			t.Errorf("%s holds %q, shown as %q, with formula %q", cell, stored, shown, formula)
		}
	}
}

func TestTextTooLongForACellIsNotCutShort(t *testing.T) {
	table := Table{Title: "Farm", Header: []string{"Notes"}, Rows: [][]Cell{{Text(strings.Repeat("x", 40_000))}}}
	if err := WriteWorkbook(&bytes.Buffer{}, "", []Table{table}); err == nil {
		t.Error("no error")
	}
}
