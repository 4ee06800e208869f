package series_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
)

func Example() {
	ctx := context.Background()
	r, _ := poly.NewSeriesRing(field.QQ(), []string{"X", "Y"}, poly.Grlex())
	ideal, _ := series.NewIdeal(r, r.MustParse("Y^7 - 2*X^5*Y^2 - X^9"), r.MustParse("X^10"), r.MustParse("Y^6 - X^5*Y - X^7"))
	basis, _ := ideal.Basis(ctx)
	codimension, _ := ideal.QuotientDimension(ctx)
	fmt.Println(basis, codimension)
	// Output: [Y^6 - X^5*Y - X^7 X^5*Y^2 - X^7*Y + X^9 X^10] 40
}

func ExampleDivide() {
	r, _ := poly.NewSeriesRing(field.QQ(), []string{"X", "Y"}, poly.Grlex())
	divisors := []*poly.Poly{r.MustParse("X + Y^2"), r.MustParse("Y + X^2")}
	quotients, remainder, _ := series.Divide(context.Background(), r.MustParse("X"), divisors, 6, nil)
	fmt.Println(quotients[0])
	fmt.Println(quotients[1])
	fmt.Println(remainder)
	// Output:
	// 1 + X*Y - Y^3 + O(5)
	// -Y + Y^4 + O(5)
	// 0 + O(6)
}

func ExampleMilnorNumber() {
	r, _ := poly.NewSeriesRing(field.QQ(), []string{"x", "y"}, poly.Grlex())
	f := r.MustParse("x^5 + y^5 + x^2*y^2")
	milnor, _ := series.MilnorNumber(context.Background(), f)
	tjurina, _ := series.TjurinaNumber(context.Background(), f)
	fmt.Println(milnor, tjurina)
	// Output: 11 10
}
