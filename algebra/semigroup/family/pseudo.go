package family

import (
	"context"
	"fmt"
	"slices"

	"github.com/gbkernel/gbkernel/algebra/semigroup"
	"github.com/gbkernel/gbkernel/internal/work"
)

// WithPseudoFrobenius returns the numerical semigroups with exactly these pseudo-Frobenius numbers.
func WithPseudoFrobenius(ctx context.Context, numbers []int) ([]*semigroup.Numerical, error) {
	pf := slices.Compact(slices.Sorted(slices.Values(numbers)))
	if len(pf) == 1 {
		return WithFrobenius(ctx, pf[0], Options{Kind: Symmetric})
	}
	if len(pf) == 0 || pf[0] <= 0 {
		return nil, nil
	}
	f := pf[len(pf)-1]
	if f > maxFrobenius {
		return nil, work.Limit(fmt.Sprintf("the Frobenius number %d", f), "%d for a family", maxFrobenius)
	}
	if err := work.Reserve(ctx, "the search for semigroups", 2*float64(f)*float64(f)); err != nil {
		return nil, err
	}
	l := &list{ctx: ctx}
	return l.finish(l.decide(guess{pf, zeroTo(f), make(set, f+1)}))
}

// A guess has the numbers known to be elements, and those known to be gaps. It follows three
// rules: the elements are closed under sums; a positive element plus a number of pf is an
// element; and x is a gap exactly if f - x is an element for some f in pf.
type guess struct {
	pf       []int
	in, gaps set
}

// put makes the positive number x an element, and so x + f for each f, which is a positive element too.
func (g *guess) put(x int) {
	g.in = g.in.with(x)
	for _, f := range g.pf {
		if f+x < len(g.in) && !g.in[f+x] {
			g.put(f + x)
		}
	}
}

// settle draws the consequences, and reports whether they are free of conflict.
func (g *guess) settle() bool {
	for changed := true; changed; {
		changed = false
		for _, f := range g.pf {
			for x := range f + 1 {
				g.gaps[x] = g.gaps[x] || g.in[f-x]
			}
		}
		for x := len(g.in) - 1; x > 0; x-- {
			reasons, reason := 0, 0
			for _, f := range g.pf {
				if f >= x && !g.gaps[f-x] {
					reasons, reason = reasons+1, f-x
				}
			}
			switch {
			case g.gaps[x] && (g.in[x] || reasons == 0):
				return false
			case !g.in[x] && reasons == 0:
				g.put(x)
				changed = true
			case g.gaps[x] && reasons == 1 && !g.in[reason]:
				g.put(reason)
				changed = true
			}
		}
	}
	return true
}

// decide tries the least open number as an element, and then goes on with it as a gap.
func (l *list) decide(g guess) error {
	for x := 1; g.settle(); g.gaps[x] = true {
		for x < len(g.in) && (g.in[x] || g.gaps[x]) {
			x++
		}
		if x == len(g.in) {
			return l.addSet(g.in)
		}
		next := guess{g.pf, g.in, slices.Clone(g.gaps)}
		next.put(x)
		if err := l.decide(next); err != nil {
			return err
		}
	}
	return l.ctx.Err()
}
