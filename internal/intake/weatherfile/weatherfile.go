// Package weatherfile reads a weather record, or a river's, from tables: those of
// NASA POWER, Open-Meteo, GHCN-Daily and CLIMWAT, and a station's own sheets.
package weatherfile

import (
	"errors"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/ask"
	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/weather/record"
	"github.com/tanim-planner/tanim/internal/words"
)

// Extensions are those of the files that may hold weather.
var Extensions = slices.Concat(intake.Extensions, []string{".pen", ".cli"})

// The keys of the questions about the place.
const (
	Latitude  = "latitude"
	Elevation = "elevation"
)

// WithCompanions adds to the paths the other file of each CLIMWAT station, where it lies beside the first.
func WithCompanions(paths []string) []string {
	all := slices.Clone(paths)
	for _, path := range paths {
		ending := filepath.Ext(path)
		other, paired := map[string]string{".pen": ".cli", ".cli": ".pen", ".PEN": ".CLI", ".CLI": ".PEN"}[ending]
		other = strings.TrimSuffix(path, ending) + other
		if _, err := os.Stat(other); paired && err == nil && !slices.Contains(all, other) {
			all = append(all, other)
		}
	}
	return all
}

// File is some tables that may together make one record.
type File struct {
	// Name is what messages call it.
	Name   string
	tables []table
	site   site
	// published is set for a layout that holds nothing but weather.
	published bool
}

// Of takes tables as weather. With none, everything is asked for.
func Of(tables []*intake.Table) *File {
	f := &File{Name: words.Say("Monthly averages")}
	for i, t := range tables {
		if i == 0 {
			f.Name = t.File
		}
		if !f.addPublished(t, i > 0 && tables[i-1].Grid.Sheet == t.Grid.Sheet) {
			f.tables = append(f.tables, table{Table: t})
			f.site.find(t.Grid)
		}
	}
	return f
}

// Claims reports whether the tables are to be imported into a farm as weather
// or as a river, where the user has not said what they are.
func (f *File) Claims(farm *domain.Farm) bool {
	if f.published {
		return true
	}
	has, byMonths := map[record.Quantity]bool{}, false
	var months [13]bool
	for _, t := range f.tables {
		all := t.survey()
		if t.SheetKind != nil || t.OwnKind() != nil || len(all) == 0 && isOfFarm(t) {
			return false
		}
		for _, s := range all {
			has[s.quantity], byMonths = true, byMonths || s.across
			for _, p := range s.points {
				months[p.when.Month] = months[p.when.Month] || s.quantity == record.Rain
			}
		}
	}
	// A farm that has its water as plain supplies may want a record for those.
	plain := !record.Used(farm) && (byMonths || slices.ContainsFunc(farm.Supplies, func(s domain.Supply) bool { return s.Dates == domain.Dates{} }))
	if slices.Contains(months[1:], false) {
		return has[record.Flow] && !has[record.Rain] && !plain
	}
	return has[record.ETo] || has[record.Tmax] && has[record.Tmin] || has[record.Tmean] || !plain
}

func isOfFarm(t table) bool {
	heading := label.Parse(t.Grid.At(0, 0).Text)
	return schema.IsNameHeading(heading) && !heading.Is(label.AnyName)
}

// Question is something that only the user can tell.
type Question struct {
	*ask.Question
	// Help says how to find the answer, and Fault what is wrong with the one that was given.
	Help, Fault string
}

// Result is what a file gives with the answers so far.
type Result struct {
	Questions []Question
	// Err says why there is no record yet. It is an [*ask.Question] if an answer is needed.
	Err     error
	Weather domain.Weather
	// River is set if the file is a river's record, and not weather.
	River *River
	// Notes say what was left out.
	Notes []string
}

// Read makes the record. It may be called again with more answers, and from any goroutine.
func (f *File) Read(answers ask.Answers) *Result {
	r := &reader{File: f, inquiry: &ask.Inquiry{Table: f.Name, Answers: answers}, help: map[string]string{}, faults: map[string]string{}}
	r.Err = r.read()
	for _, q := range r.inquiry.Asked {
		r.Questions = append(r.Questions, Question{q, r.help[q.Key], r.faults[q.Key]})
	}
	return &r.Result
}

// Waits reports whether all that stops the result is an answer.
func (r *Result) Waits() bool { return errors.As(r.Err, new(*ask.Question)) }

// Apply puts the record in a farm, or changes nothing and says why not.
func (r *Result) Apply(f *domain.Farm) error {
	switch {
	case r.Err != nil:
		return r.Err
	case r.River != nil && len(f.Sources) > 0:
		return sources.SetRiver(f, r.River.Volumes)
	case r.River != nil:
		return r.River.apply(f)
	}
	record.Adopt(f, r.Weather)
	return nil
}

// Account sums up the record, and then says what was left out or filled in, and what it cannot know.
func (r *Result) Account() []string {
	if r.River != nil {
		return append([]string{r.River.summary()}, r.Notes...)
	}
	return slices.Concat([]string{record.Summary(words.Own, r.Weather)}, r.Notes, record.Filled(words.Own, r.Weather), record.Caveats(words.Own, r.Weather))
}
