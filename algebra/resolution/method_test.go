package resolution

import (
	"fmt"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/internal/work"
)

// A resolution over the prime field stays minimal over every extension.
func TestEveryMethodWorksOverAnExtensionAndIsProved(t *testing.T) {
	ctx := work.WithCaveats(t.Context(), func(caveat string) { t.Error(caveat) })
	s := must(affine.Of([][]int64{{4, 0}, {3, 1}, {1, 3}, {0, 4}}))
	for _, prime := range []field.Field{field.QQ(), must(field.GF(3))} {
		k, _ := fieldtest.Gaussian(prime)
		want := fmt.Sprint(must(must(Betti(ctx, s, prime)).Degrees(ctx, 2)))
		for _, method := range []Method{Automatic, Schreyer, Simplicial} {
			f := must(New(ctx, s, Options{Field: k, Method: method}))
			entry := must(f.Differential(ctx, 2)).Column(0)[0].Poly
			if got := fmt.Sprint(f.Betti().Ranks()); got != "[1 4 4 1]" || entry.Ring().Field() != k || !entry.Proved() {
				t.Errorf("%q over %s: ranks %s, and the entry %s", method, k, got, entry)
			}
			if got := fmt.Sprint(must(BettiDegrees(ctx, s, 2, Options{Field: k, Method: method}))); got != want {
				t.Errorf("%q over %s: F_2 has the degrees %s, not %s", method, k, got, want)
			}
		}
		curve := must(affine.Of([][]int64{{5}, {6}, {7}, {8}, {9}}))
		if got := fmt.Sprint(must(Betti(ctx, curve, k)).Ranks()); got != "[1 10 20 15 4]" {
			t.Errorf("Koszul homology over %s gives %s", k, got)
		}
	}
}

func TestSchreyerAgreesAtEveryLevel(t *testing.T) {
	for _, generators := range [][][]int64{{{1}}, {{1, 0}, {0, 1}}, {{2}, {3}}, {{5}, {6}, {7}, {8}, {9}}} {
		s := must(affine.Of(generators))
		for i := range len(generators) + 2 {
			got, want := must(BettiDegrees(t.Context(), s, i, Options{Method: Schreyer})), must(BettiDegrees(t.Context(), s, i, Options{}))
			if fmt.Sprint(got) != fmt.Sprint(want) {
				t.Errorf("F_%d of %s has the degrees %v, not %v", i, s, want, got)
			}
		}
	}
}
