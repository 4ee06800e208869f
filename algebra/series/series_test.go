package series_test

import (
	"context"
	"errors"
	"fmt"
	"math/rand/v2"
	"slices"
	"strings"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
	"github.com/gbkernel/gbkernel/algebra/series"
)

const hardSurface = "x^3*y^3 + x^5*y^2 + 2*x^2*y^5 + x^2*y^2*z^3 + x*y^7 + z^9 + y^13 + x^25"

func must[T any](v T, err error) T { return polytest.Must(v, err) }

func localize(r *poly.Ring) *poly.Ring {
	return must(poly.NewSeriesRing(r.Field(), r.Names(), r.Order()))
}

func ring(p uint64, variables string, order poly.Order) *poly.Ring {
	return localize(polytest.Ring(p, variables, order))
}

func ideal(r *poly.Ring, text string) *series.Ideal {
	return must(series.NewIdeal(r, polytest.Parse(r, text)...))
}

// randomList returns polynomials without terms of degree below the given order.
func randomList(random *rand.Rand, r *poly.Ring, count, terms int, order int64) (fs []*poly.Poly) {
	for len(fs) < count {
		f := polytest.Random(random, r, terms, 4).Filter(func(_ field.Element, m poly.Monomial) bool { return m.Degree() >= order })
		if !f.IsZero() {
			fs = append(fs, f)
		}
	}
	return fs
}

func TestMilnorAndTjurinaNumbers(t *testing.T) {
	for _, c := range []struct {
		p       uint64
		f, want string
	}{
		{32003, hardSurface, "430 371"},
		{0, hardSurface, "430 371"},
		{0, "x^5 + y^5 + x^2*y^2 + z^2", "11 10"},
		{0, "x^2 - y^2*z", "<nil> <nil>"},
		{0, "(x - y^2 + z^3)^2 + (y - z^2)^3", "<nil> <nil>"},
		{0, "x + y^2", "0 0"},
		{0, "1 + x^2 + y^2 + z^2", "1 0"},
		{0, "0", "<nil> <nil>"},
		{3, "x^3 + y^2 + z^2", "<nil> 3"},
		{0, "x^4000000001 + y^4000000001 + z^4000000001", "64000000000000000000000000000 64000000000000000000000000000"},
	} {
		f := ring(c.p, "x y z", poly.Grlex()).MustParse(c.f)
		if got := fmt.Sprint(must(series.MilnorNumber(t.Context(), f)), must(series.TjurinaNumber(t.Context(), f))); got != c.want {
			t.Errorf("%s: got %s, want %s", c.f, got, c.want)
		}
	}
}

// With a power of each variable among the generators, the origin is the only
// zero, and the polynomial ring gives the same answers.
func TestAgreesWithPolynomialRingsWhenOnlyTheOriginIsAZero(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(1, 5))
	for range 150 {
		r := localize(polytest.RandomRing(random))
		generators := append(randomList(random, r, 2, 5, 2), polytest.Parse(r, "x^5, y^6, z^4")...)
		local := must(series.NewIdeal(r, generators...))
		plain := must(poly.NewRing(r.Field(), r.Names(), poly.Grevlex()))
		global := must(groebner.NewIdeal(plain, must(poly.ConvertAll(ctx, generators, plain))...))
		if got, want := must(local.QuotientDimension(ctx)), must(global.QuotientDimension(ctx)); got.Cmp(want) != 0 {
			t.Fatalf("%s in %s: codimension %s, want %s", local, r, got, want)
		}
		f := randomList(random, r, 1, 5, 1)[0]
		form := must(local.NormalForm(ctx, f, series.Exact)).Poly()
		members := append(must(local.Basis(ctx)), must(f.Sub(ctx, form)))
		if !must(global.Contains(ctx, must(poly.ConvertAll(ctx, members, plain))...)) || !must(local.Contains(ctx, members...)) {
			t.Fatalf("%s in %s does not contain %v", local, r, members)
		}
		if must(local.Contains(ctx, f)) != form.IsZero() {
			t.Fatalf("%s in %s: membership of %s and its normal form %s disagree", local, r, f, form)
		}
		if got, want := len(must(local.StandardMonomials(ctx))), must(global.QuotientDimension(ctx)); int64(got) != want.Int64() {
			t.Fatalf("%s in %s: %d standard monomials, want %s", local, r, got, want)
		}
	}
}

