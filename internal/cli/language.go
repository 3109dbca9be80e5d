package cli

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/alecthomas/kong"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/storage/languages"
	"github.com/tanim-planner/tanim/internal/storage/recovery"
	"github.com/tanim-planner/tanim/internal/words"
)

const languageFlag = "--lang"

// askedLanguage returns the last --lang. It is looked for before the rest is parsed, since the parser's help and errors follow it.
func askedLanguage(args []string) (tag string, asked bool) {
	if end := slices.Index(args, "--"); end >= 0 {
		args = args[:end]
	}
	for i, arg := range args {
		if value, ok := strings.CutPrefix(arg, languageFlag+"="); ok {
			tag, asked = value, true
		} else if arg == languageFlag && i+1 < len(args) && !strings.HasPrefix(args[i+1], "-") {
			tag, asked = args[i+1], true
		}
	}
	return tag, asked
}

// speak makes the program speak the language with a tag, and returns a function that undoes that.
func (c *console) speak(tag string) (restore func(), err error) {
	l, _ := words.Lookup(tag)
	restore = words.UseForText(l)
	if err := languages.In(recovery.StateDir()).Offer(); err != nil {
		c.tell(words.Say("A translation file was not used") + "\n" + err.Error())
	}
	words.Localize(tag)
	l, ok := words.Lookup(tag)
	if !ok {
		return restore, misuse("{flag} must be one of {names} but got {text}", words.With{"flag": languageFlag, "names": languageTags(), "text": strconv.Quote(tag)})
	}
	words.UseForText(l)
	return restore, nil
}

func languageTags() string {
	var tags []string
	for _, l := range words.Languages() {
		tags = append(tags, l.Tag())
	}
	return words.Series(tags)
}

// asJSON does work whose sentences go into any JSON, which is the same in every language.
func (c *console) asJSON(work func()) {
	if c.foreignJSON {
		defer words.Use(words.English)()
	}
	work()
}

// planned is [console.asJSON] for planning, since JSON says why there is no plan. A farm's
// problems are found before any work is done, and go into no JSON, so they are told in the language.
func planned[T any](c *console, plan func() (T, error)) (result T, err error) {
	c.asJSON(func() { result, err = plan() })
	if c.foreignJSON && errors.As(err, new(domain.Problems)) {
		return plan()
	}
	return result, err
}

// flagValue returns the value of a flag that was given, or nil.
func flagValue(command *kong.Context, name string) any {
	for _, step := range command.Path {
		if step.Flag != nil && step.Flag.Name == name {
			return command.FlagValue(step.Flag)
		}
	}
	return nil
}
