package surface

import (
	"bytes"
	"testing"

	"gonum.org/v1/plot/font"
	"gonum.org/v1/plot/vg"
)

func TestAPDFHoldsEachOutlineOnceAndKeepsItsText(t *testing.T) {
	pdf := NewPDF(vg.Point{X: 200, Y: 200}, "")
	pdf.doc.SetCompression(false)
	for range 3 {
		pdf.FillString(font.Face{Font: font.Font{Size: 10}}, vg.Point{X: 10, Y: 10}, "米 と米")
		pdf.NextPage()
	}
	var file bytes.Buffer
	if _, err := pdf.WriteTo(&file); err != nil {
		t.Fatal(err)
	}
	for part, want := range map[string]int{"/Subtype/Form": 2, " Do ": 9, "/ActualText <FEFF7C73002030687C73>": 3} {
		if got := bytes.Count(file.Bytes(), []byte(part)); got != want {
			t.Errorf("%q is there %d times, not %d", part, got, want)
		}
	}
}
