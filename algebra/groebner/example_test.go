package groebner_test

import (
	"context"
	"fmt"
	"log"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func Example() {
	ctx := context.Background()
	basis, err := groebner.BasisOf(ctx, "QQ[x, y] order lex", "x^2 + y^2 - 1", "x - y")
	fmt.Println(basis, err)
	// Output: [y^2 - 1/2 x - y] <nil>
}

func ExampleIdeal_Basis() {
	ctx := algebra.WithProof(context.Background(), algebra.AlwaysProve)
	i, err := groebner.Parse(ctx, "QQ[x, y] order grlex", "x^3 - 2*x*y", "x^2*y - 2*y^2 + x")
	if err != nil {
		log.Fatal(err)
	}
	basis, err := i.Basis(ctx)
	if err != nil {
		log.Fatal(err)
	}
	for _, g := range basis {
		fmt.Println(g, g.Proved())
	}
	// Output:
	// y^2 - 1/2*x true
	// x*y true
	// x^2 true
}

func ExampleDivide() {
	r, err := poly.ParseRing("QQ[x, y] order lex")
	if err != nil {
		log.Fatal(err)
	}
	divisors := []*poly.Poly{r.MustParse("x*y + 1"), r.MustParse("y^2 - 1")}
	fmt.Println(groebner.Divide(context.Background(), r.MustParse("x*y^2 - x"), divisors, nil))
	// Output: [y 0] -x - y <nil>
}

func ExampleIdeal_Eliminate() {
	ctx := context.Background()
	curve, err := groebner.Parse(ctx, "QQ[t, x, y]", "x - t^2", "y - t^3")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(curve.Eliminate(ctx, []int{curve.Ring().Index("t")}))
	// Output: ideal(x^3 - y^2) <nil>
}

func ExampleIdeal_HilbertSeries() {
	ctx := context.Background()
	cubic, err := groebner.Parse(ctx, "QQ[a, b, c, d]", "a*c - b^2", "b*d - c^2", "a*d - b*c")
	if err != nil {
		log.Fatal(err)
	}
	fmt.Println(cubic.HilbertSeries(ctx))
	// Output: (1 + 2*t)/(1 - t)^2 <nil>
}
