package groebner

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/products"
)

// Sum returns i + j.
func (i *Ideal) Sum(j *Ideal) (*Ideal, error) {
	if err := i.checkRing(j); err != nil {
		return nil, err
	}
	return newIdeal(i.ring, slices.Concat(i.generators, j.generators)), nil
}

// Product returns i·j.
func (i *Ideal) Product(ctx context.Context, j *Ideal) (*Ideal, error) {
	if err := i.checkRing(j); err != nil {
		return nil, err
	}
	generators, err := products.Pairs(ctx, i.generators, j.generators)
	if err != nil {
		return nil, err
	}
	return newIdeal(i.ring, generators), nil
}

// Power returns i^k; i^0 is the whole ring.
func (i *Ideal) Power(ctx context.Context, k uint64) (*Ideal, error) {
	generators, err := products.Power(ctx, i.ring, i.generators, k)
	if err != nil {
		return nil, err
	}
	return newIdeal(i.ring, generators), nil
}
