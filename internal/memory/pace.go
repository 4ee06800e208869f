package memory

import (
	"os"
	"runtime"
	"runtime/debug"
	"sync"
)

const (
	// roomyHeap is the heap below which a main program does not collect. Go's own is 4 MiB,
	// at which a short computation spends a third of its time collecting.
	roomyHeap = 32 << 20
	// Go's smallest heap is in proportion to its percentage: 4 MiB at the usual 100.
	usualPercent = 100
	roomyPercent = usualPercent * roomyHeap / (4 << 20)
	// From largeHeap on, the garbage that Go would allow is felt by the machine.
	largeHeap, largePercent = 100 << 20, 70
	// frugalPercent is how far garbage may grow beside the live heap, when memory matters more than time.
	frugalPercent = 40
)

// pace is shared by all computations, since the collector is.
var pace struct {
	sync.Mutex
	frugal int // the computations that ask for it
	after  int // the percentage for when they have ended
}

// BeFrugal has the collector run sooner until done is called, unless it does so already or is off.
func BeFrugal() (done func()) {
	pace.Lock()
	defer pace.Unlock()
	if pace.frugal++; pace.frugal == 1 {
		if pace.after = debug.SetGCPercent(frugalPercent); pace.after < frugalPercent {
			debug.SetGCPercent(pace.after)
		}
	}
	return func() {
		pace.Lock()
		defer pace.Unlock()
		if pace.frugal--; pace.frugal == 0 {
			debug.SetGCPercent(pace.after)
		}
	}
}

// BetweenCollections waits for the collection under way, and calls f before the next is due.
func BetweenCollections(f func()) {
	pace.Lock()
	defer pace.Unlock()
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	f()
}

// CollectLate lets a small heap grow to roomyHeap between collections, unless GOGC is set.
// It is for a main program.
func CollectLate() {
	if os.Getenv("GOGC") == "" {
		keepRoom(roomyPercent)
	}
}

// keepRoom sets a percentage, and has the next collection choose the one after it.
func keepRoom(percent int) {
	pace.Lock()
	defer pace.Unlock()
	if pace.frugal > 0 {
		pace.after = percent
	} else {
		debug.SetGCPercent(percent)
	}
	runtime.AddCleanup(new([64]byte), func(struct{}) { keepRoom(percentFor(metric("/gc/heap/live:bytes"))) }, struct{}{})
}

// percentFor aims at twice the live heap, at roomyHeap if that is more, and at less for a large one.
func percentFor(live int64) int {
	if live > largeHeap {
		return largePercent
	}
	return int(min(max(100*(roomyHeap-live)/max(live, 1), usualPercent), roomyPercent))
}
