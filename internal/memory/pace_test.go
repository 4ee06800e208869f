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

func TestOnlyASmallHeapGetsMoreRoom(t *testing.T) {
	for live, want := range map[int64]int{0: roomyPercent, 1 << 20: roomyPercent, roomyHeap / 4: 300, roomyHeap / 2: 100, largeHeap: 100, 1 << 40: largePercent} {
		if got := percentFor(live); got != want {
			t.Errorf("%d live bytes give %d percent, want %d", live, got, want)
		}
	}
}
