package algebraic

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A surd is a + b·√d, where d is no square; a rational number has neither b nor d.
type surd struct {
	a, b *big.Rat
	d    *big.Int
}

var imaginaryUnit = fromSurd(new(big.Rat), big.NewRat(1, 1), big.NewInt(-1))

func fromSurd(a, b *big.Rat, d *big.Int) *Number {
	if b.Sign() == 0 {
		return fromRat(a)
	}
	return &Number{form: quadratic, surd: surd{a, b, d}, real: d.Sign() > 0, height: ratHeight(a) + ratHeight(b) + bignum.Log2(d)/2 + 1}
}

// fractions is arithmetic in QQ that can be interrupted.
type fractions struct{ ctx context.Context }

func (q fractions) times(x, y *big.Int) *big.Int { return halt.Must(bignum.Mul(q.ctx, x, y)) }

func (q fractions) of(num, den *big.Int) *big.Rat {
	if den.Sign() == 0 {
		halt.On(field.ErrDivisionByZero)
	}
	return halt.Must(bignum.Fraction(q.ctx, num, den))
}

func (q fractions) add(x, y *big.Rat) *big.Rat {
	num := q.times(x.Num(), y.Denom())
	return q.of(num.Add(num, q.times(y.Num(), x.Denom())), q.times(x.Denom(), y.Denom()))
}

func (q fractions) mul(x, y *big.Rat) *big.Rat {
	return q.of(q.times(x.Num(), y.Num()), q.times(x.Denom(), y.Denom()))
}

func whole(n *big.Int) *big.Rat { return new(big.Rat).SetInt(n) }

// squareRoot returns the root of n if that is an integer, and else nil.
func (q fractions) squareRoot(n *big.Int) *big.Int {
	if n.Sign() <= 0 {
		return nil
	}
	b := ball.With(q.ctx, n.BitLen()+firstBits).Root(ball.Point(n, 0), 2)
	root := new(big.Int).Add(b.Re, b.Rad)
	if ball.Shift(root, root, b.Exp); q.times(root, root).Cmp(n) != 0 {
		return nil
	}
	return root
}

const (
	// Squares are taken out of a radicand by trial division, and by factoring what is
	// left if that takes only milliseconds. One that stays costs nothing but looks.
	trialDivisors = 1 << 10
	factoredBits  = 90
)

// split writes n > 0 as outside²·inside.
func (q fractions) split(n *big.Int) (outside, inside *big.Int) {
	outside, inside, n = big.NewInt(1), big.NewInt(1), new(big.Int).Set(n)
	take := func(p *big.Int, exponent int64) {
		outside = q.times(outside, halt.Must(bignum.Pow(q.ctx, p, uint64(exponent/2))))
		if exponent%2 == 1 {
			inside.Mul(inside, p)
		}
	}
	var quotient, rest big.Int
	for p := int64(2); p < trialDivisors && n.BitLen() > factoredBits; p++ {
		divisor, exponent := big.NewInt(p), int64(0)
		for quotient.QuoRem(n, divisor, &rest); rest.Sign() == 0; quotient.QuoRem(n, divisor, &rest) {
			n.Set(&quotient)
			exponent++
			halt.Poll(q.ctx)
		}
		take(divisor, exponent)
	}
	if n.BitLen() <= factoredBits {
		for _, p := range halt.Must(factor.Integer(work.WithCaveats(q.ctx, nil), n)) {
			take(p.Prime, p.Exponent)
		}
	} else if root := q.squareRoot(n); root != nil {
		take(root, 2)
	} else {
		take(n, 1)
	}
	return outside, inside
}

// plusRoot returns a + sign·√x.
func (q fractions) plusRoot(a *big.Rat, sign int64, x *big.Rat) *Number {
	if x.Sign() == 0 {
		return fromRat(a)
	}
	above, d := q.split(new(big.Int).Abs(x.Num()))
	below, e := q.split(x.Denom())
	b := q.of(above.Mul(above, big.NewInt(sign)), q.times(below, e))
	if d = q.times(d, e); x.Sign() < 0 {
		d.Neg(d)
	} else if d.BitLen() == 1 {
		return fromRat(q.add(a, b))
	}
	return fromSurd(a, b, d)
}

