package field

import (
	"math"
	"math/big"
	"math/bits"
)

// word is the residue of a in k = GF(p).
func (k Field) word(a Element) uint64 {
	if a.detail != k.tag && (a.detail != nil || uint64(a.small) > 1) {
		a = k.must(a)
	}
	return uint64(a.small)
}

// words reports whether k is QQ, and a and b are machine integers.
func (k Field) words(a, b Element) bool { return k.tag == nil && a.detail == nil && b.detail == nil }

// Neg returns -a.
func (k Field) Neg(a Element) Element {
	switch {
	case k.p != 0 && !a.IsZero():
		return k.residue((k.p - k.word(a)) % k.p)
	case k.words(a, a) || a.IsZero():
		return Element{small: -a.small}
	case k.extended():
		return k.Mul(k.Int(-1), a)
	}
	d := new(detail)
	d.rational.Neg(k.must(a).rat())
	return Element{detail: d}
}

// Add returns a + b.
func (k Field) Add(a, b Element) Element {
	switch {
	case k.p != 0:
		sum := k.word(a) + k.word(b)
		if sum >= k.p {
			sum -= k.p
		}
		return k.residue(sum)
	case k.words(a, b):
		if sum := a.small + b.small; (sum > a.small) == (b.small > 0) && sum != math.MinInt64 {
			return Element{small: sum}
		}
	case k.extended():
		return k.extend(a, b, Field.Add, Extension.Add)
	}
	return combine(a, b, (*big.Int).Add)
}

// Sub returns a - b.
func (k Field) Sub(a, b Element) Element {
	if k.tag != nil || b.detail == nil {
		return k.Add(a, k.Neg(b))
	}
	return combine(a, b, (*big.Int).Sub)
}

// Mul returns a·b.
func (k Field) Mul(a, b Element) Element {
	switch {
	case k.p != 0:
		high, low := bits.Mul64(k.word(a), k.word(b))
		_, residue := bits.Div64(high, low, k.p)
		return k.residue(residue)
	case k.words(a, b):
		high, low := bits.Mul64(uint64(max(a.small, -a.small)), uint64(max(b.small, -b.small)))
		if high == 0 && low <= math.MaxInt64 {
			return Element{small: a.small * b.small}
		}
	case a.IsOne():
		return k.must(b)
	case b.IsOne():
		return k.must(a)
	case k.extended():
		return k.extend(a, b, Field.Mul, Extension.Mul)
	}
	return multiply(a, b)
}

// Inv returns 1/a.
func (k Field) Inv(a Element) (Element, error) {
	a, err := k.Coerce(a)
	switch {
	case err != nil || a.IsOne():
		return a, err
	case a.IsZero():
		return a, ErrDivisionByZero
	case a.Value() != nil:
		return k.Extension().Inv(k, a), nil
	}
	if k = k.PrimeField(); k.p == 0 {
		d := new(detail)
		d.rational.Inv(a.rat())
		return d.element(), nil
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
	if k.words(a, b) && b.small != 0 && a.small%b.small == 0 {
		return Element{small: a.small / b.small}, nil
	}
	a, err := k.Coerce(a)
	if err != nil {
		return a, err
	}
	inverse, err := k.Inv(b)
	if err != nil {
		return inverse, err
	}
	return k.Mul(a, inverse), nil
}
