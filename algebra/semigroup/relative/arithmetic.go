package relative

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
)

// Translate returns n + i.
func (i *Ideal) Translate(n *big.Int) *Ideal {
	return &Ideal{i.ambient, new(big.Int).Add(i.min, n), i.least, i.basis}
}

// Add returns the sums of an element of i and one of j.
func (i *Ideal) Add(ctx context.Context, j *Ideal) (*Ideal, error) {
	if err := i.sameAmbient(j); err != nil {
		return nil, err
	}
	if len(j.basis) > len(i.basis) {
		i, j = j, i
	}
	w := slices.Clone(i.least)
	for _, g := range j.basis[1:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		w.join(i.least, g)
	}
	return i.ideal(ctx, new(big.Int).Add(i.min, j.min), w)
}

// Subtract returns the integers z for which z + j lies in i.
func (i *Ideal) Subtract(ctx context.Context, j *Ideal) (*Ideal, error) {
	if err := i.sameAmbient(j); err != nil {
		return nil, err
	}
	w := slices.Clone(i.least)
	for _, g := range j.basis[1:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		w.meet(i.least, -g)
	}
	return i.ideal(ctx, new(big.Int).Sub(i.min, j.min), w)
}

// Union returns the elements of i and those of j.
func (i *Ideal) Union(ctx context.Context, j *Ideal) (*Ideal, error) {
	if i.min.Cmp(j.min) > 0 {
		i, j = j, i
	}
	return i.combine(ctx, j, table.join)
}

// Intersect returns the common elements of i and j.
func (i *Ideal) Intersect(ctx context.Context, j *Ideal) (*Ideal, error) {
	if i.min.Cmp(j.min) < 0 {
		i, j = j, i
	}
	return i.combine(ctx, j, table.meet)
}

// combine merges j into i, which must be the one that prevails if they are far apart.
func (i *Ideal) combine(ctx context.Context, j *Ideal, merge func(w, v table, d int64)) (*Ideal, error) {
	if err := i.sameAmbient(j); err != nil {
		return nil, err
	}
	w := slices.Clone(i.least)
	merge(w, j.least, clamp(j.min, i.min))
	return i.ideal(ctx, i.min, w)
}

// Maximal returns the ideal of the positive elements of s.
func Maximal(ctx context.Context, s *semigroup.Numerical) (*Ideal, error) {
	whole, err := Whole(ctx, s)
	if err != nil {
		return nil, err
	}
	return whole.RemoveGenerator(ctx, new(big.Int))
}

// Canonical returns the standard canonical ideal: the x for which F - x is not in s.
func Canonical(ctx context.Context, s *semigroup.Numerical) (*Ideal, error) {
	a, err := ambientOf(ctx, s)
	if err != nil {
		return nil, err
	}
	return a.canonical(ctx)
}

func (a *ambient) canonical(ctx context.Context) (*Ideal, error) {
	w, top := make(table, len(a.w)), slices.Max(a.w)
	for _, x := range a.w {
		w[w.class(top-x)] = top - x
	}
	return a.ideal(ctx, new(big.Int), w)
}

// Trace returns i + (S - i). That of the canonical ideal is the trace ideal of S.
func (i *Ideal) Trace(ctx context.Context) (*Ideal, error) {
	dual, err := i.whole().Subtract(ctx, i)
	if err != nil {
		return nil, err
	}
	return i.Add(ctx, dual)
}

// StarClosure returns the intersection of k - (k - i) over S and the given ideals k. With
// none it is the reflexive hull.
func (i *Ideal) StarClosure(ctx context.Context, ideals []*Ideal) (closure *Ideal, err error) {
	for _, k := range append([]*Ideal{i.whole()}, ideals...) {
		part, err := k.Subtract(ctx, i)
		if err == nil {
			part, err = k.Subtract(ctx, part)
		}
		if err == nil && closure != nil {
			part, err = closure.Intersect(ctx, part)
		}
		if err != nil {
			return nil, err
		}
		closure = part
	}
	return closure, nil
}

