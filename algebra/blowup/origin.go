package blowup

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// TangentCone returns the ideal of the forms of lowest degree of the elements of i,
// minimally generated. It is the unit ideal if i does not vanish at the origin.
//
// As Lazard showed, a basis of the homogenised generators, for an order that
// prefers high powers of the new variable, is a standard basis at the origin.
func TangentCone(ctx context.Context, i *groebner.Ideal) (*groebner.Ideal, error) {
	ctx, certainty := work.Track(ctx, i)
	larger, err := withFirst(i.Ring(), "h")
	if err != nil {
		return nil, err
	}
	generators, err := poly.ConvertAll(ctx, i.Generators(), larger)
	for j := 0; j < len(generators) && err == nil; j++ {
		generators[j], err = generators[j].Homogenize(ctx, 0)
	}
	if err != nil {
		return nil, err
	}
	forms, err := basisOf(ctx, larger, generators)
	for j := 0; j < len(forms) && err == nil; j++ {
		power := forms[j].LeadingMonomial()[0]
		lowest := forms[j].Filter(func(_ field.Element, m poly.Monomial) bool { return m[0] == power })
		forms[j], err = weighted.Map(ctx, lowest, i.Ring(), func(dst, m poly.Monomial) error {
			copy(dst, m[1:])
			return nil
		})
	}
	if err != nil {
		return nil, err
	}
	cone, err := tidy(ctx, i.Ring(), forms)
	return cone.RestingOn(certainty), err
}

// tidy returns the ideal of some forms, with minimal generators from its reduced basis for
// grevlex. That for the order of r may be far dearer than all else.
func tidy(ctx context.Context, r *poly.Ring, forms []*poly.Poly) (*groebner.Ideal, error) {
	i, err := groebner.NewIdeal(r, forms...)
	if err == nil {
		i, err = i.WithOrder(ctx, poly.Grevlex())
	}
	if err == nil {
		i, err = i.Reduced(ctx)
	}
	if err == nil {
		i, err = trim(ctx, i, nil)
	}
	if err != nil || i.Ring().Equal(r) {
		return i, err
	}
	if forms, err = poly.ConvertAll(ctx, i.Generators(), r); err != nil {
		return nil, err
	}
	for n, f := range forms {
		if forms[n], err = f.Monic(ctx); err != nil {
			return nil, err
		}
	}
	poly.SortBasis(forms)
	tidied, err := groebner.NewIdeal(r, forms...)
	return tidied.RestingOn(i), err
}

// Saturate returns i : m^∞ for the ideal m of all the variables: i without its component at the origin.
func Saturate(ctx context.Context, i *groebner.Ideal) (*groebner.Ideal, error) {
	ctx, certainty := work.Track(ctx, i)
	homogeneous, err := i.IsHomogeneous(ctx)
	if err != nil {
		return nil, err
	}
	if homogeneous {
		saturation, err := saturateForms(ctx, i)
		return saturation.RestingOn(certainty), err
	}
	variables := make([]*poly.Poly, i.Ring().NumVars())
	for v := range variables {
		variables[v] = i.Ring().Var(v)
	}
	origin, err := groebner.NewIdeal(i.Ring(), variables...)
	if err != nil {
		return nil, err
	}
	return i.Saturate(ctx, origin)
}

// saturateForms intersects the saturations by each variable. Every partial intersection is
// saturated and holds i, so it is the answer as soon as it has the Hilbert polynomial of i.
func saturateForms(ctx context.Context, i *groebner.Ideal) (*groebner.Ideal, error) {
	wanted, err := i.HilbertPolynomial(ctx)
	if err != nil {
		return nil, err
	}
	var meet *groebner.Ideal
	for v := i.Ring().NumVars() - 1; v >= 0; v-- {
		next, err := saturateVariable(ctx, i, v)
		if err == nil && meet != nil {
			next, err = meet.Intersect(ctx, next)
		}
		if err != nil {
			return nil, err
		}
		meet = next
		if reached, err := meet.HilbertPolynomial(ctx); err != nil {
			return nil, err
		} else if reached.Equal(wanted) {
			break
		}
	}
	return tidy(ctx, i.Ring(), meet.Generators())
}

// saturateVariable divides a basis for grevlex, with v last, by all powers of v (Bayer).
func saturateVariable(ctx context.Context, i *groebner.Ideal, v int) (*groebner.Ideal, error) {
	r, last := i.Ring(), i.Ring().NumVars()-1
	moved, err := poly.NewRing(r.Field(), append(slices.Delete(r.Names(), v, v+1), r.Name(v)), poly.Grevlex())
	if err != nil {
		return nil, err
	}
	j := i
	if !moved.Equal(r) {
		if j, err = i.Convert(ctx, moved); err != nil {
			return nil, err
		}
	}
	basis, err := j.Basis(ctx)
	for n := 0; n < len(basis) && err == nil; n++ {
		power := basis[n].LeadingMonomial()[last]
		basis[n], err = weighted.Map(ctx, basis[n], r, func(dst, m poly.Monomial) error {
			copy(dst, m[:v])
			copy(dst[v+1:], m[v:last])
			dst[v] = m[last] - power
			return nil
		})
	}
	if err != nil {
		return nil, err
	}
	return groebner.NewIdeal(r, basis...)
}
