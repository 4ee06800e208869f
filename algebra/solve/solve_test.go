package solve

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/algebraic"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

var ctx = context.Background()

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func parse(ring, generators string) *groebner.Ideal {
	return must(groebner.Parse(ctx, ring, strings.Split(generators, ",")...))
}

// withMultiplicities fails at a caveat.
func withMultiplicities(t *testing.T, ctx context.Context, i *groebner.Ideal) string {
	ctx = algebra.WithCaveats(ctx, func(caveat string) { t.Errorf("%s: %s", i, caveat) })
	var text []string
	for _, p := range must(Complex(ctx, i)) {
		text = append(text, fmt.Sprint(p, must(Multiplicity(ctx, i, p))))
	}
	return strings.Join(text, ", ")
}

func TestSmallSystems(t *testing.T) {
	for system, want := range map[string]string{
		"x, x - 1":                       "",
		"x - 1/3, y":                     "[1/3 0] 1",
		"x^10, y^10":                     "[0 0] 100",
		"x^2, x*y, y^2":                  "[0 0] 3",
		"x^2 - x, y^2 - y":               "[0 0] 1, [0 1] 1, [1 0] 1, [1 1] 1",
		"x^2 - x, y^2, x*y":              "[0 0] 2, [1 0] 1", // a simple solution hides behind a double one
		"(x^2 - 2)^2, (y - x)^3*(y - 1)": "[-sqrt(2) -sqrt(2)] 6, [-sqrt(2) 1] 2, [sqrt(2) 1] 2, [sqrt(2) sqrt(2)] 6",
		"y^4 - 2*y^2 + 9, 6*x - y^3 - y": "[-sqrt(-1) -1.414213562… - sqrt(-1)] 1, [-sqrt(-1) 1.414213562… - sqrt(-1)] 1, [sqrt(-1) -1.414213562… + sqrt(-1)] 1, [sqrt(-1) 1.414213562… + sqrt(-1)] 1",
	} {
		if got := withMultiplicities(t, ctx, parse("QQ[x, y] order lex", system)); got != want {
			t.Errorf("%s:\ngot  %s\nwant %s", system, got, want)
		}
	}
}

