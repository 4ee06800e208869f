package groebner_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func parseIdeal(r *poly.Ring, text string) *groebner.Ideal {
	return polytest.Must(groebner.NewIdeal(r, polytest.Parse(r, text)...))
}

func smallIdeal(random *rand.Rand, r *poly.Ring, generators int) *groebner.Ideal {
	fs := make([]*poly.Poly, generators)
	for n := range fs {
		fs[n] = polytest.Random(random, r, 3, 2)
	}
	return polytest.Must(groebner.NewIdeal(r, fs...))
}

func dot(ctx context.Context, start *poly.Poly, fs, gs []*poly.Poly) *poly.Poly {
	for n, f := range fs {
		start = polytest.Must(start.Add(ctx, polytest.Must(f.Mul(ctx, gs[n]))))
	}
	return start
}

func TestDivisionWritesTheDividend(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 1))
	for range 300 {
		r := polytest.RandomRing(random)
		f, gs := polytest.Random(random, r, 8, 6), slices.DeleteFunc(smallIdeal(random, r, 3).Generators(), (*poly.Poly).IsZero)
		quotients, remainder, err := groebner.Divide(ctx, f, gs, nil)
		if err != nil || !dot(ctx, remainder, quotients, gs).Equal(f) {
			t.Fatalf("%v by %v in %v: %v, %v, %v", f, gs, r, quotients, remainder, err)
		}
		for _, m := range remainder.Terms() {
			if slices.ContainsFunc(gs, func(g *poly.Poly) bool { return g.LeadingMonomial().Divides(m) }) {
				t.Fatalf("the remainder %v by %v can be divided further", remainder, gs)
			}
		}
	}
}

// The traced criterion divides every pair, so it checks the pruned algorithms independently.
func TestBuchbergerMeetsTheUnprunedCriterion(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 2))
	everyPair := func(groebner.CriterionStep) {}
	for range 300 {
		r := polytest.RandomRing(random)
		i := smallIdeal(random, r, 2+random.IntN(3))
		basis := polytest.Must(i.BasisWith(ctx, groebner.Options{Method: groebner.Buchberger}))
		if !polytest.Must(groebner.IsBasis(ctx, basis, everyPair)) {
			t.Fatalf("%v in %v: %v is no basis", i, r, basis)
		}
		for _, f := range i.Generators() {
			if !polytest.Must(groebner.Remainder(ctx, f, basis)).IsZero() {
				t.Fatalf("%v in %v: %v is lost", i, r, f)
			}
		}
		for _, g := range basis {
			if !dot(ctx, r.Zero(), polytest.Must(i.Lift(ctx, g)), i.Generators()).Equal(g) {
				t.Fatalf("%v in %v: wrong cofactors for %v", i, r, g)
			}
		}
		mixed := slices.Concat(i.Generators(), basis[random.IntN(len(basis)+1):])
		if polytest.Must(groebner.IsBasis(ctx, mixed, nil)) != polytest.Must(groebner.IsBasis(ctx, mixed, everyPair)) {
			t.Fatalf("the criteria disagree on %v in %v", mixed, r)
		}
	}
}

func TestIdealOperationsObeyTheirLaws(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 3))
	for range 60 {
		r := polytest.RandomRing(random)
		i, j := smallIdeal(random, r, 2), smallIdeal(random, r, 1+random.IntN(2))
		meet, colon, saturation := polytest.Must(i.Intersect(ctx, j)), polytest.Must(i.Quotient(ctx, j)), polytest.Must(i.Saturate(ctx, j))
		for law, inclusion := range map[string][2]*groebner.Ideal{
			"IJ ⊆ I ∩ J":      {polytest.Must(i.Product(ctx, j)), meet},
			"I ∩ J ⊆ I":       {meet, i},
			"I ∩ J ⊆ J":       {meet, j},
			"(I : J)·J ⊆ I":   {polytest.Must(colon.Product(ctx, j)), i},
			"I : J ⊆ I : J^∞": {colon, saturation},
			"J² ⊆ J·J":        {polytest.Must(j.Power(ctx, 2)), polytest.Must(j.Product(ctx, j))},
		} {
			if !polytest.Must(inclusion[0].IsSubset(ctx, inclusion[1])) {
				t.Fatalf("%s fails for %v and %v in %v", law, i, j, r)
			}
		}
		for next := polytest.Must(colon.Quotient(ctx, j)); !polytest.Must(next.Equal(ctx, colon)); next = polytest.Must(colon.Quotient(ctx, j)) {
			colon = next
		}
		if !polytest.Must(colon.Equal(ctx, saturation)) {
			t.Fatalf("repeated quotients of %v by %v in %v miss the saturation", i, j, r)
		}
	}
}

