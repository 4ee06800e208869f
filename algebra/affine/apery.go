package affine

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Apery returns the elements m such that m − b is in s for no b in rays, in lexicographic
// order. The semigroup must be pointed, and the rays must be elements that span its cone,
// so that the set is finite. Nil stands for [Semigroup.ExtremalRays].
//
// The steps of [Groebner] are an [AperyBasis], then an [AperyMonomial] for each element.
func (s *Semigroup) Apery(ctx context.Context, rays []lattice.Vector, o Options) (set []lattice.Vector, err error) {
	if err := o.check("the Apéry set of", Groebner); err != nil {
		return nil, err
	}
	w, err := s.pointed(ctx, "it has no Apéry sets")
	if err != nil {
		return nil, err
	}
	if rays == nil {
		rays, err = s.ExtremalRays(ctx)
	} else {
		rays, err = s.checkRays(ctx, rays)
	}
	switch {
	case err != nil:
		return nil, err
	case len(rays) == 0:
		return []lattice.Vector{lattice.Zero(s.dimension)}, nil
	}
	frame, err := s.newFrame(ctx, rays)
	if err != nil {
		return nil, err
	}
	if o.Method == Groebner {
		set, err = s.aperyByGroebner(ctx, w, rays, copies.Steps(o.Trace))
	} else {
		set, err = s.aperyByWeight(ctx, w, frame)
	}
	if err != nil {
		return nil, err
	}
	return set, work.Sort(ctx, set, lattice.Vector.Compare)
}

// checkRays returns the distinct rays, reduced, or says why they do not serve.
func (s *Semigroup) checkRays(ctx context.Context, given []lattice.Vector) (rays []lattice.Vector, err error) {
	for _, b := range given {
		switch in, err := s.Contains(ctx, b); {
		case err != nil:
			return nil, err
		case !in:
			return nil, fmt.Errorf("the ray %v is not in the semigroup", b)
		}
		if b = s.reduce(b); b.IsZero() {
			return nil, fmt.Errorf("a ray must not be %v", b)
		}
		if !slices.ContainsFunc(rays, b.Equal) {
			rays = append(rays, b)
		}
	}
	if s.free() == 0 {
		return rays, nil
	}
	cone, err := s.cone(rays)
	if err != nil {
		return nil, err
	}
	for _, g := range s.generators {
		switch in, err := cone.Contains(ctx, g[:s.free()]); {
		case err != nil:
			return nil, err
		case !in:
			return nil, fmt.Errorf("the rays do not span the cone of the semigroup: %v lies outside theirs, so the Apéry set is infinite", g)
		}
	}
	return rays, nil
}

// A frame compares elements modulo the rays.
type frame struct {
	rays []lattice.Vector
	// echelon has the rows (b | e_b) for the rays b and (a·e_i | 0) for the torsion, in
	// Hermite form. It reduces (m | 0) to (class of m | −coefficients of the rays).
	echelon     []lattice.Vector
	independent bool
}

func (s *Semigroup) newFrame(ctx context.Context, rays []lattice.Vector) (f frame, err error) {
	var rows []lattice.Vector
	for k, b := range rays {
		rows = append(rows, slices.Concat(b, lattice.Unit(len(rays), k)))
	}
	for i, a := range s.torsion {
		rows = append(rows, lattice.Unit(s.dimension+len(rays), s.free()+i).Scale(a))
	}
	f.rays = rays
	if f.echelon, err = lattice.Basis(ctx, rows); err != nil {
		return f, err
	}
	f.echelon = slices.DeleteFunc(f.echelon, func(row lattice.Vector) bool { return row[:s.dimension].IsZero() })
	f.independent = len(f.echelon) == len(rows)
	// The set meets every class of the group of s modulo the rays.
	for _, g := range s.generators {
		rows = append(rows, slices.Concat(g, lattice.Zero(len(rays))))
	}
	group, err := lattice.Basis(ctx, rows)
	if err != nil {
		return f, err
	}
	index := big.NewRat(1, 1)
	for i, row := range f.echelon {
		index.Mul(index, new(big.Rat).SetFrac(row[pivot(row)], group[i][pivot(row)]))
	}
	classes, _ := index.Float64()
	return f, work.ReserveList(ctx, "the Apéry set", classes, float64(100+80*s.dimension))
}

func pivot(row lattice.Vector) int {
	return slices.IndexFunc(row, func(c *big.Int) bool { return c.Sign() != 0 })
}

// locate returns the class of m, and minus the coefficients of the rays in the rest.
func (f frame) locate(m lattice.Vector) (class string, depth exact.Vector) {
	v := append(m.Clone(), lattice.Zero(len(f.rays))...)
	var q, term big.Int
	for _, row := range f.echelon {
		p := pivot(row)
		if q.Div(v[p], row[p]).Sign() == 0 {
			continue
		}
		for j := p; j < len(v); j++ {
			v[j].Sub(v[j], term.Mul(&q, row[j]))
		}
	}
	return exact.FromBig(v[:len(m)]).Key(), exact.FromBig(v[len(m):])
}

// reportEvery is the number of elements between two looks at the heap, which cost far
// more than finding one.
const reportEvery = 1 << 10

// aperyByWeight adds generators to the elements found so far, lightest sums first. A sum
// stays out if it is an earlier element plus rays.
func (s *Semigroup) aperyByWeight(ctx context.Context, w lattice.Vector, f frame) ([]lattice.Vector, error) {
	set, weights := []lattice.Vector{lattice.Zero(s.dimension)}, []exact.Int{{}}
	class, depth := f.locate(set[0])
	classes := map[string][]exact.Vector{class: {depth}}
	generators := slices.DeleteFunc(s.ascending(w), func(g lattice.Vector) bool { return slices.ContainsFunc(f.rays, g.Equal) })
	// Each generator has its place in the set, and the sums there are merged by weight.
	next, steps := make([]int, len(generators)), exact.FromBig(lattice.Matrix(generators).Apply(w))
	for ctx.Err() == nil {
		j, weight := -1, exact.Int{}
		for k, i := range next {
			if i < len(set) && (j < 0 || weights[i].Add(steps.At(k)).Cmp(weight) < 0) {
				j, weight = k, weights[i].Add(steps.At(k))
			}
		}
		if j < 0 {
			return set, nil
		}
		m := s.reduce(set[next[j]].Add(generators[j]))
		next[j]++
		class, depth := f.locate(m)
		out, err := s.beyond(ctx, f, m, depth, classes[class])
		if err != nil {
			return nil, err
		}
		if out {
			continue
		}
		set, weights, classes[class] = append(set, m), append(weights, weight), append(classes[class], depth)
		if len(set)%reportEvery == 0 {
			work.Progress(ctx, "%d elements of the Apéry set", len(set))
			if err := work.ReserveList(ctx, "the Apéry set", float64(len(set)), 64); err != nil {
				return nil, err
			}
		}
	}
	return nil, ctx.Err()
}

// beyond reports whether m is one of the earlier elements of its class plus rays.
func (s *Semigroup) beyond(ctx context.Context, f frame, m lattice.Vector, depth exact.Vector, earlier []exact.Vector) (bool, error) {
next:
	for _, other := range earlier {
		for k := range f.rays {
			if depth.At(k).Cmp(other.At(k)) > 0 {
				continue next
			}
		}
		return true, nil
	}
	if f.independent || len(earlier) == 0 {
		return false, nil
	}
	// Dependent rays have other coefficients too.
	for _, b := range f.rays {
		if in, err := s.Contains(ctx, m.Sub(b)); in || err != nil {
			return in, err
		}
	}
	return false, nil
}
