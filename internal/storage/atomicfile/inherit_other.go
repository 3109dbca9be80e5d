//go:build !linux && !darwin && !windows

package atomicfile

import (
	"io/fs"
	"os"
)

// inherit cannot tell here what a new file would lose, so the old one is kept.
func inherit(*os.File, string, fs.FileInfo) bool { return false }
