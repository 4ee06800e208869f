package relative

import (
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/copies"
	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A ladder climbs through the multiples n·I less their minima. These grow from the
// semigroup to the blow-up, and a step has to look only at the classes that the step
// before has lowered.
type ladder struct {
	basis   []int64
	n       int64
	w       table
	lowered []int64 // the new entries of the last step
	gained  int64   // the elements that it added
}

func (i *Ideal) ladder() *ladder {
	return &ladder{basis: i.basis[1:], w: slices.Clone(i.w), lowered: slices.Clone(i.w)}
}

// step goes from n to n + 1, and reports whether that changed anything.
func (l *ladder) step(ctx context.Context) (bool, error) {
	var next []int64
	l.gained = 0
	for _, g := range l.basis {
		if err := ctx.Err(); err != nil {
			return false, err
		}
		for _, x := range l.lowered {
			if r := (x + g) % int64(len(l.w)); x+g < l.w[r] {
				l.gained += (l.w[r] - x - g) / int64(len(l.w))
				l.w[r], next = x+g, append(next, x+g)
			}
		}
	}
	l.n++
	l.lowered = slices.DeleteFunc(next, func(x int64) bool { return l.w[x%int64(len(l.w))] != x })
	return len(l.lowered) > 0, nil
}

// climb goes up to the multiple n, or for a nil n until nothing changes.
func (l *ladder) climb(ctx context.Context, n *big.Int) (err error) {
	for moved := true; moved && (n == nil || !n.IsInt64() || l.n < n.Int64()); {
		moved, err = l.step(ctx)
	}
	return err
}

// Times returns i + … + i with n terms, which for n = 0 is the semigroup.
func (i *Ideal) Times(ctx context.Context, n *big.Int) (*Ideal, error) {
	if n.Sign() < 0 {
		return nil, fmt.Errorf("an ideal is multiplied by a natural number, not %.60s; its dual is S - I", n.String())
	}
	l := i.ladder()
	if err := l.climb(ctx, n); err != nil {
		return nil, err
	}
	return i.ideal(ctx, new(big.Int).Mul(n, i.min), l.w)
}

// BlowUp returns the union of all n·i - n·i.
func (i *Ideal) BlowUp(ctx context.Context) (*Ideal, error) {
	b, err := semigroup.Of(ctx, slices.Concat(i.gens, i.basis[1:])...)
	if err != nil {
		return nil, err
	}
	apery, err := b.AperyList(ctx, big.NewInt(i.gens[0]))
	if err != nil {
		return nil, err
	}
	return i.ideal(ctx, new(big.Int), copies.Words(apery))
}

// ReductionNumber returns the least positive n with (n + 1)·i = min(i) + n·i.
func (i *Ideal) ReductionNumber(ctx context.Context) (int64, error) {
	l := i.ladder()
	err := l.climb(ctx, nil)
	return max(1, l.n-1), err
}

// HilbertFunction returns the number of elements of n·i outside (n + 1)·i, for an ideal
// inside its semigroup.
func (i *Ideal) HilbertFunction(ctx context.Context, n *big.Int) (*big.Int, error) {
	if err := i.needIntegral(); err != nil {
		return nil, err
	}
	if n.Sign() < 0 {
		return nil, fmt.Errorf("the Hilbert function starts at 0, not at %.60s", n.String())
	}
	l := i.ladder()
	err := l.climb(ctx, plus(n, 1))
	return plus(i.min, -l.gained), err
}

// RatliffRushClosure returns the elements of the semigroup in some (n + 1)·i - n·i, for an
// ideal inside its semigroup.
func (i *Ideal) RatliffRushClosure(ctx context.Context) (*Ideal, error) {
	if err := i.needIntegral(); err != nil {
		return nil, err
	}
	b, err := i.BlowUp(ctx)
	if err != nil {
		return nil, err
	}
	return b.Translate(i.min).Intersect(ctx, i.whole())
}

// RatliffRushNumber returns the least n for which (n + 1)·i - n·i holds the closure.
func (i *Ideal) RatliffRushNumber(ctx context.Context) (int64, error) {
	closure, err := i.RatliffRushClosure(ctx)
	// That is to say closure + n·i = (n + 1)·i.
	for n, power := int64(0), i; err == nil; n++ {
		if closure.Equal(power) {
			return n, nil
		}
		if closure, err = closure.Add(ctx, i); err == nil {
			power, err = power.Add(ctx, i)
		}
	}
	return 0, err
}

// AsymptoticRatliffRushNumber returns the least positive n from which on every multiple of
// i is its own closure.
func (i *Ideal) AsymptoticRatliffRushNumber(ctx context.Context) (int64, error) {
	if err := i.needIntegral(); err != nil {
		return 0, err
	}
	b, err := i.BlowUp(ctx)
	least := int64(1)
	for l, moved := i.ladder(), err == nil; moved; {
		moved, err = l.step(ctx)
		closure := slices.Clone(b.least)
		closure.meet(i.w, clamp(new(big.Int), new(big.Int).Mul(big.NewInt(l.n), i.min)))
		if !slices.Equal(closure, l.w) {
			least = l.n + 1
		}
	}
	return least, err
}

// rungs returns the tables of the ladder from 0 to the reduction number.
func (i *Ideal) rungs(ctx context.Context) ([]table, error) {
	r, err := i.ReductionNumber(ctx)
	if err == nil {
		err = work.ReserveList(ctx, "the Apéry table", float64(r+1)*float64(len(i.w)), 80)
	}
	l := i.ladder()
	rungs := []table{i.w}
	for ; err == nil && l.n < r; rungs = append(rungs, slices.Clone(l.w)) {
		_, err = l.step(ctx)
	}
	return rungs, err
}
