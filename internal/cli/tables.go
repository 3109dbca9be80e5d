package cli

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/editing/datagrid"
	"github.com/tanim-planner/tanim/internal/editing/sources"
	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/intake/cells"
	"github.com/tanim-planner/tanim/internal/intake/charset"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/intake/weatherfile"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/internal/words/suggest"
)

type importCommand struct {
	Tables   []string `arg:"" name:"table" help:"${import_tables}"`
	Into     string   `placeholder:"FARM" help:"${into}"`
	Out      string   `required:"" placeholder:"FARM" help:"${import_out}"`
	Kind     []string `placeholder:"[TABLE=]KIND" sep:"none" help:"${kind}"`
	Decimal  string   `enum:",point,comma" default:"" placeholder:"point|comma" help:"${decimal}"`
	Encoding string   `placeholder:"NAME" help:"${encoding}"`
	Answer   []string `placeholder:"KEY=ANSWER" sep:"none" help:"${answer}"`
	Unit     []string `placeholder:"HEADING=UNIT" sep:"none" help:"${unit}"`
	Rate     []string `placeholder:"UNIT=FIGURE" sep:"none" help:"${rate}"`
	Column   []string `placeholder:"HEADING=MEANING" sep:"none" help:"${column}"`
	Profit   []string `placeholder:"CROP=FIGURE" sep:"none" help:"${profit}"`

	Latitude  signed `placeholder:"DEG" help:"${latitude}"`
	Elevation signed `placeholder:"M" help:"${elevation}"`
}

// Validate is called by the parser.
func (i *importCommand) Validate() error {
	if slices.Contains(intake.Extensions, extension(i.Out)) {
		return words.Error("--out {file} names a table, but import writes a farm file. End the name in {ending}",
			words.With{"file": i.Out, "ending": farmfile.Extension})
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
	before, meter := farm.Clone(), c.startMeter(words.Say("Importing"))
	tables, err := i.open()
	var outcome *intake.Outcome
	weather := i.asWeather(farm, tables)
	if err == nil && weather == nil {
		outcome, err = i.merge(farm, tables)
	}
	meter.stop()
	if err == nil && weather != nil {
		err = i.importWeather(c, farm, weather, tables)
	}
	if err != nil {
		return fmt.Errorf("%w%s\n%s", err, remedy(err), words.Say("Nothing was imported."))
	}
	if outcome != nil {
		farm = outcome.Farm
	}
	if sources.Follow(before, farm); !sources.InStep(farm) {
		c.tell(words.Say("The monthly water was changed by hand, so it was not worked out again from the sources. The Sources page can do that."))
	}
	data, err := farmfile.Encode(farm)
	if err == nil && outcome != nil {
		err = reportImport(c, outcome)
	}
	if err != nil {
		return err
	}
	if err := c.save(i.Out, func(w io.Writer) error { _, err := w.Write(data); return err }); err != nil {
		return err
	}
	if problems := farm.Problems(); len(problems) > 0 {
		c.tell(words.Say("Before it can be planned:\n{problems}", words.With{"problems": listProblems(problems)}))
	} else if cautions := datagrid.Cautions(farm); len(cautions) > 0 {
		c.tell(words.Say("Worth checking:\n{problems}", words.With{"problems": listProblems(cautions)}))
	}
	return nil
}

func reportImport(c *console, outcome *intake.Outcome) error {
	if err := printParts(c.out, understood(outcome), changed(outcome.Changes)); err != nil {
		return err
	}
	for _, reading := range outcome.Readings {
		for _, note := range reading.Notes {
			c.tell(words.Say("{subject}: {detail}", words.With{"subject": reading.Table.Name, "detail": note}))
		}
		for _, q := range reading.Questions {
			if reading.Table.Answers.Of(q.Key) == "" { // so its answer was assumed
				c.tell(words.Join(q.Error(), words.Say("The answer is taken to be {answer}.", words.With{"answer": strconv.Quote(q.Answer)}), howToAnswer(q, reading.Table, len(outcome.Readings) > 1)))
			}
		}
	}
	return nil
}

func (i *importCommand) open() ([]*intake.Table, error) {
	var tables []*intake.Table
	for _, path := range weatherfile.WithCompanions(i.Tables) {
		found, err := intake.Open(path, i.Encoding)
		if err != nil {
			return nil, err
		}
		tables = append(tables, found...)
	}
	for _, t := range tables {
		t.Mark = map[string]numeral.Mark{"point": numeral.Point, "comma": numeral.Comma}[i.Decimal]
	}
	return tables, nil
}

func (i *importCommand) merge(farm *domain.Farm, tables []*intake.Table) (*intake.Outcome, error) {
	for _, choice := range i.Kind {
		if err := setKind(tables, choice); err != nil {
			return nil, err
		}
	}
	replies, err := i.answer(farm, tables)
	if err != nil {
		return nil, err
	}
	outcome := intake.Merge(farm, tables)
	if outcome.Err != nil {
		return nil, fmt.Errorf("%w%s", outcome.Err, openQuestions(outcome))
	}
	for _, r := range replies {
		if err := r.checkUsed(outcome); err != nil {
			return nil, err
		}
	}
	return outcome, nil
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
		return misuse("--kind {name} is not a kind of table. {hint}", words.With{"name": id, "hint": suggest.Hint(id, kindIDs(kinds))})
	}
	var names []string
	found := false
	for _, t := range tables {
		if name == "" || isNamed(t, name) {
			t.Kind, found = kinds[k], true
		}
		names = append(names, shortName(t))
	}
	if !found {
		return misuse("--kind: no file or sheet is named {name}. {hint}", words.With{"name": strconv.Quote(name), "hint": suggest.Hint(name, names)})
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
		advice += "\n" + words.Say("Save it as CSV UTF-8, or name its encoding, as in --encoding windows-1251.")
	}
	if doubt, ok := errors.AsType[*numeral.AmbiguousError](err); ok {
		advice += "\n" + words.Say("Add --decimal point if {text} is {point}, or --decimal comma if it is {comma}.",
			words.With{"text": doubt.Text, "point": numeral.Text(doubt.IfPoint), "comma": numeral.Text(doubt.IfComma)})
	}
	if doubt, ok := errors.AsType[*intake.KindError](err); ok {
		kinds := doubt.Likely
		if len(kinds) == 0 {
			kinds = intake.Kinds()
		}
		advice += "\n" + words.Say("Say which with --kind {choice}, where KIND is one of: {kinds}.",
			words.With{"choice": strconv.Quote(shortName(doubt.Table) + "=KIND"), "kinds": words.Series(kindIDs(kinds))})
	}
	return advice
}

