package cli

import (
	"errors"
	"slices"
	"strconv"
	"strings"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/inputs"
	"github.com/tanim-planner/tanim/internal/intake/numeral"
	"github.com/tanim-planner/tanim/internal/storage/farmfile"
	"github.com/tanim-planner/tanim/internal/storage/infile"
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/internal/words/suggest"
)

// requestFlags name a farm, and override parts of its request.
type requestFlags struct {
	Farm     string       `arg:"" help:"${farm}"`
	Gamma    *figure      `placeholder:"G" help:"${gamma}"`
	Optimize string       `placeholder:"OBJECTIVE" help:"${optimize}"`
	Level    []assignment `placeholder:"OBJECTIVE=VALUE" sep:"none" help:"${level}"`

	content []byte // of the farm file, since a pipe can be read only once
}

// open reads the farm, and returns it with the request to plan for.
func (r *requestFlags) open() (_ *domain.Farm, _ domain.Request, err error) {
	if r.content == nil {
		if r.content, err = infile.Read(r.Farm); err != nil {
			return nil, domain.Request{}, err
		}
	}
	farm, err := farmfile.Decode(r.Farm, r.content)
	if err != nil {
		return nil, domain.Request{}, err
	}
	farm, _ = farmfile.SplitAdjusted(farm) // which is no step of the log
	request := farm.Request.Filled()
	if r.Gamma != nil {
		request.Gamma = domain.Some(float64(*r.Gamma))
	}
	if r.Optimize != "" {
		if request.Optimize, err = chooseObjective(farm, "--optimize", r.Optimize); err != nil {
			return nil, request, err
		}
	}
	for _, level := range r.Level {
		name, err := chooseObjective(farm, "--level", level.name)
		if err != nil {
			return nil, request, err
		}
		delete(request.Levels, name)
		if level.value.Set {
			request.Levels[name] = level.value.Value
		}
	}
	return farm, request, nil
}

func chooseObjective(farm *domain.Farm, flag, typed string) (string, error) {
	var names []string
	for _, o := range farm.Objectives() {
		names = append(names, o.Name)
	}
	return choose(flag, inputs.Objectives, typed, names)
}

// choose returns the name that was typed, in any letter case if only one fits.
func choose(flag string, among *inputs.Section, typed string, names []string) (string, error) {
	if slices.Contains(names, typed) {
		return typed, nil
	}
	alike := slices.DeleteFunc(slices.Clone(names), func(name string) bool {
		return !strings.EqualFold(name, strings.TrimSpace(typed))
	})
	if len(alike) != 1 {
		//words:nouns objective crop activity
		return "", errors.New(among.Noun.Say("{flag}: the farm has no {thing} named {name}. {hint}",
			words.With{"flag": flag, "name": strconv.Quote(typed), "hint": suggest.Hint(typed, names)}))
	}
	return alike[0], nil
}

// figure is a number in a flag.
type figure float64

// UnmarshalText implements [encoding.TextUnmarshaler].
func (f *figure) UnmarshalText(text []byte) error {
	if numeral.IsBlank(string(text)) {
		return words.Error("the number is missing")
	}
	v, err := numeral.ParseTyped(string(text))
	if err != nil {
		return words.Wrap(err, "{cause}. Write it like 1234.5")
	}
	*f = figure(v)
	return nil
}

// assignment is NAME=NUMBER, or NAME=none.
type assignment struct {
	name  string
	value domain.Optional
}

// UnmarshalText implements [encoding.TextUnmarshaler].
func (a *assignment) UnmarshalText(text []byte) error {
	at := strings.LastIndex(string(text), "=") // a name may hold one too
	if at <= 0 {
		return words.Error("{text} needs a name, = and a number, with no spaces around the =", words.With{"text": strconv.Quote(string(text))})
	}
	a.name = string(text[:at])
	if strings.EqualFold(string(text[at+1:]), "none") {
		return nil
	}
	a.value.Set = true
	return (*figure)(&a.value.Value).UnmarshalText(text[at+1:])
}
