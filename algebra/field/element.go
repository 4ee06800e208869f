package field

import (
	"cmp"
	"math"
	"math/big"
	"math/bits"
	"strconv"
)

// An Element is an immutable member of a [Field]. The zero Element is 0 in
// every field. Its methods read an element of GF(p) as its residue in [0, p).
// Those that read it as a rational number panic if it has a [Value].
type Element struct {
	// Each element has one form:
	//
	//	0, 1, or an integer whose negative fits too   small, and no detail
	//	any other residue                             small, and its field's tag
	//	any other rational                            detail.rational
	//	an element outside the prime field            detail.value
	small  int64
	detail *detail
}

type detail struct {
	rational big.Rat
	field    *identity // nil for a rational
	value    Value
}

// One returns the 1 of every field.
func One() Element { return Element{small: 1} }

// Adopt returns q as an element of QQ without copying its digits, so q must
// not be changed afterwards. [Field.Rat] copies them.
func Adopt(q *big.Rat) Element { return (&detail{rational: *q}).element() }

// element puts a rational in its one form.
func (d *detail) element() Element {
	if n := d.rational.Num(); d.rational.IsInt() && n.IsInt64() && n.Int64() != math.MinInt64 {
		return Element{small: n.Int64()}
	}
	return Element{detail: d}
}

func (a Element) isWord() bool { return a.detail == nil || a.small != 0 }

// isFraction reports whether a is a rational that is no machine integer.
func (a Element) isFraction() bool { return a.detail != nil && a.detail.field == nil }

// Field returns the field in which a was made: the prime field unless it has a [Value], and QQ if it belongs to all.
func (a Element) Field() Field {
	if a.detail == nil || a.detail.field == nil {
		return QQ()
	}
	return a.detail.field.self
}

// IsZero reports whether a is 0.
func (a Element) IsZero() bool { return a.small == 0 && a.detail == nil }

// IsOne reports whether a is 1.
func (a Element) IsOne() bool { return a.small == 1 }

// IsInt reports whether a is an integer.
func (a Element) IsInt() bool { return a.isWord() || a.isFraction() && a.detail.rational.IsInt() }

// Int64 returns a if it is an integer of absolute value below 2^63, as every
// residue is.
func (a Element) Int64() (n int64, ok bool) { return a.small, a.isWord() }

// rat is a as a fraction, which must not be changed.
func (a Element) rat() *big.Rat {
	switch {
	case a.isWord():
		return new(big.Rat).SetInt64(a.small)
	case a.detail.value != nil:
		panic(&ForeignError{QQ(), a})
	}
	return &a.detail.rational
}

// num is the numerator of a, which must not be changed.
func (a Element) num() *big.Int {
	if a.isWord() {
		return big.NewInt(a.small)
	}
	return a.rat().Num()
}

// Rat returns a as a new fraction.
func (a Element) Rat() *big.Rat {
	if a.isWord() {
		return a.rat()
	}
	return new(big.Rat).Set(a.rat())
}

// Num returns a copy of the numerator of a.
func (a Element) Num() *big.Int {
	if a.isWord() {
		return big.NewInt(a.small)
	}
	return new(big.Int).Set(a.num())
}

// Denom returns a copy of the positive denominator of a.
func (a Element) Denom() *big.Int {
	if a.IsInt() {
		return big.NewInt(1)
	}
	return new(big.Int).Set(a.rat().Denom())
}

// BitLen is the size of a: for a rational, the bits of its numerator and of any denominator.
func (a Element) BitLen() int {
	switch {
	case a.isWord():
		return bits.Len64(uint64(max(a.small, -a.small)))
	case a.detail.value != nil:
		return a.detail.value.BitLen()
	case a.IsInt():
		return a.num().BitLen()
	}
	return a.num().BitLen() + a.rat().Denom().BitLen()
}

// Sign is -1, 0 or 1.
func (a Element) Sign() int {
	if a.isWord() {
		return cmp.Compare(a.small, 0)
	}
	return a.rat().Sign()
}

// Cmp orders elements as rational numbers.
func (a Element) Cmp(b Element) int {
	switch {
	case a.isWord() && b.isWord():
		return cmp.Compare(a.small, b.small)
	case a.IsInt() && b.IsInt():
		return a.num().Cmp(b.num())
	}
	return a.rat().Cmp(b.rat())
}

// Equal reports whether a and b are the same number.
func (a Element) Equal(b Element) bool {
	switch {
	case a.isWord() || b.isWord():
		return a.small == b.small && a.isWord() == b.isWord()
	case a.detail.field != b.detail.field:
		return false
	case a.detail.value != nil:
		return a.detail.value.Equal(b.detail.value)
	}
	return a.num().Cmp(b.num()) == 0 && a.rat().Denom().Cmp(b.rat().Denom()) == 0
}

// String writes a as "-3" or "1/2", or as its [Value] does.
func (a Element) String() string {
	switch {
	case a.isWord():
		return strconv.FormatInt(a.small, 10)
	case a.detail.value != nil:
		return a.detail.value.String()
	}
	return a.rat().RatString()
}
