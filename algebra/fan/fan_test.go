package fan_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func must[T any](value T, err error) T { return polytest.Must(value, err) }

func ideal(p uint64, variables, generators string) *groebner.Ideal {
	r := polytest.Ring(p, variables, poly.Grevlex())
	return must(groebner.NewIdeal(r, polytest.Parse(r, generators)...))
}

// minors returns the ideal of the 2×2 minors of a generic matrix.
func minors(rows, columns int) *groebner.Ideal {
	var names, generators []string
	for a := range rows {
		for c := range columns {
			names = append(names, fmt.Sprintf("x%d%d", a, c))
			for b := range a {
				for d := range c {
					generators = append(generators, fmt.Sprintf("x%d%d*x%d%d - x%d%d*x%d%d", a, c, b, d, a, d, b, c))
				}
			}
		}
	}
	return ideal(0, strings.Join(names, " "), strings.Join(generators, ","))
}

// grassmannian returns the Plücker ideal of Gr(2, n).
func grassmannian(n int) *groebner.Ideal {
	var names, generators []string
	for l := range n {
		for k := range l {
			names = append(names, fmt.Sprintf("p%d%d", k, l))
			for j := range k {
				for i := range j {
					generators = append(generators, fmt.Sprintf("p%[1]d%[2]d*p%[3]d%[4]d - p%[1]d%[3]d*p%[2]d%[4]d + p%[1]d%[4]d*p%[2]d%[3]d", i, j, k, l))
				}
			}
		}
	}
	return ideal(0, strings.Join(names, " "), strings.Join(generators, ","))
}

// randomIdeal is homogeneous, in three or four variables, or else in three.
func randomIdeal(random *rand.Rand, homogeneous bool) *groebner.Ideal {
	ctx := context.Background()
	p := []uint64{0, 0, 2, 5, 32003}[random.IntN(5)]
	small := polytest.Ring(p, "x y z", poly.Grlex())
	r := small
	if homogeneous {
		r = polytest.Ring(p, "x y z h", poly.Grevlex())
	}
	var generators []*poly.Poly
	for range 2 + random.IntN(4)/3 {
		f := must(polytest.Random(random, small, 4, 2).Convert(ctx, r))
		if homogeneous {
			f = must(f.Homogenize(ctx, 3))
		}
		generators = append(generators, f)
	}
	return must(groebner.NewIdeal(r, generators...))
}

func randomWeight(random *rand.Rand, n int, low, high int64) lattice.Vector {
	w := make(lattice.Vector, n)
	for i := range w {
		w[i] = big.NewInt(low + random.Int64N(high-low+1))
	}
	return w
}

// conesAt lists the maximal cones that hold w.
func conesAt(f *fan.Fan, w lattice.Vector) (cones []int) {
	for k := range f.Len() {
		if must(must(f.Cone(k)).Contains(context.Background(), w)) {
			cones = append(cones, k)
		}
	}
	return cones
}

