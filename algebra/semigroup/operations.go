package semigroup

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// fromClasses returns the semigroup that has the element m, and whose least element
// in the class of r modulo m is least(r).
func fromClasses(ctx context.Context, m *big.Int, least func(r *big.Int) *big.Int) (*Numerical, error) {
	if err := work.ReserveList(ctx, "the Apéry set of "+brief(m), approx(m), 200); err != nil {
		return nil, err
	}
	gens := make([]*big.Int, m.Int64())
	for r := range gens {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		gens[r] = least(num(r))
	}
	gens[0] = m
	return New(ctx, gens)
}

// roundUp returns the least number from n on that is congruent to r modulo m.
func roundUp(n, r, m *big.Int) *big.Int { return add(n, mod(sub(r, n), m)) }

// Quotient returns the natural numbers x for which d·x is an element.
func (s *Numerical) Quotient(ctx context.Context, d *big.Int) (*Numerical, error) {
	if d.Sign() <= 0 {
		return nil, fmt.Errorf("a semigroup is divided by a positive integer, not %s", brief(d))
	}
	common := gcd(d, s.gcd)
	factor := div(s.gcd, common)
	if s, d = s.primitive, div(d, common); equal(d, one) {
		return s.times(factor), nil
	}
	if in, err := s.Contains(ctx, d); err != nil {
		return nil, err
	} else if in {
		return fromMinimal([]*big.Int{one}).times(factor), nil
	}
	t, err := s.residues(ctx)
	if err != nil {
		return nil, err
	}
	m := s.gens[0]
	q, err := fromClasses(ctx, m, func(r *big.Int) *big.Int { return roundUp(ceilDiv(t.least(mul(d, r)), d), r, m) })
	if err != nil {
		return nil, err
	}
	return q.times(factor), nil
}

// Intersect returns the common elements of s and t.
func (s *Numerical) Intersect(ctx context.Context, t *Numerical) (*Numerical, error) {
	// Every common element is a multiple of both gcds.
	d := mul(s.gcd, div(t.gcd, gcd(s.gcd, t.gcd)))
	pair := [2]*Numerical{s, t}
	var err error
	for i := range pair {
		if pair[i], err = pair[i].Quotient(ctx, d); err != nil {
			return nil, err
		}
	}
	for i := range pair {
		if inside, err := pair[i].IsSubset(ctx, pair[1-i]); err != nil {
			return nil, err
		} else if inside {
			return pair[i].times(d), nil
		}
	}
	var tables [2]*table
	for i := range pair {
		if tables[i], err = pair[i].residues(ctx); err != nil {
			return nil, err
		}
	}
	both, err := intersectTables(ctx, tables, larger(pair[0].gens[0], pair[1].gens[0]))
	if err != nil {
		return nil, err
	}
	return both.times(d), nil
}

func intersectTables(ctx context.Context, tables [2]*table, m *big.Int) (*Numerical, error) {
	for step := 0; !tables[0].contains(m) || !tables[1].contains(m); step++ {
		if err := poll(ctx, step); err != nil {
			return nil, err
		}
		if m = add(m, one); m.Int64() > work.MaxList {
			return nil, work.Limit("the Apéry set of the intersection", "%d entries", work.MaxList)
		}
	}
	// A class modulo m is inside a semigroup from its least element on.
	return fromClasses(ctx, m, func(r *big.Int) *big.Int {
		low, high := zero, add(div(larger(tables[0].max, tables[1].max), m), one)
		for less(low, high) {
			k := div(add(low, high), two)
			if n := add(r, mul(k, m)); tables[0].contains(n) && tables[1].contains(n) {
				high = k
			} else {
				low = add(k, one)
			}
		}
		return add(r, mul(low, m))
	})
}

// ArfClosure returns the least Arf semigroup that contains s.
func (s *Numerical) ArfClosure(ctx context.Context) (*Numerical, error) {
	if err := s.needCofinite(); err != nil {
		return nil, err
	}
	m := s.gens[0]
	if err := work.ReserveList(ctx, "the generators of the Arf closure", approx(m), 32+bytesOf(s.gens[len(s.gens)-1])); err != nil {
		return nil, err
	}
	// The elements are the partial sums of the multiplicity sequence, and the minimal
	// generators are the first positive ones in each class modulo m.
	size := int(m.Int64())
	gens, err := work.Grow[*big.Int](ctx, nil, size)
	if err != nil {
		return nil, err
	}
	seen := make([]bool, size)
	for rest, element := s.gens, zero; len(gens) < size; {
		step, run := rest[0], m
		if len(rest) > 1 {
			run = div(rest[1], step)
		}
		for k := range smaller(run, m).Int64() {
			if err := poll(ctx, k); err != nil {
				return nil, err
			}
			n := add(element, mul(num(k+1), step))
			if r := mod(n, m).Int64(); !seen[r] {
				seen[r], gens = true, append(gens, n)
			}
		}
		element = add(element, mul(run, step))
		rest = blownUp(rest, run)
	}
	return fromMinimal(gens), nil
}

// IsArf reports whether x + y - z is an element for all elements x ≥ y ≥ z.
func (s *Numerical) IsArf(ctx context.Context) (bool, error) {
	if med, err := s.IsMED(); !med {
		return false, err
	}
	closure, err := s.ArfClosure(ctx)
	return err == nil && closure.Equal(s), err
}

// IrreducibleDecomposition returns irreducible semigroups whose intersection is s,
// sorted by their generators. None can be left out, but there may be a shorter list.
func (s *Numerical) IrreducibleDecomposition(ctx context.Context) ([]*Numerical, error) {
	if irreducible, err := s.IsIrreducible(ctx); err != nil {
		return nil, err
	} else if irreducible {
		return []*Numerical{s}, nil
	}
	special, err := s.SpecialGaps(ctx)
	if err != nil {
		return nil, err
	}
	t, err := s.residues(ctx)
	if err != nil {
		return nil, err
	}
	// For a gap h, adding to s every x > h/2 with h - x outside s gives an irreducible
	// semigroup with Frobenius number h. Together the chosen ones must omit all special gaps.
	chosen, err := irredundantCover(ctx, special, func(h, x *big.Int) bool {
		return !less(h, add(x, x)) || t.contains(sub(h, x))
	})
	if err != nil {
		return nil, err
	}
	m := s.gens[0]
	parts := make([]*Numerical, len(chosen))
	for i, h := range chosen {
		work.Progress(ctx, "irreducible component %d of %d", i+1, len(chosen))
		parts[i], err = fromClasses(ctx, m, func(r *big.Int) *big.Int {
			above := larger(div(h, two), sub(h, t.least(sub(h, r))))
			return smaller(t.least(r), roundUp(add(above, one), r, m))
		})
		if err != nil {
			return nil, err
		}
	}
	return parts, sortSemigroups(ctx, parts)
}

// irredundantCover chooses members of an ascending list so that each member is
// covered by a chosen one. A member covers itself and no larger one, so each that
// is still uncovered, from the top down, is the only chosen one to cover itself.
func irredundantCover(ctx context.Context, list []*big.Int, covers func(h, x *big.Int) bool) ([]*big.Int, error) {
	var chosen []*big.Int
	for _, x := range slices.Backward(list) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(chosen, func(h *big.Int) bool { return covers(h, x) }) {
			chosen = append(chosen, x)
		}
	}
	return chosen, nil
}

func sortSemigroups(ctx context.Context, list []*Numerical) error {
	return work.Sort(ctx, list, func(s, t *Numerical) int { return slices.CompareFunc(s.gens, t.gens, (*big.Int).Cmp) })
}
