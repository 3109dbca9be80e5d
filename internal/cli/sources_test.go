package cli

import (
	"fmt"
	"maps"
	"os"
	"testing"
	"time"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
)

func TestImportedWeatherRefreshesTheWaterOfSources(t *testing.T) {
	t.Chdir(t.TempDir())
	f := &domain.Farm{YearStarts: "01-01", Sources: []domain.Source{{Name: "Well", Kind: sources.Pump, Flow: domain.Some(5), Hours: domain.Some(8), DryLoss: domain.Some(0.5)}}}
	sources.Remake(f)
	must(0, farmfile.Write("farm.tanim", f))
	table := []byte("Date,Rain (mm),ETo (mm)\n") // synthetic, with a dry 2002
	for day := time.Date(2001, 1, 1, 0, 0, 0, 0, time.UTC); day.Year() < 2004; day = day.AddDate(0, 0, 1) {
		table = fmt.Appendf(table, "%s,%d,5\n", day.Format(time.DateOnly), (1+2*(day.Year()%2))*(day.Day()%3))
	}
	must(0, os.WriteFile("weather.csv", table, 0o644))
	if status, _, said := run(t.Context(), "import weather.csv --into farm.tanim --out farm.tanim"); status != 0 {
		t.Fatal(said)
	}
	if got := must(farmfile.Read("farm.tanim")).Supplies[0].ByYear; !maps.Equal(got, map[string]float64{"2001": 4464, "2002": 2232, "2003": 4464}) {
		t.Errorf("January has %v", got)
	}
}
