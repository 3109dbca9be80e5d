package farmfile

import (
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tanim-planner/tanim/assets"
)

func TestPhilippineFarmIsWrittenAsItWasRead(t *testing.T) {
	for _, example := range assets.Examples()[:2] {
		farm, err := Decode(example.ID, example.Data)
		if err != nil {
			t.Fatal(err)
		}
		data, err := Encode(farm)
		if diff := cmp.Diff(string(example.Data), string(data)); err != nil || diff != "" {
			t.Error(err, diff)
		}
	}
}
