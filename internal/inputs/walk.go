package inputs

import (
	"reflect"
	"slices"
	"strconv"
	"strings"
)

// step is one move on the way from a farm to an input.
type step struct {
	field []int // into a struct; nil for a row of a list or an entry of a map
	key   int   // which of [At.Keys] looks an entry up, or −1 for a row
}

// route returns a farm, and the way from it to the input. There is one type of
// farm, so that is worked out once.
func (in *Input) route(farm any) (reflect.Value, []step) {
	root := reflect.ValueOf(farm).Elem()
	if steps := in.steps.Load(); steps != nil {
		return root, *steps
	}
	steps := in.findRoute(root.Type())
	in.steps.Store(&steps)
	return root, steps
}

func (in *Input) findRoute(t reflect.Type) (steps []step) {
	maps := 0
	for i, key := range strings.Split(in.Section.Key+"."+in.Key, ".") {
		if key == "" {
			continue
		}
		fields := reflect.VisibleFields(t)
		at := slices.IndexFunc(fields, func(f reflect.StructField) bool { return KeyOf(f) == key })
		if at < 0 {
			panic("inputs: a farm has no field for " + in.Section.Key + "." + in.Key)
		}
		steps, t = append(steps, step{field: fields[at].Index}), fields[at].Type
		if i == 0 && in.Section.HasRows() {
			steps, t = append(steps, step{key: -1}), t.Elem()
		}
		for ; t.Kind() == reflect.Map || isList(t.Kind()) && in.Kind != Series; maps++ {
			steps, t = append(steps, step{key: maps}), t.Elem()
		}
	}
	return steps
}

func isList(k reflect.Kind) bool { return k == reflect.Slice || k == reflect.Array }

// KeyOf returns a field's key in the farm file, if it has one.
func KeyOf(f reflect.StructField) string {
	key, _, _ := strings.Cut(f.Tag.Get("json"), ",")
	return key
}

// descend follows steps up to the first map, or list within a row.
func descend(v reflect.Value, steps []step, row int) (reflect.Value, []step) {
	for ; len(steps) > 0 && (steps[0].field != nil || steps[0].key < 0); steps = steps[1:] {
		if steps[0].field != nil {
			v = v.FieldByIndex(steps[0].field)
		} else {
			v = v.Index(row)
		}
	}
	return v, steps
}

// plainMap returns a map of numbers as such, since reflection on its entries is slow.
func plainMap(v reflect.Value) (map[string]float64, bool) {
	if v.Kind() != reflect.Map || v.Type().Elem().Kind() != reflect.Float64 {
		return nil, false
	}
	return v.Interface().(map[string]float64), true
}

func get(v reflect.Value, steps []step, at At) Value {
	if v, steps = descend(v, steps, at.Row); len(steps) == 0 {
		return read(v)
	}
	key := at.Keys[steps[0].key]
	if numbers, ok := plainMap(v); ok {
		number, set := numbers[key]
		return Value{Figure: Figure{number, set}}
	}
	if isList(v.Kind()) {
		if i := position(key); i < v.Len() {
			return get(v.Index(i), steps[1:], at)
		}
	} else if entry := v.MapIndex(reflect.ValueOf(key)); entry.IsValid() {
		return get(entry, steps[1:], at)
	}
	return Value{}
}

// set takes out an entry that it leaves blank, and leaves an emptied map nil, as
// it is in a farm read from a file.
func set(v reflect.Value, steps []step, at At, to Value) {
	if v, steps = descend(v, steps, at.Row); len(steps) == 0 {
		write(v, to)
		return
	}
	if v.Kind() == reflect.Array {
		if i := position(at.Keys[steps[0].key]); i < v.Len() {
			set(v.Index(i), steps[1:], at, to)
		}
		return
	}
	if v.Kind() == reflect.Slice {
		setInList(v, steps, at, to)
		return
	}
	key, entry := reflect.ValueOf(at.Keys[steps[0].key]), reflect.New(v.Type().Elem()).Elem()
	if old := v.MapIndex(key); old.IsValid() {
		entry.Set(old)
	}
	if set(entry, steps[1:], at, to); entry.IsZero() && !to.Set {
		entry = reflect.Value{}
	}
	put(v, key, entry)
}

