package f4_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestAgreesWithBuchberger(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for i := range 600 {
		r := polytest.RandomRing(random)
		var fs []*poly.Poly
		for range 2 + random.IntN(2) {
			fs = append(fs, polytest.Random(random, r, 2+random.IntN(2), 3))
		}
		if i%3 == 1 { // many pairs with one lcm, which try the criteria
			fs = nil
			for range 4 {
				fs = append(fs, polytest.Random(random, r, 2, 7))
			}
		}
		if i%30 == 0 { // too wide for the first layout, at once or in a product
			fs = append(polytest.Parse(r, "x^100*y - z^60, x*y^90 - 2*z^80"), r.Monomial(poly.Monomial{0, 0, uint32(100 + i/3)}))
		}
		fs = slices.DeleteFunc(fs, (*poly.Poly).IsZero)
		ideal := polytest.Must(groebner.NewIdeal(r, fs...))
		want := polytest.Must(ideal.BasisWith(t.Context(), groebner.Options{Method: groebner.Buchberger}))
		for _, options := range []f4.Options{{}, {Homogenize: true}} {
			if got, err := f4.Basis(t.Context(), r, fs, options); err != nil || !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
				t.Fatalf("%v in %v with %+v:\ngot  %v, %v\nwant %v", fs, r, options, got, err, want)
			}
		}
		if !polytest.Must(f4.Verify(t.Context(), r, want, fs)) || len(want) > 0 && polytest.Must(f4.Verify(t.Context(), r, want[1:], fs)) {
			t.Fatalf("%v in %v: Verify misjudges the basis, or a part of it", fs, r)
		}
	}
}

func TestOtherFieldsAreRefused(t *testing.T) {
	for _, prime := range []field.Field{field.QQ(), polytest.Must(field.GF(7))} {
		k, _ := fieldtest.Gaussian(prime)
		r := polytest.Must(poly.NewRing(k, []string{"x"}, poly.Lex()))
		_, basisErr := f4.Basis(t.Context(), r, polytest.Parse(r, "x^2 + 1"), f4.Options{})
		_, _, learnErr := f4.Learn(t.Context(), r, polytest.Parse(r, "x^2 + 1"), f4.Options{})
		if basisErr == nil || learnErr == nil {
			t.Errorf("over %s: got the errors %v and %v", k, basisErr, learnErr)
		}
	}
}
