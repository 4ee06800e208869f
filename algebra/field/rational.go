package field

import (
	"math/big"

	"github.com/gbkernel/gbkernel/internal/bignum"
)

// Fractions are added and multiplied by Henrici's rules, which take gcds of the
// parts and not of the results, as math/big does.

var one = big.NewInt(1)

// den is the denominator of a rational, which must not be changed.
func (a Element) den() *big.Int {
	if a.IsInt() {
		return one
	}
	return a.detail.rational.Denom()
}

// newFraction returns a rational with its parts, which are to be set in lowest terms.
func newFraction() (d *detail, num, den *big.Int) {
	d = new(detail)
	d.rational.SetInt64(0) // from here on the denominator is a reference
	return d, d.rational.Num(), d.rational.Denom()
}

// over returns x/divisor, which is exact, in room unless it is x.
func over(room, x, divisor *big.Int) *big.Int {
	if bignum.IsOne(divisor) {
		return x
	}
	return room.Quo(x, divisor)
}

// combine adds or subtracts rationals.
func combine(a, b Element, op func(z, x, y *big.Int) *big.Int) Element {
	if a, b = QQ().must(a), QQ().must(b); a.IsInt() && b.IsInt() {
		d := new(detail)
		op(d.rational.Num(), a.num(), b.num())
		return d.element()
	}
	var common, left, right, product big.Int
	d, num, den := newFraction()
	p, q := a.den(), b.den()
	if p.Cmp(q) == 0 {
		op(num, a.num(), b.num())
		common.Set(p)
		p = one
	} else {
		bignum.SetGCD(&common, p, q)
		p = over(&left, p, &common)
		op(num, num.Mul(a.num(), over(&right, q, &common)), product.Mul(b.num(), p))
	}
	bignum.SetGCD(&common, num, &common)
	over(num, num, &common)
	den.Mul(p, over(&right, q, &common))
	return d.element()
}

func multiply(a, b Element) Element {
	if a, b = QQ().must(a), QQ().must(b); a.IsInt() && b.IsInt() {
		d := new(detail)
		d.rational.Num().Mul(a.num(), b.num())
		return d.element()
	}
	var first, second, left, right big.Int
	d, num, den := newFraction()
	m, n, p, q := a.num(), b.num(), a.den(), b.den()
	bignum.SetGCD(&first, m, q)
	bignum.SetGCD(&second, n, p)
	num.Mul(over(&left, m, &first), over(&right, n, &second))
	den.Mul(over(&left, p, &second), over(&right, q, &first))
	return d.element()
}
