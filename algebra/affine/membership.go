package affine

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/diophantine"
	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

func (s *Semigroup) fibers(ctx context.Context) (*fiber.Solver, error) {
	return s.solver.Get(ctx, func(ctx context.Context) (*fiber.Solver, error) {
		return fiber.New(ctx, s.matrix(), s.Moduli())
	})
}

// Contains reports whether m is an element.
func (s *Semigroup) Contains(ctx context.Context, m lattice.Vector) (bool, error) {
	x, err := s.factorization(ctx, m)
	return x != nil, err
}

// ContainsWith is [Semigroup.Contains] by a chosen method. [Groebner] is
// [diophantine.ContiTraverso], whose steps come each in a [SystemStep].
func (s *Semigroup) ContainsWith(ctx context.Context, m lattice.Vector, o Options) (bool, error) {
	if err := o.check("membership in", Groebner); err != nil {
		return false, err
	}
	if o.Method == Automatic {
		return s.Contains(ctx, m)
	}
	return s.contiTraverso(ctx, m, o.systemTrace())
}

// ContainsByGroebner decides membership by [diophantine.ContiTraverso]. The trace may be nil.
//
// Deprecated: Use [Semigroup.ContainsWith] and the method [Groebner].
func (s *Semigroup) ContainsByGroebner(ctx context.Context, m lattice.Vector, trace func(diophantine.Step)) (bool, error) {
	return s.contiTraverso(ctx, m, trace)
}

func (s *Semigroup) contiTraverso(ctx context.Context, m lattice.Vector, trace func(diophantine.Step)) (bool, error) {
	m, err := s.checked(m)
	if err != nil || m.IsZero() || len(s.generators) == 0 {
		return err == nil && m.IsZero(), err
	}
	x, err := diophantine.NaturalSolution(ctx, diophantine.System{A: s.matrix(), B: m, Mod: s.Moduli()},
		diophantine.Options{Method: diophantine.ContiTraverso, Trace: trace})
	return x != nil, err
}

// Factorization returns natural coefficients that write m in the generators, or nil if
// m is not an element. Its time grows with the length of m, not with its size.
func (s *Semigroup) Factorization(ctx context.Context, m lattice.Vector) (lattice.Vector, error) {
	x, err := s.factorization(ctx, m)
	return copies.Ints(x), err
}

func (s *Semigroup) factorization(ctx context.Context, m lattice.Vector) (lattice.Vector, error) {
	m, err := s.checked(m)
	if err != nil {
		return nil, err
	}
	if m.IsZero() {
		return lattice.Zero(len(s.generators)), nil
	}
	d, err := s.descent.Get(ctx, s.newDescent)
	if err != nil {
		return nil, err
	}
	if x, decided := d.factor(ctx, m); decided {
		return x, nil
	}
	if _, ready := s.solver.Peek(ctx); !ready {
		if x, decided, err := fiber.FindSparse(ctx, s.matrix(), m, s.Moduli()); decided || err != nil {
			return x, err
		}
	}
	solver, err := s.fibers(ctx)
	if err != nil {
		return nil, err
	}
	return solver.Find(ctx, m)
}

// Factorizations returns all the factorizations of m in lexicographic order. It fails
// if s is not pointed or a generator is zero.
func (s *Semigroup) Factorizations(ctx context.Context, m lattice.Vector) ([]lattice.Vector, error) {
	m, err := s.checked(m)
	if err != nil {
		return nil, err
	}
	if _, err := s.graded(ctx, "each element has infinitely many factorizations"); err != nil {
		return nil, err
	}
	solver, err := s.fibers(ctx)
	if err != nil {
		return nil, err
	}
	return solver.All(ctx, m)
}

// sameGroup reports whether two semigroups lie in the same group.
func (s *Semigroup) sameGroup(t *Semigroup) bool {
	return s.dimension == t.dimension && slices.EqualFunc(s.torsion, t.torsion, func(a, b *big.Int) bool { return a.Cmp(b) == 0 })
}

// IsSubset reports whether every element of s is in t. It fails if they lie in
// different groups.
func (s *Semigroup) IsSubset(ctx context.Context, t *Semigroup) (bool, error) {
	if !s.sameGroup(t) {
		return false, fmt.Errorf("the semigroups lie in different groups, %s and %s", s.group(), t.group())
	}
	for _, g := range s.generators {
		if slices.ContainsFunc(t.generators, g.Equal) {
			continue
		}
		if in, err := t.Contains(ctx, g); !in {
			return false, err
		}
	}
	return true, nil
}

func (s *Semigroup) group() string {
	name := fmt.Sprintf("Z^%d", s.free())
	for _, a := range s.torsion {
		name += " ⊕ Z/" + a.String()
	}
	return name
}

// Equal reports whether s and t are the same subset of the same group.
func (s *Semigroup) Equal(ctx context.Context, t *Semigroup) (bool, error) {
	if !s.sameGroup(t) {
		return false, nil
	}
	if within, err := s.IsSubset(ctx, t); !within {
		return false, err
	}
	return t.IsSubset(ctx, s)
}

// spannedBy returns the semigroup of other generators in the group of s.
func (s *Semigroup) spannedBy(generators []lattice.Vector) *Semigroup {
	return &Semigroup{generators: generators, torsion: s.torsion, dimension: s.dimension}
}

// MinimalGenerators returns generators of which none is a sum of the others, in
// lexicographic order. Only for a pointed semigroup are they unique.
func (s *Semigroup) MinimalGenerators(ctx context.Context) ([]lattice.Vector, error) {
	r, err := s.recede(ctx)
	if err != nil {
		return nil, err
	}
	// If s is pointed, the summands of a generator all come before it.
	var kept []lattice.Vector
	span := s.spannedBy(nil)
	for i, g := range s.ascending(r.Grading) {
		work.Progress(ctx, "%d generators examined, %d kept", i, len(kept))
		switch redundant, err := span.Contains(ctx, g); {
		case err != nil:
			return nil, err
		case !redundant:
			kept = append(kept, g)
			span = s.spannedBy(kept)
		}
	}
	for i := len(kept) - 1; i >= 0 && s.unit(r) != nil; i-- {
		others := slices.Concat(kept[:i], kept[i+1:])
		switch redundant, err := s.spannedBy(others).Contains(ctx, kept[i]); {
		case err != nil:
			return nil, err
		case redundant:
			kept = others
		}
	}
	slices.SortFunc(kept, lattice.Vector.Compare)
	return copies.Vectors(kept), nil
}

// Relations returns a basis of the lattice of integer relations among the generators.
func (s *Semigroup) Relations(ctx context.Context) ([]lattice.Vector, error) {
	return lattice.Kernel(ctx, s.matrix(), s.Moduli())
}
