package factor_test

import (
	"context"
	"errors"
	"fmt"
	"math/big"
	"math/rand/v2"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/factor"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/internal/bignum"
)

var ctx = context.Background()

var fields = []string{"QQ", "GF(2)", "GF(3)", "QQ", "GF(7)", "GF(101)", "GF(32003)", "GF(9223372036854775783)"}

func must[T any](value T, err error) T {
	if err != nil {
		panic(err)
	}
	return value
}

func ringFor(round, variables int) *poly.Ring {
	names := []string{"x", "y", "z", "u", "v", "w"}[:variables]
	return must(poly.ParseRing(fmt.Sprintf("%s[%s] order %s", fields[round%len(fields)], strings.Join(names, ", "), []string{"lex", "grevlex", "grlex"}[round%3])))
}

func random(source *rand.Rand, r *poly.Ring, terms, degree int) *poly.Poly {
	b, size := r.NewBuilder(0), []int64{2, 10, 1 << 50}[source.IntN(3)]
	for range terms {
		m := make(poly.Monomial, r.NumVars())
		for range source.IntN(degree + 1) {
			m[source.IntN(len(m))]++
		}
		b.Add(r.Field().Int(source.Int64N(2*size+1)-size), m)
	}
	return must(b.Poly(ctx))
}

func mul(f *poly.Poly, gs ...*poly.Poly) *poly.Poly {
	for _, g := range gs {
		f = must(f.Mul(ctx, g))
	}
	return f
}

// irreducible is so by Eisenstein's criterion at one variable, as a polynomial in
// another. Its lead there is 1 modulo the first, and coprime to its last term.
func irreducible(source *rand.Rand, r *poly.Ring) *poly.Poly {
	order, n := source.Perm(r.NumVars()), 1+source.IntN(3)
	x, y := r.Name(order[0]), r.Name(order[1])
	free := func() string {
		return random(source, r, 3, 2).Filter(func(_ field.Element, m poly.Monomial) bool { return m[order[0]] == 0 }).String()
	}
	text := fmt.Sprintf("(1 + %s*(%s))*%s^%d + %s", y, free(), x, n, y)
	for i := 1; i < n; i++ {
		text += fmt.Sprintf(" + %s*(%s)*%s^%d", y, free(), x, i)
	}
	shifts := map[int]*poly.Poly{order[1]: r.MustParse(fmt.Sprint(y, "+", source.IntN(3)))}
	return must(r.MustParse(text).Substitute(ctx, shifts))
}

func TestPolynomialFindsKnownIrreducibles(t *testing.T) {
	source := rand.New(rand.NewPCG(1, 1))
	for round := range 240 {
		r := ringFor(round, 2+source.IntN(3))
		f, radical, want, got := r.MustParse("5/11"), r.One(), map[string]int64{}, map[string]int64{}
		for range 1 + source.IntN(3) {
			g, e := must(irreducible(source, r).Monic(ctx)), 1+int64(source.IntN(7)/3)
			if f.Len() > 50 {
				e = 1
			}
			if want[g.String()] == 0 {
				radical = mul(radical, g)
			}
			f = mul(f, must(g.Pow(ctx, uint64(e))))
			want[g.String()] += e
		}
		d := must(factor.Polynomial(ctx, f))
		for _, p := range d.Factors() {
			got[must(p.Base.Monic(ctx)).String()] = p.Exponent
		}
		if fmt.Sprint(got) != fmt.Sprint(want) || !r.MustParse(d.String()).Equal(f) {
			t.Fatalf("over %s: got %v, want %v", r, d, want)
		}
		if part := must(factor.SquarefreePart(ctx, f)); !must(part.Monic(ctx)).Equal(radical) {
			t.Fatalf("over %s: the square-free part of %v is not %v", r, d, part)
		}
	}
}

func TestPolynomialOnHardShapes(t *testing.T) {
	for _, c := range [][2]string{
		{"QQ[x, y]", "y^4000000000*(x^1000000000 - y)"},
		{"QQ[x, y]", "(x*y - 1)*(x^2*y^2 + x*y + 1)"},
		{"QQ[x, y]", "-(y^3 - x^2)*(y^3 + x^2)"},
		{"QQ[x, y, z]", "(x + y + z)*(x^2 - x*y + y^2 - x*z - y*z + z^2)"},
		{"GF(32003)[x, y, z]", "(x + 1)*(y^4*z^2 - 10*x^2*y^2*z + x^4)"},
		{"GF(101)[x, y, z]", "-(x^2*y^2 - z^3)*(x^2*y^2 + z^3)*(y^6*z^5 - x^6)"},
		{"GF(2)[x, y]", "(x^2 + y)*(y^2 + x)*(y^3 + x^2 + x*y + y^2 + x + y + 1)"},
		{"GF(2)[x, y]", "(x^2 + x*y + y^2)*(x^4 + x^2*y + x^2 + y^2 + 1)^2"},
		{"GF(2)[x, y]", "x*y*(x + y)*(x + y + 1)*(x + 1)*(y + 1)*(x*y + 1)"},
		{"GF(3)[x, y]", "-(x + y + 1)^9*(x^3 - y)^4"},
	} {
		r := must(poly.ParseRing(c[0]))
		f := r.MustParse(c[1])
		if got := must(factor.Polynomial(ctx, f)); got.String() != c[1] {
			t.Errorf("%q: got %v", c, got)
		}
	}
}

