package main

import (
	"errors"
	"fmt"
	"io"
	"log"
	"runtime"

	"fyne.io/fyne/v2"
	"github.com/go-gl/glfw/v3.3/glfw"
)

var (
	errNoDisplay = errors.New("there is no display")
	errNoOpenGL  = errors.New("this computer's graphics driver lacks OpenGL 2.1")
)

// probeScreen opens a hidden window as Fyne would, since Fyne itself only logs
// a failure and exits. It returns the room on the screen, or zero if unknown.
func probeScreen() (room fyne.Size, err error) {
	defer log.SetOutput(log.Writer())
	log.SetOutput(io.Discard) // GLFW logs what is reported below
	defer func() {
		if recover() != nil { // with no display Init returns nil, and the next call panics
			err = errNoDisplay
		}
	}()
	if glfw.Init() != nil {
		return room, errNoDisplay
	}
	glfw.WindowHint(glfw.Visible, glfw.False)
	glfw.WindowHint(glfw.ContextVersionMajor, 2)
	glfw.WindowHint(glfw.ContextVersionMinor, 1)
	defer glfw.DefaultWindowHints()
	window, err := glfw.CreateWindow(1, 1, "", nil, nil)
	if err != nil || window == nil {
		return room, errNoOpenGL
	}
	window.Destroy()
	return workArea(), nil
}

func workArea() fyne.Size {
	monitor := glfw.GetPrimaryMonitor()
	if monitor == nil {
		return fyne.Size{}
	}
	_, _, width, height := monitor.GetWorkarea()
	scale, _ := monitor.GetContentScale()
	if runtime.GOOS == "darwin" || scale < 1 { // macOS measures in points already
		scale = 1
	}
	return fyne.NewSize(float32(width)/scale, float32(height)/scale)
}

// advice says why the window cannot open, and what to do about it.
func advice(err error) string {
	cure := "Start Tanim from a desktop session or, over SSH, connect with ssh -X."
	switch {
	case errors.Is(err, errNoDisplay):
	case runtime.GOOS == "windows":
		cure = "This is common on old laptops, virtual machines and remote desktops. Install the maker's graphics driver. " +
			"If there is none, get Mesa3D for Windows and copy its 64-bit opengl32.dll, " +
			"with the other DLL files that come with it, into the folder that holds tanim.exe."
	default:
		cure = "Install the graphics driver, or Mesa's (on Debian and Ubuntu: sudo apt install libgl1-mesa-dri libglx-mesa0)."
	}
	return fmt.Sprintf("Tanim cannot open its window: %v.\n\n%s\n\ntanim-cli plans without a window: tanim-cli solve FARM.tanim", err, cure)
}
