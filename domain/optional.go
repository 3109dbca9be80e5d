package domain

import "encoding/json"

// Optional is a number that may be left blank. The zero value is blank, and
// its JSON form is a number or null.
type Optional struct {
	Value float64
	Set   bool
}

// Some returns an Optional that holds v.
func Some(v float64) Optional { return Optional{Value: v, Set: true} }

// Or returns the number, or fallback if it is blank.
func (o Optional) Or(fallback float64) float64 {
	if o.Set {
		return o.Value
	}
	return fallback
}

func (o Optional) or(fallback Optional) Optional {
	if o.Set {
		return o
	}
	return fallback
}

// MarshalJSON implements [json.Marshaler].
func (o Optional) MarshalJSON() ([]byte, error) {
	if !o.Set {
		return []byte("null"), nil
	}
	return json.Marshal(o.Value)
}

// UnmarshalJSON implements [json.Unmarshaler].
func (o *Optional) UnmarshalJSON(data []byte) error {
	*o = Optional{}
	if string(data) == "null" {
		return nil
	}
	err := json.Unmarshal(data, &o.Value)
	o.Set = err == nil
	return err
}
