package groebner

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/fglm"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/work"
)

// enginesAgree holds every fast method to the textbook's basis.
func enginesAgree(t *testing.T, fs []*poly.Poly) {
	t.Helper()
	i := newIdeal(fs[0].Ring(), fs)
	want := polytest.Must(i.compute(t.Context(), Options{Method: Buchberger}))
	for _, options := range []Options{{}, {Method: F4, Proof: NeverProve}, {Method: FGLM, Proof: AlwaysProve}} {
		got, err := i.compute(work.WithProof(t.Context(), options.Proof), options)
		if options.Method == FGLM && !fglm.ZeroDimensional(i.ring, want) {
			if err == nil || !strings.Contains(err.Error(), "zero-dimensional") {
				t.Fatalf("FGLM on %v: got the error %v", i, err)
			}
		} else if err != nil || !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
			t.Fatalf("method %q on %v in %v:\ngot  %v, %v\nwant %v", options.Method, i, i.ring, got, err, want)
		}
	}
}

func TestEnginesAgreeOnRandomIdeals(t *testing.T) {
	random := rand.New(rand.NewPCG(4, 4))
	for range 600 {
		r := polytest.RandomRing(random)
		fs := make([]*poly.Poly, 1+random.IntN(4))
		terms := 4
		if r.Field().Characteristic() == 0 {
			terms = 3 // the textbook's coefficients swell
		}
		for j := range fs {
			fs[j] = polytest.Random(random, r, 2+random.IntN(terms-1), 3)
		}
		enginesAgree(t, fs)
	}
}

func TestEnginesAgreeOnClassicSystems(t *testing.T) {
	for _, p := range []uint64{0, 2, 3, 65521, 1<<31 - 1, 1<<31 + 11, 1<<63 - 25} {
		enginesAgree(t, polytest.Cyclic(polytest.Numbered(p, 5, poly.Grevlex())))
		enginesAgree(t, polytest.Katsura(polytest.Numbered(p, 5, poly.Grlex())))
		enginesAgree(t, polytest.Cyclic(polytest.Numbered(p, 4, poly.Lex())))
	}
}

func TestEnginesAgreeOnExtremeMonomials(t *testing.T) {
	const huge = 1<<63 - 1
	orders := []poly.Order{
		poly.Grevlex(), poly.Lex(), poly.Weights([]int64{huge, huge - 1, 3}), poly.Weights([]int64{1 << 50, 1, 1 << 49}),
		poly.MatrixOrder([][]int64{{1, 1, 1}, {-huge, huge, 5}, {0, 0, 1}}),
	}
	for _, order := range orders {
		for _, p := range []uint64{0, 7} {
			r := polytest.Ring(p, "x y z", order)
			enginesAgree(t, polytest.Parse(r, "x^2 - y + z, y^2 + x*z - 1, z^2 - 3*x*y"))
			for _, e := range []int{63, 64, 127, 128, 20000, 32768, 1<<30 - 1} {
				enginesAgree(t, polytest.Parse(r, fmt.Sprintf("x*y - 2*z^%d, x^2 + 3*x*z^%d", e, e)))
			}
		}
	}
	r := polytest.Numbered(5, 150, poly.Elimination(70))
	enginesAgree(t, polytest.Parse(r, "x0*x149 - x75^2 + 1, x0*x69 + x70*x149, x69^2 - x0 + x100"))
}

func TestExponentPastTheLimitIsAnError(t *testing.T) {
	for _, text := range []string{"x - y^4294967295, x*y - 2", "x - y^4294967295, x*y - 1"} {
		r := polytest.Ring(0, "x y", poly.Lex())
		_, err := newIdeal(r, polytest.Parse(r, text)).Basis(t.Context())
		if limit := new(work.LimitError); !errors.As(err, &limit) {
			t.Errorf("%s: got the error %v", text, err)
		}
	}
}

