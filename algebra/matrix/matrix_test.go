package matrix

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func random(source *rand.Rand, r *poly.Ring, m, n int) [][]*poly.Poly {
	choices := []string{"0", "0", "1", "x", "y - 1", "2*x*y + 1", "x - y", "3"}
	a := make([][]*poly.Poly, m)
	for i := range a {
		for range n {
			a[i] = append(a[i], r.MustParse(choices[source.IntN(len(choices))]))
		}
	}
	return a
}

func TestExpansionEliminationAndRankAgree(t *testing.T) {
	source, ctx := rand.New(rand.NewPCG(1, 2)), t.Context()
	for trial := range 150 {
		r := polytest.Must(poly.ParseRing([]string{"QQ[x, y]", "GF(2)[x, y]", "QQ[[x, y]]"}[trial%3]))
		inner := 1 + source.IntN(4)
		left := random(source, r, 1+source.IntN(4), inner)
		e := polytest.Must(entriesOf(ctx, left))
		a := polytest.Must(e.Product(ctx, left, random(source, r, inner, 1+source.IntN(4))))
		rank := polytest.Must(Rank(ctx, a))
		for k := range 6 {
			expanded, eliminated := polytest.Must(e.Minors(ctx, a, k, true)), polytest.Must(e.Minors(ctx, a, k, false))
			if !slices.EqualFunc(expanded, eliminated, (*poly.Poly).Equal) {
				t.Fatalf("the %d-minors of %v are %v or %v", k, a, expanded, eliminated)
			}
			if slices.ContainsFunc(expanded, func(f *poly.Poly) bool { return !f.IsZero() }) != (k <= rank) {
				t.Fatalf("%v has rank %d and the %d-minors %v", a, rank, k, expanded)
			}
		}
	}
}

func TestInverseOfAUnimodularMatrix(t *testing.T) {
	source, ctx, r := rand.New(rand.NewPCG(3, 4)), t.Context(), polytest.Must(poly.ParseRing("QQ[x, y]"))
	for trial := range 40 {
		n := 1 + trial%4
		lower, upper := random(source, r, n, n), random(source, r, n, n)
		for i := range n {
			for j := range i {
				lower[j][i], upper[i][j] = r.Zero(), r.Zero()
			}
			lower[i][i], upper[i][i] = r.One(), r.MustParse("-2")
		}
		source.Shuffle(n, func(i, j int) { upper[i], upper[j] = upper[j], upper[i] })
		e := polytest.Must(entriesOf(ctx, lower))
		a := polytest.Must(e.Product(ctx, upper, lower))
		for i, row := range polytest.Must(e.Product(ctx, a, polytest.Must(Inverse(ctx, a)))) {
			for j, f := range row {
				if f.IsZero() == (i == j) || i == j && !f.Equal(r.One()) {
					t.Fatalf("%v times its inverse has %v at (%d, %d)", a, f, i, j)
				}
			}
		}
	}
}
