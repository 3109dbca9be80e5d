package farmfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"maps"
	"reflect"
	"slices"
	"strconv"

	"github.com/go-json-experiment/json/jsontext"
	"gonum.org/v1/gonum/stat"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/internal/words/suggest"
)

// mostEntries returns the stated limit on the list of a key, or 0 if it has none. Package domain checks
// the limits too, but they are kept while reading, so that a small file cannot ask for a vast amount of memory.
func mostEntries(key string) int {
	if key == "values" || key == "probabilities" {
		return inputs.MostValues
	}
	if key == "sell" || key == "buy" {
		return inputs.MostTiers
	}
	if key == "rain" || key == "eto" {
		return inputs.MostDays
	}
	if key == "sown" {
		return inputs.MostSowings
	}
	if section := inputs.SectionOf(key); section != nil {
		return section.Most
	}
	return 0
}

// decoder fills a farm from JSON tokens. Unlike json.Unmarshal, it matches
// keys exactly, takes null only for a number that may be blank, and sees the
// order in which years are listed.
type decoder struct {
	*jsontext.Decoder
	years    []string
	seenYear map[string]bool
}

func (s source) decode() (*domain.Farm, error) {
	d := decoder{Decoder: s.tokens(), seenYear: map[string]bool{}}
	var content file
	err := d.value(reflect.ValueOf(&content).Elem(), "")
	if err == nil {
		err = d.end()
	}
	if err != nil {
		// What this program cannot read may be sound in a later format.
		content.Format = s.format()
	}
	switch version := content.Format; {
	case version.Value > format:
		return nil, words.Error("{file} has format {version}, so it was made by a newer Tanim. Install that version to open it", words.With{"file": s.name, "version": numeral.Text(version.Value)})
	case err != nil:
		return nil, s.explain(err, d.Decoder)
	case version.Value != 1 && version.Value != format:
		return nil, words.Error(`{file} needs the key "format" with the value {version}. If it is a farm file, start it with {start}`,
			words.With{"file": s.name, "version": "1", "start": `{"format": 1,`})
	case content.Crops == nil:
		return nil, words.Error(`{file} has no "crops". List the crops, or write "crops": [] for a farm with none yet`, words.With{"file": s.name})
	}
	if content.Years == nil {
		content.Years = d.years
	}
	if content.Format.Value > 1 && inputs.FileFormat(&content.Farm) == 1 {
		fillHistories(&content.Farm)
	}
	return &content.Farm, nil
}

// fillHistories writes out the average years that format 2 lets a history leave
// out, for a farm that needs nothing else of that format.
func fillHistories(f *domain.Farm) {
	years := f.HistoryYears()
	for _, crop := range f.Crops {
		if len(crop.History) == 0 {
			continue
		}
		mean := stat.Mean(slices.Sorted(maps.Values(crop.History)), nil)
		for _, year := range years {
			if _, listed := crop.History[year]; !listed {
				crop.History[year] = mean
			}
		}
	}
}

func (s source) tokens() *jsontext.Decoder { return jsontext.NewDecoder(bytes.NewBuffer(s.text)) }

// format finds the file's format without reading the rest.
func (s source) format() (version domain.Optional) {
	d := decoder{Decoder: s.tokens()}
	_ = d.object(func(key string) error { // a fault before the key leaves it unknown
		if key == "format" {
			return d.value(reflect.ValueOf(&version).Elem(), key)
		}
		return d.SkipValue()
	})
	return version
}

func (d *decoder) end() error {
	if _, err := d.ReadToken(); !errors.Is(err, io.EOF) {
		return words.Error("there is more text after the farm's closing }. Remove it")
	}
	return nil
}

