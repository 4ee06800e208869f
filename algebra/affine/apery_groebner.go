package affine

import (
	"cmp"
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An AperyBasis is the reduced Gröbner basis for an Apéry order. The last Variables
// stand for the Generators, of which the last Rays are the rays.
type AperyBasis struct {
	Variables  []string
	Generators []lattice.Vector
	Rays       int
	Binomials  []diophantine.Binomial
}

// An AperyMonomial is a standard monomial in the generators that are not rays.
type AperyMonomial struct{ Exponents, Element lattice.Vector }

// aperyByGroebner takes the ideal of the y_j − x^(n_j), under an order that eliminates x,
// then compares weights, then prefers fewer rays. The normal form of x^m then holds a ray
// whenever some factorization of m does.
func (s *Semigroup) aperyByGroebner(ctx context.Context, w lattice.Vector, rays []lattice.Vector, trace func(Step)) ([]lattice.Vector, error) {
	others := slices.DeleteFunc(slices.Clone(s.generators), func(g lattice.Vector) bool {
		return s.reduce(g).IsZero() || slices.ContainsFunc(rays, s.reduce(g).Equal)
	})
	t := s.spannedBy(slices.Concat(others, rays))
	graph := fiber.NewGraph(t.matrix(), lattice.Zero(s.dimension), s.Moduli())
	h, n := graph.Helpers, graph.Helpers+len(t.generators)
	order := binomial.Order{Reverse: true, Weights: []lattice.Vector{
		append(slices.Repeat(lattice.NewVector(1), h), lattice.Zero(n-h)...),
		append(lattice.Zero(h), lattice.Matrix(t.generators).Apply(w)...),
	}}
	basis, err := binomial.Groebner(ctx, graph.Generators, binomial.Options{Order: order, Saturated: true})
	if err != nil {
		return nil, err
	}
	if trace != nil {
		step := AperyBasis{Variables: graph.Variables("x", "y"), Generators: t.generators, Rays: len(rays)}
		for _, b := range basis.Binomials() {
			step.Binomials = append(step.Binomials, diophantine.Binomial(b))
		}
		trace(step)
	}
	var set []lattice.Vector
	for exponents, more := make([]int64, n), true; more; more = nextStandard(basis, exponents, h, h+len(others)) {
		if err := cmp.Or(ctx.Err(), work.ReserveList(ctx, "the Apéry set", float64(len(set)), 0)); err != nil {
			return nil, err
		}
		set = append(set, t.degree(lattice.NewVector(exponents[h:]...)))
		if trace != nil {
			trace(AperyMonomial{lattice.NewVector(exponents...), set[len(set)-1]})
		}
	}
	return set, nil
}

// nextStandard steps, like an odometer, through the standard monomials in some variables.
func nextStandard(basis *binomial.Basis, exponents []int64, from, to int) bool {
	for j := from; j < to; j++ {
		if exponents[j]++; basis.IsStandard(exponents) {
			return true
		}
		exponents[j] = 0
	}
	return false
}
