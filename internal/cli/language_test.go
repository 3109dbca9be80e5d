package cli

import (
	"os"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/google/go-cmp/cmp"

	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
	"github.com/tanim-planner/tanim/internal/results/report"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/storage/languages"
	"github.com/tanim-planner/tanim/internal/storage/recovery"
	"github.com/tanim-planner/tanim/internal/words"
)

// syntax matches what is typed on a command line, and so is the same in every language.
var syntax = regexp.MustCompile(`(tanim-cli|-h\b|--[a-z-]+(=\S+)?|<\w+>|\[flags\]|\b(` + strings.Join(slices.Concat(report.IDs(), chartNames, []string{
	"example", "solve", "frontier", "evaluate", "explain", "backtest", "import", "export", "philippines", `farm\.tanim`, "profit", "bad_year_profit",
	"en", "fil", "ja", "es", "fr", "id", "hi",
}), "|") + `)\b(-\w+)?)`)

// offeredLevels matches the flags that a refusal ends with.
var offeredLevels = regexp.MustCompile(`--level [^=]+=\S+`)

func TestResultsAreInTheProgramsLanguage(t *testing.T) {
	t.Chdir(t.TempDir())
	defer words.Use(words.Pseudo)()
	for name, f := range testfarm.Varied(t) {
		f.Current = testfarm.Solve(t, f).Planting(f)
		must(0, farmfile.Write("ферма", f))
		area := " --area " + strings.ReplaceAll(f.Crops[0].Name, " ", "~")
		for line, want := range map[string]int{
			"solve ферма":                            exitDone,
			"solve ферма --table limits":             exitDone,
			"explain ферма":                          exitDone,
			"frontier ферма --vary labor --points 3": exitDone,
			"evaluate ферма":                         exitDone,
			"evaluate ферма" + area + "=500":         exitNoPlan,
			"evaluate ферма" + area + "=-1":          exitBadInput,
			"solve ферма --level labor=-1":           exitNoPlan,
			"explain ферма --gamma 2":                exitBadInput,
		} {
			status, out, messages := run(t.Context(), line)
			if status != want {
				t.Errorf("%s, %s: status %d: %s", name, line, status, messages)
			}
			testfarm.WantNoLatin(t, name+", "+line, out+offeredLevels.ReplaceAllString(messages, ""))
		}
	}
}

func TestHelpAndMisuseAreInTheProgramsLanguage(t *testing.T) {
	t.Chdir(t.TempDir())
	defer words.Use(words.Pseudo)()
	f := testfarm.Disguised(testfarm.Example(t, "philippines"))
	must(0, farmfile.Write("ферма", f))
	area := " --area " + f.Crops[0].Name + "=1"
	for _, line := range []string{
		"", "solve --help", "solve нет", "solve ферма --gamma много", "explain --help", "frontier --help", "evaluate --help", "export --help", "example --help",
		"сеять", "solve", "solve ферма ещё", "solve ферма --ххх", "solve ферма --gama 1", "solve ферма --gamma", "solve ферма --out",
		"solve ферма --out --json", "solve ферма --json=да", "solve ферма --level труд", "solve ферма --level труд=",
		"solve ферма --level труд=1", "solve ферма --out план", "solve ферма --table нет", "solve ферма --chart нет", "solve ферма --chart mix",
		"solve ферма --semicolons", "solve ферма --slips", "solve ферма --table members", "frontier ферма", "frontier ферма --vary labor --points 1",
		"frontier ферма --vary labor --points два", "evaluate ферма", "evaluate ферма --area нет=1", "evaluate ферма" + area + area,
	} {
		_, out, messages := run(t.Context(), line)
		testfarm.WantNoLatin(t, line, syntax.ReplaceAllString(out+messages, ""))
	}
}

