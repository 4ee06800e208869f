package semigroup

import (
	"context"
	"math/big"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/binomial"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A staircase is the Apéry set of the multiplicity m as a shape, for any number of
// generators. Order the sums of the other generators by value: the least in each
// class modulo m are the standard monomials of the lattice of sums that are 0 modulo
// m. The cost of its Gröbner basis grows with the number of generators, and hardly
// with their size.
type staircase struct {
	weights lattice.Vector // the generators but m
	basis   *binomial.Basis
	heads   []lattice.Vector
	tops    []lattice.Vector // the maximal standard monomials
	total   *big.Int         // twice the sum of all values
	squared *big.Int         // twelve times that of their squares
}

// preferStaircase weighs the staircase against the table.
func preferStaircase(gens []*big.Int) bool {
	return !tabulable(gens) || len(gens) <= maxStaircaseGenerators && gens[0].BitLen() > 1+staircaseBitsPerGenerator*len(gens)
}

func newStaircase(ctx context.Context, gens []*big.Int) (*staircase, error) {
	if len(gens) > maxLatticeGenerators {
		return nil, work.Limit("the Apéry set of the multiplicity "+brief(gens[0]),
			"%d entries, which holds for more than %d generators", maxTable, maxLatticeGenerators)
	}
	st := &staircase{weights: gens[1:], total: zero, squared: zero}
	kernel, err := lattice.Kernel(ctx, lattice.Matrix{st.weights}, gens[:1])
	if err != nil {
		return nil, err
	}
	st.basis, err = binomial.LatticeGroebner(ctx, kernel, binomial.Order{Weights: []lattice.Vector{st.weights}, Reverse: true})
	if err != nil {
		return nil, err
	}
	for _, b := range st.basis.Binomials() {
		st.heads = append(st.heads, b.Head)
	}
	n := len(st.weights)
	for stack, step := []box{{origin(n), slices.Repeat(gens[:1], n), st.heads}}, 1; len(stack) > 0; step++ {
		if err := ctx.Err(); err != nil {
			return nil, err
		}
		if step%reportEvery == 0 {
			work.Progress(ctx, "Apéry set: %d boxes of the staircase", step)
		}
		b := stack[len(stack)-1].tighten()
		if stack = stack[:len(stack)-1]; len(b.heads) > 0 {
			stack = append(stack, b.split()...)
		} else {
			st.add(b)
		}
	}
	return st, nil
}

// A box stands for the points from low to just below high that no head divides.
type box struct {
	low, high lattice.Vector
	heads     []lattice.Vector
}

// tighten lowers high to the heads that cut off a whole side, and drops those that
// miss the box. No head divides low.
func (b box) tighten() box {
	high := slices.Clone(b.high)
	for _, head := range b.heads {
		sides, side := 0, 0
		for i, k := range head {
			if less(b.low[i], k) {
				sides, side = sides+1, i
			}
		}
		if sides == 1 {
			high[side] = smaller(high[side], head[side])
		}
	}
	var heads []lattice.Vector
	for _, head := range b.heads {
		i := 0
		for i < len(head) && less(head[i], high[i]) {
			i++
		}
		if i == len(head) {
			heads = append(heads, head)
		}
	}
	return box{b.low, high, heads}
}

// split cuts a tight box at the median head along the side that most heads reach into.
func (b box) split() []box {
	var side int
	var cuts []*big.Int
	for i, low := range b.low {
		var inside []*big.Int
		for _, head := range b.heads {
			if less(low, head[i]) {
				inside = append(inside, head[i])
			}
		}
		if len(inside) > len(cuts) {
			side, cuts = i, inside
		}
	}
	slices.SortFunc(cuts, (*big.Int).Cmp)
	lower, upper := box{b.low, slices.Clone(b.high), b.heads}, box{slices.Clone(b.low), b.high, b.heads}
	lower.high[side], upper.low[side] = cuts[len(cuts)/2], cuts[len(cuts)/2]
	return []box{lower, upper}
}

// add counts a box all of whose points are standard.
func (st *staircase) add(b box) {
	top, points := lattice.Vector(shifted(b.high, num(-1))), one
	for _, side := range b.high.Sub(b.low) {
		points = mul(points, side)
	}
	st.total = add(st.total, mul(points, st.weights.Dot(b.low.Add(top))))
	st.squared = add(st.squared, squaresOfBox(st.weights, b.low, top))
	for i := range top {
		above := slices.Clone(top)
		above[i] = b.high[i]
		if !slices.ContainsFunc(st.heads, func(head lattice.Vector) bool { return equal(head[i], above[i]) && divides(head, above) }) {
			return
		}
	}
	st.tops = append(st.tops, top)
}

func (st *staircase) values(points []lattice.Vector) []*big.Int {
	values := make([]*big.Int, len(points))
	for i, p := range points {
		values[i] = st.weights.Dot(p)
	}
	return values
}

func (st *staircase) largest() *big.Int { return slices.MaxFunc(st.values(st.tops), (*big.Int).Cmp) }
func (st *staircase) sum() *big.Int     { return div(st.total, two) }

func (st *staircase) squares() *big.Int { return div(st.squared, num(12)) }

// squaresOfBox returns twelve times the sum of the squared values from low to top, by their mean
// and variance. A side may be empty.
func squaresOfBox(weights, low, top lattice.Vector) *big.Int {
	ends := weights.Dot(low.Add(top))
	points, mean := one, mul(num(3), mul(ends, ends))
	for i, a := range weights {
		n := add(sub(top[i], low[i]), one)
		points, mean = mul(points, n), add(mean, mul(mul(a, a), sub(mul(n, n), one)))
	}
	return mul(points, mean)
}

func (st *staircase) notches(context.Context, []*big.Int) ([]*big.Int, error) {
	return st.values(st.heads), nil
}

// maximal keeps the tops from which every step leads to a sum that is not the least
// value in its class.
func (st *staircase) maximal(ctx context.Context, _ []*big.Int) ([]*big.Int, error) {
	var maximal []lattice.Vector
	for _, top := range st.tops {
		isMaximal := true
		for i := 0; i < len(top) && isMaximal; i++ {
			above := top.Add(lattice.Unit(len(top), i))
			least, err := st.basis.NormalForm(ctx, above)
			if err != nil {
				return nil, err
			}
			isMaximal = less(st.weights.Dot(least), st.weights.Dot(above))
		}
		if isMaximal {
			maximal = append(maximal, top)
		}
	}
	return st.values(maximal), ctx.Err()
}
