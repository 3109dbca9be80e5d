package intake

import (
	"fmt"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
)

func everyKey2() *domain.Farm {
	return must(farmfile.Read("../storage/farmfile/testdata/every-key-2.tanim"))
}

// The farmer's problem is among the examples, which have their own test.
func TestTheWholeFarmImportsBackFromItsWorkbook(t *testing.T) {
	farms := map[string]*domain.Farm{"every key": everyKey2(), "homestead": testfarm.Homestead(t, 0), "homesteads": testfarm.Homestead(t, 3)}
	for seed := range uint64(8) {
		farms[fmt.Sprint("seed ", seed)] = synthetic.Whole(seed)
	}
	for name, f := range farms {
		t.Run(name, func(t *testing.T) { expectRoundTrip(t, f) })
	}
	defer words.Use(words.Pseudo)()
	expectRoundTrip(t, everyKey2())
}
