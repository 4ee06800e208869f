package startup

import (
	"fmt"
	"os"
	"runtime/debug"
	"strings"
	"testing"
	"unsafe"
)

// mapping reports whether that of an address has asked for huge pages, and how much of it is resident.
func mapping(t *testing.T, address uintptr) (marked bool, resident int) {
	text, err := os.ReadFile("/proc/self/smaps")
	if _, absent := os.Stat("/sys/kernel/mm/transparent_hugepage"); err != nil || absent != nil {
		t.Skip(err, absent)
	}
	var low, high uintptr
	for line := range strings.Lines(string(text)) {
		var from, to uintptr
		if n, _ := fmt.Sscanf(line, "%x-%x", &from, &to); n == 2 {
			low, high = from, to
		}
		_, _ = fmt.Sscanf(line, "Rss: %d", &resident)
		if strings.HasPrefix(line, "VmFlags:") && low <= address && address < high {
			return strings.Contains(line, " hg"), resident << 10
		}
	}
	return false, 0
}

func TestTheNextAllocationsAreMarkedAndNotTouched(t *testing.T) {
	defer debug.SetGCPercent(debug.SetGCPercent(-1))
	MarkMore()
	var room strings.Builder // unlike make, it does not clear its bytes
	room.Grow(NextStretch / 2)
	room.WriteByte(0)
	for _, offset := range []uintptr{2 * hugePage, NextStretch/2 - 1} {
		marked, resident := mapping(t, uintptr(unsafe.Pointer(unsafe.StringData(room.String())))+offset)
		if !marked || resident > NextStretch/4 {
			t.Errorf("at byte %d: marked is %t, and %d bytes are resident", offset, marked, resident)
		}
	}
}
