//go:build linux && !wayland

package native

/*
#cgo LDFLAGS: -Wl,--wrap=XFilterEvent -lX11
#include <X11/Xlib.h>

Bool __real_XFilterEvent(XEvent *event, Window window);

// GLFW offers each key to the input method, and then reports it even if the
// method took it. The linker sends that offer here, where a press that was
// taken becomes an event of no type. The method sends back the keys that it has
// no use for, and GLFW reports them then.
Bool __wrap_XFilterEvent(XEvent *event, Window window) {
	Bool press = event->type == KeyPress;
	Bool taken = __real_XFilterEvent(event, window);
	if (press && taken) {
		event->type = 0;
	}
	return taken;
}
*/
import "C"
