package intake

import "math"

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

func (j *judge) score(l *layout) float64 {
	score := j.scoreRows(l) + j.scoreColumns(l)
	if l.kind.topics.anyOf(j.topics) {
		score += onTopic
	}
	if l.kind == j.own {
		score += ownSheet
		if !l.turned {
			score += asWritten
		}
	}
	if l.has(pastProfit) && notProfit.anyOf(j.topics) && !profitWords.anyOf(j.topics) {
		return math.Inf(-1)
	}
	return score
}

func (j *judge) scoreRows(l *layout) float64 {
	c := l.nameColumn(l.kind.rows)
	height, _ := l.size()
	if c < 0 || l.turned && height == 1 {
		if l.kind == recordsKind && !l.turned { // a record needs no years
			return someValue
		}
		return math.Inf(-1)
	}
	var score, fits, count float64
	for r := 1; r < height; r++ {
		if r > sampled && r < height-sampled { // "Available" may come last
			r = height - sampled
		}
		switch name := j.label(l.at(r, c)); {
		case name.name == "" || name.isTotal() || l.turned && name.is(remarks):
		case (isKeyword(name) || name.startsWithNeed() || l.kind.isCalendar() && cropFigures.anyOf(words(name.name))) && !j.known.has(l.kind.rows, name):
			score = misplaced
		default:
			fits, count = fits+j.fit(l.kind.rows, name), count+1
		}
	}
	score += namesFit * fits / max(count, 1)
	switch corner := l.columns[c].heading; {
	case corner.is(nameFields[l.kind.rows].headings), l.kind.rows == j.calendar && corner.is(nameFields[periods].headings):
		score += namedRows
		if l.turned {
			score -= someValue
		}
	case l.turned && l.kind.rest != nil && corner.is(nameFields[l.kind.rest.by[0]].headings):
		score += namedTurned
	case l.turned != (isNameHeading(corner) && !corner.is(anyName)): // nothing speaks for turning, or the heading is another list's
		score -= someValue
	}
	return score
}

func (j *judge) scoreColumns(l *layout) float64 {
	var score, keywords, fits, named, values, unread, figures float64
	for _, c := range l.columns {
		switch {
		case c.field == landUse && c.aboveOne && l.kind == landKind && j.own == nil:
			return math.Inf(-1) // these are no shares of the land
		case c.field.reads == asName:
			continue
		case c.field == LeaveOut:
			if c.misplaced {
				score += misplaced
			}
			if c.figures+c.texts > 0 && c.note != "" {
				unread++
			}
			continue
		case c.field == l.kind.rest && c.naming == byHeading:
			fits, named = fits+j.fit(l.missing(c.field)[0], c.name), named+1
		case c.field == pastAmount && looksLikeWater(c.heading):
			fits, named = fits+1, named+1
		case len(c.field.by) > 1 && c.naming == byRow:
			score += longForm
		case c.naming == byRow, c.naming == byDefault && c.field == memberLand:
			keywords++
		default:
			score += someValue / float64(len(l.columns))
		}
		values, figures = values+1, figures+float64(c.figures)
	}
	// A bare list of names counts only if its heading says what they are.
	if values == 0 && (unread > 0 || l.turned || !l.columns[max(l.nameColumn(l.kind.rows), 0)].heading.is(nameFields[l.kind.rows].headings)) || l.headless() {
		return math.Inf(-1)
	}
	// A cover sheet that starts "Date" or "Year" is no record of past years.
	if fits < wrongListShare*named/2 || l.kind.rows == years && figures == 0 && j.own == nil {
		return math.Inf(-1)
	}
	if keywords > 0 {
		score += firstKeyword + otherKeyword*(keywords-1)
	}
	return score + namesFit*fits/max(named, 1) + someValue
}