func TestHilbertFunctionCountsStandardMonomials(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(4, 4))
	r := polytest.Ring(0, "a b c d", poly.Grevlex())
	all := polytest.Must(groebner.Monomials(ctx, r, 7))
	for range 100 {
		var generators []*poly.Poly
		for range random.IntN(8) {
			generators = append(generators, all[1+random.IntN(120)])
		}
		i := polytest.Must(groebner.NewIdeal(r, generators...))
		counts := make([]int64, 8)
		for _, m := range all {
			if !polytest.Must(i.Contains(ctx, m)) {
				counts[m.Degree()]++
			}
		}
		series := polytest.Must(i.HilbertSeries(ctx))
		expansion := make([]int64, 8)
		for d, c := range series.Numerator[:min(8, len(series.Numerator))] {
			expansion[d] = c.Int64()
		}
		for range series.Dimension {
			for d := 1; d < 8; d++ {
				expansion[d] += expansion[d-1]
			}
		}
		if !slices.Equal(expansion, counts) || series.Dimension != polytest.Must(i.KrullDimension(ctx)) {
			t.Fatalf("%v: the series %v does not expand to %v", i, series, counts)
		}
		if got := polytest.Must(i.HilbertFunction(ctx, big.NewInt(7))); got.Int64() != counts[7] {
			t.Fatalf("%v: H(7) = %v, want %d", i, got, counts[7])
		}
	}
}

func TestHugeExponents(t *testing.T) {
	ctx, r := t.Context(), polytest.Ring(0, "t x y", poly.Lex())
	box := parseIdeal(r, "t^4000000000, x^4000000000, y^4000000000, t*x*y")
	if got := polytest.Must(box.QuotientDimension(ctx)).String(); got != "47999999988000000001" {
		t.Errorf("the quotient has dimension %s", got)
	}
	if _, err := box.StandardMonomials(ctx); err == nil || !strings.Contains(err.Error(), "limit") {
		t.Errorf("listing it gives %v", err)
	}
	curve := parseIdeal(r, "x - t^2, y - t^5")
	if got := polytest.Must(curve.NormalForm(ctx, r.MustParse("3*t^4000000002 + t^2"))).String(); got != "3*x*y^800000000 + x" {
		t.Errorf("the normal form is %s", got)
	}
	if _, err := parseIdeal(r, "t - x^3000000000, t^2 - y").Basis(ctx); err == nil || !strings.Contains(err.Error(), "limit") {
		t.Errorf("an exponent past the limit gives %v", err)
	}
}

func TestCancelledWorkLeavesNoBasis(t *testing.T) {
	i := parseIdeal(polytest.Ring(0, "x y", poly.Grlex()), "x^3 - 2*x*y, x^2*y - 2*y^2 + x")
	ctx, cancel := context.WithCancel(t.Context())
	_, err := i.BasisWith(ctx, groebner.Options{Trace: func(step groebner.Step) {
		if step.Kind == groebner.Reduced {
			cancel()
		}
	}})
	cancel()
	if !errors.Is(err, context.Canceled) {
		t.Fatalf("got %v", err)
	}
	if got := fmt.Sprint(polytest.Must(i.Basis(t.Context()))); got != "[y^2 - 1/2*x x*y x^2]" {
		t.Fatalf("afterwards the basis is %s", got)
	}
}
