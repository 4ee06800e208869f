// Package field is exact arithmetic in the rationals and in prime fields.
package field

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/bits"
)

// ErrDivisionByZero is returned, perhaps wrapped, by every division by zero.
var ErrDivisionByZero = errors.New("division by zero")

// A Field is QQ or GF(p). Fields compare with ==, and the zero Field is QQ.
// Its methods must be given its own elements.
type Field struct{ p uint64 }

// QQ returns the field of rational numbers.
func QQ() Field { return Field{} }

// GF returns the field of p elements, for a prime p below 2^63.
func GF(p uint64) (Field, error) {
	if p > math.MaxInt64 {
		return Field{}, fmt.Errorf("GF(p) needs a prime below 2^63, and %d is larger", p)
	}
	// The test is exact below 2^64.
	if !new(big.Int).SetUint64(p).ProbablyPrime(0) {
		return Field{}, fmt.Errorf("GF(p) needs a prime, and %d is not prime", p)
	}
	return Field{p}, nil
}

// Characteristic is p for GF(p), and 0 for QQ.
func (k Field) Characteristic() uint64 { return k.p }

func (k Field) String() string {
	if k.p == 0 {
		return "QQ"
	}
	return fmt.Sprintf("GF(%d)", k.p)
}

// Int returns the image of n.
func (k Field) Int(n int64) Element {
	if k.p != 0 {
		if n < 0 || n >= int64(k.p) {
			if n %= int64(k.p); n < 0 {
				n += int64(k.p)
			}
		}
	} else if n == math.MinInt64 {
		return Element{large: new(big.Rat).SetInt64(n)}
	}
	return Element{small: n}
}

// BigInt returns the image of n.
func (k Field) BigInt(n *big.Int) Element {
	switch {
	case n.IsInt64():
		return k.Int(n.Int64())
	case k.p != 0:
		return Element{small: new(big.Int).Mod(n, new(big.Int).SetUint64(k.p)).Int64()}
	}
	return Element{large: new(big.Rat).SetInt(n)}
}

// Rat returns the image of q, or an error if its denominator is zero in k.
// The element may share q, which must not be changed afterwards.
func (k Field) Rat(q *big.Rat) (Element, error) {
	if k.p == 0 {
		return rational(q), nil
	}
	e, err := k.Div(k.BigInt(q.Num()), k.BigInt(q.Denom()))
	if err != nil {
		return e, fmt.Errorf("%w: the denominator %s is zero in %s", err, q.Denom(), k)
	}
	return e, nil
}

// Reduce returns the image of a rational number, given as an element of QQ.
func (k Field) Reduce(q Element) (Element, error) {
	if q.large == nil {
		return k.Int(q.small), nil
	}
	return k.Rat(q.large)
}

// Lift returns a as an element of QQ: over GF(p), its residue nearest zero.
func (k Field) Lift(a Element) Element {
	if k.p != 0 && uint64(a.small) > k.p/2 {
		return Element{small: a.small - int64(k.p)}
	}
	return a
}

// Neg returns -a.
func (k Field) Neg(a Element) Element {
	switch {
	case a.large != nil:
		return Element{large: new(big.Rat).Neg(a.large)}
	case k.p != 0 && a.small != 0:
		return Element{small: int64(k.p) - a.small}
	}
	return Element{small: -a.small}
}

// Add returns a + b.
func (k Field) Add(a, b Element) Element {
	if k.p != 0 {
		sum := uint64(a.small) + uint64(b.small)
		if sum >= k.p {
			sum -= k.p
		}
		return Element{small: int64(sum)}
	}
	if a.large == nil && b.large == nil {
		if sum := a.small + b.small; (sum > a.small) == (b.small > 0) && sum != math.MinInt64 {
			return Element{small: sum}
		}
	}
	return combine(a, b, (*big.Int).Add, (*big.Rat).Add)
}

// Sub returns a - b.
func (k Field) Sub(a, b Element) Element {
	if b.large == nil {
		return k.Add(a, k.Neg(b))
	}
	return combine(a, b, (*big.Int).Sub, (*big.Rat).Sub)
}

// Mul returns a·b.
func (k Field) Mul(a, b Element) Element {
	if k.p != 0 {
		high, low := bits.Mul64(uint64(a.small), uint64(b.small))
		_, residue := bits.Div64(high, low, k.p)
		return Element{small: int64(residue)}
	}
	switch {
	case a.large == nil && b.large == nil:
		high, low := bits.Mul64(uint64(max(a.small, -a.small)), uint64(max(b.small, -b.small)))
		if high == 0 && low <= math.MaxInt64 {
			return Element{small: a.small * b.small}
		}
	case a.IsOne():
		return b
	case b.IsOne():
		return a
	}
	return combine(a, b, (*big.Int).Mul, (*big.Rat).Mul)
}

// Inv returns 1/a.
func (k Field) Inv(a Element) (Element, error) {
	switch {
	case a.IsZero():
		return a, ErrDivisionByZero
	case a.IsOne():
		return a, nil
	case k.p == 0:
		return rational(new(big.Rat).Inv(a.Rat())), nil
	}
	// Euclid, keeping r ≡ s·a; every |s| is at most p.
	r0, r1, s0, s1 := int64(k.p), a.small, int64(0), int64(1)
	for r1 != 0 {
		q := r0 / r1
		r0, r1, s0, s1 = r1, r0-q*r1, s1, s0-q*s1
	}
	return k.Int(s0), nil
}

// Div returns a/b.
func (k Field) Div(a, b Element) (Element, error) {
	if k.p == 0 && a.large == nil && b.large == nil && b.small != 0 && a.small%b.small == 0 {
		return Element{small: a.small / b.small}, nil
	}
	inverse, err := k.Inv(b)
	if err != nil {
		return inverse, err
	}
	return k.Mul(a, inverse), nil
}
