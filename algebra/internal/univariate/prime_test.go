package univariate

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
)

func TestSplitsAgreesWithAPowerOfX(t *testing.T) {
	random, x := rand.New(rand.NewPCG(2, 3)), []uint64{0, 1}
	for _, p := range []uint64{2, 7, 1<<31 - 1} {
		m := modular.New(p)
		r := Modulo(t.Context(), m)
		for range 100 {
			f := []uint64{1 + random.Uint64N(p-1)}
			for range 1 + random.IntN(4) {
				f = r.Mul(f, []uint64{random.Uint64N(p), random.Uint64N(p), 1}[random.IntN(2):])
			}
			if got, want := (&Prime{m}).Splits(f), slices.Equal(r.Divisor(f).Pow(x, p), r.Rem(x, f)); got != want {
				t.Fatalf("%v splits modulo %d: got %t", f, p, got)
			}
		}
	}
}
