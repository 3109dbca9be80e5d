package domain

import (
	"maps"
	"reflect"
)

// Clone returns a copy that shares no memory with f.
func (f *Farm) Clone() *Farm {
	c := *f
	detach(reflect.ValueOf(&c).Elem())
	return &c
}

// detach gives a value slices and maps of its own, at any depth.
func detach(v reflect.Value) {
	switch kind := v.Kind(); {
	case kind == reflect.Struct:
		for i := range v.NumField() {
			detach(v.Field(i))
		}
	case kind == reflect.Slice && !v.IsNil():
		own := reflect.MakeSlice(v.Type(), v.Len(), v.Len())
		reflect.Copy(own, v)
		v.Set(own)
		for i := range v.Len() {
			detach(v.Index(i))
		}
	case kind == reflect.Map && !v.IsNil():
		detachMap(v)
	}
}

func detachMap(v reflect.Value) {
	// A large cooperative is mostly these two, and reflection on each entry is ten times slower.
	switch table := v.Addr().Interface().(type) {
	case *map[string]float64:
		*table = maps.Clone(*table)
	case *map[string]MemberCrop:
		*table = maps.Clone(*table)
	default:
		own, entry := reflect.MakeMapWithSize(v.Type(), v.Len()), reflect.New(v.Type().Elem()).Elem()
		for key, shared := range v.Seq2() {
			entry.Set(shared)
			detach(entry)
			own.SetMapIndex(key, entry)
		}
		v.Set(own)
	}
}
