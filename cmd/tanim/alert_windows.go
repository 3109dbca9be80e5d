package main

import "golang.org/x/sys/windows"

// alert tells the user something when there is neither a window nor a console
// to say it in.
func alert(message string) {
	text, title := windows.StringToUTF16Ptr(message), windows.StringToUTF16Ptr("Tanim") //words:data
	_, _ = windows.MessageBox(0, text, title, windows.MB_OK|windows.MB_ICONERROR)       // there is nowhere left to report a failure
}
