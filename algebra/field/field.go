// Package field is exact arithmetic in the rationals, in prime fields, and in
// their extensions.
package field

import (
	"errors"
	"fmt"
	"math"
	"math/big"
	"strconv"

	"github.com/gbkernel/gbkernel/internal/bignum"
)

// ErrDivisionByZero is returned, perhaps wrapped, by every division by zero.
var ErrDivisionByZero = errors.New("division by zero")

// A Field is QQ, GF(p), or an [Extension] of one. Fields compare with ==, and
// the zero Field is QQ.
//
// Its methods take its own elements, and integers. Any other element is a
// [ForeignError]: a method returns that if it can, and panics with it otherwise.
type Field struct {
	p   uint64  // of GF(p) itself, and 0 for every other field
	tag *detail // one for each field, and nil for QQ
}

// A ForeignError refuses an element of another field.
type ForeignError struct {
	Field   Field
	Element Element
}

func (e *ForeignError) Error() string {
	return fmt.Sprintf("%s is an element of %s, not of %s", e.Element, e.Element.Field(), e.Field)
}

// QQ returns the field of rational numbers.
func QQ() Field { return Field{} }

// GF returns the field of p elements, for a prime p below 2^63.
func GF(p uint64) (Field, error) {
	if p > math.MaxInt64 {
		return Field{}, fmt.Errorf("GF(p) needs a prime below 2^63, and %d is larger", p)
	}
	// The test is exact below 2^64.
	if !bignum.IsPrimeWord(p) {
		return Field{}, fmt.Errorf("GF(p) needs a prime, and %d is not prime", p)
	}
	return intern(&identity{name: "GF(" + strconv.FormatUint(p, 10) + ")", p: p}), nil
}

// IsRational reports whether k is QQ.
func (k Field) IsRational() bool { return k.tag == nil }

// Prime returns p if k is GF(p).
func (k Field) Prime() (p uint64, ok bool) { return k.p, k.p != 0 }

// Characteristic is p for GF(p) and its extensions, and 0 for QQ and its extensions.
func (k Field) Characteristic() uint64 { return k.PrimeField().p }

// PrimeField returns the smallest field within k: QQ or GF(p).
func (k Field) PrimeField() Field {
	if k.extended() {
		return k.tag.field.prime
	}
	return k
}

func (k Field) extended() bool { return k.p == 0 && k.tag != nil }

func (k Field) String() string {
	if k.tag == nil {
		return "QQ"
	}
	return k.tag.field.name
}

// residue makes an element of GF(p) from r in [0, p).
func (k Field) residue(r uint64) Element {
	if r <= 1 {
		return Element{small: int64(r)}
	}
	return Element{int64(r), k.tag}
}

// Int returns the image of n.
func (k Field) Int(n int64) Element {
	switch k = k.PrimeField(); {
	case k.p != 0:
		if uint64(n) >= k.p {
			if n %= int64(k.p); n < 0 {
				n += int64(k.p)
			}
		}
		return k.residue(uint64(n))
	case n == math.MinInt64:
		return Adopt(new(big.Rat).SetInt64(n))
	}
	return Element{small: n}
}

// BigInt returns the image of n.
func (k Field) BigInt(n *big.Int) Element {
	switch k = k.PrimeField(); {
	case n.IsInt64():
		return k.Int(n.Int64())
	case k.p != 0:
		return k.residue(new(big.Int).Mod(n, new(big.Int).SetUint64(k.p)).Uint64())
	}
	d := new(detail)
	d.rational.Num().Set(n)
	return Element{detail: d}
}

// Rat returns the image of q, or an error if its denominator is zero in k.
func (k Field) Rat(q *big.Rat) (Element, error) {
	if k = k.PrimeField(); k.p == 0 {
		d := new(detail)
		d.rational.Set(q)
		return d.element(), nil
	}
	e, err := k.Div(k.BigInt(q.Num()), k.BigInt(q.Denom()))
	if err != nil {
		return e, fmt.Errorf("%w: the denominator %s is zero in %s", err, q.Denom(), k)
	}
	return e, nil
}

// Reduce returns the image of a rational number, given as an element of QQ.
// An element of k is its own image.
func (k Field) Reduce(q Element) (Element, error) {
	if q.isFraction() && k.Characteristic() != 0 {
		return k.Rat(&q.detail.rational)
	}
	return k.Coerce(q)
}

// Coerce returns a as an element of k, if it is one already or is an integer.
// Unlike [Field.Reduce], it refuses a fraction in positive characteristic.
func (k Field) Coerce(a Element) (Element, error) {
	prime := k.PrimeField()
	switch {
	case a.detail == nil:
		return prime.Int(a.small), nil
	case a.detail == prime.tag || a.detail.value != nil && a.Field() == k:
		return a, nil
	case a.isFraction() && prime.p == 0:
		return a, nil
	case a.isFraction() && a.IsInt():
		return prime.BigInt(a.detail.rational.Num()), nil
	}
	return Element{}, &ForeignError{k, a}
}

// must is Coerce for the methods that cannot return an error.
func (k Field) must(a Element) Element {
	a, err := k.Coerce(a)
	if err != nil {
		panic(err)
	}
	return a
}

// Lift returns a as an element of QQ: in characteristic p, its residue nearest
// zero. An element outside the prime field is returned as it is.
func (k Field) Lift(a Element) Element {
	p := k.Characteristic()
	if a = k.must(a); p == 0 || a.Value() != nil {
		return a
	}
	if uint64(a.small) > p/2 {
		return Element{small: a.small - int64(p)}
	}
	return Element{small: a.small}
}
