package document

import (
	"reflect"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

// Sketch is a planting that the user is trying out. Its edits share the
// document's undo history, it follows the farm's crops, and it is saved with them.
type Sketch struct{ *Document }

// Sketch returns the document's sketch.
func (d *Document) Sketch() Sketch { return Sketch{d} }

// Farm returns the document's farm, with the sketch as its Current.
func (s Sketch) Farm() *domain.Farm { return s.sketch }

// Edit is [Document.Edit], but keeps only what change does to Current.
func (s Sketch) Edit(label string, change func(*domain.Farm)) {
	next := s.Farm().Clone()
	change(next)
	s.adopt(label, next.Current)
}

// Try is [Document.Try], but keeps only what change does to Current.
func (s Sketch) Try(label string, change func(*domain.Farm) error) error {
	next := s.Farm().Clone()
	if err := change(next); err != nil {
		return err
	}
	s.adopt(label, next.Current)
	return nil
}

func (s Sketch) adopt(label string, planting domain.Planting) {
	if !reflect.DeepEqual(planting, s.Farm().Current) {
		s.advance(label, false, stateOf(s.farm, planting))
	}
}

// EditWhole is [Document.Edit] for a change that concerns the sketch too, such
// as one of units. The change is made to what [Document.Whole] returns.
func (d *Document) EditWhole(label string, change func(*domain.Farm)) {
	whole := d.Whole().Clone()
	change(whole)
	sources.Follow(d.farm, whole)
	d.advance(label, false, stateOf(farmfile.SplitAdjusted(whole)))
}
