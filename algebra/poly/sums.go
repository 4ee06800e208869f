package poly

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/fractions"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/internal/work"
)

// productSums are the coefficients of a product f·g, as unreduced integers.
type productSums interface {
	grow(ctx context.Context, places int) error
	// add adds coefficient i of f times those of g from j on, at the given places plus a shift.
	add(ctx context.Context, i, j int, places []uint64, shift uint64) error
	// drain hands out those of the first sums that are not zero in the field, by their places, and clears them.
	drain(ctx context.Context, places int) (packed, error)
}

// newIntegral returns nil if the factors have no handy common denominators.
func newIntegral(ctx context.Context, k field.Field, f, g []field.Element) *integral {
	if k.Extension() != nil {
		return nil
	}
	a, c := numerators(ctx, f)
	b, d := numerators(ctx, g)
	if a == nil || b == nil {
		return nil
	}
	return &integral{k, a, b, c.Mul(c, d)}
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
	values, common, _ = fractions.Cleared(ctx, f, cheapBits+denominatorGrowth*total/len(f))
	return values, common
}

// wordSums holds each sum in as many words as it can need, up to three, low first and in two's complement.
type wordSums struct {
	field field.Field
	f, g  []int64
	width int
	sums  []uint64
}

func wordHeight(f []int64) int { return bits.Len64(uint64(max(slices.Max(f), -slices.Min(f)))) }

func (s *wordSums) grow(ctx context.Context, places int) (err error) {
	s.sums, err = lengthen(ctx, s.sums, places*s.width)
	return err
}

func (s *wordSums) add(_ context.Context, i, j int, places []uint64, shift uint64) error {
	lanes.AddProducts(s.sums, s.width, s.f[i], s.g[j:j+len(places)], places, shift)
	return nil
}

func (s *wordSums) drain(ctx context.Context, places int) (terms packed, _ error) {
	sums, width := s.sums[:places*s.width], s.width
	for place := range places {
		if at := place * width; sums[at]|sums[at+width/2]|sums[at+width-1] != 0 {
			terms.keys = append(terms.keys, uint64(place))
		}
	}
	met := terms.keys
	terms = packed{met[:0], make([]field.Element, 0, len(met))}
	for k, place := range met {
		words := sums[int(place)*width:][:width]
		sign := uint64(int64(words[width-1]) >> 63)
		sum := [3]uint64{sign, sign, sign}
		copy(sum[:], words)
		clear(words)
		if c := s.value(sum); !c.IsZero() {
			terms.keys, terms.coefficients = append(terms.keys, place), append(terms.coefficients, c)
		}
		if k%stretchOfRow == 0 && ctx.Err() != nil {
			break
		}
	}
	return terms, ctx.Err()
}

func (s *wordSums) value(sum [3]uint64) field.Element {
	if p := s.field.Characteristic(); p != 0 { // residues are not negative
		return s.field.Int(int64(bits.Rem64(bits.Rem64(sum[2], sum[1], p), sum[0], p)))
	}
	if sign := uint64(int64(sum[0]) >> 63); sum[1] == sign && sum[2] == sign {
		return s.field.Int(int64(sum[0]))
	}
	sign := uint64(int64(sum[2]) >> 63)
	magnitude := make([]big.Word, 0, len(sum)*64/bits.UintSize)
	for i, carry := 0, sign&1; i < len(sum); i++ {
		sum[i], carry = bits.Add64(sum[i]^sign, 0, carry)
		for shift := 0; shift < 64; shift += bits.UintSize {
			magnitude = append(magnitude, big.Word(sum[i]>>shift))
		}
	}
	var q big.Rat
	if q.Num().SetBits(magnitude); sign != 0 {
		q.Neg(&q)
	}
	return field.Adopt(&q)
}

// bigSums holds the numerators of a product over QQ.
type bigSums struct {
	*integral
	sums    []big.Int
	product big.Int
}

func (s *bigSums) grow(ctx context.Context, places int) (err error) {
	bytes := float64(s.f[len(s.f)/2].BitLen()+s.g[len(s.g)/2].BitLen()) / 8
	if err := work.Reserve(ctx, "the coefficients of this product", float64(places)*bytes); err != nil {
		return err
	}
	s.sums, err = lengthen(ctx, s.sums, places)
	return err
}

func (s *bigSums) add(ctx context.Context, i, j int, places []uint64, shift uint64) error {
	const shortWords = 16 // a stretch of such products ends too soon to need a poll
	for n, place := range places {
		sum := &s.sums[place+shift]
		if sum.Add(sum, s.product.Mul(s.f[i], s.g[j+n])); len(sum.Bits()) > shortWords && ctx.Err() != nil {
			return ctx.Err()
		}
	}
	return nil
}

func (s *bigSums) drain(ctx context.Context, places int) (terms packed, _ error) {
	for place := range places {
		if err := s.put(ctx, &terms, uint64(place), &s.sums[place]); err != nil {
			return terms, err
		}
		s.sums[place].SetInt64(0)
	}
	return terms, ctx.Err()
}
