package intake

import (
	"encoding/base32"
	"encoding/json"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/suggest"
)

// The headings of the two sheets that only the data workbook has.
const (
	settingHeading = "Setting"
	valueHeading   = "Value"
	logHeading     = "Saved log"
)

func textSetting(label string, find func(*farm) *string) *Field {
	return define(label, "", asText, nil, textSlot(nil, func(f *farm, _ place) *string { return find(f) }))
}

var (
	settings = []*Field{
		textSetting("Name", func(f *farm) *string { return &f.Name }),
		textSetting("Notes", func(f *farm) *string { return &f.Notes }),
		textSetting("Area unit", func(f *farm) *string { return &f.Units.Area }),
		textSetting("Money unit", func(f *farm) *string { return &f.Units.Money }),
		textSetting("Labor unit", func(f *farm) *string { return &f.Units.Labor }),
		define("Share of bad years", "bad year share", asBound, nil, numberSlot(func(f *farm, _ place) *figure { return &f.BadYearShare })),
		define("Guarantee", "", asBound, nil, numberSlot(func(f *farm, _ place) *figure { return &f.Guarantee })),
		define("Water outlook (γ)", "water outlook, gamma", asBound, nil, numberSlot(func(f *farm, _ place) *figure { return &f.Request.Gamma })),
		optimize,
	}
	optimize = textSetting("Optimize", func(f *farm) *string { return &f.Request.Optimize })
	level    = define("Level", "", asBound, nil,
		entrySlot(func(f *farm, p place) (*entries, string) { return &f.Request.Levels, objectiveName(f, p) }), objectives)
)

// OwnKind returns the kind of the data workbook's settings or log, which can
// be no other, and nil for any other table.
func (t *Table) OwnKind() *Kind {
	switch g := t.grid; {
	case g.columnOf(settingHeading) >= 0 && g.columnOf(valueHeading) >= 0:
		return settingsKind
	case g.columnOf(logHeading) == 0:
		return logKind
	}
	return nil
}

func (g grid) columnOf(heading string) int {
	return slices.IndexFunc(g.header, func(c cells.Cell) bool { return fold(c.Text) == fold(heading) })
}

func (r *reader) readSettings() {
	height, _ := r.layout.size()
	for row := 1; row < height; row++ {
		name := r.judge.label(r.layout.at(row, r.layout.columnOf(settingHeading)))
		if i := slices.IndexFunc(settings, func(f *Field) bool { return name.is(f.headings) }); i >= 0 {
			r.readSetting(row, settings[i], place{})
		} else if objective, marked, _ := split(name, level); marked {
			r.last = append(r.last, func() { r.readLevel(row, objective) }) // once the goals are in
		} else if !name.isTotal() {
			r.notef("%s is left out: it is not a setting.", quote(name.whole))
		}
	}
	r.last = append(r.last, func() {
		if i, ok := r.names[objectives].find(parseLabel(r.farm.Request.Optimize)); ok {
			r.farm.Request.Optimize = r.names[objectives].names[i]
		}
	})
}

func (r *reader) readSetting(row int, f *Field, at place) {
	r.Rows++
	c := r.layout.columnOf(valueHeading)
	if v, err := r.value(target{row, c, f, at}, r.layout.at(row, c)); err != nil {
		r.failf(row, c, "%w", err)
	} else {
		r.set(f, at, v)
	}
}

func (r *reader) readLevel(row int, objective label) {
	if i, ok := r.names[objectives].find(objective); ok {
		r.readSetting(row, level, place{objectives: i})
	} else if !r.layout.at(row, r.layout.columnOf(valueHeading)).IsEmpty() {
		r.failf(row, r.layout.columnOf(settingHeading), "%s is not an objective. %s", quote(objective.name), suggest.Hint(objective.name, r.names[objectives].names))
	}
}

// The log is not for editing, so it travels as JSON in base 32, which no
// spreadsheet alters. Each piece starts with a letter, to keep it text.
const (
	logPieceStart  = "L"
	logPieceLength = 30_000
)

func packLog(log []domain.Step) ([]string, error) {
	data, err := json.Marshal(log)
	var pieces []string
	for piece := range slices.Chunk([]byte(base32.StdEncoding.EncodeToString(data)), logPieceLength) {
		pieces = append(pieces, logPieceStart+string(piece))
	}
	return pieces, err
}

// readLog restores the log, unless the farm has one of its own.
func (r *reader) readLog() {
	if len(r.farm.Log) > 0 || r.namesOnly {
		return
	}
	var packed strings.Builder
	for height, row := len(r.layout.rows), 1; row < height; row++ {
		packed.WriteString(strings.TrimPrefix(r.layout.at(row, 0).Text, logPieceStart))
	}
	var log []domain.Step
	data, err := base32.StdEncoding.DecodeString(packed.String())
	if err != nil || json.Unmarshal(data, &log) != nil {
		r.notef("The saved log has been altered, so it is not restored.")
		return
	}
	r.farm.Log, r.Rows = log, len(log)
	r.changes.Added = append(r.changes.Added, format.Count(len(log), "step")+" of the log")
}
