package polynomials

import (
	"hash/maphash"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/kernel/internal/builtin"
	"github.com/gbkernel/gbkernel/kernel/internal/interp"
)

func init() {
	builtin.Key(func(c *builtin.Call, f *poly.Poly) (any, error) {
		if f.IsConstant() && f.LeadingCoefficient().Value() == nil { // so that (1, x) finds (x^0, x)
			return interp.FromElement(f.Ring().Field().Lift(f.LeadingCoefficient())), nil
		}
		return fingerprint(c, f)
	})
	builtin.Key(func(c *builtin.Call, i *groebner.Ideal) (any, error) {
		basis, err := i.Basis(c)
		if err != nil {
			return nil, err
		}
		return fingerprint(c, basis...)
	})
}

var fingerprintSeed = maphash.MakeSeed()

// fingerprint is a number that equal lists of polynomials share.
func fingerprint(c *builtin.Call, list ...*poly.Poly) (int64, error) {
	var hash maphash.Hash
	hash.SetSeed(fingerprintSeed)
	for _, f := range list {
		for coefficient, monomial := range f.Terms() {
			if n, ok := coefficient.Int64(); ok {
				maphash.WriteComparable(&hash, n)
			} else if coefficient.BitLen() < slowDigits {
				_, _ = hash.WriteString(coefficient.String()) // it cannot fail
			}
			for _, e := range monomial {
				maphash.WriteComparable(&hash, e)
			}
			if err := c.Err(); err != nil {
				return 0, err
			}
		}
	}
	return int64(hash.Sum64() >> 1), nil
}

// slowDigits is the size in bits from which a coefficient takes longer to write than to compare.
const slowDigits = 1 << 12
