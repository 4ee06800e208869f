package f4

import (
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

type monomial = packed.Monomial

// errNarrow says that an exponent reached its guard bit.
var errNarrow = errors.New("an exponent outgrew its field")

// exponentBits are the sizes of exponent that are tried in turn. With their
// guard bits, sixteen, eight, four and one of them fill a word.
var exponentBits = [...]uint{3, 7, 15, 32}

// widening runs compute on some polynomials with ever wider exponents, until they are wide enough.
func widening[T any](fs []*poly.Poly, compute func(bits uint) (T, error)) (result T, err error) {
	sizes := exponentBits[:]
	if len(fs) == 0 || fs[0].Ring().NumVars() < tightFromVariables ||
		slices.ContainsFunc(fs, func(f *poly.Poly) bool { return slices.Max(f.Degrees()) > tightMaxExponent }) {
		sizes = sizes[1:]
	}
	for _, bits := range sizes {
		if result, err = compute(bits); !errors.Is(err, errNarrow) {
			return result, err
		}
	}
	return result, work.Limit("an exponent", "2^32 - 1")
}
