package groebner_test

import (
	"slices"
	"sync/atomic"
	"testing"

	"github.com/gbkernel/gbkernel/algebra"
	"github.com/gbkernel/gbkernel/algebra/field"
	"github.com/gbkernel/gbkernel/algebra/groebner"
	"github.com/gbkernel/gbkernel/algebra/internal/fieldtest"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

type verdict bool

func (v verdict) Proved() bool { return bool(v) }

func TestEveryOperationInheritsCertainty(t *testing.T) {
	ctx, ideal, one := t.Context(), polytest.Must[*groebner.Ideal], polytest.Must[*poly.Poly]
	many := polytest.Must[[]*poly.Poly]
	for _, order := range []string{"lex", "grevlex"} {
		sure := ideal(groebner.Parse(ctx, "QQ[x, y, z] order "+order, "x^2 - y", "y^2 - 1"))
		r, x := sure.Ring(), sure.Ring().Var(0)
		for _, proved := range []bool{true, false} {
			i, zero := sure.RestingOn(verdict(proved)), ideal(groebner.NewIdeal(r)).RestingOn(verdict(proved))
			f := i.Generators()[0]
			quotients, remainder, _ := groebner.Divide(ctx, x, []*poly.Poly{f}, nil)
			results := []algebra.Certainty{
				f.Neg(), f.Tail(), f.Diff(2), one(x.Add(ctx, f)), one(x.Sub(ctx, f.Diff(2))), one(r.Zero().Mul(ctx, f)), one(f.Pow(ctx, 0)),
				one(f.Scale(ctx, field.Element{})), one(f.Homogenize(ctx, 2)), one(x.Substitute(ctx, map[int]*poly.Poly{0: f})),
				one(f.Substitute(ctx, nil)), one(f.Convert(ctx, polytest.Ring(7, "x y", poly.Lex()))),
				f.Filter(func(field.Element, poly.Monomial) bool { return false }),
				quotients[0], remainder, one(groebner.SPolynomial(ctx, x, f)), one(groebner.GCD(ctx, x, f)), one(sure.NormalForm(ctx, f)),
				many(i.Basis(ctx))[0], many(i.Lift(ctx, r.Zero()))[0], ideal(groebner.NewIdeal(r, x, f)),
			}
			for _, j := range []*groebner.Ideal{i, zero} {
				results = append(results, ideal(j.Sum(sure)), ideal(sure.Sum(j)), ideal(sure.Product(ctx, j)), ideal(j.Power(ctx, 0)),
					ideal(j.WithOrder(ctx, poly.Grlex())), ideal(j.Reduced(ctx)), ideal(j.Initial(ctx)), ideal(j.Homogenize(ctx, 2)),
					ideal(j.Eliminate(ctx, []int{0, 1})), ideal(sure.Intersect(ctx, j)), ideal(j.Quotient(ctx, sure)),
					ideal(sure.Saturate(ctx, j)), one(j.NormalForm(ctx, x)))
			}
			for n, result := range results {
				if result.Proved() != proved {
					t.Errorf("under %s, result %d, %v, has Proved() = %v", order, n, result, !proved)
				}
			}
		}
	}
}

func TestOnlyTheCallThatMadeAnIdealCanProveIt(t *testing.T) {
	var heard atomic.Bool
	ctx := algebra.WithCaveats(t.Context(), func(string) { heard.Store(true) })
	never, always := algebra.WithProof(ctx, algebra.NeverProve), algebra.WithProof(ctx, algebra.AlwaysProve)
	r := polytest.Numbered(0, 7, poly.Grevlex())
	i := polytest.Must(groebner.NewIdeal(r, polytest.Katsura(r)...))
	initial := polytest.Must(i.Initial(never))
	if initial.Proved() || !heard.Swap(false) {
		t.Fatal("a lifted basis counts as proved")
	}
	if polytest.Must(initial.Basis(always))[0].Proved() || !heard.Swap(false) {
		t.Error("a proof about an unproved ideal removed its mark")
	}
	if !polytest.Must(i.Initial(always)).Proved() || !polytest.Must(i.Basis(never))[0].Proved() || heard.Load() {
		t.Error("a demanded proof was not made, or not remembered")
	}
}

func TestBasisOverAnExtension(t *testing.T) {
	ctx := t.Context()
	k, i := fieldtest.Gaussian(field.QQ())
	r := polytest.Must(poly.NewRing(k, []string{"x", "y"}, poly.Lex()))
	line := polytest.Must(r.Var(0).Sub(ctx, r.Constant(i)))
	ideal := polytest.Must(groebner.NewIdeal(r, line, r.MustParse("x^2*y + y^2")))
	want := []*poly.Poly{r.MustParse("y^2 - y"), line}
	if got, err := ideal.Basis(ctx); err != nil || !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
		t.Errorf("got %v, %v", got, err)
	}
	if !polytest.Must(ideal.Contains(ctx, r.MustParse("x^2 + 1"))) {
		t.Error("x^2 + 1 is a multiple of x - i")
	}
}
