package tower_test

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/extension"
	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// irreducible is so by Eisenstein's criterion at y - c.
func irreducible(random *rand.Rand, r *poly.Ring) *poly.Poly {
	c := func() string { return "(" + fieldtest.Element(random, r.Field()).String() + ")" }
	return r.MustParse(fmt.Sprintf("x^%d + (y - %s)*(%s*x + %s)", 2+random.IntN(2), c(), c(), c()))
}

func TestKnownFactorsAndDivisorsAreFound(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 1))
	for _, name := range fieldtest.Towers {
		r := polytest.Must(extension.ParseRing(ctx, name+"[x, y] order lex"))
		f, g, h := irreducible(random, r), irreducible(random, r), r.MustParse("x*y + a")
		product := r.MustParse(fmt.Sprintf("(a + 1)*(%v)*(%v)*(%v)^2", f, g, h))
		d, got := polytest.Must(factor.Polynomial(ctx, product)), map[string]int64{}
		for _, power := range d.Factors() {
			got[power.Base.String()] = power.Exponent
		}
		want := map[string]int64{f.String(): 1, h.String(): 2}
		if want[g.String()]++; fmt.Sprint(got) != fmt.Sprint(want) || !r.MustParse(d.String()).Equal(product) {
			t.Errorf("over %s: got %v, want %v", name, d, want)
		}
		if common := polytest.Must(factor.GCD(ctx, product, r.MustParse(fmt.Sprintf("(%v)*(x + a*y)", f)))); !common.Equal(f) {
			t.Errorf("over %s: the gcd is %v, not %v", name, common, f)
		}
	}
}

func TestWhatSplitsOnlyInTheExtension(t *testing.T) {
	for _, c := range []struct {
		field, text string
		factors     int
	}{
		{"QQ(a: a^2 - 2)", "x^4 - 10*x^2 + 1", 2}, {"QQ(a: a^2 - 2)(b: b^2 - 3)", "x^4 - 10*x^2*y^2 + y^4", 4}, {"QQ(a: a^3 - 2)", "x^6 - 4*y^3", 2},
		{"QQ(a: a^4 + 1)", "x^16 - 1", 12}, {"QQ(a: a^2 + 1)(t)", "x^2 + t^2*y^2", 2}, {"QQ(t)(a: a^2 - t)", "x^4 - t^2", 3},
		{"GF(2)(t)(a: a^2 + a + t)", "x^4 + x + t^2 + t", 3}, {"GF(2)(t)(a: a^2 + a + t)", "(x^2 + a)*(x^2 + t)*(y^2 + a^2)*(y^2 + t)", 4}, {"GF(2)(t)", "x^4 + t^2", 1}, {"GF(3)(t)", "x^3 - t^3*y^3 + x^2 - t^2*y^2", 2},
		{"GF(16, a)", "x^16 + x", 16}, {"GF(4, a)", "x^3 + y^3 + 1 + x*y", 3}, {"GF(4, a)", "x^4 + a*y^2 + a", 1},
		{"GF(4, a)(b: b^2 + b + a)", "x^16 + x", 16}, {"GF(4, a)(b: b^2 + b + a)", "x^5 + (y^2 + 1 + x)^5", 5}, {"GF(18446744073709551616, a)", "x^3 + 1", 3},
		{"GF(9223372036854775783)(a: a^2 + 1)", "x^2 + (y + 1)^2", 2},
	} {
		r := polytest.Must(extension.ParseRing(t.Context(), c.field+"[x, y]"))
		f := r.MustParse(c.text)
		if d := polytest.Must(factor.Polynomial(t.Context(), f)); len(d.Factors()) != c.factors || !r.MustParse(d.String()).Equal(f) {
			t.Errorf("%v: got %v", c, d)
		}
	}
}

func TestAnUnluckyPrimeGivesNoWrongDivisor(t *testing.T) {
	r := polytest.Must(extension.ParseRing(t.Context(), "QQ(a: a^2 - 2)[x]"))
	f, g := r.MustParse("(x - a)*(x + 1)"), r.MustParse("(x - a)*(x + 1 + 7*17*23)")
	if got := polytest.Must(factor.GCD(lifting.WithPrimes(t.Context(), 7, 17, 23), f, g)); got.String() != "x - a" {
		t.Errorf("got %v", got)
	}
}

func TestResultantIsTheValueAtARoot(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 2))
	for _, name := range fieldtest.Towers {
		r := polytest.Must(extension.ParseRing(ctx, name+"[x, y]"))
		f := r.MustParse(fmt.Sprintf("x^3/a + (%v)", fieldtest.Random(random, r, 4, 2)))
		want := polytest.Must(f.Substitute(ctx, map[int]*poly.Poly{0: r.MustParse("y/(a + 1)")}))
		if got := polytest.Must(factor.Resultant(ctx, r.MustParse("x - y/(a + 1)"), f, 0)); !got.Equal(want) {
			t.Errorf("over %s: got %v, want %v", name, got, want)
		}
	}
}
