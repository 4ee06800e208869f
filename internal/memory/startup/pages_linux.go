package startup

import (
	"iter"
	"math"
	"syscall"
	"unsafe"
)

const (
	// stretch holds all that is allocated before the first collection, with room to spare.
	stretch = 64 << 20
	// hugePage is the usual size. Where it is another, less is gained and nothing is lost.
	hugePage = 2 << 20
	// frontier is the size of an object that lies neither on the stack nor among older ones.
	frontier = 72 << 10
	// madvCollapse turns small pages that are in use into huge ones, from Linux 6.1.
	madvCollapse = 25
)

// Go maps its heap piece by piece, and each piece loses any earlier advice. So the stretch
// must be taken, marked and given back, and only a stack is given back without a collection.
func init() {
	if isLimited(syscall.RLIMIT_AS) || isLimited(syscall.RLIMIT_DATA) {
		return
	}
	page := uintptr(unsafe.Pointer(new([frontier]byte))) &^ (hugePage - 1)
	next, _ := iter.Pull(func(func(struct{}) bool) { markStack(false) })
	next()
	advise(page, 2*hugePage, syscall.MADV_HUGEPAGE)
	advise(page, hugePage, madvCollapse)
}

func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur < math.MaxInt64
}

// markStack has a frame of half the stretch, which it never touches. Stacks grow in powers of two.
//
//go:noinline
func markStack(never bool) {
	if never {
		widen([stretch / 2]byte{})
	}
	var top byte
	bottom := (uintptr(unsafe.Pointer(&top)) - stretch + hugePage) &^ (hugePage - 1)
	advise(bottom-hugePage, stretch+2*hugePage, syscall.MADV_HUGEPAGE)
}

//go:noinline
func widen([stretch / 2]byte) {}

// advise ignores a refusal: a system without huge pages loses nothing.
func advise(address, length, advice uintptr) {
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, address, length, advice)
}
