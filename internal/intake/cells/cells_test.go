package cells

import (
	"archive/zip"
	"bytes"
	"errors"
	"io/fs"
	"strings"
	"testing"
	"time"

	"github.com/google/go-cmp/cmp"
	"github.com/xuri/excelize/v2"

	"github.com/tanim-planner/tanim/internal/storage/infile"
)

func must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// texts writes a sheet with | between cells and / between rows.
func texts(s *Sheet) string {
	var rows []string
	for _, row := range s.Rows {
		var cells []string
		for _, cell := range row {
			cells = append(cells, cell.Text)
		}
		rows = append(rows, strings.Join(cells, "|"))
	}
	return strings.Join(rows, "/")
}

func TestText(t *testing.T) {
	for text, want := range map[string]string{
		"a,b\r\n1,2\r\n":                      "a|b/1|2",
		"a,b\r1,2":                            "a|b/1|2",
		"a;b\n1,5;2,5\n3,5;4\n":               "a|b/1,5|2,5/3,5|4",
		"Farm, 2024\n\na\tb\n1,5\t2\n":        "Farm, 2024//a|b/1,5|2",
		"Note; one\na,b\n1,2\n3,4\n":          "Note; one/a|b/1|2/3|4",
		"sep=;\na,b;c":                        "a,b|c",
		"a\n1,5\n2,5\n":                       "a/1,5/2,5",
		` "a, b" ,"c ""d""",,e,,`:             `a, b|c "d"||e`,
		"\"a\nb\",c\n1,2":                     "a\nb|c/1|2",
		"5\" pot,\"Big\" one\n=\"2-May\",x":   `5" pot|"Big" one/2-May|x`,
		"\xEF\xBB\xBF\"a\",b\n\u00A0c ,d\x1A": "a|b/c|d",
	} {
		if got := texts(must(Decode("t.csv", []byte(text), ""))[0]); got != want {
			t.Errorf("%q\n got %q\nwant %q", text, got, want)
		}
	}
}

func TestAnUnknownCodePageIsAskedAbout(t *testing.T) {
	data := []byte("Crop\n\xD0\xE8\xF1\n")
	if _, err := Decode("t.csv", data, ""); !errors.As(err, new(*EncodingError)) {
		t.Errorf("got %v", err)
	}
	if got := texts(must(Decode("t.csv", data, "windows-1251"))[0]); got != "Crop/Рис" {
		t.Errorf("got %q", got)
	}
}

func workbookOf(fill func(*excelize.File)) []byte {
	book := excelize.NewFile()
	fill(book)
	return must(book.WriteToBuffer()).Bytes()
}

func sample(book *excelize.File) {
	const s = "Sheet1"
	styled := func(cell string, value any, style excelize.Style) {
		must(0, book.SetCellValue(s, cell, value))
		must(0, book.SetCellStyle(s, cell, cell, must(book.NewStyle(&style))))
	}
	may2 := time.Date(2026, time.May, 2, 0, 0, 0, 0, time.UTC)
	must(0, book.SetCellValue(s, "A1", "Title"))
	must(0, book.MergeCell(s, "A1", "C2"))
	styled("A3", may2, excelize.Style{NumFmt: 16})
	styled("B3", 1234.5678, excelize.Style{CustomNumFmt: new(`[Red]#,##0 "days"`)})
	must(0, book.SetCellValue(s, "C3", "1.234"))
	must(0, book.SetCellFormula(s, "A4", "B3*2"))
	must(0, book.SetCellValue(s, "B4", 160))
	must(0, book.MergeCell(s, "B4", "C4"))
	must(0, book.SetCellValue(s, "D4", true))
	must(0, book.SetCellFormula(s, "A5", "SUM(Z:Z)"))
	styled("B5", 1.5625, excelize.Style{NumFmt: 46})
	styled("C5", 0.5, excelize.Style{NumFmt: 9})
	styled("D5", 1.25, excelize.Style{CustomNumFmt: new("[h]:mm")})
}

