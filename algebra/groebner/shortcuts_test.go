package groebner

import (
	"math/rand/v2"
	"slices"
	"testing"

	"github.com/gbkernel/gbkernel/algebra/internal/effort"
	"github.com/gbkernel/gbkernel/algebra/internal/polytest"
	"github.com/gbkernel/gbkernel/algebra/poly"
)

func TestAQuotientInTurnIsThatAtOnce(t *testing.T) {
	ctx, random, needed := t.Context(), rand.New(rand.NewPCG(2, 7)), 0
	for range 60 {
		r := polytest.RandomRing(random)
		var fs, generators []*poly.Poly
		for range 3 {
			fs = append(fs, polytest.Must(polytest.Random(random, r, 2, 1).Add(ctx, polytest.Must(r.Var(0).Pow(ctx, 2)))))
			generators = append(generators, polytest.Must(fs[random.IntN(len(fs))].Mul(ctx, polytest.Random(random, r, 2, 2))))
		}
		i := newIdeal(r, generators)
		graded := polytest.Must(i.WithOrder(ctx, poly.Grevlex()))
		got := polytest.Must(i.quotientInTurn(ctx, graded.ring, polytest.Must(graded.Basis(ctx)), fs))
		want := polytest.Must(annihilator(ctx, []*Ideal{i, i, i}, fs))
		if !slices.EqualFunc(got.generators, want.generators, (*poly.Poly).Equal) {
			t.Fatalf("in %s, %s : %v is %s, not %s", r, i, fs, want, got)
		}
		if !polytest.Must(sameLeads(ctx, want, polytest.Must(annihilator(ctx, []*Ideal{i}, fs[:1])))) {
			needed++
		}
	}
	if needed < 10 {
		t.Errorf("only %d quotients needed more than the first polynomial", needed)
	}
}

func TestAQuickDivisionIsThatOfTheTextbook(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(3, 7))
	for trial := range 90 {
		r, degree := polytest.RandomRing(random), 6
		if trial%3 == 0 {
			r, degree = polytest.Ring(r.Field().Characteristic(), "x", poly.Lex()), 60
		}
		g := polytest.Random(random, r, 5*quickFromTerms, degree)
		f := polytest.Must(polytest.Must(g.Mul(ctx, polytest.Random(random, r, 5, degree))).Add(ctx, polytest.Random(random, r, random.IntN(2), degree)))
		got, rest, err := Divide(ctx, f, []*poly.Poly{g}, nil)
		want, remainder, _ := Divide(ctx, f, []*poly.Poly{g}, func(DivisionStep) {})
		if err != nil || !got[0].Equal(want[0]) || !rest.Equal(remainder) {
			t.Fatalf("in %s, %s over %s gives %v and %v: %v", r, f, g, got, rest, err)
		}
	}
}

func TestMonomialsNeedNoEngine(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(4, 7))
	for range 40 {
		r, fs := polytest.RandomRing(random), make([]*poly.Poly, random.IntN(12))
		for n := range fs {
			fs[n] = polytest.Random(random, r, 1, 9)
		}
		got, want := polytest.Must(newIdeal(r, fs).Basis(ctx)), polytest.Must(newIdeal(r, fs).BasisWith(ctx, Options{Method: Buchberger}))
		if !slices.EqualFunc(got, want, (*poly.Poly).Equal) {
			t.Fatalf("in %s, %v have the basis %v, not %v", r, fs, want, got)
		}
	}
}

func TestAHighPowerIsReducedBySquaring(t *testing.T) {
	r := polytest.Ring(32003, "x y z", poly.Grevlex())
	i := newIdeal(r, polytest.Parse(r, "x^2 + 3*y*z + y - 1, y^2 + 5*x*z + z + 2, z^2 + 7*x*y + x + 3"))
	want, step := r.MustParse("y^2*z"), r.MustParse("x^10")
	for range 100 {
		want = polytest.Must(Remainder(t.Context(), polytest.Must(want.Mul(t.Context(), step)), polytest.Must(i.Basis(t.Context()))))
	}
	// Effort is counted. Division would pass 10^8 monomials.
	if got, err := i.NormalForm(effort.Within(t.Context(), 10e6), r.MustParse("x^1000*y^2*z")); err != nil || !got.Equal(want) {
		t.Errorf("got %v, %v; want %s", got, err, want)
	}
}

func TestADividendIsItsSum(t *testing.T) {
	ctx, random := t.Context(), rand.New(rand.NewPCG(5, 7))
	for range 40 {
		r := polytest.RandomRing(random)
		want := polytest.Random(random, r, 12, 6)
		d := newDividend(want)
		for range 30 {
			c, m := polytest.Must(r.One().MulTerm(ctx, r.Field().Int(-1), r.Var(random.IntN(r.NumVars())).LeadingMonomial())).Term(0)
			g := polytest.Random(random, r, random.IntN(9), 5)
			want = polytest.Must(want.Add(ctx, polytest.Must(g.MulTerm(ctx, c, m))))
			if err := d.add(ctx, c, m, g); err != nil || !polytest.Must(d.poly(ctx)).Equal(want) {
				t.Fatalf("in %s, the sum is not %s: %v", r, want, err)
			}
			if c, m, err := d.pop(ctx); err != nil || want.IsZero() != (m == nil) || m != nil && !r.Term(c, m).Equal(want.LeadingTerm()) {
				t.Fatalf("in %s, %s does not lead with %v and %v: %v", r, want, c, m, err)
			}
			want = want.Tail()
		}
	}
}
