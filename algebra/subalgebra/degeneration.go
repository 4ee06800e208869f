package subalgebra

import (
	"context"
	"errors"
	"math/big"
	"slices"
	"strconv"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Degeneration returns the ideal of the relations among the elements of a complete basis, in
// variables p1, p2, …, and a weight for those. The terms of largest weight generate the toric
// ideal of the leading monomials (Sturmfels, Gröbner Bases and Convex Polytopes, 11.4).
func (b Basis) Degeneration(ctx context.Context) (*groebner.Ideal, lattice.Vector, error) {
	if len(b.Elements) == 0 {
		return nil, nil, errors.New("the subalgebra is the field, and has nothing to degenerate")
	}
	ctx, certainty := work.Track(ctx)
	work.Rely(ctx, b.Elements...)
	a := &algebra{ring: b.Elements[0].Ring(), elements: b.Elements}
	if err := a.ring.Check(b.Elements...); err != nil {
		return nil, nil, err
	}
	if slices.ContainsFunc(b.Elements, func(f *poly.Poly) bool { return f.IsConstant() || !f.LeadingCoefficient().IsOne() }) {
		return nil, nil, errors.New("the elements of a basis must be monic, and not constant")
	}
	names := make([]string, len(b.Elements))
	for j := range names {
		names[j] = "p" + strconv.Itoa(j+1)
	}
	r, err := poly.NewRing(a.ring.Field(), names, poly.Grevlex())
	if err = errors.Join(err, a.findLeads()); err != nil {
		return nil, nil, err
	}
	relations, err := a.relations(ctx)
	lifted := make([]*poly.Poly, len(relations))
	for j := 0; j < len(relations) && err == nil; j++ {
		lifted[j], err = a.lift(ctx, r, relations[j])
	}
	if err != nil {
		return nil, nil, err
	}
	w, weights := a.separatingWeight(), make(lattice.Vector, len(b.Elements))
	for j, f := range b.Elements {
		weights[j] = w.Dot(exponents(f.LeadingMonomial()))
	}
	i, err := groebner.NewIdeal(r, lifted...)
	return i.RestingOn(certainty), weights, err
}

// lift extends a relation among the leading monomials to one among the elements.
func (a *algebra) lift(ctx context.Context, r *poly.Ring, p relation) (*poly.Poly, error) {
	k, b, fits := r.Field(), r.NewBuilder(2), true
	subtract := func(c field.Element, powers lattice.Vector) {
		m := make(poly.Monomial, r.NumVars())
		for j, e := range powers {
			m[j], fits = uint32(e.Uint64()), fits && e.BitLen() <= 32
		}
		b.Add(k.Neg(c), m)
	}
	subtract(k.Int(-1), p.left)
	subtract(field.One(), p.right)
	f, err := a.difference(ctx, p)
	if err == nil {
		f, err = a.subduce(ctx, f, subtract)
	}
	switch {
	case err != nil:
		return nil, err
	case !fits:
		return nil, work.Limit("an exponent", "2^32 - 1")
	case !f.IsZero():
		return nil, errors.New("the basis is partial, and only a complete one gives a toric degeneration; try a larger degree=, or another order")
	}
	if f, err = b.Poly(ctx); err != nil {
		return nil, err
	}
	return f.Monic(ctx)
}

// separatingWeight returns a natural weight under which each element has its leading term alone on
// top. Going up the rows of the order, it adds just enough of each to settle what that row decides.
func (a *algebra) separatingWeight() lattice.Vector {
	n := a.ring.NumVars()
	var drops []lattice.Vector
	for v := range n {
		drops = append(drops, exponents(a.ring.Var(v).LeadingMonomial())) // each variable outweighs 1
	}
	for _, f := range a.elements {
		for _, m := range f.Tail().Terms() {
			drops = append(drops, exponents(f.LeadingMonomial()).Sub(exponents(m)))
		}
	}
	var rows []lattice.Vector
	for _, row := range a.ring.Order().Matrix(n) {
		rows = append(rows, lattice.NewVector(row...))
	}
	decided := make([][]lattice.Vector, len(rows))
	for _, d := range drops {
		i := slices.IndexFunc(rows, func(row lattice.Vector) bool { return row.Dot(d).Sign() != 0 })
		decided[i] = append(decided[i], d)
	}
	w := lattice.Zero(n)
	for i, row := range slices.Backward(rows) {
		times := new(big.Int)
		for _, d := range decided[i] {
			enough := new(big.Int).Neg(w.Dot(d))
			if enough.Div(enough, row.Dot(d)).Add(enough, big.NewInt(1)); enough.Cmp(times) > 0 {
				times = enough
			}
		}
		w = w.Add(row.Scale(times))
	}
	return w
}
