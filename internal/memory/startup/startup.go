// Package startup makes a short run quicker, when it is imported. In a virtual machine, the
// faults on fresh pages of the heap and of the binary are half of such a run.
// It imports next to nothing, so that it is initialised before the packages that fill
// the heap. It is for a main program.
package startup

import "runtime"

// Sampling an allocation, and moving a deep stack, both read the binary's tables of functions.
func init() {
	runtime.MemProfileRate = 0
	growStack(false)
}

// growStack takes now, with few frames to move, the room that an ordinary cell needs.
//
//go:noinline
func growStack(never bool) {
	if never {
		widen[[32 << 10]byte]()
	}
}

// widen takes room in the frame of its caller: a result lies on the stack, whatever its size.
//
//go:noinline
func widen[Frame any]() (_ Frame) { return }
