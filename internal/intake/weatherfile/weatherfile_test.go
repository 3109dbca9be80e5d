package weatherfile_test

import (
	"bytes"
	"math"
	"slices"
	"strings"
	"testing"
	"time"

	"github.com/xuri/excelize/v2"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/fixtures/synthetic"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/weatherfile"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// All samples are synthetic. Most repeat the day of FAO-56's example 18 or 20, so that ETo is known on that date.

// days writes a line for each day of 2001 to 2003, with the date for @.
func days(layout, line string) (text string) {
	var b strings.Builder
	for day := time.Date(2001, 1, 1, 0, 0, 0, 0, time.UTC); day.Year() < 2004; day = day.AddDate(0, 0, 1) {
		b.WriteString(strings.Replace(line, "@", day.Format(layout), 1) + "\n")
	}
	return b.String()
}

func twelve(text string) string { return strings.Repeat(text, 12) }

func open(t *testing.T, text string) *weatherfile.File {
	t.Helper()
	tables, err := intake.Decode("sample.csv", []byte(text), "")
	if err != nil {
		t.Fatal(err)
	}
	return weatherfile.Of(tables)
}

func answers(pairs ...string) (all ask.Answers) {
	for pair := range slices.Chunk(pairs, 2) {
		all = all.With(pair[0], pair[1])
	}
	return all
}

func on(w domain.Weather, date string) (rain, eto float64) {
	from, _ := time.Parse(time.DateOnly, w.From)
	day, _ := time.Parse(time.DateOnly, date)
	d := int(day.Sub(from).Hours() / 24)
	return w.Rain[d], w.ETo[d]
}

const (
	powerHeader = "-BEGIN HEADER-\nNASA/POWER synthetic data\nLocation: Latitude  50.8   Longitude 4.35 \n" +
		"Elevation from MERRA-2: Average for 0.5 x 0.625 degree lat/lon region = 100 meters\nParameter(s): \n" +
		"PRECTOTCORR     Precipitation Corrected (mm/day) \nPRECTOTCORR_SUM     Precipitation Corrected Sum (mm/day) \nALLSKY_SFC_SW_DWN     Irradiance (kW-hr/m^2/day) \n" +
		"WS10M     Wind Speed at 10 Meters (m/s) \n-END HEADER-\n"
	months = "JAN,FEB,MAR,APR,MAY,JUN,JUL,AUG,SEP,OCT,NOV,DEC"
	uccle  = "2001-07-06"
	lyon   = "2001-07-15"
	iso    = time.DateOnly
)

var inLyon = []string{"latitude", "45°43′ N", "elevation", "200"}

func TestEachLayoutGivesItsRainAndETo(t *testing.T) {
	monthly := func(name, figure string) string { return name + ",2001" + twelve(","+figure) + ",1\n" }
	powerMonths := powerHeader + "PARAMETER,YEAR," + months + ",ANN\n" + monthly("T2M_MAX", "21.5") + monthly("T2M_MIN", "12.3") +
		monthly("T2MDEW", "12.07") + monthly("WS10M", "2.778") + monthly("ALLSKY_SFC_SW_DWN", "6.13")
	const powerDay = "PRECTOTCORR,T2M_MAX,T2M_MIN,T2MDEW,WS10M,ALLSKY_SFC_SW_DWN\n"
	var station, normals string
	for m := time.January; m <= time.December; m++ {
		station, normals = station+"2001;"+m.String()+";62,0;26,6;14,8\n", normals+m.String()[:3]+"\t62\t26.6\t14.8\n"
	}
	for name, c := range map[string]struct {
		text, date string
		answers    []string
		eto        float64
		basis      string
	}{
		"POWER by date":        {powerHeader + "YEAR,MO,DY," + powerDay + days("2006,1,2", "@,2,21.5,12.3,12.07,2.778,6.13"), uccle, nil, 3.88, ""},
		"POWER by day of year": {powerHeader + "YEAR,DOY," + powerDay + days("2006,002", "@,2,21.5,12.3,12.07,2.778,6.13"), uccle, nil, 3.88, ""},
		"POWER, mm a day":      {powerMonths + monthly("PRECTOTCORR", "2"), uccle, nil, 3.88, record.Monthly},
		"POWER, sums":          {powerMonths + monthly("PRECTOTCORR_SUM", "62"), uccle, nil, 3.88, record.Monthly},
		"station": {"Station: Synthetic\nLatitude: 50.8 N\nElevation: 100 m\n\nDate,Rainfall (mm),Max temp (°C),Min temp (°C),RH max (%),RH min (%),Wind at 10 m (km/h),Sunshine (h)\n" +
			days("02/01/2006", "@,2,21.5,12.3,84,63,10,9.25"), uccle, nil, 3.88, ""},
		"unstated kJ":     {"date,srad,tmin,tmax,vapr,wind,prec\n" + days(iso, "@,22070,12.3,21.5,1.409,2.078,2"), uccle, []string{"latitude", "50.8", "elevation", "100", "unit:prec", "mm"}, 3.88, ""},
		"inches and °F":   {"Date,Precip (in),High (°F),Low (°F)\n" + days("1/2/2006", "@,0.07874 in,79.88°F,58.64"), lyon, inLyon, 4.56, ""},
		"year and month":  {"Year;Month;Rain (mm);Tmax;Tmin\n" + station, lyon, inLyon, 4.56, record.Monthly},
		"averages":        {"Month\tRain (mm)\tTmax\tTmin\n" + normals, lyon, inLyon, 4.56, record.Averages},
		"years by months": {"Rainfall (mm)\nYear," + months + "\n2001" + twelve(",62") + "\nMean" + twelve(",62"), lyon, append([]string{"tmax", "26.6", "tmin", twelve("14.8 ")}, inLyon...), 4.56, record.Monthly},
		"CLIMWAT rain":    {`"SYNTHETIC",""," 4",0,0,0,0,0,0,0` + "\r\n" + twelve("      4.20\t     62.00\t     55.00\r\n"), lyon, nil, 4.2, record.Averages},
		"CLIMWAT climate": {`"Location 1","SYNTHETIC",200,45.72,"S.L.",4.83," 01"` + "\n" + twelve("      26.6      14.8      70.0      86.4      6.30     20.98      4.20\n"),
			lyon, []string{"rain", twelve("62 ")}, 4.2, record.Averages},
		"Open-Meteo": {"latitude,longitude,elevation,utc_offset_seconds,timezone,timezone_abbreviation\n45.717,4.8,200.0,0,GMT,GMT\n\n" +
			"time,temperature_2m_max (°C),temperature_2m_min (°C),precipitation_sum (mm),precipitation_hours (h),wind_speed_10m_max (km/h)\n" + days(iso, "@,26.6,14.8,2.00,5.0,40"), lyon, nil, 4.56, ""},
		"Open-Meteo's ETo": {"latitude,longitude,elevation\n45.717,4.8,200.0\n\ntime,rain_sum (mm),et0_fao_evapotranspiration (mm)\n" + days(iso, "@,2.00,3.21"), lyon, nil, 3.21, ""},
		"GHCN-Daily": {`"STATION","DATE","LATITUDE","LONGITUDE","ELEVATION","NAME","PRCP","PRCP_ATTRIBUTES","TMAX","TMAX_ATTRIBUTES","TMIN"` + "\n" +
			days(iso, `"XX01","@","45.717","4.8","200.0","SYNTHETIC, XX","   20",",,E,0700","  266",",,E","  148"`), lyon, nil, 4.56, ""},
	} {
		file := open(t, c.text)
		r := file.Read(answers(c.answers...))
		if r.Err != nil {
			t.Errorf("%s: %v", name, r.Err)
			continue
		}
		if rain, eto := on(r.Weather, c.date); math.Abs(rain-2) > 0.001 || math.Abs(eto-c.eto) > 0.011 || r.Weather.Basis != c.basis {
			t.Errorf("%s: rain %g, ETo %g and basis %q; want 2, %g and %q", name, rain, eto, r.Weather.Basis, c.eto, c.basis)
		}
		farm := synthetic.Growing(2, 1, 18, 0)
		if !file.Claims(farm) || r.Apply(farm) != nil {
			t.Errorf("%s is not taken as weather", name)
		}
		if problems := farm.Problems(); len(problems) > 0 {
			t.Errorf("%s: %v", name, problems)
		}
		if says := strings.Join(record.Caveats(words.English, r.Weather), " "); strings.Contains(says, "dry spells") != (c.basis != "") {
			t.Errorf("%s: the caveats are %q", name, says)
		}
	}
}

func TestAWorkbookMayHaveASheetForEachQuantity(t *testing.T) {
	book := excelize.NewFile()
	for sheet, figure := range map[string]float64{"Rainfall": 62, "Tmax": 26.6, "Tmin": 14.8} {
		header, row := strings.Split("Year,"+months, ","), append([]float64{2001}, slices.Repeat([]float64{figure}, 12)...)
		if _, err := book.NewSheet(sheet); err != nil || book.SetSheetRow(sheet, "A1", &header) != nil || book.SetSheetRow(sheet, "A2", &row) != nil {
			t.Fatal(sheet, err)
		}
	}
	var data bytes.Buffer
	if err := book.Write(&data); err != nil {
		t.Fatal(err)
	}
	r := open(t, data.String()).Read(answers(inLyon...))
	if r.Err != nil {
		t.Fatal(r.Err)
	}
	if rain, eto := on(r.Weather, lyon); rain != 2 || eto != 4.56 {
		t.Errorf("rain %g and ETo %g", rain, eto)
	}
}

func TestAGapIsFilledFromTheMiddlingYearAndKept(t *testing.T) {
	text := strings.NewReplacer("2001-03-05,0", "2001-03-05,9", "2003-03-05,0", "2003-03-05,30", "2002-03-04,0,4\n", "", "2002-03-05,0", "2002-03-05,8888").
		Replace("Date,Rain (mm),ETo (mm)\n" + days(iso, "@,0,4"))
	r := open(t, text).Read(nil)
	if r.Err != nil {
		t.Fatal(r.Err)
	}
	w := r.Weather
	if rain, _ := on(w, "2002-03-05"); rain != 9 || len(w.Rain) != 3*365 || w.FilledRain != "2002-03-04/2002-03-05" || w.FilledETo != "2002-03-04/2002-03-04" {
		t.Errorf("%g mm in %d days, with %q and %q filled in", rain, len(w.Rain), w.FilledRain, w.FilledETo)
	}
	want := []record.Year{{Name: "2001", Rain: 9, ETo: 1460}, {Name: "2002", Rain: 9, ETo: 1460, Filled: 2, FilledRain: 9}, {Name: "2003", Rain: 30, ETo: 1460}}
	if got := record.Years(w, ""); !slices.Equal(got, want) {
		t.Errorf("the years are %v", got)
	}
	if said := strings.Join(r.Account(), " "); !strings.Contains(said, "2 days: 4 Mar 2002 to 5 Mar 2002") || !strings.Contains(said, "8888") {
		t.Error(said)
	}
}

func TestWhatIsMissingIsAskedFor(t *testing.T) {
	wet := strings.ReplaceAll("Date,Rain (mm),ETo\n"+days(iso, "@,,4"), "-09,,", "-09,12,")
	for text, want := range map[string]string{
		"Date,Rain (mm)\n" + days(iso, "@,2"):                                             "tmax tmin latitude elevation",
		"Date,Rain (mm),Tmax,Tmin,Wind\n" + days(iso, "@,2,30,20,12"):                     "unit:Wind",
		"Date,Rain,ETo\n" + days(iso, "@,0.4,4"):                                          "unit:Rain",
		"Station,Date,Rain (mm),ETo\n" + days(iso, "A,@,2,4") + days(iso, "B,@,3,4"):      "Station",
		"Date,Rain at school (mm),Rain at dam (mm),ETo (mm/day)\n" + days(iso, "@,2,3,4"): "column",
		wet: "gaps",
	} {
		r := open(t, text).Read(nil)
		var keys []string
		for _, q := range r.Questions {
			keys = append(keys, q.Key)
		}
		if !r.Waits() || strings.Join(keys, " ") != want {
			t.Errorf("asked %q, want %q: %v", keys, want, r.Err)
		}
	}
	if r := open(t, wet).Read(answers("gaps", "zero")); r.Err != nil || r.Weather.FilledRain != "" || record.Years(r.Weather, "")[0].Rain != 144 {
		t.Errorf("with blanks for no rain: %v, %q", r.Err, r.Weather.FilledRain)
	}
	if r := weatherfile.Of(nil).Read(answers("rain", "1 2 3", "latitude", "95")); !r.Waits() || !strings.Contains(r.Questions[0].Fault, "3 figures") || r.Questions[3].Fault == "" {
		t.Errorf("wrong answers give %+v", r.Questions)
	}
}

func TestImpossibleValuesAreRefusedWithTheirRow(t *testing.T) {
	const good = "2001-01-03,2,30,20,60"
	for line, want := range map[string]string{
		"2001-01-03,-5,30,20,60":   `row 4, column B ("Rain (mm)"): -5 cannot be`,
		"2001-01-03,2500,30,20,60": "row 4, column B",
		"2001-01-03,2,300,20,60":   "row 4, column C",
		"2001-01-03,2,15,20,60":    "row 4, column C (\"Tmax\"): the highest temperature",
		"2001-01-03,2,30,20,160":   "row 4, column E",
		"2001-01-03,wet,30,20,60":  "row 4, column B",
		"2001-01-33,2,30,20,60":    "row 4, column A",
		"2001-01-02,2,30,20,60":    "row 4, column B (\"Rain (mm)\"): an earlier row has the same date",
		"2091-01-03,0,30,20,60":    "3 Jan 2091",
	} {
		file := open(t, strings.Replace("Date,Rain (mm),Tmax,Tmin,RH\n"+days(iso, "@,2,30,20,60"), good, line, 1))
		if err := file.Read(answers(inLyon...)).Err; !file.Claims(&domain.Farm{}) || err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s: %v", line, err)
		}
	}
	if err := open(t, powerHeader+"YEAR,DOY,T2M\n2001,1,20.5\n").Read(nil).Err; err == nil || !strings.Contains(err.Error(), "has no rain") {
		t.Error(err)
	}
}

