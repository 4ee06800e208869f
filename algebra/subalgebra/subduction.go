package subalgebra

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// An algebra is monic polynomials, with the semigroup of their leading exponents.
type algebra struct {
	ring     *poly.Ring
	elements []*poly.Poly
	leads    *affine.Semigroup
	settled  map[string]bool // the relations that were subduced
}

// start takes each generator as it is, unless the smaller ones account for its leading monomial.
func start(ctx context.Context, generators []*poly.Poly) (*algebra, error) {
	if len(generators) == 0 {
		return nil, errors.New("a subalgebra needs at least one generator")
	}
	r := generators[0].Ring()
	if r.IsSeries() {
		return nil, fmt.Errorf("this needs a polynomial ring, not the power series ring %s; for a branch, value_semigroup gives the orders", r)
	}
	if err := r.Check(generators...); err != nil {
		return nil, err
	}
	work.Rely(ctx, generators...)
	var places []int
	for j, f := range generators {
		if !f.IsConstant() {
			places = append(places, j)
		}
	}
	slices.SortStableFunc(places, func(i, j int) int {
		return r.Compare(generators[i].LeadingMonomial(), generators[j].LeadingMonomial())
	})
	ascending, kept := &algebra{ring: r}, make([]*poly.Poly, len(generators))
	for _, j := range places {
		f, err := ascending.subduce(ctx, generators[j], nil)
		if err == nil && !f.IsZero() {
			if err = ascending.add(ctx, f); err == nil {
				kept[j] = ascending.elements[len(ascending.elements)-1]
			}
		}
		if err != nil {
			return nil, err
		}
	}
	a := &algebra{ring: r, elements: slices.DeleteFunc(kept, func(f *poly.Poly) bool { return f == nil }), settled: map[string]bool{}}
	return a, a.findLeads()
}

func exponents(m poly.Monomial) lattice.Vector {
	v := make(lattice.Vector, len(m))
	for i, e := range m {
		v[i] = big.NewInt(int64(e))
	}
	return v
}

func (a *algebra) add(ctx context.Context, f *poly.Poly) error {
	f, err := f.Monic(ctx)
	if err != nil {
		return err
	}
	a.elements = append(a.elements, f)
	return a.findLeads()
}

func (a *algebra) findLeads() (err error) {
	var leads []lattice.Vector
	for _, f := range a.elements {
		leads = append(leads, exponents(f.LeadingMonomial()))
	}
	if leads != nil {
		a.leads, err = affine.New(leads, nil)
	}
	return err
}

// product multiplies powers of the first elements.
func (a *algebra) product(ctx context.Context, powers lattice.Vector) (*poly.Poly, error) {
	product := a.ring.One()
	for j, e := range powers {
		if e.Sign() == 0 {
			continue
		}
		if !e.IsUint64() {
			return nil, work.Limit("an exponent", "2^32 - 1")
		}
		power, err := a.elements[j].Pow(ctx, e.Uint64())
		if err == nil {
			product, err = product.Mul(ctx, power)
		}
		if err != nil {
			return nil, err
		}
	}
	return product, nil
}

// subduce subtracts products of elements from f as long as they cancel its
// leading term. Each is passed to subtracted, unless that is nil.
func (a *algebra) subduce(ctx context.Context, f *poly.Poly, subtracted func(field.Element, lattice.Vector)) (_ *poly.Poly, err error) {
	for !f.IsZero() {
		var powers lattice.Vector
		if !f.IsConstant() {
			if a.leads == nil {
				break
			}
			if powers, err = a.leads.Factorization(ctx, exponents(f.LeadingMonomial())); powers == nil {
				return f, err
			}
		}
		if subtracted != nil {
			subtracted(f.LeadingCoefficient(), powers)
		}
		product, err := a.product(ctx, powers)
		if err == nil {
			product, err = product.Scale(ctx, f.LeadingCoefficient())
		}
		if err == nil {
			f, err = f.Sub(ctx, product)
		}
		if err != nil {
			return nil, err
		}
	}
	return f, nil
}
