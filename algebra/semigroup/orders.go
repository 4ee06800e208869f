package semigroup

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// The order of an element is the length of its longest factorization. Those of an Apéry
// element pass only through Apéry elements, so one sweep of the table finds them all.

// aperyLengths describes the factorizations of each entry of the table.
type aperyLengths struct {
	w                 classes
	gens              []int64
	longest, shortest []int64
	tied              []bool // several factorizations are longest
}

// above returns the class of the entry r plus a, and whether that sum is its entry.
func (l *aperyLengths) above(r int, a int64) (int, bool) {
	next := int((int64(r) + a) % int64(len(l.w)))
	return next, l.w[next] == l.w[r]+a
}

func (s *Numerical) aperyLengths(ctx context.Context) (*aperyLengths, error) {
	const what = "the orders of the Apéry set"
	w, err := s.classes(ctx, what)
	if err != nil {
		return nil, err
	}
	m := len(w)
	if err := work.Reserve(ctx, what, 26*float64(m)); err != nil {
		return nil, err
	}
	l := &aperyLengths{w, toWords(s.gens[1:]), make([]int64, m), slices.Repeat([]int64{unreached}, m), make([]bool, m)}
	l.shortest[0] = 0
	ascending := slices.Clone(w)
	if err := work.Sort(ctx, ascending, cmp.Compare); err != nil {
		return nil, err
	}
	// One generator at a time, so that each factorization is met once.
	for _, a := range l.gens {
		for i, x := range ascending {
			if err := poll(ctx, i); err != nil {
				return nil, err
			}
			r := int(x % int64(m))
			next, ok := l.above(r, a)
			if !ok || l.shortest[r] == unreached {
				continue
			}
			l.shortest[next] = min(l.shortest[next], l.shortest[r]+1)
			if length := l.longest[r] + 1; length >= l.longest[next] {
				l.longest[next], l.tied[next] = length, l.tied[r] || length == l.longest[next]
			}
		}
	}
	return l, nil
}

// IsHomogeneous reports whether each Apéry element has factorizations of only one length.
func (s *Numerical) IsHomogeneous(ctx context.Context) (bool, error) {
	l, err := s.aperyLengths(ctx)
	return err == nil && slices.Equal(l.longest, l.shortest), err
}

// IsPure reports whether the maximal Apéry elements all have the same order.
func (s *Numerical) IsPure(ctx context.Context) (bool, error) { return s.isPure(ctx, false) }

// IsMPure is [Numerical.IsPure] where v is below w only if also the orders of v and w - v
// add up to that of w.
func (s *Numerical) IsMPure(ctx context.Context) (bool, error) { return s.isPure(ctx, true) }

func (s *Numerical) isPure(ctx context.Context, graded bool) (bool, error) {
	l, err := s.aperyLengths(ctx)
	if err != nil {
		return false, err
	}
	top := slices.Max(l.longest)
	for r, order := range l.longest {
		if order < top && !slices.ContainsFunc(l.gens, func(a int64) bool {
			next, ok := l.above(r, a)
			return ok && (!graded || l.longest[next] == order+1)
		}) {
			return false, nil
		}
		if err := poll(ctx, r); err != nil {
			return false, err
		}
	}
	return true, nil
}

// A Rectangle says which multiples h·a of a generator are the side of a box.
type Rectangle string

// The boxes of D'Anna, Micale and Sammartano. Each lies in the one before.
const (
	Alpha Rectangle = "alpha" // h·a is an Apéry element
	Beta  Rectangle = "beta"  // and has the order h
	Gamma Rectangle = "gamma" // and no other factorization of that length
)

// IsRectangular reports whether the Apéry set of the multiplicity is the box of that kind.
func (s *Numerical) IsRectangular(ctx context.Context, kind Rectangle) (bool, error) {
	if kind != Alpha && kind != Beta && kind != Gamma {
		return false, fmt.Errorf("a rectangle is alpha, beta or gamma, not %q", kind)
	}
	l, err := s.aperyLengths(ctx)
	if err != nil {
		return false, err
	}
	volume := num(1)
	for _, a := range l.gens {
		side := int64(1)
		for r, ok := l.above(0, a); ok && (kind == Alpha || l.longest[r] == side && (kind == Beta || !l.tied[r])); r, ok = l.above(r, a) {
			side++
		}
		volume.Mul(volume, big.NewInt(side))
	}
	return equal(volume, s.gens[0]), nil
}
