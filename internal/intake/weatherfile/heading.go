package weatherfile

import (
	"regexp"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// plain returns a heading as plain words, with a space on each side of each.
func plain(heading string) string {
	return " " + strings.Join(label.Words(strings.ToLower(heading)), " ") + " "
}

// anyOf returns a pattern for any of some alternatives, as whole words of a plain heading.
func anyOf(alternatives words.Vocabulary) *regexp.Regexp {
	return regexp.MustCompile(" (?:" + string(alternatives) + ") ")
}

var (
	// unused marks what is measured too, and sounds like something that is needed.
	unused = anyOf(`attribute|flag|qc|quality|cd|code|soil|apparent|snow|snowfall|direction|dir|gust|dni|diff|clrsky|toa|lw|longwave|net|effective|eff|` +
		`probability|period|cloud|deficit|daylight|bulb|range|specific|actual|crop|cumulative|anomaly|cost|price|cash|need`)
	highest  = anyOf(`max|maxi|maxima|maximale|high|highest|x`)
	lowest   = anyOf(`min|mini|minima|minimale|low|lowest|n`)
	counting = regexp.MustCompile(` (?:rain|rainy|precipitation) (?:day|hour) | (?:day|hour) (?:of|with) `)

	rainNames        = anyOf(`prec|pr|pcp|pp|precipitacao`)
	temperatureNames = anyOf(`temp|temperature|temperatura|suhu|t|t2m|tmean|tavg|tave|tmed|tm|tmoy|airtemp|\S*[気气][温溫]\S*`)
	humidityNames    = anyOf(`rh|rh2m|rhmean|rhavg|rhum|humidity|hum|humedad|humidite|umidade|kelembaban`)

	// names are tried in order.
	names = []struct {
		quantity record.Quantity
		pattern  *regexp.Regexp
	}{
		{record.ETo, anyOf(`eto|et0|et o|et 0|etref|refet|ref et|reference et|pet|etp|evapotranspiration|evapotranspiracion`)},
		{record.Flow, anyOf(`discharge|flow|streamflow|inflow|caudal|debit|vazao|00060|cumec|cusec|cfs|(?:m3|l) per (?:s|sec)`)},
		{record.Dew, anyOf(`dew|tdew|t2mdew|td|dewpoint|dewp`)},
		{record.Vapor, anyOf(`vapr|vap|vp|vapor|vapour|ea`)},
		{record.Wind, anyOf(`wind|windspeed|ws|ws\d+m|u2|u10|awnd|ff|viento|vent|vento`)},
		{record.Radiation, anyOf(`srad|rad|radn|radiation|radiacion|solar|rs|sw dwn|irradiance|irrad|shortwave`)},
		{record.Sunshine, anyOf(`sun|sunshine|ss|ssh|bss|tsun|insolation|insolacion|日照時間`)},
		{record.RHmax, anyOf(`rhmax|rhx|maxrh`)},
		{record.RHmin, anyOf(`rhmin|rhn|minrh`)},
		{record.Tmax, anyOf(`tmax|tx|tmx|maxt|maxtemp|tempmax|最高[気气]温\S*`)},
		{record.Tmin, anyOf(`tmin|tn|tmn|mint|mintemp|tempmin|最低[気气]温\S*`)},
	}
)

// quantityOf tells what a heading is of.
func quantityOf(heading string) (record.Quantity, bool) {
	text := plain(heading)
	if unused.MatchString(text) || counting.MatchString(text) {
		return 0, false
	}
	name := plain(strings.FieldsFunc("_"+heading, func(r rune) bool { return r == '(' || r == '[' })[0])
	high, low := highest.MatchString(name), lowest.MatchString(name)
	oneOf := func(most, least, mean record.Quantity) (record.Quantity, bool) {
		switch {
		case high:
			return most, true
		case low:
			return least, true
		}
		return mean, true
	}
	for _, n := range names {
		if n.pattern.MatchString(text) {
			return n.quantity, !high && !low || n.quantity == record.Sunshine // a day's strongest wind says little of its mean
		}
	}
	switch {
	case label.RainWords.AnyOf(strings.Fields(text)) || rainNames.MatchString(name):
		return record.Rain, !high && !low
	case humidityNames.MatchString(name):
		return oneOf(record.RHmax, record.RHmin, record.RHmean)
	case temperatureNames.MatchString(name), (high || low) && inDegrees.MatchString(text):
		return oneOf(record.Tmax, record.Tmin, record.Tmean)
	}
	return 0, false
}

var inDegrees = anyOf(`o?c|o?f|degc|degf`)
