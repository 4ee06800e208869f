package knapsack_test

import (
	"fmt"
	"math/big"
	"math/rand"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/knapsack"
)

// Item i belongs to the subset i mod k, whose residues are random but for their small sum.
func TestPlantedSubsetsAreFound(t *testing.T) {
	random, modulus := rand.New(rand.NewSource(1)), new(big.Int).Exp(big.NewInt(101), big.NewInt(30), nil)
	for _, c := range [][2]int{{2, 1}, {7, 7}, {12, 3}, {40, 2}, {41, 9}} {
		const bound = 20
		n, k := c[0], c[1]
		lattice, want := knapsack.New(t.Context(), n), make([][]int, k)
		for i := range n {
			want[i%k] = append(want[i%k], i)
		}
		for range 8 {
			column := make([]*big.Int, n)
			for _, subset := range want {
				rest := big.NewInt(random.Int63n(1<<bound) - 1<<(bound-1))
				for _, i := range subset[1:] {
					column[i] = new(big.Int).Rand(random, modulus)
					rest.Sub(rest, column[i])
				}
				column[subset[0]] = rest.Mod(rest, modulus)
			}
			if lattice.Feed(t.Context(), column, modulus, bound); lattice.Dimension() < k {
				t.Fatalf("one of %d subsets of %d items was lost", k, n)
			}
		}
		if got := lattice.Classes(); fmt.Sprint(got) != fmt.Sprint(want) {
			t.Errorf("got %v, want %v", got, want)
		}
	}
}
