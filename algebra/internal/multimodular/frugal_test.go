package multimodular

import (
	"runtime/debug"
	"testing"
)

func TestTheCollectorIsLeftAsItWasFound(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(100))
	for before, during := range map[int]int{150: frugalPercent, 10: 10, -1: -1} {
		debug.SetGCPercent(before)
		first, second := beFrugal(), beFrugal()
		first()
		got := debug.SetGCPercent(during)
		second()
		if after := debug.SetGCPercent(100); got != during || after != before {
			t.Errorf("from %d percent it went to %d, and then to %d", before, got, after)
		}
	}
}
