package decomposition_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/decomposition"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func ExamplePrimary() {
	r, _ := poly.ParseRing("QQ[x, y]")
	i, _ := groebner.NewIdeal(r, r.MustParse("x^2 - y^2"), r.MustParse("x*y - y^2"))
	components, _ := decomposition.Primary(context.Background(), i)
	for _, c := range components {
		fmt.Println(c.Primary, c.Prime)
	}
	// Output:
	// ideal(x - y) ideal(x - y)
	// ideal(y^2, x*y, x^2) ideal(y, x)
}
