package fglm

import (
	"context"
	"math/rand/v2"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/lanes"
	"github.com/gbkernel/gbkernel/algebra/internal/modular"
	"github.com/gbkernel/gbkernel/algebra/internal/seed"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// A shape is the usual lex basis: a polynomial in the last variable t, and each other
// variable minus a polynomial in t. The sparse algorithm finds it, and is right for
// certain once it has a polynomial of full degree.
type shape struct {
	table     *Table
	seed      seed.Seed
	variables []int   // ascending, from t on
	supports  [][]int // the exponents of t in the tails
}

// inShape returns the basis in ring, or nil if it has another shape or chance hid it.
func inShape[C lanes.Residue](ctx context.Context, ring *poly.Ring, basis []*poly.Poly, m modular.Modulus) (converted []*poly.Poly, _ *shape, err error) {
	defer halt.Catch(&err)
	s, one := &shape{}, make(poly.Monomial, ring.NumVars())
	for v := range one {
		s.variables = append(s.variables, v)
	}
	slices.SortFunc(s.variables, func(v, w int) int { return ring.Compare(times(one, v), times(one, w)) })
	power := func(e int) poly.Monomial {
		m := slices.Clone(one)
		m[s.variables[0]] = uint32(e)
		return m
	}
	if len(one) < 2 || basis[0].IsConstant() || ring.Compare(times(one, s.variables[1]), power(MaxDimension)) < 0 {
		return nil, nil, nil
	}
	s.table, s.seed = halt.Must(NewTable(ctx, basis)), halt.Must(seed.Of(ctx, ring, basis[:1]))
	tails := tailsOf(s, NewAlgebra(ctx, s.table, m, Coefficients[C](basis)), 0, s.seed.Stream(0, 0))
	for i, tail := range tails {
		b, lead := ring.NewBuilder(1+len(tail)), times(one, s.variables[i])
		if i == 0 {
			lead = power(s.table.Dimension())
		}
		b.Add(ring.Field().Int(1), lead)
		var support []int
		for e, c := range slices.Backward(tail) {
			if c != 0 {
				b.Add(ring.Field().Int(int64(c)), power(e))
				support = append(support, e)
			}
		}
		converted, s.supports = append(converted, halt.Must(b.Poly(ctx))), append(s.supports, support)
	}
	return converted, s, nil
}

// tailsOf returns those of the basis as polynomials in t, or nil.
func tailsOf[C lanes.Residue](s *shape, a *Algebra[C], degree int, random *rand.Rand) [][]uint64 {
	form, d := make([]int64, len(s.variables)), s.table.Dimension()
	form[s.variables[0]] = 1
	series := a.Series(form, degree, random)
	if len(series.Minimal) <= d {
		return nil
	}
	tails, negated := [][]uint64{series.Minimal[:d]}, series.Coordinates(univariate.Modulo(a.ctx, a.Modulus), []uint64{a.P - 1}, series.Minimal)
	for _, v := range s.variables[1:] {
		tails = append(tails, negated[v])
	}
	return tails
}

func (s *shape) replay(ctx context.Context, m modular.Modulus, basis [][]uint32) (converted [][]uint32, err error) {
	defer halt.Catch(&err)
	tails := tailsOf(s, NewAlgebra(ctx, s.table, m, basis), s.table.Dimension(), s.seed.Stream(1, m.P))
	if tails == nil {
		return nil, f4.ErrDiverged
	}
	return Gather(tails, s.supports)
}

// Gather returns the coefficients of monic polynomials, given their tails as dense
// polynomials and the exponents that those had at the first prime. It uses up the tails,
// and fails with [f4.ErrDiverged] if one has another term.
func Gather(tails [][]uint64, supports [][]int) ([][]uint32, error) {
	all := make([][]uint32, len(tails))
	for i, tail := range tails {
		all[i] = make([]uint32, 1+len(supports[i]))
		all[i][0] = 1
		for j, e := range supports[i] {
			if e < len(tail) {
				all[i][1+j], tail[e] = uint32(tail[e]), 0
			}
		}
		if slices.ContainsFunc(tail, func(c uint64) bool { return c != 0 }) {
			return nil, f4.ErrDiverged
		}
	}
	return all, nil
}
