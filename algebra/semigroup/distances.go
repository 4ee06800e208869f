package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/semigroup/factorization"
)

// FactorizationSet returns the factorizations of the element n, to be measured.
func (s *Numerical) FactorizationSet(ctx context.Context, n *big.Int) (factorization.Set, error) {
	if err := s.needElement(ctx, n); err != nil {
		return factorization.Set{}, err
	}
	all, err := s.factorizations(ctx, n)
	if err != nil {
		return factorization.Set{}, err
	}
	return factorization.NewSet(ctx, all)
}

// pairDistance serves for at most two generators, where factorizations lie on a
// line, each at the distance of the larger generator from the next.
func (s *Numerical) pairDistance(ctx context.Context, n *big.Int) (*big.Int, error) {
	count, err := s.Denumerant(ctx, n)
	if err != nil || less(count, two) {
		return num(0), err
	}
	return copies.Int(s.primitive.gens[1]), nil
}

// CatenaryDegreeOf returns the least N such that any two factorizations of the
// element n are linked by a chain with steps of distance at most N.
func (s *Numerical) CatenaryDegreeOf(ctx context.Context, n *big.Int) (*big.Int, error) {
	if err := s.needElement(ctx, n); err != nil {
		return nil, err
	}
	if len(s.gens) <= 2 {
		return s.pairDistance(ctx, n)
	}
	set, err := s.FactorizationSet(ctx, n)
	if err != nil {
		return nil, err
	}
	degree, err := set.CatenaryDegree(ctx, factorization.Ordinary)
	return num(degree), err
}

// CatenaryDegree returns the largest catenary degree of an element. It is the
// longest of the shortest factorizations in the components of the Betti elements.
func (s *Numerical) CatenaryDegree(ctx context.Context) (*big.Int, error) {
	s = s.primitive
	betti, err := s.bettiElements(ctx)
	if err != nil {
		return nil, err
	}
	degree := zero
	for _, n := range betti {
		parts, err := s.components(ctx, n)
		if err != nil {
			return nil, err
		}
		for _, part := range parts {
			shortest := n
			for _, i := range part {
				l, err := s.lengthsOf(ctx, sub(n, s.gens[i]))
				if err != nil {
					return nil, err
				}
				if shortest = smaller(shortest, add(l.short[0], one)); !less(degree, shortest) {
					break
				}
			}
			degree = larger(degree, shortest)
		}
	}
	return copies.Int(degree), nil
}

// TameDegreeOf returns the least N such that, for every generator in a factorization
// of the element n, each factorization is within distance N of one that has it.
func (s *Numerical) TameDegreeOf(ctx context.Context, n *big.Int) (*big.Int, error) {
	if err := s.needElement(ctx, n); err != nil {
		return nil, err
	}
	if len(s.gens) <= 2 {
		return s.pairTameDegree(ctx, n)
	}
	set, err := s.FactorizationSet(ctx, n)
	if err != nil {
		return nil, err
	}
	degree, err := set.TameDegree(ctx)
	return num(degree), err
}

// pairTameDegree uses that only a multiple of one generator lacks the other.
func (s *Numerical) pairTameDegree(ctx context.Context, n *big.Int) (*big.Int, error) {
	if !slices.ContainsFunc(s.gens, func(a *big.Int) bool { return mod(n, a).Sign() == 0 }) {
		return num(0), nil
	}
	return s.pairDistance(ctx, n)
}
