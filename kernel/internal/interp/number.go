package interp

import (
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// A Number is an immutable integer or rational. The zero Number is 0.
//
// It borrows the arithmetic of QQ, but is a type of its own, so that no element
// of another field can pass for a number.
type Number struct{ q field.Element }

var qq = field.QQ()

// Int returns n as a number.
func Int[T int | int64](n T) Number { return Number{qq.Int(int64(n))} }

// BigInt returns n as a number. It keeps no hold on n.
func BigInt(n *big.Int) Number { return Number{qq.BigInt(n)} }

// Rat returns q as a number. It keeps no hold on q.
func Rat(q *big.Rat) Number { return Number{field.Adopt(new(big.Rat).Set(q))} }

// FromElement returns an element of QQ as a number. Like QQ's own methods, it
// panics with a [*field.ForeignError] at an element of another field.
func FromElement(e field.Element) Number {
	q, err := qq.Coerce(e)
	if err != nil {
		panic(err)
	}
	return Number{q}
}

// Element returns n as an element of QQ.
func (n Number) Element() field.Element { return n.q }

// IsZero reports whether n is 0.
func (n Number) IsZero() bool { return n.q.IsZero() }

// IsInt reports whether n is an integer.
func (n Number) IsInt() bool { return n.q.IsInt() }

// Int64 returns n if it is an integer of absolute value below 2^63.
func (n Number) Int64() (small int64, ok bool) { return n.q.Int64() }

// Sign is -1, 0 or 1.
func (n Number) Sign() int { return n.q.Sign() }

// Neg returns -n.
func (n Number) Neg() Number { return Number{qq.Neg(n.q)} }

// Num returns a copy of the numerator.
func (n Number) Num() *big.Int { return n.q.Num() }

// Denom returns a copy of the positive denominator.
func (n Number) Denom() *big.Int { return n.q.Denom() }

// Rat returns n as a new fraction.
func (n Number) Rat() *big.Rat { return n.q.Rat() }

// BitLen counts the bits of the numerator and of any denominator.
func (n Number) BitLen() int { return n.q.BitLen() }

// String writes n as "-3" or "1/2".
func (n Number) String() string { return n.q.String() }
