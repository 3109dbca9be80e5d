package ui

import (
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/internal/weather/record"
)

func TestPastedWeatherIsAskedAboutAndOpensItsPage(t *testing.T) {
	u, text := newUser(t), "Month\tRain (mm)\tTmax\tTmin\n"
	for month := range strings.FieldsSeq("Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec") {
		text += month + "\t62\t30\t20\n"
	}
	u.ImportPasted(text)
	u.runner.Settle()
	for _, answer := range []string{"15.1 S", "390"} {
		u.Type(answer)
		u.runner.Settle()
		u.canvas().FocusNext()
	}
	u.answer("cannot know bad years", "Import")
	if w := u.doc.Farm().Weather; w.Basis != record.Averages || w.Latitude.Value != -15.1 || w.Elevation.Value != 390 || u.shown.Title != "Weather" {
		t.Errorf("%s shows %q weather at %v and %v", u.shown.Title, w.Basis, w.Latitude, w.Elevation)
	}
}
