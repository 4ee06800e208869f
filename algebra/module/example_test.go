package module_test

import (
	"context"
	"fmt"

	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/module"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func Example() {
	ctx := context.Background()
	r, _ := poly.ParseRing("QQ[x, y]")
	i, _ := groebner.NewIdeal(r, r.MustParse("x^2"), r.MustParse("x*y"), r.MustParse("y^2"))
	m := module.OfIdeal(i)
	syzygies, _ := m.Syzygies(ctx, module.Options{})
	betti, _ := m.Betti(ctx, module.Options{})
	fmt.Println(syzygies, betti.Ranks())
	// Output: module([(0, y, -x), (y, -x, 0)]) [1 3 2]
}
