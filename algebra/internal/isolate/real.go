package isolate

import (
	"context"
	"math"
	"math/big"
	"math/bits"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/internal/bignum"
	"github.com/gbkernel/gbkernel/internal/work"
)

// By Descartes's rule, the changes of sign among the Bernstein coefficients of f on
// an interval bound its roots there, and have their parity. Disjoint parts of an
// interval have no more changes together than the whole. So intervals are halved
// until each has 0 or 1.
//
// Halving only takes averages, which do not magnify errors, so the coefficients
// are cut short. Where that leaves a count in doubt they are found anew from f.

// Real returns the real roots of f, ascending.
func Real(ctx context.Context, f []*big.Int) (roots []*Root) {
	mirrored := slices.Clone(f)
	for i := 1; i < len(f); i += 2 {
		mirrored[i] = new(big.Int).Neg(f[i])
	}
	for _, b := range slices.Backward(positive(ctx, mirrored)) {
		roots = append(roots, &Root{f: f, region: b.Neg(), best: b.Neg()})
	}
	for _, b := range positive(ctx, f) {
		roots = append(roots, &Root{f: f, region: b, best: b})
	}
	return roots
}

// An interval has radius 2^exp and centre centre·2^exp.
type interval struct {
	centre *big.Int
	exp    int

	coefficients []big.Int // a multiple of Bernstein's, each off by at most slack
	slack        uint
	guard        int // the bits that the smaller end was given

	changes int // among the signs that are certain
	certain bool
	stalled int // the halvings since changes last fell
	leap    int // the bits that the next leap tries to gain
}

const (
	// stalledHalvings suggest a cluster of roots, toward which Newton's method leaps.
	stalledHalvings = 4
	firstLeap       = 4
)

// positive returns an interval for each positive root, ascending.
func positive(ctx context.Context, f []*big.Int) (found []ball.Ball) {
	count := changes(len(f), func(i int) int { return f[i].Sign() })
	if count == 0 {
		return nil
	}
	whole := &interval{centre: one, exp: positiveBound(f) - 1, changes: count, certain: true}
	if count > 1 {
		whole = bernstein(ctx, f, one, whole.exp, spareBits+2*len(f))
	}
	for stack := []*interval{whole}; len(stack) > 0; {
		v := stack[len(stack)-1]
		stack = stack[:len(stack)-1]
		switch {
		case v.changes < 2 && !v.certain:
			stack = append(stack, bernstein(ctx, f, v.centre, v.exp, 2*v.guard))
		case v.changes == 1:
			found = append(found, ball.Ball{Re: v.centre, Im: new(big.Int), Rad: one, Exp: v.exp})
			work.Progress(ctx, "isolating real roots: %d found", len(found))
		case v.changes > 1:
			if near := v.leapt(ctx, f); near != nil {
				stack = append(stack, near)
			} else {
				left, right := v.halves(ctx)
				stack = append(stack, right, left)
			}
		}
	}
	return found
}

func changes(n int, sign func(i int) int) (count int) {
	last := 0
	for i := range n {
		if s := sign(i); s != 0 {
			if s == -last {
				count++
			}
			last = s
		}
	}
	return count
}

// positiveBound returns n such that the positive roots are below 2^n (Kioustelidis).
func positiveBound(f []*big.Int) int {
	d, bound := len(f)-1, math.Inf(-1)
	for i, c := range f[:d] {
		if c.Sign() == -f[d].Sign() {
			bound = max(bound, float64(c.BitLen()-f[d].BitLen()+1)/float64(d-i))
		}
	}
	return int(math.Ceil(bound)) + 1
}

