package affine_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func ExampleSemigroup_Factorizations() {
	s, _ := affine.New(lattice.NewMatrix([][]int64{{1, 0}, {1, 1}}), lattice.NewVector(2))
	fmt.Println(s)
	fmt.Println(s.Factorizations(context.Background(), lattice.NewVector(3, 1)))
	// Output:
	// semigroup([(1, 0), (1, 1)], torsion=[2])
	// [(0, 3) (2, 1)] <nil>
}

func ExampleSemigroup_Apery() {
	s, _ := affine.New(lattice.NewMatrix([][]int64{{4, 0}, {3, 1}, {1, 3}, {0, 4}}), nil)
	fmt.Println(s.Apery(context.Background(), nil, affine.AperyOptions{}))
	// Output: [(0, 0) (1, 3) (2, 6) (3, 1) (6, 2)] <nil>
}
