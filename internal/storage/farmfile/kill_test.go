package farmfile

import (
	"bufio"
	"fmt"
	"math/rand/v2"
	"os"
	"os/exec"
	"path/filepath"
	"testing"
	"time"

	"github.com/tanim-planner/tanim/domain"
)

// saverVariable makes the test program save to the path that it holds, until it is killed.
const saverVariable = "TANIM_TEST_SAVER"

// version returns one of two farms. Their long notes make writing a large share of a save.
func version(n int) *domain.Farm {
	return &domain.Farm{Name: fmt.Sprint(n % 2), Notes: fmt.Sprintf("%0*d", 200_000<<(n%2), 0)}
}

func TestMain(m *testing.M) {
	if path := os.Getenv(saverVariable); path != "" {
		farms := []*domain.Farm{version(0), version(1)}
		for n := 0; ; n++ {
			must(0, Write(path, farms[n%2]))
			fmt.Println("saved")
		}
	}
	os.Exit(m.Run())
}

func TestAKillDuringASaveLeavesAWholeFarm(t *testing.T) {
	path := filepath.Join(t.TempDir(), "farm.tanim")
	random := rand.New(rand.NewPCG(1, 2))
	for range 40 {
		saver := exec.Command(os.Args[0])
		saver.Env = append(os.Environ(), saverVariable+"="+path)
		output := must(saver.StdoutPipe())
		must(0, saver.Start())
		must(bufio.NewReader(output).ReadString('\n'))
		time.Sleep(time.Duration(random.IntN(10_000)) * time.Microsecond)
		must(0, saver.Process.Kill())
		_ = saver.Wait() // it was killed

		farm, err := Read(path)
		if err != nil || farm.Notes != version(int(farm.Name[0]-'0')).Notes {
			t.Fatalf("the farm is not whole: %v", err)
		}
	}
}
