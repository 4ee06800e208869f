package normal_test

import (
	"context"
	"fmt"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/affine"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/lattice"
	"github.com/gbkernel/gbkernel/algebra/normal"
)

func ExampleIntegralClosure() {
	ctx := context.Background()
	i, _ := groebner.Parse(ctx, "QQ[x, y]", "x^3", "y^2")
	closure, _ := normal.IntegralClosure(ctx, i)
	fmt.Println(closure.Generators())
	// Output: [y^2 x^2*y x^3]
}

func TestNormalizationsFillTheHoles(t *testing.T) {
	const side = 7
	random, ctx := rand.New(rand.NewPCG(1, 1)), t.Context()
	for round := range 24 {
		generators := make([][]int64, 2+round%3)
		for i := range generators {
			generators[i] = []int64{1 + random.Int64N(3), random.Int64N(4)}
		}
		s, grading := polytest.Must(affine.Of(generators)), lattice.NewVector(1, 1)
		if round%4 == 0 {
			s, grading = polytest.Must(affine.Of(generators, 4)), grading[:1]
		}
		closure := polytest.Must(normal.Normalization(ctx, s))
		var counts [side]int64
		for k := range int64(side * side) {
			m := lattice.NewVector(k/side, k%side)
			in := polytest.Must(s.Contains(ctx, m))
			if polytest.Must(closure.Contains(ctx, m)) != (in || polytest.Must(s.IsHole(ctx, m))) {
				t.Fatalf("the normalization of %v is %v, which is wrong at %v", s, closure, m)
			}
			if degree := grading.Dot(m[:len(grading)]).Int64(); in && degree < side && m.Equal(polytest.Must(s.Reduce(m))) {
				counts[degree]++
			}
		}
		if polytest.Must(normal.IsNormal(ctx, s)) != polytest.Must(s.Equal(ctx, closure)) || !polytest.Must(normal.IsNormal(ctx, closure)) {
			t.Errorf("IsNormal is wrong for %v or %v", s, closure)
		}
		series := polytest.Must(normal.HilbertSeries(ctx, s, grading))
		for degree, want := range counts {
			if got := polytest.Must(series.Coefficient(ctx, big.NewInt(int64(degree)))); got.Int64() != want {
				t.Errorf("%v has %d elements of degree %d, and its series says %v", s, want, degree, got)
			}
		}
	}
}