func TestKnownFans(t *testing.T) {
	ctx := t.Context()
	for _, c := range []struct {
		ideal              *groebner.Ideal
		groebner, tropical string
	}{
		{minors(2, 4), "[1 14 36 24]", "[1]"},
		{grassmannian(5), "[1 20 120 300 330 132]", "[1 10 15]"},
		{grassmannian(6), "", "[1 25 105 105]"},
		{ideal(0, "x y", "0"), "[1]", "[1]"},
		{ideal(0, "x y", "1"), "[1]", "[]"},
		{ideal(0, "x", "x^2 - 1"), "[1 1]", "[1]"},
		{ideal(0, "x y", "x + y + 1"), "[1 3 2]", "[1 3]"},
		{ideal(0, "x y", "x^4000000000 - y"), "[1 2]", "[1]"},
		{ideal(0, "x y z", "x + y + z, x + 2*y + z"), "[1 2]", "[]"},
	} {
		if c.groebner != "" {
			if got := fmt.Sprint(must(must(fan.GroebnerFan(ctx, c.ideal, fan.Max)).FVector(ctx))); got != c.groebner {
				t.Errorf("the Gröbner fan of %s has f-vector %s, not %s", c.ideal, got, c.groebner)
			}
		}
		if got := fmt.Sprint(must(must(fan.Tropical(c.ideal, fan.Max).Fan(ctx)).FVector(ctx))); got != c.tropical {
			t.Errorf("the tropical variety of %s has f-vector %s, not %s", c.ideal, got, c.tropical)
		}
	}
	// Sturmfels, Gröbner Bases and Convex Polytopes, Example 3.9.
	if got := must(fan.GroebnerFan(ctx, ideal(0, "a b c", "a^5 + b^3 + c^2 - 1, a^2 + b^2 + c - 1, a^6 + b^5 + c^3 - 1"), fan.Max)).Len(); got != 360 {
		t.Errorf("got %d cones, not 360", got)
	}
}

// A flip here rewrites one term more times than a sum keeps terms.
func TestLongRewritingChain(t *testing.T) {
	got := fmt.Sprint(must(fan.UniversalBasis(t.Context(), ideal(0, "x y", "x^150000 - y, y^2 - x"))))
	if want := "[y^2 - x x^150000 - y y^300000 - y x^300000 - x]"; got != want {
		t.Errorf("got %s, want %s", got, want)
	}
}

func TestWeightHasTheInitialIdealOfItsCone(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 1))
	for trial := range 60 {
		homogeneous, convention := trial%2 == 0, fan.Convention(trial%3 == 0)
		i := randomIdeal(random, homogeneous)
		f := must(fan.GroebnerFan(ctx, i, convention))
		universal := must(fan.UniversalBasis(ctx, i))
		for range 4 {
			w := randomWeight(random, i.Ring().NumVars(), 0, 1000)
			if (convention == fan.Min) != homogeneous {
				w = w.Neg()
			}
			cones := conesAt(f, w)
			if len(cones) == 0 {
				t.Fatalf("no cone of the fan of %s holds %s", i, w)
			}
			initial := must(fan.InitialIdeal(ctx, i, w, convention))
			if len(cones) == 1 && !slices.ContainsFunc(w, func(x *big.Int) bool { return x.Sign() == 0 }) {
				if initial.String() != must(f.InitialIdeal(ctx, cones[0])).String() ||
					!must(must(fan.GroebnerCone(ctx, i, w, convention)).Equal(ctx, must(f.Cone(cones[0])))) {
					t.Fatalf("%s at %s has initial ideal %s, unlike its cone", i, w, initial)
				}
			}
			var forms []*poly.Poly
			for _, g := range universal {
				forms = append(forms, must(fan.InitialForm(ctx, g, w, convention)))
			}
			if !must(initial.Equal(ctx, must(groebner.NewIdeal(i.Ring(), forms...)))) || !must(i.Contains(ctx, universal...)) {
				t.Fatalf("%s is no basis of %s at %s", universal, i, w)
			}
		}
	}
}

func TestDegenerationIsFlat(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 2))
	for trial := range 60 {
		i, w, convention := randomIdeal(random, true), randomWeight(random, 4, -2, 2), fan.Convention(trial%2 == 0)
		family := must(fan.Degeneration(ctx, i, w, convention, nil))
		total := family.Ring()
		fibre := func(value *poly.Poly) *groebner.Ideal {
			var generators []*poly.Poly
			for _, g := range family.Generators() {
				generators = append(generators, must(must(g.Substitute(ctx, map[int]*poly.Poly{4: value})).Convert(ctx, i.Ring())))
			}
			return must(groebner.NewIdeal(i.Ring(), generators...))
		}
		special := fibre(total.Zero())
		if !must(fibre(total.One()).Equal(ctx, i)) || !must(special.Equal(ctx, must(fan.InitialIdeal(ctx, i, w, convention)))) ||
			!must(special.HilbertSeries(ctx)).Equal(must(i.HilbertSeries(ctx))) {
			t.Fatalf("%s at %s has the family %s", i, w, family)
		}
	}
}

