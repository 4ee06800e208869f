package poly

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Estimates in nanoseconds, by which the way to multiply is chosen.
const (
	wordProductTime = 0.7 // of two machine integers, or two limbs
	bigProductTime  = 16  // of two long ones, beside
	bigWordTime     = 0.5 // each pair of their words
	transformTime   = 14  // for each word of one long product and each doubling of its length
	slotTime        = 60  // to pack and unpack a coefficient there
	// With fewer terms in a factor, putting limbs together costs more than their products spare.
	limbsFromTerms = 32
)

// integral are the coefficients of two factors as integers, with the denominator of their product.
type integral struct {
	field       field.Field
	f, g        []*big.Int
	denominator *big.Int
}

func height(f []*big.Int) (size int) {
	for _, c := range f {
		size = max(size, c.BitLen())
	}
	return size
}

// value returns the coefficient of the product that has a numerator.
func (z *integral) value(ctx context.Context, sum *big.Int) (field.Element, error) {
	if z.denominator.BitLen() == 1 {
		return z.field.BigInt(sum), ctx.Err()
	}
	q, err := bignum.Fraction(ctx, sum, z.denominator)
	if err != nil {
		return field.Element{}, err
	}
	return field.Adopt(q), nil
}

// sums returns a maker of sums, and the time that they take for a product of terms.
func (z *integral) sums() (func() productSums, float64) {
	words := func(f []*big.Int) (total float64) {
		for _, c := range f {
			total += float64(len(c.Bits()))
		}
		return total / float64(len(f))
	}
	terms, a, b := min(len(z.f), len(z.g)), height(z.f), height(z.g)
	// A sum of two words takes one product for each term and each limb of a coefficient.
	size := (2*64 - 1 - bits.Len(uint(terms*(min(a, b)/32+1)))) / 2
	m, n := (a+size-1)/size, (b+size-1)/size
	byLimbs, byWhole := wordProductTime*float64(m)*float64(n), bigProductTime+bigWordTime*words(z.f)*words(z.g)
	if terms < limbsFromTerms || byLimbs > byWhole || size < 32 {
		return func() productSums { return &bigSums{integral: z} }, byWhole
	}
	f, g := limbs(z.f, m, size), limbs(z.g, n, size)
	return func() productSums { return &limbSums{z, f, g, size, make([][]uint64, m+n-1)} }, byLimbs
}

// limbs cuts the coefficients into pieces of so many bits, low first, each with its sign.
func limbs(f []*big.Int, count, size int) [][]int64 {
	pieces, mask := make([][]int64, count), big.NewInt(1<<size-1)
	for k := range pieces {
		pieces[k] = make([]int64, len(f))
	}
	var rest, piece big.Int
	for i, c := range f {
		rest.Abs(c)
		for k := range pieces {
			pieces[k][i] = int64(c.Sign()) * piece.And(&rest, mask).Int64()
			rest.Rsh(&rest, uint(size))
		}
	}
	return pieces
}

// limbSums hold a sum of two words for each power of the radix, so that nothing is carried until the end.
type limbSums struct {
	*integral
	f, g [][]int64
	size int
	sums [][]uint64
}

func (s *limbSums) grow(ctx context.Context, places int) (err error) {
	for k := 0; k < len(s.sums) && err == nil; k++ {
		s.sums[k], err = lengthen(ctx, s.sums[k], 2*places)
	}
	return err
}

func lengthen[T any](ctx context.Context, s []T, n int) ([]T, error) {
	s, err := work.Grow(ctx, s, n-len(s))
	if err != nil {
		return nil, err
	}
	return slices.Grow(s, n-len(s))[:n], nil
}

func (s *limbSums) add(_ context.Context, i, j int, places []uint64, shift uint64) error {
	for a, f := range s.f {
		for b := 0; b < len(s.g) && f[i] != 0; b++ {
			lanes.AddProducts(s.sums[a+b], 2, f[i], s.g[b][j:j+len(places)], places, shift)
		}
	}
	return nil
}

func (s *limbSums) drain(ctx context.Context, places int) (terms packed, _ error) {
	var sum, part, word big.Int
	for place := range places {
		if !slices.ContainsFunc(s.sums, func(sums []uint64) bool { return sums[2*place]|sums[2*place+1] != 0 }) {
			continue
		}
		sum.SetInt64(0)
		for _, sums := range slices.Backward(s.sums) {
			part.Add(part.Lsh(word.SetInt64(int64(sums[2*place+1])), 64), word.SetUint64(sums[2*place]))
			sum.Add(sum.Lsh(&sum, uint(s.size)), &part)
			sums[2*place], sums[2*place+1] = 0, 0
		}
		if err := s.put(ctx, &terms, uint64(place), &sum); err != nil {
			return terms, err
		}
	}
	return terms, ctx.Err()
}

// put appends a term, unless it is zero.
func (z *integral) put(ctx context.Context, terms *packed, key uint64, sum *big.Int) error {
	if sum.Sign() == 0 {
		return nil
	}
	c, err := z.value(ctx, sum)
	if err == nil && !c.IsZero() {
		terms.keys, terms.coefficients = append(terms.keys, key), append(terms.coefficients, c)
	}
	return err
}

// span is the number of slots from the first key to the last.
func span(keys []uint64) uint64 { return keys[len(keys)-1] - keys[0] + 1 }

// longProductTime is that of [integral.longProduct], for coefficients of so many bits together.
func longProductTime(f, g []uint64, size int) float64 {
	slots := float64(span(f)) + float64(span(g))
	words := slots * float64(bignum.SlotWords(size, min(len(f), len(g))))
	if words > bignum.MaxBits/bits.UintSize {
		return math.Inf(1)
	}
	return slots*slotTime + words*math.Log2(words)*transformTime
}

// longProduct multiplies factors with the given keys as two long integers.
func (z *integral) longProduct(ctx context.Context, f, g []uint64) (terms packed, _ error) {
	const slotBytes = 48
	if err := work.Reserve(ctx, "the terms of this product", slotBytes*float64(span(f)+span(g))); err != nil {
		return terms, err
	}
	dense := func(keys []uint64, values []*big.Int) []*big.Int {
		slots := make([]*big.Int, span(keys))
		for i, key := range keys {
			slots[key-keys[0]] = values[i]
		}
		return slots
	}
	sums, err := bignum.Convolve(ctx, dense(f, z.f), dense(g, z.g), bignum.SlotWords(height(z.f)+height(z.g), min(len(f), len(g))))
	for i := 0; i < len(sums) && err == nil; i++ {
		err = z.put(ctx, &terms, f[0]+g[0]+uint64(i), &sums[i])
	}
	return terms, err
}
