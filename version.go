// Package tanim holds what the two programs share about themselves. The method
// is in package solver, and farms are in package domain.
package tanim

import (
	_ "embed"
	"regexp"
)

//go:embed FyneApp.toml
var metadata string

// Version returns the version in FyneApp.toml, such as "1.0.0".
func Version() string {
	return regexp.MustCompile(`(?m)^\s*Version = "(.*)"`).FindStringSubmatch(metadata)[1]
}
