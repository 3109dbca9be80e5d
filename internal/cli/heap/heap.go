// Package heap readies the memory of a program that lives for one command.
package heap

import "runtime"

// ballast is never touched, and so takes no memory. It only keeps the collector
// from running until about as much has been allocated, which most commands never do.
var ballast []byte

// Prepare is called once, at the start.
func Prepare() {
	ballast = make([]byte, 256<<20)
	runtime.KeepAlive(ballast) // or it would count as unused
	useHugePages()
}