// The solutions (0, 0) and (p, p) are one modulo the first prime.
func TestAnUnluckyFirstPrime(t *testing.T) {
	const p = 1<<31 - 1
	i := parse("QQ[x, y]", fmt.Sprintf("x - y, (y - 1)*(y - 2)*(y - 1 - %d)", p))
	if got, want := withMultiplicities(t, lifting.WithPrimes(ctx, p), i), "[1 1] 1, [2 2] 1, [2147483648 2147483648] 1"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestTheProofRejectsAWrongRepresentation(t *testing.T) {
	for _, c := range []struct{ found, ideal string }{
		{"x^2 - 2, y - x", "x^2 - 3, y - x"},
		{"x, y^3", "x, y^3 - y^2"},
		{"x^2, y", "x^2 - x, y"},
	} {
		s := systemOf(ctx, parse("QQ[x, y]", c.found))
		if must(s.holds(ctx, parse("QQ[x, y]", c.ideal))) || !must(s.holds(ctx, parse("QQ[x, y]", c.found))) {
			t.Errorf("the solutions of %s are misjudged against %s", c.found, c.ideal)
		}
	}
}

func TestWithoutAProofThereIsACaveat(t *testing.T) {
	i, caveats := parse("QQ[x, y]", "x^2 - y, y^2 - 3"), 0
	listening := algebra.WithCaveats(ctx, func(string) { caveats++ })
	for _, c := range []struct {
		level algebra.Proof
		want  int
	}{{algebra.NeverProve, 1}, {algebra.ProveIfSmall, 1}, {algebra.AlwaysProve, 0}} {
		caveats = 0
		if must(Real(algebra.WithProof(listening, c.level), i)); min(caveats, 1) != c.want {
			t.Errorf("level %d: %d caveats", c.level, caveats)
		}
	}
}

// The multiplicities add up to the dimension, and at rational points a standard basis agrees.
func TestRandomSystems(t *testing.T) {
	random, r := rand.New(rand.NewPCG(5, 5)), polytest.Ring(0, "x y z", poly.Grevlex())
	for range 25 {
		var generators []*poly.Poly
		for v := range 3 {
			f := r.One()
			for range 1 + random.IntN(2) {
				d := 1 + random.IntN(2)
				g := r.MustParse(fmt.Sprintf("%s^%d + (%s)", r.Name(v), d, polytest.Random(random, r, random.IntN(3), d-1)))
				f = must(f.Mul(ctx, g))
			}
			generators = append(generators, f)
		}
		i, total := must(groebner.NewIdeal(r, generators...)), new(big.Int)
		points := must(Complex(ctx, i))
		for k, p := range points {
			m := must(Multiplicity(ctx, i, p))
			if total.Add(total, m); !vanish(ctx, i, p) || slices.ContainsFunc(points[:k], func(q []*algebraic.Number) bool { return equalPoints(ctx, p, q) }) {
				t.Fatalf("%s: %s is no solution, or is repeated", i, p)
			}
			if fresh := must(groebner.NewIdeal(r, generators...)); !strings.ContainsAny(fmt.Sprint(p), "s…") && must(Multiplicity(ctx, fresh, p)).Cmp(m) != 0 {
				t.Fatalf("%s: the local ring at %s has not the dimension %s", i, p, m)
			}
		}
		if want := must(i.QuotientDimension(ctx)); total.Cmp(want) != 0 {
			t.Fatalf("%s: the multiplicities add up to %s, want %s", i, total, want)
		}
	}
}

// A large system is solved without its basis over QQ, and cyclic-6 with a variable for its form.
func TestLargeSystems(t *testing.T) {
	r := polytest.Numbered(0, 6, poly.Grevlex())
	i, caveats := must(groebner.NewIdeal(r, polytest.Cyclic(r)...)), 0
	points := must(Real(algebra.WithCaveats(ctx, func(string) { caveats++ }), i))
	if len(points) != 24 || caveats == 0 || !vanish(ctx, i, points[7]) {
		t.Errorf("cyclic-6 has %d real solutions and %d caveats", len(points), caveats)
	}
	squared := polytest.Katsura(r)
	squared[1] = must(squared[1].Pow(ctx, 2))
	i = must(groebner.NewIdeal(r, squared...))
	if points = must(Complex(ctx, i)); len(points) != 32 || must(Multiplicity(ctx, i, points[20])).Int64() != 2 {
		t.Errorf("katsura-5 with a square has %d solutions, or they are not double", len(points))
	}
}

func TestMultiplicityBesideACurve(t *testing.T) {
	i := parse("QQ[x, y]", "y*(x^2 - 2)^2, y*(y - 1)^3")
	root := must(algebraic.Int(2).Sqrt(ctx))
	for y, want := range []string{"<nil>", "6", "0"} {
		if got := fmt.Sprint(must(Multiplicity(ctx, i, []*algebraic.Number{root, algebraic.Int(int64(y))}))); got != want {
			t.Errorf("at (√2, %d): got %s, want %s", y, got, want)
		}
	}
	if _, err := Real(ctx, i); !errors.As(err, new(*InfiniteError)) {
		t.Errorf("got the error %v", err)
	}
}

func TestFiniteFieldsAgainstTryingEveryPoint(t *testing.T) {
	random := rand.New(rand.NewPCG(7, 7))
	for n := range 90 {
		r := parse([]string{"GF(2)", "GF(5)", "GF(2)(a: a^2 + a + 1)"}[n%3]+"[x, y, z]", "0").Ring()
		var generators []*poly.Poly
		for range random.IntN(5) {
			generators = append(generators, polytest.Random(random, r, 2+random.IntN(3), 3))
		}
		all := span(r.Field(), spanning(r.Field()))
		var want, got []string
		for j := range len(all) * len(all) * len(all) {
			p := []field.Element{all[j%len(all)], all[j/len(all)%len(all)], all[j/len(all)/len(all)]}
			values := map[int]*poly.Poly{0: r.Constant(p[0]), 1: r.Constant(p[1]), 2: r.Constant(p[2])}
			if !slices.ContainsFunc(generators, func(f *poly.Poly) bool { return !must(f.Substitute(ctx, values)).IsZero() }) {
				want = append(want, fmt.Sprint(p))
			}
		}
		for _, p := range must(InField(ctx, must(groebner.NewIdeal(r, generators...)))) {
			got = append(got, fmt.Sprint(p))
		}
		slices.Sort(got)
		if slices.Sort(want); !slices.Equal(got, want) {
			t.Fatalf("%s in %s:\ngot  %s\nwant %s", generators, r, got, want)
		}
	}
}