func TestGCDAgreesWithIntersection(t *testing.T) {
	source := rand.New(rand.NewPCG(2, 2))
	for round := range 320 {
		r := ringFor(round, 1+source.IntN(3))
		common := random(source, r, 1+source.IntN(4), 4)
		f, g := mul(common, random(source, r, 3, 3)), mul(common, random(source, r, 3, 3))
		if f.IsZero() || g.IsZero() {
			continue
		}
		meet := must(must(groebner.NewIdeal(r, f)).Intersect(ctx, must(groebner.NewIdeal(r, g)))).Generators()[0]
		lcm, gcd := must(factor.LCM(ctx, f, g)), must(factor.GCD(ctx, f, g))
		if !lcm.Equal(meet) || !mul(lcm, gcd).Equal(must(mul(f, g).Monic(ctx))) {
			t.Fatalf("over %s: %v and %v do not have the gcd %v", r, f, g, gcd)
		}
	}
}

func TestGCDOfHugeDegrees(t *testing.T) {
	r := ringFor(0, 2)
	for _, c := range [][3]string{
		{"x^1000000000*y - y", "x^600000000 - 1", "x^200000000 - 1"},
		{"(x^1000000001 + y)*(y + 1)", "(x^1000000001 + y)*(y + x)", "x^1000000001 + y"},
	} {
		if got := must(factor.GCD(ctx, r.MustParse(c[0]), r.MustParse(c[1]))); got.String() != c[2] {
			t.Errorf("%q: got %v", c, got)
		}
	}
}

// determinant expands along the first row, and remembers minors by their columns.
func determinant(r *poly.Ring, rows [][]*poly.Poly, used int, minors map[int]*poly.Poly) *poly.Poly {
	if len(rows) == 0 {
		return r.One()
	}
	if minors[used] == nil {
		sum, sign := r.Zero(), r.One()
		for j, entry := range rows[0] {
			if used>>j&1 == 0 {
				if !entry.IsZero() {
					sum = must(sum.Add(ctx, mul(sign, entry, determinant(r, rows[1:], used|1<<j, minors))))
				}
				sign = sign.Neg()
			}
		}
		minors[used] = sum
	}
	return minors[used]
}

func TestResultantIsSylvestersDeterminant(t *testing.T) {
	source := rand.New(rand.NewPCG(3, 3))
	for round := range 400 {
		r := ringFor(round, 1+source.IntN(3))
		f, g := mul(random(source, r, 2+source.IntN(9), 5), r.MustParse("-5/11")), random(source, r, 2+source.IntN(9), 5)
		if f.IsZero() || g.IsZero() {
			continue
		}
		v := source.IntN(r.NumVars())
		want := determinant(r, must(factor.Sylvester(ctx, f, g, v)), 0, map[int]*poly.Poly{})
		if got := must(factor.Resultant(ctx, f, g, v)); !got.Equal(want) {
			t.Fatalf("over %s in %d: %v and %v have the resultant %v, not %v", r, v, f, g, want, got)
		}
	}
}

func TestDiscriminantInEveryCharacteristic(t *testing.T) {
	for round := range fields {
		r := ringFor(round, 5)
		for f, want := range map[string]string{
			"y*x + z":                 "1",
			"y*x^2 + z*x + u":         "z^2 - 4*y*u",
			"y*x^3 + u*x + v":         "-4*y*u^3 - 27*y^2*v^2",
			"y*x^3 + z*x^2 + u*x + v": "z^2*u^2 - 4*y*u^3 - 4*z^3*v - 27*y^2*v^2 + 18*y*z*u*v",
			"y*x^4 + v":               "256*y^3*v^3",
		} {
			if got := must(factor.Discriminant(ctx, r.MustParse(f), 0)); !got.Equal(r.MustParse(want)) {
				t.Errorf("over %s: the discriminant of %s is not %v", r, f, got)
			}
		}
	}
}

