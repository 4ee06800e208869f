package strategy

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// Small inputs never leave the first way that is tried, so each is run here by itself.
func TestEveryWayGivesTheSameBasis(t *testing.T) {
	random := rand.New(rand.NewPCG(5, 5))
	for range 400 {
		p := plan{ring: polytest.RandomRing(random)}
		for range 1 + random.IntN(3) {
			if f := polytest.Random(random, p.ring, 2+random.IntN(3), 3); !f.IsZero() {
				p.generators = append(p.generators, f)
			}
		}
		withoutFGLM, verified := p, p
		withoutFGLM.fglm, verified.verify = Never, true
		ways := []way{plainly(p.direct), withoutFGLM.viaGraded, p.viaGraded, p.basis}
		if p.ring.Field().Characteristic() == 0 {
			ways = append(ways, verified.viaGraded, plainly(p.proved))
		}
		if len(p.generators) > 0 && areDifferences(p.generators) {
			ways = append(ways, plainly(p.binomials))
		}
		want := polytest.Must(withoutFGLM.viaGraded(t.Context())).basis
		for i, way := range ways {
			if got, err := way(t.Context()); err != nil || !equal(got.basis, want) {
				t.Fatalf("way %d for %v in %v:\ngot  %v, %v\nwant %v", i, p.generators, p.ring, got, err, want)
			}
		}
	}
}

func TestBinomialEngineAgreesWithF4(t *testing.T) {
	for _, characteristic := range []uint64{0, 2, 7} {
		for _, order := range []poly.Order{poly.Lex(), poly.Elimination(1), poly.Weights([]int64{0, 3, 2, 1})} {
			r := polytest.Ring(characteristic, "t x y z", order)
			p := plan{ring: r, generators: polytest.Parse(r, "3*x - 3*t^7, t^9 - y, z*t - t^14")}
			if !areDifferences(p.generators) {
				t.Fatalf("%v are differences", p.generators)
			}
			got, want := polytest.Must(p.binomials(t.Context())), polytest.Must(f4.Basis(t.Context(), r, p.generators, f4.Options{}))
			if !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
				t.Errorf("in %v: got %v, want %v", r, got, want)
			}
		}
	}
}

func TestATruncatedBasisIsTheLowPartOfTheWhole(t *testing.T) {
	r := polytest.Ring(0, "a b c d", poly.Elimination(1))
	fs := polytest.Parse(r, "1000003*a^2 + 999983*b*c - 77777*d^2, 65537*a*b + 123457*c^2 - 31*a*d, 8191*b^2 + 524287*a*c + 17*c*d")
	want := slices.DeleteFunc(polytest.Must(Basis(t.Context(), r, fs, Options{})), func(g *poly.Poly) bool { return g.Degree() > 3 })
	lifted := plan{ring: r, generators: fs, upTo: 3, verify: true}
	if got := polytest.Must(Truncated(t.Context(), r, fs, 3)); !equal(got, want) || !equal(polytest.Must(lifted.direct(t.Context())), want) {
		t.Errorf("got %v, want %v", got, want)
	}
}
