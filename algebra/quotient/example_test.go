package quotient_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/quotient"
)

func Example() {
	ctx := context.Background()
	golden, _ := groebner.Parse(ctx, "QQ[x]", "x^2 - x - 1")
	x := golden.Ring().Var(0)
	inverse, _ := quotient.Inverse(ctx, x, golden)
	rows, _ := quotient.MultiplicationMatrix(ctx, x, golden)
	fmt.Println(inverse, rows)
	// Output: x - 1 [[0 1] [1 1]]
}
