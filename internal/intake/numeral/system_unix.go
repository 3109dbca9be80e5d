//go:build !windows

package numeral

import (
	"cmp"
	"os"
	"os/exec"
	"runtime"
	"sync"
)

func systemDecimal() string {
	if runtime.GOOS == "darwin" {
		return macDecimal()
	}
	return decimalIn(cmp.Or(os.Getenv("LC_ALL"), os.Getenv("LC_NUMERIC"), os.Getenv("LANG")))
}

var macDecimal = sync.OnceValue(func() string {
	setting := func(name string) string {
		value, _ := exec.Command("/usr/bin/defaults", "read", "-g", name).Output() // it fails for one that is not set
		return string(value)
	}
	return appleDecimal(setting("AppleICUNumberSymbols"), setting("AppleLocale"))
})
