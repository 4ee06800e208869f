package series_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"sync/atomic"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
)

type verdict bool

func (v verdict) Proved() bool { return bool(v) }

func TestEveryValueInheritsCertainty(t *testing.T) {
	ctx, r := t.Context(), ring(0, "x y", poly.Grlex())
	x, sure := r.Var(0), ideal(r, "x*y, y^2 - x^3")
	for _, proved := range []verdict{true, false} {
		i, line, zero := sure.RestingOn(proved), ideal(r, "y - x^2").RestingOn(proved), must(series.NewIdeal(r)).RestingOn(proved)
		f, nothing := r.MustParse("1 + x^9").RestingOn(proved), r.Zero().RestingOn(proved)
		s, other := must(series.New(f, 4)), must(series.New(r.MustParse("1 + y"), 3))
		quotients, remainder, _ := series.Divide(ctx, x, []*poly.Poly{f}, 5, nil)
		results := []algebra.Certainty{
			s, other.RestingOn(proved), s.Neg(), s.Diff(1), must(s.Truncate(0)), must(other.Sub(ctx, s)), must(other.Mul(ctx, s)),
			must(other.Div(ctx, s)), must(s.Pow(ctx, 0)), must(s.Inverse(ctx, 2)), quotients[0], remainder,
			must(series.NewIdeal(r, x, nothing)), must(series.Buchberger(ctx, []*poly.Poly{x, nothing}, nil))[0],
			must(sure.NormalForm(ctx, nothing, series.Exact)), must(i.StandardMonomials(ctx))[0],
		}
		for _, j := range []*series.Ideal{i, line} {
			results = append(results, j.Generators()[0], must(j.Basis(ctx))[0], must(j.ReducedBasis(ctx, 3))[0],
				must(j.TextbookBasis(ctx, series.Exact, nil, nil))[0])
		}
		for _, j := range []*series.Ideal{i, line, zero} {
			results = append(results, must(j.Sum(sure)), must(sure.Sum(j)), must(sure.Product(ctx, j)), must(j.Power(ctx, 0)),
				must(j.Initial(ctx)), must(sure.Intersect(ctx, j)), must(j.Quotient(ctx, sure)), must(sure.Saturate(ctx, j)),
				must(j.NormalForm(ctx, x, series.Exact)), must(j.NormalForm(ctx, r.Zero(), series.Exact)))
		}
		for n, result := range results {
			if result.Proved() != bool(proved) {
				t.Errorf("result %d, %v, has Proved() = %v", n, result, !proved)
			}
		}
	}
}

// A number or a truth value cannot carry the mark, so its caveat is said, from a cache too.
func TestPlainAnswersSayTheirCaveat(t *testing.T) {
	r := ring(0, "x y", poly.Grlex())
	for _, proved := range []verdict{true, false} {
		sure, zero := ideal(r, "x^2, y"), must(series.NewIdeal(r)).RestingOn(proved)
		i, f := sure.RestingOn(proved), r.Var(1).RestingOn(proved)
		for n, ask := range []func(context.Context) any{
			func(ctx context.Context) any { return must(i.QuotientDimension(ctx)) },
			func(ctx context.Context) any { return must(zero.QuotientDimension(ctx)) },
			func(ctx context.Context) any { return must(i.KrullDimension(ctx)) },
			func(ctx context.Context) any { return must(i.Contains(ctx, r.Zero())) },
			func(ctx context.Context) any { return must(sure.Contains(ctx, f)) },
			func(ctx context.Context) any { return must(zero.IsSubset(ctx, sure)) },
			func(ctx context.Context) any { return must(zero.Basis(ctx)) },
			func(ctx context.Context) any { return must(series.IsBasis(ctx, []*poly.Poly{f}, nil)) },
			func(ctx context.Context) any { return must(series.MilnorNumber(ctx, f)) },
			func(ctx context.Context) any { return must(series.IntersectionMultiplicity(ctx, r.Var(0), f)) },
		} {
			for range 2 {
				var heard atomic.Bool
				if answer := ask(algebra.WithCaveats(t.Context(), func(string) { heard.Store(true) })); heard.Load() == bool(proved) {
					t.Errorf("answer %d, %v, has a caveat: %v", n, answer, proved)
				}
			}
		}
	}
}

func TestBasesOverExtensionsAgreeWithTheTextbook(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(9, 5))
	for round := range 60 {
		prime := []field.Field{field.QQ(), must(field.GF(7))}[round%2]
		k, root := fieldtest.Gaussian(prime)
		order := polytest.RandomRing(random).Order()
		r := must(poly.NewSeriesRing(k, []string{"x", "y", "z"}, order))
		fs := randomList(random, r, 4, 3, 2)
		generators := polytest.Parse(r, "x^4, y^4, z^3")
		for n := range 2 {
			generators = append(generators, must(fs[n].Add(ctx, must(fs[n+2].Scale(ctx, root)))))
		}
		i := must(series.NewIdeal(r, generators...))
		got, want := must(i.Basis(ctx)), must(i.TextbookBasis(ctx, series.Exact, nil, nil))
		if fmt.Sprint(got) != fmt.Sprint(want) || !must(i.Contains(ctx, got...)) {
			t.Fatalf("%s in %s: got %v, want %v", i, r, got, want)
		}
	}
}
