package weatherfile

import (
	"math"
	"regexp"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/words"
)

// site is what a file says of its place.
type site struct {
	name                string
	latitude, elevation domain.Optional
}

var (
	latitudeIn  = regexp.MustCompile(`(?i)\blat(?:itude?)?\b[ .:=]*([-−]?\d[\d.,]*(?: *[°º](?: *\d[\d.]* *['′’](?: *\d[\d.]* *["″”])?)?)?(?: *(?:north|south|[NS])\b)?)`)
	elevationIn = regexp.MustCompile(`(?i)\b(?:elevation|elev|altitude?)\b[ .:=]*(?:\(m\)[ :=]*)?(-?\d[\d.,]*(?: *(?:ft|feet)\b)?)`)
	degrees     = regexp.MustCompile(`(?i)^([-−+]?) *(\d+(?:[.,]\d+)?)(?:[°º ]+(?:(\d+(?:[.,]\d+)?)['′’ ]*(?:(\d+(?:[.,]\d+)?)["″” ]*)?)?)?(?:(s|south)|n|north)?$`)
	height      = regexp.MustCompile(`(?i)^(.*?) *(?:m|metres|meters|masl|(ft|feet))?$`)

	siteHeadings = map[string]label.Phrases{Latitude: label.PhrasesOf("lat, latitude, latitud"), Elevation: label.PhrasesOf("elevation, elev, altitude, altitud")}
)

// parseLatitude reads 14.2, −15.09, 15.09 S or 13°44′ N.
func parseLatitude(text string) (float64, error) {
	m := degrees.FindStringSubmatch(strings.TrimSpace(text))
	v := math.Inf(1)
	if m != nil {
		v = 0
		for i, part := range m[2:5] {
			figure, _ := numeral.Parse(strings.ReplaceAll(part, ",", "."), numeral.Point) // the pattern has seen to it
			v += figure / math.Pow(60, float64(i))
		}
	}
	switch {
	case v > 90:
		return 0, words.Error("{text} is not a latitude. Enter up to 90 degrees, as in 14.2 N or 15.1 S", words.With{"text": label.Quote(text)})
	case m[1] != "" && m[1] != "+" || m[5] != "":
		return -v, nil
	}
	return v, nil
}

// typedElevation reads an answer, in which 1,500 is not thousands if the language has a decimal comma.
func typedElevation(text string) (float64, error) {
	if _, decimal := words.OfData().Marks(); decimal == "," {
		return parseElevation(text, numeral.Comma)
	}
	return parseElevation(text, numeral.Point)
}

func parseElevation(text string, mark numeral.Mark) (float64, error) {
	if m := height.FindStringSubmatch(strings.TrimSpace(text)); m != nil && !numeral.IsBlank(m[1]) {
		v, err := numeral.Parse(m[1], mark)
		if m[2] != "" {
			v *= 0.3048
		}
		if err == nil && v >= -450 && v <= 6000 {
			return v, nil
		}
	}
	return 0, words.Error("{text} is not a farm's height. Enter the metres above the sea, as in 350", words.With{"text": label.Quote(text)})
}

// note keeps the latitude or the elevation, if it can be read. Otherwise it will be asked for.
func (s *site) note(key, text string) {
	text = strings.TrimRight(text, ",. ")
	if v, err := parseLatitude(text); key == Latitude && err == nil {
		s.latitude = domain.Some(v)
	}
	if v, err := parseElevation(text, numeral.Point); key == Elevation && err == nil {
		s.elevation = domain.Some(v)
	}
}

// find looks for the place in the lines above a table.
func (s *site) find(g layout.Grid) {
	for _, row := range g.Sheet.Rows[:min(len(g.Sheet.Rows), layout.Sampled)] {
		for key, pattern := range map[string]*regexp.Regexp{Latitude: latitudeIn, Elevation: elevationIn} {
			if m := pattern.FindStringSubmatch(line(row, " ")); m != nil {
				s.note(key, m[1])
			}
		}
	}
}

// findInColumns looks for the place in the first row of a table.
func (s *site) findInColumns(g layout.Grid) {
	for c, cell := range g.Header {
		for key, headings := range siteHeadings {
			if heading := label.Parse(cell.Text); heading.Is(headings) && len(g.Rows) > 1 {
				s.note(key, g.At(1, c).Text+" "+strings.Trim(heading.Unit, "°"))
			}
		}
	}
}
