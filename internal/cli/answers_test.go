package cli

import (
	"os"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

func TestFlagsAnswerWhatImportAsks(t *testing.T) {
	inFolder(t)
	const table = "Region,Crop,Yield (cavan/ha),Price (PHP/kg),Gasto1\nNorth,Rice,90,20,40\nNorth,Corn,80,10,30\nSouth,Rice,1,1,1\n"
	must(0, os.WriteFile("t.csv", []byte(table), 0o644))
	line := "import t.csv --out new.tanim"
	for _, step := range [][2]string{
		{`--answer 'Region=ANSWER', where ANSWER is one of: "North" and "South"`, " --answer t.csv:region=north"},
		{"--rate 'cavan=ANSWER'", " --rate cavan=50 --column Gasto1=cost --unit Gasto1=1000PHP/ha --profit Corn=7"},
	} {
		if status, _, messages := run(t.Context(), line); status != 1 || !strings.Contains(messages, step[0]) {
			t.Fatalf("%s: status %d: %s", line, status, messages)
		}
		line += step[1]
	}
	if status, out, messages := run(t.Context(), line); status != 0 || !strings.Contains(out, "Profit (PHP per ha): Rice 50,000 and Corn 7") {
		t.Fatalf("status %d: %s%s", status, out, messages)
	}
	if crops := must(farmfile.Read("new.tanim")).Crops; crops[0].UnitProfit().Value != 50_000 || crops[1].UnitProfit().Value != 7 {
		t.Errorf("the crops are %+v", crops)
	}
	for _, wrong := range []string{" --profit Korn=7", " --unit Cots=PHP", " --column Gasto1=bill", " --answer nothing"} {
		if status, _, messages := run(t.Context(), line+wrong); status != 2 {
			t.Errorf("%s: status %d: %s", wrong, status, messages)
		}
	}
}
