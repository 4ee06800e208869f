package gauss

import (
	"math/big"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
)

var unlucky = []uint64{2147483647, 2147483629, 2147483587, 2147483579}

// with returns a matrix whose entries -1 stand for the product of the unlucky primes.
func with(rows ...[]int64) (a [][]*big.Int) {
	product := big.NewInt(1)
	for _, p := range unlucky {
		product.Mul(product, new(big.Int).SetUint64(p))
	}
	for i, row := range rows {
		a = append(a, nil)
		for _, x := range row {
			if a[i] = append(a[i], big.NewInt(x)); x == -1 {
				a[i][len(a[i])-1] = product
			}
		}
	}
	return a
}

func TestUnluckyPrimesLoseNoPivot(t *testing.T) {
	ctx := lifting.WithPrimes(t.Context(), unlucky...)
	for _, c := range []struct {
		a    [][]*big.Int
		want []int
	}{
		{with([]int64{-1, 1, 0}, []int64{0, 0, 1}), []int{0, 2}},
		{with([]int64{1, 0, 0}, []int64{0, -1, 0}, []int64{0, 0, 0}), []int{0, 1}},
		{with([]int64{-1}), []int{0}},
		{with([]int64{0, 0}), nil},
	} {
		if got := polytest.Must(Pivots(ctx, c.a)); !slices.Equal(got, c.want) {
			t.Errorf("the pivots of %v are %v, want %v", c.a, got, c.want)
		}
	}
}

func TestUnluckyPrimesSpoilNoSolution(t *testing.T) {
	ctx := lifting.WithPrimes(t.Context(), unlucky...)
	product := with([]int64{-1})[0][0].String()
	if got := polytest.Must(Solve(ctx, with([]int64{1, -1, 0}, []int64{0, 1, 1})))[0][0].String(); got != "-"+product {
		t.Errorf("a solution that is 0 modulo the first primes came out as %s", got)
	}
	if got := polytest.Must(Solve(ctx, with([]int64{-1, 1})))[0][0].String(); got != "1/"+product {
		t.Errorf("a system that is singular modulo the first primes has the solution %s", got)
	}
}

func TestADeterminantMayReachHadamardsBound(t *testing.T) {
	for shift := range uint(70) {
		x := new(big.Int).Lsh(big.NewInt(3), shift)
		a := [][]*big.Int{{x, x}, {x, new(big.Int).Neg(x)}}
		if got, want := polytest.Must(Determinant(t.Context(), a)), new(big.Int).Lsh(big.NewInt(-18), 2*shift); got.Cmp(want) != 0 {
			t.Errorf("the determinant of %v is %v, want %v", a, got, want)
		}
	}
}
