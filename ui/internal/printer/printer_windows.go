package printer

import (
	"context"
	"errors"
	"image"
	"math"
	"runtime"
	"strings"
	"unsafe"

	"golang.org/x/sys/windows"

	"github.com/tanim-planner/tanim/internal/results/surface"
)

//words:data
var (
	gdi           = windows.NewLazySystemDLL("gdi32.dll")
	printDlg      = windows.NewLazySystemDLL("comdlg32.dll").NewProc("PrintDlgW")
	dialogError   = windows.NewLazySystemDLL("comdlg32.dll").NewProc("CommDlgExtendedError")
	enumPrinters  = windows.NewLazySystemDLL("winspool.drv").NewProc("EnumPrintersW")
	globalFree    = windows.NewLazySystemDLL("kernel32.dll").NewProc("GlobalFree")
	getDeviceCaps = gdi.NewProc("GetDeviceCaps")
	startDoc      = gdi.NewProc("StartDocW")
	startPage     = gdi.NewProc("StartPage")
	stretchMode   = gdi.NewProc("SetStretchBltMode")
	stretchDIBits = gdi.NewProc("StretchDIBits")
	endPage       = gdi.NewProc("EndPage")
	endDoc        = gdi.NewProc("EndDoc")
	abortDoc      = gdi.NewProc("AbortDoc")
	deleteDC      = gdi.NewProc("DeleteDC")
)

// dialog is PRINTDLGW, as 64-bit Windows lays it out.
type dialog struct {
	size                       uint32
	owner, mode, names, device uintptr
	flags                      uint32
	from, to, min, max, copies uint16
	_                          [8]uintptr // hooks and templates
}

// docInfo is DOCINFOW.
type docInfo struct {
	size             int32
	name, output, as *uint16
	_                uint32
}

// bitmapInfo is BITMAPINFOHEADER.
type bitmapInfo struct {
	size, width, height int32
	planes, bits        uint16
	_                   [6]uint32
}

func send(ctx context.Context, title string, d Document) error {
	const (
		localAndConnected, byName                      = 0x6, 4
		pageRange, noSelection, returnDC, driverCopies = 0x2, 0x4, 0x100, 0x40000
	)
	var needed, count uint32
	_, _, _ = enumPrinters.Call(localAndConnected, 0, byName, 0, 0, uintptr(unsafe.Pointer(&needed)), uintptr(unsafe.Pointer(&count))) // it only measures the list
	if needed == 0 {
		return errNoPrinter
	}
	runtime.LockOSThread()
	defer runtime.UnlockOSThread()
	if windows.CoInitializeEx(0, windows.COINIT_APARTMENTTHREADED) == nil { // some drivers need it
		defer windows.CoUninitialize()
	}
	pages := uint16(min(d.Pages(), math.MaxUint16))
	asked := dialog{owner: ownWindow(), flags: noSelection | returnDC | driverCopies, from: 1, to: pages, min: 1, max: pages, copies: 1}
	asked.size = uint32(unsafe.Sizeof(asked))
	chosen, _, _ := printDlg.Call(uintptr(unsafe.Pointer(&asked)))
	defer do(globalFree, asked.mode)
	defer do(globalFree, asked.names)
	if int32(chosen) == 0 {
		if code, _, _ := dialogError.Call(); uint32(code) != 0 {
			return errNoPrinter
		}
		return context.Canceled
	}
	defer do(deleteDC, asked.device)
	if asked.flags&pageRange == 0 {
		asked.from, asked.to = 1, pages
	}
	return spool(ctx, asked.device, title, d, int(max(asked.from, 1))-1, int(min(asked.to, pages)))
}

// ownWindow returns the window in front, if that is Tanim's.
func ownWindow() uintptr {
	var process uint32
	window := windows.GetForegroundWindow()
	if _, err := windows.GetWindowThreadProcessId(window, &process); err != nil || process != windows.GetCurrentProcessId() {
		return 0
	}
	return uintptr(window)
}

// do calls a function that takes no pointers, and returns its result.
func do(function *windows.LazyProc, args ...uintptr) int {
	result, _, _ := function.Call(args...)
	return int(int32(result))
}

// spool prints the pages from first up to end.
func spool(ctx context.Context, device uintptr, title string, d Document, first, end int) error {
	job := docInfo{name: windows.StringToUTF16Ptr(strings.ReplaceAll(title, "\x00", ""))}
	job.size = int32(unsafe.Sizeof(job))
	if id, _, err := startDoc.Call(device, uintptr(unsafe.Pointer(&job))); int32(id) <= 0 && errors.Is(err, windows.ERROR_CANCELLED) {
		return context.Canceled // at a printer that asks for a file's name
	} else if int32(id) <= 0 {
		return errRefused
	}
	for i := first; i < end; i++ {
		if ctx.Err() != nil || do(startPage, device) <= 0 || !paint(device, d, i) || do(endPage, device) <= 0 {
			if do(abortDoc, device); ctx.Err() != nil {
				return ctx.Err()
			}
			return errRefused
		}
	}
	if do(endDoc, device) <= 0 {
		return errRefused
	}
	return nil
}

// paint draws page i as large as the printer's paper takes it.
func paint(device uintptr, d Document, i int) bool {
	const (
		scale                                 = 300.0 / 72 // pixels a point
		paperWidth, paperHeight, xDots, yDots = 8, 10, 88, 90
		halftone, sourceCopy                  = 4, 0xCC0020
	)
	size := d.Size()
	page := surface.NewImage(int(size.X.Points()*scale), int(size.Y.Points()*scale), scale)
	d.Draw(page, i)
	pixels, ok := page.Image().(*image.RGBA)
	if !ok {
		return false
	}
	for p := 0; p < len(pixels.Pix); p += 4 { // Windows has blue first
		pixels.Pix[p], pixels.Pix[p+2] = pixels.Pix[p+2], pixels.Pix[p]
	}
	measure := func(what uintptr) float64 { return float64(do(getDeviceCaps, device, what)) }
	width, height := size.X.Dots(measure(xDots)), size.Y.Dots(measure(yDots))
	shrink := min(1, measure(paperWidth)/width, measure(paperHeight)/height)
	from := pixels.Rect.Size()
	info := bitmapInfo{width: int32(from.X), height: -int32(from.Y), planes: 1, bits: 32}
	info.size = int32(unsafe.Sizeof(info))
	do(stretchMode, device, halftone)
	lines, _, _ := stretchDIBits.Call(device, uintptr(max(measure(paperWidth)-shrink*width, 0)/2), 0, uintptr(shrink*width), uintptr(shrink*height),
		0, 0, uintptr(from.X), uintptr(from.Y), uintptr(unsafe.Pointer(&pixels.Pix[0])), uintptr(unsafe.Pointer(&info)), 0, sourceCopy)
	return int32(lines) != 0 && int32(lines) != -1
}
