package resolution

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

// A graded is a semigroup that has a minimal resolution, with the data that
// every method starts from.
type graded struct {
	*affine.Semigroup
	generators []lattice.Vector
	torsion    lattice.Vector
	free       int            // the number of coordinates without torsion
	grading    lattice.Vector // a linear form, positive on the generators
	weights    lattice.Vector // its values there
	relations  []lattice.Vector
}

var errNotPointed = errors.New("the semigroup is not pointed: a non-zero element has its negative in it, " +
	"so Nakayama's lemma fails and its algebra has no minimal graded resolution")

func newGraded(ctx context.Context, s *affine.Semigroup) (*graded, error) {
	if s == nil {
		return nil, errors.New("the semigroup is missing")
	}
	g := &graded{Semigroup: s, torsion: s.Torsion(), free: s.Coordinates() - len(s.Torsion())}
	for j, n := range s.Generators() {
		n, err := s.Reduce(n)
		if err != nil {
			return nil, err
		}
		if n.IsZero() {
			return nil, fmt.Errorf("generator %d is zero, so x%d has degree zero and no resolution is minimal: leave it out", j+1, j+1)
		}
		g.generators = append(g.generators, n)
	}
	pointed, err := s.IsPointed(ctx)
	if err != nil {
		return nil, err
	}
	if !pointed {
		return nil, errNotPointed
	}
	if g.grading, err = s.Grading(ctx); err != nil {
		return nil, err
	}
	for _, n := range g.generators {
		g.weights = append(g.weights, g.grading.Dot(n))
	}
	g.relations, err = s.Relations(ctx)
	return g, err
}

func (g *graded) codimension() int { return len(g.relations) }

func (g *graded) dimension() int { return len(g.generators) - len(g.relations) }

// reduce takes the torsion coordinates of m, which it owns, to their residues.
func (g *graded) reduce(m lattice.Vector) lattice.Vector {
	for k, a := range g.torsion {
		m[g.free+k] = new(big.Int).Mod(m[g.free+k], a)
	}
	return m
}

// degree returns the sum of exponents[k] times generator variables[k].
func (g *graded) degree(variables []int, exponents []int64) lattice.Vector {
	m := lattice.Zero(g.Coordinates())
	var e, product big.Int
	for k, j := range variables {
		if exponents[k] == 0 {
			continue
		}
		e.SetInt64(exponents[k])
		for c, x := range g.generators[j] {
			m[c].Add(m[c], product.Mul(x, &e))
		}
	}
	return g.reduce(m)
}

// splitRays returns the lightest generator on each extremal ray, and the others.
func (g *graded) splitRays(ctx context.Context) (rays, others []int, err error) {
	directions := make([]lattice.Vector, len(g.generators))
	for j, n := range g.generators {
		directions[j] = n[:g.free].Primitive()
	}
	cone, err := polyhedra.FromGenerators(g.free, directions, nil)
	if err != nil {
		return nil, nil, err
	}
	extremal, err := cone.Rays(ctx)
	if err != nil {
		return nil, nil, err
	}
	for _, ray := range extremal {
		best := -1
		for j, direction := range directions {
			if direction.Equal(ray) && (best < 0 || g.weights[j].Cmp(g.weights[best]) < 0) {
				best = j
			}
		}
		rays = append(rays, best)
	}
	slices.Sort(rays)
	for j := range g.generators {
		if !slices.Contains(rays, j) {
			others = append(others, j)
		}
	}
	return rays, others, nil
}

// A hyperplane holds the generators of a projective semigroup: form·n = height.
type hyperplane struct {
	form   lattice.Vector
	height *big.Int
}

// degree is the number of factors in any monomial of degree m.
func (h *hyperplane) degree(m lattice.Vector) *big.Int {
	return new(big.Int).Quo(h.form.Dot(m[:len(h.form)]), h.height)
}

// hyperplane returns nil if the ideal is not homogeneous in the usual sense.
func (g *graded) hyperplane(ctx context.Context) (*hyperplane, error) {
	if len(g.generators) == 0 {
		return &hyperplane{height: big.NewInt(1)}, nil
	}
	var a lattice.Matrix
	for _, n := range g.generators {
		a = append(a, append(slices.Clone(n[:g.free]), big.NewInt(-1)))
	}
	kernel, err := lattice.Kernel(ctx, a, nil)
	for _, v := range kernel {
		if v[g.free].Sign() != 0 {
			return &hyperplane{form: v[:g.free], height: v[g.free]}, nil
		}
	}
	return nil, err
}

// checkProjective names a relation that is not homogeneous, if there is one.
func (g *graded) checkProjective() error {
	ones := slices.Repeat(lattice.NewVector(1), len(g.generators))
	for _, relation := range g.relations {
		if plus, minus := relation.Parts(); relation.Dot(ones).Sign() != 0 {
			return fmt.Errorf("regularity needs a projective semigroup, whose generators lie on a hyperplane that misses 0, "+
				"but here a sum of %v generators equals a sum of %v, so the ideal is not homogeneous", plus.Dot(ones), minus.Dot(ones))
		}
	}
	return nil
}
