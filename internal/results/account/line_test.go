package account

import (
	"reflect"
	"testing"
)

func TestThePeriodsOfAJobAreOneLine(t *testing.T) {
	work := func(name, period string, activity bool) Item {
		return Item{Name: name, Activity: activity, Labor: map[string]float64{period: 8}}
	}
	got := Lines([]Item{
		work("Corn, Jan", "Jan", false), work("Corn, Feb", "Feb", false),
		work("Town, Jan", "Jan", true), work("Mill, Jan", "Jan", true), work("Town, Feb", "Feb", true), work("Town, far", "Feb", true),
	})
	want := []Line{{"Corn, Jan", "", []int{0}}, {"Corn, Feb", "", []int{1}}, {"Town", "", []int{2, 4}}, {"Mill, Jan", "", []int{3}}, {"Town, far", "", []int{5}}}
	if !reflect.DeepEqual(got, want) {
		t.Errorf("got %v", got)
	}
}
