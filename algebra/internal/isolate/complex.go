package isolate

import (
	"context"
	"math"
	"math/big"
	"math/cmplx"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// For d = deg f distinct nodes bᵢ, let wᵢ = f(bᵢ)/(lead·∏(bᵢ - bⱼ)), over j ≠ i. Then
//
//	f(z) = lead·∏(z - bⱼ)·(1 + Σ wⱼ/(z - bⱼ)).
//
// By Gershgorin's theorem the discs of radius d·|wᵢ| about the nodes hold all
// roots, and one that meets no other holds exactly one. That is the proof.
//
// The same formula is the search (Bini and Robol): the nearer the nodes are to the
// roots, the less it cancels. So Aberth's iteration runs on it in floating point,
// its results become the next nodes, and only the values f(bᵢ) take long numbers.

type node struct {
	evaluator
	point  ball.Ball
	approx wide // the point
	value  wide // of f, divided by its lead
	weight wide
	move   wide // of Aberth's iteration, since value was found
	stale  bool // value belongs to an earlier point
	alone  bool // its disc is far from all others
}

const (
	// valueBits is the accuracy of the values, about that of a float64.
	valueBits = 50
	// Points that share more than the bits of closeShare are subtracted exactly. So
	// a difference is right to 40 bits, and a weight to a share of d·2^-40.
	closeShare = 0x1p-10
	// noiseShare of the terms of a sum is what their errors may add up to.
	noiseShare = 0x1p-44
	// mostSweeps bounds the iterations between two sets of nodes.
	mostSweeps = 40
	// A disc is alone if all others are aloneFactor·d of its radii away. Newton's
	// iteration converges from 3d, and the rest covers every rounding.
	aloneFactor = 64
	// parallelDegree repays goroutines.
	parallelDegree = 32
)

// Upper returns the roots of f above the real line, given their number.
func Upper(ctx context.Context, f []*big.Int, count int) (roots []*Root) {
	if count == 0 {
		return nil
	}
	nodes, d := firstNodes(ctx, f), float64(len(f)-1)
	for {
		weigh(ctx, nodes, wideOf(ball.Point(f[len(f)-1], 0)).inv())
		roots = roots[:0]
		for i := range nodes {
			// If a lone disc meets the real line, no other can hold the mirror image of its root, which is then real.
			if n := &nodes[i]; n.alone && n.disc(2*d).Imaginary().Sign() > 0 {
				roots = append(roots, &Root{f: f, region: n.disc(aloneFactor / 4 * d * d), best: n.disc(2 * d), loss: n.loss})
			}
		}
		if len(roots) == count {
			return roots
		}
		work.Progress(ctx, "isolating complex roots: %d of %d", 2*len(roots), 2*count)
		iterate(ctx, nodes)
	}
}

// disc has a multiple of the weight as its radius.
func (n *node) disc(multiple float64) ball.Ball {
	r := n.weight.abs().times(multiple).point()
	return ball.Sum(n.point, ball.Ball{Re: r.Im, Im: r.Im, Rad: r.Re, Exp: r.Exp})
}

// firstNodes lie on a circle for each edge of the Newton polygon, which is about
// where the roots are (Bini).
func firstNodes(ctx context.Context, f []*big.Int) (nodes []node) {
	slope := func(i, j int) float64 { return (bignum.Log2(f[i]) - bignum.Log2(f[j])) / float64(j-i) }
	var hull []int
	for i, c := range f {
		if c.Sign() == 0 {
			continue
		}
		for n := len(hull); n > 1 && slope(hull[n-2], hull[n-1]) >= slope(hull[n-1], i); n-- {
			hull = hull[:n-1]
		}
		hull = append(hull, i)
	}
	for k, to := range hull[1:] {
		from := hull[k]
		exp, rest := math.Modf(slope(from, to))
		for i := range to - from {
			// The turn by from + 0.7 radians keeps the nodes apart, and off every symmetry of f.
			z := cmplx.Rect(math.Exp2(rest), 2*math.Pi*float64(i)/float64(to-from)+float64(from)+0.7)
			nodes = append(nodes, node{evaluator: evaluator{ctx, f, 0}, point: timesPower(z, int(exp)).point(), stale: true})
		}
	}
	return nodes
}

func (n *node) minus(other *node) wide {
	if d := n.approx.sub(other.approx); n.approx.times(closeShare).below(d) {
		return d
	}
	return wideOf(ball.Difference(n.point, other.point))
}

// weigh finds the values and the weights, and which nodes are alone.
func weigh(ctx context.Context, nodes []node, inverseLead wide) {
	each := func(do func(n *node)) {
		halt.On(effort.For(ctx, len(nodes), len(nodes) >= parallelDegree, func(_ context.Context, _, i int) (err error) {
			defer halt.Catch(&err)
			do(&nodes[i])
			return nil
		}))
	}
	each(func(n *node) {
		if n.stale {
			n.approx, n.value, n.stale = wideOf(n.point), wideOf(n.at(n.point, valueBits)).mul(inverseLead), false
		}
	})
	each(func(n *node) {
		product := wide{m: 1}
		for j := range nodes {
			if other := &nodes[j]; other != n {
				product = product.mul(n.minus(other))
			}
		}
		n.weight, n.alone = n.value.mul(product.inv()), product.m != 0
	})
	distinct, d := true, float64(len(nodes))
	for i := range nodes {
		distinct = distinct && nodes[i].alone
	}
	each(func(n *node) {
		n.alone = distinct
		reach := n.weight.abs().times(aloneFactor * d * d)
		for j := 0; j < len(nodes) && n.alone; j++ {
			other := &nodes[j]
			n.alone = other == n || reach.add(other.weight.abs().times(4*d)).below(n.minus(other))
		}
	})
}

// iterate moves the nodes as near to the roots as floating point can tell.
func iterate(ctx context.Context, nodes []node) {
	var moving []*node
	for i := range nodes {
		n := &nodes[i]
		if n.move = newWide(0, 0); !n.alone {
			moving = append(moving, n)
		}
	}
	for range mostSweeps {
		still := moving[:0]
		for _, n := range moving {
			if halt.Poll(ctx); n.aberth(nodes) {
				still = append(still, n)
			}
		}
		moving = still
	}
	for i := range nodes {
		if n := &nodes[i]; n.move.m != 0 {
			move := n.move.point()
			n.point, n.stale = ball.Sum(n.point, move).InUnits(move.Exp).Centre(), true
		}
	}
}

// aberth takes one step, and reports whether another may help.
func (n *node) aberth(nodes []node) bool {
	zero := newWide(0, 0)
	// At z = b + move, f is a multiple of ∏(z - bⱼ)·(w + move·sum), over the other nodes.
	sum, terms, slope, repulsion := wide{m: 1}, wide{m: 1}, zero, zero
	for j := range nodes {
		other := &nodes[j]
		if other == n {
			continue
		}
		gap := n.minus(other)
		if gap.m == 0 && n.move.m == 0 { // two nodes at one point have no weights
			n.move = timesPower(cmplx.Rect(1, float64(j)), n.point.Exp+mantissaBits/2)
			return false
		}
		gap = gap.add(n.move)
		inverse := gap.inv()
		term := other.weight.mul(inverse)
		sum, terms, slope = sum.add(term), terms.add(term.abs()), slope.add(term.mul(inverse))
		if other.move.m != 0 {
			repulsion = repulsion.add(inverse.sub(gap.sub(other.move).inv()))
		}
	}
	value := n.weight.add(n.move.mul(sum))
	if value.m == 0 || value.below(n.move.mul(terms).times(noiseShare)) {
		return false
	}
	step := sum.sub(n.move.mul(slope)).mul(value.inv()).add(repulsion).inv()
	n.move = n.move.sub(step)
	return true
}
