package groebner

import (
	"cmp"
	"context"
	"errors"
	"slices"
	"strings"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/halt"
	"github.com/gbkernel/gbkernel/algebra/internal/monomial"
	"github.com/gbkernel/gbkernel/algebra/internal/tower"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// Let G be the reduced basis, and σ give values to the parameters. If each leading
// monomial of G leads a combination of the generators that is defined at σ and keeps
// its leading coefficient there, then G is made of such combinations too. Division
// by G commutes with σ, so σ(G) is the reduced basis of the specialised generators.

const (
	pivotsHandicap   = 2     // Buchberger's algorithm assumes more than it must, so it runs behind,
	pivotsDelay      = 200e6 // and only once the other way has taken a while
	quickAssumptions = 100e6
)

// Assumptions returns irreducible polynomials in the parameters, as constants of the ring
// of i. Wherever none vanishes, over any larger field too, the generators and the reduced
// basis are defined, and the basis specialises to that of the specialised generators.
// Where one vanishes it need not fail. Without parameters there are none.
func (i *Ideal) Assumptions(ctx context.Context) (_ []*poly.Poly, err error) {
	defer halt.Catch(&err)
	if _, ok := tower.Parameters(i.ring.Field()); !ok {
		return nil, nil
	}
	ctx, certainty := work.Track(ctx, i)
	d, j := i.below(ctx)
	if d.Modulus != nil {
		found := halt.Must(j.Assumptions(ctx))
		for n, h := range found {
			found[n] = d.Up(ctx, h)
		}
		return found, nil
	}
	attempt := func(gather func(context.Context, *conditions)) func(context.Context) ([]*poly.Poly, error) {
		return func(ctx context.Context) (_ []*poly.Poly, err error) {
			defer halt.Catch(&err)
			c := defined(ctx, d.Level, i.generators)
			gather(ctx, c)
			return c.primes, nil
		}
	}
	found := halt.Must(effort.Race(ctx,
		entrant{Handicap: even, Run: attempt(func(ctx context.Context, c *conditions) { c.fromBlocks(ctx, d, j) })},
		entrant{Run: attempt(func(ctx context.Context, c *conditions) { c.fromPivots(ctx, d.Level, i) }),
			Handicap: func(units int64) int64 { return pivotsDelay + pivotsHandicap*units }}))
	slices.SortFunc(found, func(f, g *poly.Poly) int {
		return cmp.Or(cmp.Compare(f.Len(), g.Len()), cmp.Compare(f.Degree(), g.Degree()), strings.Compare(f.String(), g.String()))
	})
	for n, h := range found {
		found[n] = i.ring.Constant(d.Element(ctx, h))
	}
	return poly.AllRestingOn(found, certainty), nil
}

// QuickAssumptions is [Ideal.Assumptions] if they can be proved in a moment, and else reports false.
func (i *Ideal) QuickAssumptions(ctx context.Context) (_ []*poly.Poly, known bool, _ error) {
	found, err := i.Assumptions(effort.Within(work.WithProof(work.WithCaveats(ctx, nil), AlwaysProve), quickAssumptions))
	if _, limited := errors.AsType[*work.LimitError](err); limited || errors.Is(err, effort.ErrSpent) {
		return nil, false, ctx.Err()
	}
	return found, err == nil, err
}

// conditions are distinct irreducible polynomials in the parameters that must not vanish.
type conditions struct{ primes []*poly.Poly }

// defined returns the conditions under which the fs have values.
func defined(ctx context.Context, l tower.Level, fs []*poly.Poly) *conditions {
	c := &conditions{}
	for _, f := range fs {
		_, denominator := l.Cleared(ctx, f)
		c.add(ctx, denominator)
	}
	return c
}

// factorEffort estimates that of factoring, for each term.
const factorEffort = 20_000

// add takes in the factors of h ≠ 0.
func (c *conditions) add(ctx context.Context, h *poly.Poly) {
	if h.IsConstant() {
		return
	}
	halt.On(effort.Of(ctx)(factorEffort * int64(h.Len())))
	for _, power := range halt.Must(factor.Polynomial(effort.Unmetered(ctx), h)).Factors() {
		if !slices.ContainsFunc(c.primes, power.Base.Equal) {
			c.primes = append(c.primes, power.Base)
		}
	}
}

// fromPivots assumes every leading coefficient that Buchberger's algorithm divides by.
func (c *conditions) fromPivots(ctx context.Context, l tower.Level, i *Ideal) {
	var pivots []*poly.Poly
	halt.Must(buchberger(ctx, i.ring, i.generators, Options{Trace: func(step Step) {
		if (step.Kind == Generator || step.Kind == Reduced) && !step.Result.IsZero() {
			numerator, _ := l.Fraction(step.Result.LeadingCoefficient())
			pivots = append(pivots, numerator)
		}
	}}))
	for _, h := range pivots {
		c.add(ctx, h)
	}
}

// fromBlocks reads off the basis of j, which has the parameters as last variables. The
// leading coefficients that go with a monomial form an ideal, and only its zeros are bad.
// Those of codimension 1 are taken first, and any others are covered by a generator.
func (c *conditions) fromBlocks(ctx context.Context, d tower.Descent, j *Ideal) {
	var leads []poly.Monomial
	var ideals [][]*poly.Poly
	for _, g := range halt.Must(j.Basis(ctx)) {
		d.Coefficients(ctx, g, func(m poly.Monomial, coefficient *poly.Poly) bool {
			if !monomial.Contains(leads, m) {
				leads, ideals = append(leads, m), append(ideals, nil)
			}
			if last := len(leads) - 1; leads[last].Equal(m) {
				ideals[last] = append(ideals[last], coefficient)
			}
			return false
		})
	}
	for _, coefficients := range ideals {
		common := d.Ring.Zero()
		for _, h := range coefficients {
			common = halt.Must(factor.GCD(ctx, common, h))
		}
		c.add(ctx, common)
	}
	for _, coefficients := range ideals {
		if len(coefficients) == 1 || c.cover(ctx, coefficients) {
			continue
		}
		known := len(c.primes)
		c.add(ctx, coefficients[0])
		for n := len(c.primes) - 1; n >= known; n-- {
			if fewer := (&conditions{slices.Delete(slices.Clone(c.primes), n, n+1)}); fewer.cover(ctx, coefficients) {
				*c = *fewer
			}
		}
	}
}

// cover reports whether one of the conditions vanishes at each common zero of the hs.
func (c *conditions) cover(ctx context.Context, hs []*poly.Poly) bool {
	r := hs[0].Ring()
	rest := newIdeal(r, hs)
	for _, h := range c.primes {
		rest = halt.Must(rest.Saturate(ctx, newIdeal(r, []*poly.Poly{h})))
	}
	return halt.Must(rest.Contains(ctx, r.One()))
}
