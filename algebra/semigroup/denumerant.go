package semigroup

import (
	"context"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Denumerant returns the number of factorizations of n, without listing them
// unless there are more than three generators and their sum passes 2^27.
func (s *Numerical) Denumerant(ctx context.Context, n *big.Int) (*big.Int, error) {
	if n = s.descend(n); n == nil {
		return num(0), nil
	}
	s = s.primitive
	if len(s.gens) < 3 {
		z, err := s.factorization(ctx, n)
		switch {
		case z == nil:
			return num(0), err
		case len(z) == 1:
			return num(1), nil
		}
		return add(div(z[0], s.gens[1]), one), nil
	}
	if s.tooLargeToCount(n) {
		all, err := s.latticeFactorizations(ctx, n)
		return num(len(all)), err
	}
	if len(s.gens) > 3 {
		terms := min(approx(n), 2*approx(sum(s.gens))) + 1
		if terms*float64(len(s.gens)) <= seriesStepsPerSearchStep*searchSize(s.gens, n) {
			return coefficient(ctx, s.gens, n)
		}
	}
	t, total := newTriple(s.gens[:3]), new(big.Int)
	err := forEachRest(ctx, s.gens, 3, n, func(_ lattice.Vector, rest *big.Int) (bool, error) {
		count, err := t.count(ctx, rest)
		if err == nil {
			total.Add(total, count)
		}
		return false, err
	})
	return total, err
}

// coefficient returns that of x^n in 1/∏(1 - x^a), by the halving of Bostan and
// Mori. Multiplying above and below by 1 + x^a for each odd a makes the denominator
// a function of x², so only the numerator's terms of the parity of n matter.
func coefficient(ctx context.Context, gens []*big.Int, n *big.Int) (*big.Int, error) {
	gens = slices.Clone(gens)
	p := numerator{width: 1, limbs: []uint64{1}}
	for ; n.Sign() > 0; n = div(n, two) {
		work.Progress(ctx, "counting factorizations: %d halvings left", n.BitLen())
		gens = slices.DeleteFunc(gens, func(a *big.Int) bool { return less(n, a) })
		degree := num(p.terms() - 1)
		for _, a := range gens {
			if a.Bit(0) == 1 {
				degree = add(degree, a)
			}
		}
		if err := p.resize(ctx, approx(smaller(degree, n))+1, p.width); err != nil {
			return nil, err
		}
		for i, a := range gens {
			if a.Bit(0) == 0 {
				gens[i] = div(a, two)
			} else if err := p.timesOnePlus(ctx, int(a.Int64())); err != nil {
				return nil, err
			}
		}
		if p.halve(int(n.Bit(0))); p.terms() == 0 {
			return num(0), nil
		}
	}
	count := new(big.Int)
	for _, limb := range slices.Backward(p.limbs[:p.width]) {
		count.Lsh(count, 64).Add(count, new(big.Int).SetUint64(limb))
	}
	return count, nil
}

// A numerator is a polynomial whose coefficients are natural numbers of width limbs,
// least first. The top bit of each stays clear, so a sum of two cannot overflow.
type numerator struct {
	width int
	limbs []uint64
}

func (p *numerator) terms() int { return len(p.limbs) / p.width }

func (p *numerator) resize(ctx context.Context, terms float64, width int) error {
	if err := work.Reserve(ctx, "counting the factorizations", 8*terms*float64(width)); err != nil {
		return err
	}
	limbs, err := work.Make[uint64](ctx, int(terms)*width)
	if err != nil {
		return err
	}
	for i := range min(p.terms(), int(terms)) {
		if err := poll(ctx, i); err != nil {
			return err
		}
		copy(limbs[i*width:], p.limbs[i*p.width:(i+1)*p.width])
	}
	p.width, p.limbs = width, limbs
	return nil
}

// timesOnePlus multiplies by 1 + x^a, dropping the terms for which there is no room.
func (p *numerator) timesOnePlus(ctx context.Context, a int) error {
	var tops uint64
	limbs, width := p.limbs, p.width
	for i := p.terms() - 1; i >= a; i-- {
		if err := poll(ctx, i); err != nil {
			return err
		}
		var carry uint64
		for j := i * width; j < (i+1)*width; j++ {
			limbs[j], carry = bits.Add64(limbs[j], limbs[j-a*width], carry)
		}
		tops |= limbs[(i+1)*width-1]
	}
	if tops>>63 != 0 {
		return p.resize(ctx, float64(p.terms()), width+1)
	}
	return ctx.Err()
}

// halve keeps the terms x^(2k + parity), as x^k.
func (p *numerator) halve(parity int) {
	kept := 0
	for i := parity; i < p.terms(); i += 2 {
		kept += copy(p.limbs[kept:], p.limbs[i*p.width:(i+1)*p.width])
	}
	p.limbs = p.limbs[:kept]
}
