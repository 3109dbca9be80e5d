package cli

import (
	"bytes"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

func TestImportAsksForThePlaceOfWeatherAndThenFillsIt(t *testing.T) {
	dir := t.TempDir()
	table, out, text := filepath.Join(dir, "synthetic.csv"), filepath.Join(dir, "farm.tanim"), "Month,Rain (mm),Tmax,Tmin\n"
	for month := range strings.FieldsSeq("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec") {
		text += month + ",62,30,20\n"
	}
	if err := os.WriteFile(table, []byte(text), 0o600); err != nil {
		t.Fatal(err)
	}
	var said bytes.Buffer
	args := []string{"import", table, "--out", out}
	if status := Run(t.Context(), args, &said, &said); status == 0 || !strings.Contains(said.String(), "--latitude") || !strings.Contains(said.String(), "--elevation") {
		t.Fatalf("status %d: %s", status, &said)
	}
	if status := Run(t.Context(), append(args, "--latitude", "-15.1", "--elevation", "390"), &said, &said); status != 0 {
		t.Fatalf("status %d: %s", status, &said)
	}
	f, err := farmfile.Read(out)
	if err != nil || f.Weather.Latitude.Value != -15.1 || f.Weather.Basis != "averages" || f.Weather.Rain[60] != 2 {
		t.Errorf("%v: %s", err, &said)
	}
}
