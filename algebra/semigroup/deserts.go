package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
)

// AperyList returns the Apéry set of the element m by residue: entry i is the least
// element that is congruent to i modulo m.
func (s *Numerical) AperyList(ctx context.Context, m *big.Int) ([]*big.Int, error) {
	if t, ok := s.table.Peek(ctx); ok && t.words != nil && t.size() <= smallTable && equal(m, s.gens[0]) {
		return toInts(ctx, t.words)
	}
	set, err := s.Apery(ctx, m)
	if err != nil {
		return nil, err
	}
	list, r := make([]*big.Int, len(set)), new(big.Int)
	for i, w := range set {
		if err := poll(ctx, i); err != nil {
			return nil, err
		}
		list[r.Mod(w, m).Int64()] = w
	}
	return list, nil
}

// KunzCoordinatesOf is [Numerical.KunzCoordinates] modulo any positive element m.
func (s *Numerical) KunzCoordinatesOf(ctx context.Context, m *big.Int) ([]*big.Int, error) {
	list, err := s.AperyList(ctx, m)
	if err != nil {
		return nil, err
	}
	for _, w := range list {
		w.Div(w, m)
	}
	return list[1:], nil
}

// Weight returns the sum of l_i - i over the gaps l_1 < … < l_g.
func (s *Numerical) Weight(ctx context.Context) (*big.Int, error) {
	apery, err := s.outline(ctx)
	if err != nil {
		return nil, err
	}
	squares := new(big.Int)
	switch apery := apery.(type) {
	case region:
		squares = apery.squares()
	case *staircase:
		squares = apery.squares()
	case *table:
		var square big.Int
		for r := range apery.size() {
			if err := poll(ctx, r); err != nil {
				return nil, err
			}
			w := apery.at(r)
			squares.Add(squares, square.Mul(w, w))
		}
	}
	// The gaps add up to Σw²/2m - Σw/2 + (m² - 1)/12, over the Apéry set.
	m := s.gens[0]
	gaps := div(add(mul(num(6), sub(squares, mul(m, apery.sum()))), mul(m, sub(mul(m, m), one))), mul(num(12), m))
	g, err := s.Genus(ctx)
	if err != nil {
		return nil, err
	}
	return sub(gaps, div(mul(g, add(g, one)), two)), nil
}

// EliahouNumber returns p·n - q·d + ρ. Here n elements and p minimal generators are below
// the conductor c = q·m - ρ with 0 ≤ ρ < m, and d numbers in [c, c + m) are not minimal
// generators. It is at most the Wilf number.
func (s *Numerical) EliahouNumber(ctx context.Context) (*big.Int, error) {
	c, g, err := s.conductorAndGenus(ctx)
	if err != nil {
		return nil, err
	}
	p, _ := slices.BinarySearchFunc(s.gens, c, (*big.Int).Cmp)
	// q·d - ρ is c - q·(the generators from c on).
	left := mul(num(p), sub(c, g))
	return sub(add(left, mul(ceilDiv(c, s.gens[0]), num(len(s.gens)-p))), c), nil
}

// Deserts returns the runs of consecutive gaps.
func (s *Numerical) Deserts(ctx context.Context) ([][]*big.Int, error) {
	gaps, err := s.Gaps(ctx)
	var runs [][]*big.Int
	start := 0
	for i, x := range gaps {
		if i+1 == len(gaps) || gaps[i+1].Int64() > x.Int64()+1 {
			runs, start = append(runs, gaps[start:i+1:i+1]), i+1
		}
	}
	return runs, err
}

// Holes returns, ascending, the gaps x for which F - x is a gap too.
func (s *Numerical) Holes(ctx context.Context) ([]*big.Int, error) {
	c, g, err := s.conductorAndGenus(ctx)
	if err != nil || equal(add(g, g), c) {
		return nil, err
	}
	return s.listUpTo(ctx, "the search among "+brief(g)+" gaps", sub(c, one), g, func(w classes, n int64) bool {
		return !w.contains(n) && !w.contains(c.Int64()-1-n)
	})
}

// IsOrdinary reports whether no gap is above the multiplicity.
func (s *Numerical) IsOrdinary(ctx context.Context) (bool, error) {
	f, err := s.Frobenius(ctx)
	return err == nil && less(f, s.gens[0]), err
}

// IsAcute reports whether s is ordinary, or its last run of gaps is no longer than the
// one before.
func (s *Numerical) IsAcute(ctx context.Context) (bool, error) {
	if ordinary, err := s.IsOrdinary(ctx); ordinary || err != nil {
		return ordinary, err
	}
	pf, err := s.PseudoFrobenius(ctx)
	if err != nil {
		return false, err
	}
	f := pf[len(pf)-1]
	n, err := s.Floor(ctx, f)
	if err != nil {
		return false, err
	}
	// Each gap is a pseudo-Frobenius number less an element, and n is above F - m.
	before := sub(f, s.gens[0])
	if i, _ := slices.BinarySearchFunc(pf, n, (*big.Int).Cmp); i > 0 {
		before = larger(before, pf[i-1])
	}
	earlier, err := s.Floor(ctx, before)
	return err == nil && !less(sub(before, earlier), sub(f, n)), err
}

// Divisors returns, ascending, the elements x for which n - x is an element.
func (s *Numerical) Divisors(ctx context.Context, n *big.Int) ([]*big.Int, error) {
	if n = s.descend(n); n == nil {
		return nil, nil
	}
	list, err := s.primitive.listUpTo(ctx, "the search for divisors", n, add(n, one), func(w classes, x int64) bool {
		return w.contains(x) && w.contains(n.Int64()-x)
	})
	return scaled(list, s.gcd), err
}

// Moebius returns μ(0, n) in the integers ordered by s, where x is below y if y - x is
// an element.
func (s *Numerical) Moebius(ctx context.Context, n *big.Int) (*big.Int, error) {
	divisors, err := s.primitive.Divisors(ctx, div(n, s.gcd))
	if err != nil || len(divisors) == 0 || s.descend(n) == nil {
		return new(big.Int), err
	}
	w, err := s.primitive.classes(ctx, "the Möbius function")
	if err != nil {
		return nil, err
	}
	// The series of μ is the inverse of that of s, which is the Apéry set's over 1 - t^m.
	mu := map[int64]*big.Int{0: one}
	for _, x := range toWords(divisors)[1:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		value := new(big.Int)
		if x == int64(len(w)) {
			value.SetInt64(-1)
		}
		for _, a := range w[1:] {
			if below := mu[x-a]; below != nil {
				value.Sub(value, below)
			}
		}
		mu[x] = value
	}
	return copies.Int(mu[divisors[len(divisors)-1].Int64()]), nil
}
