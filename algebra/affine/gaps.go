package affine

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// ErrInfiniteGaps is the failure to list the gaps of a semigroup that has infinitely many.
var ErrInfiniteGaps = errors.New("the semigroup lacks infinitely many vectors of natural numbers")

// dominates reports whether no entry of u is below that of v.
func dominates(u, v lattice.Vector) bool {
	for i, x := range u {
		if x.Cmp(v[i]) < 0 {
			return false
		}
	}
	return true
}

// axes returns the least generator on each axis. The gaps are finite exactly if the
// generators on each axis are coprime, and a generator is one step off it in each other
// direction (Cisto, Failla and Utano).
func (s *Semigroup) axes() ([]lattice.Vector, error) {
	if len(s.torsion) > 0 || slices.ContainsFunc(s.generators, func(g lattice.Vector) bool { return !g.IsNonNegative() }) {
		return nil, errors.New("gaps are counted among the vectors of natural numbers, so the generators must be such, without torsion")
	}
	axes := make([]lattice.Vector, s.dimension)
	for k := range axes {
		divisor, beside := new(big.Int), map[int]bool{}
		for _, g := range s.generators {
			off := slices.Clone(g)
			off[k] = new(big.Int)
			i := slices.IndexFunc(off, func(x *big.Int) bool { return x.Sign() > 0 })
			if i >= 0 && off.Equal(lattice.Unit(s.dimension, i)) {
				beside[i] = true
			} else if i < 0 && g[k].Sign() > 0 {
				if divisor.GCD(nil, nil, divisor, g[k]); axes[k] == nil || dominates(axes[k], g) {
					axes[k] = g
				}
			}
		}
		if divisor.BitLen() != 1 || len(beside) < s.dimension-1 {
			return nil, ErrInfiniteGaps
		}
	}
	return axes, nil
}

// Gaps returns the vectors of natural numbers that are not in s, in lexicographic order, or
// [ErrInfiniteGaps].
func (s *Semigroup) Gaps(ctx context.Context) ([]lattice.Vector, error) {
	const (
		what       = "the list of gaps"
		checkEvery = 1 << 12 // gaps between two looks at the memory
	)
	axes, err := s.axes()
	if err != nil {
		return nil, err
	}
	apery, err := s.Apery(ctx, axes, Options{})
	if err != nil {
		return nil, err
	}
	// Modulo the axes each class is an orthant, and its gaps are the staircase under its
	// Apéry elements.
	corners := map[string][]lattice.Vector{}
	var origins []lattice.Vector
	for _, w := range apery {
		origin := make(lattice.Vector, len(w))
		for k, x := range w {
			origin[k] = new(big.Int).Mod(x, axes[k][k])
		}
		key := origin.String()
		if corners[key] = append(corners[key], w); len(corners[key]) == 1 {
			origins = append(origins, origin)
		}
	}
	var gaps []lattice.Vector
	for _, origin := range origins {
		above := corners[origin.String()]
		stack, firstAxes := []lattice.Vector{origin}, []int{0}
		for top := 0; top >= 0; top = len(stack) - 1 {
			v, first := stack[top], firstAxes[top]
			stack, firstAxes = stack[:top], firstAxes[:top]
			if slices.ContainsFunc(above, func(w lattice.Vector) bool { return dominates(v, w) }) {
				continue
			}
			for k := first; k < len(axes); k++ {
				stack, firstAxes = append(stack, v.Add(axes[k])), append(firstAxes, k)
			}
			if gaps, err = append(gaps, v), ctx.Err(); err == nil && len(gaps)%checkEvery == 0 {
				err = work.ReserveList(ctx, what, float64(len(gaps)), float64(len(v)*copies.IntBytes))
			}
			if err != nil {
				return nil, err
			}
		}
	}
	return gaps, work.Sort(ctx, gaps, lattice.Vector.Compare)
}

func listed(sorted []lattice.Vector, v lattice.Vector) bool {
	_, found := slices.BinarySearchFunc(sorted, v, lattice.Vector.Compare)
	return found
}

