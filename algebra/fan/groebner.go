package fan

import (
	"context"
	"maps"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/flip"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
	"github.com/gbkernel/gbkernel/internal/work"
)

// GroebnerCone returns the closure of the weights that have the same initial ideal
// as w or, if w is nil, as the order of the ring. It is a cone of [GroebnerFan].
func GroebnerCone(ctx context.Context, i *groebner.Ideal, w lattice.Vector, c Convention) (*polyhedra.Cone, error) {
	var weight exact.Vector
	var basis []*poly.Poly
	var err error
	if w == nil {
		basis, err = i.Basis(ctx)
	} else {
		weight, basis, err = weightedBasis(ctx, i, w, c)
	}
	if err != nil {
		return nil, err
	}
	g, err := findGrading(ctx, i)
	if err != nil {
		return nil, err
	}
	n := i.Ring().NumVars()
	forms, err := drops(ctx, basis)
	if err != nil {
		return nil, err
	}
	var inequalities, equations []lattice.Vector
	for _, a := range forms {
		if w != nil && a.Dot(weight).Sign() == 0 {
			equations = append(equations, a.Big())
		} else {
			inequalities = append(inequalities, c.orient(a).Big())
		}
	}
	for v := 0; v < n && !g.positive; v++ {
		inequalities = append(inequalities, c.orient(exact.Unit(n, v)).Big())
	}
	return polyhedra.FromInequalities(n, inequalities, equations)
}

// GroebnerFan returns the fan that has one maximal cone for each monomial initial
// ideal of i. Unless i is graded, its cones are cut down to the positive orthant
// (under [Min], to the negative one).
func GroebnerFan(ctx context.Context, i *groebner.Ideal, c Convention) (*Fan, error) {
	return GroebnerFanWith(ctx, i, c, Options{})
}

// GroebnerFanWith is [GroebnerFan] with options.
func GroebnerFanWith(ctx context.Context, i *groebner.Ideal, c Convention, o Options) (*Fan, error) {
	ctx, certainty := work.Track(ctx, i)
	group, err := symmetriesOf(ctx, i, o.Symmetry)
	if err != nil {
		return nil, err
	}
	g, err := findGrading(ctx, i)
	if err != nil {
		return nil, err
	}
	if !g.positive {
		g.lineality = nil
	}
	f, err := newFan(ctx, i, c, certainty, g.lineality)
	if err != nil {
		return nil, err
	}
	f.symmetry = permutations(group)
	f.monomials, err = traverse(ctx, g, f.symmetry, func(basis []*flip.Rule, rays []exact.Vector, images []flip.Image) {
		leads := make([]int, len(basis))
		for k, rule := range basis {
			leads[k] = rule.Name()
		}
		first, orbit := f.Len(), [][]exact.Vector{rays}
		f.add(cone{leads: leads, orbit: first}, rays)
		for k, image := range images {
			orbit = append(orbit, permute(f.symmetry[image.By], orbit[image.Of]))
			f.add(cone{leads: image.Leads, orbit: first}, orbit[k+1])
		}
	})
	if err != nil {
		return nil, err
	}
	return f.finish(ctx)
}

func traverse(ctx context.Context, g grading, group [][]int, visit flip.Visitor) (monomials []poly.Monomial, err error) {
	r := g.ideal.Ring()
	region := motzkin.Subspace(g.complement)
	if !g.positive {
		if region, err = motzkin.Solve(ctx, r.NumVars(), orthant(r.NumVars()), nil); err != nil {
			return nil, err
		}
	}
	start := make([]*flip.Rule, len(g.basis))
	for k, f := range g.basis {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		start[k] = flip.NewRule(f)
	}
	return flip.Traverse(ctx, r.Field(), r.NumVars(), start, region, group, visit)
}

// UniversalBasis returns the union of the reduced Gröbner bases of i in all monomial
// orders. Its elements are monic and ascending in the order of the ring.
func UniversalBasis(ctx context.Context, i *groebner.Ideal) ([]*poly.Poly, error) {
	ctx, certainty := work.Track(ctx, i)
	g, err := findGrading(ctx, i)
	if err != nil {
		return nil, err
	}
	rules := flip.Union{}
	if _, err := traverse(ctx, g, nil, func(basis []*flip.Rule, _ []exact.Vector, _ []flip.Image) { rules.Add(basis) }); err != nil {
		return nil, err
	}
	union, err := mapPolys(slices.Collect(maps.Values(rules)), func(rule *flip.Rule) (*poly.Poly, error) {
		return rule.Poly(ctx, i.Ring())
	})
	if err != nil {
		return nil, err
	}
	if union, err = tidy(ctx, i.Ring(), union); err != nil {
		return nil, err
	}
	return poly.AllRestingOn(slices.CompactFunc(union, (*poly.Poly).Equal), certainty), nil
}