// bernstein returns an interval, with signs that come from exact arithmetic.
func bernstein(ctx context.Context, f []*big.Int, centre *big.Int, exp, guard int) *interval {
	d := len(f) - 1
	size := float64(univariate.Height(f)+guard) + float64(d)*(math.Abs(float64(exp))+float64(centre.BitLen())+3)
	halt.On(work.Reserve(ctx, "isolating the real roots", size*float64(d)/2))
	g := make([]big.Int, d+1)
	for i := range g {
		g[i].Lsh(f[i], uint(max(exp*i, -exp*(d-i))))
	}
	Translate(ctx, g, new(big.Int).Sub(centre, one))
	for i := range g {
		g[i].Lsh(&g[i], uint(i))
	}
	slices.Reverse(g)
	Translate(ctx, g, one)
	slices.Reverse(g)
	v := &interval{centre: centre, exp: exp, coefficients: g, slack: 1, guard: guard, certain: true, leap: firstLeap}
	v.changes = changes(len(g), func(i int) int { return g[i].Sign() })
	shift, binomial := guard-min(g[0].BitLen(), g[d].BitLen()), big.NewInt(1)
	for i := range g {
		g[i].Div(ball.Shift(&g[i], &g[i], shift), binomial)
		binomial.Quo(binomial.Mul(binomial, big.NewInt(int64(d-i))), big.NewInt(int64(i+1)))
		halt.Poll(ctx)
	}
	return v
}

// Translate replaces g(x) by g(x + a).
func Translate(ctx context.Context, g []big.Int, a *big.Int) {
	var product big.Int
	unit := a.Cmp(one) == 0
	for i := 0; i < len(g)-1 && a.Sign() != 0; i++ {
		for j := len(g) - 2; j >= i; j-- {
			switch {
			case unit:
				g[j].Add(&g[j], &g[j+1])
			case len(a.Bits()) == 1:
				g[j].Add(&g[j], product.Mul(a, &g[j+1]))
			default:
				g[j].Add(&g[j], halt.Must(bignum.Mul(ctx, a, &g[j+1])))
			}
		}
		halt.Poll(ctx)
	}
}

// halves uses up v, by de Casteljau's algorithm.
func (v *interval) halves(ctx context.Context) (left, right *interval) {
	b, first := v.coefficients, make([]big.Int, len(v.coefficients))
	for round := range b {
		last := len(b) - 1 - round
		first[round].Rsh(&b[0], uint(round))
		for i := range last {
			b[i].Add(&b[i], &b[i+1])
		}
		b[last].Rsh(&b[last], uint(round))
		halt.Poll(ctx)
	}
	return v.half(-1, first), v.half(1, b)
}

func (v *interval) half(side int64, b []big.Int) *interval {
	h := &interval{centre: new(big.Int).Lsh(v.centre, 1), exp: v.exp - 1, coefficients: b, slack: v.slack + 1, guard: v.guard, certain: true, leap: v.leap}
	h.centre.Add(h.centre, big.NewInt(side))
	if excess := min(b[0].BitLen(), b[len(b)-1].BitLen()) - v.guard; excess > 0 {
		for i := range b {
			b[i].Rsh(&b[i], uint(excess))
		}
		h.slack++
	}
	h.changes = changes(len(b), func(i int) int {
		if b[i].BitLen() <= bits.Len(h.slack) {
			h.certain = false
			return 0
		}
		return b[i].Sign()
	})
	if h.changes == v.changes {
		h.stalled = v.stalled + 1
	}
	return h
}

// leapt returns a much shorter interval with all the changes of v, or nil. It looks
// where Newton's method puts a root whose multiplicity is their number (Sagraloff).
func (v *interval) leapt(ctx context.Context, f []*big.Int) *interval {
	if v.stalled < stalledHalvings || !v.certain {
		return nil
	}
	b, d := v.coefficients, len(f)-1
	// From the larger end the cluster is farther, and looks more like one root.
	end, next, fromRight := &b[0], &b[1], b[d].CmpAbs(&b[0]) > 0
	if fromRight {
		end, next = &b[d], &b[d-1]
	}
	k, slope := ball.With(ctx, v.leap+spareBits), new(big.Int).Sub(end, next)
	if inverse, ok := k.Inv(ball.Point(slope.Mul(slope, big.NewInt(int64(d))), 0)); ok {
		share := k.Mul(ball.Point(new(big.Int).Mul(end, big.NewInt(int64(v.changes))), 0), inverse)
		if fromRight {
			share = ball.Difference(ball.Point(one, 0), share)
		}
		near := bernstein(ctx, f, part(v.centre, share, v.leap), v.exp-v.leap, max(v.guard, 2*v.leap+spareBits))
		if near.changes == v.changes {
			near.stalled, near.leap = v.stalled, 2*v.leap
			return near
		}
	}
	if v.leap /= 2; v.leap < firstLeap {
		v.stalled, v.leap = 0, firstLeap
	}
	return nil
}
