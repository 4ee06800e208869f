package specialize_test

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/specialize"
	"github.com/gbkernel/gbkernel/algebra/internal/strategy"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func textbook(t *testing.T, fs []*poly.Poly) []*poly.Poly {
	i := polytest.Must(groebner.NewIdeal(fs[0].Ring(), fs...))
	return polytest.Must(i.BasisWith(t.Context(), groebner.Options{Method: groebner.Buchberger}))
}

func TestImagesGiveTheExactBasis(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for _, name := range []string{"QQ(a)", "QQ(a, b)", "GF(32003)(a, b)", "QQ(a: a^2 - 5)", "QQ(a: 2*a^3 - a - 3)"} {
		for _, variables := range []string{"[x, y]", "[x, y] order lex", "[x, y, z] order grlex", "[x, y, z] order lex"} {
			r := polytest.Must(extension.ParseRing(t.Context(), name+variables))
			for range 3 {
				fs := slices.DeleteFunc([]*poly.Poly{fieldtest.Random(random, r, 4, 2), fieldtest.Random(random, r, 4, 2)}, (*poly.Poly).IsZero)
				got, err := specialize.Basis(t.Context(), fs, strategy.Options{})
				if want := textbook(t, fs); err != nil || !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
					t.Fatalf("%v in %s: got %v, %v; want %v", fs, r, got, err, want)
				}
			}
		}
	}
}

// Modulo the first primes the two generators are one, or a long coefficient looks short.
func TestUnluckyPrimesAreFoundOut(t *testing.T) {
	for _, name := range []string{"QQ(a)", "QQ(a: a^2 - 2)"} {
		r := polytest.Must(extension.ParseRing(t.Context(), name+"[x, y]"))
		for _, text := range []string{"x + a*y + 1, x + (a + 2147483647)*y + 1", "x + (a + 2147483648)*y, y^2 - 123456789123456789/(a + 7)"} {
			fs := polytest.Parse(r, text)
			got, err := specialize.Basis(lifting.WithPrimes(t.Context(), 1<<31-1), fs, strategy.Options{})
			if want := textbook(t, fs); err != nil || !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
				t.Errorf("%v in %s: got %v, %v; want %v", fs, r, got, err, want)
			}
		}
	}
}