// rootsOf returns the roots of an irreducible polynomial of degree 1 or 2, the
// lesser or lower first.
func (q fractions) rootsOf(f []*big.Int) []*Number {
	if len(f) == 2 {
		return []*Number{fromRat(q.of(new(big.Int).Neg(f[0]), f[1]))}
	}
	middle := q.of(new(big.Int).Neg(f[1]), new(big.Int).Lsh(f[2], 1))
	first := q.plusRoot(middle, -1, q.add(q.mul(middle, middle), q.of(new(big.Int).Neg(f[0]), f[2])))
	return []*Number{first, first.other()}
}

// other is the conjugate over QQ.
func (x surd) other() *Number { return fromSurd(x.a, new(big.Rat).Neg(x.b), x.d) }

// norm is x times its conjugate.
func (q fractions) norm(x surd) *big.Rat {
	return q.add(q.mul(x.a, x.a), q.mul(q.mul(x.b, x.b), whole(new(big.Int).Neg(x.d))))
}

// polynomial is the minimal polynomial.
func (q fractions) polynomial(x surd) []*big.Int {
	if x.d == nil {
		return []*big.Int{new(big.Int).Neg(x.a.Num()), x.a.Denom()}
	}
	return univariate.OverIntegers(q.ctx).FromRationals([]field.Element{field.Adopt(q.norm(x)), field.Adopt(q.mul(x.a, big.NewRat(-2, 1))), field.One()})
}

// alike writes two surds with one radicand, if they lie in one field.
func (q fractions) alike(x, y surd) (_, _ surd, ok bool) {
	switch {
	case x.d == nil && y.d == nil:
		return surd{x.a, new(big.Rat), big.NewInt(0)}, surd{y.a, new(big.Rat), big.NewInt(0)}, true
	case x.d == nil:
		return surd{x.a, new(big.Rat), y.d}, y, true
	case y.d == nil:
		return x, surd{y.a, new(big.Rat), x.d}, true
	case x.d.Cmp(y.d) == 0:
		return x, y, true
	case max(x.d.BitLen(), y.d.BitLen()) <= factoredBits: // both are square-free
		return x, y, false
	}
	root := q.squareRoot(q.times(x.d, y.d))
	if root == nil {
		return x, y, false
	}
	return x, surd{y.a, q.mul(y.b, q.of(root, new(big.Int).Abs(x.d))), x.d}, true
}

// combine returns the sum or the product of two surds, or nil if they lie in different fields.
func (q fractions) combine(op form, x, y surd) *Number {
	x, y, ok := q.alike(x, y)
	switch {
	case !ok:
		return nil
	case op == sum:
		return fromSurd(q.add(x.a, y.a), q.add(x.b, y.b), x.d)
	}
	return fromSurd(q.add(q.mul(x.a, y.a), q.mul(q.mul(x.b, y.b), whole(x.d))), q.add(q.mul(x.a, y.b), q.mul(x.b, y.a)), x.d)
}

func (q fractions) inverse(x surd) *Number {
	if x.d == nil {
		return fromRat(q.of(x.a.Denom(), x.a.Num()))
	}
	return q.combine(product, x.other().surd, surd{a: new(big.Rat).Inv(q.norm(x))})
}

func (x surd) ball(k ball.Arithmetic) ball.Ball {
	if x.d == nil {
		return k.Fraction(x.a)
	}
	root := k.Root(ball.Point(new(big.Int).Abs(x.d), 0), 2)
	if x.d.Sign() < 0 {
		root.Re, root.Im = root.Im, root.Re
	}
	return k.Add(k.Fraction(x.a), k.Mul(k.Fraction(x.b), root))
}
