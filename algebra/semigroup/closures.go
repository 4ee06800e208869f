package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/internal/work"
)

// BlowUp returns the Lipman semigroup, which the multiplicity m and the other
// generators less m generate.
func (s *Numerical) BlowUp(ctx context.Context) (*Numerical, error) {
	return New(ctx, append(shifted(s.gens, sub(zero, s.gens[0])), s.gens[0]))
}

// MultiplicitySequence returns the multiplicities of s and of its repeated blow-ups,
// down to the first 1.
func (s *Numerical) MultiplicitySequence(ctx context.Context) ([]*big.Int, error) {
	if err := s.needCofinite(); err != nil {
		return nil, err
	}
	var list []*big.Int
	for rest := s.gens; !equal(rest[0], one); {
		step, run := rest[0], div(rest[1], rest[0])
		if err := work.ReserveList(ctx, "the multiplicity sequence", float64(len(list))+approx(run), bytesOf(step)); err != nil {
			return nil, err
		}
		for k := range run.Int64() {
			if err := poll(ctx, k); err != nil {
				return nil, err
			}
			list = append(list, copies.Int(step))
		}
		rest = blownUp(rest, run)
	}
	return append(list, num(1)), nil
}

// blownUp returns ascending generators after a run of blow-ups that all have the first
// of gens as their multiplicity.
func blownUp(gens []*big.Int, run *big.Int) []*big.Int {
	step := gens[0]
	rest := shifted(gens[1:], sub(zero, mul(run, step)))
	rest = slices.DeleteFunc(rest, func(a *big.Int) bool { return mod(a, step).Sign() == 0 })
	at, _ := slices.BinarySearchFunc(rest, step, (*big.Int).Cmp)
	return slices.Insert(rest, at, step)
}

// MEDClosure returns the least semigroup of maximal embedding dimension that contains s
// and has its multiplicity m. Its positive elements are m plus the blow-up.
func (s *Numerical) MEDClosure(ctx context.Context) (*Numerical, error) {
	if err := s.needCofinite(); err != nil {
		return nil, err
	}
	b, err := s.BlowUp(ctx)
	if err != nil {
		return nil, err
	}
	apery, err := b.Apery(ctx, s.gens[0])
	if err != nil {
		return nil, err
	}
	return fromMinimal(shifted(apery, s.gens[0])), nil
}

// SaturatedClosure returns the least saturated semigroup that contains s.
func (s *Numerical) SaturatedClosure(ctx context.Context) (*Numerical, error) {
	if err := s.needCofinite(); err != nil {
		return nil, err
	}
	// From each generator on come all multiples of the gcd so far. So a class starts at
	// the first generator where that gcd divides it.
	starts, divisors := s.gens[:1:1], s.gens[:1:1]
	for _, a := range s.gens {
		if last := divisors[len(divisors)-1]; mod(a, last).Sign() != 0 {
			starts, divisors = append(starts, a), append(divisors, gcd(last, a))
		}
	}
	return fromClasses(ctx, s.gens[0], func(r *big.Int) *big.Int {
		i := slices.IndexFunc(divisors, func(d *big.Int) bool { return mod(r, d).Sign() == 0 })
		return roundUp(starts[i], r, s.gens[0])
	})
}

// IsSaturated reports whether x + d is an element for every element x, where d is the
// gcd of the elements up to x.
func (s *Numerical) IsSaturated(ctx context.Context) (bool, error) {
	if med, err := s.IsMED(); !med {
		return false, err
	}
	closure, err := s.SaturatedClosure(ctx)
	return err == nil && closure.Equal(s), err
}
