package tower

import (
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

// A number is a [residue] over QQ, with one denominator for all its coordinates.
// An operation then takes one gcd, and not one for each product of two of them.
type number struct {
	ring        *poly.Ring
	numerators  []*big.Int // without a factor that all share with the denominator
	denominator *big.Int   // positive
}

var integers = univariate.OverIntegers(unstoppable)

func (x *number) String() string { return text(x) }

func (x *number) BitLen() int {
	size := x.denominator.BitLen()
	for _, c := range x.numerators {
		size += termBits + c.BitLen()
	}
	return size
}

func (x *number) Equal(v field.Value) bool {
	y, ok := v.(*number)
	return ok && x.denominator.Cmp(y.denominator) == 0 && slices.EqualFunc(x.numerators, y.numerators, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
}

func (x *number) parts() (num, den *poly.Poly) {
	return sparse(unstoppable, x.ring, x.coordinates(), 0), x.ring.One()
}

func (x *number) coordinates() []field.Element {
	k, f := field.QQ(), make([]field.Element, len(x.numerators))
	scale, _ := k.Inv(k.BigInt(x.denominator))
	for i, c := range x.numerators {
		f[i] = k.Mul(k.BigInt(c), scale)
	}
	return f
}

// overOne writes rationals over their least common denominator.
func overOne(f []field.Element) (numerators []*big.Int, denominator *big.Int) {
	var common big.Int
	denominator = big.NewInt(1)
	for _, c := range f {
		d := c.Denom()
		denominator.Mul(denominator, d.Quo(d, bignum.SetGCD(&common, denominator, d)))
	}
	for _, c := range f {
		n, d := c.Num(), c.Denom()
		numerators = append(numerators, n.Mul(n, d.Quo(denominator, d)))
	}
	return numerators, denominator
}

// numberOf returns the parts of an element, which must not be changed.
func numberOf(a field.Element) (numerators []*big.Int, denominator *big.Int) {
	if x, ok := a.Value().(*number); ok {
		return x.numerators, x.denominator
	}
	return []*big.Int{a.Num()}, a.Denom()
}

// joinNumber reduces f/denominator, and changes both. The common factor that is left is known to divide bound.
func (e *algebraic) joinNumber(k field.Field, f []*big.Int, denominator, bound *big.Int) field.Element {
	var product, common big.Int
	n := len(e.integral) - 1
	for f = integers.Trim(f); len(f) > n; f = integers.Trim(f[:len(f)-1]) {
		top := len(f) - 1
		if lead := e.integral[n]; !bignum.IsOne(lead) {
			for _, c := range f[:top] {
				c.Mul(c, lead)
			}
			bound = denominator.Mul(denominator, lead)
		}
		for i, c := range e.integral[:n] {
			f[top-n+i].Sub(f[top-n+i], product.Mul(c, f[top]))
		}
	}
	if len(f) == 0 {
		return field.Element{}
	}
	common.Set(bound)
	for i := 0; i < len(f) && !bignum.IsOne(&common); i++ {
		bignum.SetGCD(&common, f[i], &common)
	}
	if !bignum.IsOne(&common) {
		for _, c := range f {
			c.Quo(c, &common)
		}
		denominator.Quo(denominator, &common)
	}
	if len(f) == 1 {
		return field.Adopt(bignum.Coprime(f[0], denominator))
	}
	return k.Wrap(&number{e.ring, f, denominator})
}

func (e *algebraic) addNumbers(k field.Field, a, b field.Element) field.Element {
	var common, left, right big.Int
	f, p := numberOf(a)
	g, q := numberOf(b)
	bignum.SetGCD(&common, p, q)
	left.Quo(q, &common)
	right.Quo(p, &common)
	sum := integers.Add(integers.Scale(f, &left), integers.Scale(g, &right))
	return e.joinNumber(k, sum, new(big.Int).Mul(p, &left), &common)
}

func (e *algebraic) mulNumbers(k field.Field, a, b field.Element) field.Element {
	f, p := numberOf(a)
	g, q := numberOf(b)
	denominator := new(big.Int).Mul(p, q)
	return e.joinNumber(k, integers.Mul(f, g), denominator, denominator)
}

// invNumber is the recurrence of [Descent.byTraces] on the numerator: its last but one step is the
// adjugate. Euclid's algorithm would take the gcds of ever longer fractions.
func (e *algebraic) invNumber(k field.Field, a field.Element) field.Element {
	f, denominator := numberOf(a)
	whole, traces := k.Wrap(&number{e.ring, f, big.NewInt(1)}), powerSums(field.QQ(), e.relation)
	for b, step := field.One(), 1; ; step++ {
		product := k.Mul(whole, b)
		c, _ := k.Div(e.over(unstoppable).K.Dot(coordinates(product), traces), k.Int(int64(step)))
		if step == len(traces) {
			scale, _ := k.Div(k.BigInt(denominator), c)
			return k.Mul(b, scale)
		}
		b = k.Sub(product, c)
	}
}
