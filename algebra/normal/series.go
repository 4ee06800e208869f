package normal

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/algebra/toric"
	"github.com/gbkernel/gbkernel/internal/work"
)

// HilbertSeries counts the elements of s by degree, whether it is normal or not. The grading has
// a weight for each coordinate without torsion. If it is nil, all minimal generators have degree 1,
// but an integer is its own degree.
func HilbertSeries(ctx context.Context, s *affine.Semigroup, grading lattice.Vector) (polyhedra.Series, error) {
	generators, degrees, err := graded(ctx, s, grading)
	if err != nil {
		return polyhedra.Series{}, err
	}
	if len(generators) == 0 {
		return polyhedra.NewSeries(ctx, lattice.NewVector(1), nil)
	}
	ideal, err := toric.Ideal(ctx, lattice.Matrix(generators).Transpose(), s.Moduli(), toric.Options{})
	if err != nil {
		return polyhedra.Series{}, err
	}
	basis, err := ideal.Basis(ctx)
	if err != nil {
		return polyhedra.Series{}, err
	}
	// Raising each variable to its degree makes the grading the standard one.
	var leads []poly.Monomial
	for _, f := range basis {
		lead := slices.Clone(f.LeadingMonomial())
		for v, d := range degrees {
			if int64(lead[v])*int64(d) > work.MaxList {
				return polyhedra.Series{}, errTooLong
			}
			lead[v] *= uint32(d)
		}
		leads = append(leads, lead)
	}
	terms, err := monomial.HilbertNumerator(ctx, leads)
	if err != nil {
		return polyhedra.Series{}, err
	}
	var top int64
	for degree := range terms {
		top = max(top, degree)
	}
	if err := work.ReserveList(ctx, "the numerator of the series", float64(top), 100); err != nil {
		return polyhedra.Series{}, err
	}
	numerator := slices.Repeat([]*big.Int{new(big.Int)}, int(top)+1)
	for degree, c := range terms {
		numerator[degree] = c
	}
	return polyhedra.NewSeries(ctx, numerator, degrees)
}

var errTooLong = work.Limit("the numerator of the series", "%d terms", work.MaxList)

// graded returns the minimal generators with their degrees.
func graded(ctx context.Context, s *affine.Semigroup, grading lattice.Vector) (generators []lattice.Vector, degrees []int, err error) {
	if pointed, err := s.IsPointed(ctx); err != nil {
		return nil, nil, err
	} else if !pointed {
		return nil, nil, errors.New("the semigroup is not pointed, so no grading is positive on it, and it has no Hilbert series")
	}
	if generators, err = s.MinimalGenerators(ctx); err != nil || len(generators) == 0 {
		return nil, nil, err
	}
	free := s.Coordinates() - len(s.Torsion())
	if grading == nil && free == 1 {
		grading = lattice.NewVector(int64(generators[0][0].Sign()))
	}
	if grading == nil {
		return generators, slices.Repeat([]int{1}, len(generators)), isStandard(ctx, s, generators, free)
	}
	if len(grading) != free || slices.Contains(grading, nil) {
		return nil, nil, fmt.Errorf("the grading has length %d, but needs a weight for each of the %d coordinates without torsion", len(grading), free)
	}
	for _, g := range generators {
		switch degree := grading.Dot(g[:free]); {
		case degree.Sign() <= 0:
			return nil, nil, fmt.Errorf("the grading must be positive on the semigroup, but the generator %v has degree %v", g, degree)
		case degree.Cmp(big.NewInt(work.MaxList)) > 0:
			return nil, nil, errTooLong
		default:
			degrees = append(degrees, int(degree.Int64()))
		}
	}
	return generators, degrees, nil
}

// isStandard fails unless some rational form is 1 on all of the generators.
func isStandard(ctx context.Context, s *affine.Semigroup, generators []lattice.Vector, free int) error {
	ones := polyhedra.Program{Cost: lattice.Zero(free), B: slices.Repeat(lattice.NewVector(1), len(generators)), Free: true}
	for _, g := range generators {
		ones.A = append(ones.A, g[:free])
	}
	if solution, err := ones.Solve(ctx); err != nil || solution.Status != polyhedra.Infeasible {
		return err
	}
	cone, err := s.Cone()
	if err != nil {
		return err
	}
	example, err := cone.Dual().InteriorPoint(ctx)
	if err != nil {
		return err
	}
	return fmt.Errorf("no grading gives every minimal generator degree 1, so one must be chosen, such as grading=%v", example)
}
