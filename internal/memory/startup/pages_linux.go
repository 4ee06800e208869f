package startup

import (
	"iter"
	"math"
	"syscall"
	"unsafe"
)

const (
	// firstStretch holds all that is allocated before the first collection, with room to spare.
	firstStretch = 64 << 20
	// NextStretch is what [MarkMore] marks. Each 64 MiB of it costs some page faults.
	NextStretch = 256 << 20
	// hugePage is the usual size. Where it is another, less is gained and nothing is lost.
	hugePage = 2 << 20
	// frontier is the size of an object that lies neither on the stack nor among older ones.
	frontier = 72 << 10
	// madvCollapse turns small pages that are in use into a huge one, from Linux 6.1.
	madvCollapse = 25
)

func init() {
	if isLimited(syscall.RLIMIT_AS) || isLimited(syscall.RLIMIT_DATA) {
		return
	}
	page := uintptr(unsafe.Pointer(new([frontier]byte))) &^ (hugePage - 1)
	mark[[firstStretch / 2]byte]()
	advise(page, 2*hugePage, syscall.MADV_HUGEPAGE)
	advise(page, hugePage, madvCollapse)
}

func isLimited(resource int) bool {
	var limit syscall.Rlimit
	return syscall.Getrlimit(resource, &limit) != nil || limit.Cur < math.MaxInt64
}

// MarkMore asks for huge pages on a further stretch of the heap, which counts as used for a moment.
// A collection at that moment would read through half of it.
func MarkMore() { mark[[NextStretch / 2]byte]() }

// mark asks for huge pages on a stretch of twice the size of a Frame. Go maps its heap piece by piece,
// and each piece loses any earlier advice. So the stretch must be taken, marked and given back,
// and only a stack is given back without a collection.
func mark[Frame any]() {
	next, _ := iter.Pull(func(func(struct{}) bool) { markStack[Frame](false) })
	next()
}

// markStack has room for a Frame, which it never touches. Stacks grow in powers of two.
//
//go:noinline
func markStack[Frame any](never bool) {
	if never {
		widen[Frame]()
	}
	var top byte
	size := 2 * unsafe.Sizeof(*(*Frame)(nil))
	advise((uintptr(unsafe.Pointer(&top))-size)&^(hugePage-1), size+2*hugePage, syscall.MADV_HUGEPAGE)
}

// advise ignores a refusal: a system without huge pages loses nothing.
func advise(address, length, advice uintptr) {
	_, _, _ = syscall.RawSyscall(syscall.SYS_MADVISE, address, length, advice)
}
