package interp

import (
	"math/big"
	"unsafe"

	"github.com/gbkernel/gbkernel/algebra/field"
)

// A Number is an immutable integer or rational. The zero Number is 0.
//
// It borrows the arithmetic of QQ, but is a type of its own, so that no element
// of another field can pass for a number. It is one pointer, since Go puts any
// other value on the heap to make a [Value] of it: a small integer points to its
// own byte of smallIntegers, and any other number to a boxed one.
type Number struct{ p unsafe.Pointer }

type boxed struct {
	q       field.Element
	decimal bool
}

// The small integers are those that count and index the lists of an ordinary session.
const (
	leastSmall = -1 << 22
	smallCount = 1 << 25
)

// smallIntegers lends its addresses. It is never read or written, so it takes no memory.
var smallIntegers [smallCount]byte

var qq = field.QQ()

// Int returns n as a number.
func Int[T int | int64](n T) Number { return fromWord(int64(n)) }

func fromWord(n int64) Number {
	if uint64(n-leastSmall) < smallCount {
		return Number{unsafe.Pointer(&smallIntegers[n-leastSmall])}
	}
	return Number{box(n)}
}

//go:noinline
func box(n int64) unsafe.Pointer { return unsafe.Pointer(&boxed{q: qq.Int(n)}) }

// number takes an element of QQ.
func number(q field.Element) Number {
	if n, ok := q.Int64(); ok && uint64(n-leastSmall) < smallCount {
		return fromWord(n)
	}
	return Number{unsafe.Pointer(&boxed{q: q})}
}

func (n Number) small() (int64, bool) {
	i := uintptr(n.p) - uintptr(unsafe.Pointer(&smallIntegers))
	return int64(i) + leastSmall, i < smallCount
}

// small returns v if it is a small integer. Sums and products of two fit in a word.
func small(v Value) (int64, bool) {
	n, _ := v.(Number)
	return n.small()
}

// Word returns v if it is an integer of absolute value below 2^63.
func Word(v Value) (int64, bool) {
	if n, ok := v.(Number); ok {
		return n.Int64()
	}
	return 0, false
}

// AsDecimal returns n, marked to be printed as a decimal, of which it must have a finite one. Arithmetic drops the mark, but a sign keeps it.
func (n Number) AsDecimal() Number {
	if n.IsInt() {
		return n
	}
	return Number{unsafe.Pointer(&boxed{n.Element(), true})}
}

// IsDecimal reports whether n is to be printed as a decimal.
func (n Number) IsDecimal() bool {
	_, small := n.small()
	return !small && n.p != nil && (*boxed)(n.p).decimal
}

// BigInt returns n as a number. It keeps no hold on n.
func BigInt(n *big.Int) Number {
	if n.IsInt64() {
		return fromWord(n.Int64())
	}
	return number(qq.BigInt(n))
}

// Rat returns q as a number. It keeps no hold on q.
func Rat(q *big.Rat) Number { return number(field.Adopt(new(big.Rat).Set(q))) }

// FromElement returns an element of QQ as a number. Like QQ's own methods, it
// panics with a [*field.ForeignError] at an element of another field.
func FromElement(e field.Element) Number {
	q, err := qq.Coerce(e)
	if err != nil {
		panic(err)
	}
	return number(q)
}

// Element returns n as an element of QQ.
func (n Number) Element() field.Element {
	if i, ok := n.small(); ok {
		return qq.Int(i)
	}
	if n.p == nil {
		return field.Element{}
	}
	return (*boxed)(n.p).q
}

// IsZero reports whether n is 0.
func (n Number) IsZero() bool { return n.Element().IsZero() }

// IsInt reports whether n is an integer.
func (n Number) IsInt() bool { return n.Element().IsInt() }

// Int64 returns n if it is an integer of absolute value below 2^63.
func (n Number) Int64() (small int64, ok bool) {
	if i, ok := n.small(); ok {
		return i, true
	}
	if n.p == nil {
		return 0, true
	}
	return (*boxed)(n.p).q.Int64()
}

// Sign is -1, 0 or 1.
func (n Number) Sign() int { return n.Element().Sign() }

// Neg returns -n.
func (n Number) Neg() Number {
	negated := number(qq.Neg(n.Element()))
	if n.IsDecimal() {
		return negated.AsDecimal()
	}
	return negated
}

// Num returns a copy of the numerator.
func (n Number) Num() *big.Int { return n.Element().Num() }

// Denom returns a copy of the positive denominator.
func (n Number) Denom() *big.Int { return n.Element().Denom() }

// Rat returns n as a new fraction.
func (n Number) Rat() *big.Rat { return n.Element().Rat() }

// BitLen counts the bits of the numerator and of any denominator.
func (n Number) BitLen() int { return n.Element().BitLen() }

// String writes n as "-3" or "1/2".
func (n Number) String() string { return n.Element().String() }