func TestTropicalFanAgreesWithMembership(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 3))
	inside := 0
	for trial := range 80 {
		i := randomIdeal(random, trial%2 == 0)
		if trial%4 == 1 {
			// Components of different dimensions.
			i = must(i.Product(ctx, must(groebner.NewIdeal(i.Ring(), polytest.Random(random, i.Ring(), 3, 2)))))
		}
		convention := fan.Convention(trial%3 == 0)
		variety, mirror := fan.Tropical(i, convention), fan.Tropical(i, !convention)
		f := must(variety.Fan(ctx))
		var weights []lattice.Vector
		for k := range f.Len() {
			weights = append(weights, must(must(f.Cone(k)).InteriorPoint(ctx)))
		}
		for range 15 {
			weights = append(weights, randomWeight(random, i.Ring().NumVars(), -1, 1))
		}
		for _, w := range weights {
			want := len(conesAt(f, w)) > 0
			if must(variety.Contains(ctx, w)) != want || must(mirror.Contains(ctx, w.Neg())) != want {
				t.Fatalf("the fan of %s and membership disagree at %s", i, w)
			}
			if want {
				inside++
			}
		}
	}
	if inside < 100 {
		t.Errorf("only %d weights were inside", inside)
	}
}

// These have initial ideals that hold a monomial, although their reduced bases show
// none. The f-vectors are from gfan.
func TestTropicalVarietyFindsHiddenMonomials(t *testing.T) {
	for generators, want := range map[string]string{
		"w*y - y^2 - w*z - x*z, y - x - w":                   "[1 3]",
		"v - y - z, w*x - v*z - v*x + w*z + z^2":             "[1 9 14]",
		"x*y + z^2 - w*y - w*x - v*x, w*z + x*z - v*w - w^2": "[1 11 18]",
	} {
		f := must(fan.Tropical(ideal(0, "x y z w v", generators), fan.Max).Fan(t.Context()))
		if got := fmt.Sprint(must(f.FVector(t.Context()))); got != want {
			t.Errorf("ideal(%s): got %s, want %s", generators, got, want)
		}
	}
}

func TestToricDegenerationsWithoutGrading(t *testing.T) {
	// Some cones of the plane lie partly in the orthant, and some outside it.
	found := must(fan.Tropical(ideal(0, "x y z", "x + y + z + 1"), fan.Max).ToricDegenerations(t.Context()))
	var got []string
	for _, d := range found {
		got = append(got, fmt.Sprint(d.Ideal, d.Weight.IsNonNegative()))
	}
	slices.Sort(got)
	if want := "[ideal(x + 1) false ideal(x + y) true ideal(x + z) true ideal(y + 1) false ideal(y + z) true ideal(z + 1) false]"; fmt.Sprint(got) != want {
		t.Errorf("got %s", got)
	}
}

func TestIsToric(t *testing.T) {
	for generators, want := range map[string]bool{
		"0": true, "1": false, "x": true, "x^2": false, "x*y": false, "x - 2*y": true, "x - 3": true,
		"x^2 + y^2": false, "x^2 - 2": false, "x^5 - y^5": false, "x^2 - 7*y^3, z": true, "x*y - 1": true,
		"x - y, x - 2*y": true, "x*z - y*z": false, "x + y + z": false, "x + y + z, z": true,
		"x*z - y^2, y*w - z^2": false, "x*z - y^2, y*w - z^2, x*w - y*z": true, "x*z - y^2, y*w - z^2, x*w - 2*y*z": false,
		"x*y - 1, y*z - y": true, "x^2 - x": false, "x*y - z*w, x*z - y*w": false, "y - x^2, z - x^3, w*x - 4": true,
	} {
		for _, p := range []uint64{0, 5} {
			if got := must(fan.IsToric(t.Context(), ideal(p, "x y z w", generators))); got != want {
				t.Errorf("in characteristic %d, ideal(%s) toric: got %t", p, generators, got)
			}
		}
	}
}

