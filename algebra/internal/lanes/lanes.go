// Package lanes holds the inner loops of linear algebra over GF(p).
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

// Width is the number of rows that are reduced side by side.
const Width = 8

// NarrowBelow bounds the primes whose residues are stored as uint32.
const NarrowBelow = 1 << 31

// A Block holds one column of [Width] rows, and fills a cache line.
type Block [Width]uint64

// A Residue is uint32 for primes below [NarrowBelow], and uint64 for the others.
type Residue interface{ uint32 | uint64 }

// A Field is GF(p) with the constants of the vector code.
type Field[C Residue] struct {
	modular.Modulus
	constants constants
	vector    bool
}

// constants reduce h·2^32 + l as h·radix + l·1, by Shoup's multiplication.
type constants struct {
	p, radix, radixQuotient, oneQuotient uint64
}

// New returns the field of m, whose size must suit C.
func New[C Residue](m modular.Modulus) *Field[C] {
	f := &Field[C]{Modulus: m}
	if narrow[C]() {
		radix := m.Reduce(1 << 32)
		f.constants = constants{m.P, radix, radix << 32 / m.P, 1 << 32 / m.P}
		f.vector = hasVectors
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

// Normalize reduces the accumulators of b, and reports whether any is non-zero.
func (f *Field[C]) Normalize(b *Block) bool {
	if f.vector {
		return normalizeVector(b, &f.constants)
	}
	var all uint64
	for i, sum := range b {
		b[i] = f.Reduce(sum)
		all |= b[i]
	}
	return all != 0
}

// Subtract takes m[i] times a sparse row from row i of the dense rows, for each i.
// The columns must lie within rows: the vector code does not check them.
func (f *Field[C]) Subtract(rows []Block, m *Block, columns []uint32, values []C) {
	if len(columns) == 0 {
		return
	}
	values = values[:len(columns)]
	if f.vector {
		subtractVector(&rows[0], m, &columns[0], (*uint32)(unsafe.Pointer(&values[0])), len(columns), f.P)
		return
	}
	var factors [Width]Factor
	for i := range factors {
		factors[i] = f.Factor(f.Neg(m[i]))
	}
	p := f.P
	for j, column := range columns {
		b, c := &rows[column], values[j]
		for i := range b {
			b[i] = AddProduct(b[i], factors[i], c, p)
		}
	}
}

// AddMultiple adds m times a dense row to the first accumulators of sums.
func (f *Field[C]) AddMultiple(sums []uint64, m uint64, row []C) {
	sums = sums[:len(row)]
	done := 0
	if f.vector && len(row) >= Width {
		done = len(row) &^ (Width - 1)
		addMultipleVector(&sums[0], m, (*uint32)(unsafe.Pointer(&row[0])), done, f.P)
	}
	factor, p := f.Factor(m), f.P
	for j := done; j < len(row); j++ {
		sums[j] = AddProduct(sums[j], factor, row[j], p)
	}
}
