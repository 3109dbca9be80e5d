package cli

import (
	"errors"
	"io"
	"regexp"
	"strings"

	"github.com/tanim-planner/tanim/internal/words"

	"github.com/alecthomas/kong"

	"github.com/tanim-planner/tanim/internal/intake"
	"github.com/tanim-planner/tanim/internal/results/report"
)

// help has the text of each variable that a help tag names.
var help = map[string]words.Message{
	"example":       "List the example farms, or print one.",
	"solve":         "Find the best plan.",
	"frontier":      "Trace the trade-off between two objectives (the Pareto curve).",
	"evaluate":      "Judge areas that you chose yourself.",
	"explain":       "Say what holds the best plan back, and what easing each would gain.",
	"backtest":      "Judge each past year under a plan that was made without it.",
	"plot":          "The smallest plot worth planting. The plan then has few plantings, each a whole number of such plots.",
	"activity":      "An activity's amount. Repeat it for each.",
	"import":        "Merge tables or weather from CSV, TSV or .xlsx files into a farm.",
	"export":        "Write a farm's data as a workbook that can be edited and imported.",
	"lang":          "The language of text, handouts and workbooks: {languages}. JSON and farm files are the same in all. Translations are machine-made.",
	"print_version": "Print the version.",
	"example_name":  "The example to print as a farm file.",
	"explain_json":  "Print JSON at full precision, in place of sentences.",
	"json":          "Print JSON at full precision, in place of tables.",
	"out":           "Also save the results: a table (.csv), a workbook (.xlsx), a handout (.pdf) or a chart (.png, .svg).",
	"table":         "The table to print, or to save as .csv: {tables}.",
	"semicolons":    "Write .csv with semicolons and decimal commas.",
	"chart":         "The chart to save as .png, .svg or .pdf: {charts}.",
	"farmer_page":   "Leave the officer's pages out of the .pdf handout.",
	"slips":         "Add a page for each member to the .pdf handout.",
	"vary":          "The objective whose level is varied, such as labor.",
	"points":        "Space this many plans evenly. Without it, plans are placed where the curve bends.",
	"area":          "A crop's area. Repeat it for each crop planted. Without any, the farm's current plan is judged.",
	"farm":          "The farm file.",
	"gamma":         "Water outlook γ, above 0 and up to 1. At 1 no more water is hoped for than the records show.",
	"optimize":      "What to make best: profit, labor, bad_year_profit or a goal.",
	"level":         "The worst that another objective may be. Repeat it for each; OBJECTIVE=none removes a level.",
	"import_tables": "CSV, TSV or .xlsx files. What each table holds is told from its headings.",
	"latitude":      "The latitude of a weather file that has neither ETo nor its place, such as 14.2 or 15.1S. This flag, or --kind weather, also says that the tables are weather.",
	"elevation":     "Its height above the sea, in metres.",
	"into":          "The farm to merge them into. Without it, a new farm is made.",
	"import_out":    "Where to save the farm. It may be the same as --into.",
	"kind":          "What a table holds, where that cannot be told: {kinds}. TABLE is a file's or a sheet's name; without it, every table is meant.",
	"answer":        "Answers a question, such as Region=North or hidden=skip. Import prints the key and the choices. This flag and the next four may start with TABLE: to mean one file or sheet.",
	"unit":          "The unit of a column, such as Cost=PHP/acre.",
	"rate":          "What one of a unit is worth in the unit that import asks about, such as cavan=50.",
	"column":        "What a column holds, such as Neto=Profit or Rent=Leave out.",
	"profit":        "A crop's profit in the farm's units, in place of the table's.",
	"decimal":       "The decimal mark, where a number such as 1,234 could be read both ways.",
	"encoding":      "The encoding of text files, such as windows-1251, where it cannot be told.",
	"export_out":    "Where to save the workbook.",
}

func helpVars() kong.Vars {
	choices := words.With{
		"tables":    words.Series(report.IDs()),
		"languages": languageTags(),
		"charts":    words.Series(chartNames),
		"kinds":     words.Series(kindIDs(intake.Kinds())),
	}
	vars := kong.Vars{}
	for name, m := range help {
		vars[name] = words.Say(m, choices)
	}
	return vars
}

//words:data
const firstCommands = `    tanim-cli example philippines > farm.tanim
    tanim-cli solve farm.tanim --level labor=700`

