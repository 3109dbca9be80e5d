package domain

import (
	"crypto/sha256"
	"encoding/binary"
	"fmt"
	"math"
	"strings"

	"github.com/tanim-planner/tanim/internal/inputs"
)

// Fingerprint identifies the data that plans depend on. Names enter it; labels,
// the order of rows, the request, the current plan and the log do not. It is
// saved with each step of the log, so it is the same in every release.
func (f *Farm) Fingerprint() string {
	var d digest
	for _, in := range inputs.All() {
		if in.Inert || in.Kind == inputs.Series {
			continue
		}
		for at, v := range in.Values(f) {
			if (in.Refers != nil || in.Format > 1) && v.Text != "" {
				d.fact(0, append(f.stampPath(in, at, d.path[:0]), v.Text)...)
			} else if figure := f.stamped(in, at, v); figure.Set {
				d.fact(figure.Value, f.stampPath(in, at, d.path[:0])...)
			}
		}
	}
	for _, s := range f.Supplies {
		for i, v := range s.Amount.Values {
			chance := ""
			if i < len(s.Amount.Probabilities) {
				chance = fmt.Sprint(s.Amount.Probabilities[i])
			}
			d.fact(v, "supplies", s.Name, "values", chance)
		}
	}
	// A cost counts through the profit, and apart from it only for when the cash goes out.
	for _, c := range f.Crops {
		if c.Paid != "" || c.Sold != "" {
			d.fact(c.Cost.Value, "crops", c.Name, "cost")
		}
	}
	// The order of the periods matters to cash, and a year that nothing mentions is still a year.
	for i, p := range f.Labor {
		if f.Cash.Start.Set {
			d.fact(float64(i), "labor", p.Name, "order")
		}
	}
	if inputs.FormatOf(f) > 1 && f.varies() {
		d.fact(float64(len(f.HistoryYears())), "years")
	}
	if f.grows() {
		f.stampWeather(&d)
	}
	for _, m := range f.Members {
		d.fact(0, "members", m.Name, "a")
	}
	return fmt.Sprintf("%016x", d.sum)
}

// stampWeather adds what counts only for growing crops.
func (f *Farm) stampWeather(d *digest) {
	d.fact(0, "weather", string(appendFloats(appendFloats(nil, f.Weather.Rain), f.Weather.ETo)), strings.Join(f.HistoryYears(), " "))
	hectares, _ := sizeIn(f.Units.Area, "ha")
	for i, s := range f.Supplies {
		if size, known := sizeIn(s.Unit, "m³"); known && f.irrigates(&f.Supplies[i]) {
			d.fact(hectares/size, "supplies", s.Name, "unit")
		}
	}
	for _, c := range f.Crops {
		if c.grows() {
			d.fact(c.Cost.Value, "crops", c.Name, "growing", "cost")
		}
	}
}

var (
	profitInput = inputs.Find("crops", "profit")
	senseInput  = inputs.Find("goals", "sense")
)

// stamped returns the figure that stands for a value. It is blank for one that
// changes nothing, so that a new input leaves older farms' fingerprints as they were.
func (f *Farm) stamped(in *inputs.Input, at inputs.At, v inputs.Value) Optional {
	switch {
	case in == profitInput:
		return f.Crops[at.Row].UnitProfit()
	case in == senseInput:
		return Some(f.Goals[at.Row].Sense.sign())
	case v.Value == 0 && len(in.By) > 0 && in.Blank != inputs.Inherited && in.Blank != inputs.Off:
		return Optional{}
	case !v.Set && in.Stamp != "":
		return Optional(in.Default)
	}
	return Optional(v.Figure)
}

// stampPath appends the names that tell a value from all others.
func (f *Farm) stampPath(in *inputs.Input, at inputs.At, path []string) []string {
	if in.Section.HasRows() {
		path = append(path, in.Section.Key, in.Section.Name(f, at.Row))
	} else if in.Section != inputs.Farm {
		path = append(path, in.Section.Key)
	}
	if in.Stamp == "" || in.Section == inputs.Farm {
		return append(append(path, in.Key), at.Keys[:len(in.By)]...)
	}
	if outer, _, _ := strings.Cut(in.Key, "."); len(in.By) > 0 {
		path = append(path, outer, at.Keys[0])
	} else if in.Section == inputs.Supplies {
		path = append(path, string(f.Supplies[at.Row].Amount.Family))
	}
	if in.Stamp == inputs.NoStamp {
		return path
	}
	return append(path, in.Stamp)
}

// digest sums the hashes of facts, so their order does not matter.
type digest struct {
	sum    uint64
	buffer []byte
	path   [6]string
}

func (d *digest) fact(v float64, path ...string) {
	d.buffer = binary.BigEndian.AppendUint64(d.buffer[:0], math.Float64bits(v+0))
	for _, part := range path {
		d.buffer = append(append(d.buffer, part...), 0)
	}
	hash := sha256.Sum256(d.buffer)
	d.sum += binary.BigEndian.Uint64(hash[:])
}