func TestOnlyUnprovedBasesCarryACaveat(t *testing.T) {
	i := polytest.Katsura(polytest.Numbered(0, 6, poly.Grevlex()))
	i[0] = polytest.Must(i[0].Add(t.Context(), i[0].Ring().MustParse("1000003*x1"))) // too long for exact arithmetic alone
	for proof, want := range map[Proof]int{ProveIfSmall: 0, AlwaysProve: 0, NeverProve: 1} {
		caveats := 0
		ctx := work.WithCaveats(t.Context(), func(string) { caveats++ })
		polytest.Must(newIdeal(i[0].Ring(), i).BasisWith(ctx, Options{Proof: proof}))
		if caveats != want {
			t.Errorf("level of proof %d: %d caveats, want %d", proof, caveats, want)
		}
	}
}

func TestEnginesReportProgressAndStop(t *testing.T) {
	for _, p := range []uint64{0, 32003} {
		for _, order := range []poly.Order{poly.Grevlex(), poly.Lex()} {
			ctx, cancel := context.WithCancel(t.Context())
			var line string
			r := polytest.Numbered(p, 9, order)
			_, err := newIdeal(r, polytest.Cyclic(r)).Basis(work.WithProgress(ctx, func(s string) { line = s; cancel() }))
			if !errors.Is(err, context.Canceled) || !strings.Contains(line, "pairs left") {
				t.Errorf("in %v: got the error %v after the report %q", r, err, line)
			}
		}
	}
}

func BenchmarkBasis(b *testing.B) {
	tiny := func(r *poly.Ring) []*poly.Poly { return polytest.Parse(r, "x0^3 - 2*x0*x1, x0^2*x1 - 2*x1^2 + x0") }
	for _, c := range []struct {
		name   string
		system func(*poly.Ring) []*poly.Poly
		ring   *poly.Ring
	}{
		{"tiny", tiny, polytest.Numbered(32003, 2, poly.Grevlex())},
		{"tiny-lex", tiny, polytest.Numbered(32003, 2, poly.Lex())},
		{"tiny-QQ", tiny, polytest.Numbered(0, 2, poly.Elimination(1))},
		{"cyclic-8", polytest.Cyclic, polytest.Numbered(1073741827, 8, poly.Grevlex())},
		{"katsura-11", polytest.Katsura, polytest.Numbered(1073741827, 12, poly.Grevlex())},
		{"cyclic-7-lex", polytest.Cyclic, polytest.Numbered(32003, 7, poly.Lex())},
		{"cyclic-7-QQ", polytest.Cyclic, polytest.Numbered(0, 7, poly.Grevlex())},
		{"katsura-9-QQ", polytest.Katsura, polytest.Numbered(0, 10, poly.Grevlex())},
	} {
		b.Run(c.name, func(b *testing.B) {
			i := newIdeal(c.ring, c.system(c.ring))
			for b.Loop() {
				polytest.Must(i.compute(b.Context(), Options{}))
			}
		})
	}
}

func TestHugeCoefficientsStayExact(t *testing.T) {
	r := polytest.Ring(0, "x y", poly.Lex())
	i := newIdeal(r, polytest.Parse(r, "3^170000*x - 2^270000*y, 3^170000*x^2 - 2^270000*x"))
	ctx := work.WithCaveats(t.Context(), func(caveat string) { t.Error(caveat) })
	if got := polytest.Must(i.Basis(ctx)); !slices.EqualFunc(got, polytest.Parse(r, "y^2 - y, x - 2^270000/3^170000*y"), (*poly.Poly).Equal) {
		t.Error("the basis is wrong")
	}
}

func TestDivisionTakesOverFromAMatrixThatIsTooLarge(t *testing.T) {
	r := polytest.Ring(7, "x", poly.Lex())
	i := newIdeal(r, polytest.Parse(r, "x^6000000 - 1, x^20 - 3"))
	ctx := work.WithMemoryLimit(t.Context(), 1)
	if _, err := i.compute(ctx, Options{Method: F4}); err == nil {
		t.Error("F4 ignored the limit on memory")
	}
	if got, err := i.compute(ctx, Options{}); err != nil || fmt.Sprint(got) != "[x^20 - 3]" {
		t.Errorf("got %v, %v", got, err)
	}
}
