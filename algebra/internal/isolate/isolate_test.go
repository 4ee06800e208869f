package isolate

import (
	"context"
	"math/big"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/internal/ball"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/internal/univariate"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

var ctx = context.Background()

func parse(text string) []*big.Int {
	f := polytest.Ring(0, "x", poly.Lex()).MustParse(text)
	dense := make([]field.Element, f.Degree()+1)
	for c, m := range f.Terms() {
		dense[m[0]] = c
	}
	return univariate.OverIntegers(ctx).FromRationals(dense)
}

// check holds the roots to Vieta's formulas, which a missing or a repeated root
// breaks, and returns the number of real ones.
func check(t *testing.T, f []*big.Int, accuracy int) int {
	t.Helper()
	k, real := ball.With(ctx, 2*accuracy), Real(ctx, f)
	var balls []ball.Ball
	for i, r := range real {
		if balls = append(balls, r.Ball(ctx, accuracy)); i > 0 && ball.Difference(balls[i], balls[i-1]).Sign() <= 0 {
			t.Fatalf("%v: real root %d is not above the one before", f, i)
		}
	}
	for _, r := range Upper(ctx, f, (len(f)-1-len(real))/2) {
		b := r.Ball(ctx, accuracy)
		balls = append(balls, b, b.Conjugate())
	}
	expanded := []ball.Ball{ball.Point(f[len(f)-1], 0)}
	for _, b := range balls {
		if b.Accuracy() < accuracy {
			t.Fatalf("%v: a root has %d bits, want %d", f, b.Accuracy(), accuracy)
		}
		expanded = append(expanded, ball.Point(new(big.Int), 0))
		for i := len(expanded) - 1; i > 0; i-- {
			expanded[i] = k.Add(expanded[i], k.Mul(expanded[i-1], b).Neg())
		}
	}
	for i, c := range f {
		if len(expanded) != len(f) || ball.Apart(expanded[len(f)-1-i], ball.Point(c, 0)) {
			t.Fatalf("%v: the %d roots do not give coefficient %d", f, len(balls), i)
		}
	}
	return len(real)
}

func TestHardPolynomials(t *testing.T) {
	for _, c := range []struct {
		f              string
		real, accuracy int
	}{
		{"x^2 + 1", 0, 100},
		{"x^2 - 2*x + 5", 0, 100},
		{"x^20 - 2*(10^10*x - 1)^2", 4, 500},
		{"x^20 - 2*(2^100*x - 1)^2", 4, 2000},
		{"x^20 + 2*(10^10*x - 1)^2", 0, 500},
		{"x^9 - 2*(10^300*x - 3)^3", 3, 4000},
		{"10^200*(x^2 + 1)^2 + 2", 0, 500},
		{"10^600*(x^2 - 2)^3 - 3", 2, 1000},
		{"10^2000*(x^3 - 10^3000*x^2 + 10^1000*x) - 2", 3, 100},
		{"(x - 10^80)^7 - 3*(x - 10^80) + 1", 3, 400},
		{"x^150 - 2", 2, 100},
	} {
		if got := check(t, parse(c.f), c.accuracy); got != c.real {
			t.Errorf("%s has %d real roots, want %d", c.f, got, c.real)
		}
	}
}

func TestRandomPolynomials(t *testing.T) {
	random, z := rand.New(rand.NewPCG(3, 4)), univariate.OverIntegers(ctx)
	for i := range 150 {
		// A product of linear and quadratic factors, slightly disturbed, has many real or close roots.
		f := []*big.Int{new(big.Int).Lsh(one, uint(random.IntN(80)))}
		for range 2 + random.IntN(12) {
			g := []*big.Int{big.NewInt(random.Int64N(21) - 10), big.NewInt(1 + random.Int64N(4))}
			if i%2 == 0 && random.IntN(3) == 0 {
				g = append(g, one)
			}
			f = z.Mul(f, g)
		}
		for _, part := range z.Factor(z.Add(f, []*big.Int{big.NewInt(random.Int64N(7) - 3), one})) {
			if len(part.Factor) > 2 {
				check(t, part.Factor, 300)
			}
		}
	}
}
