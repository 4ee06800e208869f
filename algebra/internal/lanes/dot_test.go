package lanes

import (
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
)

func TestDotAtEveryLevel(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 1))
	for n := range 200 {
		m := modular.New([]uint64{2, 32003, 1<<31 - 1}[n%3])
		a, b, want := make([]uint32, n), make([]uint32, n), uint64(0)
		for i := range a {
			if a[i], b[i] = uint32(m.P-1), uint32(m.P-1); n%2 == 0 {
				a[i], b[i] = uint32(random.Uint64N(m.P)), uint32(random.Uint64N(m.P))
			}
			want = m.Add(want, m.Mul(uint64(a[i]), uint64(b[i])))
		}
		f := New[uint32](m)
		for f.level = range bestLevel + 1 {
			if got := f.Dot(a, b); got != want {
				t.Fatalf("%d entries modulo %d, level %d: got %d, want %d", n, m.P, f.level, got, want)
			}
		}
	}
}
