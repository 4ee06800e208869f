// Package rur finds a rational univariate representation (Rouillier) of the solutions
// of a system over QQ: a linear form t that tells them apart, the polynomial f whose
// simple roots are its values, and each coordinate as g(t)/f'(t).
//
// The sparse FGLM algorithm gives it modulo primes. It is lifted as a basis is, and
// checked modulo a fresh prime; a proof is the caller's business. The functions stop
// through package halt.
package rur

import (
	"context"
	"math/big"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/multimodular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A Representation has polynomials over Z, constant first.
type Representation struct {
	Form        []int64 // the coefficients of t
	Polynomial  []*big.Int
	Numerators  [][]*big.Int
	Denominator []*big.Int
	Dimension   int // the number of solutions, counted with their multiplicities

	basis []*poly.Poly
}

// Find returns the representation for a reduced basis that is zero-dimensional, and is not 1.
func Find(ctx context.Context, basis []*poly.Poly) *Representation {
	ring, z := basis[0].Ring(), univariate.OverIntegers(ctx)
	s := &search{seed: halt.Must(seed.Of(ctx, ring, basis))}
	lifted := halt.Must(multimodular.Lift(ctx, multimodular.Problem{Ring: ring, Generators: basis, Learn: s.learn, Solve: s.check}))
	// f and the numerators get one denominator, which is mostly the lead of f alone.
	d := int(lifted[0].Degree())
	all := make([]field.Element, len(lifted)*d+1)
	for i, g := range lifted {
		for c, m := range g.Tail().Terms() {
			all[i*d+int(m[0])] = c
		}
	}
	all[len(all)-1] = field.One()
	integers := z.FromRationals(all)
	f := append(integers[:d:d], integers[len(all)-1])
	r := &Representation{Form: s.form, Polynomial: z.Primitive(f), Denominator: z.Derivative(f), Dimension: s.table.Dimension(), basis: basis}
	for part := range slices.Chunk(integers[d:len(all)-1], d) {
		r.Numerators = append(r.Numerators, z.Trim(part))
	}
	return r
}

// A search holds what the first prime has taught.
type search struct {
	seed  seed.Seed
	table *fglm.Table
	form  []int64
	// The degrees of the minimal polynomial of t, and of its square-free part.
	minimal, points int
	supports        [][]int
}

// image returns the tail of f and the numerators, or nil if t has not the given number
// of values. It also returns the degree of the minimal polynomial, if that was given as 0.
//
// At a multiple solution the quotient of two series is the coordinate only if t is
// general enough. Otherwise it depends on the random functional.
func image[C lanes.Residue](ctx context.Context, a *fglm.Algebra[C], form []int64, minimal int, random *rand.Rand) (tails [][]uint64, degree int) {
	r, series := univariate.Modulo(ctx, a.Modulus), a.Series(form, minimal, random)
	f := r.Quo(series.Minimal, r.GCD(series.Minimal, r.Derivative(series.Minimal)))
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

func newTrial[C lanes.Residue](ctx context.Context, s *search, table *fglm.Table, basis []*poly.Poly) *trial[C] {
	p, _ := basis[0].Ring().Field().Prime()
	return &trial[C]{ctx: ctx, algebra: fglm.NewAlgebra(ctx, table, modular.New(p), fglm.Coefficients[C](basis)), random: s.seed.Stream(1, p)}
}

// try returns the image for a form, or nil if that does not represent all solutions.
func (t *trial[C]) try(form []int64) (tails [][]uint64, minimal int) {
	tails, minimal = image(t.ctx, t.algebra, form, 0, t.random)
	if degreeOf(tails) == t.algebra.Dimension() {
		return tails, minimal
	}
	if t.points == 0 {
		general := make([]int64, len(form))
		for v := range general {
			general[v] = 1 + t.random.Int64N(int64(t.algebra.P-1))
		}
		other, _ := image(t.ctx, t.algebra, general, 0, t.random)
		t.points = degreeOf(other)
	}
	if tails == nil || degreeOf(tails) < t.points {
		return nil, 0
	}
	if again, _ := image(t.ctx, t.algebra, form, minimal, t.random); !slices.EqualFunc(tails, again, slices.Equal) {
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

// mostForms would all fail only at a prime that is hopelessly small.
const mostForms = 40

func (s *search) learn(ctx context.Context, ring *poly.Ring, basis []*poly.Poly) (_ []*poly.Poly, _ multimodular.Replay, err error) {
	defer halt.Catch(&err)
	s.table = halt.Must(fglm.NewTable(ctx, basis))
	t := newTrial[uint32](ctx, s, s.table, basis)
	for k := range mostForms {
		s.form = candidate(k, ring.NumVars(), t.random)
		if tails, minimal := t.try(s.form); tails != nil {
			var encoded []*poly.Poly
			s.minimal, s.points = minimal, degreeOf(tails)
			encoded, s.supports = encode(ctx, ring, tails)
			return encoded, s.replay, nil
		}
	}
	return nil, nil, f4.ErrDiverged
}

// encode makes each tail a monic polynomial in the first variable, as lifting wants it.
func encode(ctx context.Context, ring *poly.Ring, tails [][]uint64) (fs []*poly.Poly, supports [][]int) {
	m := make(poly.Monomial, ring.NumVars())
	for _, tail := range tails {
		b := ring.NewBuilder(1 + len(tail))
		m[0] = uint32(degreeOf(tails))
		b.Add(field.One(), m)
		var support []int
		for e, c := range slices.Backward(tail) {
			if m[0] = uint32(e); c != 0 {
				b.Add(ring.Field().Int(int64(c)), m)
				support = append(support, e)
			}
		}
		fs, supports = append(fs, halt.Must(b.Poly(ctx))), append(supports, support)
	}
	return fs, supports
}

func (s *search) replay(ctx context.Context, m modular.Modulus, basis [][]uint32) (_ [][]uint32, err error) {
	defer halt.Catch(&err)
	tails, minimal := image(ctx, fglm.NewAlgebra(ctx, s.table, m, basis), s.form, s.minimal, s.seed.Stream(1, m.P))
	if minimal != s.minimal || degreeOf(tails) != s.points {
		return nil, f4.ErrDiverged
	}
	return fglm.Gather(tails, s.supports)
}

// check judges the form anew at a fresh prime. If it fails there, nothing agrees with the result.
func (s *search) check(ctx context.Context, ring *poly.Ring, basis []*poly.Poly) (encoded []*poly.Poly, err error) {
	defer halt.Catch(&err)
	var tails [][]uint64
	if p, _ := ring.Field().Prime(); p < lanes.NarrowBelow {
		tails, _ = newTrial[uint32](ctx, s, s.table, basis).try(s.form)
	} else {
		tails, _ = newTrial[uint64](ctx, s, s.table, basis).try(s.form)
	}
	encoded, _ = encode(ctx, ring, tails)
	return encoded, nil
}
