// Package monomial is the combinatorics of monomial ideals, each given by a
// list of generators.
package monomial

import (
	"cmp"
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Mask has a bit for each variable of m, folded into one word: a monomial
// divides another only if its mask is a subset of the other's.
func Mask(m poly.Monomial) (mask uint64) {
	for i, e := range m {
		if e != 0 {
			mask |= 1 << (i % 64)
		}
	}
	return mask
}

// Minimal returns the minimal generators, by ascending degree.
func Minimal(ctx context.Context, generators []poly.Monomial) ([]poly.Monomial, error) {
	type entry struct {
		m      poly.Monomial
		degree int64
		mask   uint64
	}
	entries := make([]entry, len(generators))
	for i, m := range generators {
		entries[i] = entry{m, m.Degree(), Mask(m)}
	}
	if err := work.Sort(ctx, entries, func(a, b entry) int { return cmp.Compare(a.degree, b.degree) }); err != nil {
		return nil, err
	}
	kept := entries[:0]
	var minimal []poly.Monomial
	for _, e := range entries {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if !slices.ContainsFunc(kept, func(k entry) bool { return k.mask&^e.mask == 0 && k.m.Divides(e.m) }) {
			kept, minimal = append(kept, e), append(minimal, e.m)
		}
	}
	return minimal, nil
}

// Contains reports whether a generator divides m.
func Contains(generators []poly.Monomial, m poly.Monomial) bool {
	return slices.ContainsFunc(generators, func(g poly.Monomial) bool { return g.Divides(m) })
}

// IsArtinian reports whether the ideal in n variables holds a power of each, so
// that finitely many monomials lie outside it.
func IsArtinian(n int, generators []poly.Monomial) bool {
	bounded := make([]bool, n)
	for _, m := range generators {
		degree := m.Degree()
		if degree == 0 {
			return true
		}
		if i := slices.IndexFunc(m, func(e uint32) bool { return int64(e) == degree }); i >= 0 {
			bounded[i] = true
		}
	}
	return !slices.Contains(bounded, false)
}

// Standard lists the monomials of degree at most maxDegree outside the ideal, in
// lexicographic order. The caller has made sure that they are few enough.
func Standard(ctx context.Context, n int, generators []poly.Monomial, maxDegree int64) ([]poly.Monomial, error) {
	var list []poly.Monomial
	m := make(poly.Monomial, n)
	if maxDegree < 0 || Contains(generators, m) {
		return nil, nil
	}
	// An odometer: a wheel turns over when the monomial enters the ideal.
	for degree := int64(0); ; {
		var err error
		if list, err = work.Grow(ctx, list, 1); err != nil || ctx.Err() != nil {
			return nil, cmp.Or(err, ctx.Err())
		}
		list = append(list, slices.Clone(m))
		for i := n - 1; ; i-- {
			if i < 0 {
				return list, nil
			}
			m[i]++
			if degree++; degree <= maxDegree && !Contains(generators, m) {
				break
			}
			degree -= int64(m[i])
			m[i] = 0
		}
	}
}
