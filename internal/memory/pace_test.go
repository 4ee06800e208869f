package memory

import (
	"runtime/debug"
	"testing"
)

func TestTheCollectorIsLeftAsItWasFound(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(100))
	for before, during := range map[int]int{150: frugalPercent, 10: 10, -1: -1} {
		debug.SetGCPercent(before)
		first, second := BeFrugal(), BeFrugal()
		first()
		got := debug.SetGCPercent(during)
		second()
		if after := debug.SetGCPercent(100); got != during || after != before {
			t.Errorf("from %d percent it went to %d, and then to %d", before, got, after)
		}
	}
}

func TestNothingIsCollectedBetweenCollections(t *testing.T) {
	const cycles = "/gc/cycles/total:gc-cycles"
	defer debug.SetGCPercent(debug.SetGCPercent(frugalPercent))
	BetweenCollections(func() {
		before := metric(cycles)
		for range 64 {
			garbage = make([]byte, 1<<20)
		}
		if ran := metric(cycles) - before; ran != 0 {
			t.Errorf("%d collections ran", ran)
		}
	})
	if after := debug.SetGCPercent(100); after != frugalPercent {
		t.Errorf("the collector was left at %d percent", after)
	}
}

var garbage []byte

func TestOnlyASmallHeapGetsMoreRoom(t *testing.T) {
	for live, want := range map[int64]int{0: roomyPercent, 1 << 20: roomyPercent, roomyHeap / 4: 300, roomyHeap / 2: 100, largeHeap: 100, 1 << 40: largePercent} {
		if got := percentFor(live); got != want {
			t.Errorf("%d live bytes give %d percent, want %d", live, got, want)
		}
	}
}
