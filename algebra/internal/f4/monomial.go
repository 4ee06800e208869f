package f4

import (
	"errors"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

type monomial = packed.Monomial

// errNarrow says that an exponent reached its guard bit.
var errNarrow = errors.New("an exponent outgrew its field")

// widening runs compute on some polynomials with ever wider exponents, until they are wide enough.
// With their guard bits, eight, four and one of the usual sizes fill a word.
func widening[T any](ring *poly.Ring, fs []*poly.Poly, compute func(size uint) (T, error)) (result T, err error) {
	for _, size := range append(tightBits(ring, fs), usualBits, 15, 32) {
		if result, err = compute(size); !errors.Is(err, errNarrow) {
			return result, err
		}
	}
	return result, work.Limit("an exponent", "2^32 - 1")
}

const usualBits = 7

// tightBits is a size of exponent that spares a monomial words and is likely to do, if there is one.
func tightBits(ring *poly.Ring, fs []*poly.Poly) []uint {
	n := ring.NumVars()
	if n >= tightFromVariables && !slices.ContainsFunc(fs, func(f *poly.Poly) bool { return slices.Max(f.Degrees()) > tightMaxExponent }) {
		return []uint{3}
	}
	if !ring.Order().Equal(poly.Grevlex()) {
		return nil
	}
	words := func(size uint) int { return (n*int(size+1) + int(size+1) + bits.Len(uint(n-1)) + 63) / 64 }
	for size := uint(usualBits - 1); size >= snugLeastBits; size-- {
		if words(size) < words(usualBits) && !slices.ContainsFunc(fs, func(f *poly.Poly) bool { return snugGrowth*f.Degree() >= 1<<size }) {
			return []uint{size}
		}
	}
	return nil
}
