package intake

import (
	"slices"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

// This goes by the inputs, so it holds for any that is added.
func TestEveryPlainInputIsWrittenImportedAndListed(t *testing.T) {
	for _, in := range inputs.All() {
		if in.Label == "" || len(in.By) > 0 || in.Kind != inputs.Number && in.Kind != inputs.Text {
			continue
		}
		t.Run(in.Section.Key+"."+in.Key, func(t *testing.T) {
			t.Parallel()
			value := inputs.Value{Figure: inputs.Figure{Value: 0.375, Set: true}}
			if in.Kind == inputs.Text {
				value = inputs.Value{Text: "labor"}
			}
			farm := everyKey
			if in.Format > 1 {
				farm = everyKey2
			}
			if schema.IsFixed(in) {
				farm = weatherFarm
			}
			changed := farm()
			if in.Get(changed, inputs.At{}) == value {
				value.Text = "profit"
			}
			if in.Refers == inputs.Periods {
				value.Text = map[string]string{"Jun": "Oct", "Oct": "Jun"}[in.Get(changed, inputs.At{}).Text]
			}
			in.Set(changed, inputs.At{}, value)
			o := Merge(farm(), must(Decode("data.xlsx", exported(changed), "")))
			if o.Err != nil {
				t.Fatal(o.Err)
			}
			if got := in.Get(o.Farm, inputs.At{}); got != value {
				t.Errorf("got %v, want %v", got, value)
			}
			if !slices.ContainsFunc(o.Changed, func(line string) bool { return strings.Contains(line, in.Label.Lower().String()+": from") }) {
				t.Errorf("it is not among the changes: %q", o.Changed)
			}
		})
	}
}

func TestASettingThatIsNoNumberSaysWhere(t *testing.T) {
	err := Merge(philippines(), tablesOf("Setting,Value|Share of bad years,2 years")).Err
	if want := `row 2, column B ("Value"): "2 years" is not a number`; err == nil || !strings.Contains(err.Error(), want) {
		t.Errorf("got %v, want %s", err, want)
	}
}
