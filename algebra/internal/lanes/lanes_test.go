package lanes

import (
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
)

func TestVectorAndPortableCodeAgreeWithPlainArithmetic(t *testing.T) {
	for _, p := range []uint64{2, 3, 251, 32003, 65537, 1073741827, 1<<31 - 1} {
		f := New[uint32](modular.New(p))
		check(t, f)
		f.vector = false
		check(t, f)
	}
	for _, p := range []uint64{1<<31 + 11, 1<<32 + 15, 1<<63 - 25} {
		check(t, New[uint64](modular.New(p)))
	}
}

func check[C Residue](t *testing.T, f *Field[C]) {
	const n = 37
	rng := rand.New(rand.NewPCG(f.P, 0))
	residue := func() uint64 { return []uint64{0, f.P - 1, f.P - 1, rng.Uint64N(f.P)}[rng.IntN(4)] }
	rows, want := make([]Block, n), make([]Block, n)
	sums, wantSums := make([]uint64, n), make([]uint64, n)
	for range 500 {
		var m Block
		for i := range m {
			m[i] = residue()
		}
		var columns []uint32
		var values []C
		for j, column := range rng.Perm(n)[:rng.IntN(n+1)] {
			c := residue()
			columns, values = append(columns, uint32(column)), append(values, C(c))
			wantSums[j] = f.Add(wantSums[j], f.Mul(m[0], c))
			for i := range m {
				want[column][i] = f.Sub(want[column][i], f.Mul(m[i], c))
			}
		}
		f.Subtract(rows, &m, columns, values)
		f.AddMultiple(sums, m[0], values)
		for j, b := range rows {
			if nonZero := f.Normalize(&b); b != want[j] || nonZero != (b != Block{}) || f.Reduce(sums[j]) != wantSums[j] {
				t.Fatalf("mod %d, vector code %v: column %d is wrong", f.P, f.vector, j)
			}
		}
	}
}
