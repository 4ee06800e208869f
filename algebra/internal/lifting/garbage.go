package lifting

import (
	"runtime"
	"runtime/metrics"
)

const (
	// largeResidues is the number of residues, in all images, from which memory matters more than a collection's time.
	largeResidues = 4 << 20
	// garbageShare is the part of the live heap that garbage may then grow to. The collector would allow all of it.
	garbageShare = 4
)

// Sweep collects garbage early if the vectors are large. Any goroutine may call it while they are not added to.
func (v *Vectors[C]) Sweep() {
	if v.residues < largeResidues {
		return
	}
	samples := []metrics.Sample{{Name: "/gc/heap/live:bytes"}, {Name: "/memory/classes/heap/objects:bytes"}}
	metrics.Read(samples)
	if live, all := samples[0].Value.Uint64(), samples[1].Value.Uint64(); all > live+live/garbageShare {
		runtime.GC()
	}
}
