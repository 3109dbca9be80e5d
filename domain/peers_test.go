package domain_test

import (
	"encoding/json"
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

var casesFolder = flag.String("cases", "", "the `folder` in which TestWriteCases puts the farms after the flags, or else the usual ones")

// TestWriteCases writes each farm that scripts/bench/compare.py times, and its problem for the peers.
func TestWriteCases(t *testing.T) {
	if *casesFolder == "" {
		t.Skip("only for make bench")
	}
	check := func(err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	var names []string
	write := func(name string, f *domain.Farm) {
		problem, err := domain.ForPeers(f)
		check(err)
		data, err := json.Marshal(problem)
		check(err)
		check(os.WriteFile(filepath.Join(*casesFolder, name+".json"), data, 0o600))
		check(farmfile.Write(filepath.Join(*casesFolder, name+farmfile.Extension), f))
		names = append(names, name)
	}
	for _, path := range flag.Args() {
		f, err := farmfile.Read(path)
		check(err)
		write(strings.TrimSuffix(filepath.Base(path), farmfile.Extension), f)
	}
	if flag.NArg() == 0 {
		write("philippines", example(t, "philippines"))
		write("cooperative-50", read(t, "testdata", "cooperative-50"))
		write("cooperative-500", read(t, "testdata", "cooperative-500"))
		write("weather", synthetic.Growing(1, 30, 6, 0))
		write("weather-50", synthetic.Growing(1, 30, 6, 50))
	}
	check(os.WriteFile(filepath.Join(*casesFolder, "order.txt"), []byte(strings.Join(names, "\n")), 0o600))
}
