package launch

import (
	"fmt"
	"os"
	"path/filepath"
	"strings"
	"testing"
)

func TestEachWayThatOpeningFailsIsTold(t *testing.T) {
	for name, c := range map[string]struct{ opener, want string }{
		"no opener":  {"", "needs the package xdg-utils"},
		"no program": {"exit 3", "Install one for .pdf files"},
		"opened":     {`test -f "$1"`, "<nil>"},
	} {
		t.Run(name, func(t *testing.T) {
			dir := t.TempDir()
			t.Setenv("PATH", dir)
			write := func(name, content string) string {
				path := filepath.Join(dir, name)
				if err := os.WriteFile(path, []byte(content), 0o700); err != nil {
					t.Fatal(err)
				}
				return path
			}
			if c.opener != "" {
				write("xdg-open", "#!/bin/sh\n"+c.opener)
			}
			if got := fmt.Sprint(Open(write("piña #2 100%.pdf", ""))); !strings.Contains(got, c.want) {
				t.Errorf("got %s", got)
			}
		})
	}
}