// PseudoFrobenius returns the gaps whose sum with every element but 0 is in s. The gaps must
// be finitely many.
func (s *Semigroup) PseudoFrobenius(ctx context.Context) ([]lattice.Vector, error) {
	return s.maximalGaps(ctx, false)
}

// SpecialGaps returns the gaps that can be added to s alone. The gaps must be finitely many.
func (s *Semigroup) SpecialGaps(ctx context.Context) ([]lattice.Vector, error) {
	return s.maximalGaps(ctx, true)
}

func (s *Semigroup) maximalGaps(ctx context.Context, special bool) (list []lattice.Vector, err error) {
	gaps, err := s.Gaps(ctx)
	for _, x := range gaps {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		below := func(g lattice.Vector) bool { return !g.IsZero() && listed(gaps, x.Add(g)) }
		if !slices.ContainsFunc(s.generators, below) && (!special || !below(x)) {
			list = append(list, x)
		}
	}
	return list, err
}

// atoms returns s on its minimal generators. Only for a pointed semigroup are they unique.
func (s *Semigroup) atoms(ctx context.Context) (*Semigroup, error) {
	if pointed, err := s.IsPointed(ctx); err != nil {
		return nil, err
	} else if !pointed {
		return nil, errors.New("the semigroup must be pointed: no element but 0 may have its opposite in it")
	}
	gens, err := s.MinimalGenerators(ctx)
	return s.on(gens), err
}

// on returns the semigroup with these generators in the group of s.
func (s *Semigroup) on(generators []lattice.Vector) *Semigroup {
	return &Semigroup{generators: generators, torsion: s.torsion, dimension: s.dimension}
}

// RemoveGenerator returns the pointed semigroup s without its minimal generator x.
func (s *Semigroup) RemoveGenerator(ctx context.Context, x lattice.Vector) (*Semigroup, error) {
	x, err := s.Reduce(x)
	if err == nil {
		s, err = s.atoms(ctx)
	}
	if err != nil {
		return nil, err
	}
	if !listed(s.generators, x) {
		return nil, fmt.Errorf("%v is not a minimal generator", x)
	}
	gens := []lattice.Vector{x.Scale(big.NewInt(3))}
	for _, g := range s.generators {
		if gens = append(gens, g.Add(x)); !g.Equal(x) {
			gens = append(gens, g)
		}
	}
	return s.on(gens).atoms(ctx)
}

// AddSpecialGap returns s with the special gap x.
func (s *Semigroup) AddSpecialGap(ctx context.Context, x lattice.Vector) (*Semigroup, error) {
	x, err := s.Reduce(x)
	if err != nil {
		return nil, err
	}
	special, err := s.SpecialGaps(ctx)
	if err != nil {
		return nil, err
	}
	if !listed(special, x) {
		return nil, fmt.Errorf("%v is not a special gap", x)
	}
	return s.on(append(slices.Clip(s.generators), x)).atoms(ctx)
}

// FromGaps returns the vectors of natural numbers but for the given ones, of which there must
// be at least one, if that is a semigroup.
func FromGaps(ctx context.Context, gaps []lattice.Vector) (*Semigroup, error) {
	given, err := New(gaps, nil)
	if err != nil {
		return nil, err
	}
	// Sums come after their parts in this order, so each gap is a generator when its turn comes.
	gaps = given.Generators()
	slices.SortFunc(gaps, lattice.Vector.Compare)
	s := given.on(lattice.Identity(given.dimension))
	for _, x := range slices.CompactFunc(gaps, lattice.Vector.Equal) {
		if !slices.ContainsFunc(s.generators, x.Equal) {
			return nil, fmt.Errorf("no semigroup has these gaps: %v is not a vector of natural numbers, or is a sum of such that are not among them", x)
		}
		if s, err = s.RemoveGenerator(ctx, x); err != nil {
			return nil, err
		}
	}
	return s, nil
}
