// Package document holds the farm that a window shows, with its undo history
// and the file that it came from.
//
// A Document belongs to one goroutine. The farms that it hands out are never
// changed afterwards, so they may be passed to any other.
package document

import (
	"reflect"
	"slices"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/edit"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

// undoDepth bounds the memory that a long day's editing holds.
const undoDepth = 500

// Change says what happened to a document.
type Change int

// The changes that listeners hear of.
const (
	Edited   Change = iota // by an edit, an undo or a redo
	Replaced               // it holds another farm altogether
	Saved                  // the farm is the same, and is now on disk
)

// Document is one farm being worked on.
type Document struct {
	state
	saved      state // what needs no saving
	file       File
	undo, redo []step
	adjusting  bool // the last step came from Adjust, and may grow
	listeners  []func(Change)
}

// state is all that Undo restores.
type state struct {
	farm   *domain.Farm
	sketch *domain.Farm // see [Sketch]
}

func stateOf(farm *domain.Farm, sketched domain.Planting) state {
	sketch := *farm
	sketch.Current = sketched
	return state{farm, &sketch}
}

// step is the state to go back or forward to, and the edit in between.
type step struct {
	label string
	state
}

// New returns a document that holds a farm with no file and nothing to save.
func New(farm *domain.Farm) *Document {
	d := &Document{}
	d.Replace(farm, File{})
	return d
}

// Farm returns the present snapshot, which the caller must not change. Each
// edit makes a new one, so comparing pointers tells whether anything changed.
func (d *Document) Farm() *domain.Farm { return d.farm }

// Unsaved reports whether closing the document would lose work.
func (d *Document) Unsaved() bool { return d.state != d.saved }

// Whole returns the farm with its sketch, as a file holds them and as Replace
// takes them.
func (d *Document) Whole() *domain.Farm { return farmfile.JoinAdjusted(d.farm, d.sketch.Current) }

// Listen calls listener after every change.
func (d *Document) Listen(listener func(Change)) { d.listeners = append(d.listeners, listener) }

// MarkListeners returns a function that drops the listeners that have come since.
func (d *Document) MarkListeners() (drop func()) {
	kept := len(d.listeners)
	return func() { d.listeners = slices.Clone(d.listeners[:kept]) }
}

func (d *Document) announce(change Change) {
	for _, listener := range d.listeners {
		listener(change)
	}
}

// Edit applies change to a copy of the farm, as one step that can be undone.
// The label is a whole action, such as "rename crop", for "Undo {action}" in the
// menu. An edit that changes nothing leaves no trace. The water that the farm's
// sources give is worked out again in the same step.
func (d *Document) Edit(label string, change func(*domain.Farm)) { d.edit(label, false, change) }

// Adjust is Edit for a run of small changes, such as a slider's or a note's.
// Those in a row with the same label are undone together.
func (d *Document) Adjust(label string, change func(*domain.Farm)) { d.edit(label, true, change) }

// Try is Edit for a change that may be refused. After an error the document is
// as it was.
func (d *Document) Try(label string, change func(*domain.Farm) error) error {
	next := d.farm.Clone()
	if err := change(next); err != nil {
		return err
	}
	d.adopt(label, false, next)
	return nil
}

func (d *Document) edit(label string, adjusting bool, change func(*domain.Farm)) {
	next := d.farm.Clone()
	change(next)
	d.adopt(label, adjusting, next)
}

func (d *Document) adopt(label string, adjusting bool, next *domain.Farm) {
	if sources.Follow(d.farm, next); !shareUnchanged(next, d.farm) {
		d.advance(label, adjusting, stateOf(next, edit.Carry(d.sketch.Current, d.farm, next)))
	}
}

// DetachSources drops the farm's sources of water, and keeps what was made from them.
func (d *Document) DetachSources(label string) {
	next := *d.farm
	next.Sources = nil
	d.advance(label, false, stateOf(&next, d.sketch.Current))
}

func (d *Document) advance(label string, adjusting bool, next state) {
	if !adjusting || !d.adjusting || d.UndoLabel() != label {
		d.undo = append(d.undo, step{label, d.state})
		d.undo = slices.Delete(d.undo, 0, max(0, len(d.undo)-undoDepth))
	}
	d.state, d.redo, d.adjusting = next, nil, adjusting
	d.announce(Edited)
}

// shareUnchanged makes next share with last each part that is equal in both,
// so that an undo step costs only what it changed. It reports whether all are.
func shareUnchanged(next, last *domain.Farm) bool {
	all := true
	to, from := reflect.ValueOf(next).Elem(), reflect.ValueOf(last).Elem()
	for i := range to.NumField() {
		if reflect.DeepEqual(to.Field(i).Interface(), from.Field(i).Interface()) {
			to.Field(i).Set(from.Field(i))
		} else {
			all = false
		}
	}
	return all
}

// UndoLabel names the edit that Undo would take back. It is empty if there is none.
func (d *Document) UndoLabel() string { return lastLabel(d.undo) }

// RedoLabel names the edit that Redo would make again. It is empty if there is none.
func (d *Document) RedoLabel() string { return lastLabel(d.redo) }

// Relabel names each edit afresh, as in another language.
func (d *Document) Relabel(rename func(label string) string) {
	for _, steps := range [][]step{d.undo, d.redo} {
		for i := range steps {
			steps[i].label = rename(steps[i].label)
		}
	}
}

func lastLabel(steps []step) string {
	if len(steps) == 0 {
		return ""
	}
	return steps[len(steps)-1].label
}

// Undo takes back the last edit, if there is one.
func (d *Document) Undo() { d.travel(&d.undo, &d.redo) }

// Redo makes the last undone edit again, if there is one.
func (d *Document) Redo() { d.travel(&d.redo, &d.undo) }

func (d *Document) travel(from, to *[]step) {
	if len(*from) == 0 {
		return
	}
	last := (*from)[len(*from)-1]
	*from = (*from)[:len(*from)-1]
	*to = append(*to, step{last.label, d.state})
	d.state, d.adjusting = last.state, false
	d.announce(Edited)
}

// Replace starts afresh on a farm that has nothing to save: one just read from
// file or, with the zero File, an example.
func (d *Document) Replace(farm *domain.Farm, file File) { d.replace(farm, file, true) }

// ReplaceUnsaved starts afresh on work that no file holds: a new farm, or
// changes to file that were recovered after a crash.
func (d *Document) ReplaceUnsaved(farm *domain.Farm, file File) { d.replace(farm, file, false) }

func (d *Document) replace(whole *domain.Farm, file File, saved bool) {
	farm, sketched := farmfile.SplitAdjusted(whole)
	*d = Document{state: stateOf(farm, edit.StillGrown(farm, sketched)), file: file, listeners: d.listeners}
	if saved {
		d.saved = d.state
	}
	d.announce(Replaced)
}
