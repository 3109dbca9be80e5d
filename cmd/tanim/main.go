// Tanim is the desktop crop planner.
//
//	tanim [FILE]
//
// It opens a farm file or, without one, the farm last used.
package main

import (
	"flag"
	"fmt"
	"os"
	"runtime"

	"fyne.io/fyne/v2"
	"fyne.io/fyne/v2/app"
	"fyne.io/fyne/v2/lang"

	"github.com/tanim-planner/tanim"
	"github.com/tanim-planner/tanim/assets"
	_ "github.com/tanim-planner/tanim/cmd/tanim/internal/locale" // for its init
	"github.com/tanim-planner/tanim/internal/words"
	"github.com/tanim-planner/tanim/ui"
)

const appID = "io.github.tanim-planner.tanim"

const usage words.Message = `Usage: tanim [FILE]

Opens a farm file (NAME.tanim) in a window or, without one, the farm last used.
The first time, that is the Philippine example.
tanim-cli plans without a window.

  --version   print the version
`

func main() {
	system, _ := words.Lookup(lang.SystemLocale().LanguageString()) // until the window has read its settings
	words.Use(system)
	version := flag.Bool("version", false, "")
	flag.Usage = func() { fmt.Fprint(os.Stderr, usage.String()) }
	flag.Parse()
	switch {
	case *version:
		fmt.Println("tanim", tanim.Version())
	case flag.NArg() > 1:
		flag.Usage()
		os.Exit(2)
	default:
		run(flag.Arg(0))
	}
}

func run(path string) {
	screen, err := probeScreen()
	if err != nil {
		alert(advice(err))
		os.Exit(1)
	}
	app.SetMetadata(fyne.AppMetadata{
		ID: appID, Name: "Tanim", Version: tanim.Version(), Release: true, //words:data
		Icon:       fyne.NewStaticResource("tanim.png", assets.Icon),
		Migrations: map[string]bool{"fyneDo": true},
	})
	a := app.NewWithID(appID)
	ui.Run(a, path, fyne.NewSize(screen.Room(runtime.GOOS, a.Settings().Scale())))
}
