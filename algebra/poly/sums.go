package poly

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// productSums are the coefficients of a product f·g, as unreduced integers.
type productSums interface {
	grow(ctx context.Context, places int) error
	// add adds coefficient i of f times those of g from j on, at the given places.
	add(ctx context.Context, i, j int, places []uint32) error
	// drain hands out the sums that may not be zero, and clears them.
	drain(ctx context.Context, emit func(c field.Element, place int) error) error
}

// newProductSums returns nil if the factors have no handy common denominators.
func newProductSums(ctx context.Context, k field.Field, f, g []field.Element) productSums {
	if a, b := words(f), words(g); a != nil && b != nil {
		return &wordSums{field: k, f: a, g: b}
	}
	if !k.IsRational() {
		return nil
	}
	a, c := numerators(ctx, f)
	b, d := numerators(ctx, g)
	if a == nil || b == nil {
		return nil
	}
	return &bigSums{f: a, g: b, denominator: c.Mul(c, d)}
}

// words returns the coefficients, or nil unless all are machine integers.
func words(f []field.Element) []int64 {
	values := make([]int64, len(f))
	for i, c := range f {
		var ok bool
		if values[i], ok = c.Int64(); !ok {
			return nil
		}
	}
	return values
}

// A common denominator pays while it is within a few words, or a few times the
// average: products of integers then cost less than the gcds of fractions.
const cheapBits, denominatorGrowth = 512, 8

// numerators writes f over one denominator, or returns nil if that would be
// much longer than its own, or if ctx ends.
func numerators(ctx context.Context, f []field.Element) (values []*big.Int, common *big.Int) {
	total := 0
	for _, c := range f {
		if !c.IsInt() {
			total += c.Denom().BitLen()
		}
	}
	common = big.NewInt(1)
	for _, c := range f {
		if c.IsInt() {
			continue
		}
		var err error
		if common, err = bignum.LCM(ctx, common, c.Denom()); err != nil || common.BitLen() > cheapBits+denominatorGrowth*total/len(f) {
			return nil, nil
		}
	}
	for _, c := range f {
		n := c.Num()
		if common.BitLen() > 1 {
			d := c.Denom()
			n.Mul(n, d.Quo(common, d))
		}
		if values = append(values, n); ctx.Err() != nil {
			return nil, nil
		}
	}
	return values, common
}

// wordSums holds each sum in three words, low first, in two's complement. That
// is room for 2^64 products.
type wordSums struct {
	field field.Field
	f, g  []int64
	sums  [][3]uint64
}

func (s *wordSums) grow(ctx context.Context, places int) (err error) {
	if s.sums, err = work.Grow(ctx, s.sums, places-len(s.sums)); err == nil {
		s.sums = slices.Grow(s.sums, places-len(s.sums))[:places]
	}
	return err
}

func (s *wordSums) add(ctx context.Context, i, j int, places []uint32) error {
	a, sums := s.f[i], s.sums
	for n, b := range s.g[j : j+len(places)] {
		high, low := bits.Mul64(uint64(a), uint64(b))
		high -= uint64(a>>63&b + b>>63&a)
		sum, sign := &sums[places[n]], uint64(int64(high)>>63)
		low, carry := bits.Add64(sum[0], low, 0)
		high, carry = bits.Add64(sum[1], high, carry)
		top, _ := bits.Add64(sum[2], sign, carry)
		sum[0], sum[1], sum[2] = low, high, top
	}
	return ctx.Err()
}

func (s *wordSums) drain(ctx context.Context, emit func(field.Element, int) error) error {
	for place := range s.sums {
		if sum := &s.sums[place]; sum[0]|sum[1]|sum[2] != 0 {
			if err := emit(s.value(*sum), place); err != nil {
				return err
			}
			*sum = [3]uint64{}
		}
	}
	return ctx.Err()
}

func (s *wordSums) value(sum [3]uint64) field.Element {
	if p := s.field.Characteristic(); p != 0 { // residues are not negative
		return s.field.Int(int64(bits.Rem64(bits.Rem64(sum[2], sum[1], p), sum[0], p)))
	}
	if sign := uint64(int64(sum[0]) >> 63); sum[1] == sign && sum[2] == sign {
		return s.field.Int(int64(sum[0]))
	}
	n, word := big.NewInt(int64(sum[2])), new(big.Int)
	for _, w := range slices.Backward(sum[:2]) {
		n.Add(n.Lsh(n, 64), word.SetUint64(w))
	}
	return s.field.BigInt(n)
}

// bigSums holds the numerators of a product over QQ.
type bigSums struct {
	f, g        []*big.Int
	denominator *big.Int
	sums        []big.Int
	product     big.Int
}

func (s *bigSums) grow(ctx context.Context, places int) (err error) {
	bytes := float64(s.f[len(s.f)/2].BitLen()+s.g[len(s.g)/2].BitLen()) / 8
	if err := work.Reserve(ctx, "the coefficients of this product", float64(places)*bytes); err != nil {
		return err
	}
	if s.sums, err = work.Grow(ctx, s.sums, places-len(s.sums)); err == nil {
		s.sums = slices.Grow(s.sums, places-len(s.sums))[:places]
	}
	return err
}

func (s *bigSums) add(ctx context.Context, i, j int, places []uint32) error {
	for n, place := range places {
		s.sums[place].Add(&s.sums[place], s.product.Mul(s.f[i], s.g[j+n]))
		if err := ctx.Err(); err != nil {
			return err
		}
	}
	return nil
}

func (s *bigSums) drain(ctx context.Context, emit func(field.Element, int) error) error {
	for place := range s.sums {
		if sum := &s.sums[place]; sum.Sign() != 0 {
			c, err := s.value(ctx, sum)
			if err == nil {
				err = emit(c, place)
			}
			if err != nil {
				return err
			}
			sum.SetInt64(0)
		}
	}
	return ctx.Err()
}

func (s *bigSums) value(ctx context.Context, sum *big.Int) (field.Element, error) {
	if s.denominator.BitLen() == 1 {
		return field.QQ().BigInt(sum), ctx.Err()
	}
	q, err := bignum.Fraction(ctx, sum, s.denominator)
	if err != nil {
		return field.Element{}, err
	}
	return field.Adopt(q), nil
}