func TestAgreesWithTheTextbookAndIgnoresUnits(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(2, 5))
	for range 200 {
		r := localize(polytest.RandomRing(random))
		generators := randomList(random, r, 2+random.IntN(2), 3, 1)
		i := must(series.NewIdeal(r, generators...))
		dimension, basis := must(i.KrullDimension(ctx)), must(i.Basis(ctx))
		leads := poly.LeadingMonomials(must(series.Buchberger(ctx, generators, nil)))
		if !slices.EqualFunc(leads, poly.LeadingMonomials(basis), poly.Monomial.Equal) || dimension != must(i.KrullDimension(ctx)) {
			t.Fatalf("%s in %s: basis %v of dimension %d, but leads %v", i, r, basis, dimension, leads)
		}
		if !must(series.IsBasis(ctx, basis, nil)) || must(series.IsBasis(ctx, generators, nil)) != must(series.IsBasis(ctx, generators, func(series.Step) {})) {
			t.Fatalf("%s in %s: the tests for a basis disagree", i, r)
		}
		generators[0] = must(must(generators[0].Mul(ctx, r.MustParse("1 + x - z"))).Add(ctx, generators[1]))
		j := must(series.NewIdeal(r, generators...))
		if !must(i.Equal(ctx, j)) || !slices.EqualFunc(must(i.ReducedBasis(ctx, 6)), must(j.ReducedBasis(ctx, 6)), series.Series.Agrees) {
			t.Fatalf("%s and %s differ in %s", i, j, r)
		}
	}
}

func TestDivisionIsRightAsFarAsItClaims(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 5))
	for range 200 {
		r := localize(polytest.RandomRing(random))
		f, divisors := randomList(random, r, 1, 5, 0)[0], randomList(random, r, 2, 3, 1)
		quotients, sum, err := series.Divide(ctx, f, divisors, 4, nil)
		finer, remainder, finerErr := series.Divide(ctx, f, divisors, 7, nil)
		if err := errors.Join(err, finerErr); err != nil {
			t.Fatal(err)
		}
		if !sum.Agrees(remainder) || !slices.EqualFunc(quotients, finer, series.Series.Agrees) {
			t.Fatalf("%s by %v in %s: %v, %v but later %v, %v", f, divisors, r, quotients, sum, finer, remainder)
		}
		for n, q := range quotients {
			sum = must(sum.Add(ctx, must(q.Mul(ctx, must(series.New(divisors[n], series.Exact))))))
		}
		if sum.Precision() < 4 || !sum.Agrees(must(series.New(f, series.Exact))) {
			t.Fatalf("%s by %v in %s adds up to %s", f, divisors, r, sum)
		}
	}
}

func TestLexDivisionSeesTermsBeyondThePrecision(t *testing.T) {
	r := ring(0, "x y", poly.Lex())
	_, remainder, err := series.Divide(t.Context(), r.MustParse("y^7"), polytest.Parse(r, "y^5 - x"), 5, nil)
	if err != nil || remainder.String() != "x*y^2" {
		t.Errorf("got %s, %v", remainder, err)
	}
}

func TestArithmeticKeepsPrecision(t *testing.T) {
	ctx, r := t.Context(), ring(0, "x y", poly.Grlex())
	s, y := must(series.New(r.MustParse("x + x^2 + x^5"), 3)), must(series.New(r.MustParse("y"), series.Exact))
	unit := must(s.Add(ctx, must(series.New(r.One(), series.Exact))))
	for _, c := range []struct {
		got  series.Series
		want string
	}{
		{must(s.Mul(ctx, y)), "x*y + x^2*y + O(4)"},
		{must(s.Pow(ctx, 2)), "x^2 + 2*x^3 + O(4)"},
		{must(s.Pow(ctx, 0)), "1"},
		{must(s.Sub(ctx, s)), "0 + O(3)"},
		{s.Diff(0), "1 + 2*x + O(2)"},
		{must(s.Truncate(9)), "x + x^2 + O(3)"},
		{must(y.Truncate(2)), "y"},
		{must(unit.Inverse(ctx, 9)), "1 - x + O(3)"},
	} {
		if c.got.String() != c.want {
			t.Errorf("got %s, want %s", c.got, c.want)
		}
	}
}

