package relative

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

// TypeSequence returns, for the elements s_1 < … < s_n up to the conductor, by how many
// elements S - S_i exceeds S - S_(i-1), where S_i is the elements from s_i on.
func TypeSequence(ctx context.Context, s *semigroup.Numerical) ([]int64, error) {
	whole, err := Whole(ctx, s)
	if err != nil {
		return nil, err
	}
	small, err := s.SmallElements(ctx)
	if err != nil {
		return nil, err
	}
	c := whole.w.conductor()
	dual := make(table, len(whole.w))
	for r := range dual {
		dual[r] = int64(r)
	}
	types, size := make([]int64, len(small)-1), c
	for k := range slices.Backward(types) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		dual.meet(whole.w, -small[k].Int64())
		left := dual.rank(c)
		types[k], size = size-left, left
	}
	return types, nil
}

// TraceIdeal returns K + (S - K), for the canonical ideal K of s.
func TraceIdeal(ctx context.Context, s *semigroup.Numerical) (*Ideal, error) {
	k, err := Canonical(ctx, s)
	if err != nil {
		return nil, err
	}
	return k.Trace(ctx)
}

// IsNearlyGorenstein reports whether the trace ideal of s holds all its positive elements.
func IsNearlyGorenstein(ctx context.Context, s *semigroup.Numerical) (bool, error) {
	trace, err := TraceIdeal(ctx, s)
	return err == nil && !slices.ContainsFunc(s.Generators(), func(a *big.Int) bool { return !trace.Contains(a) }), err
}

// IsCanonical reports whether i is a translate of the canonical ideal.
func (i *Ideal) IsCanonical(ctx context.Context) (bool, error) {
	pf, err := i.PseudoFrobenius(ctx)
	return len(pf) == 1, err
}

// IsAlmostCanonical reports whether j - M is K - M, where j is the translate of i with the
// Frobenius number of the semigroup, M the maximal and K the canonical ideal.
func (i *Ideal) IsAlmostCanonical(ctx context.Context) (bool, error) {
	k, err := i.canonical(ctx)
	if err != nil {
		return false, err
	}
	// j lies in K, and K - M is K with F. So the pseudo-Frobenius numbers must fill the rest.
	pf, err := i.PseudoFrobenius(ctx)
	missing := k.least.rank(k.least.conductor()) - i.least.rank(i.least.conductor())
	return int64(len(pf)) == missing+1, err
}

// Normalized returns the ideals of s whose minimum is 0, sorted by their generators.
func Normalized(ctx context.Context, s *semigroup.Numerical) ([]*Ideal, error) {
	whole, err := Whole(ctx, s)
	if err != nil {
		return nil, err
	}
	gaps, err := s.Gaps(ctx)
	if err != nil {
		return nil, err
	}
	antichains, err := s.Antichains(ctx, gaps)
	var list []*Ideal
	for k := 0; k < len(antichains) && err == nil; k++ {
		w := slices.Clone(whole.w)
		for _, g := range antichains[k] {
			w.join(whole.w, g.Int64())
		}
		list = append(list, nil)
		list[k], err = whole.ideal(ctx, whole.min, w)
	}
	return list, err
}
