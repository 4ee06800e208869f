package semigroup

import (
	"context"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/internal/work"
)

// Gaps returns the natural numbers that are not elements, ascending.
func (s *Numerical) Gaps(ctx context.Context) ([]*big.Int, error) {
	c, g, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	return s.listUpTo(ctx, "the list of "+brief(g)+" gaps", c, g, func(w classes, n int64) bool { return !w.contains(n) })
}

// SmallElements returns the elements up to and including the conductor, ascending.
func (s *Numerical) SmallElements(ctx context.Context) ([]*big.Int, error) {
	c, g, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	count := add(sub(c, g), one)
	return s.listUpTo(ctx, "the list of "+brief(count)+" small elements", c, count, classes.contains)
}

// FundamentalGaps returns, ascending, the gaps x for which 2x and 3x are elements.
func (s *Numerical) FundamentalGaps(ctx context.Context) ([]*big.Int, error) {
	c, g, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	return s.listUpTo(ctx, "the search among "+brief(g)+" gaps", c, g, func(w classes, n int64) bool {
		return !w.contains(n) && w.contains(2*n) && w.contains(3*n)
	})
}

// listUpTo lists the numbers up to last that pass a test, of which there are at
// most count.
func (s *Numerical) listUpTo(ctx context.Context, what string, last, count *big.Int, keep func(classes, int64) bool) ([]*big.Int, error) {
	if err := work.ReserveList(ctx, what, approx(count), bytesOf(last)); err != nil {
		return nil, err
	}
	w, err := s.classes(ctx, what)
	if err != nil {
		return nil, err
	}
	list, err := work.Grow[int64](ctx, nil, int(count.Int64()))
	if err != nil {
		return nil, err
	}
	for n := range last.Int64() + 1 {
		if err := poll(ctx, n); err != nil {
			return nil, err
		}
		if keep(w, n) {
			list = append(list, n)
		}
	}
	return toInts(ctx, list)
}

// FromGaps returns the numerical semigroup with exactly the given gaps.
func FromGaps(ctx context.Context, gaps []*big.Int) (*Numerical, error) {
	// With g gaps, the multiplicity is at most g + 1 and all gaps are below 2g.
	isGap := make([]bool, 3*len(gaps)+3)
	for _, x := range gaps {
		if x.Sign() <= 0 {
			return nil, fmt.Errorf("a gap must be positive, but %s is not", brief(x))
		}
		if less(x, num(2*len(gaps))) {
			isGap[x.Int64()] = true
		}
	}
	m := 1
	for isGap[m] {
		m++
	}
	gens := make([]*big.Int, m)
	for r := range gens {
		n := m + r
		for isGap[n] {
			n += m
		}
		gens[r] = num(n)
	}
	s, err := New(ctx, gens)
	if err != nil {
		return nil, err
	}
	t, err := s.residues(ctx)
	if err != nil {
		return nil, err
	}
	for _, x := range gaps {
		if t.contains(x) {
			return nil, fmt.Errorf("no semigroup has these gaps: %s is a sum of numbers that are not among them", brief(x))
		}
	}
	return s, nil
}
