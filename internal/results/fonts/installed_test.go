package fonts

import (
	"os"
	"path/filepath"
	"runtime"
	"strings"
	"testing"

	arabic "eliasnaur.com/font/noto/sans/arabic/regular"
	"github.com/adrg/xdg"
	"github.com/go-text/typesetting/font"
	"github.com/go-text/typesetting/fontscan"

	"github.com/tanim-planner/tanim/internal/fixtures/testfarm"
)

func TestTheUsersFoldersAreSearched(t *testing.T) {
	if runtime.GOOS != "linux" {
		t.Skip("the folders are those of Linux")
	}
	t.Cleanup(xdg.Reload)
	for _, folder := range []string{".fonts", ".fonts/noto", "data/fonts"} {
		home := t.TempDir()
		t.Setenv("HOME", home)
		t.Setenv("XDG_DATA_HOME", filepath.Join(home, "data"))
		xdg.Reload()
		path := filepath.Join(home, folder, "Arabic.TTF")
		if err := os.MkdirAll(filepath.Dir(path), 0o700); err != nil {
			t.Fatal(err)
		}
		for name, content := range map[string][]byte{path: arabic.TTF, filepath.Join(home, folder, "A damaged.ttf"): arabic.TTF[:99]} {
			if err := os.WriteFile(name, content, 0o600); err != nil {
				t.Fatal(err)
			}
		}
		in := &installed{usual: fontscan.NewFontMap(quiet), others: usersFiles(), loaded: map[string][]*font.Face{}}
		if in.find('ع', true) == nil {
			t.Errorf("the font in %s is missed", folder)
		}
		if in.find('ก', false) != nil {
			t.Error("a Thai letter is found in an Arabic font")
		}
	}
}

func TestWarningNamesWhatWouldBeBoxes(t *testing.T) {
	farm := testfarm.Example(t, "philippines")
	farm.Name, farm.Crops[0].Name = "गेहूँ का खेत", "タバコ"
	if got := Warning(farm); got != "" {
		t.Errorf("needless warning: %s", got)
	}
	farm.Crops[1].Name = "Okra \u0378" // Unicode has no such character
	if got := Warning(farm); !strings.HasPrefix(got, "“Okra \u0378” will print with boxes") || !strings.Contains(got, "Install a font") {
		t.Errorf("got %q", got)
	}
}
