package fan

import (
	"cmp"
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/internal/motzkin"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A TropicalVariety is the set of the weights, of any signs, for which the initial
// ideal holds no monomial. Coefficients have the trivial valuation.
type TropicalVariety struct {
	ideal      *groebner.Ideal
	convention Convention
	options    *symmetries // nil if there are none; a pointer keeps the type comparable
	graded     work.Cache[grading]
	fan        work.Cache[*Fan]
}

// Tropical returns the tropical variety of i. It computes nothing yet.
func Tropical(i *groebner.Ideal, c Convention) *TropicalVariety {
	return &TropicalVariety{ideal: i, convention: c}
}

// TropicalWith is [Tropical] with options, which it checks.
func TropicalWith(ctx context.Context, i *groebner.Ideal, c Convention, o Options) (*TropicalVariety, error) {
	ctx, certainty := work.Track(ctx)
	group, err := symmetriesOf(ctx, i, o.Symmetry)
	if err != nil {
		return nil, err
	}
	return &TropicalVariety{ideal: i.RestingOn(certainty), convention: c, options: &symmetries{group}}, nil
}

// Symmetry returns the permutations that t was given.
func (t *TropicalVariety) Symmetry() [][]int { return permutations(t.group()) }

type symmetries struct{ group []symmetry }

func (t *TropicalVariety) group() []symmetry {
	if t.options == nil {
		return nil
	}
	return t.options.group
}

// Ideal returns the ideal that t belongs to.
func (t *TropicalVariety) Ideal() *groebner.Ideal { return t.ideal }

// Ring returns the ring of that ideal.
func (t *TropicalVariety) Ring() *poly.Ring { return t.ideal.Ring() }

// Proved reports whether the ideal of t is proved. Its fan answers for itself.
func (t *TropicalVariety) Proved() bool { return t.ideal.Proved() }

// Convention returns the convention of t's weights.
func (t *TropicalVariety) Convention() Convention { return t.convention }

func (t *TropicalVariety) grading(ctx context.Context) (grading, error) {
	return t.graded.Get(ctx, func(ctx context.Context) (grading, error) { return projective(ctx, t.ideal) })
}

// Contains reports whether w lies in t. It takes one initial ideal, and no fan.
func (t *TropicalVariety) Contains(ctx context.Context, w lattice.Vector) (bool, error) {
	weight, err := t.convention.weight(t.Ring(), w)
	if err != nil {
		return false, err
	}
	work.Rely(ctx, t)
	generators := slices.DeleteFunc(t.ideal.Generators(), (*poly.Poly).IsZero)
	forms, err := initialForms(ctx, generators, weight)
	if err != nil || slices.ContainsFunc(forms, isTerm) {
		return false, err
	}
	if len(generators) <= 1 {
		return true, nil
	}
	g, err := t.grading(ctx)
	if err != nil {
		return false, err
	}
	if g.degrees.Len() > len(w) {
		weight = exact.FromBig(append(weight.Big(), lattice.Zero(1)...))
	}
	basis, err := basisBy(ctx, g.ideal, g.degrees, weight)
	if err != nil {
		return false, err
	}
	if forms, err = initialForms(ctx, basis, weight); err != nil {
		return false, err
	}
	return monomialFree(ctx, forms)
}

// Fan returns t as a subfan of the Gröbner fan of the ideal or, if that is not
// graded, of its homogenization, with weight 0 on the new variable.
func (t *TropicalVariety) Fan(ctx context.Context) (*Fan, error) {
	return t.fan.Get(ctx, func(ctx context.Context) (*Fan, error) {
		ctx, certainty := work.Track(ctx, t)
		g, err := t.grading(ctx)
		if err != nil {
			return nil, err
		}
		cells, err := tropicalCells(ctx, g, t.group())
		if err != nil {
			return nil, err
		}
		return t.assemble(ctx, g, cells, certainty)
	})
}

// assemble makes the fan of the cells, in the variables of the ideal.
func (t *TropicalVariety) assemble(ctx context.Context, g grading, cells []*cell, certainty work.Certainty) (*Fan, error) {
	r := t.ideal.Ring()
	n := r.NumVars()
	lineality, err := exact.Span(ctx, n, affineWeights(n, g.lineality))
	if err != nil {
		return nil, err
	}
	project, err := lineality.Projection(ctx)
	if err != nil {
		return nil, err
	}
	f, err := newFan(ctx, t.ideal, t.convention, certainty, lineality.Basis())
	if err != nil {
		return nil, err
	}
	variables := make([]int, n)
	for v := range variables {
		variables[v] = v
	}
	f.symmetry = t.Symmetry()
	forms := map[int][]*poly.Poly{} // by orbit
	for _, c := range cells {
		if forms[c.orbit] == nil {
			forms[c.orbit], err = mapPolys(c.forms, func(form *poly.Poly) (*poly.Poly, error) { return restrict(ctx, form, r, variables) })
		}
		if err = cmp.Or(err, ctx.Err()); err != nil {
			return nil, err
		}
		rays := affineWeights(n, c.rays)
		for k, ray := range rays {
			rays[k] = project(ray)
		}
		f.add(cone{forms: forms[c.orbit], moved: c.moved, orbit: c.orbit}, rays)
	}
	return f.finish(ctx)
}

// affineWeights shifts weights that have an entry for a homogenizing variable until
// that entry is 0, and drops it.
func affineWeights(n int, weights []exact.Vector) []exact.Vector {
	out := slices.Clone(weights)
	for k, w := range weights {
		if w.Len() > n {
			out[k] = exact.Tabulate(n, func(v int) exact.Int { return w.At(v).Add(w.At(n).Neg()) })
		}
	}
	return out
}

// A ToricDegeneration is a weight whose initial ideal is toric.
type ToricDegeneration struct {
	Weight lattice.Vector
	Ideal  *groebner.Ideal
}

// ToricDegenerations returns one weight inside each maximal cone of t whose initial
// ideal passes [IsToric]. Where the cone allows, it is one that [InitialIdeal] and
// [Degeneration] accept; for a graded ideal it always is.
func (t *TropicalVariety) ToricDegenerations(ctx context.Context) ([]ToricDegeneration, error) {
	f, err := t.Fan(ctx)
	if err != nil {
		return nil, err
	}
	g, err := t.grading(ctx)
	if err != nil {
		return nil, err
	}
	found := make([]ToricDegeneration, f.Len())
	if err := work.For(ctx, f.Len(), func(ctx context.Context, _, k int) error {
		work.Progress(ctx, "toric degenerations: cone %d of %d", k+1, f.Len())
		ctx = work.WithProgress(ctx, nil)
		initial, err := f.InitialIdeal(ctx, k)
		if err != nil {
			return err
		}
		if toric, err := IsToric(ctx, initial); !toric || err != nil {
			return err
		}
		w, err := f.weightInside(ctx, f.cones[k], g.degrees)
		found[k] = ToricDegeneration{w.Big(), initial}
		return err
	}); err != nil {
		return nil, err
	}
	return slices.DeleteFunc(found, func(d ToricDegeneration) bool { return d.Ideal == nil }), nil
}

// weightInside returns a weight in the relative interior of c. With degrees for the
// variables it is not negative; without, it gives an order if one in there does.
func (f *Fan) weightInside(ctx context.Context, c cone, degrees exact.Vector) (exact.Vector, error) {
	n, rays := f.Ring().NumVars(), f.raysOf(c)
	w := exact.Sum(n, rays)
	if degrees.Len() == n {
		for v := range n {
			if w.At(v).Sign() < 0 {
				w = exact.Combine(degrees.At(v), w, w.At(v).Neg(), degrees).Primitive()
			}
		}
		return w.Primitive(), nil
	}
	dual, err := motzkin.Solve(ctx, n, rays, f.lineality)
	if err != nil {
		return w, err
	}
	signs := orthant(n)
	for v, unit := range signs {
		signs[v] = f.convention.orient(unit)
	}
	part, err := motzkin.Solve(ctx, n, append(signs, dual.Rays...), dual.Lineality)
	if err != nil {
		return w, err
	}
	if inside := exact.Sum(n, part.Rays); positiveAt(dual.Rays, inside) {
		w = inside
	}
	return w.Primitive(), nil
}

func positiveAt(forms []exact.Vector, point exact.Vector) bool {
	return !slices.ContainsFunc(forms, func(a exact.Vector) bool { return a.Dot(point).Sign() <= 0 })
}
