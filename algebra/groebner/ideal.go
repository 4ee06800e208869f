// Package groebner is ideals of polynomial rings: division, Gröbner bases, and
// the operations and invariants that rest on them.
package groebner

import (
	"context"
	"fmt"
	"slices"
	"sync"

	"github.com/gbkernel/gbkernel/algebra/internal/ideals"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An Ideal is an immutable ideal of a polynomial ring. It remembers the bases
// that were computed for it.
type Ideal struct {
	ring       *poly.Ring
	generators []*poly.Poly
	unproved   bool
	basis      work.Cache[[]*poly.Poly]
	numerator  work.Cache[monomial.Numerator]
	easy       work.Cache[*Ideal] // the same ideal, under the order that suits its generators
	// orders is shared by the copies of one ideal under different orders.
	orders *sync.Map // the order's text → *Ideal
}

// NewIdeal returns the ideal of r with the given generators.
func NewIdeal(r *poly.Ring, generators ...*poly.Poly) (*Ideal, error) {
	if err := checkGlobal(r, generators); err != nil {
		return nil, err
	}
	return newIdeal(r, slices.Clone(generators)), nil
}

func newIdeal(r *poly.Ring, generators []*poly.Poly) *Ideal {
	return &Ideal{ring: r, generators: generators, unproved: !work.Proved(generators...), orders: new(sync.Map)}
}

// checkGlobal makes sure that fs belong to r, and that r is no series ring.
func checkGlobal(r *poly.Ring, fs []*poly.Poly) error {
	if r.IsSeries() {
		return fmt.Errorf("this needs a polynomial ring, and has no local meaning here in the power series ring %s", r)
	}
	return r.Check(fs...)
}

func (i *Ideal) checkRing(j *Ideal) error { return i.ring.Check(j.ring.Zero()) }

// Ring returns the ring of i.
func (i *Ideal) Ring() *poly.Ring { return i.ring }

// Generators returns the generators as they were given.
func (i *Ideal) Generators() []*poly.Poly { return slices.Clone(i.generators) }

// String writes i as "ideal(x^2, y)".
func (i *Ideal) String() string { return ideals.String(i.generators) }

// WithOrder returns the same ideal in the ring with another order.
func (i *Ideal) WithOrder(ctx context.Context, order poly.Order) (*Ideal, error) {
	if order.Equal(i.ring.Order()) {
		return i, nil
	}
	i.orders.LoadOrStore(i.ring.Order().String(), i)
	if known, ok := i.orders.Load(order.String()); ok {
		return known.(*Ideal), nil
	}
	r, err := i.ring.WithOrder(order)
	if err != nil {
		return nil, err
	}
	j, err := i.Convert(ctx, r)
	if err != nil {
		return nil, err
	}
	j.orders = i.orders
	// Only grevlex is worth keeping: every other order is reached through it.
	if order.Equal(poly.Grevlex()) {
		i.orders.Store(order.String(), j)
	}
	return j, nil
}

// Convert returns the ideal of r that the images of the generators under
// [poly.Poly.Convert] generate.
func (i *Ideal) Convert(ctx context.Context, r *poly.Ring) (*Ideal, error) {
	generators, err := poly.ConvertAll(ctx, i.generators, r)
	if err != nil {
		return nil, err
	}
	j, err := NewIdeal(r, generators...)
	return j.RestingOn(i), err
}

// Basis returns the reduced Gröbner basis: monic, ascending by leading monomial,
// and empty for the zero ideal.
func (i *Ideal) Basis(ctx context.Context) ([]*poly.Poly, error) {
	return i.BasisWith(ctx, Options{})
}

// BasisWith is [Ideal.Basis] by a chosen method. A named method or a trace
// always runs, even when the basis is known, and so does a proof not yet made.
func (i *Ideal) BasisWith(ctx context.Context, options Options) ([]*poly.Poly, error) {
	switch options.Proof {
	case ProveIfSmall:
	case AlwaysProve, NeverProve:
		ctx = work.WithProof(ctx, options.Proof)
	default:
		return nil, fmt.Errorf("there is no level of proof %d", options.Proof)
	}
	get := i.basis.Refresh
	if options.Method == Automatic && !options.isTextbook() {
		get = i.basis.Get
	}
	basis, err := get(ctx, func(ctx context.Context) ([]*poly.Poly, error) {
		ctx, certainty := work.Track(ctx, i)
		basis, err := i.compute(ctx, options)
		return poly.AllRestingOn(basis, certainty), err
	})
	return slices.Clone(basis), err
}

// grevlexBasis returns i under grevlex, and its basis there.
func (i *Ideal) grevlexBasis(ctx context.Context) (*Ideal, []*poly.Poly, error) {
	graded, err := i.WithOrder(ctx, poly.Grevlex())
	if err != nil {
		return nil, nil, err
	}
	basis, err := graded.Basis(ctx)
	return graded, basis, err
}

// Reduced returns the same ideal with its reduced basis as generators.
func (i *Ideal) Reduced(ctx context.Context) (*Ideal, error) {
	ctx, certainty := work.Track(ctx)
	basis, err := i.Basis(ctx)
	if err != nil {
		return nil, err
	}
	return withBasis(ctx, i.ring, basis, certainty)
}

// withBasis returns the ideal of r with the given reduced basis.
func withBasis(ctx context.Context, r *poly.Ring, basis []*poly.Poly, certainty work.Certainty) (*Ideal, error) {
	j := newIdeal(r, basis).RestingOn(certainty)
	_, err := j.basis.Refresh(ctx, func(ctx context.Context) ([]*poly.Poly, error) {
		work.Rely(ctx, j)
		return j.generators, nil
	})
	return j, err
}

// cheapest returns i under an order whose basis is known or quick to find, for
// questions whose answer does not depend on the order.
func (i *Ideal) cheapest(ctx context.Context) (*Ideal, error) {
	if _, known := i.basis.Peek(work.WithCaveats(ctx, nil)); known {
		return i, nil
	}
	if coprimeLeads(i.generators) {
		return i, nil
	}
	graded, err := i.WithOrder(ctx, poly.Grevlex())
	if err != nil {
		return nil, err
	}
	if _, known := graded.basis.Peek(work.WithCaveats(ctx, nil)); known || !hasMatrices(i.ring) {
		return graded, nil
	}
	return i.easy.Get(ctx, func(ctx context.Context) (*Ideal, error) {
		order, found, err := strategy.GradedOrder(ctx, i.ring, i.generators)
		if err != nil || !found {
			return graded, err
		}
		return i.WithOrder(ctx, order)
	})
}

// coprimeLeads reports whether fs are a Gröbner basis by the product criterion alone.
func coprimeLeads(fs []*poly.Poly) bool {
	used := map[int]bool{}
	for _, lead := range poly.LeadingMonomials(fs) {
		for v, e := range lead {
			if e != 0 && used[v] {
				return false
			}
			used[v] = used[v] || e != 0
		}
	}
	return true
}

// NormalForm returns the remainder of f on division by a Gröbner basis.
func (i *Ideal) NormalForm(ctx context.Context, f *poly.Poly) (*poly.Poly, error) {
	if err := i.ring.Check(f); err != nil {
		return nil, err
	}
	ctx, certainty := work.Track(ctx, f)
	basis, err := i.Basis(ctx)
	if err != nil {
		return nil, err
	}
	f, err = normalForm(ctx, f, basis)
	return f.RestingOn(certainty), err
}

// Contains reports whether all of fs belong to i.
func (i *Ideal) Contains(ctx context.Context, fs ...*poly.Poly) (bool, error) {
	if err := i.ring.Check(fs...); err != nil {
		return false, err
	}
	i, err := i.cheapest(ctx)
	if err != nil {
		return false, err
	}
	for _, f := range fs {
		if f, err = f.Convert(ctx, i.ring); err != nil {
			return false, err
		}
		if f, err = i.NormalForm(ctx, f); err != nil || !f.IsZero() {
			return false, err
		}
	}
	return true, nil
}

// IsSubset reports whether i is contained in j.
func (i *Ideal) IsSubset(ctx context.Context, j *Ideal) (bool, error) {
	if err := i.checkRing(j); err != nil {
		return false, err
	}
	work.Rely(ctx, i, j)
	return j.Contains(ctx, i.generators...)
}

// Equal reports whether i and j, ideals of one ring, have the same elements.
func (i *Ideal) Equal(ctx context.Context, j *Ideal) (bool, error) {
	if err := i.checkRing(j); err != nil {
		return false, err
	}
	work.Rely(ctx, i, j)
	if slices.EqualFunc(i.generators, j.generators, (*poly.Poly).Equal) {
		return true, nil
	}
	if inside, err := i.IsSubset(ctx, j); !inside {
		return false, err
	}
	return j.IsSubset(ctx, i)
}
