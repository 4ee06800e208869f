package factor_test

import (
	"context"
	"fmt"
	"math/big"

	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func Example() {
	ctx := context.Background()
	r, _ := poly.ParseRing("QQ[x, y]")
	product, _ := factor.Polynomial(ctx, r.MustParse("4*x^3*y + 6*x^2*y - 2*y"))
	resultant, _ := factor.Resultant(ctx, r.MustParse("x^2 + y^2 - 1"), r.MustParse("x - y"), 0)
	primes, _ := factor.Integer(ctx, big.NewInt(360))
	fmt.Println(product)
	fmt.Println(resultant)
	fmt.Println(primes)
	// Output:
	// 2*y*(x + 1)^2*(2*x - 1)
	// 2*y^2 - 1
	// [{2 3} {3 2} {5 1}]
}
