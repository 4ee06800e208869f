package toric

import (
	"math/big"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

var methods = []Method{Elimination, HostenSturmfels, DiBiaseUrbanke, Algebraic, Geometric}

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func randomSemigroup(r *rand.Rand) (a lattice.Matrix, mod lattice.Vector) {
	n, low := 1+r.IntN(5), int64(-2*r.IntN(2))
	for range 1 + r.IntN(3) {
		row := lattice.Zero(n)
		for _, c := range row {
			c.SetInt64(low + r.Int64N(5))
		}
		a, mod = append(a, row), append(mod, big.NewInt(max(0, r.Int64N(12)-7)))
	}
	return a, mod
}

// The last generators that a method finds itself are held to the default, since
// minimizing could hide a missing one.
func TestMethodsAgree(t *testing.T) {
	r, ctx := rand.New(rand.NewPCG(1, 1)), t.Context()
	for range 120 {
		a, mod := randomSemigroup(r)
		want := must(Ideal(ctx, a, mod, Options{}))
		basis := must(lattice.Kernel(ctx, a, mod))
		for _, method := range methods {
			var own []*poly.Poly
			pointed := true
			got := must(Ideal(ctx, a, mod, Options{Method: method, Trace: func(s Step) {
				switch s.Kind {
				case BasisIdeal, Eliminated, Divided, SignsChanged, SignRestored, SetToOne:
					own = s.Binomials
				case NakayamaTest:
					pointed = len(s.Binomials) == 0
				}
			}}))
			ofLattice := must(LatticeIdeal(ctx, basis, Options{Method: method, Ring: want.Ring()}))
			if got.String() != want.String() || ofLattice.String() != want.String() {
				t.Fatalf("%v mod %v by %s: got %v and %v, want %v", a, mod, method, got, ofLattice, want)
			}
			raw := must(groebner.NewIdeal(want.Ring(), must(poly.ConvertAll(ctx, own, want.Ring()))...))
			if !must(raw.Equal(ctx, want)) {
				t.Fatalf("%v mod %v by %s: found %v, want %v", a, mod, method, raw, want)
			}
			hasUnit := slices.ContainsFunc(must(GraverBasis(ctx, a, mod)), lattice.Vector.IsNonNegative)
			if pointed == hasUnit {
				t.Fatalf("%v mod %v by %s: the Nakayama test says %v", a, mod, method, pointed)
			}
		}
	}
}

func TestHostenShapiroChoosesAtMostHalf(t *testing.T) {
	r := rand.New(rand.NewPCG(2, 2))
	for range 200 {
		a, _ := randomSemigroup(r)
		if chosen := hostenShapiro(a, a.Width()); 2*len(chosen) > a.Width() {
			t.Fatalf("%v: chose %v", a, chosen)
		}
	}
}

func TestGivenRing(t *testing.T) {
	ring := must(poly.NewRing(must(field.GF(2)), []string{"t", "y1"}, poly.Lex()))
	for _, method := range methods {
		got := must(Ideal(t.Context(), lattice.NewMatrix([][]int64{{2, -3}}), nil, Options{Method: method, Ring: ring, Trace: func(Step) {}}))
		if got.String() != "ideal(t^3*y1^2 + 1)" {
			t.Errorf("%s: got %v", method, got)
		}
	}
}

func TestErrors(t *testing.T) {
	ctx, a := t.Context(), lattice.NewMatrix([][]int64{{2, 3}})
	second := func(_ any, err error) error { return err }
	for want, err := range map[string]error{
		"ragged":              second(Ideal(ctx, lattice.NewMatrix([][]int64{{1}, {1, 2}}), nil, Options{})),
		"mod has length 2":    second(MarkovBasis(ctx, a, lattice.NewVector(0, 0))),
		`no method "fast"`:    second(Ideal(ctx, a, nil, Options{Method: "fast"})),
		"has 2 generators":    second(Ideal(ctx, a, nil, Options{Ring: must(standardRing(3))})),
		"has 0 generators":    second(Ideal(ctx, nil, nil, Options{})),
		"empty basis":         second(LatticeIdeal(ctx, nil, Options{})),
		"exponent 4294967296": second(Ideal(ctx, lattice.NewMatrix([][]int64{{1, 1 << 32}}), nil, Options{})),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("got %v, want %q", err, want)
		}
	}
}
