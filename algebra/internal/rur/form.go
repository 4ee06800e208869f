package rur

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// image returns the tail of f and the numerators, and the degree of the minimal polynomial
// of t. That may be given, or else 0; and it may be known to have only simple roots.
//
// At a multiple solution the quotient of two series is the coordinate only if t is
// general enough. Otherwise it depends on the random functional.
func image[C lanes.Residue](ctx context.Context, a *fglm.Algebra[C], form []int64, minimal int, simple bool, random *rand.Rand) (tails [][]uint64, degree int) {
	r, series := univariate.Modulo(ctx, a.Modulus), a.Series(form, minimal, random)
	f := series.Minimal
	if !simple {
		f = r.Quo(f, r.GCD(f, r.Derivative(f)))
	}
	if len(f) < 2 {
		return nil, 0
	}
	return append([][]uint64{f[:len(f)-1]}, series.Coordinates(r, r.Derivative(f), f)...), len(series.Minimal) - 1
}

func degreeOf(tails [][]uint64) int {
	if tails == nil {
		return 0
	}
	return len(tails[0])
}

// A trial judges linear forms modulo one prime.
type trial[C lanes.Residue] struct {
	ctx     context.Context
	algebra *fglm.Algebra[C]
	random  *rand.Rand
	points  int // the number of solutions, or 0 while it was not needed
}

func newTrial[C lanes.Residue](ctx context.Context, s seed.Seed, table *fglm.Table, basis []*poly.Poly) *trial[C] {
	p, _ := basis[0].Ring().Field().Prime()
	return &trial[C]{ctx: ctx, algebra: fglm.NewAlgebra(ctx, table, modular.New(p), fglm.Coefficients[C](basis)), random: s.Stream(1, p)}
}

// try returns the image for a form, or nil if that does not represent all solutions.
func (t *trial[C]) try(form []int64) (tails [][]uint64, minimal int) {
	tails, minimal = image(t.ctx, t.algebra, form, 0, false, t.random)
	if degreeOf(tails) == t.algebra.Dimension() {
		return tails, minimal
	}
	if t.points == 0 {
		general := make([]int64, len(form))
		for v := range general {
			general[v] = 1 + t.random.Int64N(int64(t.algebra.P-1))
		}
		other, _ := image(t.ctx, t.algebra, general, 0, false, t.random)
		t.points = degreeOf(other)
	}
	if tails == nil || degreeOf(tails) < t.points {
		return nil, 0
	}
	if again, _ := image(t.ctx, t.algebra, form, minimal, false, t.random); !slices.EqualFunc(tails, again, slices.Equal) {
		return nil, 0
	}
	return tails, minimal
}

// triedVariables are tried as t, from the last on, before any sum.
const triedVariables = 3

// candidate returns the k-th form to try. Small coefficients keep the numbers short.
func candidate(k, n int, random *rand.Rand) []int64 {
	form := make([]int64, n)
	if k < min(n, triedVariables) {
		form[n-1-k] = 1
		return form
	}
	bound := int64(n) << min(2*max(0, k-triedVariables), 40)
	for v := range form {
		form[v] = random.Int64N(2*bound+1) - bound
	}
	form[n-1] = 1
	return form
}
