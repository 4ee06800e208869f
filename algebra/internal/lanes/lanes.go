// Package lanes holds the inner loops of linear algebra over GF(p), and of products over Z.
//
// Below 2^31 residues are stored as uint32, and sums are left unreduced: an
// accumulator is any word below p·2^32. From 2^31 on residues are uint64, and
// accumulators are always reduced.
package lanes

import (
	"math/bits"
	"unsafe"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
)

// NarrowBelow bounds the primes whose residues are stored as uint32.
const NarrowBelow = 1 << 31

// A Residue is uint32 for primes below [NarrowBelow], and uint64 for the others.
type Residue interface{ uint32 | uint64 }

// The vector instructions that may be used. Each level has those before it.
const (
	portable = iota
	avx2
	avx512
)

// A Field is GF(p) with the constants of the vector code.
type Field[C Residue] struct {
	modular.Modulus
	constants constants
	level     int
	split     uint // a word of a block holds 2^split lanes
}

// constants reduce h·2^32 + l as h·radix + l·1, by Shoup's multiplication.
type constants struct {
	p, radix, radixQuotient, oneQuotient uint64
}

// New returns the field of m, whose size must suit C.
func New[C Residue](m modular.Modulus) *Field[C] {
	f := &Field[C]{Modulus: m, level: bestLevel}
	if narrow[C]() {
		radix := m.Reduce(1 << 32)
		f.constants = constants{m.P, radix, radix << 32 / m.P, 1 << 32 / m.P}
	}
	return f
}

func narrow[C Residue]() bool { return unsafe.Sizeof(C(0)) == 4 }

// A Factor is a residue prepared for many multiplications.
type Factor struct{ value, quotient uint64 }

// Factor prepares the residue m.
func (f *Field[C]) Factor(m uint64) Factor {
	if narrow[C]() {
		return Factor{value: m}
	}
	quotient, _ := bits.Div64(m, 0, f.P)
	return Factor{m, quotient}
}

// AddProduct returns the accumulator sum + m·c modulo p.
func AddProduct[C Residue](sum uint64, m Factor, c C, p uint64) uint64 {
	if unsafe.Sizeof(c) == 4 {
		sum += m.value * uint64(c)
		return min(sum, sum-p<<32)
	}
	q, _ := bits.Mul64(m.quotient, uint64(c))
	r := m.value*uint64(c) - q*p
	sum += min(r, r-p)
	return min(sum, sum-p)
}

// AddMultiple adds m times a dense row to the first accumulators of sums.
func (f *Field[C]) AddMultiple(sums []uint64, m uint64, row []C) {
	sums = sums[:len(row)]
	factor, p, done := f.Factor(m), f.P, len(row)&^(Width-1)
	switch start := unsafe.Pointer(unsafe.SliceData(row)); {
	case done > 0 && f.level == avx512 && narrow[C]():
		addMultiple512(&sums[0], m, (*uint32)(start), done, p)
	case done > 0 && f.level == avx512:
		addMultipleWide512(&sums[0], m, factor.quotient, (*uint64)(start), done, p)
	case done > 0 && f.level == avx2 && narrow[C]():
		addMultiple256(&sums[0], m, (*uint32)(start), done, p)
	default:
		done = 0
	}
	for j := done; j < len(row); j++ {
		sums[j] = AddProduct(sums[j], factor, row[j], p)
	}
}
