package algebraic

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// maxDegree bounds the polynomials that are built for a formula, and then factored.
const maxDegree = 10_000

func minimalPolynomial(ctx context.Context, a *Number) []*big.Int {
	if a.form == member {
		return a.element.minimalField(ctx).f
	}
	if a = simplest(ctx, a); a.isSurd() {
		return fractions{ctx}.polynomial(a.surd)
	}
	return a.place.field.f
}

// simplest returns a as a surd, or as a root of its minimal polynomial.
func simplest(ctx context.Context, a *Number) *Number {
	if a.isSurd() || a.form == member && a.element == a.element.field.generator {
		return a
	}
	return cached(ctx, &a.simplest, func(ctx context.Context) *Number {
		switch a.form {
		case member:
			return among(ctx, a, a.element.minimalField(ctx))
		case power:
			return simplest(ctx, pow(ctx, simplest(ctx, a.operands[0]), a.exponent))
		case radical:
			return among(ctx, a, fieldsOf(ctx, inflated(minimalPolynomial(ctx, a.operands[0]), int(a.exponent)))...)
		}
		if len(a.operands) > 2 {
			if x := asQuadratic(ctx, a); x != nil {
				return x
			}
		}
		total := a.operands[0]
		for _, x := range a.operands[1:] {
			next := inOneField(ctx, a.form, total, x)
			if next == nil {
				f := composed(ctx, a.form, minimalPolynomial(ctx, total), minimalPolynomial(ctx, x))
				next = among(ctx, formula(a.form, 0, total, x), fieldsOf(ctx, f)...)
			}
			total = next
		}
		return simplest(ctx, total)
	})
}

// among returns the root that a is, of the polynomial of one of the fields.
func among(ctx context.Context, a *Number, fields ...*numberField) *Number {
	k := fields[only(len(fields), func(i, precision int) bool {
		return !ball.With(ctx, precision).Polynomial(fields[i].f, a.ball(ctx, precision)).ExcludesZero()
	})]
	roots := k.roots(ctx, a.real)
	return roots[only(len(roots), func(i, precision int) bool {
		return !ball.Apart(roots[i].ball(ctx, precision), a.ball(ctx, precision))
	})]
}

func checkDegree(degree int) {
	if degree > maxDegree {
		halt.On(work.Limit("the degree of the polynomial that this number needs", "%d", maxDegree))
	}
}

// inflated returns f(t^n).
func inflated(f []*big.Int, n int) []*big.Int {
	checkDegree((len(f) - 1) * n)
	g := slices.Repeat([]*big.Int{new(big.Int)}, (len(f)-1)*n+1)
	for i, c := range f {
		g[i*n] = c
	}
	return g
}

// composed returns the polynomial whose roots are the sums, or the products, of a
// root of f and one of g. It goes through the sums of the powers of the roots,
// which are scaled to be algebraic integers.
func composed(ctx context.Context, op form, f, g []*big.Int) []*big.Int {
	n := (len(f) - 1) * (len(g) - 1)
	checkDegree(n)
	q := fractions{ctx}
	both := q.times(f[len(f)-1], g[len(g)-1])
	halt.On(work.Reserve(ctx, "the minimal polynomial", float64(n)*float64(n)*(logNorm(f)+logNorm(g))))
	sums := make([]*big.Int, n+1)
	if op == product {
		x, y := q.powerSums(f, f[len(f)-1], n), q.powerSums(g, g[len(g)-1], n)
		for k := range sums {
			sums[k] = q.times(x[k], y[k])
		}
	} else {
		x, y := q.powerSums(f, both, n), q.powerSums(g, both, n)
		for k := range sums {
			sums[k] = new(big.Int)
			for j, binomial := 0, big.NewInt(1); j <= k; j++ {
				sums[k].Add(sums[k], q.times(q.times(binomial, x[j]), y[k-j]))
				binomial.Quo(binomial.Mul(binomial, big.NewInt(int64(k-j))), big.NewInt(int64(j+1)))
			}
		}
	}
	h := []*big.Int{big.NewInt(1)} // highest first, by Newton's identities
	for k := 1; k <= n; k++ {
		c := new(big.Int)
		for j, coefficient := range h {
			c.Sub(c, q.times(coefficient, sums[k-j]))
		}
		h = append(h, c.Quo(c, big.NewInt(int64(k))))
	}
	slices.Reverse(h)
	for i, scale := 0, big.NewInt(1); i <= n; i, scale = i+1, q.times(scale, both) {
		h[i] = q.times(h[i], scale)
	}
	return univariate.OverIntegers(ctx).Primitive(h)
}

// powerSums returns the sums of the k-th powers of c times the roots of f, for k up
// to n. The lead of f divides c.
func (q fractions) powerSums(f []*big.Int, c *big.Int, n int) []*big.Int {
	d := len(f) - 1
	monic := make([]*big.Int, d+1) // highest first
	for i, scale := 1, new(big.Int).Quo(c, f[d]); i <= d; i, scale = i+1, q.times(scale, c) {
		monic[i] = q.times(f[d-i], scale)
	}
	sums := []*big.Int{big.NewInt(int64(d))}
	for k := 1; k <= n; k++ {
		s := new(big.Int)
		if k <= d {
			s.Mul(monic[k], big.NewInt(int64(-k)))
		}
		for j := 1; j < k && j <= d; j++ {
			s.Sub(s, q.times(monic[j], sums[k-j]))
		}
		sums = append(sums, s)
	}
	return sums
}

// quadraticBits bounds the height of the quadratic numbers that are looked for in a formula.
const quadraticBits = 64

// asQuadratic returns a as a surd, or nil. For a formula, a short relation among 1, a
// and a² is a guess, and is then proved.
func asQuadratic(ctx context.Context, a *Number) *Number {
	if a.isSurd() {
		return a
	}
	if a.isLeaf() {
		return nil
	}
	// At this scale, by Liouville's inequality, no other polynomial is as short.
	height := int(min(a.height, quadraticBits)) + 2
	bits := 12*height + firstBits
	if a.ball(ctx, firstBits).Magnitude() > 2*height+4 && a.accurate(ctx, firstBits).Magnitude() > 2*height+4 {
		return nil
	}
	x := a.within(ctx, bits+2*height+8)
	var rows []lattice.Vector
	for i, b := range []ball.Ball{ball.Point(big.NewInt(1), 0), x, ball.With(ctx, 2*bits).Mul(x, x)} {
		b = b.InUnits(-bits)
		rows = append(rows, append(lattice.Unit(3, i), b.Re, b.Im))
	}
	p := univariate.OverIntegers(ctx).Trim(halt.Must(lattice.LLL(ctx, rows))[0][:3])
	if len(p) < 2 || bignum.Log2(slices.MaxFunc(p, (*big.Int).CmpAbs)) > float64(2*height+1) {
		return nil
	}
	for _, k := range fieldsOf(ctx, p) {
		for _, root := range k.roots(ctx, false) {
			if equal(ctx, a, root) {
				return root
			}
		}
	}
	return nil
}
