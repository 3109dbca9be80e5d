package cli

import (
	"strconv"
	"strings"
	"unicode"

	"github.com/tanim-planner/tanim/domain"
	"github.com/tanim-planner/tanim/internal/results/explain"
	"github.com/tanim-planner/tanim/internal/results/start"
	"github.com/tanim-planner/tanim/internal/words"
)

// offerNearest adds to a refusal the nearest balanced plan, and returns that too. It is nil if there is none.
func (c *console) offerNearest(farm *domain.Farm, request domain.Request, failure *domain.NoPlanError) (*domain.NoPlanError, *domain.Plan, error) {
	if !start.Blames(failure) {
		return failure, nil, nil
	}
	meter := c.startMeter(words.Say("Finding the nearest balanced plan"))
	plan, err := start.Nearest(c.ctx, farm, request)
	meter.stop()
	if plan == nil {
		return failure, nil, err
	}
	offer := *failure
	offer.Message += "\n" + words.Join(explain.Nearest(words.Own, farm, plan),
		words.Say("To get it, add: {flags}", words.With{"flags": levelFlags(farm, request, plan.Request)}))
	return &offer, plan, nil
}

// levelFlags returns the flags that turn one request's levels into another's.
//
//words:data
func levelFlags(farm *domain.Farm, from, to domain.Request) string {
	var flags []string
	for _, o := range farm.Objectives() {
		if _, had := from.Levels[o.Name]; !had {
			continue
		}
		flag := o.Name + "=none"
		if level, has := to.Levels[o.Name]; has {
			flag = o.Name + "=" + strconv.FormatFloat(level, 'f', -1, 64)
		}
		if strings.ContainsFunc(o.Name, func(r rune) bool { return r != '_' && !unicode.IsLetter(r) && !unicode.IsDigit(r) }) {
			flag = strconv.Quote(flag)
		}
		flags = append(flags, "--level "+flag)
	}
	return strings.Join(flags, " ")
}
