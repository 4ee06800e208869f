package fieldtest

import (
	"context"
	"math/rand/v2"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Towers are fields of every kind that package extension builds.
var Towers = []string{
	"QQ(a)", "QQ(a, b)", "GF(2)(a)", "GF(101)(a, b)", "GF(32003)(a, b)",
	"QQ(a: a^2 - 5)", "QQ(a: 2*a^3 - a - 3)", "QQ(a: a^2 - 2)(b: b^2 - a)", "QQ(a: a^2 + 1)(b)", "QQ(a)(b: b^2 - a)", "GF(3)(a)(b: b^2 - a)",
	"GF(4, a)", "GF(27, a)", "GF(4, a)(b: b^2 + b + a)", "GF(9, a)(b)", "GF(9223372036854775783)(a: a^2 + 1)",
}

// Element draws a linear polynomial in the generators of k, which is not 0.
func Element(random *rand.Rand, k field.Field) (sum field.Element) {
	for sum.IsZero() {
		sum = k.Int(random.Int64N(7) - 3)
		for _, generator := range k.Generators() {
			sum = k.Add(sum, k.Mul(generator, k.Int(random.Int64N(5)-2)))
		}
	}
	return sum
}

// Random is [polytest.Random] with such coefficients, of which a few are inverted.
func Random(random *rand.Rand, r *poly.Ring, terms, degree int) *poly.Poly {
	k, b := r.Field(), r.NewBuilder(terms)
	for _, m := range polytest.Random(random, polytest.Numbered(0, r.NumVars(), poly.Lex()), terms, degree).Terms() {
		c := Element(random, k)
		if random.IntN(8) == 0 {
			c = polytest.Must(k.Inv(c))
		}
		b.Add(c, m)
	}
	return polytest.Must(b.Poly(context.Background()))
}
