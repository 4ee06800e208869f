package memory

import (
	"os"
	"runtime/debug"
	"strconv"
	"strings"
	"testing"
)

func residentBytes(t *testing.T) int {
	text, err := os.ReadFile("/proc/self/statm")
	if err != nil {
		t.Skip(err)
	}
	pages, _ := strconv.Atoi(strings.Fields(string(text))[1])
	return pages * os.Getpagesize()
}

func TestMarkingUsedHeapTouchesNone(t *testing.T) {
	markHeap() // the second stretch then lies on pages that Go counts as dirty
	debug.FreeOSMemory()
	defer debug.FreeOSMemory()
	before := residentBytes(t)
	markHeap()
	if grown := residentBytes(t) - before; grown > hugeHeap/2 {
		t.Errorf("marking the heap made %d bytes resident", grown)
	}
}
