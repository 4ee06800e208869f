package semigroup

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Apery returns, ascending, the elements w for which w - m is not an element. There
// is one in each class modulo m, which must be a positive element.
func (s *Numerical) Apery(ctx context.Context, m *big.Int) ([]*big.Int, error) {
	if err := s.needListableApery(ctx, m); err != nil {
		return nil, err
	}
	t, err := s.residues(ctx)
	if err != nil {
		return nil, err
	}
	// In each class of the table, the elements of s come before those of m + s.
	if t.words != nil {
		list, err := t.words.apery(ctx, m.Int64())
		if err != nil {
			return nil, err
		}
		if err := work.Sort(ctx, list, cmp.Compare); err != nil {
			return nil, err
		}
		return toInts(ctx, list)
	}
	var list []*big.Int
	for _, w := range t.wide {
		for end := add(t.least(sub(w, m)), m); less(w, end); w = add(w, s.gens[0]) {
			if err := poll(ctx, len(list)); err != nil {
				return nil, err
			}
			list = append(list, copies.Int(w))
		}
	}
	return list, sortInts(ctx, list)
}

// apery lists the Apéry set of the element n in no order.
func (w classes) apery(ctx context.Context, n int64) ([]int64, error) {
	m := int64(len(w))
	list := make([]int64, 0, n)
	for r, x := range w {
		for end := w[(int64(r)+m-n%m)%m] + n; x < end; x += m {
			if err := poll(ctx, len(list)); err != nil {
				return nil, err
			}
			list = append(list, x)
		}
	}
	return list, nil
}

func (s *Numerical) needModulus(ctx context.Context, m *big.Int) error {
	if err := s.needCofinite(); err != nil {
		return err
	}
	if m.Sign() <= 0 {
		return fmt.Errorf("an Apéry set is taken with respect to a positive element, not %s", brief(m))
	}
	if slices.ContainsFunc(s.gens, func(a *big.Int) bool { return equal(a, m) }) {
		return nil
	}
	return s.needElement(ctx, m)
}

func (s *Numerical) needListableApery(ctx context.Context, m *big.Int) error {
	if err := s.needModulus(ctx, m); err != nil {
		return err
	}
	return work.ReserveList(ctx, "the Apéry set of "+brief(m), approx(m), bytesOf(s.gens[len(s.gens)-1]))
}

// TypeSet returns, ascending, the maximal elements of the Apéry set of m, where v
// is below w if w - v is an element. They are the pseudo-Frobenius numbers plus m.
func (s *Numerical) TypeSet(ctx context.Context, m *big.Int) ([]*big.Int, error) {
	if err := s.needModulus(ctx, m); err != nil {
		return nil, err
	}
	pf, err := s.PseudoFrobenius(ctx)
	return shifted(pf, m), err
}

// A Cover says that the element at index Upper of an Apéry set is the one at index
// Lower plus the minimal generator at index Generator.
type Cover struct{ Lower, Upper, Generator int }

// AperyPoset returns the Apéry set of m, ascending, and the covering relations of
// the order in which v is below w if w - v is an element.
func (s *Numerical) AperyPoset(ctx context.Context, m *big.Int) ([]*big.Int, []Cover, error) {
	elements, err := s.Apery(ctx, m)
	if err != nil {
		return nil, nil, err
	}
	var covers []Cover
	above := new(big.Int)
	for lower, w := range elements {
		if err := ctx.Err(); err != nil {
			return nil, nil, err
		}
		for i, a := range s.gens {
			if upper, ok := slices.BinarySearchFunc(elements, above.Add(w, a), (*big.Int).Cmp); ok {
				covers = append(covers, Cover{lower, upper, i})
			}
		}
		if len(covers) > work.MaxList {
			return nil, nil, work.Limit("the order on the Apéry set", "%d entries", work.MaxList)
		}
	}
	return elements, covers, nil
}

// KunzCoordinates returns k_1, …, k_(m-1), where k_i·m + i is the least element
// that is congruent to i modulo the multiplicity m.
func (s *Numerical) KunzCoordinates(ctx context.Context) ([]*big.Int, error) {
	if err := s.needListableApery(ctx, s.gens[0]); err != nil {
		return nil, err
	}
	t, err := s.residues(ctx)
	if err != nil {
		return nil, err
	}
	kunz := make([]*big.Int, t.size()-1)
	for i := range kunz {
		if err := poll(ctx, i); err != nil {
			return nil, err
		}
		kunz[i] = div(t.at(i+1), s.gens[0])
	}
	return kunz, nil
}
