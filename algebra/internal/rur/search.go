package rur

import (
	"context"
	"errors"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/multimodular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A search holds what the first prime has taught.
type search struct {
	seed    seed.Seed
	isBasis bool      // whether the input is one already
	trace   *f4.Trace // else the way to it
	table   *fglm.Table
	form    []int64
	// adjoined is the coefficients of "form - t", if that is one more generator, in one more variable.
	adjoined []int64
	// The degrees of the minimal polynomial of t, and of its square-free part.
	minimal, points int
	supports        [][]int
}

const (
	// mostForms would all fail only at a prime that is hopelessly small.
	mostForms = 40
	// Within this effort of F4 modulo a prime, and this dimension, a proof is worth trying unasked.
	cheapRun, fewSolutions = 2e6, 100
	// From adjoinedFrom solutions on, a variable of its own for a sum repays its basis: it
	// has a sparse matrix, and needs few normal forms.
	adjoinedFrom = 64
)

var errWantsBasis = errors.New("the basis over QQ is the better start")

func isFinite(ring *poly.Ring, basis []*poly.Poly) bool {
	return fglm.ZeroDimensional(ring, basis) && !basis[0].IsConstant()
}

// learnBasis returns that of the generators, and keeps the way to it.
func (s *search) learnBasis(ctx context.Context, ring *poly.Ring, generators []*poly.Poly) (basis []*poly.Poly, cost int64) {
	basis, trace, err := f4.Learn(effort.Count(ctx, &cost), ring, generators, f4.Options{})
	halt.On(err)
	s.trace = trace
	return basis, cost
}

func (s *search) learn(ctx context.Context, ring *poly.Ring, input []*poly.Poly) (encoded []*poly.Poly, _ multimodular.Replay, err error) {
	defer halt.Catch(&err)
	basis, cost := input, int64(0)
	if s.adjoined = nil; !s.isBasis {
		if basis, cost = s.learnBasis(ctx, ring, input); !isFinite(ring, basis) {
			return nil, nil, errWantsBasis
		}
	}
	s.table = halt.Must(fglm.NewTable(ctx, basis))
	if !s.isBasis && cost < cheapRun && s.table.Dimension() < fewSolutions {
		return nil, nil, errWantsBasis
	}
	t := newTrial[uint32](ctx, s.seed, s.table, basis)
	for k := range mostForms {
		s.form = candidate(k, ring.NumVars(), t.random)
		tails, minimal := t.try(s.form)
		if tails == nil {
			continue
		}
		if k >= min(ring.NumVars(), triedVariables) && !s.isBasis && s.table.Dimension() >= adjoinedFrom {
			s.adjoin(ctx, ring, input)
		}
		s.minimal, s.points = minimal, degreeOf(tails)
		encoded, s.supports = encode(ctx, ring, tails)
		return encoded, s.replay, nil
	}
	return nil, nil, f4.ErrDiverged
}

// adjoin makes the form the last variable of a larger ring.
func (s *search) adjoin(ctx context.Context, ring *poly.Ring, generators []*poly.Poly) {
	larger := halt.Must(poly.NewRing(ring.Field(), append(ring.Names(), ring.FreshName("t")), poly.Grevlex()))
	b := larger.NewBuilder(larger.NumVars())
	for v, c := range append(slices.Clone(s.form), -1) {
		if c != 0 {
			b.Add(ring.Field().Int(c), larger.Var(v).LeadingMonomial())
			s.adjoined = append(s.adjoined, c)
		}
	}
	basis, _ := s.learnBasis(ctx, larger, append(halt.Must(poly.ConvertAll(ctx, generators, larger)), halt.Must(b.Poly(ctx))))
	s.table = halt.Must(fglm.NewTable(ctx, basis))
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

func (s *search) replay(ctx context.Context, m modular.Modulus, input [][]uint32) (_ [][]uint32, err error) {
	defer halt.Catch(&err)
	form := s.form
	if s.adjoined != nil {
		equation := make([]uint32, len(s.adjoined))
		for j, c := range s.adjoined {
			equation[j] = uint32(m.Int64(c))
		}
		input, form = append(input, equation), append(make([]int64, len(form)), 1)
	}
	if !s.isBasis {
		input = halt.Must(s.trace.Replay(ctx, m, input))
	}
	tails, minimal := image(ctx, fglm.NewAlgebra(ctx, s.table, m, input), form, s.minimal, s.points == s.table.Dimension(), s.seed.Stream(1, m.P))
	if minimal != s.minimal || degreeOf(tails) != s.points {
		return nil, f4.ErrDiverged
	}
	return fglm.Gather(tails[:len(s.supports)], s.supports)
}

// check judges the form anew at a fresh prime. If it fails there, nothing agrees with the result.
func (s *search) check(ctx context.Context, ring *poly.Ring, basis []*poly.Poly) (encoded []*poly.Poly, err error) {
	defer halt.Catch(&err)
	table := s.table
	if !s.isBasis {
		if basis = halt.Must(f4.Basis(ctx, ring, basis, f4.Options{})); !isFinite(ring, basis) {
			return nil, nil
		}
		if table = halt.Must(fglm.NewTable(ctx, basis)); table.Dimension() != s.table.Dimension() {
			return nil, nil
		}
	}
	var tails [][]uint64
	if p, _ := ring.Field().Prime(); p < lanes.NarrowBelow {
		tails, _ = newTrial[uint32](ctx, s.seed, table, basis).try(s.form)
	} else {
		tails, _ = newTrial[uint64](ctx, s.seed, table, basis).try(s.form)
	}
	encoded, _ = encode(ctx, ring, tails)
	return encoded, nil
}
