package semigroup

import (
	"context"
	"math/big"
	"slices"
)

// An outline is what the invariants need of the Apéry set of the multiplicity.
type outline interface {
	largest() *big.Int
	sum() *big.Int
	// maximal returns its maximal elements, in any order and perhaps repeated.
	maximal(ctx context.Context, gens []*big.Int) ([]*big.Int, error)
	// notches returns numbers just outside it, among which are all Betti elements.
	notches(ctx context.Context, gens []*big.Int) ([]*big.Int, error)
}

func (t *table) largest() *big.Int { return t.max }
func (l region) largest() *big.Int { return slices.MaxFunc(l.corners(), (*big.Int).Cmp) }

func (s *Numerical) outline(ctx context.Context) (outline, error) {
	if err := s.needCofinite(); err != nil {
		return nil, err
	}
	if t, ok := s.table.Peek(ctx); ok && t.size() <= tinyMultiplicity {
		return t, nil
	}
	if len(s.gens) <= 3 {
		return newTriple(s.gens).region(ctx)
	}
	if _, tabulated := s.table.Peek(ctx); tabulated || !preferStaircase(s.gens) {
		return s.residues(ctx)
	}
	return s.shape.Get(ctx, func(ctx context.Context) (*staircase, error) { return newStaircase(ctx, s.gens) })
}

// Frobenius returns the largest integer that is not an element.
func (s *Numerical) Frobenius(ctx context.Context) (*big.Int, error) {
	apery, err := s.outline(ctx)
	if err != nil {
		return nil, err
	}
	return sub(apery.largest(), s.gens[0]), nil
}

// Conductor returns the least element from which on all integers are elements.
func (s *Numerical) Conductor(ctx context.Context) (*big.Int, error) {
	f, err := s.Frobenius(ctx)
	if err != nil {
		return nil, err
	}
	return add(f, one), nil
}

// Genus returns the number of gaps, by Selmer's formula.
func (s *Numerical) Genus(ctx context.Context) (*big.Int, error) {
	_, genus, err := s.conductorAndGenus(ctx)
	return genus, err
}

func (s *Numerical) conductorAndGenus(ctx context.Context) (c, g *big.Int, err error) {
	if c, g, ok := s.tinyCounts(ctx); ok {
		return num(c), num(g), nil
	}
	apery, err := s.outline(ctx)
	if err != nil {
		return nil, nil, err
	}
	m := s.gens[0]
	residues := div(mul(m, sub(m, one)), two)
	return add(sub(apery.largest(), m), one), div(sub(apery.sum(), residues), m), nil
}

// WilfNumber returns e·n - c, for the embedding dimension e, the conductor c and
// the number n of elements below c. Wilf conjectured that it is never negative.
func (s *Numerical) WilfNumber(ctx context.Context) (*big.Int, error) {
	if c, g, ok := s.tinyCounts(ctx); ok {
		return num(int64(len(s.gens))*(c-g) - c), nil
	}
	c, g, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	return sub(mul(num(len(s.gens)), sub(c, g)), c), nil
}

// PseudoFrobenius returns, ascending, the integers outside s whose sum with every
// positive element is in s.
func (s *Numerical) PseudoFrobenius(ctx context.Context) ([]*big.Int, error) {
	maximal, err := s.maximal.Get(ctx, s.findMaximal)
	if err != nil {
		return nil, err
	}
	return shifted(maximal, sub(zero, s.gens[0])), nil
}

// findMaximal returns the maximal elements of the Apéry set of the multiplicity.
func (s *Numerical) findMaximal(ctx context.Context) ([]*big.Int, error) {
	apery, err := s.outline(ctx)
	if err != nil {
		return nil, err
	}
	maximal, err := apery.maximal(ctx, s.gens)
	if err == nil {
		err = sortInts(ctx, maximal)
	}
	return slices.CompactFunc(maximal, equal), err
}

func filter(list []*big.Int, keep func(*big.Int) (bool, error)) ([]*big.Int, error) {
	var out []*big.Int
	for _, n := range list {
		ok, err := keep(n)
		if err != nil {
			return nil, err
		}
		if ok {
			out = append(out, n)
		}
	}
	return out, nil
}

// Type returns the number of pseudo-Frobenius numbers.
func (s *Numerical) Type(ctx context.Context) (int, error) {
	if t := s.tinyTable(ctx); t != nil {
		return t.words.countMaximal(s.gens), nil
	}
	maximal, err := s.maximal.Get(ctx, s.findMaximal)
	return len(maximal), err
}

// SpecialGaps returns, ascending, the gaps x for which s ∪ {x} is a semigroup.
func (s *Numerical) SpecialGaps(ctx context.Context) ([]*big.Int, error) {
	pf, err := s.PseudoFrobenius(ctx)
	if err != nil {
		return nil, err
	}
	return filter(pf, func(x *big.Int) (bool, error) { return s.Contains(ctx, add(x, x)) })
}

// excess is 2g - c: the number of gaps x for which F - x is a gap too.
func (s *Numerical) excess(ctx context.Context) (*big.Int, error) {
	c, g, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	return sub(add(g, g), c), nil
}

// IsSymmetric reports whether F - x is an element for every gap x, where F is the
// Frobenius number.
func (s *Numerical) IsSymmetric(ctx context.Context) (bool, error) {
	excess, err := s.excess(ctx)
	return err == nil && excess.Sign() == 0, err
}

// IsPseudoSymmetric reports whether F/2 is the only gap x for which F - x is a gap.
func (s *Numerical) IsPseudoSymmetric(ctx context.Context) (bool, error) {
	excess, err := s.excess(ctx)
	return err == nil && equal(excess, one), err
}

// IsIrreducible reports whether s is not the intersection of two larger semigroups.
func (s *Numerical) IsIrreducible(ctx context.Context) (bool, error) {
	excess, err := s.excess(ctx)
	return err == nil && less(excess, two), err
}

// IsAlmostSymmetric reports whether twice the genus is the Frobenius number plus
// the type.
func (s *Numerical) IsAlmostSymmetric(ctx context.Context) (bool, error) {
	excess, err := s.excess(ctx)
	if err != nil {
		return false, err
	}
	t, err := s.Type(ctx)
	return err == nil && equal(excess, num(t-1)), err
}

// IsMED reports whether the embedding dimension is maximal: equal to the multiplicity.
func (s *Numerical) IsMED() (bool, error) {
	err := s.needCofinite()
	return err == nil && equal(s.gens[0], num(len(s.gens))), err
}
