package domain

import (
	"strings"

	"github.com/tanim-planner/tanim/internal/words"
)

// Section is a part of a farm, named by its key in the farm file.
type Section string

// The sections. InFarm holds the keys that have no rows, such as
// bad_year_share.
const (
	InFarm       Section = ""
	InLand       Section = "land"
	InLabor      Section = "labor"
	InSupplies   Section = "supplies"
	InLimits     Section = "limits"
	InGoals      Section = "goals"
	InYears      Section = "years"
	InCrops      Section = "crops"
	InMembers    Section = "members"
	InActivities Section = "activities"
	InProducts   Section = "products"
	InStores     Section = "stores"
	InCash       Section = "cash"
	InWeather    Section = "weather"
	InSoil       Section = "soil"
	InSources    Section = "sources"
	InRequest    Section = "request"
	InCurrent    Section = "current"
)

// Place points at one input. Garlic's labor in Mid May is
// {InCrops, 3, "labor", "Mid May"}, a supply's deviation is
// {InSupplies, 0, "amount.sd", ""}, a member's own maximum for a crop is
// {InMembers, 7, "crops.max_area", "Garlic"}, and the labor level is
// {InRequest, 0, "levels", "labor"}.
type Place struct {
	Section Section
	Row     int    // index into the section
	Field   string // the key in the farm file, with dots between nested keys; empty for the whole section
	Key     string // the name looked up, where Field is a map
}

// Problem is something wrong with one input. Its Message says where, what, and
// how to mend it.
type Problem struct {
	Place   Place
	Message string
	// Structural marks what even a half-entered farm may not have: an empty or
	// repeated name, a reference to nothing, or a size past a stated limit.
	Structural bool
}

// Problems is the error for a farm, request or planting that cannot be used.
type Problems []Problem

func (p Problems) Error() string {
	lines := make([]string, len(p))
	for i, problem := range p {
		lines[i] = problem.Message
	}
	return strings.Join(lines, "\n")
}

// NoPlanError is the error for sound inputs that have no best plan.
type NoPlanError struct {
	// Unbounded is set when plans exist but can be bettered without end.
	Unbounded bool
	Message   string
	// Causes are inputs that cannot all hold, though any fewer of them can; or
	// the crops that nothing limits.
	Causes []Problem
	// Nearest maps each level among the causes to the nearest value that can
	// be met with all else unchanged, where there is one.
	Nearest map[string]float64
}

func (e *NoPlanError) Error() string { return e.Message }

// ErrUncertified is returned in place of an answer that failed its check.
var ErrUncertified error = words.Message("the plan could not be checked to full accuracy, so it is not shown; " +
	"look for a figure that is many thousand times too large or too small")