func TestWorkbookCells(t *testing.T) {
	rows := must(Decode("b.xlsx", workbookOf(sample), ""))[0].Rows
	if day := rows[2][0]; day.Kind != Date || day.Time().Format(time.DateOnly) != "2026-05-02" {
		t.Errorf("the date is %+v", day)
	}
	rows[2] = rows[2][1:]
	want := [][]Cell{
		{{Text: "Title"}}, {{Text: "Title"}},
		{{"1234.5678", 1234.5678, Number, &Format{Unit: "days", Scale: 1}}, {Text: "1.234"}},
		{{"2469.1356", 2469.1356, Number, nil}, {"160", 160, Number, nil}, {"160", 160, Merged, nil}, {Text: "TRUE"}},
		{{Text: "=SUM(Z:Z)", Kind: Uncomputed}, {"37.5", 37.5, Number, inHours}, {"50%", 0.5, Number, nil}, {"30", 30, Number, inHours}},
	}
	if diff := cmp.Diff(want, rows); diff != "" {
		t.Error(diff)
	}
}

func zipOf(name string, size int) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	must(must(archive.Create(name)).Write(make([]byte, size)))
	must(0, archive.Close())
	return data.Bytes()
}

func TestRefusals(t *testing.T) {
	whole := workbookOf(sample)
	for _, c := range []struct{ data, want string }{
		{"\xD0\xCF\x11\xE0\xA1\xB1\x1A\xE1", "an old .xls workbook, or has a password. Open it in Excel or LibreOffice, choose File > Save As"},
		{string(zipOf("content.xml", 1)), "damaged or cut short"},
		{string(zipOf("word/document.xml", 1)), "is not a workbook"},
		{string(zipOf("xl/workbook.xml", infile.MaxBytes+1)), "once unzipped, is larger than the limit of 64 MB"},
		{string(whole[:len(whole)/2]), "damaged or cut short"},
		{"<html><table>", "a web page"},
		{"%PDF-1.7", "is a PDF"},
		{`{"format": 1}`, "is a farm file"},
		{"a,b\n1,\x00,3,4,5,6,7,8,9,10,11,12", "not a text file"},
		{"a,b\n1,\"2\n3,4", "row 2, column B: a quote mark"},
	} {
		if _, err := Decode("f", []byte(c.data), ""); err == nil || !strings.Contains(err.Error(), c.want) {
			t.Errorf("got %v, want %q", err, c.want)
		}
	}
}

func FuzzText(f *testing.F) {
	for _, seed := range []string{"a,\"b\"\"\"\r\n1,2", "sep=;\na;b", "\xFF\xFEa\x00\t\x00", "\x83\x5E,1"} {
		f.Add([]byte(seed))
	}
	f.Fuzz(func(t *testing.T, data []byte) {
		if sheets, err := Decode("f", data, ""); err == nil && strings.ToValidUTF8(texts(sheets[0]), "") != texts(sheets[0]) {
			t.Errorf("%q is not UTF-8", texts(sheets[0]))
		}
	})
}

// FuzzWorkbook varies the sheet within a sound archive, since a changed archive fails its checksum.
func FuzzWorkbook(f *testing.F) {
	const part = "xl/worksheets/sheet1.xml"
	whole := workbookOf(sample)
	original := must(zip.NewReader(bytes.NewReader(whole), int64(len(whole))))
	f.Add(must(fs.ReadFile(original, part)))
	f.Fuzz(func(t *testing.T, sheet []byte) {
		var data bytes.Buffer
		archive := zip.NewWriter(&data)
		for _, entry := range original.File {
			if entry.Name != part {
				must(0, archive.Copy(entry))
			}
		}
		must(must(archive.CreateHeader(&zip.FileHeader{Name: part})).Write(sheet))
		must(0, archive.Close())
		if sheets, err := Decode("f", data.Bytes(), ""); (err == nil) != (len(sheets) == 1) {
			t.Errorf("%d sheets with error %v", len(sheets), err)
		}
	})
}
