package fan_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/fan"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func ExampleDegeneration() {
	r, _ := poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Lex())
	curve, _ := groebner.NewIdeal(r, r.MustParse("x^3 + x - y^2"))
	family, _ := fan.Degeneration(context.Background(), curve, lattice.NewVector(2, 3), fan.Max, nil)
	fmt.Println(family)
	// Output: ideal(x^3 + x*t^4 - y^2)
}

func ExampleGroebnerFan() {
	ctx := context.Background()
	r, _ := poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Grevlex())
	points, _ := groebner.NewIdeal(r, r.MustParse("x^2 - y"), r.MustParse("y^2 - x"))
	f, _ := fan.GroebnerFan(ctx, points, fan.Max)
	for k := range f.Len() {
		cone, _ := f.Cone(k)
		rays, _ := cone.Rays(ctx)
		initial, _ := f.InitialIdeal(ctx, k)
		fmt.Println(rays, initial)
	}
	// Output:
	// [(0, 1) (1, 2)] ideal(y, x^4)
	// [(1, 0) (2, 1)] ideal(x, y^4)
	// [(1, 2) (2, 1)] ideal(y^2, x^2)
}

func ExampleTropical() {
	ctx := context.Background()
	r, _ := poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Grevlex())
	line, _ := groebner.NewIdeal(r, r.MustParse("x + y + 1"))
	t := fan.Tropical(line, fan.Max)
	f, _ := t.Fan(ctx)
	inside, _ := t.Contains(ctx, lattice.NewVector(5, 5))
	fmt.Println(f.Rays(), inside)
	// Output: [(-1, 0) (0, -1) (1, 1)] true
}
