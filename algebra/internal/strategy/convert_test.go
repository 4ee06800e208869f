package strategy

import (
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/f4"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/weighted"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

func eliminating(r *poly.Ring, fs []*poly.Poly, k int) plan {
	p := plan{generators: nonZero(fs), eliminate: k}
	p.ring = polytest.Must(r.WithOrder(poly.Weights(p.eliminated(weighted.Ones(r.NumVars())))))
	return p
}

func TestEveryWayEliminatesAlike(t *testing.T) {
	random, ctx := rand.New(rand.NewPCG(9, 9)), t.Context()
	for range 150 {
		k, characteristic := 1+random.IntN(3), []uint64{0, 0, 2, 32003, 1<<61 - 1}[random.IntN(5)]
		r, small := polytest.Ring(characteristic, "s t x y", poly.Elimination(k)), polytest.Ring(characteristic, "s t", poly.Lex())
		var fs []*poly.Poly
		for v := range 2 + random.IntN(3) {
			f := polytest.Random(random, r, 2+random.IntN(2), 2)
			if v < 2 && random.IntN(2) == 0 { // a definition
				f = r.MustParse(fmt.Sprintf("%s + %s^%d", polytest.Random(random, small, 3, 3), r.Name(2+v), 1+random.IntN(2)))
			}
			fs = append(fs, f)
		}
		p := eliminating(r, fs, k)
		want := p.wanted(polytest.Must(Basis(ctx, r, fs, Options{})))
		withoutFGLM := p
		withoutFGLM.fglm = Never
		ways := []way{p.viaGraded, withoutFGLM.viaGraded, plainly(p.run)}
		if characteristic == 0 {
			ways = append(ways, plainly(p.proved), p.viaLiftedGraded)
		} else {
			ways = append(ways, plainly(p.direct))
		}
		for i, way := range ways {
			got, err := way(ctx)
			if err == nil {
				got.basis, err = p.toGrevlex(ctx, got.basis)
			}
			if err != nil || !equal(polytest.Must(poly.ConvertAll(ctx, got.basis, r)), want) {
				t.Fatalf("way %d for %v in %v:\ngot  %v, %v\nwant %v", i, fs, r, got.basis, err, want)
			}
		}
	}
}

// Modulo the rigged primes the curve is y^2 = x^3.
func TestMembershipExposesAFalseEliminant(t *testing.T) {
	ctx, product := rig(t.Context())
	r := polytest.Ring(0, "t x y", poly.Grevlex())
	p := eliminating(r, polytest.Parse(r, fmt.Sprintf("x - t^2, y - (%d + 1)*t^3", product)), 1)
	want := polytest.Must(p.exact(ctx))
	for _, level := range []work.Proof{work.NeverProve, work.ProveIfSmall} {
		got, err := p.viaGraded(work.WithProof(ctx, level))
		if proved := level != work.NeverProve; err != nil || got.proved != proved || equal(polytest.Must(p.toGrevlex(ctx, got.basis)), polytest.Must(p.toGrevlex(ctx, want))) != proved {
			t.Errorf("at level %d: got %v, %v; the basis is %v", level, got, err, want)
		}
	}
}

func TestWeights(t *testing.T) {
	r := polytest.Ring(0, "t x y z", poly.Grevlex())
	for text, want := range map[string][]int64{
		"x - t^3 - t, y - t^5 + 1":          {1, 3, 5, 1},
		"z - y^2 + t, y - x^3 - 1, x - t^2": {1, 2, 6, 12},
		"x^2 - t^5 - 1, y*z - t^4":          {1, 3, 1, 3},
		"x^2*z - y^3*z, x*y*t - t*z^5":      {1, 3, 2, 1},
		"x^2 + y^2 - 1, x*y - t*z":          {1, 1, 1, 1},
	} {
		if got := polytest.Must(chooseWeights(t.Context(), 4, polytest.Parse(r, text))); !slices.Equal(got, want) {
			t.Errorf("%s: got the weights %v, want %v", text, got, want)
		}
	}
}

func TestAHopelessGrevlexBasisIsLeftOut(t *testing.T) {
	r := polytest.Ring(101, "t w1 w2 w3 w4 w5 w6 w7 w8 a b c d e f", poly.Grevlex())
	var fs []*poly.Poly
	for i, f := range strings.Fields("e^2-d*f c*d-b*f b*d-a*f b^2-a*c c^3-a*d*e d^3*e-c^2*f^2 d^4-c^2*e*f a*d^3-b*c^2*e") {
		fs = append(fs, r.MustParse(fmt.Sprintf("w%d - t*(%s)", i+1, f)))
	}
	basis, err := Eliminate(effort.Within(t.Context(), 1e9), r, fs, 1)
	if err != nil || basis[0].Ring().Order().Equal(poly.Grevlex()) {
		t.Fatalf("got %v, %v", basis, err)
	}
	if !polytest.Must(f4.Verify(t.Context(), basis[0].Ring(), basis, polytest.Parse(basis[0].Ring(), "w2*b - w3*c + w4*f"))) {
		t.Errorf("%v is no basis for its own order", basis)
	}
}

// Effort is counted, so this does not depend on the machine.
func TestASurfaceIsImplicitizedForLittleEffort(t *testing.T) {
	r := polytest.Ring(0, "s t x y z a b", poly.Grevlex())
	fs := polytest.Parse(r, "x - s^5 - a*s^3*t^2 + t^5, y - s^2*t^3 - b*s*t^4 - t^5, z - s^4*t - a*s*t^4")
	ctx, certainty := work.Track(effort.Within(t.Context(), 200e6))
	if basis, err := Eliminate(ctx, r, fs, 2); err != nil || len(basis) != 1 || basis[0].Len() != 171 || !certainty.Proved() {
		t.Errorf("got %v, %v, proved: %v", basis, err, certainty.Proved())
	}
}
