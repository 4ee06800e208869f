package affine

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

func (s *Semigroup) recede(ctx context.Context) (fiber.Recession, error) {
	return s.recession.Get(ctx, func(ctx context.Context) (fiber.Recession, error) {
		return fiber.Recede(ctx, s.matrix(), s.Moduli())
	})
}

// unit returns a non-zero generator whose opposite is in s, or nil.
func (s *Semigroup) unit(r fiber.Recession) lattice.Vector {
	for j, g := range s.generators {
		if r.Direction[j].Sign() > 0 && !s.reduce(g).IsZero() {
			return g
		}
	}
	return nil
}

// IsPointed reports whether 0 is the only element whose opposite is in s. Vigneron
// calls such a semigroup Nakayama.
func (s *Semigroup) IsPointed(ctx context.Context) (bool, error) {
	r, err := s.recede(ctx)
	return err == nil && s.unit(r) == nil, err
}

// pointed returns a grading that is positive on all elements but zero. If there is
// none, the error goes on with the consequence.
func (s *Semigroup) pointed(ctx context.Context, consequence string) (lattice.Vector, error) {
	r, err := s.recede(ctx)
	if err != nil {
		return nil, err
	}
	if g := s.unit(r); g != nil {
		return nil, fmt.Errorf("the semigroup is not pointed (it holds %v and its opposite), so %s", g, consequence)
	}
	return r.Grading, nil
}

// graded is pointed for the tasks that a zero generator also rules out.
func (s *Semigroup) graded(ctx context.Context, consequence string) (lattice.Vector, error) {
	w, err := s.pointed(ctx, consequence)
	if err != nil {
		return nil, err
	}
	if j := slices.IndexFunc(s.generators, func(g lattice.Vector) bool { return w.Dot(g).Sign() == 0 }); j >= 0 {
		return nil, fmt.Errorf("generator %d is zero, so %s; leave it out", j+1, consequence)
	}
	return w, nil
}

// Grading returns a weight for each coordinate, 0 for those with torsion, under which
// every generator is positive. It fails if s is not pointed or a generator is zero.
func (s *Semigroup) Grading(ctx context.Context) (lattice.Vector, error) {
	w, err := s.graded(ctx, "no grading is positive on all generators")
	return copies.Ints(w), err
}

// Cone returns the cone that the generators span, in the coordinates without torsion.
func (s *Semigroup) Cone() (*polyhedra.Cone, error) { return s.cone(s.generators) }

// IsHole reports whether m is outside s, though in its group and in its cone.
func (s *Semigroup) IsHole(ctx context.Context, m lattice.Vector) (bool, error) {
	if in, err := s.Contains(ctx, m); in || err != nil {
		return false, err
	}
	solver, err := s.fibers(ctx)
	if err != nil || !solver.Integral(m) {
		return false, err
	}
	cone, err := s.Cone()
	if err != nil {
		return false, err
	}
	return cone.Contains(ctx, m[:s.free()])
}

// cone returns the cone that some elements span, with their torsion forgotten.
func (s *Semigroup) cone(elements []lattice.Vector) (*polyhedra.Cone, error) {
	free := make([]lattice.Vector, len(elements))
	for i, m := range elements {
		free[i] = m[:s.free()]
	}
	return polyhedra.FromGenerators(s.free(), free, nil)
}

// ExtremalRays returns the least generator on each extremal ray of the cone of a
// pointed semigroup, in lexicographic order.
func (s *Semigroup) ExtremalRays(ctx context.Context) ([]lattice.Vector, error) {
	w, err := s.pointed(ctx, "its cone is not spanned by extremal rays")
	if err != nil || s.free() == 0 {
		return nil, err
	}
	cone, err := s.Cone()
	if err != nil {
		return nil, err
	}
	rays, err := cone.Rays(ctx)
	if err != nil {
		return nil, err
	}
	wanted := map[string]bool{}
	for _, ray := range rays {
		wanted[ray.String()] = true
	}
	var least []lattice.Vector
	for _, g := range s.ascending(w) {
		if ray := g[:s.free()].Primitive().String(); wanted[ray] {
			least, wanted[ray] = append(least, g), false
		}
	}
	slices.SortFunc(least, lattice.Vector.Compare)
	return copies.Vectors(least), nil
}

// ascending returns the distinct non-zero generators by weight, then lexicographically.
func (s *Semigroup) ascending(w lattice.Vector) []lattice.Vector {
	weighted := make([]lattice.Vector, 0, len(s.generators))
	for _, g := range s.generators {
		if g = s.reduce(g); !g.IsZero() {
			weighted = append(weighted, append(lattice.Vector{w.Dot(g)}, g...))
		}
	}
	slices.SortFunc(weighted, lattice.Vector.Compare)
	weighted = slices.CompactFunc(weighted, lattice.Vector.Equal)
	for i, g := range weighted {
		weighted[i] = g[1:]
	}
	return weighted
}
