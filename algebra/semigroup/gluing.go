package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/semigroup/factorization"
)

// Gluings returns the partitions of the minimal generators into two parts whose
// semigroups both hold the least common multiple of their gcds. The first part has the
// multiplicity.
func (s *Numerical) Gluings(ctx context.Context) ([][2][]*big.Int, error) {
	// The first part is all the multiples of its gcd among the generators.
	divisors := s.gens[:1:1]
	for _, a := range s.gens[1:] {
		for _, d := range divisors {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			if d = gcd(d, a); !slices.ContainsFunc(divisors, func(e *big.Int) bool { return equal(d, e) }) {
				divisors = append(divisors, d)
			}
		}
	}
	var found [][2][]*big.Int
	for _, d := range divisors {
		var parts [2][]*big.Int
		for _, a := range s.gens {
			side := mod(a, d).Sign()
			parts[side] = append(parts[side], copies.Int(a))
		}
		if glued, err := glues(ctx, parts[0], parts[1]); err != nil {
			return nil, err
		} else if glued {
			found = append(found, parts)
		}
	}
	slices.SortFunc(found, func(p, q [2][]*big.Int) int { return slices.CompareFunc(p[0], q[0], (*big.Int).Cmp) })
	return found, nil
}

func glues(ctx context.Context, first, second []*big.Int) (bool, error) {
	if len(first) == 0 || len(second) == 0 {
		return false, nil
	}
	d, e := gcd(first...), gcd(second...)
	common := gcd(d, e)
	if equal(d, common) || equal(e, common) {
		return false, nil // one part would hold the other
	}
	for _, part := range [2][]*big.Int{first, second} {
		t, err := New(ctx, part)
		if err != nil {
			return false, err
		}
		if in, err := t.Contains(ctx, mul(d, div(e, common))); !in {
			return false, err
		}
	}
	return true, nil
}

// peels reports whether the generators can be taken off one by one, each glued to the
// rest: in some order, or with all set, in every order.
func peels(ctx context.Context, gens []*big.Int, all bool) (bool, error) {
	if len(gens) <= 2 {
		return true, ctx.Err()
	}
	for i := range slices.Backward(gens) {
		rest := slices.Concat(gens[:i], gens[i+1:])
		ok, err := glues(ctx, rest, gens[i:i+1])
		if ok {
			ok, err = peels(ctx, rest, all)
		}
		if err != nil || ok != all {
			return ok, err
		}
	}
	return all, nil
}

// hasRoomToGlue uses that each gluing at least doubles the multiplicity.
func (s *Numerical) hasRoomToGlue() bool { return s.gens[0].BitLen() >= len(s.gens) }

// IsFree reports whether the generators have an order in which each is glued to those before.
func (s *Numerical) IsFree(ctx context.Context) (bool, error) {
	if !s.hasRoomToGlue() {
		return false, nil
	}
	return peels(ctx, s.gens, false)
}

// IsUniversallyFree reports whether s is free in every order of its generators.
func (s *Numerical) IsUniversallyFree(ctx context.Context) (bool, error) {
	if !s.hasRoomToGlue() {
		return false, nil
	}
	return peels(ctx, s.gens, true)
}

// IsTelescopic reports whether s is free in the ascending order of its generators.
func (s *Numerical) IsTelescopic(ctx context.Context) (bool, error) {
	for i := len(s.gens) - 1; i > 1; i-- {
		if glued, err := glues(ctx, s.gens[:i], s.gens[i:i+1]); !glued {
			return false, err
		}
	}
	return true, nil
}

// IsPlaneBranch reports whether s holds the values of an irreducible plane curve
// singularity: it is telescopic, and each generator is above the least multiple of the
// one before that the earlier ones generate.
func (s *Numerical) IsPlaneBranch(ctx context.Context) (bool, error) {
	if err := s.needCofinite(); err != nil {
		return false, err
	}
	if telescopic, err := s.IsTelescopic(ctx); !telescopic {
		return false, err
	}
	for i := 1; i+1 < len(s.gens); i++ {
		if !less(mul(div(gcd(s.gens[:i]...), gcd(s.gens[:i+1]...)), s.gens[i]), s.gens[i+1]) {
			return false, nil
		}
	}
	return true, nil
}

// IsUniquelyPresented reports whether s has only one minimal presentation: whether each
// Betti element has just two factorizations.
func (s *Numerical) IsUniquelyPresented(ctx context.Context) (bool, error) {
	betti, err := s.BettiElements(ctx)
	for _, n := range betti {
		if count, err := s.Denumerant(ctx, n); err != nil || !equal(count, two) {
			return false, err
		}
	}
	return err == nil, err
}

// IsGeneric reports whether every generator occurs in every relation of a minimal presentation.
func (s *Numerical) IsGeneric(ctx context.Context) (bool, error) {
	pairs, err := s.MinimalPresentation(ctx)
	return err == nil && factorization.FullSupport(pairs), err
}
