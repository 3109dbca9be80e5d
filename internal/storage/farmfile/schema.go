package farmfile

import (
	"reflect"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
)

// file is the whole of a farm file. The JSON tags of its types are the one
// statement of the format: the reader and the writer both follow them.
type file struct {
	Format domain.Optional `json:"format"`
	domain.Farm
}

// field is one key of an object.
type field struct {
	key      string
	index    []int
	optional bool // left out of the file when it is empty
}

var (
	optionalType = reflect.TypeFor[domain.Optional]()
	// fields lists the keys of each kind of object, in the order of writing.
	fields = collectFields(reflect.TypeFor[file](), map[reflect.Type][]field{})
)

func collectFields(t reflect.Type, all map[reflect.Type][]field) map[reflect.Type][]field {
	switch {
	case t.Kind() == reflect.Slice, t.Kind() == reflect.Map:
		collectFields(t.Elem(), all)
	case t.Kind() == reflect.Struct && t != optionalType && all[t] == nil:
		for _, f := range reflect.VisibleFields(t) {
			if key, options, _ := strings.Cut(f.Tag.Get("json"), ","); key != "" {
				all[t] = append(all[t], field{key: key, index: f.Index, optional: options != ""})
				collectFields(f.Type, all)
			}
		}
	}
	return all
}

// keying says whose names key the maps in one part of the file.
type keying struct {
	by     []*inputs.Section // if the part is a map: for it, and for each map nested in it
	within map[string]keying // by key
}

// keyed is the keying of the whole file.
var keyed = func() keying {
	top := keying{within: map[string]keying{}}
	for _, in := range inputs.All() {
		at := top
		for _, key := range strings.FieldsFunc(in.Section.Key+"."+in.Key, func(r rune) bool { return r == '.' }) {
			if _, known := at.within[key]; !known {
				by := in.By
				if len(by) > 1 && strings.HasSuffix(in.Key, "."+key) { // a map in a record, which is in a map
					by = by[1:]
				}
				at.within[key] = keying{by, map[string]keying{}}
			}
			at = at.within[key]
		}
	}
	return top
}()
