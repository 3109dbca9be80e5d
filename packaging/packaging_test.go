package packaging_test

import (
	"os"
	"regexp"
	"testing"
)

func find(t *testing.T, path, pattern string) string {
	t.Helper()
	text, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	if match := regexp.MustCompile(pattern).FindSubmatch(text); match != nil {
		return string(match[1])
	}
	return ""
}

func TestTheDebianPackageBringsWhatOpensFiles(t *testing.T) {
	if find(t, "linux/control", `(?m)^Depends:.*(xdg-utils)`) == "" {
		t.Error("it does not depend on xdg-utils")
	}
}

func TestTheReleaseIsBuiltForTheOldestSystemThatTheManualNames(t *testing.T) {
	const workflow, manual = "../.github/workflows/release.yml", "../docs/install.md"
	if runner := find(t, workflow, `runs-on: (\w+-\d\S*)`); runner != "" {
		t.Errorf("GitHub will retire the runner %s", runner)
	}
	for built, promised := range map[string]string{
		`container: ubuntu:([\d.]+)`: `as in Ubuntu ([\d.]+)`,
		`OLDEST_GLIBC: "([\d.]+)"`:   `glibc ([\d.]+) or later`,
	} {
		if got, want := find(t, workflow, built), find(t, manual, promised); got == "" || got != want {
			t.Errorf("the workflow has %q, and the manual %q", got, want)
		}
	}
}
