package memory

import (
	"runtime"
	"runtime/debug"
	"strings"
	"unsafe"

	"golang.org/x/sys/unix"
)

const (
	// hugeHeap is the part of the heap that asks for huge pages. Each 64 MiB of it costs a few page faults.
	hugeHeap = 192 << 20
	// It counts as used for a moment, which must not bring a computation near the limit.
	hugeHeapFromLimit = 8 * hugeHeap
)

// PreferHugePages asks the system to back the heap with huge pages. In a virtual machine, the
// faults on fresh small ones can be half of a short computation. Go has no setting for it, so
// this takes a stretch of heap without touching it, marks it, and gives it back for reuse.
// It waits for the first collection, which a trivial program never reaches. It is for a main program.
func PreferHugePages() {
	runtime.AddCleanup(new([64]byte), func(struct{}) {
		if Limit() >= hugeHeapFromLimit {
			markHeap()
			debug.FreeOSMemory()
		}
	}, struct{}{})
}

func markHeap() {
	var stretch strings.Builder // unlike make, it does not clear its bytes, which would touch them all
	stretch.Grow(hugeHeap)
	stretch.WriteByte(0)
	_ = unix.Madvise(unsafe.Slice(unsafe.StringData(stretch.String()), hugeHeap), unix.MADV_HUGEPAGE) // a system without them loses nothing
}
