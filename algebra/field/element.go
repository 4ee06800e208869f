package field

import (
	"cmp"
	"math"
	"math/big"
	"strconv"
)

// An Element is an immutable member of a [Field]. The zero Element is 0 in
// every field. Its methods read an element of GF(p) as its residue in [0, p).
type Element struct {
	// A residue, or an integer whose negative fits too, is small and large is
	// nil. Every other rational is large, so each number has one form.
	small int64
	large *big.Rat
}

// One returns the 1 of every field.
func One() Element { return Element{small: 1} }

func rational(q *big.Rat) Element {
	if q.IsInt() && q.Num().IsInt64() && q.Num().Int64() != math.MinInt64 {
		return Element{small: q.Num().Int64()}
	}
	return Element{large: q}
}

// combine applies an operation to two rationals, sparing integers the gcd.
func combine(a, b Element, onInts func(z, x, y *big.Int) *big.Int, onRats func(z, x, y *big.Rat) *big.Rat) Element {
	z := new(big.Rat)
	if a.IsInt() && b.IsInt() {
		onInts(z.Num(), a.Num(), b.Num())
		return rational(z)
	}
	return rational(onRats(z, a.Rat(), b.Rat()))
}

// IsZero reports whether a is 0.
func (a Element) IsZero() bool { return a.small == 0 && a.large == nil }

// IsOne reports whether a is 1.
func (a Element) IsOne() bool { return a.small == 1 }

// IsInt reports whether a is an integer.
func (a Element) IsInt() bool { return a.large == nil || a.large.IsInt() }

// Int64 returns a if it is an integer of absolute value below 2^63, as every
// residue is.
func (a Element) Int64() (n int64, ok bool) { return a.small, a.large == nil }

// Rat returns a as a fraction, which must not be changed.
func (a Element) Rat() *big.Rat {
	if a.large != nil {
		return a.large
	}
	return new(big.Rat).SetInt64(a.small)
}

// Num returns the numerator of a, which must not be changed.
func (a Element) Num() *big.Int {
	if a.large != nil {
		return a.large.Num()
	}
	return big.NewInt(a.small)
}

// Denom returns the positive denominator of a, which must not be changed.
func (a Element) Denom() *big.Int {
	if a.large != nil {
		return a.large.Denom()
	}
	return big.NewInt(1)
}

// Sign is -1, 0 or 1.
func (a Element) Sign() int {
	if a.large != nil {
		return a.large.Sign()
	}
	return cmp.Compare(a.small, 0)
}

// Cmp orders elements as rational numbers.
func (a Element) Cmp(b Element) int {
	switch {
	case a.large == nil && b.large == nil:
		return cmp.Compare(a.small, b.small)
	case a.IsInt() && b.IsInt():
		return a.Num().Cmp(b.Num())
	}
	return a.Rat().Cmp(b.Rat())
}

// Equal reports whether a and b are the same number.
func (a Element) Equal(b Element) bool {
	if a.large == nil || b.large == nil {
		return a == b
	}
	return a.Num().Cmp(b.Num()) == 0 && a.Denom().Cmp(b.Denom()) == 0
}

// String writes a as "-3" or "1/2".
func (a Element) String() string {
	if a.large != nil {
		return a.large.RatString()
	}
	return strconv.FormatInt(a.small, 10)
}