// position returns the index that a name among [Positions] stands for.
func position(name string) int {
	n, _ := strconv.Atoi(name)
	return max(n, 1) - 1
}

// setInList lengthens a list as needed, and takes out an entry that it leaves blank.
func setInList(list reflect.Value, steps []step, at At, to Value) {
	i := position(at.Keys[steps[0].key])
	if i >= list.Len() && to == (Value{}) {
		return
	}
	for list.Len() <= i {
		list.Set(reflect.Append(list, reflect.Zero(list.Type().Elem())))
	}
	if set(list.Index(i), steps[1:], at, to); list.Index(i).IsZero() {
		list.Set(reflect.AppendSlice(list.Slice(0, i), list.Slice(i+1, list.Len())))
	}
	if !slices.ContainsFunc(slices.Collect(list.Seq()), func(k reflect.Value) bool { return !list.Index(int(k.Int())).IsZero() }) {
		list.SetZero()
	}
}

// put stores an entry or, given the zero Value, takes it out.
func put(table, key, entry reflect.Value) {
	if table.IsNil() && entry.IsValid() {
		table.Set(reflect.MakeMap(table.Type()))
	}
	if table.SetMapIndex(key, entry); table.Len() == 0 && table.CanSet() {
		table.SetZero()
	}
}

func each(v reflect.Value, steps []step, at At, yield func(At, Value) bool) bool {
	if v, steps = descend(v, steps, at.Row); len(steps) == 0 {
		return yield(at, read(v))
	}
	if v.Len() == 0 || v.Kind() == reflect.Array && v.IsZero() {
		return true
	}
	if numbers, ok := plainMap(v); ok {
		for key, number := range numbers {
			if at.Keys[steps[0].key] = key; !yield(at, Value{Figure: Figure{number, true}}) {
				return false
			}
		}
		return true
	}
	if isList(v.Kind()) {
		for i := range v.Len() {
			if at.Keys[steps[0].key] = strconv.Itoa(i + 1); !each(v.Index(i), steps[1:], at, yield) {
				return false
			}
		}
		return true
	}
	key, entry := reflect.New(v.Type().Key()).Elem(), reflect.New(v.Type().Elem()).Elem()
	for entries := v.MapRange(); entries.Next(); {
		key.SetIterKey(entries)
		entry.SetIterValue(entries)
		if at.Keys[steps[0].key] = key.String(); !each(entry, steps[1:], at, yield) {
			return false
		}
	}
	return true
}

// rekey moves an entry, in every map that is looked up by one of [At.Keys].
func rekey(v reflect.Value, steps []step, row, which int, from, to string) {
	if v, steps = descend(v, steps, row); steps[0].key != which {
		for key, entry := range v.Seq2() {
			if entry.Kind() == reflect.Struct { // which must be copied to be changed, and goes once it is empty
				own := reflect.New(entry.Type()).Elem()
				own.Set(entry)
				if rekey(own, steps[1:], row, which, from, to); own.IsZero() {
					own = reflect.Value{}
				}
				put(v, key, own)
			} else {
				rekey(entry, steps[1:], row, which, from, to)
			}
		}
	} else if entry := v.MapIndex(reflect.ValueOf(from)); entry.IsValid() {
		if to != "" {
			put(v, reflect.ValueOf(to), entry)
		}
		put(v, reflect.ValueOf(from), reflect.Value{})
	}
}

func read(v reflect.Value) Value {
	switch v.Kind() {
	case reflect.Struct:
		return Value{Figure: Figure{v.Field(0).Float(), v.Field(1).Bool()}}
	case reflect.Float64:
		return Value{Figure: Figure{v.Float(), v.Float() != 0}}
	case reflect.String:
		return Value{Text: v.String()}
	case reflect.Bool:
		if v.Bool() {
			return Value{Figure: Figure{1, true}}
		}
	}
	return Value{}
}

func write(v reflect.Value, to Value) {
	switch v.Kind() {
	case reflect.Struct:
		v.Field(0).SetFloat(to.Value)
		v.Field(1).SetBool(to.Set)
	case reflect.Float64:
		v.SetFloat(to.Value)
	case reflect.String:
		v.SetString(to.Text)
	case reflect.Bool:
		v.SetBool(to.Value != 0)
	}
}
