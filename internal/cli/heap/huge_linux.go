package heap

import (
	"runtime"

	"golang.org/x/sys/unix"
)

// useHugePages asks for the next part of the heap in pages of 2 MB, which many systems give only
// on request. The first touch of each small page can otherwise take as long as all of a solve.
func useHugePages() {
	_ = unix.Madvise(make([]byte, 320<<20), unix.MADV_HUGEPAGE) // it is only advice
	runtime.GC()                                                // frees that part, and the advice stays on it
}
