package groebner

import (
	"context"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/ideals"
)

// Sum returns i + j.
func (i *Ideal) Sum(j *Ideal) (*Ideal, error) {
	if err := i.checkRing(j); err != nil {
		return nil, err
	}
	return newIdeal(i.ring, slices.Concat(i.generators, j.generators)).RestingOn(i, j), nil
}

// Product returns i·j.
func (i *Ideal) Product(ctx context.Context, j *Ideal) (*Ideal, error) {
	if err := i.checkRing(j); err != nil {
		return nil, err
	}
	generators, err := ideals.Product(ctx, i.generators, j.generators)
	if err != nil {
		return nil, err
	}
	return newIdeal(i.ring, generators).RestingOn(i, j), nil
}

// Power returns i^k; i^0 is the whole ring.
func (i *Ideal) Power(ctx context.Context, k uint64) (*Ideal, error) {
	generators, err := ideals.Power(ctx, i.ring, i.generators, k)
	if err != nil {
		return nil, err
	}
	return newIdeal(i.ring, generators).RestingOn(i), nil
}
