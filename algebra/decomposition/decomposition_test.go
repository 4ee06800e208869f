package decomposition_test

import (
	"context"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/decomposition"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

var ctx = context.Background()

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func idealOf(r *poly.Ring, text string) *groebner.Ideal {
	return must(groebner.NewIdeal(r, polytest.Parse(r, text)...))
}

func intersect(r *poly.Ring, ideals []*groebner.Ideal) *groebner.Ideal {
	meet := idealOf(r, "1")
	for _, i := range ideals {
		meet = must(meet.Intersect(ctx, i))
	}
	return meet
}

func sameIdeals(a, b []*groebner.Ideal) bool {
	return len(a) == len(b) && !slices.ContainsFunc(b, func(i *groebner.Ideal) bool {
		return !slices.ContainsFunc(a, func(j *groebner.Ideal) bool { return must(i.Equal(ctx, j)) })
	})
}

// check holds all answers about i to one another and to the definitions, and returns its minimal primes.
func check(t *testing.T, i *groebner.Ideal) []*groebner.Ideal {
	t.Helper()
	expect := func(holds bool, claim string) {
		t.Helper()
		if !holds {
			t.Errorf("%v in %v: not true that %s", i, i.Ring(), claim)
		}
	}
	r, primes, radical := i.Ring(), must(decomposition.MinimalPrimes(ctx, i)), must(decomposition.Radical(ctx, i))
	expect(must(radical.Equal(ctx, intersect(r, primes))), "the radical is the intersection of the primes")
	expect(must(i.IsSubset(ctx, radical)) && must(decomposition.InRadical(ctx, i, radical.Generators()...)), "the radical has the same zeros")
	expect(must(decomposition.IsRadical(ctx, i)) == must(i.Equal(ctx, radical)), "IsRadical agrees")
	expect(must(decomposition.IsPrime(ctx, i)) == (len(primes) == 1 && must(i.Equal(ctx, radical))), "IsPrime agrees")
	components := must(decomposition.Primary(ctx, i))
	expect(must(decomposition.IsPrimary(ctx, i)) == (len(components) == 1), "IsPrimary agrees")
	var primaries []*groebner.Ideal
	for n, c := range components {
		primaries = append(primaries, c.Primary)
		expect(must(decomposition.IsPrimary(ctx, c.Primary)) && must(c.Prime.Equal(ctx, must(decomposition.Radical(ctx, c.Primary)))), "a component is primary to its prime")
		expect(n == 0 || must(c.Prime.KrullDimension(ctx)) <= must(components[n-1].Prime.KrullDimension(ctx)), "dimensions descend")
	}
	expect(must(i.Equal(ctx, intersect(r, primaries))), "the components intersect in the ideal")
	for n := range primaries {
		expect(!must(i.Equal(ctx, intersect(r, slices.Delete(slices.Clone(primaries), n, n+1)))), "each component is needed")
	}
	return primes
}

func TestKnownPrimes(t *testing.T) {
	for _, c := range [][3]string{
		{"QQ[x, y]", "0", "0"},
		{"QQ[x, y]", "x, x - 1", ""},
		{"QQ[x] order lex", "x^5 - x^3", "x; x - 1; x + 1"},
		{"QQ[x, y] order lex", "x^2 - 2, y^2 - 2", "x - y, y^2 - 2; x + y, y^2 - 2"},
		{"QQ[x, y]", "x^2 + x - 1, y^2 + y - 11", "x^2 + x - 1, y - 3*x - 1; x^2 + x - 1, y + 3*x + 2"},
		{"QQ[x, y]", "x^2 + x - 1, y^2 + y + 1", "x^2 + x - 1, y^2 + y + 1"},
		{"QQ[x, y, s]", "x^2 - s^3 - 1, y^2 - s^5 - s^2", "x^2 - s^3 - 1, y - s*x; x^2 - s^3 - 1, y + s*x"},
		{"QQ[x, y, s]", "x^2 - s^3 - 1, y^2 - s^3 - 2", "x^2 - s^3 - 1, y^2 - s^3 - 2"},
		{"QQ[x, y, s]", "x^2 - 2*s^2, y^2 - 8*s^4", "x^2 - 2*s^2, y - 2*x*s; x^2 - 2*s^2, y + 2*x*s"},
		{"QQ[a, b, c, d]", "a*c - b^2, a*d - b*c", "a, b; a*c - b^2, a*d - b*c, b*d - c^2"},
		{"QQ[x, y]", "x^1000000*y, x^2000000", "x"},
		{"GF(2)[x, y]", "x^2 + x + 1, y^2 + y + 1", "x + y, y^2 + y + 1; x + y + 1, y^2 + y + 1"},
		{"GF(2)[x, y]", "x^2 + x + 1, y^3 + y + 1", "x^2 + x + 1, y^3 + y + 1"},
		{"GF(3)[x, y]", "x^9 - y^9*x^18", "x; x*y - 1"},
		// Inseparable: with a hidden nilpotent, with no primitive element, and with conjugates.
		{"GF(2)[x, y, s]", "x^2 + s^3 + s, y^2 + s^5 + 1 + s^3", "x^2 + s^3 + s, y + s*x + 1"},
		{"GF(2)(a, b)[x, y]", "x^2 + a + 1, y^2 + b + x", "x^2 + a + 1, y^2 + b + x"},
		{"GF(2)(a)[x, y]", "x^2 + a, y^4 + y^2 + a^2 + a", "x^2 + a, y + x; x^2 + a, y + x + 1"},
		{"GF(2)(a)[x, y]", "x^4 + x^2 + a, y^4 + y^2 + a", "x^4 + x^2 + a, y + x; x^4 + x^2 + a, y + x + 1"},
		{"GF(3)(a, b)[x, y]", "(x + 1)^3 + y^3 - a, y^3 - x^3 - b", "(x + 1)^3 + y^3 - a, y^3 - x^3 - b"},
		{"GF(4, w)[x, y, s]", "x^2 + w*s^3 + s*w, y^2 + s^5 + s^3", "x^2 + w*s^3 + s*w, y + w*s*x"},
		{"QQ(r: r^2 - 2)[x, y]", "x^2 + x - 1, y^2 - 10", "x^2 + x - 1, y - r*(2*x + 1); x^2 + x - 1, y + r*(2*x + 1)"},
		{"QQ(a, b)[x, y]", "x^2 + x - a, y^2 - b^2*(4*a + 1)", "x^2 + x - a, y - b*(2*x + 1); x^2 + x - a, y + b*(2*x + 1)"},
	} {
		parse := func(text string) *groebner.Ideal { return must(groebner.Parse(ctx, c[0], strings.Split(text, ",")...)) }
		var want []*groebner.Ideal
		for text := range strings.FieldsFuncSeq(c[2], func(r rune) bool { return r == ';' }) {
			want = append(want, parse(text))
		}
		if got := check(t, parse(c[1])); !sameIdeals(got, want) {
			t.Errorf("the primes of %s in %s are %v, want %v", c[1], c[0], got, want)
		}
	}
}

// A change of coordinates takes monomials and binomials off their own routes, so each way checks the other.
func TestTheRoutesAgree(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	for range 60 {
		r := polytest.Ring([]uint64{0, 2, 3, 32003}[random.IntN(4)], "x y z w", poly.Grevlex())
		change := map[int]*poly.Poly{0: r.MustParse("x + y + 1"), 1: r.MustParse("y + z"), 2: r.MustParse("z - w")}
		move := func(i *groebner.Ideal) *groebner.Ideal {
			fs := i.Generators()
			for n, f := range fs {
				fs[n] = must(f.Substitute(ctx, change))
			}
			return must(groebner.NewIdeal(r, fs...))
		}
		term := func() string {
			return fmt.Sprintf("%s*%s*%s", r.Name(random.IntN(4)), r.Name(random.IntN(4)), append(r.Names(), "1", "1", "1", "4")[random.IntN(8)])
		}
		generators, weight := make([]string, 2+random.IntN(2)), min(random.IntN(4), 1)
		for n := range generators {
			generators[n] = fmt.Sprintf("%s - %d*%s", term(), weight, term())
		}
		i := idealOf(r, strings.Join(generators, ","))
		check(t, i)
		var want, got []*groebner.Ideal
		for _, c := range must(decomposition.Primary(ctx, i)) {
			want = append(want, move(c.Prime))
		}
		for _, c := range must(decomposition.Primary(ctx, move(i))) {
			got = append(got, c.Prime)
		}
		if !sameIdeals(got, want) {
			t.Errorf("%v in %v: the primes moved are %v, but those of the moved ideal are %v", i, r, want, got)
		}
	}
}

// The graphs of polynomial maps are prime, so a union of them has known components.
func TestUnionsOfGraphs(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	for range 12 {
		r := polytest.Ring([]uint64{0, 2, 5, 32003}[random.IntN(4)], "x y z", poly.Grevlex())
		var want []*groebner.Ideal
		for n := range 2 {
			want = append(want, idealOf(r, fmt.Sprintf("x - z^2 - %d*z, y - x*z - %d", random.IntN(3), n)))
		}
		if got := check(t, must(want[0].Product(ctx, want[1]))); !sameIdeals(got, want) {
			t.Errorf("in %v the primes are %v, want %v", r, got, want)
		}
	}
}

// The equations of these unions seldom factor, and no one projection sees all their components.
func TestUnionsOfSeveralDimensions(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 6))
	for range 8 {
		r := polytest.Ring([]uint64{0, 3, 7, 32003}[random.IntN(4)], "x y z w", poly.Grevlex())
		a, b := random.IntN(5), random.IntN(5)
		want := []*groebner.Ideal{
			idealOf(r, fmt.Sprintf("x*y - z - %d, w - x^2 - y^2", a)),
			idealOf(r, fmt.Sprintf("x - w^2 - %d, y - w - 1, z - x*w", b)),
			idealOf(r, fmt.Sprintf("x^2 + 1, y - x, z - %d*x, w - 2", a+b)),
		}
		union := intersect(r, want)
		if got := must(decomposition.MinimalPrimes(ctx, union)); !sameIdeals(got, want) || !must(decomposition.IsRadical(ctx, union)) {
			t.Errorf("in %v the primes are %v, want %v and a radical ideal", r, got, want)
		}
	}
}

