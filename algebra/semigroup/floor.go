package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/fiber"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// Floor returns the largest element that is at most n, or nil if n is negative.
func (s *Numerical) Floor(ctx context.Context, n *big.Int) (*big.Int, error) {
	if n.Sign() < 0 {
		return nil, nil
	}
	floor, err := s.primitive.floor(ctx, div(n, s.gcd))
	if err != nil {
		return nil, err
	}
	return mul(floor, s.gcd), nil
}

func (s *Numerical) floor(ctx context.Context, n *big.Int) (*big.Int, error) {
	if in, err := s.Contains(ctx, n); in || err != nil {
		return n, err
	}
	t, err := s.tableFor(ctx, n)
	if err != nil {
		return nil, err
	}
	if t != nil {
		for step := 0; !t.contains(n); step++ {
			if err := poll(ctx, step); err != nil {
				return nil, err
			}
			n = sub(n, one)
		}
		return n, nil
	}
	if e := len(s.gens); 2 < e && e <= maxLatticeGenerators && approx(div(n, s.gens[2]))*searchSize(s.gens, n) > shortSearch {
		return s.bisectFloor(ctx, n)
	}
	best := zero
	err = forEachRest(ctx, s.gens, 2, n, func(_ lattice.Vector, rest *big.Int) (bool, error) {
		floor, err := floorOfPair(ctx, s.gens[0], s.gens[1], rest)
		if err == nil {
			best = larger(best, add(sub(n, rest), floor))
		}
		return false, err
	})
	return best, err
}

// bisectFloor asks whether n is an element plus a slack of at most k, which is a
// system in two more unknowns: the slack, and what it lacks of k.
func (s *Numerical) bisectFloor(ctx context.Context, n *big.Int) (*big.Int, error) {
	e := len(s.gens)
	system := lattice.Matrix{slices.Concat(s.gens, []*big.Int{one, zero}), append(origin(e), one, one)}
	solver, err := fiber.New(ctx, system, origin(2))
	if err != nil {
		return nil, err
	}
	low, high := zero, mod(n, s.gens[0])
	for less(low, high) {
		// The slack is mostly far below the multiplicity, so its digits are halved first.
		k := div(add(low, high), two)
		if high.BitLen() > low.BitLen()+2 {
			k = new(big.Int).Lsh(one, uint(low.BitLen()+high.BitLen())/2)
		}
		z, err := solver.Find(ctx, lattice.Vector{n, k})
		switch {
		case err != nil:
			return nil, err
		case z == nil:
			low = add(k, one)
		default:
			high = z[e]
		}
	}
	return sub(n, high), nil
}
