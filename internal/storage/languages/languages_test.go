package languages

import (
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/tanim-planner/tanim/internal/words"
)

func TestOwnCatalogsCorrectAndAddAndAFaultyOneIsLeftOut(t *testing.T) {
	defer words.Offer()()
	dir := t.TempDir()
	for name, content := range map[string]string{
		"fr.po": "msgid \"Save\"\nmsgstr \"Garder\"", "SW.po.txt": "msgid \"Save\"\nmsgstr \"Hifadhi\"", "fr.mo": "\x00",
		"es.po": "msgid \"Save\"\nmsgstr \"{a}\"\nmsgid \"Open\"\nmsgstr \"{b}\"", "my french.po": "",
	} {
		if err := os.WriteFile(filepath.Join(dir, name), []byte(content), 0o600); err != nil {
			t.Fatal(err)
		}
	}
	builtIn, _ := words.Lookup("fr")
	spanish, _ := words.Lookup("es")
	err := Folder(dir).Offer()
	for _, want := range []string{"es.po, line 2: the English has no {a}", "es.po, line 4", "my french.po is not named for a language"} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v lacks %q", err, want)
		}
	}
	french, _ := words.Lookup("fr")
	swahili, _ := words.Lookup("sw_KE")
	if french.Say("Save") != "Garder" || french.Say("Close") != builtIn.Say("Close") || french.Name() != "Français" || swahili.Say("Save") != "Hifadhi" {
		t.Error(french.Say("Save"), french.Say("Close"), french.Name(), swahili.Say("Save"))
	}
	if l, _ := words.Lookup("es"); l != spanish {
		t.Error("the faulty file was used")
	}
}

func TestTheFileToStartFromIsSoundAndIsNeverWrittenOver(t *testing.T) {
	defer words.Offer()()
	folder := In(t.TempDir())
	for _, code := range []string{"fr", "ja", "en", " pt-br"} {
		if _, err := folder.Start(code); err != nil {
			t.Fatal(err)
		}
	}
	if err := folder.Offer(); err != nil {
		t.Error(err)
	}
	if l, _ := words.Lookup("pt_BR"); l.Tag() != "pt-BR" || l.Say("Save") != "Save" {
		t.Errorf("the new language is %s, and says %s", l.Tag(), l.Say("Save"))
	}
	path := filepath.Join(string(folder), "fr.po")
	if err := os.WriteFile(path, []byte("# mine"), 0o600); err != nil {
		t.Fatal(err)
	}
	again, err := folder.Start("fr")
	if content, _ := os.ReadFile(path); err != nil || again != path || string(content) != "# mine" {
		t.Errorf("%s, %v: %.20s", again, err, content)
	}
	for _, code := range []string{"", "French", "../fr", "und"} {
		if _, err := folder.Start(code); err == nil {
			t.Errorf("%q was taken for a code", code)
		}
	}
}
