package cells

import (
	"archive/zip"
	"bytes"
	"io/fs"
	"strings"
	"testing"
	"time"
)

func archiveOf(parts map[string]string) []byte {
	var data bytes.Buffer
	archive := zip.NewWriter(&data)
	for name, content := range parts {
		must(must(archive.Create(name)).Write([]byte(content)))
	}
	must(0, archive.Close())
	return data.Bytes()
}

const openSample = `<office:document-content xmlns:office="o" xmlns:table="t" xmlns:text="x"><table:table table:name="Crops">
<table:table-column/><table:table-column table:visibility="collapse"/>
<table:table-row><table:table-cell table:number-rows-spanned="2"><office:annotation><text:p>hush</text:p></office:annotation><text:p>Choy<text:s/>Sum</text:p></table:table-cell>
<table:table-cell office:value-type="float" office:value="4380" table:number-columns-repeated="2"><text:p>4.38</text:p></table:table-cell>
<table:table-cell table:number-columns-repeated="16000"/></table:table-row>
<table:table-row table:visibility="filter"><table:covered-table-cell/><table:table-cell office:value-type="percentage" office:value="0.5"/>
<table:table-cell office:value-type="time" office:time-value="PT37H30M00S"/><table:table-cell office:value-type="date" office:date-value="2020-01-31"><text:p>31/01/20</text:p></table:table-cell></table:table-row>
<table:table-row table:number-rows-repeated="1048000"><table:table-cell/></table:table-row></table:table></office:document-content>`

func TestAnOpenDocumentSheet(t *testing.T) {
	s := must(Decode("f.ods", archiveOf(map[string]string{openContent: openSample}), ""))[0]
	if got, want := texts(s), "Choy Sum|4380|4380/Choy Sum|50%|37.5|31/01/20"; got != want || s.Name != "Crops" || s.File != "f.ods" {
		t.Errorf("got %q in %s, want %q", got, s, want)
	}
	if !s.HiddenRows[1] || !s.HiddenColumns[1] || s.Rows[0][1].Format.Scale != 1000 || s.Rows[1][3].Time().Format(time.DateOnly) != "2020-01-31" {
		t.Errorf("got %+v", s)
	}
}

func FuzzOpenDocument(f *testing.F) {
	f.Add(openSample)
	f.Fuzz(func(t *testing.T, content string) {
		if sheets, err := decodeOpenDocument("f", strings.NewReader(content)); (err == nil) != (len(sheets) > 0) {
			t.Errorf("%d sheets with error %v", len(sheets), err)
		}
	})
}

func TestASheetsNameMayBeLongerThanExcelAllows(t *testing.T) {
	const name = "Gross margins of the crops & their costs, 2020/21"
	whole := workbookOf(sample)
	original, parts := must(zip.NewReader(bytes.NewReader(whole), int64(len(whole)))), map[string]string{}
	for _, entry := range original.File {
		parts[entry.Name] = strings.ReplaceAll(string(must(fs.ReadFile(original, entry.Name))), `name="Sheet1"`, `name="`+strings.ReplaceAll(name, "&", "&amp;")+`"`)
	}
	if s := must(Decode("f.xlsx", archiveOf(parts), ""))[0]; s.Name != name || s.Rows[0][0].Text != "Title" {
		t.Errorf("got %+v", s)
	}
}
