package weatherfile

import (
	"regexp"
	"slices"
	"strconv"
	"strings"
	"time"

	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/layout"
)

// The functions here take off what a publisher puts around its table. Every cell keeps its row.

// addPublished adds the table of a sheet in a publisher's layout, unless that sheet was seen, and reports whether it is one.
func (f *File) addPublished(t *intake.Table, seen bool) bool {
	for _, unwrap := range []func(*cells.Sheet, *site) ([][]cells.Cell, map[string]string){power, openMeteo, climwat} {
		sheet := *t.Grid.Sheet
		var units map[string]string
		if sheet.Rows, units = unwrap(t.Grid.Sheet, &f.site); sheet.Rows == nil {
			continue
		}
		if f.published = true; !seen {
			for _, g := range layout.Find(&sheet) {
				own := *t
				own.Grid, own.ShownMark = g, g.Mark()
				f.tables = append(f.tables, table{Table: &own, units: units, published: true})
			}
		}
		return true
	}
	return false
}

func line(row []cells.Cell, between string) string {
	texts := make([]string, len(row))
	for i, cell := range row {
		texts[i] = cell.Text
	}
	return strings.Join(texts, between)
}

// below returns a sheet's rows with those before one blanked.
func below(s *cells.Sheet, first int) [][]cells.Cell {
	return append(make([][]cells.Cell, first), s.Rows[first:]...)
}

// firstRow returns the first row near the top that starts with a text, or −1.
func firstRow(s *cells.Sheet, start string) int {
	const near = 100
	return slices.IndexFunc(s.Rows[:min(len(s.Rows), near)], func(row []cells.Cell) bool {
		return len(row) > 0 && strings.HasPrefix(strings.ToLower(row[0].Text), start)
	})
}

var (
	powerParameter = regexp.MustCompile(`^([A-Z][A-Z0-9_]+)\s.*\(([^()]*)\)\W*$`)
	powerElevation = regexp.MustCompile(`(?i)^elevation.*= *(-?[\d.]+) *meters`)
)

// power reads NASA POWER's header, which has the place and each parameter's unit.
func power(s *cells.Sheet, at *site) ([][]cells.Cell, map[string]string) {
	end := firstRow(s, "-end header-") //words:data
	if end < 0 {
		return nil, nil
	}
	units := map[string]string{}
	for _, row := range s.Rows[:end] {
		text := line(row, " ")
		if m := powerElevation.FindStringSubmatch(text); m != nil {
			at.note(Elevation, m[1])
		} else if m := powerParameter.FindStringSubmatch(text); m != nil {
			if units[m[1]] = m[2]; strings.HasSuffix(m[1], "_SUM") { // whatever the header says
				units[m[1]] = "mm"
			}
		} else if m := latitudeIn.FindStringSubmatch(text); m != nil {
			at.note(Latitude, m[1])
		}
	}
	return below(s, end+1), units
}

// openMeteo reads the two rows of the place, which come before the table.
func openMeteo(s *cells.Sheet, at *site) ([][]cells.Cell, map[string]string) {
	top, header := firstRow(s, Latitude), firstRow(s, "time")
	if top < 0 || header < top+2 || len(s.Rows[top]) < 3 {
		return nil, nil
	}
	for c, cell := range s.Rows[top+1][:min(len(s.Rows[top]), len(s.Rows[top+1]))] {
		at.note(strings.ToLower(s.Rows[top][c].Text), cell.Text)
	}
	return below(s, header), nil
}

var (
	penTitle = regexp.MustCompile(`^"?[^",]*"?,"?([^",]*)"?, *(-?[\d.]+), *(-?[\d.]+),"?([NS])\.L\.`)
	cliTitle = regexp.MustCompile(`^"?([^",]+)"?,(?:"[^"]*"|[^,]*),"? *\d+"?(?:, *0){3}`)
)

// climwat gives the twelve lines of a .pen or a .cli file their months and headings. Both have ETo, so the rest is not needed.
//
//words:data
func climwat(s *cells.Sheet, at *site) ([][]cells.Cell, map[string]string) {
	if len(s.Rows) < 13 {
		return nil, nil
	}
	title, headings := line(s.Rows[0], ","), []string{"Month", "ETo (mm/day)", "Rain (mm)", "Effective"}
	if m := penTitle.FindStringSubmatch(title); m != nil {
		at.name, headings = strings.TrimSpace(m[1]), []string{"Month", "Tmax (C)", "Tmin (C)", "RH", "Wind (km/day)", "Sun (h)", "Radiation (MJ)", "ETo (mm/day)"}
		at.note(Elevation, m[2])
		at.note(Latitude, strings.TrimPrefix(m[3], "-")+m[4])
	} else if m := cliTitle.FindStringSubmatch(title); m != nil {
		at.name = strings.TrimSpace(m[1])
	} else {
		return nil, nil
	}
	row := func(texts []string) (row []cells.Cell) {
		for _, text := range texts {
			row = append(row, cells.Cell{Text: text})
		}
		return row
	}
	rows, month := [][]cells.Cell{row(headings)}, time.January
	for _, figures := range s.Rows[1:] {
		if len(figures) == 0 || month > time.December {
			rows = append(rows, nil)
			continue
		}
		rows, month = append(rows, row(append([]string{strconv.Itoa(int(month))}, strings.Fields(line(figures, " "))...))), month+1
	}
	return rows, nil
}
