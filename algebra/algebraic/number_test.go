package algebraic

import (
	"context"
	"errors"
	"fmt"
	"math"
	"math/big"
	"math/cmplx"
	"math/rand/v2"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/lifting"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

var ctx, line = context.Background(), polytest.Ring(0, "x", poly.Lex())

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func rootsOfText(f string) []*Number { return must(Roots(ctx, line.MustParse(f))) }

func sqrtOf(n int64) *Number { return root(ctx, Int(n), 2) }

func fold(op form, numbers ...*Number) *Number {
	total := numbers[0]
	for _, x := range numbers[1:] {
		total = apply(ctx, op, total, x)
	}
	return total
}

func TestRootsAreWritten(t *testing.T) {
	for f, want := range map[string]string{
		"7":                     "[]",
		"(x^2 - x - 1)^2*(3*x)": "[1/2 - 1/2*sqrt(5) 0 1/2 + 1/2*sqrt(5)]",
		"x^2 + 12":              "[-2*sqrt(-3) 2*sqrt(-3)]",
		"x^3 - 2":               "[1.259921049… -0.6299605249… - 1.091123635…*sqrt(-1) -0.6299605249… + 1.091123635…*sqrt(-1)]",
		"x^4 - 2":               "[-1.189207115… 1.189207115… -1.189207115…*sqrt(-1) 1.189207115…*sqrt(-1)]",
		"(2*x - 1)^4 - 32":      "[-0.6892071150… 1.689207115… 1/2 - 1.189207115…*sqrt(-1) 1/2 + 1.189207115…*sqrt(-1)]",
	} {
		if got := fmt.Sprint(rootsOfText(f)); got != want {
			t.Errorf("%s: got %s, want %s", f, got, want)
		}
	}
	for f, want := range map[string]string{
		"x^3 - 2*10^300":          "1.259921049…*10^100",
		"10^300*x^3 + 2":          "-1.259921049…*10^-100",
		"10^9*x^3 - 2":            "0.001259921049…",
		"10^90*(x^3 - 1) + 2":     "0.9999999999…",
		"10^90*(x^3 + 1000) + 2":  "-10.00000000…",
		"10^900*(x^3 + 1000) - 2": "-9.999999999…",
	} {
		if got := rootsOfText(f)[0].String(); got != want {
			t.Errorf("%s: got %s, want %s", f, got, want)
		}
	}
}

func TestIdentities(t *testing.T) {
	r, s := rootsOfText("x^20 - x - 1"), rootsOfText("3*x^7 - 5*x^2 + 1")
	a, b, z := r[1], s[0], r[5]
	cube := root(ctx, Int(2), 3)
	var squares []*Number
	for _, x := range s {
		squares = append(squares, pow(ctx, x, 5))
	}
	for _, c := range []struct {
		got  *Number
		want string
	}{
		{mul(ctx, sqrtOf(2), sqrtOf(3)), "sqrt(6)"},
		{mul(ctx, sqrtOf(-2), sqrtOf(-3)), "-sqrt(6)"},
		{pow(ctx, add(ctx, sqrtOf(2), sqrtOf(3)), 2), "5 + 2*sqrt(6)"},
		{root(ctx, add(ctx, Int(3), sqrtOf(8)), 2), "1 + sqrt(2)"},
		{root(ctx, add(ctx, Int(-3), neg(ctx, sqrtOf(-16))), 2), "1 - 2*sqrt(-1)"},
		{pow(ctx, cube, -3), "1/2"},
		{add(ctx, pow(ctx, a, 20), neg(ctx, a)), "1"},
		{mul(ctx, pow(ctx, add(ctx, b, one), -3), pow(ctx, add(ctx, b, one), 3)), "1"},
		{fold(sum, r...), "0"},
		{fold(product, s...), "-1/3"},
		{fold(sum, squares...), "25/3"},
		{fold(sum, pow(ctx, add(ctx, a, b), 2), neg(ctx, mul(ctx, a, a)), neg(ctx, mul(ctx, b, b)), fold(product, Int(-2), a, b), sqrtOf(5)), "sqrt(5)"},
		{add(ctx, pow(ctx, abs(ctx, z), 2), neg(ctx, add(ctx, pow(ctx, realPart(ctx, z), 2), pow(ctx, imaginaryPart(ctx, z), 2)))), "0"},
		{mul(ctx, pow(ctx, root(ctx, s[5], 2), 2), pow(ctx, s[5], -1)), "1"},
		{pow(ctx, rootsOfText("x^4 + x^3 + x^2 + x + 1")[0], 5e17), "1"},
	} {
		if got := c.got.String(); got != c.want {
			t.Errorf("got %s, want %s", got, c.want)
		}
	}
}

func TestMinimalPolynomials(t *testing.T) {
	a := rootsOfText("2*x^5 - x - 3")[0]
	for _, c := range []struct {
		a    *Number
		want string
	}{
		{fold(sum, sqrtOf(2), sqrtOf(3), sqrtOf(5)), "[576 0 -960 0 352 0 -40 0 1]"},
		{pow(ctx, a, -1), "[-2 0 0 0 1 3]"},
		{pow(ctx, a, 2), "[-9 1 0 -4 0 4]"},
		{root(ctx, add(ctx, one, sqrtOf(2)), 3), "[-1 0 0 -2 0 0 1]"},
		{half, "[-1 2]"},
	} {
		if got := fmt.Sprint(must(c.a.MinimalPolynomial(ctx))); got != c.want {
			t.Errorf("%s: got %s, want %s", c.a, got, c.want)
		}
	}
}

// Formulas are held to floating point, to their minimal polynomials, and to their definitions.
func TestRandomFormulas(t *testing.T) {
	random := rand.New(rand.NewPCG(1, 2))
	leaves := append(rootsOfText("(3*x^3 - x + 1)*(2*x^2 + x + 1)*(x^2 - 3)*(2*x - 5)"), rootsOfText("x^5 - 4*x + 2")[2:]...)
	var draw func(depth int) (*Number, complex128)
	draw = func(depth int) (*Number, complex128) {
		if depth == 0 {
			a := leaves[random.IntN(len(leaves))]
			return a, must(a.Complex128(ctx))
		}
		a, x := draw(depth - 1)
		b, y := draw(random.IntN(depth))
		switch op := random.IntN(6); {
		case op == 0:
			return add(ctx, a, neg(ctx, b)), x - y
		case op == 1 && !b.IsZero():
			return must(a.Div(ctx, b)), x / y
		case op == 2:
			return mul(ctx, a, b), x * y
		case op == 3:
			return must(a.Conjugate(ctx)), cmplx.Conj(x)
		case op == 4 && depth == 1:
			return abs(ctx, a), complex(cmplx.Abs(x), 0)
		}
		return add(ctx, a, b), x + y
	}
	for i := range 120 {
		a, want := draw(1 + i%3)
		if got := must(a.Complex128(ctx)); cmplx.Abs(got-want) > 1e-9*(1+cmplx.Abs(want)) {
			t.Fatalf("formula %d is %v, want %v", i, got, want)
		}
		if real := math.Abs(imag(want)) < 1e-9; isReal(ctx, a) != real {
			t.Fatalf("formula %d is %s, and real: %v", i, a, !real)
		}
		if i%3 == 0 {
			if b := must(must(a.Definition(ctx)).Number(ctx)); !equal(ctx, a, b) || a.String() != b.String() {
				t.Fatalf("%s came back as %s", a, b)
			}
		}
	}
}

func TestTinyDifferencesAreNotZero(t *testing.T) {
	tiny := pow(ctx, Int(10), -3000)
	a, b := rootsOfText("x^7 - x - 1")[0], rootsOfText("x^5 - 3")[0]
	square := pow(ctx, add(ctx, a, b), 2)
	expanded := fold(sum, mul(ctx, a, a), mul(ctx, b, b), fold(product, Int(2), a, b))
	if compare(ctx, square, expanded) != 0 || compare(ctx, add(ctx, square, tiny), expanded) != 1 {
		t.Error("a square and its expansion are not told from their neighbours")
	}
	if got := floor(ctx, add(ctx, expanded, neg(ctx, add(ctx, square, tiny)))); got.Int64() != -1 {
		t.Errorf("the floor of -10^-3000 is %s", got)
	}
	// These roots have a height of 4 bits, and agree in 330.
	if a := rootsOfText("x^20 - 2*(10^10*x - 1)^2"); vanishes(ctx, formula(sum, 0, a[2], neg(ctx, a[1]))) {
		t.Error("the difference of two close roots vanishes")
	}
}

func TestEvaluate(t *testing.T) {
	plane := polytest.Ring(0, "x y", poly.Lex())
	ints := func(values ...int64) (f []*big.Int) {
		for _, v := range values {
			f = append(f, big.NewInt(v))
		}
		return f
	}
	// The points (t², 1/t) with t⁴ = 2 or t = 3.
	points := must(must(Parametrize(ctx, ints(6, -2, 0, 0, -3, 1), [][]*big.Int{ints(0, 0, 0, 1), ints(1)}, ints(0, 1))).Points(ctx))
	if got := fmt.Sprint(points[0].Coordinates, points[2].Coordinates, len(points)); got != "[sqrt(2) -0.8408964152…] [9 1/3] 5" {
		t.Errorf("got %s", got)
	}
	// The second polynomial vanishes modulo the primes that are tried first.
	rigged := lifting.WithPrimes(ctx, 1<<61-1, 1<<63-25)
	far := must(Parametrize(ctx, ints(-2, 0, 0, 1), [][]*big.Int{ints(0, 1), ints(0, 0, 1)}, ints(1)))
	if !must(far.Satisfies(rigged, plane.MustParse("x*y - 2"))) || must(far.Satisfies(rigged, plane.MustParse("x*y - 2 + (2^61 - 1)*(2^63 - 25)"))) {
		t.Error("the equations of a parametrization are misjudged")
	}
	for _, p := range points {
		if got := must(Evaluate(ctx, plane.MustParse("x^3*y^6 + x*y^2 + 5"), p.Coordinates)).String(); got != "7" {
			t.Errorf("at %s: got %s, want 7", p.Coordinates, got)
		}
	}
}

func TestRefusals(t *testing.T) {
	if _, err := sqrtOf(-2).Floor(ctx); !errors.Is(err, ErrNotReal) {
		t.Errorf("the floor of √-2: %v", err)
	}
	for what, run := range map[string]func() (*Number, error){
		"division by 0": func() (*Number, error) { return sqrtOf(2).Div(ctx, zero) },
		"cube root":     func() (*Number, error) { return Int(-8).Pow(ctx, big.NewRat(1, 3)) },
		"huge power":    func() (*Number, error) { return sqrtOf(2).Pow(ctx, big.NewRat(1e15, 1)) },
		"tie": func() (*Number, error) {
			return Definition{Polynomial: []*big.Int{big.NewInt(-2), big.NewInt(0), big.NewInt(1)}, Near: zero}.Number(ctx)
		},
	} {
		if a, err := run(); err == nil {
			t.Errorf("%s gave %s", what, a)
		}
	}
}
