package relative

import (
	"cmp"
	"context"
	"fmt"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/internal/work"
)

// bytesEach estimates the memory of one listed element.
func (i *Ideal) bytesEach() float64 { return 72 + float64(i.min.BitLen()/8) }

// before lists, ascending, the elements that come before the set w in their classes.
func (i *Ideal) before(ctx context.Context, w table) ([]*big.Int, error) {
	m, count := int64(len(w)), 0.0
	for r, x := range i.least {
		count += float64(max(0, w[r]-x) / m)
	}
	if err := work.ReserveList(ctx, "the list of elements", count, i.bytesEach()); err != nil {
		return nil, err
	}
	var offsets []int64
	for r, x := range i.least {
		for ; x < w[r]; x += m {
			offsets = append(offsets, x)
		}
	}
	if err := work.Sort(ctx, offsets, cmp.Compare); err != nil {
		return nil, err
	}
	var list []*big.Int
	for block := range slices.Chunk(offsets, 1<<14) { // a millisecond of work
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		list = append(list, i.numbers(block)...)
	}
	return list, nil
}

// UpTo returns the elements up to and including n, ascending.
func (i *Ideal) UpTo(ctx context.Context, n *big.Int) ([]*big.Int, error) {
	w, first := make(table, len(i.w)), clamp(n, i.min)+1
	for x := first; x < first+int64(len(w)); x++ {
		w[w.class(x)] = x
	}
	return i.before(ctx, w)
}

// SmallElements returns the elements up to and including the conductor, ascending.
func (i *Ideal) SmallElements(ctx context.Context) ([]*big.Int, error) {
	return i.UpTo(ctx, i.Conductor())
}

// Difference returns, ascending, the elements of i that are not in j, which may be an
// ideal of another semigroup.
func (i *Ideal) Difference(ctx context.Context, j *Ideal) ([]*big.Int, error) {
	if len(i.w) == len(j.w) {
		return i.before(ctx, j.least.plus(clamp(j.min, i.min)))
	}
	list, err := i.UpTo(ctx, j.Conductor())
	return slices.DeleteFunc(list, j.Contains), err
}

// AperyOf returns, ascending, the elements x for which x - n is not an element. The
// integer n need not be in the semigroup, and then there can be more than n.
func (i *Ideal) AperyOf(ctx context.Context, n *big.Int) ([]*big.Int, error) {
	return i.Difference(ctx, i.Translate(n))
}

// AperyList returns the least element in each class modulo n, by residue. The modulus
// must be a positive element of the semigroup.
func (i *Ideal) AperyList(ctx context.Context, n *big.Int) ([]*big.Int, error) {
	if n.Sign() <= 0 || !i.whole().Contains(n) {
		return nil, fmt.Errorf("an Apéry set is taken with respect to a positive element of the semigroup, not %.60s", n.String())
	}
	set, err := i.AperyOf(ctx, n)
	list, r := make([]*big.Int, len(set)), new(big.Int)
	for _, x := range set {
		list[r.Mod(x, n).Int64()] = x
	}
	return list, err
}

// rank counts the elements below an offset.
func (w table) rank(d int64) (count int64) {
	m := int64(len(w))
	for _, x := range w {
		count += max(0, d-x+m-1) / m
	}
	return count
}

// Index returns the number of elements below the element n.
func (i *Ideal) Index(n *big.Int) (*big.Int, error) {
	if !i.Contains(n) {
		return nil, fmt.Errorf("%.60s is not an element", n.String())
	}
	d := min(clamp(n, i.min), i.least.conductor())
	return plus(new(big.Int).Sub(n, i.min), i.least.rank(d)-d), nil
}

// Element returns the element that has k elements below it.
func (i *Ideal) Element(ctx context.Context, k *big.Int) (*big.Int, error) {
	if k.Sign() < 0 {
		return nil, fmt.Errorf("the elements are counted from 0 and have no end, so there is no element %.60s", k.String())
	}
	c := i.least.conductor()
	if beyond := plus(k, -i.least.rank(c)); beyond.Sign() >= 0 {
		return beyond.Add(beyond, i.Conductor()), nil
	}
	low, high := int64(0), c
	for low < high && ctx.Err() == nil {
		if middle := (low + high) / 2; i.least.rank(middle+1) > k.Int64() {
			high = middle
		} else {
			low = middle + 1
		}
	}
	return plus(i.min, low), ctx.Err()
}