// For pure binomials with a saturated lattice, toric means equal to the saturation.
func TestIsToricAgreesWithSaturation(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(4, 4))
	r := polytest.Ring(0, "a b c d e", poly.Grevlex())
	product, seen := must(groebner.NewIdeal(r, r.MustParse("a*b*c*d*e"))), map[bool]int{}
	for range 100 {
		var vectors []lattice.Vector
		var generators []*poly.Poly
		for range 2 {
			v := randomWeight(random, 5, -1, 1)
			a, b := make(poly.Monomial, 5), make(poly.Monomial, 5)
			for k, x := range v {
				a[k], b[k] = uint32(max(x.Int64(), 0)), uint32(max(-x.Int64(), 0))
			}
			vectors, generators = append(vectors, v), append(generators, must(r.Monomial(a).Sub(ctx, r.Monomial(b))))
		}
		i := must(groebner.NewIdeal(r, generators...))
		want := must(lattice.IsSaturated(ctx, vectors)) && must(i.Equal(ctx, must(i.Saturate(ctx, product))))
		if seen[want]++; must(fan.IsToric(ctx, i)) != want {
			t.Fatalf("%s toric: want %t", i, want)
		}
	}
	if len(seen) != 2 {
		t.Errorf("the trials gave only %v", seen)
	}
}

func TestToricDegenerations(t *testing.T) {
	ctx := t.Context()
	for i, want := range map[*groebner.Ideal]int{grassmannian(5): 15, ideal(0, "x y z", "y^2*z - x^3 - x*z^2"): 1} {
		for _, convention := range []fan.Convention{fan.Max, fan.Min} {
			found := must(fan.Tropical(i, convention).ToricDegenerations(ctx))
			if len(found) != want {
				t.Errorf("%s has %d toric degenerations, not %d", i, len(found), want)
			}
			for _, d := range found {
				if !d.Weight.IsNonNegative() || !must(d.Ideal.Equal(ctx, must(fan.InitialIdeal(ctx, i, d.Weight, convention)))) {
					t.Errorf("%s at %s is not %s", i, d.Weight, d.Ideal)
				}
			}
		}
	}
}

func TestRefusals(t *testing.T) {
	i := ideal(0, "x y", "x + y + 1")
	for want, w := range map[string]lattice.Vector{
		"2 variables":       lattice.NewVector(1),
		"no monomial order": lattice.NewVector(1, -1),
		"limit":             lattice.NewVector(1, 1<<40),
	} {
		if _, err := fan.Degeneration(t.Context(), i, w, fan.Max, nil); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%s gave %v", w, err)
		}
	}
	ctx, cancel := context.WithCancel(t.Context())
	cancel()
	if _, err := fan.GroebnerFan(ctx, i, fan.Max); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled call returned %v", err)
	}
}

func BenchmarkGroebnerFan(b *testing.B) {
	for name, i := range map[string]*groebner.Ideal{
		"2x6": minors(2, 6), "3x4": minors(3, 4),
		"points": ideal(0, "a b c", "a^5 + b^3 + c^2 - 1, a^2 + b^2 + c - 1, a^6 + b^5 + c^3 - 1"),
	} {
		b.Run(name, func(b *testing.B) {
			for b.Loop() {
				must(fan.GroebnerFan(b.Context(), i, fan.Max))
			}
		})
	}
}

func BenchmarkTropicalGrassmannian(b *testing.B) {
	i := grassmannian(6)
	for b.Loop() {
		must(fan.Tropical(i, fan.Max).Fan(b.Context()))
	}
}