// withSwahili gives the user a catalog of their own.
func withSwahili(t *testing.T) (path string) {
	for _, variable := range []string{"XDG_CONFIG_HOME", "HOME", "AppData"} {
		t.Setenv(variable, t.TempDir())
	}
	t.Cleanup(words.Offer())
	path = must(languages.In(recovery.StateDir()).Start("sw"))
	must(0, os.WriteFile(path, []byte(`
		msgid "These areas break {n} limit."
		msgid_plural "These areas break {n} limits."
		msgstr[0] "Maeneo haya yanavunja kikomo {n}."
		msgstr[1] "Maeneo haya yanavunja vikomo {n}."
		msgid "Find the best plan."
		msgstr "Tafuta mpango bora."
		msgid "Saved {file}."
		msgstr "{file} imehifadhiwa."
		msgid "Water"
		msgstr "Maji"`), 0o600))
	return path
}

func TestOnlyTheFlagChangesTheLanguage(t *testing.T) {
	inFolder(t)
	path := withSwahili(t)
	t.Setenv("LC_ALL", "fr_FR.UTF-8")
	for _, c := range [][2]string{
		{"--lang sw --help", "Tafuta mpango bora."}, {"solve --help --lang=sw", "Tafuta mpango bora."}, {"--help", "Find the best plan."},
		{"evaluate farm.tanim --area Rice=500 --json --lang sw", "yanavunja"}, {"solve farm.tanim --json --out a.csv --lang sw", "a.csv imehifadhiwa."},
		{"solve farm.tanim --json --gamma 2 --lang fr", "planifi"},
		{"solve farm.tanim --lang xx", `--lang must be one of en, id, es, fil, fr, hi, ja, sw but got "xx"`}, {"solve farm.tanim --lang", "--lang needs a value"},
	} {
		if _, out, messages := run(t.Context(), c[0]); !strings.Contains(out+messages, c[1]) {
			t.Errorf("%s lacks %q:\n%s%s", c[0], c[1], out, messages)
		}
	}
	must(0, os.WriteFile(path, []byte("msgid"), 0o600))
	if status, _, messages := run(t.Context(), "example --lang en"); status != exitDone || !strings.Contains(messages, "sw.po, line 1: ") {
		t.Errorf("status %d: %s", status, messages)
	}
}

func TestJSONAndFarmFilesAreTheSameInEveryLanguage(t *testing.T) {
	inFolder(t)
	withSwahili(t)
	must(0, os.WriteFile("crops.csv", []byte("Crop,Profit,Labor,Water\nRice,10.5,3,4\nCorn,8,2,1\n"), 0o600))
	seconds := regexp.MustCompile(`"seconds": .*`)
	for line, want := range map[string]int{
		"solve farm.tanim --json --level labor=700.125":              exitDone,
		"solve farm.tanim --json --plot 0.125":                       exitDone,
		"solve farm.tanim --json --level labor=-1.5":                 exitNoPlan,
		"solve farm.tanim --json --gamma 2":                          exitBadInput,
		"solve farm.tanim --json --plot 0.125 --out plan.csv":        exitDone,
		"explain farm.tanim --json --level labor=-1.5":               exitNoPlan,
		"frontier farm.tanim --json --vary labor --level profit=1e9": exitNoPlan,
		"solve crops.csv --json":                                     exitBadInput,
		"evaluate farm.tanim --json --area Rice=1500.5":              exitNoPlan,
		"frontier farm.tanim --json --vary labor --points 2":         exitDone,
		"import crops.csv --profit Corn=1.500 --out made.tanim":      exitDone,
		"import crops.csv --column Profit=nothing --out bad.tanim":   exitBadUsage,
	} {
		var english string
		for _, tag := range []string{"", "sw", "fil", "ja", "es", "fr", "id", "hi"} {
			flag := ""
			if tag != "" {
				flag = " --lang " + tag
			}
			status, out, messages := run(t.Context(), line+flag)
			if strings.HasPrefix(line, "import") {
				made, _ := os.ReadFile("made.tanim")
				out, _ = string(made), os.Remove("made.tanim")
			}
			if out = seconds.ReplaceAllString(out, ""); tag == "" {
				english = out
			}
			if status != want || out != english {
				t.Errorf("%s%s: status %d: %s\n%s", line, flag, status, messages, cmp.Diff(english, out))
			}
		}
	}
}
