package affine

import (
	"context"
	"errors"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An Ideal of a pointed semigroup S is a finite union of translates of S. It is immutable.
type Ideal struct {
	s          *Semigroup
	generators []lattice.Vector // minimal, in lexicographic order
}

// Ideal returns the union of the sums of s with the generators, which need not be elements.
func (s *Semigroup) Ideal(ctx context.Context, generators []lattice.Vector) (*Ideal, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return nil, err
	}
	return s.ideal(ctx, generators)
}

// MaximalIdeal returns the ideal of the elements other than 0.
func (s *Semigroup) MaximalIdeal(ctx context.Context) (*Ideal, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return nil, err
	}
	return &Ideal{s, s.generators}, nil
}

func (s *Semigroup) ideal(ctx context.Context, generators []lattice.Vector) (*Ideal, error) {
	i := &Ideal{s: s}
	for _, g := range generators {
		g, err := s.Reduce(g)
		if err != nil {
			return nil, err
		}
		if in, err := i.Contains(ctx, g); err != nil {
			return nil, err
		} else if in {
			continue
		}
		kept := []lattice.Vector{g}
		for _, h := range i.generators {
			if in, err := s.Contains(ctx, h.Sub(g)); err != nil {
				return nil, err
			} else if !in {
				kept = append(kept, h)
			}
		}
		i.generators = kept
	}
	return i, work.Sort(ctx, i.generators, lattice.Vector.Compare)
}

// Semigroup returns the semigroup of which i is an ideal, on its minimal generators.
func (i *Ideal) Semigroup() *Semigroup { return i.s }

// Generators returns the minimal generators, in lexicographic order.
func (i *Ideal) Generators() []lattice.Vector { return copies.Vectors(i.generators) }

// Contains reports whether m is an element.
func (i *Ideal) Contains(ctx context.Context, m lattice.Vector) (bool, error) {
	m, err := i.s.checked(m)
	if err != nil {
		return false, err
	}
	for _, g := range i.generators {
		if in, err := i.s.Contains(ctx, m.Sub(g)); in || err != nil {
			return in, err
		}
	}
	return false, ctx.Err()
}

func (i *Ideal) sameSemigroup(j *Ideal) error {
	if i.s != j.s && i.s.String() != j.s.String() {
		return errors.New("these are ideals of different semigroups")
	}
	return nil
}

// Equal reports whether i and j are the same ideal of the same semigroup.
func (i *Ideal) Equal(j *Ideal) bool {
	return i.sameSemigroup(j) == nil && slices.EqualFunc(i.generators, j.generators, lattice.Vector.Equal)
}

// IsSubset reports whether every element of i is in j, an ideal of the same semigroup.
func (i *Ideal) IsSubset(ctx context.Context, j *Ideal) (bool, error) {
	union, err := j.Union(ctx, i)
	return err == nil && union.Equal(j), err
}

// IsIntegral reports whether i lies in its semigroup.
func (i *Ideal) IsIntegral(ctx context.Context) (bool, error) { return i.IsSubset(ctx, i.whole()) }

func (i *Ideal) whole() *Ideal { return &Ideal{i.s, []lattice.Vector{lattice.Zero(i.s.dimension)}} }

// Union returns the elements of i and those of j.
func (i *Ideal) Union(ctx context.Context, j *Ideal) (*Ideal, error) {
	if err := i.sameSemigroup(j); err != nil {
		return nil, err
	}
	return i.s.ideal(ctx, slices.Concat(i.generators, j.generators))
}

// pairwise returns the ideal that f generates from each generator of i with each of j.
func (i *Ideal) pairwise(ctx context.Context, j *Ideal, f func(g, h lattice.Vector) ([]lattice.Vector, error)) (*Ideal, error) {
	if err := i.sameSemigroup(j); err != nil {
		return nil, err
	}
	var all []lattice.Vector
	for _, g := range i.generators {
		for _, h := range j.generators {
			some, err := f(g, h)
			if err != nil {
				return nil, err
			}
			all = append(all, some...)
		}
	}
	return i.s.ideal(ctx, all)
}

// Add returns the sums of an element of i and one of j.
func (i *Ideal) Add(ctx context.Context, j *Ideal) (*Ideal, error) {
	return i.pairwise(ctx, j, func(g, h lattice.Vector) ([]lattice.Vector, error) {
		return []lattice.Vector{g.Add(h)}, ctx.Err()
	})
}

// Translate returns m + i.
func (i *Ideal) Translate(ctx context.Context, m lattice.Vector) (*Ideal, error) {
	principal, err := i.s.ideal(ctx, []lattice.Vector{m})
	if err != nil {
		return nil, err
	}
	return i.Add(ctx, principal)
}

// Times returns i + … + i with n terms, which for n = 0 is the semigroup.
func (i *Ideal) Times(ctx context.Context, n int) (sum *Ideal, err error) {
	if n < 0 {
		return nil, fmt.Errorf("an ideal is multiplied by a natural number, not %d", n)
	}
	for sum = i.whole(); n > 0 && err == nil; n-- {
		sum, err = sum.Add(ctx, i)
	}
	return sum, err
}

// Intersect returns the common elements of i and j. There may be none.
func (i *Ideal) Intersect(ctx context.Context, j *Ideal) (*Ideal, error) {
	return i.pairwise(ctx, j, func(g, h lattice.Vector) ([]lattice.Vector, error) {
		sums, err := i.s.bullets(ctx, i.s.reduce(h.Sub(g)))
		for k, x := range sums {
			sums[k] = g.Add(i.s.degree(x))
		}
		return sums, err
	})
}
