package relative

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
)

// IsReflexive reports whether i is S - (S - i).
func (i *Ideal) IsReflexive(ctx context.Context) (bool, error) {
	hull, err := i.StarClosure(ctx, nil)
	return err == nil && hull.Equal(i), err
}

// IsStable reports whether i + i is a translate of i.
func (i *Ideal) IsStable(ctx context.Context) (bool, error) {
	twice, err := i.Add(ctx, i)
	return err == nil && twice.Equal(i.Translate(i.min)), err
}

// IsIntegrallyClosed reports whether i is the elements of its semigroup from some number on.
func (i *Ideal) IsIntegrallyClosed(ctx context.Context) (bool, error) {
	closure, err := i.whole().From(ctx, i.min)
	return err == nil && closure.Equal(i), err
}

// Microinvariants returns, for each class modulo the multiplicity, how many of its members
// the blow-up adds to s.
func Microinvariants(ctx context.Context, s *semigroup.Numerical) ([]int64, error) {
	maximal, err := Maximal(ctx, s)
	if err != nil {
		return nil, err
	}
	b, err := maximal.BlowUp(ctx)
	if err != nil {
		return nil, err
	}
	list := make([]int64, len(b.w))
	for r, x := range b.w {
		list[r] = (x - b.least[r]) / int64(len(list))
	}
	return list, nil
}

// excess returns the number of elements of w outside its subset v.
func (w table) excess(v table) (count int64) {
	for r, x := range w {
		count += (v[r] - x) / int64(len(w))
	}
	return count
}

// IsGeneralizedGorenstein reports whether K/R is free over R/c (Goto and Kumashiro), where
// R is k[[S]], K its canonical ideal, and c the conductor of R[K] in R.
func IsGeneralizedGorenstein(ctx context.Context, s *semigroup.Numerical) (bool, error) {
	k, err := Canonical(ctx, s)
	if err != nil {
		return false, err
	}
	c, err := k.BlowUp(ctx)
	if err == nil {
		c, err = k.whole().Subtract(ctx, c)
	}
	if err != nil {
		return false, err
	}
	// c kills K/R, which has one generator less than K. So it is free if it has the length for that.
	free := big.NewInt(k.w.excess(c.least.plus(c.min.Int64())))
	return free.Mul(free, big.NewInt(int64(len(k.basis)-1))).Cmp(big.NewInt(k.least.excess(k.w))) == 0, nil
}

// DenumerantIdeal returns the ideal of the elements of s with more than n factorizations.
func DenumerantIdeal(ctx context.Context, s *semigroup.Numerical, n int64) (*Ideal, error) {
	a, err := ambientOf(ctx, s)
	switch {
	case err != nil:
		return nil, err
	case n < 0:
		return nil, fmt.Errorf("a number of factorizations cannot be %d", n)
	case n == 0:
		return a.whole(), nil
	case len(a.gens) == 1:
		return nil, errors.New("no natural number has more than one factorization in 1")
	}
	for size := slices.Max(a.w) + 1; ; size *= 2 {
		if err := work.ReserveList(ctx, "the table of denumerants", float64(size), 8); err != nil {
			return nil, err
		}
		ways := make([]uint64, size)
		ways[0] = 1
		for _, g := range a.gens {
			if err := ctx.Err(); err != nil {
				return nil, err
			}
			for x := g; x < size; x++ {
				ways[x] += min(ways[x-g], uint64(n)+1-ways[x])
			}
		}
		w := slices.Clone(a.w)
		for r := range w {
			for w[r] < size && ways[w[r]] <= uint64(n) {
				w[r] += int64(len(w))
			}
		}
		if slices.Max(w) < size {
			return a.ideal(ctx, new(big.Int), w)
		}
	}
}

// Admits reports whether Σ p_k·x_k is in j for all elements x_1 ≥ x_2 ≥ … of i. Those must be
// natural numbers, and the pattern strongly admissible: every p_1 + … + p_k is positive.
func (i *Ideal) Admits(ctx context.Context, pattern []*big.Int, j *Ideal) (bool, error) {
	sums, total := make([]*big.Int, len(pattern)), new(big.Int)
	for k, p := range pattern {
		total = new(big.Int).Add(total, p)
		sums[k] = total
	}
	if len(sums) == 0 || slices.MinFunc(sums, (*big.Int).Cmp).Sign() <= 0 || i.min.Sign() < 0 {
		return false, errors.New("a pattern needs positive sums p1, p1 + p2, …, as [1, 1, -1] has, and an ideal of natural numbers")
	}
	// The value is Σ sums_k·(x_k - x_(k+1)), which is at least x_1. So only small elements matter.
	small, err := i.UpTo(ctx, j.Frobenius())
	if err != nil || len(small) == 0 {
		return err == nil, err
	}
	c := clamp(j.Conductor(), new(big.Int))
	if err := work.Reserve(ctx, "the values of the pattern", float64(len(small)+3)*float64(c)/4); err != nil {
		return false, err
	}
	mask := plus(new(big.Int).Lsh(big.NewInt(1), uint(c)), -1)
	values := make([]big.Int, len(small)) // as sets of bits, of the terms from k on, by x_k
	for k, sum := range slices.Backward(sums) {
		run, last := new(big.Int), new(big.Int)
		if k == len(sums)-1 {
			run.SetInt64(1)
		}
		for at, x := range small {
			if err := ctx.Err(); err != nil {
				return false, err
			}
			step := new(big.Int).Sub(x, last)
			run.Lsh(run, uint(min(c, clamp(step.Mul(step, sum), new(big.Int)))))
			values[at].Set(run.And(run, mask).Or(run, &values[at]))
			last = x
		}
	}
	var all big.Int
	for at := range values {
		all.Or(&all, &values[at])
	}
	for x := range all.BitLen() {
		if all.Bit(x) == 1 && !j.Contains(big.NewInt(int64(x))) {
			return false, nil
		}
	}
	return true, nil
}
