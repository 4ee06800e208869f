package lattice_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func ExampleKernel() {
	// x + y + z = 0 and y + 2z ≡ 0 modulo 3.
	a := lattice.NewMatrix([][]int64{{1, 1, 1}, {0, 1, 2}})
	basis, err := lattice.Kernel(context.Background(), a, lattice.NewVector(0, 3))
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(lattice.Basis(context.Background(), basis))
	fmt.Println(lattice.Torsion(context.Background(), basis))
	// Output:
	// [(1, 1, -2) (0, 3, -3)] <nil>
	// (3,) <nil>
}

func ExampleSmith() {
	fmt.Println(lattice.Smith(context.Background(), lattice.NewMatrix([][]int64{{4, 0}, {0, 6}})))
	// Output: [(2, 0) (0, 12)] <nil>
}

func ExampleSolve() {
	fmt.Println(lattice.Solve(context.Background(), lattice.NewMatrix([][]int64{{6, 10, 15}}), lattice.NewVector(1), nil))
	// Output: (1, 1, -1) true <nil>
}

func ExampleLLL() {
	fmt.Println(lattice.LLL(context.Background(), lattice.NewMatrix([][]int64{{1, 1, 1}, {-1, 0, 2}, {3, 5, 6}})))
	// Output: [(0, 1, 0) (1, 0, 1) (-1, 0, 2)] <nil>
}
