package groebner_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func ExampleIdeal_Basis() {
	r, _ := poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Grlex())
	i, _ := groebner.NewIdeal(r, r.MustParse("x^3 - 2*x*y"), r.MustParse("x^2*y - 2*y^2 + x"))
	basis, _ := i.Basis(context.Background())
	for _, g := range basis {
		fmt.Println(g)
	}
	// Output:
	// y^2 - 1/2*x
	// x*y
	// x^2
}

func ExampleDivide() {
	r, _ := poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Lex())
	divisors := []*poly.Poly{r.MustParse("x*y + 1"), r.MustParse("y^2 - 1")}
	quotients, remainder, _ := groebner.Divide(context.Background(), r.MustParse("x*y^2 - x"), divisors, nil)
	fmt.Println(quotients, remainder)
	// Output: [y 0] -x - y
}

func ExampleIdeal_Eliminate() {
	r, _ := poly.NewRing(field.QQ(), []string{"t", "x", "y"}, poly.Grevlex())
	curve, _ := groebner.NewIdeal(r, r.MustParse("x - t^2"), r.MustParse("y - t^3"))
	cusp, _ := curve.Eliminate(context.Background(), []int{r.Index("t")})
	fmt.Println(cusp)
	// Output: ideal(x^3 - y^2)
}

func ExampleIdeal_HilbertSeries() {
	r, _ := poly.NewRing(field.QQ(), []string{"a", "b", "c", "d"}, poly.Grevlex())
	cubic, _ := groebner.NewIdeal(r, r.MustParse("a*c - b^2"), r.MustParse("b*d - c^2"), r.MustParse("a*d - b*c"))
	series, _ := cubic.HilbertSeries(context.Background())
	fmt.Println(series)
	// Output: (1 + 2*t)/(1 - t)^2
}
