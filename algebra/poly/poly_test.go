package poly_test

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

// schoolbook multiplies term by term, with no heap.
func schoolbook(ctx context.Context, f, g *poly.Poly) *poly.Poly {
	b := f.Ring().NewBuilder(0)
	for c, m := range f.Terms() {
		for d, n := range g.Terms() {
			b.Add(f.Ring().Field().Mul(c, d), polytest.Must(m.Mul(n)))
		}
	}
	return polytest.Must(b.Poly(ctx))
}

func TestArithmetic(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 2))
	for range 400 {
		r := polytest.RandomRing(random)
		f, g := polytest.Random(random, r, 1+random.IntN(4), 4), polytest.Random(random, r, 12, 5)
		product, power, e := schoolbook(ctx, f, g), r.One(), random.Uint64N(8)
		for range e {
			power = schoolbook(ctx, power, f)
		}
		atG := func(h *poly.Poly) *poly.Poly {
			return polytest.Must(h.Substitute(ctx, map[int]*poly.Poly{0: r.Var(1), 1: f}))
		}
		for law, sides := range map[string][2]*poly.Poly{
			"product":      {polytest.Must(f.Mul(ctx, g)), product},
			"power":        {polytest.Must(f.Pow(ctx, e)), power},
			"difference":   {polytest.Must(polytest.Must(f.Add(ctx, g)).Sub(ctx, f)), g},
			"Leibniz":      {product.Diff(1), polytest.Must(schoolbook(ctx, f.Diff(1), g).Add(ctx, schoolbook(ctx, f, g.Diff(1))))},
			"text":         {r.MustParse(product.String()), product},
			"substitution": {atG(schoolbook(ctx, f, f)), schoolbook(ctx, atG(f), atG(f))},
		} {
			if !sides[0].Equal(sides[1]) {
				t.Fatalf("%s of %v and %v in %v: %v, want %v", law, f, g, r, sides[0], sides[1])
			}
		}
	}
}

func TestEveryOrderIsThatOfItsMatrix(t *testing.T) {
	random := rand.New(rand.NewPCG(3, 4))
	draw := func() poly.Monomial { return poly.Monomial{random.Uint32N(3), random.Uint32N(3), random.Uint32N(3)} }
	for range 3000 {
		order, a, b := polytest.RandomRing(random).Order(), draw(), draw()
		if got, want := order.Compare(a, b), poly.MatrixOrder(order.Matrix(3)).Compare(a, b); got != want {
			t.Fatalf("%v compares %v and %v as %d, its matrix as %d", order, a, b, got, want)
		}
	}
}

func TestHugeWeightsDoNotWrap(t *testing.T) {
	order := poly.MatrixOrder([][]int64{{math.MaxInt64, math.MaxInt64 - 1}, {math.MinInt64, 0}})
	high, low := poly.Monomial{poly.MaxExponent, 0}, poly.Monomial{0, poly.MaxExponent}
	if order.Compare(high, low) <= 0 || order.Compare(low, high) >= 0 || order.Compare(low, poly.Monomial{1, 0}) <= 0 {
		t.Error("a weighted degree wrapped")
	}
}

func TestBadRings(t *testing.T) {
	xy := []string{"x", "y"}
	for want, c := range map[string]struct {
		names []string
		order poly.Order
	}{
		"twice": {[]string{"x", "x"}, poly.Lex()}, "name": {[]string{"2x"}, poly.Lex()}, "at least one": {nil, poly.Lex()},
		"negative": {xy, poly.Weights([]int64{1, -1})}, "each of the 2": {xy, poly.Weights([]int64{1})}, "from 0 to 2": {xy, poly.Elimination(3)},
		"smaller than 1": {xy, poly.MatrixOrder([][]int64{{1, 0}, {0, -1}})}, "dependent": {xy, poly.MatrixOrder([][]int64{{1, 1}, {2, 2}})},
	} {
		if _, err := poly.NewRing(field.QQ(), c.names, c.order); err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("%v gave %v, want %q", c, err, want)
		}
	}
	// The determinant is the prime that the quick test of rank uses.
	if _, err := poly.NewRing(field.QQ(), xy, poly.MatrixOrder([][]int64{{1<<31 - 1, 0}, {0, 1}})); err != nil {
		t.Error(err)
	}
}

func TestLimits(t *testing.T) {
	r := polytest.Ring(0, "x y z", poly.Grevlex())
	for _, text := range []string{"x^4294967296", "x^4294967295*x", "(x^4294967295 + y)*(x + 1)", "(x^65536)^65536", "(x + y + z)^100000", "2^99999999999"} {
		if _, err := r.Parse(t.Context(), text); !errors.As(err, new(*algebra.LimitError)) {
			t.Errorf("%s gave %v", text, err)
		}
	}
}

func ExamplePoly_Pow() {
	r, _ := poly.NewRing(field.QQ(), []string{"x", "y"}, poly.Lex())
	cube, _ := r.MustParse("x - y/2").Pow(context.Background(), 3)
	fmt.Println(cube)
	// Output: x^3 - 3/2*x^2*y + 3/4*x*y^2 - 1/8*y^3
}

// Such coefficients take the detached path.
func TestHugeCoefficients(t *testing.T) {
	ctx, r := t.Context(), polytest.Ring(0, "x y", poly.Lex())
	f := r.MustParse("3^90000*x - y")
	if square := polytest.Must(f.Pow(ctx, 2)); !square.Equal(schoolbook(ctx, f, f)) || !polytest.Must(square.Sub(ctx, square)).IsZero() {
		t.Error("the square is wrong")
	}
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	if _, err := f.Mul(cancelled, f); !errors.Is(err, context.Canceled) {
		t.Errorf("a cancelled product gave %v", err)
	}
}
