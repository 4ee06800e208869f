package lanes

import "unsafe"

// dotStep is the number of entries that the vector code takes at a time.
const dotStep = 16

// Dot returns the residue of the sum of a[i]·b[i] over the indices of a.
func (f *Field[C]) Dot(a, b []C) uint64 {
	b = b[:len(a)]
	if !narrow[C]() {
		var sum uint64
		for i, x := range a {
			sum = f.Add(sum, f.Mul(uint64(x), uint64(b[i])))
		}
		return sum
	}
	var high, low uint64 // the sums of the halves of the products
	done := 0
	if f.level >= avx2 && len(a) >= dotStep {
		done = len(a) &^ (dotStep - 1)
		high, low = dotVector((*uint32)(unsafe.Pointer(&a[0])), (*uint32)(unsafe.Pointer(&b[0])), done, f.P)
	}
	for i := done; i < len(a); i++ {
		product := uint64(a[i]) * uint64(b[i])
		high, low = high+product>>32, low+product&(1<<32-1)
	}
	return f.Reduce(f.Reduce(high+low>>32)<<32 | low&(1<<32-1))
}
