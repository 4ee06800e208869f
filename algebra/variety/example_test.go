package variety_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/variety"
)

func Example() {
	ctx := context.Background()
	line, _ := poly.ParseRing("QQ[t]")
	plane, _ := poly.ParseRing("QQ[x, y]")
	cusp, _ := variety.Implicitize(ctx, []*poly.Poly{line.MustParse("t^2"), line.MustParse("t^3")}, variety.Options{Ring: plane})
	singular, _ := variety.SingularLocus(ctx, cusp)
	shadow, _ := variety.Project(ctx, singular, []int{1})
	fmt.Println(cusp, singular, shadow, shadow.Ring().Names())
	// Output: ideal(x^3 - y^2) ideal(x^3 - y^2, 3*x^2, -2*y) ideal(x^2) [x]
}
