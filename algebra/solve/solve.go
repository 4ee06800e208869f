// Package solve finds the solutions of polynomial systems, exactly: over QQ the real
// or the complex ones, as algebraic numbers, and over other fields those in the field.
//
// A solution lists its coordinates in the order of the ring's variables. Where the
// solutions rest on a basis that is not proved, or are themselves only checked modulo
// a fresh prime, that is reported through [algebra.WithCaveats].
package solve

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/rur"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An InfiniteError refuses a system with infinitely many solutions over the algebraic closure.
type InfiniteError struct{ Dimension int }

func (e *InfiniteError) Error() string {
	return fmt.Sprintf("there are infinitely many solutions: they form a set of dimension %d", e.Dimension)
}

// Real returns the distinct real solutions of an ideal over QQ, ascending.
func Real(ctx context.Context, i *groebner.Ideal) (_ [][]*algebraic.Number, err error) {
	defer halt.Catch(&err)
	return coordinates(systemOf(ctx, i).points(ctx, true)), nil
}

// Complex is [Real] followed by the other solutions.
func Complex(ctx context.Context, i *groebner.Ideal) (_ [][]*algebraic.Number, err error) {
	defer halt.Catch(&err)
	return coordinates(systemOf(ctx, i).points(ctx, false)), nil
}

func coordinates(points []algebraic.Point) [][]*algebraic.Number {
	all := make([][]*algebraic.Number, len(points))
	for i, p := range points {
		all[i] = slices.Clone(p.Coordinates)
	}
	return all
}

// A system is the solutions of an ideal. If there are none, it is nil.
type system struct {
	*rur.Representation
	parametrization *algebraic.Parametrization
	real, all       work.Cache[[]algebraic.Point]
	multiplicities  work.Cache[*rur.Multiplicities]
}

var systems work.Attached[groebner.Ideal, struct{}, *system]

func systemOf(ctx context.Context, i *groebner.Ideal) *system {
	if k := i.Ring().Field(); !k.IsRational() {
		halt.On(fmt.Errorf("real and complex solutions need an ideal over QQ, not over %s", k))
	}
	return halt.Must(systems.To(i, struct{}{}).Get(ctx, func(ctx context.Context) (*system, error) {
		j := halt.Must(i.WithOrder(ctx, poly.Grevlex()))
		work.Rely(ctx, j)
		s, provable := &system{Representation: withoutBasis(ctx, j)}, false
		if s.Representation == nil {
			basis := halt.Must(j.Basis(ctx))
			switch {
			case len(basis) > 0 && basis[0].IsConstant():
				return nil, nil
			case !fglm.ZeroDimensional(j.Ring(), basis):
				return nil, &InfiniteError{halt.Must(j.KrullDimension(ctx))}
			}
			s.Representation, provable = rur.FromBasis(ctx, basis), work.Proved(basis...)
		}
		s.parametrization = halt.Must(algebraic.Parametrize(ctx, s.Polynomial, s.Numerators, s.Denominator))
		if !provable || !s.prove(ctx, j) {
			work.Caveat(ctx, work.Unproved)
		}
		return s, nil
	}))
}

// exerciseTerms is the size of a system whose basis deserves the wait for a proof.
const exerciseTerms = 24

// withoutBasis returns the representation of a large system, and nil where a proof may be within reach.
func withoutBasis(ctx context.Context, i *groebner.Ideal) *rur.Representation {
	generators, terms := slices.DeleteFunc(i.Generators(), (*poly.Poly).IsZero), 0
	for _, f := range generators {
		terms += f.Len()
	}
	if terms <= exerciseTerms || i.Ring().NumVars() == 1 || work.ProofOf(ctx) == work.AlwaysProve {
		return nil
	}
	return rur.FromGenerators(ctx, generators)
}

func (s *system) points(ctx context.Context, onlyReal bool) []algebraic.Point {
	switch {
	case s == nil:
		return nil
	case onlyReal:
		return halt.Must(s.real.Get(ctx, s.parametrization.RealPoints))
	}
	return halt.Must(s.all.Get(ctx, s.parametrization.Points))
}

// isRadical reports whether all solutions are simple.
func (s *system) isRadical() bool { return len(s.Polynomial)-1 == s.Dimension }
