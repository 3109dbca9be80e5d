package merge

import (
	"slices"

	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/databook"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

func (r *reader) readSettings() {
	height, _ := r.layout.Size()
	names := r.layout.ColumnOf(schema.SettingHeading)
	for row := 1; row < height; row++ {
		name := r.judge.Label(r.layout.At(row, names))
		if i := slices.IndexFunc(schema.Settings, func(f *schema.Field) bool { return name.Is(f.Headings()) }); i >= 0 {
			r.readSetting(row, schema.Settings[i], schema.Place{})
		} else if f, objective := objectiveSetting(name); f != nil {
			r.last = append(r.last, func() { r.readForObjective(row, f, objective) }) // once the goals are in
		} else if !name.IsTotal() {
			r.note(words.Say("{name} is left out: it is not a setting.", words.With{"name": label.Quote(name.Whole)}))
		}
	}
	r.last = append(r.last, r.respell)
}

// objectiveSetting reads a name such as "Level: labor".
func objectiveSetting(name label.Label) (*schema.Field, label.Label) {
	for _, f := range schema.ObjectiveSettings {
		if objective, marked, _ := schema.Split(name, f); marked {
			return f, objective
		}
	}
	return nil, label.Label{}
}

// respell makes each setting that names a row spell it as the farm does.
func (d *draft) respell() {
	for _, f := range schema.Settings {
		if f.Input.Refers == nil {
			continue
		}
		names := d.names[schema.ListOf(f.Input.Refers)]
		if i, ok := names.Find(label.Parse(d.get(f, schema.Place{}).Text)); ok {
			f.Input.Set(d.farm, inputs.At{}, inputs.Value{Text: names.Names[i]})
		}
	}
}

func (r *reader) readSetting(row int, f *schema.Field, at schema.Place) {
	r.Rows++
	c := r.layout.ColumnOf(schema.ValueHeading)
	v, err := r.value(target{row, c, f, at}, r.layout.At(row, c))
	if err == nil && f.IsWhole() {
		err = r.checkRange(target{row, c, f, at}, v)
	}
	if err != nil {
		r.fail(row, c, err)
	} else {
		r.set(f, at, v)
	}
}

func (r *reader) readForObjective(row int, f *schema.Field, objective label.Label) {
	if i, ok := r.names[schema.Objectives].Find(objective); ok {
		r.readSetting(row, f, schema.Place{schema.Objectives: i})
	} else if !r.layout.At(row, r.layout.ColumnOf(schema.ValueHeading)).IsEmpty() {
		r.fail(row, r.layout.ColumnOf(schema.SettingHeading), r.notAnObjective(objective))
	}
}

// readLog restores the log, unless the farm has one of its own.
func (r *reader) readLog() {
	if len(r.farm.Log) > 0 || r.namesOnly {
		return
	}
	var pieces []string
	for height, row := len(r.layout.Rows), 1; row < height; row++ {
		pieces = append(pieces, r.layout.At(row, 0).Text)
	}
	log, ok := databook.UnpackLog(pieces)
	if !ok {
		r.note(words.Say("The saved log has been altered, so it is not restored."))
		return
	}
	r.farm.Log, r.Rows = log, len(log)
	steps := words.Count(len(log), "{n} step of the log|{n} steps of the log")
	r.noteAdded(steps, steps)
}
