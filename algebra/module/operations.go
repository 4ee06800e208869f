package module

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Sum returns m + n.
func (m *Module) Sum(n *Module) (*Module, error) {
	if err := m.checkSame(n); err != nil {
		return nil, err
	}
	return newModule(m.ring, m.rank, slices.Concat(m.generators, n.generators)).RestingOn(m, n), nil
}

// Times returns i·m.
func (m *Module) Times(ctx context.Context, i *groebner.Ideal) (_ *Module, err error) {
	if err := m.ring.Check(i.Ring().Zero()); err != nil {
		return nil, err
	}
	var products []Vector
	for _, f := range i.Generators() {
		for _, v := range m.generators {
			product := make(Vector, m.rank)
			for j, g := range v {
				if product[j], err = f.Mul(ctx, g); err != nil {
					return nil, err
				}
			}
			products = append(products, product)
		}
	}
	return newModule(m.ring, m.rank, products).RestingOn(m, i), nil
}

// preimage returns the module of the Σ c·tags[i] for which Σ c·images[i] lies in m.
func (m *Module) preimage(ctx context.Context, images, tags []Vector, rank int, o Options) (*Module, error) {
	ctx, certainty := work.Track(ctx, m)
	var rows []Vector
	for i, v := range images {
		rows = append(rows, slices.Concat(v, tags[i]))
	}
	for _, v := range m.generators {
		rows = append(rows, slices.Concat(v, zeroVector(m.ring, rank)))
	}
	vectors, err := eliminate(ctx, m.ring, rows, m.rank, rank, o)
	if err != nil {
		return nil, err
	}
	return newModule(m.ring, rank, vectors).RestingOn(certainty), nil
}

// Intersect returns m ∩ n.
func (m *Module) Intersect(ctx context.Context, n *Module) (*Module, error) {
	if err := m.checkSame(n); err != nil {
		return nil, err
	}
	meet, err := m.preimage(ctx, n.generators, n.generators, m.rank, Options{})
	return meet.RestingOn(n), err
}

// Quotient returns the ideal m : n, of the f with f·n inside m.
func (m *Module) Quotient(ctx context.Context, n *Module) (*groebner.Ideal, error) {
	if err := m.checkSame(n); err != nil {
		return nil, err
	}
	colon := newModule(m.ring, 1, []Vector{{m.ring.One()}})
	for _, v := range n.generators {
		// Only multiples of what is left can remain.
		left, err := groebner.NewIdeal(m.ring, slices.Concat(colon.generators...)...)
		if err != nil {
			return nil, err
		}
		multiples, err := newModule(m.ring, m.rank, []Vector{v}).Times(ctx, left)
		if err != nil {
			return nil, err
		}
		next, err := m.preimage(ctx, multiples.generators, colon.generators, 1, Options{})
		if err != nil {
			return nil, err
		}
		colon = next.RestingOn(colon)
	}
	i, err := groebner.NewIdeal(m.ring, slices.Concat(colon.generators...)...)
	return i.RestingOn(colon, m, n), err
}

// QuotientByIdeal returns m : i, the module of the v with i·v inside m.
func (m *Module) QuotientByIdeal(ctx context.Context, i *groebner.Ideal) (*Module, error) {
	if err := m.ring.Check(i.Ring().Zero()); err != nil {
		return nil, err
	}
	units, err := identity(ctx, m.ring, m.rank)
	if err != nil {
		return nil, err
	}
	colon := newModule(m.ring, m.rank, units)
	for _, f := range i.Generators() {
		principal, err := groebner.NewIdeal(m.ring, f)
		if err != nil {
			return nil, err
		}
		multiples, err := colon.Times(ctx, principal)
		if err != nil {
			return nil, err
		}
		next, err := m.preimage(ctx, multiples.generators, colon.generators, m.rank, Options{})
		if err != nil {
			return nil, err
		}
		colon = next.RestingOn(colon)
	}
	return colon.RestingOn(m, i), nil
}

func identity(ctx context.Context, r *poly.Ring, rank int) ([]Vector, error) {
	if err := work.ReserveList(ctx, "the free module", float64(rank)*float64(rank), entryBytes); err != nil {
		return nil, err
	}
	units := make([]Vector, rank)
	for i := range units {
		units[i] = axis(r.One(), i, rank)
	}
	return units, nil
}