func TestOtherTablesAreLeftAlone(t *testing.T) {
	for _, text := range []string{
		"Crop,Profit\nRice,5\nCorn,4", "Year,Month,Rainfall (mm)\n2019,Jan,3\n2019,Feb,5", "Crop," + months + "\nRice" + twelve(",5"),
		"Year," + months + "\n2001" + twelve(",62"), "Rainfall (mm)\nYear," + months + "\n2001" + twelve(",62"),
	} {
		if open(t, text).Claims(&domain.Farm{}) {
			t.Errorf("%q is taken as weather", text)
		}
	}
}

func TestARiverBecomesTheVolumesOfDatedSupplies(t *testing.T) {
	file := open(t, "# Synthetic\n#\n#\nagency_cd\tsite_no\tdatetime\t01_00060_00003\t01_00060_00003_cd\n5s\t15s\t20d\t14n\t10s\n"+days(iso, "USGS\t0001\t@\t10\tA"))
	farm := &domain.Farm{YearStarts: "06-01"}
	if err := file.Read(answers("share", "50")).Apply(farm); err != nil || !file.Claims(&domain.Farm{}) || len(farm.Supplies) != 12 {
		t.Fatal(err, farm.Supplies)
	}
	// 5 cubic feet a second for 31 days, and January 2001 is in the year 2000.
	if s := farm.Supplies[7]; s.Dates != (domain.Dates{"01-01", "01-31"}) || s.ByYear["2000"] != 379219 || len(s.ByYear) != 3 {
		t.Errorf("%+v", s)
	}
}
