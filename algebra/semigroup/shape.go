package semigroup

import (
	"context"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

// The Apéry set of <a, b, c> with respect to a is {by + cz} for the points (y, z)
// of an L-shaped region, which Rødseth finds by a continued fraction. Its steps
// are the trades sb = pc + ra with s falling and p rising, and the last trade with
// r > 0 and the first without bound the region.

// A trade is the relation s·b = p·c + r·a.
type trade struct{ s, p, r *big.Int }

// plus returns t + k·u.
func (t trade) plus(k *big.Int, u trade) trade {
	return trade{add(t.s, mul(k, u.s)), add(t.p, mul(k, u.p)), add(t.r, mul(k, u.r))}
}

func (t trade) minus(u trade) trade { return trade{sub(t.s, u.s), sub(t.p, u.p), sub(t.r, u.r)} }

// A fraction is two consecutive trades.
type fraction struct{ last, next trade }

// advance takes one step. Partial quotients 2 come in runs that can be as long as
// the numbers are large, so it leaps along one, but never past the first trade with
// s ≤ target, nor past the first with r ≤ 0.
func (f fraction) advance(target *big.Int) fraction {
	q := ceilDiv(f.last.s, f.next.s)
	if !equal(q, two) {
		return fraction{f.next, trade{zero, zero, zero}.minus(f.last).plus(q, f.next)}
	}
	fall := f.last.minus(f.next)
	k := smaller(div(f.next.s, fall.s), ceilDiv(sub(f.next.s, target), fall.s))
	if f.next.r.Sign() > 0 {
		k = smaller(k, ceilDiv(f.next.r, fall.r))
	}
	last := f.next.plus(sub(one, k), fall)
	return fraction{last, last.minus(fall)}
}

// A triple is a monoid d·<a, b, c> with at most three generators. Missing ones
// are copies of a, which no point of the region uses.
type triple struct {
	size       int
	d, a, b, c *big.Int
	g          *big.Int // gcd(a, b)
	overB      *big.Int // the inverse of b/g modulo a/g
	overC      *big.Int // the inverse of c modulo g
	start      fraction
}

func newTriple(gens []*big.Int) *triple {
	t := &triple{size: len(gens), d: gcd(gens...)}
	abc := [3]*big.Int{gens[0], gens[0], gens[0]}
	copy(abc[:], gens)
	t.a, t.b, t.c = div(abc[0], t.d), div(abc[1], t.d), div(abc[2], t.d)
	t.g = gcd(t.a, t.b)
	a, b := div(t.a, t.g), div(t.b, t.g)
	t.overB, t.overC = inverse(b, a), inverse(t.c, t.g)
	s := mod(mul(t.c, t.overB), a)
	t.start = fraction{trade{a, zero, b}, trade{s, t.g, div(sub(mul(s, b), t.c), a)}}
	return t
}

// lowest returns the solution of by + cz ≡ n (mod a) with the least z, then y.
func (t *triple) lowest(n *big.Int) (y, z *big.Int) {
	z = mod(mul(n, t.overC), t.g)
	return mod(mul(div(sub(n, mul(t.c, z)), t.g), t.overB), t.start.last.s), z
}

// reduce moves (y, z), as given by lowest, into the region by making each trade as
// often as it can. It also returns the trades that bound the region.
func (t *triple) reduce(ctx context.Context, y, z *big.Int) (_, _ *big.Int, f fraction, err error) {
	for f = t.start; f.next.r.Sign() > 0; f = f.advance(y) {
		if err := ctx.Err(); err != nil {
			return nil, nil, f, err
		}
		y, z = mod(y, f.next.s), add(z, mul(div(y, f.next.s), f.next.p))
	}
	return y, z, f, nil
}

// factorization returns one factorization of n, or nil.
func (t *triple) factorization(ctx context.Context, n *big.Int) (lattice.Vector, error) {
	if n.Sign() < 0 || mod(n, t.d).Sign() != 0 {
		return nil, nil
	}
	n = div(n, t.d)
	y, z := t.lowest(n)
	y, z, _, err := t.reduce(ctx, y, z)
	if err != nil {
		return nil, err
	}
	x := div(sub(n, t.value(y, z)), t.a)
	if x.Sign() < 0 {
		return nil, nil
	}
	return lattice.Vector{x, y, z}[:t.size], nil
}

func (t *triple) value(y, z *big.Int) *big.Int { return add(mul(t.b, y), mul(t.c, z)) }

// A region is the box [0, width) × [0, height) without its points that are at
// least (cutY, cutZ).
type region struct {
	*triple
	width, height, cutY, cutZ *big.Int
}

func (t *triple) region(ctx context.Context) (region, error) {
	_, _, f, err := t.reduce(ctx, zero, zero)
	return region{t, f.last.s, f.next.p, sub(f.last.s, f.next.s), sub(f.next.p, f.last.p)}, err
}

// corners returns the values at the outer corners, among which are all maximal
// elements of the Apéry set.
func (l region) corners() []*big.Int {
	return []*big.Int{
		l.value(sub(l.width, one), sub(l.cutZ, one)),
		l.value(sub(l.cutY, one), sub(l.height, one)),
	}
}

func (l region) maximal(ctx context.Context, gens []*big.Int) ([]*big.Int, error) {
	return filter(l.corners(), func(w *big.Int) (bool, error) {
		for _, n := range shifted(gens, sub(w, l.a)) {
			if z, err := l.factorization(ctx, n); z == nil {
				return false, err
			}
		}
		return true, nil
	})
}

// notches returns the values at the least points outside the region.
func (l region) notches(context.Context, []*big.Int) ([]*big.Int, error) {
	return []*big.Int{l.value(l.width, zero), l.value(zero, l.height), l.value(l.cutY, l.cutZ)}, nil
}

// sum adds up the values of all points.
func (l region) sum() *big.Int {
	// Twice the mean of a box is the sum of its first and its last value.
	twice := func(y, z *big.Int) *big.Int {
		points := mul(sub(l.width, y), sub(l.height, z))
		return mul(points, add(l.value(y, z), l.value(sub(l.width, one), sub(l.height, one))))
	}
	return div(sub(twice(zero, zero), twice(l.cutY, l.cutZ)), two)
}

func (l region) squares() *big.Int {
	weights, top := lattice.Vector{l.b, l.c}, lattice.Vector{sub(l.width, one), sub(l.height, one)}
	return div(sub(squaresOfBox(weights, origin(2), top), squaresOfBox(weights, lattice.Vector{l.cutY, l.cutZ}, top)), num(12))
}

// floorOfPair returns the largest ax + by that is at most n ≥ 0. The slack
// (n - by) mod a falls to each new low by the trades of <a, 1, b>.
func floorOfPair(ctx context.Context, a, b, n *big.Int) (*big.Int, error) {
	slack, budget := mod(n, a), div(n, b)
	f := fraction{trade{a, zero, zero}, trade{mod(b, a), one, zero}}
	for ; f.next.s.Sign() > 0 && !less(budget, f.next.p); f = f.advance(slack) {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		k := smaller(div(slack, f.next.s), div(budget, f.next.p))
		slack, budget = sub(slack, mul(k, f.next.s)), sub(budget, mul(k, f.next.p))
		if !less(slack, f.next.s) {
			break
		}
	}
	return sub(n, slack), nil
}

// count returns the number of factorizations of n, for three generators. With
// (y, z) the lowest solution, those with z + gk copies of c have y - sk + (a/g)j
// copies of b, where j runs between two linear functions of k.
func (t *triple) count(ctx context.Context, n *big.Int) (*big.Int, error) {
	if n.Sign() < 0 || mod(n, t.d).Sign() != 0 {
		return zero, nil
	}
	n = div(n, t.d)
	y, z := t.lowest(n)
	x := div(sub(n, t.value(y, z)), t.a)
	terms := larger(zero, add(div(sub(n, mul(t.c, z)), mul(t.c, t.g)), one))
	upper, err := floorSum(ctx, terms, t.start.next.r, x, t.start.last.r)
	if err != nil {
		return nil, err
	}
	lower, err := floorSum(ctx, terms, sub(zero, t.start.next.s), y, t.start.last.s)
	if err != nil {
		return nil, err
	}
	return add(add(upper, lower), terms), nil
}

// floorSum adds ⌊(ak + b)/m⌋ over 0 ≤ k < n. It counts the lattice points under a
// line, and turns the picture over as Euclid's algorithm swaps a and m.
func floorSum(ctx context.Context, n, a, b, m *big.Int) (*big.Int, error) {
	total := new(big.Int)
	for n.Sign() > 0 {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		total.Add(total, mul(div(a, m), div(mul(n, sub(n, one)), two)))
		total.Add(total, mul(div(b, m), n))
		a = mod(a, m)
		top := add(mul(a, n), mod(b, m))
		n, b, a, m = div(top, m), mod(top, m), m, a
	}
	return total, nil
}
