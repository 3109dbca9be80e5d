package main

import (
	"errors"
	"io"
	"log"
	"runtime"
	"slices"
	"strings"

	"github.com/go-gl/glfw/v3.3/glfw"

	"github.com/tanim-planner/tanim/cmd/tanim/internal/display"
	"github.com/tanim-planner/tanim/internal/words"
)

const (
	errNoDisplay words.Message = "there is no display"
	errNoOpenGL  words.Message = "this computer's graphics driver lacks OpenGL 2.1"
)

// probeScreen opens a hidden window as Fyne would, since Fyne itself only logs
// a failure and exits. It returns the screen, which is zero if unknown.
func probeScreen() (screen display.Screen, err error) {
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard) // GLFW logs what is reported below
	defer func() {
		if recover() != nil { // with no display Init returns nil, and the next call panics
			err = errNoDisplay
		}
	}()
	if glfw.Init() != nil {
		return screen, errNoDisplay
	}
	glfw.WindowHint(glfw.Visible, glfw.False)
	glfw.WindowHint(glfw.ContextVersionMajor, 2)
	glfw.WindowHint(glfw.ContextVersionMinor, 1)
	defer glfw.DefaultWindowHints()
	window, err := glfw.CreateWindow(1, 1, "", nil, nil)
	if err != nil || window == nil {
		return screen, errNoOpenGL
	}
	window.Destroy()
	return firstScreen(), nil
}

// firstScreen measures the screen on which Fyne opens a window: the one at the
// desktop's origin, or else the primary one.
func firstScreen() (screen display.Screen) {
	monitor := glfw.GetPrimaryMonitor()
	for _, other := range slices.Backward(glfw.GetMonitors()) {
		if x, y := other.GetPos(); x == 0 && y == 0 {
			monitor = other
		}
	}
	if monitor == nil {
		return screen
	}
	_, _, screen.FreeWidth, screen.FreeHeight = monitor.GetWorkarea()
	screen.Millimeters, _ = monitor.GetPhysicalSize()
	screen.ContentScale, _ = monitor.GetContentScale()
	if mode := monitor.GetVideoMode(); mode != nil {
		screen.Pixels = mode.Width
	}
	return screen
}

// advice says why the window cannot open, and what to do about it.
func advice(err error) string {
	var cure words.Message = "Start Tanim from a desktop session or, over SSH, connect with ssh -X."
	switch {
	case errors.Is(err, errNoDisplay):
	case runtime.GOOS == "windows":
		cure = "This is common on old laptops, virtual machines and remote desktops. Install the maker's graphics driver. " +
			"If there is none, get Mesa3D for Windows and copy its 64-bit opengl32.dll, " +
			"with the other DLL files that come with it, into the folder that holds tanim.exe."
	default:
		cure = "Install the graphics driver, or Mesa's (on Debian and Ubuntu: sudo apt install libgl1-mesa-dri libglx-mesa0)."
	}
	return strings.Join([]string{
		words.Say("Tanim cannot open its window: {cause}.", words.With{"cause": err.Error()}),
		cure.String(),
		words.Say("tanim-cli plans without a window: tanim-cli solve FARM.tanim"),
	}, "\n\n")
}