func understood(outcome *intake.Outcome) string {
	var lines []string
	for _, r := range outcome.Readings {
		if r.Rows > 0 {
			lines = append(lines, words.Count(r.Rows, "{table}: {kind}, {n} row.|{table}: {kind}, {n} rows.",
				words.With{"table": r.Table.Name, "kind": r.Kind.Title.Lower().String()}))
		}
		var profits []string
		for _, crop := range r.Profits {
			if crop.Profit.Set {
				profits = append(profits, words.Say("{crop} {profit}", words.With{"crop": crop.Crop, "profit": words.Significant(crop.Profit.Value, 6)}))
			}
		}
		if len(profits) > 0 {
			lines = append(lines, words.Say("{heading}: {profits}.", words.With{"heading": words.Heading(words.Say("Profit"), r.ProfitUnit), "profits": words.List(profits, 12)}))
		}
	}
	return paragraph("", lines...)
}

func changed(changes intake.Changes) (text string) {
	if changes.None() {
		return words.Say("The farm has all of this already.") + "\n"
	}
	if len(changes.Added) > 0 {
		text += words.Say("Added:") + "\n" + bullets(changes.Added, len(changes.Added))
	}
	if changes.ChangedCount > 0 {
		text += words.Say("Changed:") + "\n" + bullets(changes.Changed, changes.ChangedCount)
	}
	return text
}

type exportCommand struct {
	Farm string `arg:"" help:"${farm}"`
	Out  string `required:"" placeholder:"DATA.xlsx" help:"${export_out}"`
}

// Validate is called by the parser.
func (e *exportCommand) Validate() error {
	if e.Out != "" && extension(e.Out) != workbookFile {
		return words.Error("--out {file} must end in {ending}", words.With{"file": e.Out, "ending": workbookFile})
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
