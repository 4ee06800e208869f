package lanes

import (
	"math/rand/v2"
	"unsafe"
)

// Width is the number of words in a block, and of its lanes unless the field is [Field.Packed].
const Width = 8

// MostLanes is the number of lanes in a packed block over GF(2).
const MostLanes = Width << bytes

// A Block holds one column of the rows that are reduced side by side, and fills a cache line.
type Block [Width]uint64

// The ways to split a word.
const (
	words  = 0
	halves = 1 // each is an accumulator below p·2^16
	bytes  = 3 // each is 0 or 1

	halvesBelow = 1 << 15 // so that the sum of two accumulators fits
	eachHalf    = 1<<32 + 1
	eachByte    = 0x0101010101010101
)

// Packed returns the same field with as many lanes in a block as p allows.
// Its blocks are reached through [Field.Lane].
func (f *Field[C]) Packed() *Field[C] {
	packed := *f
	switch {
	case f.P == 2:
		packed.split = bytes
	case f.P < halvesBelow:
		packed.split = halves
	}
	return &packed
}

// Lanes is the number of rows in a block.
func (f *Field[C]) Lanes() int { return Width << f.split }

// A Lane is the place of a row in a block.
type Lane struct {
	word, shift uint
	mask        uint64
}

// Lane returns that of row number i.
func (f *Field[C]) Lane(i int) Lane {
	size := uint(64) >> f.split
	return Lane{uint(i) % Width, uint(i) / Width * size, ^uint64(0) >> (64 - size)}
}

// Get returns the accumulator in a lane.
func (l Lane) Get(b *Block) uint64 { return b[l.word%Width] >> (l.shift % 64) & l.mask }

// Put places a residue in a lane that is zero.
func (l Lane) Put(b *Block, c uint64) { b[l.word%Width] |= c << (l.shift % 64) }

// Draw fills the lanes with uniformly random residues.
func (f *Field[C]) Draw(b *Block, source *rand.Rand) {
	switch f.split {
	case bytes:
		all := source.Uint64()
		for i := range b {
			b[i] = all >> i & eachByte
		}
	case halves:
		for i := range b {
			both := uint32(source.Uint64N(f.P * f.P))
			b[i] = uint64(both/uint32(f.P))<<32 | uint64(both%uint32(f.P))
		}
	default:
		for i := range b {
			b[i] = source.Uint64N(f.P)
		}
	}
}

// Normalize reduces the accumulators of b, and reports whether any is non-zero.
func (f *Field[C]) Normalize(b *Block) bool {
	switch {
	case !narrow[C]() || f.split == bytes:
	case f.level >= avx2 && f.split == halves:
		return normalizeHalves256(b, &f.constants)
	case f.level >= avx2:
		return normalize256(b, &f.constants)
	case *b == Block{}:
		return false
	case f.split == halves:
		for i, sums := range b {
			b[i] = f.Reduce(sums>>32)<<32 | f.Reduce(uint64(uint32(sums)))
		}
	default:
		for i, sum := range b {
			b[i] = f.Reduce(sum)
		}
	}
	return b[0]|b[1]|b[2]|b[3]|b[4]|b[5]|b[6]|b[7] != 0
}

// Subtract takes lane i of m times a sparse row from row i of the dense rows, for each i.
// The lanes of m must be reduced. The columns must lie within rows: the vector code does not check them.
func (f *Field[C]) Subtract(rows []Block, m *Block, columns []uint32, values []C) {
	n := len(columns)
	if n == 0 {
		return
	}
	values = values[:n]
	if f.level == portable || f.level == avx2 && !narrow[C]() {
		f.subtractPortably(rows, m, columns, values)
		return
	}
	switch start := unsafe.Pointer(&values[0]); {
	case !narrow[C]():
		var factors [2]Block
		for i, c := range m {
			factor := f.Factor(f.Neg(c))
			factors[0][i], factors[1][i] = factor.value, factor.quotient
		}
		addWide512(&rows[0], &factors, &columns[0], (*uint64)(start), n, f.P)
	case f.split == bytes && f.level == avx512:
		subtractBytes512(&rows[0], m, &columns[0], (*uint32)(start), n)
	case f.split == bytes:
		subtractBytes256(&rows[0], m, &columns[0], (*uint32)(start), n)
	case f.split == halves && f.level == avx512:
		subtractHalves512(&rows[0], m, &columns[0], (*uint32)(start), n, f.P)
	case f.split == halves:
		subtractHalves256(&rows[0], m, &columns[0], (*uint32)(start), n, f.P)
	case f.level == avx512:
		subtract512(&rows[0], m, &columns[0], (*uint32)(start), n, f.P)
	default:
		subtract256(&rows[0], m, &columns[0], (*uint32)(start), n, f.P)
	}
}

func (f *Field[C]) subtractPortably(rows []Block, m *Block, columns []uint32, values []C) {
	p, factors := f.P, *m
	switch f.split {
	case bytes:
		for j, column := range columns {
			for b, i := &rows[column], 0; i < Width; i++ {
				b[i] ^= factors[i] & -uint64(values[j])
			}
		}
	case halves:
		// One multiplication serves both halves. Adding the room below 2^31 shows which have reached the bound.
		bound, room := p<<16, (1<<31-p<<16)*eachHalf
		bounded := func(sums uint64) uint64 { return sums - (sums+room)>>31&eachHalf*bound }
		for j, column := range columns {
			b, c := &rows[column], p-uint64(values[j])
			b[0], b[1] = bounded(b[0]+factors[0]*c), bounded(b[1]+factors[1]*c)
			b[2], b[3] = bounded(b[2]+factors[2]*c), bounded(b[3]+factors[3]*c)
			b[4], b[5] = bounded(b[4]+factors[4]*c), bounded(b[5]+factors[5]*c)
			b[6], b[7] = bounded(b[6]+factors[6]*c), bounded(b[7]+factors[7]*c)
		}
	default:
		var negated [Width]Factor
		for i, c := range factors {
			negated[i] = f.Factor(f.Neg(c))
		}
		for j, column := range columns {
			b, c := &rows[column], values[j]
			b[0], b[1] = AddProduct(b[0], negated[0], c, p), AddProduct(b[1], negated[1], c, p)
			b[2], b[3] = AddProduct(b[2], negated[2], c, p), AddProduct(b[3], negated[3], c, p)
			b[4], b[5] = AddProduct(b[4], negated[4], c, p), AddProduct(b[5], negated[5], c, p)
			b[6], b[7] = AddProduct(b[6], negated[6], c, p), AddProduct(b[7], negated[7], c, p)
		}
	}
}
