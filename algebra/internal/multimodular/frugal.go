package multimodular

import (
	"runtime/debug"
	"sync"
)

const (
	// largeResidues is the number of residues, in all images, from which memory matters more than the time of collections.
	largeResidues = 4 << 20
	// frugalPercent is how far garbage may then grow, beside the live heap. Go's default is 100.
	frugalPercent = 25
)

// frugality is shared by all large lifts, since the collector is.
var frugality struct {
	sync.Mutex
	lifts, before int
}

// beFrugal has the collector run sooner until done is called, unless it does so already or is off.
func beFrugal() (done func()) {
	f := &frugality
	f.Lock()
	defer f.Unlock()
	if f.lifts++; f.lifts == 1 {
		if f.before = debug.SetGCPercent(frugalPercent); f.before < frugalPercent {
			debug.SetGCPercent(f.before)
		}
	}
	return func() {
		f.Lock()
		defer f.Unlock()
		if f.lifts--; f.lifts == 0 {
			debug.SetGCPercent(f.before)
		}
	}
}
