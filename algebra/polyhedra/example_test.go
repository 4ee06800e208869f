package polyhedra_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/polyhedra"
)

func ExampleCone_Facets() {
	cone, err := polyhedra.FromGenerators(2, lattice.NewMatrix([][]int64{{1, 0}, {1, 1}, {1, 2}}), nil)
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(cone.Facets(context.Background()))
	// Output: [(0, 1) (2, -1)] <nil>
}
