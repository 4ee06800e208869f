package groebner

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// With finitely many zeros, a change of order and a quotient are linear algebra in the quotient ring.
// That is done here in the arithmetic of any field, for those that the fast engines do not serve.

// reordered returns the basis of i from that for grevlex.
func (i *Ideal) reordered(ctx context.Context) ([]*poly.Poly, error) {
	ctx, certainty := work.Track(ctx)
	basis, err := i.walk(ctx, i.ring.Order(), i.ring.One())
	return poly.AllRestingOn(basis, certainty), err
}

// saturateByWalks divides i by g until that changes nothing.
func (i *Ideal) saturateByWalks(ctx context.Context, g *poly.Poly) (*Ideal, error) {
	for {
		ctx, certainty := work.Track(ctx, g)
		basis, err := i.walk(ctx, poly.Grevlex(), g)
		if err != nil {
			return nil, err
		}
		larger, err := fromBasis(ctx, i.ring, poly.Grevlex(), basis, certainty)
		if err != nil {
			return nil, err
		}
		if same, err := sameLeads(ctx, i, larger); same || err != nil {
			return larger, err
		}
		i = larger
	}
}

// An image is a polynomial for the new order, with the normal form of its product with g.
type image struct{ of, form *poly.Poly }

// walk is the FGLM algorithm from the basis of i for grevlex to that of i : g for an order.
// It retires unless there are finitely many zeros.
func (i *Ideal) walk(ctx context.Context, order poly.Order, g *poly.Poly) (basis []*poly.Poly, err error) {
	defer halt.Catch(&err)
	r, spend := halt.Must(i.ring.WithOrder(order)), effort.Of(ctx)
	graded, old, err := i.grevlexBasis(ctx)
	halt.On(err)
	if !monomial.IsArtinian(r.NumVars(), poly.LeadingMonomials(old)) {
		return nil, effort.ErrRetired
	}
	scaled := func(c field.Element, x image) image {
		halt.On(spend(extendedEffort(c, x.of) + extendedEffort(c, x.form)))
		return image{halt.Must(x.of.Scale(ctx, c)), halt.Must(x.form.Scale(ctx, c))}
	}
	d := division{divisors: prepare(old), spend: spend}
	var pivots []image // their forms are monic, and descend by leading monomial
	for next := []image{{r.One(), halt.Must(g.Convert(ctx, graded.ring))}}; len(next) > 0; {
		candidate := next[0]
		if next = next[1:]; monomial.Contains(poly.LeadingMonomials(basis), candidate.of.LeadingMonomial()) {
			continue
		}
		candidate.form = halt.Must(d.remainder(ctx, candidate.form))
		rest := candidate
		for _, p := range pivots {
			if c := rest.form.Coefficient(p.form.LeadingMonomial()); !c.IsZero() {
				p = scaled(c, p)
				rest = image{halt.Must(rest.of.Sub(ctx, p.of)), halt.Must(rest.form.Sub(ctx, p.form))}
			}
		}
		if rest.form.IsZero() {
			basis = append(basis, rest.of)
			continue
		}
		rest = scaled(halt.Must(r.Field().Inv(rest.form.LeadingCoefficient())), rest)
		at, _ := slices.BinarySearchFunc(pivots, rest, func(p, q image) int { return graded.ring.Compare(q.form.LeadingMonomial(), p.form.LeadingMonomial()) })
		pivots = slices.Insert(pivots, at, rest)
		for v := range r.NumVars() {
			product := image{halt.Must(candidate.of.Mul(ctx, r.Var(v))), halt.Must(candidate.form.Mul(ctx, graded.ring.Var(v)))}
			if at, met := slices.BinarySearchFunc(next, product, func(p, q image) int { return r.Compare(p.of.LeadingMonomial(), q.of.LeadingMonomial()) }); !met {
				next = slices.Insert(next, at, product)
			}
		}
	}
	return basis, nil
}
