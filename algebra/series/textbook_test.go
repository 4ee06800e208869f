package series_test

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
)

// The result must come from the steps that were shown, and be the engine's wherever it is unique.
func TestTextbookBasisIsWhatItsStepsGave(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(8, 5))
	for round := range 150 {
		r := localize(polytest.RandomRing(random))
		elements := randomList(random, r, 2, 3, 1)
		if round%2 == 0 {
			elements = append(elements, polytest.Parse(r, "x^3, y^4, z^3")...)
		}
		i := must(series.NewIdeal(r, elements...))
		var fates []series.Fate
		basis := must(i.TextbookBasis(ctx, series.Exact, func(s series.Step) {
			if !s.Remainder.IsZero() {
				elements = append(elements, s.Remainder)
			}
		}, func(f series.Fate) { fates = append(fates, f) }))
		finite, kept := must(i.QuotientDimension(ctx)) != nil, 0
		for n, f := range fates {
			keeper := elements[f.Keeper]
			if f.Keeper == n {
				kept++
			}
			if !f.Element.Equal(elements[n]) || f.Reduced != finite || !keeper.LeadingMonomial().Divides(f.Element.LeadingMonomial()) ||
				!slices.ContainsFunc(basis, f.Result.Agrees) || !finite && !f.Result.Poly().Equal(must(keeper.Monic(ctx))) {
				t.Fatalf("%s in %s: element %d of %v has the fate %v", i, r, n, elements, f)
			}
		}
		want := must(i.Basis(ctx))
		if len(fates) != len(elements) || kept != len(want) || finite && fmt.Sprint(basis) != fmt.Sprint(want) {
			t.Fatalf("%s in %s: got %v, want %v", i, r, basis, want)
		}
		if got, want := must(i.TextbookBasis(ctx, 5, nil, nil)), must(i.ReducedBasis(ctx, 5)); !slices.EqualFunc(got, want, series.Series.Agrees) {
			t.Fatalf("%s in %s: got %v, want %v", i, r, got, want)
		}
	}
}

func TestTextbookBasisOfTrivialIdeals(t *testing.T) {
	for text, want := range map[string]string{"0": "[]", "2 + x, y": "[1]", "x - x^2, y + x": "[y x]"} {
		if got := fmt.Sprint(must(ideal(ring(0, "x y", poly.Grlex()), text).TextbookBasis(t.Context(), series.Exact, nil, nil))); got != want {
			t.Errorf("%s: got %s, want %s", text, got, want)
		}
	}
}