// RemoveGenerator returns i without the minimal generator n.
func (i *Ideal) RemoveGenerator(ctx context.Context, n *big.Int) (*Ideal, error) {
	d := clamp(n, i.min)
	if !slices.Contains(i.basis, d) {
		return nil, fmt.Errorf("%.60s is not a minimal generator of the ideal", n.String())
	}
	w := slices.Clone(i.least)
	w[w.class(d)] += int64(len(w))
	return i.ideal(ctx, i.min, w)
}

// PseudoFrobenius returns, ascending, the integers outside i whose sum with every positive
// element of the semigroup is in i.
func (i *Ideal) PseudoFrobenius(ctx context.Context) ([]*big.Int, error) {
	list := i.least.plus(-i.gens[0])
	for _, g := range i.gens[1:] {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		list = slices.DeleteFunc(list, func(x int64) bool { return !i.least.contains(x + g) })
	}
	slices.Sort(list)
	return i.numbers(list), nil
}

// Decomposition returns the irreducible relative ideals whose intersection is i, none of
// which can be left out. They are translates of the canonical ideal. With integral set,
// they are irreducible among the ideals inside the semigroup, as i must be.
func (i *Ideal) Decomposition(ctx context.Context, integral bool) (parts []*Ideal, err error) {
	if integral {
		if err := i.needIntegral(); err != nil {
			return nil, err
		}
	}
	k, err := i.canonical(ctx)
	if err != nil {
		return nil, err
	}
	pf, err := i.PseudoFrobenius(ctx)
	for _, f := range pf {
		part := k.Translate(new(big.Int).Sub(f, k.Frobenius()))
		if integral {
			if !i.whole().Contains(f) {
				continue
			}
			if part, err = part.Intersect(ctx, i.whole()); err != nil {
				return nil, err
			}
		}
		parts = append(parts, part)
	}
	return parts, err
}

func (i *Ideal) needIntegral() error {
	if !i.IsIntegral() {
		return errors.New("the ideal must lie in its semigroup")
	}
	return nil
}

// From returns the elements of i that are at least n.
func (i *Ideal) From(ctx context.Context, n *big.Int) (*Ideal, error) {
	naturals := make(table, len(i.w))
	for r := range naturals {
		naturals[r] = int64(r)
	}
	return i.Intersect(ctx, &Ideal{ambient: i.ambient, min: n, least: naturals}) // which reads no basis
}

// Over returns the same set as an ideal of t, if it is one.
func (i *Ideal) Over(ctx context.Context, t *semigroup.Numerical) (*Ideal, error) {
	for _, a := range t.Generators() {
		if slices.ContainsFunc(i.Generators(), func(g *big.Int) bool { return !i.Contains(g.Add(g, a)) }) {
			return nil, fmt.Errorf("this is no ideal of %.80s: adding %.60s leads out of it", t, a.String())
		}
	}
	gens, err := i.AperyOf(ctx, t.Multiplicity())
	if err != nil {
		return nil, err
	}
	return New(ctx, t, gens)
}

// AsSemigroup returns i as a numerical semigroup, if it holds 0 and is closed under sums.
func (i *Ideal) AsSemigroup(ctx context.Context) (*semigroup.Numerical, error) {
	twice, err := i.Add(ctx, i)
	if err != nil {
		return nil, err
	}
	if !twice.Equal(i) {
		return nil, errors.New("the ideal is no semigroup, since I + I differs from I")
	}
	return semigroup.Of(ctx, slices.Concat(i.gens, i.basis)...)
}

// Duplication returns the numerical duplication 2·S ∪ (2·i + b), where the products are
// by elements. The odd number b must have i + i + b inside S.
func (i *Ideal) Duplication(ctx context.Context, b *big.Int) (*semigroup.Numerical, error) {
	twice, err := i.Add(ctx, i)
	if err != nil {
		return nil, err
	}
	if b.Bit(0) == 0 || !twice.Translate(b).IsIntegral() {
		return nil, errors.New("a numerical duplication needs an odd b with I + I + b inside S")
	}
	gens := i.s.Generators()
	for _, a := range gens {
		a.Lsh(a, 1)
	}
	for _, g := range i.Generators() {
		gens = append(gens, g.Add(g.Lsh(g, 1), b))
	}
	return semigroup.New(ctx, gens)
}
