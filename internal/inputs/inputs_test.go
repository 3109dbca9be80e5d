package inputs_test

import (
	"os"
	"reflect"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
)

// leaves returns the dotted keys of the fields that a type holds at the end of its lists, maps and structs.
func leaves(t reflect.Type, path string) (keys []string) {
	for t.Kind() == reflect.Slice || t.Kind() == reflect.Array || t.Kind() == reflect.Map {
		t = t.Elem()
	}
	if t.Kind() != reflect.Struct || t == reflect.TypeFor[domain.Optional]() {
		return []string{strings.TrimPrefix(path, ".")}
	}
	for _, field := range reflect.VisibleFields(t) {
		if !field.Anonymous {
			keys = append(keys, leaves(field.Type, path+"."+inputs.KeyOf(field))...)
		}
	}
	return keys
}

func TestEveryFieldIsDescribedOnceAndIsInTheManual(t *testing.T) {
	manual, err := os.ReadFile("../../docs/file-format.md")
	if err != nil {
		t.Fatal(err)
	}
	described := map[string]int{}
	for _, in := range inputs.All() {
		described[strings.Trim(in.Section.Key+"."+in.Key, ".")]++
	}
	for _, key := range leaves(reflect.TypeFor[domain.Farm](), "") {
		if described[key] != 1 {
			t.Errorf("%s has %d descriptions in package inputs", key, described[key])
		}
		if last := key[strings.LastIndex(key, ".")+1:]; !strings.Contains(string(manual), "`"+last+"`") {
			t.Errorf("docs/file-format.md has no line on %s", key)
		}
	}
}

func TestWhatIsTypedHasItsWords(t *testing.T) {
	for _, in := range inputs.All() {
		if in.Section == inputs.Log || in.Key == "record" {
			continue
		}
		if in.Label == "" || in.Kind == inputs.Number && in.Phrase == "" || !in.Apart && in.Section.HasRows() && in.Kind == inputs.Number && in.Help == "" {
			t.Errorf("%s.%s lacks its label, phrase or help", in.Section.Key, in.Key)
		}
	}
}

func TestAValueIsSetReadAndBlankedAgain(t *testing.T) {
	fresh := func() *domain.Farm {
		f := new(domain.Farm)
		for _, in := range inputs.All() {
			if in.Section.HasRows() {
				rows := in.Section.Rows(f)
				rows.Set(reflect.MakeSlice(rows.Type(), 2, 2))
			}
		}
		return f
	}
	for _, in := range inputs.All() {
		f, at, v := fresh(), inputs.At{Row: 1}, inputs.Value{Text: "a"}
		copy(at.Keys[:len(in.By)], []string{"1", "y"})
		switch in.Kind {
		case inputs.Number:
			v = inputs.Value{Figure: inputs.Figure{Value: 2.5, Set: true}}
		case inputs.Flag:
			v = inputs.Value{Figure: inputs.Figure{Value: 1, Set: true}}
		case inputs.Series:
			continue
		}
		in.Set(f, at, v)
		found := 0
		for _, other := range inputs.All() {
			for where, got := range other.Values(f) {
				if got != (inputs.Value{}) && (other != in || got != v || where.Keys != at.Keys) {
					t.Errorf("setting %s gives %s the value %v", in.Key, other.Key, got)
				} else if got == v {
					found++
				}
			}
		}
		if found != 1 || in.Get(f, at) != v {
			t.Errorf("%s is found %d times, as %v", in.Key, found, in.Get(f, at))
		}
		if in.Set(f, at, inputs.Value{}); !reflect.DeepEqual(f, fresh()) {
			t.Errorf("blanking %s leaves %+v", in.Key, f)
		}
	}
}
