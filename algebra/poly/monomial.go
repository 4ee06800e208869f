package poly

import (
	"math"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// MaxExponent is the largest exponent of a variable.
const MaxExponent = math.MaxUint32

// A Monomial is a vector of exponents, one for each variable of its ring.
// Those that this package returns may be shared, and must not be changed.
type Monomial []uint32

func exponentError() error { return work.Limit("an exponent", "2^32 - 1") }

// Degree is the sum of the exponents.
func (m Monomial) Degree() int64 {
	var d int64
	for _, e := range m {
		d += int64(e)
	}
	return d
}

// Equal reports whether m and n are the same monomial.
func (m Monomial) Equal(n Monomial) bool { return slices.Equal(m, n) }

// Divides reports whether m divides n.
func (m Monomial) Divides(n Monomial) bool {
	for i, e := range m {
		if e > n[i] {
			return false
		}
	}
	return true
}

// Coprime reports whether m and n share no variable.
func (m Monomial) Coprime(n Monomial) bool {
	for i, e := range m {
		if e != 0 && n[i] != 0 {
			return false
		}
	}
	return true
}

// LCM returns the least common multiple of m and n.
func (m Monomial) LCM(n Monomial) Monomial {
	lcm := make(Monomial, len(m))
	for i, e := range m {
		lcm[i] = max(e, n[i])
	}
	return lcm
}

// Colon returns m divided by gcd(m, n), which is m/n when n divides m.
func (m Monomial) Colon(n Monomial) Monomial {
	q := make(Monomial, len(m))
	for i, e := range m {
		q[i] = e - min(e, n[i])
	}
	return q
}

// Mul returns m·n, or an error if an exponent passes [MaxExponent].
func (m Monomial) Mul(n Monomial) (Monomial, error) {
	product := make(Monomial, len(m))
	if !product.setProduct(m, n) {
		return nil, exponentError()
	}
	return product, nil
}

// setProduct stores a·b in m and reports whether it fits.
func (m Monomial) setProduct(a, b Monomial) bool {
	var all uint64
	for i, e := range a {
		sum := uint64(e) + uint64(b[i])
		m[i] = uint32(sum)
		all |= sum
	}
	return all <= MaxExponent
}
