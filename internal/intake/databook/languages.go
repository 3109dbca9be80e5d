package databook

import (
	"regexp"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/schema"
	"github.com/tanim-planner/tanim/internal/words"
)

// A sheet in another language has its headings put into English, one for one, before it is read.
// So what a translation says, and how like another heading it sounds, cannot change what is imported.

// edition is a sheet as one language has it.
type edition struct {
	dataSheet
	language words.Language
}

var editions = words.OfAll(func(all []words.Language) map[string][]edition {
	byTitle := map[string][]edition{}
	for _, l := range all {
		for _, s := range allSheets {
			title := strings.TrimSpace(l.Say(s.name))
			byTitle[title] = append(byTitle[title], edition{s, l})
		}
	}
	return byTitle
})

// editionOf knows a sheet by its title and its help, or the start of that. Where
// languages agree in both, as one that is half translated may with English, the header tells.
func editionOf(title, help string, header []cells.Cell) (best edition, found bool) {
	const start = 14 // letters
	most := []int{0}
	for _, e := range editions()[title] {
		opening, _, _ := strings.Cut(e.language.Say(e.help), "{")
		longest := slices.MaxFunc(valueName.Split(e.language.Say(e.help), -1), func(a, b string) int { return len(a) - len(b) })
		letters, score := []rune(opening), []int{0, 0}
		switch {
		case strings.Contains(help, strings.TrimSpace(longest)):
			score[0] = 2
		case len(letters) > 0 && strings.HasPrefix(help, string(letters[:min(start, len(letters))])):
			score[0] = 1
		default:
			continue
		}
		for _, cell := range header {
			if english, own := e.english(cell.Text); own && (e.language != words.English || english == cell.Text) {
				score[1]++
			}
		}
		if slices.Compare(score, most) > 0 {
			best, most, found = e, score, true
		}
	}
	return best, found
}

var valueName = regexp.MustCompile(`\{\w+\}`)

// KindOf returns the kind of a sheet of the data workbook, even one that was
// saved as CSV, or else nil. It is known by the text above its header.
func KindOf(titles []string) *schema.Kind {
	for i := 1; i < len(titles); i++ {
		if e, ok := editionOf(titles[i-1], titles[i], nil); ok {
			return e.kind
		}
	}
	return nil
}

// headings returns all that may head a column of the sheet or, among the settings, a row.
func (s dataSheet) headings() (all []words.Message) {
	fields := s.kind.Fields()
	if fixed := schema.FixedSheetOf(s.kind); fixed != nil {
		if fixed.Names != nil {
			all = append(all, fixed.Names.Inputs()[0].Label)
		}
		for _, c := range fixed.Columns {
			all = append(all, c.Label)
		}
		return all
	}
	if s.kind == schema.SettingsKind {
		all, fields = []words.Message{schema.SettingHeading, schema.ValueHeading}, slices.Concat(schema.Settings, schema.ObjectiveSettings)
	} else if s.kind.IsWhole() {
		all = []words.Message{schema.MeasureHeading}
	}
	for _, f := range fields {
		if f.Keyword != "" && (f != s.kind.Rest || s.name == outcomesSheet) {
			all = append(all, f.Label, f.Keyword)
		}
	}
	return all
}

// afterLabel matches what may follow a label in a heading: a name after a colon, or a number and a unit.
var afterLabel = regexp.MustCompile(`(?s)^(?:[\s\x{a0}]*[:：][\s\x{a0}]*(.+)|[\s\x{a0}]*(\d*)[\s\x{a0}]*(?:[(（](.*)[)）])?)$`)

// english returns a heading as the English sheet has it, or as it is if it is none of the sheet's own.
func (e edition) english(heading string) (english string, own bool) {
	english, longest := heading, 0
	for _, m := range e.headings() {
		said := e.language.Say(m)
		if len(said) <= longest || len(said) > len(heading) || !strings.EqualFold(heading[:len(said)], said) {
			continue
		}
		if after := afterLabel.FindStringSubmatch(heading[len(said):]); after != nil && after[1] != "" {
			english, longest = words.English.Say(m)+": "+after[1], len(said) //words:data
		} else if after != nil {
			english, longest = words.English.Heading(strings.TrimSpace(words.English.Say(m)+" "+after[2]), after[3]), len(said) //words:data
		}
	}
	return english, longest > 0
}

// isOwnHeading reports whether a name that heads a column would be put into English.
func isOwnHeading(name string) bool {
	return words.Spoken() != words.English && slices.ContainsFunc(dataSheets, func(s dataSheet) bool {
		_, own := edition{s, words.Own}.english(name)
		return own && s.kind.Rest != nil
	})
}

// IntoEnglish puts the title, the help and the headings of a sheet of the data workbook into
// English, and leaves any other sheet alone. It returns what each heading was, by what it has become.
func IntoEnglish(s *cells.Sheet) (written map[string]string) {
	var rows [][]cells.Cell // those with anything in them, each from its first cell that has
	for _, row := range s.Rows {
		if c := slices.IndexFunc(row, func(c cells.Cell) bool { return !c.IsEmpty() }); c >= 0 {
			rows = append(rows, row[c:])
		}
	}
	const lastHeader = 6
	for header := 2; header < min(len(rows), lastHeader); header++ {
		title, help := &rows[header-2][0], &rows[header-1][0]
		e, found := editionOf(title.Text, help.Text, rows[header])
		if !found || e.language == words.English {
			continue
		}
		title.Text, help.Text, written = words.English.Say(e.name), words.English.Say(e.help), map[string]string{}
		put := func(cell *cells.Cell) {
			if english, _ := e.english(cell.Text); english != cell.Text {
				written[english], cell.Text = cell.Text, english
			}
		}
		for c := range rows[header] {
			put(&rows[header][c])
		}
		for r := header + 1; r < len(rows) && e.kind == schema.SettingsKind; r++ {
			put(&rows[r][0])
		}
		break
	}
	return written
}
