package cells

import (
	"strings"
	"testing"
)

func TestAnOpenDocumentsFormulasAreWorkedOut(t *testing.T) {
	const figures = `<table><table-row><table-cell value-type="float" value="900"><p>900</p></table-cell><table-cell value-type="float" value="200"><p>200</p></table-cell>`
	for formula, want := range map[string]Cell{
		"of:=[.A1]-[.$B$1]":          {Kind: Number, Value: 700},
		"of:=SUM([.A1:.B1];1)*[.D1]": {Kind: Number, Value: 4404},
		"of:=[.A1]-[$Costs.B1]":      {Kind: Uncomputed},
		"of:=[.A1]/0":                {Kind: Uncomputed},
	} {
		content := figures + `<table-cell formula="` + formula + `"/><table-cell formula="of:=2+2"/></table-row></table>`
		got := must(decodeOpenDocument("b.ods", strings.NewReader(content)))[0].Rows[0][2]
		if got.Kind != want.Kind || got.Value != want.Value {
			t.Errorf("%s is %+v", formula, got)
		}
	}
}
