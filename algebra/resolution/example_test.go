package resolution_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/resolution"
)

func ExampleNew() {
	ctx := context.Background()
	cubic, err := affine.Of([][]int64{{3, 0}, {2, 1}, {1, 2}, {0, 3}})
	if err != nil {
		log.Fatal(err)
	}
	f, err := resolution.New(ctx, cubic, resolution.Options{})
	if err != nil {
		log.Fatal(err)
	}
	d, err := f.Differential(ctx, 1)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(f.Betti().Ranks(), d.At(0, 0))
	// Output: [1 3 2] x3^2 - x2*x4
}

// A numerical semigroup is an affine one whose generators have one coordinate.
func ExampleBetti() {
	s, err := affine.Of([][]int64{{5}, {8}, {9}})
	if err != nil {
		log.Fatal(err)
	}
	table, err := resolution.Betti(context.Background(), s, field.QQ())
	if err != nil {
		log.Fatal(err)
	}
	fmt.Printf("%+v\n", table.Numbers(2))
	// Output: [{Degree:(33,) Count:1} {Degree:(34,) Count:1}]
}

func ExampleComplex() {
	s, err := affine.Of([][]int64{{5}, {8}, {9}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(resolution.Complex(context.Background(), s, lattice.NewVector(33)))
	// Output: simplicial_complex([(1, 2), (1, 3), (2, 3)]) <nil>
}

func ExampleMethod_String() {
	fmt.Printf("%q %q\n", resolution.Automatic, resolution.Simplicial)
	// Output: "" "simplicial"
}
