package solve_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/solve"
)

func ExampleReal() {
	ctx := context.Background()
	ideal, _ := groebner.Parse(ctx, "QQ[x, y]", "x^2 + y^2 - 1", "y - x^2")
	points, _ := solve.Real(ctx, ideal)
	for _, p := range points {
		fmt.Println(p)
	}
	// Output:
	// [-0.7861513777… -1/2 + 1/2*sqrt(5)]
	// [0.7861513777… -1/2 + 1/2*sqrt(5)]
}
