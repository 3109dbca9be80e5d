// Package locale names a language on a system that has none, such as a
// container. Fyne would otherwise greet the user with an error about the locale
// "C", which it logs while the program is still being initialized. This package
// imports so little that it is initialized before that.
package locale

import "os"

func init() {
	switch os.Getenv("LANG") {
	case "C", "C.UTF-8", "C.utf8", "POSIX":
		if os.Getenv("LC_MESSAGES") == "" {
			os.Setenv("LC_MESSAGES", "en_US")
		}
	}
}