func TestClassicalCounts(t *testing.T) {
	cyclic := func(n int) *groebner.Ideal {
		r := polytest.Numbered(0, n, poly.Grevlex())
		return must(groebner.NewIdeal(r, polytest.Cyclic(r)...))
	}
	nine := polytest.Ring(0, "a b c d e f g h i", poly.Grevlex())
	for _, c := range []struct {
		name                string
		ideal               *groebner.Ideal
		minimal, associated int
	}{
		{"cyclic-4", cyclic(4), 2, 8},
		{"cyclic-5", cyclic(5), 20, 20},
		{"permanents", idealOf(nine, "a*e + b*d, a*f + c*d, b*f + c*e, a*h + b*g, a*i + c*g, b*i + c*h, d*h + e*g, d*i + f*g, e*i + f*h"), 15, 16},
	} {
		minimal, associated := len(must(decomposition.MinimalPrimes(ctx, c.ideal))), len(must(decomposition.Primary(ctx, c.ideal)))
		if minimal != c.minimal || associated != c.associated {
			t.Errorf("%s has %d minimal and %d associated primes, want %d and %d", c.name, minimal, associated, c.minimal, c.associated)
		}
	}
}

// Modulo 3 the two conjugate pairs of points fall together, and 5 divides a denominator.
func TestUnluckyPrimesMisleadNothing(t *testing.T) {
	r := polytest.Ring(0, "x y", poly.Grevlex())
	i := idealOf(r, "5*x^2 + 5*x - 1, 5*y^2 + 5*y - 1")
	if primes := must(decomposition.MinimalPrimes(lifting.WithPrimes(ctx, 5, 3), i)); len(primes) != 2 {
		t.Errorf("the primes are %v, want two", primes)
	}
}
