package fan

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A DegenerationStep deforms one element of a Gröbner basis for the weight.
type DegenerationStep struct {
	Element *poly.Poly     // the fibre at t = 1
	Weights lattice.Vector // of its terms
	Weight  *big.Int       // of its initial form
	Family  *poly.Poly     // each term times t to the distance of its weight from Weight
	Initial *poly.Poly     // the fibre at t = 0
}

// Degeneration returns the ideal of the flat family whose fibre is i at t = 1 and
// its [InitialIdeal] at t = 0. Its ring has one more variable, the last, called t
// unless that name is taken. Each generator is passed to trace unless that is nil.
func Degeneration(ctx context.Context, i *groebner.Ideal, w lattice.Vector, c Convention, trace func(DegenerationStep)) (*groebner.Ideal, error) {
	ctx, certainty := work.Track(ctx)
	weight, basis, err := weightedBasis(ctx, i, w, c)
	if err != nil {
		return nil, err
	}
	r := i.Ring()
	total, err := withParameter(r)
	if err != nil {
		return nil, err
	}
	if basis, err = poly.ConvertAll(ctx, basis, r); err != nil {
		return nil, err
	}
	family, err := mapPolys(basis, func(g *poly.Poly) (*poly.Poly, error) {
		initial, err := initialForm(ctx, g, weight)
		if err != nil {
			return nil, err
		}
		lead := exponent(initial.LeadingMonomial())
		deformed, err := deform(ctx, g, weight, weight.Dot(lead), total)
		if err == nil && trace != nil {
			step := DegenerationStep{Element: g, Weight: w.Dot(lead.Big()), Family: deformed, Initial: initial}
			for _, m := range g.Terms() {
				step.Weights = append(step.Weights, w.Dot(exponent(m).Big()))
			}
			trace(step)
		}
		return deformed, err
	})
	if err != nil {
		return nil, err
	}
	j, err := groebner.NewIdeal(total, family...)
	return j.RestingOn(certainty), err
}

// withParameter adds a last variable, and keeps the order if it has room for one.
func withParameter(r *poly.Ring) (*poly.Ring, error) {
	names := append(r.Names(), r.FreshName("t"))
	if total, err := poly.NewRing(r.Field(), names, r.Order()); err == nil {
		return total, nil
	}
	return poly.NewRing(r.Field(), names, poly.Grevlex())
}

// deform returns t^top·g(x/t^w).
func deform(ctx context.Context, g *poly.Poly, w exact.Vector, top exact.Int, total *poly.Ring) (*poly.Poly, error) {
	b := total.NewBuilder(g.Len())
	term := make(poly.Monomial, total.NumVars())
	for c, m := range g.Terms() {
		power := top.Add(w.Dot(exponent(m)).Neg())
		if power.Cmp(exact.Word(poly.MaxExponent)) > 0 {
			return nil, work.Limit("the exponent "+power.Big().String()+" of the parameter", "%d", uint32(poly.MaxExponent))
		}
		term[copy(term, m)] = uint32(power.Big().Uint64())
		b.Add(c, term)
	}
	return b.Poly(ctx)
}