func TestIdealOperationsAreLocal(t *testing.T) {
	ctx, r := t.Context(), ring(0, "x y", poly.Grlex())
	i, j := ideal(r, "x^2*(1 - y), x*y"), ideal(r, "y - y^2")
	for want, got := range map[string]*series.Ideal{
		"x^2, y":       must(i.Sum(j)),
		"x^2*y, x*y^2": must(i.Product(ctx, j)),
		"y^3":          must(j.Power(ctx, 3)),
		"x*y":          must(i.Intersect(ctx, j)),
		"x":            must(i.Quotient(ctx, j)),
		"1":            must(i.Saturate(ctx, ideal(r, "x"))),
	} {
		if !must(got.Equal(ctx, ideal(r, want))) || must(got.Equal(ctx, i)) {
			t.Errorf("got %s, want %s", got, want)
		}
	}
}

func TestHugeExponents(t *testing.T) {
	for _, order := range []poly.Order{poly.Grlex(), poly.Lex()} {
		r := ring(0, "x y", order)
		i := ideal(r, "x^1000000000 - y^1000000001, x*y - x^2*y")
		if got := must(i.QuotientDimension(t.Context())); got.Int64() != 2000000001 || len(must(i.Basis(t.Context()))) != 3 {
			t.Errorf("%s: codimension %s", order, got)
		}
	}
}

func TestErrors(t *testing.T) {
	ctx, r := t.Context(), ring(0, "x y", poly.Grlex())
	x := r.MustParse("x")
	divide := func(divisors string, precision int64) error {
		_, _, err := series.Divide(ctx, x, polytest.Parse(r, divisors), precision, nil)
		return err
	}
	second := func(_ any, err error) error { return err }
	for want, err := range map[string]error{
		"give a precision":  divide("x + y^2, 3*y + x^2 - 7*x*y", series.Exact),
		"from 0 to":         divide("x", -1),
		"number 2 is 0":     divide("x, 0", 3),
		"polynomial ring":   second(series.NewIdeal(polytest.Ring(0, "x", poly.Lex()))),
		"not a unit":        second(must(series.New(x, 4)).Inverse(ctx, 3)),
		"infinitely many":   second(ideal(r, "x").StandardMonomials(ctx)),
		"as many equations": second(series.IntersectionMultiplicity(ctx, x)),
	} {
		if err == nil || !strings.Contains(err.Error(), want) {
			t.Errorf("want %q, got %v", want, err)
		}
	}
}

func TestInterruptLeavesTheIdealUsable(t *testing.T) {
	r := ring(0, "x y z", poly.Grlex())
	f := r.MustParse(hardSurface)
	i := must(series.NewIdeal(r, f, f.Diff(0), f.Diff(1), f.Diff(2)))
	ctx, cancel := context.WithCancel(t.Context())
	defer cancel()
	if _, err := i.Basis(algebra.WithProgress(ctx, func(string) { cancel() })); !errors.Is(err, context.Canceled) {
		t.Errorf("got %v", err)
	}
	if got := len(must(i.StandardMonomials(t.Context()))); got != 371 {
		t.Errorf("got %d standard monomials", got)
	}
}

func BenchmarkTjurinaNumber(b *testing.B) {
	for _, p := range []uint64{32003, 0} {
		f := ring(p, "x y z", poly.Grlex()).MustParse(hardSurface)
		b.Run(f.Ring().Field().String(), func(b *testing.B) {
			for b.Loop() {
				must(series.TjurinaNumber(b.Context(), f))
			}
		})
	}
}