func TestOverAnExtension(t *testing.T) {
	for _, prime := range []field.Field{field.QQ(), must(field.GF(3))} {
		k, i := fieldtest.Gaussian(prime)
		r := must(poly.NewRing(k, []string{"x", "y"}, poly.Lex()))
		f := must(r.Var(0).Add(ctx, mul(r.Constant(i), r.Var(1))))
		g, norm := r.MustParse("x*y + 1"), r.MustParse("x^2 + y^2")
		if got := must(factor.GCD(ctx, mul(f, g), mul(norm, r.MustParse("y + 1")))); !got.Equal(f) {
			t.Errorf("the gcd over %s is %v", k, got)
		}
		if got := must(factor.SquarefreePart(ctx, mul(f, f, f, g, g))); !got.Equal(mul(f, g)) {
			t.Errorf("the square-free part over %s is %v", k, got)
		}
		if got := must(factor.Resultant(ctx, f, r.MustParse("x^2 + 1"), 0)); !got.Equal(r.MustParse("1 - y^2")) {
			t.Errorf("the resultant over %s is %v", k, got)
		}
		if _, err := factor.Polynomial(ctx, norm); err == nil || !strings.Contains(err.Error(), "not supported") {
			t.Errorf("factoring over %s gives %v", k, err)
		}
	}
}

type doubt struct{}

func (doubt) Proved() bool { return false }

func TestCertaintyIsInherited(t *testing.T) {
	r := ringFor(0, 2)
	f, g := r.MustParse("x^2 - y^2").RestingOn(doubt{}), r.MustParse("x + 1")
	d := must(factor.Polynomial(ctx, f))
	for i, result := range []algebra.Certainty{
		d, d.Factors()[0].Base, must(factor.GCD(ctx, g, f)), must(factor.LCM(ctx, g, f)), must(factor.SquarefreePart(ctx, f)),
		must(factor.Resultant(ctx, g, f, 0)), must(factor.Discriminant(ctx, f, 0)),
	} {
		if result.Proved() {
			t.Errorf("result %d claims to be proved", i)
		}
	}
}

func TestIntegerFindsKnownPrimes(t *testing.T) {
	source := rand.New(rand.NewPCG(4, 4))
	for range 120 {
		n, want, got := big.NewInt(-1), map[string]int64{}, map[string]int64{}
		for range source.IntN(5) {
			p := bignum.Random(source, big.NewInt(1<<(2+source.IntN(40))))
			for !p.ProbablyPrime(0) {
				p.Add(p, big.NewInt(1))
			}
			e := int64(1 + source.IntN(6)/3*source.IntN(5))
			n.Mul(n, new(big.Int).Exp(p, big.NewInt(e), nil))
			want[p.String()] += e
		}
		for _, p := range must(factor.Integer(ctx, n)) {
			got[p.Prime.String()] = p.Exponent
		}
		if fmt.Sprint(got) != fmt.Sprint(want) {
			t.Fatalf("%v: got %v, want %v", n, got, want)
		}
	}
}

func TestIntegerSaysWhatIsOnlyProbable(t *testing.T) {
	for _, c := range []struct {
		power, offset int64
		want          string
		doubted       bool
	}{
		{128, 1, "[{59649589127497217 1} {5704689200685129054721 1}]", false},
		{89, -1, "[{618970019642690137449562111 1}]", true},
	} {
		doubted, n := false, new(big.Int).Lsh(big.NewInt(1), uint(c.power))
		got := must(factor.Integer(algebra.WithCaveats(ctx, func(string) { doubted = true }), n.Add(n, big.NewInt(c.offset))))
		if fmt.Sprint(got) != c.want || doubted != c.doubted {
			t.Errorf("%v: got %v, with a caveat: %v", n, got, doubted)
		}
	}
}

func TestCancellationIsAnError(t *testing.T) {
	cancelled, cancel := context.WithCancel(ctx)
	cancel()
	_, first := factor.Polynomial(cancelled, ringFor(0, 2).MustParse("x^5 - y^3*x + 1"))
	_, second := factor.Integer(cancelled, big.NewInt(1<<62-1))
	if !errors.Is(first, context.Canceled) || !errors.Is(second, context.Canceled) {
		t.Errorf("got %v and %v", first, second)
	}
}

func BenchmarkDenseProduct(b *testing.B) {
	for round := range 2 {
		r := ringFor([]int{0, 6}[round], 4)
		f := r.MustParse("((1 + x + y + z + u)^14 + 1)*((1 + x + y + z + u)^14 + 2)")
		b.Run(r.Field().String(), func(b *testing.B) {
			for b.Loop() {
				must(factor.Polynomial(ctx, f))
			}
		})
	}
}
