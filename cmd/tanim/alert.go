//go:build !windows

package main

import (
	"fmt"
	"os"
)

// alert tells the user something when there is no window to say it in.
func alert(message string) { fmt.Fprintln(os.Stderr, message) }