func description() string {
	return strings.Join([]string{
		words.Say("Tanim plans how much of each crop to plant when water is uncertain."),
		words.Say("To try it:"),
		firstCommands,
		words.Say("Exit status: 0 done, 1 bad input, 2 bad usage, 3 no plan exists, 4 the answer could not be certified."),
	}, "\n\n")
}

// phrase is English that kong writes itself, and has no setting for. The
// pattern's named groups are the message's values.
type phrase struct {
	pattern *regexp.Regexp
	message words.Message
}

var (
	helpPhrases = []phrase{
		{regexp.MustCompile(`(?m)^Usage: (?P<syntax>.*)`), "Usage: {syntax}"},
		{regexp.MustCompile(`(?m)^Arguments:$`), "Arguments:"},
		{regexp.MustCompile(`(?m)^Flags:$`), "Flags:"},
		{regexp.MustCompile(`(?m)^Commands:$`), "Commands:"},
		{regexp.MustCompile(`(?m)^Run (?P<command>".*") for more information on a command\.`), "Run {command} for more information on a command."},
	}
	errorPhrases = []phrase{
		{regexp.MustCompile(`^unknown flag (?P<flag>\S+), did you mean one of (?P<names>.*)\?$`), "unknown flag {flag}, did you mean one of {names}?"},
		{regexp.MustCompile(`^unknown flag (?P<flag>\S+), did you mean (?P<name>.*)\?$`), "unknown flag {flag}, did you mean {name}?"},
		{regexp.MustCompile(`^unknown flag (?P<flag>.*)`), "unknown flag {flag}"},
		{regexp.MustCompile(`^unexpected argument (?P<text>.*), did you mean one of (?P<names>.*)\?$`), "unexpected argument {text}, did you mean one of {names}?"},
		{regexp.MustCompile(`^unexpected argument (?P<text>.*), did you mean (?P<name>.*)\?$`), "unexpected argument {text}, did you mean {name}?"},
		{regexp.MustCompile(`^unexpected argument (?P<text>.*)`), "unexpected argument {text}"},
		{regexp.MustCompile(`^missing flags: (?P<flags>.*)`), "missing flags: {flags}"},
		{regexp.MustCompile(`^expected one of (?P<names>.*)`), "expected one of {names}"},
		{regexp.MustCompile(`^expected (?P<name>".*")$`), "expected {name}"},
		{regexp.MustCompile(`^(?P<flag>--\S+) must be one of (?P<names>.*) but got (?P<text>.*)`), "{flag} must be one of {names} but got {text}"},
		{regexp.MustCompile(`^(?P<flag>--\S+): expected a valid \d+ bit int but got (?P<text>.*)`), "{flag} needs a whole number, not {text}"},
		{regexp.MustCompile(`^(?P<flag>--\S+): bool value must be .*`), "{flag} takes no value"},
		{regexp.MustCompile(`^(?P<flag>--\S+): expected .*; perhaps try (?P<example>.*)\?$`), "{flag} needs a value; perhaps try {example}?"},
		{regexp.MustCompile(`^(?P<flag>--\S+): (expected \w+ value but got|missing value).*`), "{flag} needs a value"},
	}
)

// say puts the message wherever a text has the phrase.
func (p phrase) say(text string) string {
	return p.pattern.ReplaceAllStringFunc(text, func(found string) string {
		values := words.With{}
		for i, value := range p.pattern.FindStringSubmatch(found) {
			values[p.pattern.SubexpNames()[i]] = value
		}
		return words.Say(p.message, values)
	})
}

// printHelp prints kong's help in the program's language.
func printHelp(options kong.HelpOptions, ctx *kong.Context) error {
	ctx.Model.HelpFlag.Help = words.Say("Show context-sensitive help.")
	var page strings.Builder
	out := ctx.Stdout
	ctx.Stdout = &page
	err := kong.DefaultHelpPrinter(options, ctx)
	if ctx.Stdout = out; err != nil {
		return err
	}
	text := page.String()
	for _, p := range helpPhrases {
		text = p.say(text)
	}
	_, err = io.WriteString(out, text)
	return err
}

// parseError returns an error of kong's in the program's language.
func parseError(err error) error {
	for _, p := range errorPhrases {
		if p.pattern.MatchString(err.Error()) {
			return errors.New(p.say(err.Error()))
		}
	}
	return err
}
