package toric_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/toric"
)

func ExampleIdeal() {
	twistedCubic := lattice.NewMatrix([][]int64{{3, 2, 1, 0}, {0, 1, 2, 3}})
	fmt.Println(toric.Ideal(context.Background(), twistedCubic, nil, toric.Options{}))
	// Output: ideal(x3^2 - x2*x4, x2*x3 - x1*x4, x2^2 - x1*x3) <nil>
}

func ExampleLatticeIdeal() {
	// The lattice is not saturated, so its ideal is not prime.
	basis := []lattice.Vector{lattice.NewVector(2, -2)}
	fmt.Println(toric.LatticeIdeal(context.Background(), basis, toric.Options{Method: toric.Elimination}))
	// Output: ideal(x1^2 - x2^2) <nil>
}

func ExampleMarkovBasis() {
	fmt.Println(toric.MarkovBasis(context.Background(), lattice.NewMatrix([][]int64{{3, 4, 5}}), nil))
	// Output: [(1, -2, 1) (2, 1, -2) (3, -1, -1)] <nil>
}

func ExampleGraverBasis() {
	fmt.Println(toric.GraverBasis(context.Background(), lattice.NewMatrix([][]int64{{1, 2, 1}}), nil))
	// Output: [(0, 1, -2) (1, -1, 1) (1, 0, -1) (2, -1, 0)] <nil>
}
