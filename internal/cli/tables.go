package cli

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/entry"
	"github.com/tanim-planner/tanim/internal/farmfile"
	"github.com/tanim-planner/tanim/internal/format"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/charset"
	"github.com/tanim-planner/tanim/internal/number"
	"github.com/tanim-planner/tanim/internal/suggest"
)

type importCommand struct {
	Tables   []string `arg:"" name:"table" help:"CSV, TSV or .xlsx files. What each table holds is told from its headings."`
	Into     string   `placeholder:"FARM" help:"The farm to merge them into. Without it, a new farm is made."`
	Out      string   `required:"" placeholder:"FARM" help:"Where to save the farm. It may be the same as --into."`
	Kind     []string `placeholder:"[TABLE=]KIND" sep:"none" help:"What a table holds, where that cannot be told: ${kinds}. TABLE is a file's or a sheet's name; without it, every table is meant."`
	Decimal  string   `enum:",point,comma" default:"" placeholder:"point|comma" help:"The decimal mark, where a number such as 1,234 could be read both ways."`
	Encoding string   `placeholder:"NAME" help:"The encoding of text files, such as windows-1251, where it cannot be told."`
}

// Validate is called by the parser.
func (i *importCommand) Validate() error {
	if slices.Contains(intake.Extensions, extension(i.Out)) {
		return fmt.Errorf("--out %s names a table, but import writes a farm file. End the name in %s", i.Out, farmfile.Extension)
	}
	if i.Encoding != "" {
		return charset.Check(i.Encoding)
	}
	return nil
}

func (i *importCommand) Run(c *console) error {
	farm := &domain.Farm{}
	if i.Into != "" {
		var err error
		if farm, err = farmfile.Read(i.Into); err != nil {
			return err
		}
	}
	meter := c.startMeter("Importing")
	outcome, err := i.merge(farm)
	meter.stop()
	if err != nil {
		return fmt.Errorf("%w%s\nNothing was imported.", err, remedy(err)) //nolint:revive,staticcheck // whole sentences
	}
	data, err := farmfile.Encode(outcome.Farm)
	if err != nil {
		return err
	}
	if err := printParts(c.out, understood(outcome), changed(outcome.Changes)); err != nil {
		return err
	}
	for _, reading := range outcome.Readings {
		for _, note := range reading.Notes {
			c.sayf("%s: %s", reading.Table.Name, note)
		}
	}
	if err := c.save(i.Out, func(w io.Writer) error { _, err := w.Write(data); return err }); err != nil {
		return err
	}
	if problems := outcome.Farm.Problems(); len(problems) > 0 {
		c.sayf("Before it can be planned:\n%s", listProblems(problems))
	} else if cautions := entry.Cautions(outcome.Farm); len(cautions) > 0 {
		c.sayf("Worth checking:\n%s", listProblems(cautions))
	}
	return nil
}

func (i *importCommand) merge(farm *domain.Farm) (*intake.Outcome, error) {
	var tables []*intake.Table
	for _, path := range i.Tables {
		found, err := intake.Open(path, i.Encoding)
		if err != nil {
			return nil, err
		}
		tables = append(tables, found...)
	}
	for _, t := range tables {
		t.Mark = map[string]number.Mark{"point": number.Point, "comma": number.Comma}[i.Decimal]
	}
	for _, choice := range i.Kind {
		if err := setKind(tables, choice); err != nil {
			return nil, err
		}
	}
	outcome := intake.Merge(farm, tables)
	return outcome, outcome.Err
}

func kindIDs(kinds []*intake.Kind) []string {
	ids := make([]string, len(kinds))
	for i, kind := range kinds {
		ids[i] = kind.ID
	}
	return ids
}

// setKind carries out one --kind flag.
func setKind(tables []*intake.Table, choice string) error {
	at := strings.LastIndex(choice, "=")
	name, id := choice[:max(at, 0)], choice[at+1:]
	kinds := intake.Kinds()
	k := slices.Index(kindIDs(kinds), strings.ToLower(id))
	if k < 0 {
		return usagef("--kind %s is not a kind of table. %s", id, suggest.Hint(id, kindIDs(kinds)))
	}
	var names []string
	found := false
	for _, t := range tables {
		if name == "" || name == t.File || strings.EqualFold(name, filepath.Base(t.File)) || strings.EqualFold(name, t.Sheet) {
			t.Kind, found = kinds[k], true
		}
		names = append(names, shortName(t))
	}
	if !found {
		return usagef("--kind: no file or sheet is named %q. %s", name, suggest.Hint(name, names))
	}
	return nil
}

func shortName(t *intake.Table) string {
	if t.Sheet != "" {
		return t.Sheet
	}
	return filepath.Base(t.File)
}

// remedy names the flags that settle the doubts in an error.
func remedy(err error) (advice string) {
	if errors.As(err, new(*cells.EncodingError)) {
		advice += "\nSave it as CSV UTF-8, or name its encoding, as in --encoding windows-1251."
	}
	if doubt, ok := errors.AsType[*number.AmbiguousError](err); ok {
		advice += fmt.Sprintf("\nAdd --decimal point if %s is %s, or --decimal comma if it is %s.",
			doubt.Text, number.Text(doubt.IfPoint), number.Text(doubt.IfComma))
	}
	if doubt, ok := errors.AsType[*intake.KindError](err); ok {
		kinds := doubt.Likely
		if len(kinds) == 0 {
			kinds = intake.Kinds()
		}
		advice += fmt.Sprintf("\nSay which with --kind %q, where KIND is one of: %s.", shortName(doubt.Table)+"=KIND", strings.Join(kindIDs(kinds), ", "))
	}
	return advice
}

func understood(outcome *intake.Outcome) string {
	var lines []string
	for _, r := range outcome.Readings {
		if r.Rows > 0 {
			lines = append(lines, fmt.Sprintf("%s: %s, %s.", r.Table.Name, r.Kind.Title.Lower(), format.Count(r.Rows, "row")))
		}
	}
	return paragraph("", lines...)
}

func changed(changes intake.Changes) (text string) {
	if changes.None() {
		return "The farm has all of this already.\n"
	}
	if len(changes.Added) > 0 {
		text += "Added:\n" + bullets(changes.Added, len(changes.Added))
	}
	if changes.ChangedCount > 0 {
		text += "Changed:\n" + bullets(changes.Changed, changes.ChangedCount)
	}
	return text
}

type exportCommand struct {
	Farm string `arg:"" help:"The farm file."`
	Out  string `required:"" placeholder:"DATA.xlsx" help:"Where to save the workbook."`
}

// Validate is called by the parser.
func (e *exportCommand) Validate() error {
	if e.Out != "" && extension(e.Out) != workbookFile {
		return fmt.Errorf("--out %s must end in %s", e.Out, workbookFile)
	}
	return nil
}

func (e *exportCommand) Run(c *console) error {
	farm, err := farmfile.Read(e.Farm)
	if err != nil {
		return err
	}
	return c.save(e.Out, func(w io.Writer) error { return intake.WriteWorkbook(w, farm) })
}
