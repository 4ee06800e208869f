package binomial

import (
	"context"
	"errors"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/exact"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// Graver returns the Graver basis of the lattice that the vectors generate: its
// non-zero vectors that are minimal in their orthant. They are sorted, and of
// each opposite pair only the one with a positive first non-zero coordinate is there.
func Graver(ctx context.Context, generators []lattice.Vector) ([]lattice.Vector, error) {
	basis, err := lattice.Basis(ctx, generators)
	if err != nil || len(basis) == 0 {
		return nil, err
	}
	vectors, err := graverByLifting(ctx, basis)
	if errors.Is(err, errOverflow) {
		vectors, err = graverByCompletion(ctx, basis)
	}
	if err != nil {
		return nil, err
	}
	return sortedSet(ctx, vectors)
}

// graverByLifting is Hemmecke's project-and-lift. It holds the Graver basis of
// the projection to the first n coordinates, for growing n. Each of those is
// the projection of a part of the answer, so none is larger than the answer.
func graverByLifting(ctx context.Context, basis []lattice.Vector) ([]exact.Vector, error) {
	width := len(basis[0])
	order, err := smallMinor(ctx, basis, complement(width, nil))
	if err != nil {
		return nil, err
	}
	order = append(order, complement(width, order)...)
	if basis, err = pickColumns(ctx, basis, order); err != nil {
		return nil, err
	}
	if basis, err = lattice.Basis(ctx, basis); err != nil {
		return nil, err
	}
	var vectors [][]int64
	for n := range width {
		if n < len(basis) {
			vectors, err = withPivot(ctx, vectors, exact.FromBig(basis[n]), n)
		} else {
			err = bringCheapest(ctx, vectors, order, n)
		}
		if err != nil {
			return nil, err
		}
		if vectors, err = liftGraver(ctx, vectors, n); err != nil {
			return nil, err
		}
	}
	place, out := inverse(order), make([]exact.Vector, len(vectors))
	for i, v := range vectors {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		out[i], vectors[i] = exact.Words(pick(v, place)), nil
	}
	return out, nil
}

// withPivot prepares for a coordinate n in which the pivot vector starts. The
// other vectors are known only modulo that one, and the two lifts of each that
// are nearest zero in coordinate n are minimal.
func withPivot(ctx context.Context, vectors [][]int64, pivot exact.Vector, n int) ([][]int64, error) {
	if isWide(pivot) {
		return nil, errOverflow
	}
	p := pivot.Int64s()[n]
	lifts := [][]int64{slices.Clone(pivot.Int64s())}
	for _, v := range vectors {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		multiples := []int64{-v[n] / p}
		if r := v[n] % p; r != 0 {
			multiples = append(multiples, multiples[0]-r/abs(r))
		}
		for _, k := range multiples {
			lift := exact.Combine(exact.Word(1), exact.Words(v), exact.Word(k), pivot)
			if isWide(lift) {
				return nil, errOverflow
			}
			lifts = append(lifts, lift.Int64s())
		}
	}
	return lifts, nil
}

// bringCheapest moves to place n the later coordinate with the smallest entries.
func bringCheapest(ctx context.Context, vectors [][]int64, order []int, n int) error {
	sums := make([]float64, len(order)-n)
	for _, v := range vectors {
		if err := ctx.Err(); err != nil {
			return err
		}
		for j, x := range v[n:] {
			sums[j] += float64(abs(x))
		}
	}
	j := n + slices.Index(sums, slices.Min(sums))
	order[n], order[j] = order[j], order[n]
	for _, v := range vectors {
		v[n], v[j] = v[j], v[n]
	}
	return nil
}

// graverByCompletion is Pottier's completion, for entries of any size: it adds
// the remainders of sums and differences until all of them are zero.
func graverByCompletion(ctx context.Context, basis []lattice.Vector) ([]exact.Vector, error) {
	found, err := lattice.LLL(ctx, basis)
	if err != nil {
		return nil, err
	}
	for i := 0; i < len(found); i++ {
		for _, v := range found[:i] {
			for _, sum := range []lattice.Vector{found[i].Add(v), found[i].Sub(v)} {
				if sum, err = conformalRemainder(ctx, sum, found); err != nil {
					return nil, err
				}
				if !sum.IsZero() {
					found = append(found, sum)
				}
			}
		}
	}
	var minimal []exact.Vector
	for i, u := range found {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		isBelow := func(v lattice.Vector) bool { return conformalQuotient(u, v) != nil }
		if !slices.ContainsFunc(found[:i], isBelow) && !slices.ContainsFunc(found[i+1:], isBelow) {
			minimal = append(minimal, exact.FromBig(u))
		}
	}
	return minimal, nil
}

// conformalRemainder needs one pass, since what is not below u is not below less of u.
func conformalRemainder(ctx context.Context, u lattice.Vector, reducers []lattice.Vector) (lattice.Vector, error) {
	for _, v := range reducers {
		if q := conformalQuotient(u, v); q != nil {
			u = u.AddMultiple(q.Neg(q), v)
		}
	}
	return u, ctx.Err()
}

// conformalQuotient returns the largest non-zero multiplier, of either sign,
// that keeps v below u in u's orthant, or nil.
func conformalQuotient(u, v lattice.Vector) (q *big.Int) {
	sign := 0
	for j, x := range v {
		if x.Sign() == 0 {
			continue
		}
		s := x.Sign() * u[j].Sign()
		if s == -sign || x.CmpAbs(u[j]) > 0 {
			return nil
		}
		sign = s
	}
	for j, x := range v {
		if x.Sign() != 0 {
			if r := new(big.Int).Quo(u[j], x); q == nil || r.CmpAbs(q) < 0 {
				q = r
			}
		}
	}
	return q
}
