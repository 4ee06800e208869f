package resolution_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/resolution"
)

func ExampleNew() {
	ctx := context.Background()
	cubic, _ := affine.New(lattice.NewMatrix([][]int64{{3, 0}, {2, 1}, {1, 2}, {0, 3}}), nil)
	f, _ := resolution.New(ctx, cubic, resolution.Options{})
	d, _ := f.Differential(ctx, 1)
	fmt.Println(f.Betti().Ranks())
	fmt.Println(d.At(0, 0))
	// Output:
	// [1 3 2]
	// x3^2 - x2*x4
}

// A numerical semigroup is an affine one whose generators have one coordinate.
func ExampleBetti() {
	s, _ := affine.New(lattice.NewMatrix([][]int64{{5}, {8}, {9}}), nil)
	table, _ := resolution.Betti(context.Background(), s, field.QQ())
	for _, n := range table.Numbers(2) {
		fmt.Println(n.Count, "in degree", n.Degree[0])
	}
	// Output:
	// 1 in degree 33
	// 1 in degree 34
}

func ExampleComplex() {
	s, _ := affine.New(lattice.NewMatrix([][]int64{{5}, {8}, {9}}), nil)
	c, _ := resolution.Complex(context.Background(), s, lattice.NewVector(33))
	fmt.Println(c.Facets())
	// Output: [(1, 2) (1, 3) (2, 3)]
}
