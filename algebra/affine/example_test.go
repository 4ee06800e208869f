package affine_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/lattice"
)

func ExampleSemigroup_Factorizations() {
	s, err := affine.Of([][]int64{{1, 0}, {1, 1}}, 2) // in Z ⊕ Z/2
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s)
	fmt.Println(s.Factorizations(context.Background(), lattice.NewVector(3, 1)))
	// Output:
	// semigroup([(1, 0), (1, 1)], torsion=[2])
	// [(0, 3) (2, 1)] <nil>
}

func ExampleSemigroup_Apery() {
	s, err := affine.Of([][]int64{{4, 0}, {3, 1}, {1, 3}, {0, 4}})
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(s.Apery(context.Background(), nil, affine.Options{}))
	// Output: [(0, 0) (1, 3) (2, 6) (3, 1) (6, 2)] <nil>
}

func ExampleSemigroup_ContainsWith() {
	s, err := affine.Of([][]int64{{2, 0}, {1, 1}, {0, 2}})
	if err != nil {
		log.Fatal(err)
	}
	trace := func(step affine.Step) { fmt.Printf("%T\n", step.(affine.SystemStep).Step) }
	fmt.Println(s.ContainsWith(context.Background(), lattice.NewVector(3, 2), affine.Options{Method: affine.Groebner, Trace: trace}))
	// Output:
	// diophantine.Generated
	// diophantine.Generated
	// diophantine.Reduced
	// false <nil>
}
