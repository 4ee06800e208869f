package f4

import (
	"errors"

	"github.com/gbkernel/gbkernel/algebra/internal/packed"
	"github.com/gbkernel/gbkernel/internal/work"
)

type monomial = packed.Monomial

// errNarrow says that an exponent reached its guard bit.
var errNarrow = errors.New("an exponent outgrew its field")

// exponentBits are the sizes of exponent that are tried in turn. With their
// guard bits, eight, four and one of them fill a word.
var exponentBits = [...]uint{7, 15, 32}

// widening runs compute with ever wider exponents, until they are wide enough.
func widening[T any](compute func(bits uint) (T, error)) (result T, err error) {
	for _, bits := range exponentBits {
		if result, err = compute(bits); !errors.Is(err, errNarrow) {
			return result, err
		}
	}
	return result, work.Limit("an exponent", "2^32 - 1")
}