// value reads the value of key into v.
func (d *decoder) value(v reflect.Value, key string) error {
	switch {
	case v.Type() == optionalType:
		return d.optional(v.Addr().Interface().(*domain.Optional))
	case v.Kind() == reflect.Struct:
		return d.record(v)
	case v.Kind() == reflect.Map:
		return d.table(v, key)
	case v.Kind() == reflect.Slice:
		return d.list(v, key)
	case v.Kind() == reflect.Array:
		all := reflect.New(reflect.SliceOf(v.Type().Elem())).Elem()
		if err := d.list(all, key); err != nil {
			return err
		}
		if all.Len() != v.Len() {
			return words.Error("the list must have {count} entries", words.With{"count": words.Whole(v.Len())})
		}
		reflect.Copy(v, all)
		return nil
	case v.Kind() == reflect.Float64:
		x, err := d.number()
		v.SetFloat(x)
		return err
	case v.Kind() == reflect.Bool:
		token, err := d.expect("Write true or false", 't', 'f')
		v.SetBool(token.Kind() == 't')
		return err
	}
	token, err := d.expect("Write text in quotes", '"')
	v.SetString(token.String())
	return err
}

func (d *decoder) optional(o *domain.Optional) (err error) {
	if d.PeekKind() == 'n' {
		return d.SkipValue()
	}
	o.Value, err = d.number()
	o.Set = err == nil
	return err
}

func (d *decoder) number() (float64, error) {
	token, err := d.expect("Write a number without quotes, such as 4.5", '0')
	if err != nil {
		return 0, err
	}
	x, err := token.Float()
	if err != nil {
		return 0, words.Error("{figure} is too large a number", words.With{"figure": fmt.Sprintf("%.40s", token)})
	}
	return x, nil
}

func (d *decoder) record(v reflect.Value) error {
	known := fields[v.Type()]
	return d.object(func(key string) error {
		if i := slices.IndexFunc(known, func(f field) bool { return f.key == key }); i >= 0 {
			return d.value(v.FieldByIndex(known[i].index), key)
		}
		keys := make([]string, len(known))
		for i, f := range known {
			keys[i] = f.key
		}
		return words.Error("{key} is not a key here. {hint}", words.With{"key": fmt.Sprintf("%.60q", key), "hint": suggest.Hint(key, keys)})
	})
}

func (d *decoder) table(v reflect.Value, key string) error {
	v.Set(reflect.MakeMap(v.Type()))
	entry := reflect.New(v.Type().Elem()).Elem()
	return d.object(func(name string) error {
		if key == "history" && !d.seenYear[name] {
			d.years, d.seenYear[name] = append(d.years, name), true
		}
		entry.SetZero()
		err := d.value(entry, "")
		v.SetMapIndex(reflect.ValueOf(name), entry)
		return err
	})
}

func (d *decoder) object(member func(key string) error) error {
	if _, err := d.expect("Write names and values in { }", '{'); err != nil {
		return err
	}
	for {
		token, err := d.ReadToken()
		if err != nil || token.Kind() == '}' {
			return err
		}
		if err := member(token.String()); err != nil {
			return err
		}
	}
}

func (d *decoder) list(v reflect.Value, key string) error {
	if _, err := d.expect("Write a list in [ ]", '['); err != nil {
		return err
	}
	v.Set(reflect.MakeSlice(v.Type(), 0, 0))
	limit := mostEntries(key)
	for n := 0; d.PeekKind() != ']'; n++ {
		v.Grow(1)
		v.SetLen(n + 1)
		if err := d.value(v.Index(n), ""); err != nil {
			return err
		}
		if limit > 0 && n == limit {
			return words.Error("{key} has more entries than the limit of {most}", words.With{"key": strconv.Quote(key), "most": words.Whole(limit)})
		}
	}
	_, err := d.ReadToken()
	return err
}

// expect reads a token that must be of one of the kinds. The advice says what to write in place of another.
func (d *decoder) expect(advice words.Message, kinds ...jsontext.Kind) (jsontext.Token, error) {
	token, err := d.ReadToken()
	if err != nil || slices.Contains(kinds, token.Kind()) {
		return token, err
	}
	found, with := fmt.Sprintf("%.40s", token), words.With{"advice": advice.String()}
	switch token.Kind() {
	case '"':
		return token, words.Error("found the text {text}. {advice}", with, words.With{"text": strconv.Quote(found)})
	case '[':
		return token, words.Error("found a list. {advice}", with)
	case '{':
		found = "{ }"
	}
	return token, words.Error("found {value}. {advice}", with, words.With{"value": found})
}
