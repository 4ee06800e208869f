package affine

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/semigroup/factorization"
	"github.com/gbkernel/gbkernel/algebra/toric"
	"github.com/gbkernel/gbkernel/internal/work"
)

// The invariants here are those of the monoid, which must be pointed. So they count its
// minimal generators, whichever generators it was given. Each is reached at one of finitely
// many elements: the degrees of a minimal presentation or of a Graver basis.

// FactorizationSet returns the factorizations of the element m in the minimal generators.
func (s *Semigroup) FactorizationSet(ctx context.Context, m lattice.Vector) (factorization.Set, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return factorization.Set{}, err
	}
	return s.setOf(ctx, m)
}

func (s *Semigroup) setOf(ctx context.Context, m lattice.Vector) (factorization.Set, error) {
	all, err := s.Factorizations(ctx, m)
	if err == nil && len(all) == 0 {
		err = fmt.Errorf("%v is not an element of the semigroup", m)
	}
	if err != nil {
		return factorization.Set{}, err
	}
	return factorization.NewSet(ctx, all)
}

// withLength returns s with the length as a new first coordinate, and with slack set, one
// more generator of length 1 and value 0.
func (s *Semigroup) withLength(slack bool) *Semigroup {
	t := &Semigroup{torsion: s.torsion, dimension: s.dimension + 1}
	for _, g := range s.generators {
		t.generators = append(t.generators, slices.Concat(lattice.NewVector(1), g))
	}
	if slack {
		t.generators = append(t.generators, lattice.Unit(t.dimension, 0))
	}
	return t
}

func length(x lattice.Vector) *big.Int {
	total := new(big.Int)
	for _, k := range x {
		total.Add(total, k)
	}
	return total
}

func (s *Semigroup) graver(ctx context.Context) ([]lattice.Vector, error) {
	if len(s.generators) == 0 {
		return nil, nil
	}
	return toric.GraverBasis(ctx, s.matrix(), s.Moduli())
}

// degreesOf returns the values of relations, in order and without repeats. Coordinates past
// the generators are slack.
func (s *Semigroup) degreesOf(moves []lattice.Vector) []lattice.Vector {
	degrees := make([]lattice.Vector, len(moves))
	for i, move := range moves {
		x, _ := move.Parts()
		degrees[i] = s.degree(x)
	}
	slices.SortFunc(degrees, lattice.Vector.Compare)
	return slices.CompactFunc(degrees, lattice.Vector.Equal)
}

// PrimitiveElements returns the values of the relations that are no sum of two others, such as
// that of a generator with itself. For the kind Equal these are relations of equal length, and
// for any other but Ordinary, those whose first side is not the longer.
func (s *Semigroup) PrimitiveElements(ctx context.Context, kind factorization.Chain) ([]lattice.Vector, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return nil, err
	}
	degrees, err := s.primitives(ctx, kind)
	degrees = append(degrees, copies.Vectors(s.generators)...)
	slices.SortFunc(degrees, lattice.Vector.Compare)
	return degrees, err
}

func (s *Semigroup) primitives(ctx context.Context, kind factorization.Chain) ([]lattice.Vector, error) {
	t := s
	if kind != factorization.Ordinary {
		t = s.withLength(kind != factorization.Equal)
	}
	moves, err := t.graver(ctx)
	return s.degreesOf(moves), err
}

// largest returns the largest measure of the factorizations of the given elements.
func (s *Semigroup) largest(ctx context.Context, elements []lattice.Vector, measure func(factorization.Set) (int64, error)) (most int64, err error) {
	for i, m := range elements {
		work.Progress(ctx, "factoring element %d of %d", i+1, len(elements))
		set, err := s.setOf(ctx, m)
		if err != nil {
			return 0, err
		}
		n, err := measure(set)
		if err != nil {
			return 0, err
		}
		most = max(most, n)
	}
	return most, nil
}

// CatenaryDegree returns the largest catenary degree of that kind over all elements.
func (s *Semigroup) CatenaryDegree(ctx context.Context, kind factorization.Chain) (int64, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return 0, err
	}
	var elements []lattice.Vector
	switch kind {
	case factorization.Equal, factorization.Homogeneous:
		s, kind = s.withLength(kind == factorization.Homogeneous), factorization.Ordinary
		fallthrough
	case factorization.Ordinary:
		elements, err = s.BettiElements(ctx)
	case factorization.Adjacent, factorization.Monotone:
		elements, err = s.primitives(ctx, kind)
	default:
		_, err = factorization.Set{}.CatenaryDegree(ctx, kind)
	}
	if err != nil {
		return 0, err
	}
	return s.largest(ctx, elements, func(set factorization.Set) (int64, error) { return set.CatenaryDegree(ctx, kind) })
}

// DeltaSet returns the differences of consecutive lengths over all elements, ascending.
func (s *Semigroup) DeltaSet(ctx context.Context) (delta []int64, err error) {
	if s, err = s.atoms(ctx); err != nil {
		return nil, err
	}
	// Of two factorizations with consecutive lengths, the nearest are a primitive monotone
	// relation, and their lengths stay consecutive when the common part is cancelled.
	elements, err := s.primitives(ctx, factorization.Monotone)
	if err == nil {
		_, err = s.largest(ctx, elements, func(set factorization.Set) (int64, error) {
			delta = append(delta, set.Delta()...)
			return 0, nil
		})
	}
	slices.Sort(delta)
	return slices.Compact(delta), err
}

