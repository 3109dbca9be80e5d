package meaning

import (
	"math"

	"github.com/tanim-planner/tanim/internal/intake/label"
	"github.com/tanim-planner/tanim/internal/intake/layout"
	"github.com/tanim-planner/tanim/internal/intake/schema"
)

// What each sign adds to the case for reading a table one way.
const (
	namesFit       = 3   // the rows' names, or the columns', are all of the right list
	namedRows      = 2.5 // the first column's heading says so
	namedTurned    = 2   // the corner says what would run down the side, were the table not turned
	longForm       = 3   // a second column of names, with figures for the pairs
	firstKeyword   = 3
	otherKeyword   = 0.5
	someValue      = 1
	onTopic        = 2.5
	ownSheet       = 12   // a sheet of the data workbook
	asWritten      = 5    // and the way round that it was written
	misplaced      = -4   // a keyword where it has no meaning
	wrongListShare = -0.7 // a name of another list, against 1 for one of the right list

	// enough is the least score that is believed, and clearLead what the best must lead by.
	enough, clearLead = 3.5, 1
)

func (j *Judge) score(l *Mapping) float64 {
	score := j.scoreRows(l) + j.scoreColumns(l)
	if l.Kind.Topics.AnyOf(j.topics) {
		score += onTopic
	}
	if l.Kind == j.Own {
		score += ownSheet
		if !l.Turned {
			score += asWritten
		}
	}
	if l.Has(schema.PastProfit) && label.Statistics.AnyOf(j.topics) && !profitWords.AnyOf(j.topics) {
		return math.Inf(-1)
	}
	return score
}

func (j *Judge) scoreRows(l *Mapping) float64 {
	c := l.NameColumn(l.Kind.Rows)
	height, _ := l.Size()
	if c < 0 || l.Turned && height == 1 {
		if l.Kind == schema.RecordsKind && !l.Turned { // a record needs no years
			return someValue
		}
		return math.Inf(-1)
	}
	var score, fits, count float64
	for r := 1; r < height; r++ {
		if r > layout.Sampled && r < height-layout.Sampled { // "Available" may come last
			r = height - layout.Sampled
		}
		switch name := j.Label(l.At(r, c)); {
		case name.Name == "" || name.IsTotal() || l.Turned && name.Is(label.Remarks):
		case (schema.IsKeyword(name) || schema.StartsWithNeed(name) || l.Kind.IsCalendar() && cropFigures.AnyOf(label.Words(name.Name))) && !j.known.Has(l.Kind.Rows, name):
			score = misplaced
		default:
			fits, count = fits+j.fit(l.Kind.Rows, name), count+1
		}
	}
	score += namesFit * fits / max(count, 1)
	switch corner := l.Columns[c].Heading; {
	case corner.Is(schema.NameFields[l.Kind.Rows].Headings()), l.Kind.Rows == j.calendar && corner.Is(schema.NameFields[schema.Periods].Headings()):
		score += namedRows
		if l.Turned {
			score -= someValue
		}
	case l.Turned && l.Kind.Rest != nil && corner.Is(schema.NameFields[l.Kind.Rest.By[0]].Headings()):
		score += namedTurned
	case l.Turned != (schema.IsNameHeading(corner) && !corner.Is(label.AnyName)): // nothing speaks for turning, or the heading is another list's
		score -= someValue
	}
	return score
}

func (j *Judge) scoreColumns(l *Mapping) float64 {
	var score, keywords, fits, named, values, unread, figures float64
	for _, c := range l.Columns {
		switch {
		case c.Field == schema.LandUse && c.aboveOne && l.Kind == schema.LandKind && j.Own == nil:
			return math.Inf(-1) // these are no shares of the land
		case c.Field.Reads == schema.AsName:
			continue
		case c.Field == schema.LeaveOut:
			if c.misplaced {
				score += misplaced
			}
			if c.Figures+c.Texts > 0 && c.Note != "" && c.Note != totalNote && c.Note != remarkNote {
				unread++
			}
			continue
		case c.Field == l.Kind.Rest && c.Naming == ByHeading:
			fits, named = fits+j.fit(l.Missing(c.Field)[0], c.Name), named+1
		case c.Field == schema.PastAmount && label.LooksLikeWater(c.Heading):
			fits, named = fits+1, named+1
		case len(c.Field.By) > 1 && c.Naming == ByRow:
			score += longForm
		case c.Naming == ByRow, c.Naming == ByDefault && c.Field == schema.MemberLand:
			keywords++
		default:
			score += someValue / float64(len(l.Columns))
		}
		values, figures = values+1, figures+float64(c.Figures)
	}
	// A bare list of names counts only if its heading says what they are.
	if values == 0 && (unread > 0 || l.Turned || !l.Columns[max(l.NameColumn(l.Kind.Rows), 0)].Heading.Is(schema.NameFields[l.Kind.Rows].Headings())) || l.headless() {
		return math.Inf(-1)
	}
	// A cover sheet that starts "Date" or "Year" is no record of past years.
	if fits < wrongListShare*named/2 || l.Kind.Rows == schema.Years && figures == 0 && j.Own == nil {
		return math.Inf(-1)
	}
	if keywords > 0 {
		score += firstKeyword + otherKeyword*(keywords-1)
	}
	return score + namesFit*fits/max(named, 1) + someValue
}

var profitWords = label.PhrasesOf("profit, margin, return, income").With("crops.history")
