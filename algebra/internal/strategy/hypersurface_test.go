package strategy

import (
	"fmt"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestOnlyParametrizedHypersurfacesArePrincipal(t *testing.T) {
	r := polytest.Ring(0, "w s t x y z", poly.Grevlex())
	for text, want := range map[string]bool{
		"x - s^2, y - s*t, z - t^2":                           true,
		"x - s^2, y - x*t, z - y*t - s":                       true,
		"x*s - t^2, y*s*t - 1, z - s - t, w*s*t^2 + 3":        true,
		"x - w*s, y - w*t, z - s*t, w*(1 + s^2) - 1":          true,
		"x - s - t, y - (s + t)^2, z - (s + t)^3":             false, // a curve
		"x*s - t, y*s - t^2, z - s":                           false, // s may vanish
		"x*s - t, y*s - t^2, z - s, w*t - s - 1":              false,
		"x - s, y - t, z^2 - s^2":                             false, // two planes
		"x - s, x - t^2, y - x*t, z*x":                        false,
		"x - s^2/2147483647, y - s*t, z - t^2":                false, // in doubt
		"x - s, y - t, z - s*t, w*(x - s) - 1":                false, // empty
		"x - s^2, y - s*t, z - t^2, w - s^3, w*t - z*x*s + 1": false,
	} {
		if got := polytest.Must(eliminating(r, polytest.Parse(r, text), 3).isPrincipal(t.Context())); got != want {
			t.Errorf("%s: got %t", text, got)
		}
	}
}

func TestAnEliminationMayEndWithItsFirstElement(t *testing.T) {
	random, ctx, counts := rand.New(rand.NewPCG(4, 4)), t.Context(), map[bool]int{}
	for range 120 {
		characteristic := []uint64{0, 2, 3, 32003}[random.IntN(4)]
		r, small := polytest.Ring(characteristic, "w s t x y z", poly.Grevlex()), polytest.Ring(characteristic, []string{"s t", "s t", "s"}[random.IntN(3)], poly.Lex())
		draw := func() *poly.Poly { return polytest.Random(random, small, 2, 2) }
		q := []any{1, draw()}[random.IntN(2)]
		text := fmt.Sprintf("x*(%v) - (%s), y - (%s), z - (%s)", q, draw(), draw(), draw())
		if random.IntN(3) > 0 {
			text += fmt.Sprintf(", w*(%v) - 1", q)
		}
		p := eliminating(r, polytest.Parse(r, text), 3)
		counts[polytest.Must(p.isPrincipal(ctx))]++
		got, want := polytest.Must(p.viaGraded(ctx)).basis, polytest.Must(p.direct(ctx))
		if !equal(polytest.Must(p.toGrevlex(ctx, got)), polytest.Must(p.toGrevlex(ctx, want))) {
			t.Fatalf("%s in %s: got %v, want %v", text, r, got, want)
		}
	}
	if counts[true] < 20 || counts[false] < 20 {
		t.Errorf("the kinds came so often: %v", counts)
	}
}

// The whole basis takes about eight times the bound.
func TestAHypersurfaceSparesMostOfTheBasis(t *testing.T) {
	r := polytest.Ring(32003, "s t x y z a b", poly.Grevlex())
	fs := polytest.Parse(r, "x - s^6 - a*s^5*t + t^6, y - s^3*t^3 - b*s*t^5 - t^6, z - s^5*t - a*s*t^5")
	var cost int64
	if basis, err := Eliminate(effort.Count(t.Context(), &cost), r, fs, 2); err != nil || len(basis) != 1 || cost > 60e6 {
		t.Errorf("got %d elements for an effort of %d: %v", len(basis), cost, err)
	}
}