// Elasticity returns the largest ratio of two lengths of one element.
func (s *Semigroup) Elasticity(ctx context.Context) (*big.Rat, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return nil, err
	}
	moves, err := s.graver(ctx)
	most := big.NewRat(1, 1)
	for _, move := range moves {
		x, y := move.Parts()
		ratio := new(big.Rat).SetFrac(length(x), length(y))
		most = slices.MaxFunc([]*big.Rat{most, ratio, new(big.Rat).Inv(ratio)}, (*big.Rat).Cmp)
	}
	return most, err
}

// least drops each vector that is above another.
func least(ctx context.Context, vectors []lattice.Vector) (kept []lattice.Vector, err error) {
	err = work.Sort(ctx, vectors, lattice.Vector.Compare)
	for i := 0; i < len(vectors) && err == nil; i, err = i+1, ctx.Err() {
		if !slices.ContainsFunc(kept, func(u lattice.Vector) bool { return dominates(vectors[i], u) }) {
			kept = append(kept, vectors[i])
		}
	}
	return kept, err
}

// bullets returns the least sums of generators that lie in m + s.
func (s *Semigroup) bullets(ctx context.Context, m lattice.Vector) ([]lattice.Vector, error) {
	if m.IsZero() {
		return []lattice.Vector{lattice.Zero(len(s.generators))}, nil
	} else if len(s.generators) == 0 {
		return nil, nil
	}
	const maxBits = 31 // the search takes longer than the coordinates are large
	if slices.ContainsFunc(m, func(x *big.Int) bool { return x.BitLen() > maxBits }) {
		return nil, work.Limit("the ω-primality of this element", "2^%d for a coordinate", maxBits)
	}
	a := s.matrix()
	for i, row := range a {
		a[i] = slices.Concat(row, row.Neg())
	}
	pairs, err := diophantine.MinimalSolutions(ctx, diophantine.System{A: a, B: m, Mod: s.Moduli()}, diophantine.Options{})
	if err != nil {
		return nil, err
	}
	for i, pair := range pairs {
		pairs[i] = pair[:len(s.generators)]
	}
	return least(ctx, pairs)
}

// generatorBullets returns those of all generators, but for the generators themselves. Each
// is a side of a primitive relation whose other side has the generator.
func (s *Semigroup) generatorBullets(ctx context.Context) (all []lattice.Vector, err error) {
	moves, err := s.graver(ctx)
	for i := 0; i < len(s.generators) && err == nil; i++ {
		var found []lattice.Vector
		for _, move := range moves {
			if x, y := move.Parts(); x[i].Sign() > 0 {
				found = append(found, y)
			} else if y[i].Sign() > 0 {
				found = append(found, x)
			}
		}
		found, err = least(ctx, found)
		all = append(all, found...)
	}
	return all, err
}

// OmegaPrimality returns the longest of the least sums of generators that lie in m + s, for
// the element m. For a nil m it is the largest such number over the minimal generators.
func (s *Semigroup) OmegaPrimality(ctx context.Context, m lattice.Vector) (*big.Int, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return nil, err
	}
	var bullets []lattice.Vector
	most := new(big.Int)
	if m == nil {
		bullets, err = s.generatorBullets(ctx)
		most.SetInt64(int64(min(1, len(s.generators))))
	} else if in, failure := s.Contains(ctx, m); failure != nil {
		err = failure
	} else if !in {
		err = fmt.Errorf("%v is not an element of the semigroup", m)
	} else {
		bullets, err = s.bullets(ctx, s.reduce(m))
	}
	for _, x := range bullets {
		most = slices.MaxFunc([]*big.Int{most, length(x)}, (*big.Int).Cmp)
	}
	return most, err
}

// TameDegree returns the largest tame degree of an element.
func (s *Semigroup) TameDegree(ctx context.Context) (int64, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return 0, err
	}
	bullets, err := s.generatorBullets(ctx)
	if err != nil {
		return 0, err
	}
	return s.largest(ctx, s.degreesOf(bullets), func(set factorization.Set) (int64, error) { return set.TameDegree(ctx) })
}

// IsUniquelyPresented reports whether each Betti element has just two factorizations.
func (s *Semigroup) IsUniquelyPresented(ctx context.Context) (bool, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return false, err
	}
	betti, err := s.BettiElements(ctx)
	for _, m := range betti {
		if all, err := s.Factorizations(ctx, m); err != nil || len(all) != 2 {
			return false, err
		}
	}
	return err == nil, err
}

// IsGeneric reports whether every minimal generator occurs in every relation of a minimal presentation.
func (s *Semigroup) IsGeneric(ctx context.Context) (bool, error) {
	s, err := s.atoms(ctx)
	if err != nil {
		return false, err
	}
	pairs, err := s.MinimalPresentation(ctx)
	return err == nil && factorization.FullSupport(pairs), err
}
