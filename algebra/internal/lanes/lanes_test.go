package lanes

import (
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/modular"
)

func TestEveryLevelAgreesWithPlainArithmetic(t *testing.T) {
	for level := range bestLevel + 1 {
		for _, p := range []uint64{2, 3, 251, 32003, 32749, 32771, 65537, 1073741827, 1<<31 - 1} {
			f := New[uint32](modular.New(p))
			f.level = level
			check(t, f)
			check(t, f.Packed())
		}
		for _, p := range []uint64{1<<31 + 11, 1<<32 + 15, 1<<62 + 135, 1<<63 - 25} {
			f := New[uint64](modular.New(p))
			f.level = level
			check(t, f)
		}
	}
}

func check[C Residue](t *testing.T, f *Field[C]) {
	const n = 37
	rng := rand.New(rand.NewPCG(f.P, 0))
	residue := func() uint64 { return []uint64{0, f.P - 1, f.P - 1, rng.Uint64N(f.P)}[rng.IntN(4)] }
	rows, want := make([]Block, n), make([][MostLanes]uint64, n)
	sums, wantSums := make([]uint64, n), make([]uint64, n)
	for range 300 {
		var m Block
		factors := make([]uint64, f.Lanes())
		for i := range factors {
			factors[i] = residue()
			f.Lane(i).Put(&m, factors[i])
		}
		var columns []uint32
		var values []C
		for j, column := range rng.Perm(n)[:rng.IntN(n+1)] {
			c := residue()
			columns, values = append(columns, uint32(column)), append(values, C(c))
			wantSums[j] = f.Add(wantSums[j], f.Mul(factors[0], c))
			for i, factor := range factors {
				want[column][i] = f.Sub(want[column][i], f.Mul(factor, c))
			}
		}
		if rng.IntN(2) == 0 {
			f.Subtract(rows, &m, columns, values)
		} else {
			bundle, others := [BundleSize]Block{m}, [BundleSize][]C{values}
			for k := 1; k < BundleSize; k++ {
				for range columns {
					others[k] = append(others[k], C(residue()))
				}
				for i := range factors {
					factor := residue()
					f.Lane(i).Put(&bundle[k], factor)
					for j, column := range columns {
						want[column][i] = f.Sub(want[column][i], f.Mul(factor, uint64(others[k][j])))
					}
				}
			}
			f.SubtractBundle(rows, &bundle, columns, &others)
		}
		f.AddMultiple(sums, factors[0], values)
		for j, b := range rows {
			nonZero, got := f.Normalize(&b), [MostLanes]uint64{}
			for i := range factors {
				got[i] = f.Lane(i).Get(&b)
			}
			if got != want[j] || nonZero != (b != Block{}) || f.Reduce(sums[j]) != wantSums[j] {
				t.Fatalf("mod %d, at level %d with %d lanes: column %d is wrong", f.P, f.level, f.Lanes(), j)
			}
		}
	}
}

// The bound on F4's error needs lanes that are uniform and independent.
func TestEachPairOfLanesDrawsEachPairOfResidues(t *testing.T) {
	for _, p := range []uint64{2, 3} {
		f, rng := New[uint32](modular.New(p)).Packed(), rand.New(rand.NewPCG(p, 1))
		var b Block
		var seen [MostLanes][MostLanes]uint64
		for range 300 {
			f.Draw(&b, rng)
			for i := range f.Lanes() {
				for j := range i {
					seen[i][j] |= 1 << (f.Lane(i).Get(&b)*p + f.Lane(j).Get(&b))
				}
			}
		}
		for i := range f.Lanes() {
			for j := range i {
				if seen[i][j] != 1<<(p*p)-1 {
					t.Fatalf("mod %d, lanes %d and %d drew only the pairs %b", p, i, j, seen[i][j])
				}
			}
		}
	}
}

func TestSumsOfSignedProducts(t *testing.T) {
	rng := rand.New(rand.NewPCG(5, 6))
	for trial := range 6 {
		level, width := trial/3*bestLevel, 1+trial%3
		draw := func() int64 { return int64(rng.Uint64()) >> []int{38, 6, 0}[width-1] }
		sums, want := make([]uint64, 2*width), [2]big.Int{}
		for range 200 {
			a, g := draw(), []int64{draw(), draw()}
			addProducts(level, sums, width, a, g, []uint64{8, 7}, ^uint64(6))
			for n, b := range g {
				want[1-n].Add(&want[1-n], new(big.Int).Mul(big.NewInt(a), big.NewInt(b)))
			}
		}
		for k, word := range sums {
			if n := new(big.Int).Rsh(&want[k/width], uint(k%width*64)); n.And(n, new(big.Int).SetUint64(^uint64(0))).Uint64() != word {
				t.Fatalf("at level %d, word %d of sums of %d is wrong", level, k, width)
			}
		}
	}
}
