// Package polytest makes rings and random polynomials for tests.
package polytest

import (
	"context"
	"math/rand/v2"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Must returns v, and panics on an error.
func Must[T any](v T, err error) T {
	if err != nil {
		panic(err)
	}
	return v
}

// Ring returns the polynomial ring of characteristic p in the variables, which are separated by spaces.
func Ring(p uint64, variables string, order poly.Order) *poly.Ring {
	k := field.QQ()
	if p != 0 {
		k = Must(field.GF(p))
	}
	return Must(poly.NewRing(k, strings.Fields(variables), order))
}

// Parse reads polynomials that are separated by commas.
func Parse(r *poly.Ring, text string) []*poly.Poly {
	var fs []*poly.Poly
	for part := range strings.SplitSeq(text, ",") {
		fs = append(fs, r.MustParse(part))
	}
	return fs
}

// RandomRing returns a ring in x, y and z, over one of several fields and with one of every kind of order.
func RandomRing(random *rand.Rand) *poly.Ring {
	primes := []uint64{0, 0, 2, 3, 32003, 1<<31 - 1, 1<<63 - 25}
	orders := []poly.Order{
		poly.Lex(), poly.Grlex(), poly.Grevlex(), poly.Weights([]int64{0, 3, 2}), poly.Elimination(1),
		poly.MatrixOrder([][]int64{{1, 2, 0}, {0, -1, 1}, {0, 0, 1}}),
	}
	return Ring(primes[random.IntN(len(primes))], "x y z", orders[random.IntN(len(orders))])
}

// Random returns a polynomial with at most the given number of terms and degree.
func Random(random *rand.Rand, r *poly.Ring, terms, degree int) *poly.Poly {
	b := r.NewBuilder(terms)
	for range terms {
		m := make(poly.Monomial, r.NumVars())
		for range random.IntN(degree + 1) {
			m[random.IntN(len(m))]++
		}
		b.Add(r.Field().Int(random.Int64N(19)-9), m)
	}
	return Must(b.Poly(context.Background()))
}
